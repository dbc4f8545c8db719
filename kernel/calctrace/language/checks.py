"""`checks`: demand against capacity. The verdict comes from comparing the two, and never from their ratio."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from calctrace.documents import Map
from calctrace.errors import TextError
from calctrace.expressions.arithmetic import OPERATORS
from calctrace.expressions.tree import Binary, Expr
from calctrace.expressions.types import require
from calctrace.language.formulas import Formula
from calctrace.language.messages import Message, has_own_unit, own_unit
from calctrace.language.model import Item, Outcome
from calctrace.language.site import Site
from calctrace.units import Unit

if TYPE_CHECKING:
    from calctrace.checker import Checker
    from calctrace.evaluator import Evaluation


class Verdict(NamedTuple):
    """The comparison that decided a check. Demand and capacity are in base units."""

    comparison: Binary
    passed: bool
    demand: float
    capacity: float
    unit: Unit

    @property
    def utilisation(self) -> float | None:
        if self.capacity <= 0 or not math.isfinite(ratio := max(self.demand, 0.0) / self.capacity):
            return None
        return min(ratio, 1.0) if self.passed else ratio

    @property
    def severity(self) -> tuple[bool, float]:
        return not self.passed, math.inf if self.utilisation is None else self.utilisation


@dataclass(eq=False)
class Requirement(Item):
    """With `or` it passes by the first route that holds. With `and` the worst part decides."""

    site: Site
    label: Message
    formula: Formula
    unit: Unit
    advice: Message

    def formulas(self) -> Iterator[Formula]:
        yield self.formula

    def check(self, checker: Checker) -> None:
        self.label.check(checker)
        self.advice.check(checker)
        with checker.blaming(self.formula.place):
            self._check_route(self.formula.tree, checker)

    def _check_route(self, route: Expr, checker: Checker) -> None:
        match route:
            case Binary("and" | "or", left, right):
                self._check_route(left, checker)
                self._check_route(right, checker)
            case Binary("<" | "<=" | ">" | ">=", left, right):
                checker.type_of(route)
                found = checker.type_of(left)
                if self.unit.text:
                    require(found, self.unit.dimension, f"a check in {self.unit.text}")
                elif not has_own_unit(left, found) and not has_own_unit(right, found):
                    raise TextError("give the check a `unit` in which to show its demand and capacity.")
            case _:
                raise TextError("a check must compare a demand with a capacity, as in `V_Ed <= V_Rd`.")

    def evaluate(self, evaluation: Evaluation) -> Outcome:
        verdict = self._judge(self.formula.tree, evaluation)
        return Outcome(verdict, verdict.comparison)

    def _judge(self, route: Expr, evaluation: Evaluation) -> Verdict:
        assert isinstance(route, Binary)
        if route.operator in ("and", "or"):
            first = self._judge(route.left, evaluation)
            if route.operator == "or" and first.passed:
                return first
            both = first, self._judge(route.right, evaluation)
            return (min if route.operator == "or" else max)(both, key=lambda verdict: verdict.severity)
        sides = evaluation.settle(route.left), evaluation.settle(route.right)
        left, right = map(evaluation.compute, sides)
        demand, capacity = (left, right) if "<" in route.operator else (right, left)
        unit = next((unit for unit in (self.unit, *map(own_unit, sides)) if unit.text), self.unit)
        passed = capacity > 0 and OPERATORS[route.operator](left, right)
        return Verdict(Binary(route.operator, *sides), passed, demand, capacity, unit)


def build_check(block: Map, site: Site) -> Requirement:
    formula = site.formula(block["require"])
    site = site.described(block).but(place=formula.place).when(block.get("when"))
    label = site.message(block.get("label") or site.name.replace("_", " ").capitalize())
    return site.keep(Requirement(site, label, formula, site.unit(block), site.message(block.get("advice", ""))))

"""`designs`: which inputs of a calculation `design` may choose, from what values, and what it makes least."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calctrace.documents import Map, Text
from calctrace.errors import Problem, TextError
from calctrace.language.blocks import build_body
from calctrace.language.checks import Requirement
from calctrace.language.formulas import Formula
from calctrace.language.input_values import Input
from calctrace.language.inputs import declaration
from calctrace.language.links import Link
from calctrace.language.listing import expand
from calctrace.language.model import Item, Scope, Value
from calctrace.language.site import Site
from calctrace.language.steps import FormulaStep, build_formula
from calctrace.packs.compose import Rules
from calctrace.units import Dimension

if TYPE_CHECKING:
    from calctrace.checker import Checker


@dataclass(eq=False)
class _OfInput(Item):
    site: Site
    name: Formula

    @property
    def input(self) -> Input:
        link = self.name.tree
        for target in link.targets if isinstance(link, Link) else ():
            if isinstance(target, Input) and target.kind == "input":
                return target
        raise TextError(f"{self.name.source} is not an input of the calculation.")

    def _require_like_input(self, formulas: tuple[Formula, ...], checker: Checker) -> None:
        if not isinstance(self.input.accepts.type, Dimension):
            raise TextError(f"{self.name.source} is not a number.")
        for formula in formulas:
            checker.require(formula, self.input.accepts.type, f"a value of {self.name.source}")


@dataclass(eq=False)
class Variable(_OfInput):
    """`range` is from, to and step. With neither that nor `listed`, it takes each of the input's own choices."""

    range: tuple[Formula, ...]
    listed: tuple[str, ...]

    @property
    def choices(self) -> tuple[str, ...]:
        return self.listed or self.input.accepts.choices

    def check(self, checker: Checker) -> None:
        is_range, is_list = len(self.range) == 3 and not self.listed, not self.range and bool(self.choices)
        if not is_range and not is_list:
            raise TextError("give a variable either `from`, `to` and `step`, or `choices`.")
        if self.range:
            self._require_like_input(self.range, checker)
        for choice in self.listed:
            self.input.accepts.read(choice)


@dataclass(eq=False)
class Move(_OfInput):
    """An input that keeps its distance from one mark, or its share of the way between two. It moves by whole steps."""

    marks: tuple[Formula, ...]
    step: Formula | None

    def check(self, checker: Checker) -> None:
        self._require_like_input((*self.marks, self.step) if self.step else self.marks, checker)


@dataclass(frozen=True)
class Design:
    """`items` is all that was built for it."""

    variables: list[Variable]
    moves: list[Move]
    cost: FormulaStep
    items: list[Item]

    @property
    def rules(self) -> list[Requirement]:
        """What a candidate must meet besides the checks on its sheet."""
        return [item for item in self.items if isinstance(item, Requirement)]


def path_of(value: Value) -> str:
    return f"{value.site.instance.name}.{value.site.id}"


def incomplete_designs(rules: Rules) -> Iterator[Problem]:
    """The schema cannot insist on these, as an overlay gives only what it changes."""
    for name, block in rules.section("designs").items():
        if name not in rules.section("calculations") or not block.keys() >= {"variables", "cost"}:
            cause = "a design takes the name of a calculation in its own pack, and has `variables` and a `cost`."
            yield Problem(block.place, name, cause)


def build_design(block: Map, body: Scope) -> Design:
    """It sees the names of the calculation, but is no part of its trace."""
    built = body.site.instance.items
    before = len(built)
    outer = body.site.child("design", body, block.place)
    scope = Scope(outer, parent=body)
    site = outer.but(scope=scope)
    build_body(block, scope, site)
    cost = build_formula(block["cost"], site.child("cost", scope, block["cost"].place))
    return Design(list(_variables(block["variables"], site)), list(_moves(block, site)), cost, built[before:])


def _variables(entries: Map, site: Site) -> Iterator[Variable]:
    for name, entry in entries.items():
        here = site.but(id=f"{site.id}.{name}", place=entry.place)
        spec = declaration(entry, here)[0]
        given = here.formula(Text.at(entry.place, name))
        steps = tuple(here.formula(spec[key]) for key in ("from", "to", "step") if key in spec)
        variable = Variable(here.when(spec.get("when")), given, steps, tuple(spec.get("choices", ())))
        yield site.keep(variable)


def _moves(block: Map, site: Site) -> Iterator[Move]:
    try:
        for listed in expand(block.get("moves"), site):
            entry, here = listed.block, listed.site
            marks = tuple(map(here.formula, entry.get("between") or [entry["with"]]))
            step = here.formula(entry["step"]) if "step" in entry else None
            yield site.keep(Move(here, here.formula(entry["input"]), marks, step))
    except TextError as error:
        site.complain(str(error), block.place_of("moves"))

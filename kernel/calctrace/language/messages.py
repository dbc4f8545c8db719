"""Words with values in them: `{d}` shows a value with its unit, and `{a + b | mm}` a formula in a given unit."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from calctrace.errors import Place, TextError
from calctrace.expressions.tree import Expr
from calctrace.expressions.types import BeamType, PlateType, require
from calctrace.language.formulas import Formula
from calctrace.language.gathering import Gather
from calctrace.language.links import Keyed, Link, Pick, key_text
from calctrace.language.model import Scope
from calctrace.rounding import with_unit
from calctrace.units import NUMBER, PURE, Dimension, Unit, parse_unit

if TYPE_CHECKING:
    from calctrace.checker import Checker
    from calctrace.evaluator import Evaluation


@dataclass(eq=False)
class Message:
    text: str
    scope: Scope
    place: Place

    @cached_property
    def _pieces(self) -> list[str | tuple[Formula, str]]:
        # Words that an engineer wrote in a job are never a template: braces in them stay braces.
        if "{" not in self.text or not self.place.pack:
            return [str(self.text)]
        pieces: list[str | tuple[Formula, str]] = []
        for position, piece in enumerate(re.split(r"\{([^{}]*)\}", self.text)):
            source, _, unit = piece.partition("|")
            pieces.append((Formula(source, self.scope, self.place), unit.strip()) if position % 2 else piece)
        return pieces

    def fields(self) -> Iterator[tuple[Formula, str]]:
        return (piece for piece in self._pieces if not isinstance(piece, str))

    def check(self, checker: Checker) -> None:
        for formula, unit in self.fields():
            with checker.blaming(formula.place):
                found = checker.type_of(formula.tree)
                if unit:
                    require(found, parse_unit(unit).dimension, f"{{{formula.source}}}")
                elif isinstance(found, BeamType | PlateType) or not has_own_unit(formula.tree, found):
                    raise TextError(f"say which unit to show {{{formula.source}}} in, as in {{a + b | mm}}.")

    def render(self, evaluation: Evaluation) -> str:
        if "{" not in self.text:
            return self.text.strip()
        return "".join(p if isinstance(p, str) else _shown(evaluation, *p) for p in self._pieces).strip()


def has_own_unit(tree: Expr, found: object) -> bool:
    """Whether a formula can be shown without being told a unit."""
    if isinstance(tree, Gather) and tree.function == "first":
        return all(has_own_unit(term.tree, found) for term in tree.terms)
    return isinstance(tree, Link | Keyed) or not isinstance(found, Dimension) or found == NUMBER


def own_unit(tree: Expr | None) -> Unit:
    return tree.target.unit if isinstance(tree, Pick) else PURE


def _shown(evaluation: Evaluation, formula: Formula, unit_text: str) -> str:
    outcome = evaluation.result(formula)
    return show(outcome.value, parse_unit(unit_text) if unit_text else own_unit(outcome.tree))


def show(value: float | str | bool, unit: Unit) -> str:
    return with_unit(unit.from_base(value), unit.text) if isinstance(value, float) else key_text(value)

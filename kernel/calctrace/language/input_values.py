"""One input with one value: a quantity, a whole number, a flag, a choice or text."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

from calctrace.documents import Map
from calctrace.errors import TextError, quote, suggest
from calctrace.expressions.arithmetic import UndefinedError
from calctrace.expressions.parser import parse_loop
from calctrace.expressions.types import FLAG, BeamType, FlagType, TextType, Type
from calctrace.language import patterns
from calctrace.language.formulas import Formula, iterate
from calctrace.language.links import AbsentError, Link, Pick, RefusedError
from calctrace.language.model import Item, Outcome, Value
from calctrace.language.site import Site
from calctrace.language.validity import Validity
from calctrace.quantities import read_quantity
from calctrace.units import Unit

if TYPE_CHECKING:
    from calctrace.checker import Checker
    from calctrace.evaluator import Evaluation

_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def _folded(choice: str) -> str:
    return re.sub(r"[\s_‐–-]+", "", choice).casefold()


@dataclass(eq=False)
class Kind:
    """What an input's declaration accepts."""

    spec: Map
    site: Site
    unit: Unit

    @cached_property
    def validity(self) -> Validity:
        return Validity.of(self.spec, self.site, self.unit)

    @cached_property
    def choices(self) -> tuple[str, ...]:
        if "choices_from" not in self.spec:
            return tuple(map(str, self.spec.get("choices", ())))
        assert self.site.scope
        return tuple(key for key, *_ in iterate(parse_loop(f"row in {self.spec['choices_from']}"), self.site.scope))

    @cached_property
    def type(self) -> Type:
        kind = self.spec.get("kind")
        if kind == "text" or self.spec.keys() & {"choices", "choices_from", "spellings"}:
            return TextType(self.choices)
        return FLAG if kind == "flag" else BeamType(self.unit.dimension) if kind == "beam" else self.unit.dimension

    def check(self, checker: Checker) -> None:
        self.validity.check(checker)
        for spelling in self.spec.get("spellings", ()):
            kept = patterns.kept_choices(str(self.spec["spellings"][0]))
            if patterns.kept_choices(str(spelling)) != kept:
                raise TextError(f"the spelling {quote(spelling)} must keep the same choices as the first.")
            if patterns.compile_spelling(str(spelling)).groupindex.keys() - kept != self.spec.get("numbers", {}).keys():
                raise TextError(f"the spelling {quote(spelling)} must name each of the `numbers`, and no other.")

    def read(self, text: str) -> Any:
        """The value of typed text."""
        if isinstance(self.type, FlagType):
            if _folded(text) not in _FLAGS:
                raise TextError(f"{quote(text)} is neither true nor false.")
            return _FLAGS[_folded(text)]
        if not isinstance(self.type, TextType):
            return read_quantity(text, self.unit)
        if spellings := self.spec.get("spellings"):
            if (numbers := patterns.match(text, spellings)) is None:
                example = self.spec.get("example", spellings[0])
                raise TextError(f"{quote(text)} cannot be read. Write it as in {example}.")
            text = patterns.standard_form(numbers, spellings)
        if not self.choices:
            return str(text)
        for choice in self.choices:
            if _folded(choice) == _folded(text):
                return choice
        raise TextError(f"{quote(text)} is not one of the choices.{suggest(text, self.choices, listed=20)}")

    def accept(self, value: Any, culprit: Value, evaluation: Evaluation) -> Any:
        """A value from any source, once it has met every limit."""
        if isinstance(value, str):
            try:
                return self.read(value)
            except TextError as error:
                raise RefusedError(str(error), culprit) from None
        if isinstance(value, float):
            if self.spec.get("kind") == "whole" and abs(value - round(value)) > 1e-9:
                raise RefusedError(f"{value:g} is not a whole number.", culprit)
            self.validity.enforce(value, culprit, evaluation)
        return value


@dataclass(eq=False, kw_only=True)
class Input(Value):
    """`source` is typed text or a formula. It is None where the input is absent, or no job is at hand."""

    accepts: Kind
    source: str | Formula | None
    is_default: bool = False

    @property
    def is_meant_to_be_used(self) -> bool:
        """Plain text, such as a description, may be there only to be printed."""
        return self.accepts.spec.get("kind") != "text"

    def formulas(self) -> Iterator[Formula]:
        yield from self.accepts.validity.formulas()
        yield from [self.source] if isinstance(self.source, Formula) else []

    def type(self, checker: Checker) -> Type:
        return self.accepts.type

    def check(self, checker: Checker) -> None:
        self.accepts.check(checker)
        self.label.check(checker)
        if isinstance(self.source, Formula):
            checker.require(self.source, self.accepts.type, "the value")
        elif self.source is not None and self.is_default:
            self.accepts.read(self.source)

    def evaluate(self, evaluation: Evaluation) -> Outcome:
        if (source := evaluation.typed.get(self, self.source)) is None:
            raise RefusedError("this input is missing.", self)
        value, tree, _ = self._worked(source, evaluation) if isinstance(source, Formula) else (source, None, None)
        if isinstance(value, str) and not isinstance(self.accepts.type, TextType):
            value = self.accepts.accept(value, self, evaluation)
        return Outcome(self.accepts.accept(value, self, evaluation), tree)

    def _worked(self, formula: Formula, evaluation: Evaluation) -> Outcome:
        try:
            return evaluation.result(formula)
        except UndefinedError as error:
            # With no cause, it is another step that has no value, and that step is the one to report.
            if self.kind != "input" or not error.args:
                raise
            raise RefusedError(f"the formula has no value: {error}.", self) from None


@dataclass(eq=False, kw_only=True)
class SpeltNumber(Value):
    """A number inside a text input, such as the spacing in `H16@150`."""

    text: Input
    validity: Validity

    def formulas(self) -> Iterator[Formula]:
        assert self.site.scope
        yield Formula(Link(self.text.site.id, (self.text,)), self.site.scope, self.site.place)

    def check(self, checker: Checker) -> None:
        self.validity.check(checker)

    def evaluate(self, evaluation: Evaluation) -> Outcome:
        numbers = patterns.match(evaluation.value(self.text), self.text.accepts.spec["spellings"])
        assert numbers
        value = self.unit.to_base(Fraction(numbers[self.site.name]))
        self.validity.enforce(value, self, evaluation)
        return Outcome(value)


@dataclass(eq=False)
class Passed(Item):
    """An argument passed by name. It makes no step of its own, but must still meet the clause's limits."""

    site: Site
    accepts: Kind
    name: Formula
    required: bool

    def formulas(self) -> Iterator[Formula]:
        yield self.name

    def check(self, checker: Checker) -> None:
        self.accepts.check(checker)
        checker.require(self.name, self.accepts.type, str(self.name.source))

    def target(self, evaluation: Evaluation) -> Value | None:
        try:
            pick = evaluation.settle(self.name.tree)
        except AbsentError:
            # Left to the steps that read it, a sum might pass over it in silence.
            if self.required:
                raise
            return None
        return pick.target if isinstance(pick, Pick) else None

    def evaluate(self, evaluation: Evaluation) -> Outcome:
        if target := self.target(evaluation):
            with evaluation.unrecorded():
                self.accepts.accept(evaluation.value(target), target, evaluation)
        return Outcome(None)

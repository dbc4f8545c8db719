"""What a clause becomes when it is built: scopes that hold names, and items that are worked out."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from calctrace.expressions.tree import Expr
from calctrace.expressions.types import FLAG, Type
from calctrace.trace import Detail, Table
from calctrace.units import PURE, Unit

if TYPE_CHECKING:
    from calctrace.checker import Checker
    from calctrace.evaluator import Evaluation
    from calctrace.language.formulas import Formula
    from calctrace.language.messages import Message
    from calctrace.language.site import Site


class Outcome(NamedTuple):
    """What an item came to. `tree` is its formula with every choice made."""

    value: Any
    tree: Expr | None = None
    table: Table | None = None


class Item:
    """Anything that the evaluator works out once and the checker proves."""

    site: Site

    @property
    def guard(self) -> Guard | None:
        return self.site.guard

    def formulas(self) -> Iterator[Formula]:
        """Those that must be worked out first, for finding cycles."""
        return iter(())

    def check(self, checker: Checker) -> None:
        raise NotImplementedError

    def evaluate(self, evaluation: Evaluation) -> Outcome:
        raise NotImplementedError


@dataclass(eq=False)
class Guard(Item):
    """A `when`: it holds if the guard around it does, no `unless` is true, and its own condition is."""

    site: Site
    condition: Formula | None
    unless: tuple[Formula, ...] = ()
    # The `cases` that this is a branch of. Two branches of one never hold together.
    choice: object = None

    def formulas(self) -> Iterator[Formula]:
        yield from self.unless
        yield from [self.condition] if self.condition else []

    def check(self, checker: Checker) -> None:
        if self.condition:
            checker.require(self.condition, FLAG, "a condition")

    def evaluate(self, evaluation: Evaluation) -> Outcome:
        if not evaluation.applies(self.guard) or any(evaluation.result(test).value for test in self.unless):
            return Outcome(False)
        return evaluation.result(self.condition) if self.condition else Outcome(True)

    def outwards(self) -> Iterator[Guard]:
        guard: Guard | None = self
        while guard:
            yield guard
            guard = guard.guard


@dataclass(eq=False, kw_only=True)
class Value(Item):
    """An item that formulas can name, and that becomes a step of the trace."""

    site: Site
    symbol: str
    label: Message
    unit: Unit = PURE
    kind: Literal["input", "parameter", "formula", "solver"] = "formula"
    evidence: str = ""
    # A parameter or a default is left out of the trace unless something reads it.
    on_demand: bool = False

    def type(self, checker: Checker) -> Type:
        return self.unit.dimension


@dataclass(eq=False)
class Scope:
    """A group of names: a block, a called clause, a group or list of inputs, a table, or a pack."""

    site: Site
    parent: Scope | None = None
    # A part sees its own pack's parameters before the names around it.
    pack: Scope | None = None
    title: Message | None = None
    layout: Literal["", "rows", "alternatives"] = ""
    detail: Detail = "normal"
    # What to do when a table lacks a value.
    advice: str = ""
    # `members` is what a loop runs over. `names` adds what inline blocks bring, and `private` is unseen from outside.
    members: dict[str, list[Entity]] = field(default_factory=dict)
    names: dict[str, list[Entity]] = field(default_factory=dict)
    private: dict[str, list[Entity]] = field(default_factory=dict)
    contents: list[Item | Scope] = field(default_factory=list)

    @property
    def guard(self) -> Guard | None:
        return self.site.guard

    def add(self, name: str, entity: Value | Scope | Unavailable) -> None:
        self.members.setdefault(name, []).append(entity)
        self.names.setdefault(name, []).append(entity)
        if not isinstance(entity, Unavailable):
            self.contents.append(entity)

    def outwards(self) -> Iterator[Scope]:
        scope: Scope | None = self
        while scope:
            yield scope
            yield from [scope.pack] if scope.pack else []
            scope = scope.parent

    def find(self, name: str, wanted: Callable[[Entity], bool] = lambda _: True) -> list[Entity]:
        """What a dotted name means here: the nearest place in which the whole of it is found."""
        first, *rest = name.split(".")
        for scope in self.outwards():
            if first in scope.private or first in scope.names:
                start = [*scope.private.get(first, ()), *scope.names.get(first, ())]
                if found := [entity for entity in descend(start, rest) if wanted(entity)]:
                    return found
        return []


@dataclass(eq=False)
class Alias:
    """Another name for what `name` means in `scope`: an argument passed as it is."""

    name: str
    scope: Scope


@dataclass(eq=False)
class Key:
    """The key or number of a loop's item."""

    literal: Expr


@dataclass(eq=False)
class Unavailable:
    """Stands for every name in a role or clause that the job's codes lack. Using one refuses the job."""

    site: Site
    cause: str

    @property
    def guard(self) -> Guard | None:
        return self.site.guard


Entity = Value | Scope | Alias | Key | Unavailable


def descend(entities: list[Entity], path: list[str]) -> list[Entity]:
    """Follow the rest of a dotted name. Several results are branches, of which one at most applies."""
    if any(isinstance(entity, Alias) for entity in entities):
        entities = [found for e in entities for found in (e.scope.find(e.name) if isinstance(e, Alias) else [e])]
    if not path:
        return entities
    inside = [found for entity in entities if isinstance(entity, Scope) for found in entity.names.get(path[0], ())]
    return descend(inside + [entity for entity in entities if isinstance(entity, Unavailable)], path[1:])

"""Where a block is being built, and all that it inherits from the blocks around it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from calctrace import limits
from calctrace.documents import Map, Text
from calctrace.errors import InputError, Place, Problem, TextError
from calctrace.language.formulas import Formula
from calctrace.language.messages import Message
from calctrace.language.model import Guard, Item, Scope
from calctrace.trace import Detail
from calctrace.units import PURE, Unit, parse_unit

if TYPE_CHECKING:
    from calctrace.packs.codes import CodeSet
    from calctrace.working import Wording

_Item = TypeVar("_Item", bound=Item)


@dataclass(eq=False)
class Instance:
    """One clause or calculation, built for one calc of a job."""

    name: str
    codes: CodeSet
    place: Place
    items: list[Item] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    blocks: int = 0
    wordings: dict[Item, Wording] = field(default_factory=dict)

    @cached_property
    def roles(self) -> Scope:
        """The outermost scope, in which each role names the parameters and tables of its pack."""
        from calctrace.language.parameters import build_roles

        return build_roles(self)


class Site(NamedTuple):
    """`scope` is where formulas look for names. `role` is the pack in which a call looks for a clause.

    It is a tuple because a calc makes thousands of changed copies, which a dataclass makes slowly.
    """

    instance: Instance
    place: Place
    role: str
    id: str = ""
    scope: Scope | None = None
    guard: Guard | None = None
    # The branch of `cases` that this very block is.
    branch: Guard | None = None
    ref: str = ""
    detail: Detail = "normal"
    # What a check is said to belong to: the title of the enclosing alternative, then of the nearest titled block.
    alternative: Message | None = None
    heading: Message | None = None
    # The repetitions around this site, which tell a symbol apart when it is used from outside them.
    repeats: tuple[tuple[Scope, str], ...] = ()
    depth: int = 0

    @property
    def name(self) -> str:
        return self.id.rpartition(".")[2]

    @property
    def pack(self) -> str:
        return self.place.pack or self.instance.codes.main.id

    def but(self, **changes: Any) -> Site:
        return self._replace(**changes)

    def child(self, name: str, scope: Scope, place: Place) -> Site:
        """The site of something called `name` in `scope`."""
        self.instance.blocks += 1
        if self.instance.blocks > limits.BLOCKS_IN_A_CALC:
            raise InputError.at(place, name, f"the calc grows past the limit of {limits.BLOCKS_IN_A_CALC:,} steps.")
        if self.depth >= limits.BLOCK_DEPTH:
            cause = f"blocks and calls nest deeper than the limit of {limits.BLOCK_DEPTH}. Does a clause call itself?"
            raise InputError.at(place, name, cause)
        inside = f"{self.id}.{name}" if self.id else str(name)
        return self._replace(id=inside, scope=scope, place=place, branch=None, depth=self.depth + 1)

    def described(self, block: Map) -> Site:
        """With the block's own `ref` and `detail`, which the blocks inside it inherit."""
        if "ref" not in block and "detail" not in block:
            return self
        ref = str(block.get("ref", self.ref))
        if "ref" in block and not block.place_of("ref").pack:
            # A job can cite a clause, but its step must never read as if it were the clause.
            ref = f"{self.instance.codes.main.header('cite')}, citing {ref}"
        return self._replace(ref=ref, detail=block.get("detail", self.detail))

    def when(self, condition: Text | Formula | None) -> Site:
        if condition is None:
            return self
        test = condition if isinstance(condition, Formula) else self.formula(condition)
        return self._replace(guard=self.keep(Guard(self, test)))

    def formula(self, text: Text) -> Formula:
        assert self.scope
        return Formula(text, self.scope, text.place)

    def message(self, text: str) -> Message:
        assert self.scope
        return Message(text, self.scope, text.place if isinstance(text, Text) else self.place)

    def unit(self, block: Map) -> Unit:
        try:
            return parse_unit(str(block.get("unit") or ""))
        except TextError as error:
            self.complain(str(error), block.place_of("unit"))
            return PURE

    def keep(self, item: _Item) -> _Item:
        """Register an item, so that the checker proves it whether or not it ever applies."""
        self.instance.items.append(item)
        return item

    def problem(self, cause: str, place: Place | None = None) -> Problem:
        subject = ".".join(part for part in (self.instance.name, self.id) if part)
        return Problem(place or self.place, subject, cause)

    def complain(self, cause: str, place: Place | None = None) -> None:
        self.instance.problems.append(self.problem(cause, place))

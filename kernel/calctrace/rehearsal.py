"""What every run of one built calc has in common, worked out once.

A rehearsal is a run in which the typed inputs have no value. Whatever it can still work out cannot depend on them.
"""

from collections.abc import Iterable, Mapping

from calctrace.building import Built
from calctrace.evaluator import Evaluation
from calctrace.expressions.tree import Expr
from calctrace.language.model import Guard, Value
from calctrace.tracer import evaluate_all


class Rehearsal(Evaluation):
    def __init__(self, built: Built, typed: Iterable[Value]) -> None:
        super().__init__()
        self.outcomes = dict.fromkeys(typed)
        # By identity, as a tree is slow to hash. Each node is kept, so that no other can take its id.
        self.settled: dict[int, tuple[Expr, Expr]] = {}
        evaluate_all(built.inputs, self)
        evaluate_all(built.body, self)
        # Other items may carry on without a value, as a figure does by leaving out a shape.
        self.outcomes = {x: found for x, found in self.outcomes.items() if found and isinstance(x, Value | Guard)}
        self.reads = {item: self.reads[item] for item in self.outcomes}

    def settle(self, node: Expr) -> Expr:
        tree = super().settle(node)
        # What settling reads, such as a table's key, is a dependency that each run must record.
        if not self._reading:
            self.settled[id(node)] = node, tree
        return tree


class Rerun(Evaluation):
    """A run with these `typed` values, which starts where a rehearsal stopped."""

    def __init__(self, rehearsal: Rehearsal, typed: Mapping[Value, str]) -> None:
        super().__init__(typed)
        self.outcomes, self.reads, self._settled = dict(rehearsal.outcomes), dict(rehearsal.reads), rehearsal.settled

    def settle(self, node: Expr) -> Expr:
        known = self._settled.get(id(node))
        return known[1] if known else super().settle(node)

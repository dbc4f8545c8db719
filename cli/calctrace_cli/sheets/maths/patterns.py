"""Formulas that differ only in their numbers are read and arranged once, as a pattern with blanks to fill."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache

from calctrace_cli.sheets.blocks import Formula, StepSymbol
from calctrace_cli.sheets.maths.arranging import arrange_tree
from calctrace_cli.sheets.maths.notation import Node, Sign, Symbol, Word, taken_apart

_Fill = Callable[[Sequence[str]], Node]

# One digit, or a power of ten, can change the arrangement. So these stay in the pattern.
_NUMBER = re.compile(r"(?<![\w.])(\d+\.\d+|\d\d+)(?![\w.])", re.ASCII)
# A blank is a number with a leading zero, which gives its place in the order.
_BLANK = re.compile(r"0(\d+)(|[\u00a0°].*)")


@lru_cache(maxsize=2048, typed=True)
def arrange(formula: Formula, stacked: bool = True) -> Node:
    parts = _NUMBER.split(formula.text)
    has_blanks = len(parts) > 1 and not isinstance(formula, StepSymbol)
    if has_blanks and (fill := _pattern(tuple(parts[::2]), formula.symbols, stacked)):
        return fill(parts[1::2])
    return arrange_tree(formula.tree, dict(formula.symbols), stacked)


@lru_cache(maxsize=2048)
def _pattern(between: tuple[str, ...], symbols: tuple[tuple[str, str], ...], stacked: bool) -> _Fill | None:
    """None unless each number comes out as exactly one blank, in its order, and nothing else could pass for one."""
    if any(re.search(r"0\d", part) for part in between):
        return None
    text = "".join([f"{part}0{place}" for place, part in enumerate(between[:-1])]) + between[-1]
    places: list[int] = []
    fill = _filler(arrange_tree(Formula(text).tree, dict(symbols), stacked), places)
    return fill if places == list(range(len(between) - 1)) else None


def _filler(node: Node, places: list[int]) -> _Fill | None:
    """None where there is no blank. Each blank that is met is added to `places`."""
    if isinstance(node, (Word, Sign, Symbol)):
        if not isinstance(node, Word) or not (blank := _BLANK.fullmatch(node.text)):
            return None
        places.append(place := int(blank[1]))
        unit = blank[2]
        return lambda numbers: Word(numbers[place] + unit)
    parts, rebuilt = taken_apart(node)
    fills = [(position, fill) for position, part in enumerate(parts) if (fill := _filler(part, places))]

    def filled(numbers: Sequence[str]) -> Node:
        own = list(parts)
        for position, fill in fills:
            own[position] = fill(numbers)
        return rebuilt(*own)

    return filled if fills else None

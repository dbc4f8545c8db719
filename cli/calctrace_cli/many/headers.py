"""The header of a schedule: which input each column changes, and in what unit."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain, zip_longest

from calctrace import InputError, Place, Problem
from calctrace.errors import TextError, quote
from calctrace.quantities import read_quantity
from calctrace_cli.many.names import Named, Names
from calctrace_cli.many.outcomes import VERDICT_COLUMNS
from calctrace_cli.many.warned import WARNINGS_COLUMN
from calctrace_cli.tables.model import Row, Table
from calctrace_cli.tables.writing import unguarded

_REMARKS = re.compile(r"(?:note|remark|comment|description|location)s?", re.IGNORECASE)
_HEADING = re.compile(r"(.*?) ?(?:\[([^\[\]]*)\]|\(([^()]*)\))?")


@dataclass(frozen=True)
class Column:
    """One that the output repeats. With no `input` it is the name, or a remark."""

    position: int
    title: str
    input: Named | None = None
    unit: str = ""
    is_name: bool = False


def _heading(cell: str) -> tuple[str, str]:
    """The name and the unit."""
    found = _HEADING.fullmatch(" ".join(unguarded(cell).split()))
    assert found
    unit = (found[2] or found[3] or "").strip()
    return found[1], "" if unit in ("-", "–") else unit


def is_heading(cell: str, names: Names) -> bool:
    """It need only look like one, so that a misspelt header is still found, and then reported."""
    name = _heading(cell[:200])[0]
    is_dotted = re.fullmatch(r"[A-Za-z]\w*(\.\w+)*\.[A-Za-z]\w+", name) is not None
    return name.casefold() == "name" or is_dotted or names.is_input(name)


def settled_header(table: Table, names: Names) -> Table:
    """With its row of units, once nothing above it has proved to be the header of rows that would be lost."""
    for row in table.above:
        repeats_header(row, table, names)
    if sum(len(list(filter(str.strip, cells))) > 1 for _, cells in table.above) > 1:
        note = f"{table.file}: the header is taken from row {table.header[0]}, and nothing above it is calculated."
        table = replace(table, notes=(*table.notes, note))
    return _with_units_row(table, names)


def repeats_header(row: Row, table: Table, names: Names) -> bool:
    """A header that differs refuses the table, as the rows under it would be lost or read in the wrong columns."""
    line, header = table.header
    titles = [_heading(cell[:200])[0] for cell in row[1]]
    inputs = list(filter(names.is_input, titles))
    if not any("." in title for title in inputs) and not (inputs and "name" in map(str.casefold, titles)):
        return False
    pairs = zip_longest(
        *([_heading(cell.casefold()) for cell in cells] for cells in (row[1], header)), fillvalue=("", "")
    )
    if all(own == usual for own, usual in pairs):
        return True
    cause = f"this header differs from the one in row {line}. Put all the rows under one, or split the table."
    raise InputError.at(Place(table.file, row[0]), "", cause)


def _with_units_row(table: Table, names: Names) -> Table:
    """A first row of nothing but units is part of the header."""
    line, header = table.header
    if (first := next((row for row in table.rows if "".join(row[1]).strip()), None)) is None:
        return table
    cells = (cell.strip("[]()-–: ") for cell in first[1])
    units = ("" if cell.casefold() in ("unit", "units") else cell for cell in cells)
    pairs = list(zip_longest(header, units, fillvalue=""))
    given = [(title, unit) for title, unit in pairs if unit]
    if not given or not all(_is_unit_of(title, unit, names) for title, unit in given):
        return replace(table, rows=chain([first], table.rows))
    return replace(table, header=(line, [f"{_heading(title)[0]} [{unit}]" if unit else title for title, unit in pairs]))


def _is_unit_of(title: str, unit: str, names: Names) -> bool:
    name, own = _heading(title)
    with suppress(TextError):
        return own in ("", unit) and not re.match(r"[\d.,e]", unit, re.I) and bool(_input(name, unit, names).unit)
    return False


def columns_of(table: Table, names: Names, reported: Sequence[Named]) -> list[Column]:
    """Results of an earlier run are dropped, so that its output can be changed and run again."""
    line, header = table.header
    columns: dict[str, Column] = {}
    problems = []
    for position, cell in enumerate(header):
        name, unit = _heading(cell)
        if not cell.strip() or _is_old_result(position, header, names, reported):
            continue
        try:
            if name.casefold() == "name":
                key, column = "name", Column(position, cell.strip(), is_name=True)
            elif name.startswith("#") or (_REMARKS.fullmatch(name) and not names.is_input(name)):
                key, column = str(position), Column(position, cell.strip())
            else:
                named = _input(name, unit, names)
                key, column = named.path, Column(position, cell.strip(), named, unit)
            if clash := next((k for k in columns if f"{k}.".startswith(f"{key}.") or key.startswith(f"{k}.")), None):
                raise TextError(f"the column {quote(columns[clash].title)} gives this too. Keep one.")
            columns[key] = column
        except TextError as error:
            problems.append(Problem(Place(table.file, line), " ".join(cell.split()), str(error)))
    if problems:
        raise InputError(problems)
    return list(columns.values())


def _is_old_result(position: int, header: list[str], names: Names, reported: Sequence[Named]) -> bool:
    """A lone `Status` is the user's own column, which must not be dropped in silence."""
    titles, name = [cell.strip().casefold() for cell in header], _heading(header[position])[0]
    if len(set(titles).intersection(VERDICT_COLUMNS)) < 2:
        return False
    is_step = any(name == step.path for step in reported) or (names.is_step(name) and not names.is_input(name))
    return titles[position] in (*VERDICT_COLUMNS, WARNINGS_COLUMN) or (is_step and "status" in titles[:position])


def _input(name: str, unit: str, names: Names) -> Named:
    try:
        named = names.input(name)
    except TextError as error:
        raise TextError(f"{error} To keep a column of remarks, start its heading with #.") from None
    if unit and named.is_text:
        raise TextError("this input is not a number, so it takes no unit.")
    if unit and named.unit:
        read_quantity(f"1 {unit}", named.unit)
    return named

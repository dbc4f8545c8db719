"""A table read as a schedule: each row is the job with some inputs changed."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain, islice, zip_longest

from calctrace import InputError, Place, Problem
from calctrace.errors import TextError, quote
from calctrace.quantities import read_quantity
from calctrace_cli.many.names import Named, Names
from calctrace_cli.many.outcomes import VERDICT_COLUMNS
from calctrace_cli.many.warned import WARNINGS_COLUMN
from calctrace_cli.tables.model import Row, Table
from calctrace_cli.tables.writing import unguarded

ROWS_AT_ONCE = 50_000
_TOTALS = frozenset(("total", "totals", "total:", "subtotal", "grand total", "sum"))
_NOT_A_ROW = "this looks like a row of totals. Remove it, or give it another name."
_HEADING = re.compile(r"(.*?) ?(?:\[([^\[\]]*)\]|\(([^()]*)\))?")
_BARE_NUMBER = re.compile(r"[-+−–]?[\d\s.,]*\d\.?(?:[eE][-+]?\d+)?")
# The one shape of number that means two things: 1,500 or 1.500.
_TWO_WAYS = re.compile(r"([-+−–]?\s?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|[eE][-+]?\d)(.*)", re.DOTALL)


@dataclass(frozen=True)
class Column:
    """One that the output repeats. With no `input` it is the name, or a remark."""

    position: int
    title: str
    input: Named | None = None
    unit: str = ""


@dataclass(frozen=True)
class Rows:
    """Some rows, held as columns: `cells` as they were typed, and `changes` as a job would write them.

    A row that could not be read has its cause in `errors`, by its position here.
    """

    lines: list[int]
    names: list[str]
    cells: list[list[str]]
    changes: dict[str, list[str]]
    errors: dict[int, str]

    def name_of(self, at: int) -> str:
        return self.names[at] or f"row {self.lines[at]}"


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


def with_units_row(table: Table, names: Names) -> Table:
    """A row of nothing but units, straight under the header, is part of it."""
    line, header = table.header
    if (first := next(table.rows, None)) is None:
        return table
    units = (cell.strip("[]()-– ") for cell in first[1])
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
        is_old_result = name.casefold() in (*VERDICT_COLUMNS, WARNINGS_COLUMN) or (
            any(name == step.path for step in reported) and "status" in header[:position]
        )
        if not cell.strip() or is_old_result:
            continue
        try:
            if name.casefold() == "name" or name.startswith("#"):
                key, column = str(position) if "#" in name else "name", Column(position, cell.strip())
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


def rows_of(table: Table, columns: Sequence[Column]) -> Iterator[Rows]:
    # A header may be repeated at the top of each printed page.
    filled = (row for row in table.rows if "".join(row[1]).strip() and row[1] != table.header[1])
    while some := list(islice(filled, ROWS_AT_ONCE)):
        yield _read(some, table, columns)


def _read(rows: list[Row], table: Table, columns: Sequence[Column]) -> Rows:
    width = len(table.header[1])
    errors = _misshapen(rows, table)
    for _, row in rows:
        row += [""] * (width - len(row))
    cells = [[unguarded(row[column.position].strip()) for _, row in rows] for column in columns]
    names, changes = [""] * len(rows), {}
    for column, own in zip(columns, cells, strict=True):
        if column.input:
            if not column.input.is_text:
                own[:] = _settled(own, column.input.path, table, errors)
            changes[column.input.path] = _with_unit(own, column.unit)
        elif not column.title.startswith("#"):
            names = own
            errors |= {at: _NOT_A_ROW for at, name in enumerate(own) if name.lower() in _TOTALS}
    for typed in changes.values():
        # What could not be read must not be calculated.
        for at in errors:
            typed[at] = ""
    return Rows([line for line, _ in rows], names, cells, changes, errors)


def _misshapen(rows: list[Row], table: Table) -> dict[int, str]:
    header = table.header[1]
    untitled = [position for position, title in enumerate(header) if not title.strip()]
    errors = {}
    for at, (_, cells) in enumerate(rows):
        if len(cells) > len(header) and table.delimiter == ",":
            # Even if the spare cells are empty: a decimal comma would have moved each value to the next column.
            errors[at] = "the row has more cells than the header. Put quotes round any that holds a comma."
        elif len(cells) > len(header) or untitled:
            strays = [cells[position] for position in untitled if position < len(cells)] + cells[len(header) :]
            if stray := next(filter(str.strip, strays), None):
                errors[at] = f"{quote(stray)} stands under no heading. Name its input, or head the column with #."
    return errors


def _settled(cells: list[str], path: str, table: Table, errors: dict[int, str]) -> list[str]:
    """With each number of two readings rewritten to have one. Where that cannot be done, its row gets an error."""
    twofold = {cell: found for cell in set(cells) if (found := _TWO_WAYS.fullmatch(cell))}
    settled = list(cells)
    for at, cell in enumerate(cells if twofold else ()):
        try:
            settled[at] = _one_reading(twofold[cell], table) if cell in twofold else cell
        except TextError as error:
            errors.setdefault(at, f"{path}: {error}")
    return settled


def _one_reading(found: re.Match[str], table: Table) -> str:
    whole, mark, last, rest = found.groups()
    if table.decimal in ("point", "comma"):
        return f"{whole}{'.' if (mark == '.') == (table.decimal == 'point') else ''}{last}{rest}"
    # In a workbook it is a bare number held as text that is suspect: the spreadsheet did not take it for a number.
    if mark == "," or (table.decimal == "doubtful" and (table.delimiter or not rest)):
        fraction = f"{whole}{mark}{last}0" if last[-1] != "0" else f"{whole}{mark}{last}".rstrip("0").rstrip(mark)
        mend = f"Write {whole}{last} or {fraction}, or give the table's mark with --decimal point or comma."
        raise TextError(f"{quote(found[0])} could mean two things. {mend}")
    return found[0]


def _with_unit(cells: list[str], unit: str) -> list[str]:
    """A cell's own unit wins over the header's."""
    if not unit:
        return list(cells)
    typed = {cell: f"{cell} {unit}" if _BARE_NUMBER.fullmatch(cell) else cell for cell in set(cells)}
    return [typed[cell] for cell in cells]

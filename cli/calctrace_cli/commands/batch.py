"""`batch`: one job over a table of changes."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from calctrace import InputError, Place
from calctrace_cli.console import FAILED, PASSED, UNUSABLE, Codes, JobFile, Output, Packs, Settings

Report = Annotated[
    list[str] | None,
    typer.Option("--report", metavar="STEP", help="Add a step's value, as in wall.toe.M_Ed. May be repeated."),
]


class Mark(StrEnum):
    point = "point"
    comma = "comma"


def keep_safe(output: Path | None, *sources: Path) -> None:
    for source in sources:
        if output and output.is_file() and source.exists() and output.samefile(source):
            raise InputError.at(Place(str(output)), "", "the results would replace this input. Choose another name.")


def batch(
    job: JobFile,
    table: Annotated[Path, typer.Argument(metavar="TABLE", help="A CSV or xlsx file.", show_default=False)],
    output: Output = None,
    report: Report = None,
    warnings: Annotated[bool, typer.Option("--warnings", help="Add a column of each row's warnings.")] = False,
    sheets: Annotated[Path | None, typer.Option(metavar="DIR", help="Write a PDF for each row here.")] = None,
    decimal: Annotated[Mark | None, typer.Option(help="The decimal mark, which settles 1,500 and 1.500.")] = None,
    encoding: Annotated[str, typer.Option(metavar="NAME", help="The code page of a CSV file, as in cp1250.")] = "",
    worksheet: Annotated[str, typer.Option(metavar="NAME", help="The worksheet that holds the table.")] = "",
    codes: Codes = None,
    settings: Settings = None,
    packs: Packs = None,
) -> None:
    """Calculate a job for each row of a table, and write the results as CSV or xlsx."""
    from calctrace_cli.many.batch import Batch, progress
    from calctrace_cli.many.jobs import open_job
    from calctrace_cli.many.outcomes import reported_steps, result_titles
    from calctrace_cli.many.schedule import columns_of, is_heading, rows_of, with_units_row
    from calctrace_cli.many.warned import WARNINGS_COLUMN
    from calctrace_cli.tables.reading import read_table
    from calctrace_cli.tables.writing import write_table

    keep_safe(output, job, table)
    opened = open_job(job, codes, settings, packs)
    compiled, names = opened.compiled, opened.names
    reported = reported_steps(report, names)
    found = read_table(
        table,
        lambda cell: is_heading(cell, names),
        decimal="" if decimal is None else "point" if decimal is Mark.point else "comma",
        encoding=encoding,
        worksheet=worksheet,
    )
    found = with_units_row(found, names)
    columns = columns_of(found, names, reported)
    if sheets:
        _make_folder(sheets)
    run = Batch(compiled, reported, found.file, sheets, warnings)
    with progress(found.size, sys.stderr.isatty() and not (output is None and sys.stdout.isatty())) as advance:
        write_table(
            output,
            [*(column.title for column in columns), *result_titles(reported), *[WARNINGS_COLUMN] * warnings],
            run.blocks(rows_of(found, columns), advance),
            is_ascii=found.is_ascii,
            numeric=[bool(column.input and column.input.unit) for column in columns],
        )
    notes = [*found.notes, *opened.warnings(column.input for column in columns), *run.warning_lines()]
    remarks = [*(f"warning: {note}" for note in notes), *(f"error: {problem}" for problem in run.problems)]
    print(*remarks, run.tally(), sep="\n", file=sys.stderr)
    raise typer.Exit(UNUSABLE if run.statuses["error"] else FAILED if run.statuses["fail"] else PASSED)


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError.at(Place(str(folder)), "", f"the folder cannot be made: {error.strerror}.") from None

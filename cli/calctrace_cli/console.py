"""What the commands share: exit statuses, options and writing results."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, BinaryIO

import typer

from calctrace import InputError, Place, Trace

PASSED, FAILED, UNUSABLE = 0, 1, 2
_FORMATS = {"csv", "xlsx", "xls", "xlsm", "xlsb", "ods", "yaml", "yml", "json", "html", "pdf", "docx", "png", "svg"}

JobFile = Annotated[Path, typer.Argument(metavar="JOB", help="The job file.", show_default=False)]
Packs = Annotated[
    list[Path] | None, typer.Option("--packs", metavar="DIR", help="A folder of further packs. May be repeated.")
]
Codes = Annotated[str | None, typer.Option("--codes", metavar="A,B", help="Use these codes in place of the job's.")]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="INPUT=VALUE", help="Change an input, as in wall.stem.height=3.5m. May be repeated."),
]
Output = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write to this file.")]


def code_list(codes: str | None) -> list[str] | None:
    return None if codes is None else [code.strip() for code in codes.split(",") if code.strip()]


def assignments(pairs: Iterable[str] | None, origin: str) -> dict[str, str]:
    """`name=value` arguments by name."""
    found: dict[str, str] = {}
    for pair in pairs or ():
        name, equals, value = (part.strip() for part in pair.partition("="))
        if not (name and equals and value):
            raise InputError.at(Place(origin), pair, "write this as name=value, with quotes round it if it has spaces.")
        if found.setdefault(name, value) != value:
            raise InputError.at(Place(origin), name, "this is given twice. Keep one.")
    return found


def columns(rows: Sequence[Sequence[str]]) -> list[str]:
    """Rows of text, lined up."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]


def exit_with_verdict(trace: Trace) -> None:
    raise typer.Exit(PASSED if trace.status == "pass" else FAILED)


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(f"warning: {warning}", file=sys.stderr)


def keep_safe(output: Path | None, *sources: Path) -> None:
    for source in sources:
        if output and output.is_file() and source.exists() and output.samefile(source):
            raise InputError.at(Place(str(output)), "", "the results would replace this input. Choose another name.")


def refuse_other_formats(output: Path | None, what: str, *formats: str) -> None:
    """A name may end in anything but the suffix of a format that the file would not have."""
    if output and output.suffix.lower().lstrip(".") in _FORMATS.difference(formats):
        suffixes = " or ".join(f".{format}" for format in formats)
        raise InputError.at(Place(str(output)), "", f"{what} is written as {suffixes}. End the name in one of those.")


def deliver(content: bytes, output: Path | None) -> None:
    with delivery(output) as file:
        file.write(content)


@contextmanager
def delivery(output: Path | None) -> Iterator[BinaryIO]:
    """Standard output, or a file that is replaced only once all of the new content is safely written."""
    if output is None:
        sys.stdout.flush()
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    target = output.resolve()
    partial = target.with_name(f".{target.name}.{os.getpid()}.partial")
    try:
        if output.exists() and not output.is_file():
            with output.open("wb") as file:
                yield file
            return
        try:
            with partial.open("wb") as file:
                yield file
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise InputError.at(Place(str(output)), "", f"the file cannot be written: {error.strerror}.") from None

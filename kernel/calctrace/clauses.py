"""Running one clause of a code on its own, with no job."""

from collections.abc import Mapping
from functools import lru_cache

from calctrace.documents import Map, Text, from_python
from calctrace.errors import InputError, Place, suggest
from calctrace.language.input_values import Input
from calctrace.marks import MARK, marked_inputs
from calctrace.packs.codes import CodeSet, assemble
from calctrace.packs.library import Library
from calctrace.rehearsal import Rehearsal, Rerun
from calctrace.running import Folders, PreparedCalc, prepare_definition, run_definition, run_prepared
from calctrace.trace import Trace

PLACE = Place("clause")


def run_clause(code: str, name: str, inputs: Mapping[str, object], *, packs: Folders = ()) -> Trace:
    """Evaluate one clause of a code. The trace has one calc, which has the clause's name."""
    folders, given = list(packs), from_python(inputs, PLACE)
    assert isinstance(given, Map)
    if folders or not all(isinstance(text, Text) and not text.lstrip().startswith("=") for text in given.values()):
        codes, definition = find_clause(code, name, folders)
        return run_definition(codes, name, definition, given)
    calc, marked, rehearsal = _built_once(code, name, tuple(given))
    return run_prepared(calc, given, Rerun(rehearsal, {item: str(given[key]) for item, key in marked.items()}))


def find_clause(code: str, name: str, packs: Folders) -> tuple[CodeSet, Map]:
    folders = list(packs)
    codes = assemble(Library(folders), Text.at(PLACE, code), lenient=True) if folders else _built_in(code)
    clauses = codes.main.section("clauses")
    if name not in clauses:
        raise InputError.at(PLACE, name, f"{codes.main.id} has no such clause.{suggest(name, clauses, listed=40)}")
    return codes, clauses[name]


@lru_cache(maxsize=32)
def _built_in(code: str) -> CodeSet:
    """The packs that come with the program do not change while it runs, unlike those in a user's folder."""
    return assemble(Library(), Text.at(PLACE, code), lenient=True)


@lru_cache(maxsize=128)
def _built_once(code: str, name: str, inputs: tuple[str, ...]) -> tuple[PreparedCalc, dict[Input, str], Rehearsal]:
    codes, definition = find_clause(code, name, ())
    marks = Map(PLACE, {Text.at(PLACE, key): Text.at(PLACE, MARK + key) for key in inputs})
    calc = prepare_definition(codes, name, definition, marks)
    marked = marked_inputs([calc.built.instance])
    return calc, marked, Rehearsal(calc.built, marked)

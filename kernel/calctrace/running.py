"""From a job to its trace: choose the packs, prove them, build each calc, evaluate, and write it down."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from calctrace.building import Built, build, prove
from calctrace.checker import Checker, check_instance
from calctrace.documents import Map, Text, to_python
from calctrace.errors import InputError, Problem, suggest
from calctrace.evaluator import Evaluation
from calctrace.job import Job, JobSource, load_job
from calctrace.language.formulas import Formula
from calctrace.language.input_values import Input
from calctrace.language.model import Scope
from calctrace.language.site import Instance, Site
from calctrace.packs.codes import CodeSet, assemble
from calctrace.packs.library import Library
from calctrace.trace import Calc, Code, Trace
from calctrace.tracer import Tracer, evaluate_all, used_values
from calctrace.version import VERSION

Folders = Iterable[str | os.PathLike[str]]


@dataclass(frozen=True)
class PreparedCalc:
    name: str
    use: str
    title: str
    built: Built


def run(
    job: JobSource | Job,
    *,
    codes: Sequence[str] | None = None,
    changes: Mapping[str, object] | None = None,
    packs: Folders = (),
) -> Trace:
    """Calculate a job. A design that fails is a trace whose status is `fail`; unusable input raises InputError.

    `codes` replaces the job's codes, `changes` sets inputs such as `wall.stem.height`, and `packs` adds folders.
    """
    return run_job(*open_job(job, codes=codes, changes=changes, packs=packs))


def open_job(
    job: JobSource | Job,
    *,
    codes: Sequence[str] | None = None,
    changes: Mapping[str, object] | None = None,
    packs: Folders = (),
) -> tuple[Job, Library]:
    """The job as changed, and the packs that it can draw on."""
    loaded = load_job(job)
    if codes is not None:
        loaded = loaded.with_codes(codes)
    for path, value in (changes or {}).items():
        loaded = loaded.with_input(path, value)
    return loaded, Library([*loaded.pack_folders, *packs])


def run_definition(codes: CodeSet, name: str, definition: Map, given: Map) -> Trace:
    """Evaluate a clause or calculation on its own, as its examples do."""
    return run_prepared(prepare_definition(codes, name, definition, given), given)


def run_prepared(calc: PreparedCalc, given: Map, evaluation: Evaluation | None = None) -> Trace:
    inputs = {"use": calc.use, "inputs": to_python(given)}
    job = {"codes": [calc.built.instance.codes.main.id], "calcs": {calc.name: inputs}}
    return write_trace([calc], evaluate([calc], evaluation), job)[0]


def run_job(job: Job, library: Library) -> Trace:
    calcs = prepare(job, library)
    return write_trace(calcs, evaluate(calcs), to_python(job.document), job.logo())[0]


def prepare_definition(codes: CodeSet, name: str, definition: Map, given: Map) -> PreparedCalc:
    prove(codes)
    built = build(Instance(name, codes, given.place), definition, given)
    return PreparedCalc(name, name, str(definition.get("title", name)), built)


def find_calculation(
    library: Library, use: Text, codes: Sequence[Text] = (), *, lenient: bool = False
) -> tuple[CodeSet, Map]:
    """The packs and the definition of a calculation. It has the name of the pack that holds it."""
    names = sorted({pack.id for pack in library.packs if pack.header.flag("calculation")})
    if use.partition("@")[0].strip().casefold() not in map(str.casefold, names):
        raise InputError.at(use.place, "use", f"there is no calculation {use}.{suggest(use, names, listed=40)}")
    found = assemble(library, use, codes, lenient=lenient)
    base = found.main.layers[0]
    if base.id not in found.main.section("calculations"):
        raise InputError.at(base.header.place, "calculations", f"the pack must define a calculation named {base.id}.")
    return found, found.main.section("calculations")[base.id]


def prepare(job: Job, library: Library) -> list[PreparedCalc]:
    """Every calc of the job, built and with its own formulas proved. Faults in inputs wait in each instance."""
    calcs: list[PreparedCalc] = []
    problems: list[Problem] = []
    found: dict[tuple[str, ...], tuple[CodeSet, Map]] = {}
    job_scope: Scope | None = None
    library = library.pinned(job.pins)
    for name, calc in job.calcs.items():
        with _collecting(problems):
            key = calc["use"], *job.codes_of(name)
            if key not in found:
                found[key] = find_calculation(library, calc["use"], job.codes_of(name))
            codes, definition = found[key]
            prove(codes)
            instance = Instance(str(name), codes, calc.place)
            job_scope = job_scope or Scope(Site(instance, job.document.place, ""))
            built = build(instance, definition, calc.get("inputs") or Map(calc.place), job=job_scope)
            job_scope.add(name, built.body)
            title = str(calc.get("title") or definition.get("title", name))
            calcs.append(PreparedCalc(str(name), codes.main.layers[0].id, title, built))
    if not problems:
        problems += [problem for calc in calcs for problem in _faulty_formulas(calc.built)]
    if problems:
        waiting = (problem for calc in calcs for problem in calc.built.instance.problems)
        raise InputError(_in_order([*job.problems, *problems, *waiting]))
    calcs[0].built.instance.problems += job.problems
    return calcs


@contextmanager
def _collecting(problems: list[Problem]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems += error.problems


def _faulty_formulas(built: Built) -> list[Problem]:
    """The packs are proved already, so only what the job itself wrote is left to prove."""
    if not built.inputs.contents:
        found = check_instance(built.instance, built.body)
        # A faulty argument also breaks the steps of the clause that it goes to, and only the job can be mended.
        return [problem for problem in found if not problem.place.pack] or found
    for item in built.instance.items:
        if isinstance(item, Input) and isinstance(item.source, Formula) and not item.source.place.pack:
            checker = Checker()
            checker.check([item])
            # Like any other bad input it is left without a value, so that the same run finds the other faults.
            built.instance.problems += checker.problems
            item.source = None if checker.problems else item.source
    return []


def evaluate(calcs: Sequence[PreparedCalc], evaluation: Evaluation | None = None) -> Evaluation:
    evaluation = evaluation or Evaluation()
    try:
        for calc in calcs:
            evaluate_all(calc.built.inputs, evaluation)
            evaluate_all(calc.built.body, evaluation)
    except RecursionError:
        evaluation.problems.append(Problem(calc.built.instance.place, calc.name, "a formula is too large to work out."))
    raise_problems(calcs, evaluation.problems)
    return evaluation


def raise_problems(calcs: Sequence[PreparedCalc], found: list[Problem]) -> None:
    """Refuse the job if building its calcs met any problem, or evaluating them `found` any."""
    problems = [problem for calc in calcs for problem in calc.built.instance.problems]
    known = {problem.subject for problem in problems}
    # An input that was already found missing or misshapen is not reported again by each step that needs it.
    problems += [p for p in found if not any(f"{p.subject}.".startswith(f"{k}.") for k in known)]
    if problems:
        raise InputError(_in_order(problems))


def _in_order(problems: list[Problem]) -> list[Problem]:
    return sorted(problems, key=lambda problem: (problem.place.pack, problem.place.file, problem.place.line))


def write_trace(
    calcs: Sequence[PreparedCalc], evaluation: Evaluation, job: dict[str, Any], logo: str = ""
) -> tuple[Trace, list[str]]:
    """The trace, and its warnings in general words."""
    cautions: list[str] = []
    used = used_values(evaluation)
    results: dict[str, Calc] = {}
    codes: dict[tuple[str, str], Code] = {}
    for calc in calcs:
        instance = calc.built.instance
        tracer = Tracer(instance, evaluation, used)
        results[calc.name] = tracer.calc(calc.use, calc.title, calc.built.inputs, calc.built.body)
        cautions += tracer.cautions
        codes |= {(code.id, code.digest): code for code in instance.codes.record}
    return Trace(f"calctrace {VERSION}", job, tuple(codes.values()), results, logo), cautions

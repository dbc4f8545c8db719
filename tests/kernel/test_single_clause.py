"""A built-in clause is built once for each set of inputs. No run may leave anything behind for the next."""

import random
import re

import pytest

import calctrace
from calctrace.documents import Text, to_python
from calctrace.examples import examples_of
from calctrace.packs.library import Library
from support import refusal, write_pack

CLAUSE = "EN1992-1-1:2004+UK", "shear_without_links"
PUBLISHED = {"d": "142 mm", "A_sl": "1340 mm2/m", "f_ck": "30 N/mm2", "V_Ed": "85.7 kN/m"}
TRIALS = 6


@pytest.fixture
def afresh(tmp_path):
    """Packs in a user's folder may change at any time, so naming one makes every run build afresh."""
    return [write_pack(tmp_path, "parameters: {}")]


def outcome(*arguments, **options):
    try:
        return calctrace.run_clause(*arguments, **options)
    except calctrace.InputError as error:
        return str(error)


def typed_examples(pack):
    """The examples of its clauses that have only typed values, as only those share a built calc."""
    given = ((x.name, x.block.get("given", {})) for x in examples_of(pack) if x.section == "clauses")
    return [(name, to_python(inputs)) for name, inputs in given if all(isinstance(x, Text) for x in inputs.values())]


def resistance(**changes):
    return calctrace.run_clause(*CLAUSE, PUBLISHED | changes)["shear_without_links.V_Rd_c"].magnitude


def test_each_run_has_its_own_numbers_whatever_came_before():
    assert resistance() == pytest.approx(103.9, abs=0.05)
    assert "d: Effective depth is -5 mm" in refusal(resistance, d="-5 mm")
    # Concrete Centre TCC11: 104.36 kN on a width of 400 mm.
    assert resistance(d="650 mm", A_sl="1570.8 mm2/m", f_ck="35 MPa") == pytest.approx(260.9, abs=0.05)
    assert resistance(d="=100 mm + 42 mm") == resistance() == pytest.approx(103.9, abs=0.05)


@pytest.mark.parametrize(
    "changes", [{}, {"V_Ed": "200 kN/m"}, {"d": "x"}, {"dd": "1 m"}, {"d": None}, {"d": ["1 m"]}, {"f_ck": "95 MPa"}]
)
def test_it_gives_what_a_fresh_build_gives(changes, afresh):
    run = *CLAUSE, PUBLISHED | changes
    assert outcome(*run) == outcome(*run) == outcome(*run, packs=afresh)


@pytest.mark.parametrize("pack", [pack for pack in Library().newest() if typed_examples(pack)], ids=lambda x: x.id)
def test_every_clause_gives_what_a_fresh_build_gives_as_its_numbers_change(pack, afresh):
    rng = random.Random(0)

    def scaled(text):
        return re.sub(r"^[\d.]+(?= |$)", lambda n: f"{float(n[0]) * rng.choice([0.3, 1, 1, 1, 2]):g}", text)

    for name, given in typed_examples(pack):
        for inputs in (given, *({key: scaled(text) for key, text in given.items()} for _ in range(TRIALS))):
            assert outcome(pack.id, name, inputs) == outcome(pack.id, name, inputs, packs=afresh), (name, inputs)


def test_changing_a_trace_does_not_change_the_next():
    step = "shear_without_links.k"
    calctrace.run_clause(*CLAUSE, PUBLISHED)[step].symbols.clear()
    assert calctrace.run_clause(*CLAUSE, PUBLISHED)[step].symbols == {"d": "d"}

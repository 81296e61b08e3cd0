"""Each registered question is complete."""

import pytest

from engine.base.errors import InputError
from engine.base.languages import wording_in
from engine.case.case import question_keys
from engine.case.examples import example_case
from engine.questions.pages import ECONOMY, MOST_PAGES
from engine.questions.registry import QUESTIONS, question_of
from gui.results.pages import VIEWS
from tests.helpers import make_case


def test_the_examples_and_the_registry_have_the_same_questions():
    assert set(question_keys()) == set(QUESTIONS)


@pytest.mark.parametrize("question", QUESTIONS.values(), ids=QUESTIONS)
def test_a_question_names_pages_and_inputs_that_exist(question):
    case = example_case(question=question.key)
    assert case.question == question.key
    keys = [key for outline in question.outlines for key in outline.views]
    assert len(question.outlines) <= MOST_PAGES and len(set(keys)) == len(keys)
    assert set(VIEWS) - {*QUESTIONS, *ECONOMY.views, "staff"} <= set(keys) <= set(VIEWS)
    for name in question.inputs:
        part, _dot, field = name.rpartition(".")
        assert field in type(getattr(case, part) if part else case).model_fields


@pytest.mark.parametrize("question", QUESTIONS.values(), ids=QUESTIONS)
def test_the_inputs_of_an_example_suggest_its_question(question):
    assert question_of(example_case(question=question.key).changed(question=None)) is question


@pytest.mark.parametrize("key", ["papers", "", 3, ["profile"]])
def test_an_unknown_question_is_refused_with_the_choices(key):
    with pytest.raises(InputError) as raised:
        make_case(question=key)
    (problem,) = raised.value.problems
    assert problem.field == ("question",) and "'stopping_earlier'" in str(problem.text)


def test_the_contracts_of_an_example_are_named_in_the_readers_language():
    case = example_case(wording_in("nl"), "fixed_or_variable")
    assert [item.name for item in case.contracts[:2]] == ["Vast", "Variabel"]
    assert case.contracts[2].payout.fixed_from == "Vast"

"""The first screen's answer, and a report that a client can read."""

import re
from dataclasses import fields, is_dataclass
from itertools import product

import pytest

from engine.advice.utility import Interview
from engine.analysis.comparison import compare
from engine.base.exhibits import Board, Lead
from engine.base.languages import wording_in
from engine.base.text import ENGLISH, Text
from engine.case.examples import example_case
from engine.exhibits.interview import as_asked
from engine.exhibits.over_time import over_time
from engine.exhibits.side_by_side import side_by_side
from engine.questions.registry import QUESTIONS
from engine.report.contents import report
from tests.helpers import BORROWING, TYPES, in_the_file, make_case, words_in

DUTCH = wording_in("nl")
JARGON = ("percentiel", "mediaan", "volatiliteit", "reëel", "nominaal", "zekerheidsequivalent", "risicoaversie")


def texts_in(item):
    if isinstance(item, Text):
        return [DUTCH.say(item)]
    if is_dataclass(item):
        item = [getattr(item, field.name) for field in fields(item) if field.name != "help"]
    return [text for part in item for text in texts_in(part)] if isinstance(item, list | tuple) else []


def euros(cell):
    return round(cell.value / 12)


@pytest.fixture(params=[*QUESTIONS, "all contracts"], scope="module")
def whole_report(request):
    answered = {"risk_aversion": 11, "loss_aversion": 5, "answers": (True,) * 6, "asked_around": 36_000}
    if request.param in QUESTIONS:
        case = example_case(DUTCH, request.param)
        case = case.with_part("assumptions", scenarios=case.assumptions.scenarios.changed(count=500))
    else:
        case = make_case(*({"type": kind, "name": kind} for kind in TYPES), format=2, age=55)
    return report(compare(case.with_part("preferences", **answered)), everything=True)


def test_no_sentence_has_over_twenty_words(whole_report):
    texts = texts_in([whole_report.sections, whole_report.appendix])
    sentences = [sentence for text in texts for sentence in re.split(r"(?<=[.?]) ", text) if sentence.endswith(".")]
    lengths = {sentence: len(sentence.split(" ")) for sentence in sentences}
    assert [sentence for sentence, length in lengths.items() if length > 20] == []
    assert 5 < sum(lengths.values()) / len(lengths) <= 12


def test_the_clients_part_opens_on_the_answer_and_has_no_jargon(whole_report):
    assert isinstance(whole_report.sections[0].exhibits[0], Lead)
    assert [term for term in JARGON if term in " ".join(texts_in(whole_report.sections)).lower()] == []


@pytest.mark.parametrize("question", QUESTIONS)
def test_an_empty_case_asks_for_an_amount_and_shows_none(question):
    first = report(compare(QUESTIONS[question].empty_case(ENGLISH))).sections[0].exhibits[0]
    assert "Enter a salary" in words_in(first)


@pytest.mark.parametrize(("base", "other"), [(0, 1), (1, 0)])
def test_the_sentence_says_what_the_rows_show(base, other):
    case = make_case({"name": "A"}, {"name": "B", "protection_level": 0.75}, format=2, count=2_000, base="AB"[base])
    lead, board = side_by_side(compare(case))[:2]
    own, theirs = ([euros(cell) for cell in board.rows[place].cells[:3]] for place in (other, base))
    bad, expected, _good = differences = [mine - its for mine, its in zip(own, theirs, strict=True)]
    assert [euros(cell) for cell in board.rows[other].below] == differences and not board.rows[base].below
    assert bad * expected < 0 and all(amount % 10 == 0 for amount in own)
    for amount, words in ((bad, "In bad weather you get € {:,} {}."), (expected, "expect € {:,} a month {} than")):
        assert words.format(abs(amount), "more" if amount > 0 else "less") in words_in(lead)


def test_a_total_income_never_stands_beside_a_ratio():
    boards = (side_by_side(compare(make_case(income={"view": view})))[1] for view in ("scheme", "gross", "net"))
    assert ["ratio" in words_in(board.axis) for board in boards] == [True, False, False]


def test_each_contract_gets_a_paragraph_of_its_own():
    contracts = ({}, {"protection_level": 0.6}, {"return_share": BORROWING}, {"payout": {"type": "variable"}})
    paragraphs = [
        words_in(item.text) for item in in_the_file(make_case(*contracts, format=2), "The contracts in plain words")
    ]
    assert len(set(paragraphs)) == 4 and "within reach" in paragraphs[1] and "120%" in paragraphs[2]


def test_only_what_is_ticked_goes_into_the_report():
    def parts(**include):
        written = report(compare(make_case(format=2, report={"include": include})))
        return {item.part for item in (*written.sections, *written.appendix)}

    assert parts(goal=True, stress=True) - parts(goal=False, stress=False) == {"goal", "stress"}


def test_ten_contracts_keep_their_row_and_only_the_selected_one_has_a_band():
    comparison = compare(make_case(*TYPES, {}, {}, age=60))
    (board,) = [item for item in side_by_side(comparison) if isinstance(item, Board)]
    assert [bool(row.about and (row.ridge or not row.cells)) for row in board.rows] == [True] * 10
    assert [line.style for line in over_time(comparison, selected=9)[0].lines if line.band] == [9]


@pytest.mark.parametrize("answers", list(product([False, True], repeat=5)))
def test_the_interviews_amounts_can_be_told_apart(answers):
    asked = [as_asked(question) for question, _answer in Interview(36_000, [*answers, True]).asked()]
    assert len(set(asked)) == 6
    assert all(item.certain - item.low >= 12 * 40 and item.high - item.certain >= 12 * 40 for item in asked)

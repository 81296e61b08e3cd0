"""The client's view and the client's part of the report."""

import re

import numpy as np
import pytest

import engine
from cli.main import main
from engine.analysis.comparison import compare
from engine.base.exhibits import Ranges
from engine.base.text import ENGLISH
from engine.case.examples import example_case
from engine.case.preferences import Advice
from engine.questions.registry import QUESTIONS, question_of
from engine.report.contents import report
from tests.helpers import TYPES, fault, make_case, text_by_page, words_in
from tests.household.clients import couple, single

AMOUNT = re.compile(r"€\s?([\d.,]*\d)")


def example(key):
    case = example_case(ENGLISH, key)
    return case.with_part("assumptions", scenarios=case.assumptions.scenarios.changed(count=400))


def view_of(case):
    return question_of(case).client_view(compare(case))


def amounts_in(view):
    said = [view.verdict, *view.gets, *view.if_bad, *view.gives_up, *view.next_step]
    return [int(digits.replace(",", "")) for digits in AMOUNT.findall(words_in(said))]


@pytest.mark.parametrize("key", QUESTIONS)
def test_every_question_is_answered_in_five_parts_with_few_amounts_in_whole_tens(key):
    view = view_of(example(key))
    assert all((view.gets, view.if_bad, view.gives_up, view.next_step))
    assert 5 <= len(amounts_in(view)) <= 12 and not any(amount % 10 for amount in amounts_in(view))


def test_its_amounts_are_the_ledgers_net_income_whatever_the_advisor_shows():
    case = example("profile")
    view, net = view_of(case), compare(case.with_part("income", view="net"))
    for bar, entry in zip(view.picture.bars, net.entries, strict=True):
        np.testing.assert_allclose(bar.amounts[0], net.headline(entry).percentiles, atol=60)
    first = next(bar for bar in view.picture.bars if bar.name == view.contracts[0].name)
    assert amounts_in(view)[:2] == [first.amounts[0][1] / 12, first.amounts[-1][1] / 12]
    assert f"{min(step[0] for step in first.amounts) / 12:,.0f}" in words_in(view.if_bad[0])


def test_advice_leads_and_says_what_it_gives_up():
    case = example("profile")
    case = case.with_part(
        "preferences", advice=Advice(contract=case.contracts[1].id, reasons="You want to sleep well.")
    )
    view = view_of(case)
    bold, advised = (np.array(bar.amounts) for bar in view.picture.bars[:2])
    assert words_in(view.verdict) == "Your advisor advises Protected lifecycle."
    less = (bold - advised)[:, 1] / 12
    assert f"Lifecycle: up to € {less.max():.0f} a month as expected, at age {71 + less.argmax()}" in words_in(
        view.gives_up
    )
    assert "a pension capital of € 0" in words_in(report(compare(case)).sections)
    assert "You want to sleep well." in words_in(report(compare(case)).sections[0])


def test_a_loss_in_the_new_scheme_leads_to_the_question_of_compensation():
    view = view_of(fault("fund-compensation-falls-short"))
    assert "less in the new scheme" in words_in(view.verdict) and "compensated" in words_in(view.next_step)


def test_a_no_gives_the_date_that_works():
    case = single()
    view, earliest = view_of(case), engine.plan(case)["earliest_stop"]
    years, months = divmod(12 * (int(earliest[:4]) - 1965) + int(earliest[5:7]) - 8, 12)
    assert words_in(view.verdict).startswith("No") and f"Stopping at {years}" in words_in(view.next_step)
    assert not months or f"{months} month" in words_in(view.next_step)


def test_without_a_partners_income_it_gives_no_verdict_and_asks_for_that():
    view = view_of(fault("plan-couple"))
    assert "cannot say" in words_in(view.verdict) and "partner's income" in words_in(
        [view.next_step, view.picture.note]
    )


def crowded():
    """A couple with ten contracts, a lump sum, and advice and notes of the greatest length that the client reads."""
    kinds = [*TYPES, "lifecycle", "lifecycle"]
    contracts = [{"name": f"Contract with a long name {place}", "type": kind} for place, kind in enumerate(kinds)]
    advice = {"contract": contracts[5]["name"], "reasons": "Because of this. " * 200}
    scenarios = {"scenarios": {"count": 100}}
    parts = {"preferences": {"advice": advice}, "report": {"notes": "A note. " * 110}, "assumptions": scenarios}
    return couple(
        contracts=contracts, choices={"lump_sum": 0.1}, participant={"stop_age": 63}, question="profile", **parts
    )


@pytest.mark.parametrize("case", [*(lambda key=key: example(key) for key in QUESTIONS), couple, crowded])
def test_the_clients_part_has_at_most_four_pages_and_a_hundred_amounts(qapp, tmp_path, case):
    engine.save_case(case(), path := tmp_path / "case.json")
    assert main(["report", str(path), "--part", "client", "--language", "nl", "-o", str(tmp_path / "own.pdf")]) == 0
    pages = text_by_page(tmp_path / "own.pdf")
    assert len(pages) <= 4 and 10 < len(AMOUNT.findall(" ".join(pages))) <= 100
    assert all(heading in pages[0] for heading in ("U krijgt", "Als het tegenzit", "U levert in", "Volgende stap"))


def test_the_file_can_be_saved_alone_and_lists_no_untouched_default(qapp, tmp_path):
    case = make_case(format=3, rules={"tax": {"zvw_rate": 0.06}})
    engine.save_case(case, path := tmp_path / "case.json")
    assert main(["report", str(path), "--part", "file", "-o", str(tmp_path / "file.pdf")]) == 0
    assert text_by_page(tmp_path / "file.pdf")[0].startswith("The advisor's file")
    inputs = words_in(report(compare(case)).appendix[-1])
    assert all(label in inputs for label in ("Date of birth", "Premium", "Costs on equity", "Zvw contribution"))
    assert not any(label in inputs for label in ("End of bracket 1", "High-low", "Years not insured"))


def test_setbacks_lower_the_bars_and_a_later_start_raises_them():
    pictures = {str(item.title): item.exhibits[0] for item in report(compare(single())).sections}
    assert isinstance(pictures["If things go wrong"], Ranges)
    now, *setbacks = (bar.amounts[0][1] for bar in pictures["If things go wrong"].bars)
    by_choice = {str(bar.name): bar.amounts[0][1] for bar in pictures["If you choose otherwise"].bars}
    assert max(setbacks) <= now == by_choice["As it stands"] and min(setbacks) < now < by_choice["Start at 66 instead"]


@pytest.mark.parametrize(("needs", "is_said"), [(6_000, False), (200_000, True)])
def test_it_says_when_bad_weather_does_not_cover_the_needs(needs, is_said):
    view = view_of(example("profile").with_part("income", needs=needs))
    assert ("less than you need" in words_in(view.if_bad)) is is_said


def test_it_says_when_the_fall_is_more_than_can_be_borne():
    view = view_of(example("profile").with_part("preferences", bearable_loss=0.01))
    assert "more than you can bear" in words_in(view.if_bad)


def test_what_is_given_up_is_the_largest_difference_at_any_age():
    view = view_of(example("profile"))
    bold, safe = (np.array(bar.amounts) / 12 for bar in view.picture.bars[:2])
    assert f"{(safe - bold)[:, 0].max():,.0f} a month if it goes badly" in words_in(view.gives_up)

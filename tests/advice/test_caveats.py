"""What a page must say beside its figures, so that they are not misread."""

import numpy as np
import pytest

from engine.analysis.comparison import compare
from engine.base.exhibits import Passage, Table
from engine.base.text import Text
from engine.case.numbers import number_called
from engine.exhibits import what_if
from engine.exhibits.costs import costs_page
from engine.exhibits.details import in_plain_words
from engine.exhibits.headline import Rounding, more_or_less
from engine.exhibits.papers.catalogue import paper_case, paper_page
from engine.exhibits.side_by_side import side_by_side
from engine.exhibits.sweep import vary
from tests.helpers import BORROWING, make_case, taken_over, words_in

VARIABLE = {"payout": {"type": "variable"}}


def test_twenty_years_later_has_bad_weather_too():
    comparison = compare(make_case({}, VARIABLE, age=55))
    rounding = Rounding.of(*map(comparison.headline, comparison.entries))
    fixed, variable = (entry.outcome.by_age[20] for entry in comparison.entries)
    bad = words_in(more_or_less(rounding(variable.p5) - rounding(fixed.p5)))
    expected = words_in(more_or_less(rounding(variable.p50) - rounding(fixed.p50)))
    lead, board = side_by_side(comparison)[:2]
    assert f"Twenty years later you can expect {expected}, and in bad weather {bad}." in words_in(lead)
    assert "in the first month only" in words_in(board.note)


@pytest.mark.parametrize(
    ("other", "differs"),
    [
        ({"return_share": BORROWING}, True),
        ({"protection_level": 0.6}, False),
        ({"return_share": [[35, 0.8], [68, 0.35], [80, 0.0]]}, False),  # a fixed pension has been bought by then
        (VARIABLE, False),
        ("ftk", False),
    ],
)
def test_the_lead_says_when_the_glide_paths_differ(other, differs):
    assert ("invest differently" in words_in(side_by_side(compare(make_case({}, other)))[0])) == differs


def test_a_protected_contract_is_described_with_the_chance_of_ending_below_its_level():
    comparison = compare(make_case({}, {"protection_level": 0.6}))
    free, protected = map(words_in, in_plain_words(comparison.case, comparison.entries))
    outcome = comparison.entries[1].outcome
    below = np.mean(outcome.first_lifelong < 0.6 * outcome.basis.real_mean_base)
    assert below > 0 and f"below the protection level is {below:.1%}." in protected
    assert "chance" not in free


@pytest.mark.parametrize("page", [what_if.choices, what_if.stress, costs_page])
def test_a_page_of_expected_amounts_warns_that_protection_hides_a_change(page):
    free, protected = {"name": "Free"}, {"name": "Safe", "protection_level": 0.6}
    assert ". Safe: with a protection level" in words_in(page(compare(make_case(free, protected, age=50)))[0].note)
    assert "protection level" not in words_in(page(compare(make_case(free, age=50)))[0].note)


def sentences_along(key, values, **options):
    comparison = compare(make_case(format=3, **options))
    page = vary(comparison, 0, number_called(comparison.case, 0, key), values, "euros")
    return [words_in(item) for item in page if isinstance(item, Text)]


def test_vary_gives_a_new_warning_once_with_the_values_that_have_it():
    (said,) = sentences_along("scheme.premium_rate", [0.2, 0.3, 0.35, 0.4])
    assert said.startswith("At 35%: Tax law allows a premium of at most 30%")
    assert said.endswith("also holds at 40%.")
    (said,) = sentences_along("participant.retirement_age", [63, 67], age=64)
    assert "At 63" in said and "has passed" in said


def test_vary_does_not_repeat_the_warnings_of_the_case():
    assert sentences_along("participant.retirement_age", [66, 68], scheme={"premium_rate": 0.35}) == []


def test_a_changed_paper_has_no_explanations():
    def explanations(case):
        _title, *page = paper_page(compare(case))
        return [item for item in page if isinstance(item, Passage) or (isinstance(item, Table) and item.note)]

    case = paper_case("van_ewijk")
    assert {type(item) for item in explanations(case)} == {Passage, Table}
    assert explanations(taken_over(case, {("scheme", "premium_rate"): 0.11})) == []

"""The study and the letters say what holds for the proposal, and nothing that a reader would take wrongly."""

import re
from dataclasses import replace

import pytest

from engine.advice.old_against_new import move_of, pair_of
from engine.analysis.comparison import compare
from engine.exhibits.transition import amounts_table
from engine.staff.documents import costs
from engine.staff.documents.compensation import about_compensation
from engine.staff.documents.effects import at_least_a_pool
from engine.staff.documents.letters import letters, with_rounded_differences
from engine.staff.documents.paper import assumptions_table, paper
from engine.staff.each_person import row_notes
from tests.helpers import words_in
from tests.staff.firms import NEW, listed, study_of

COMPENSATION = (*NEW, "compensation")
TABLE = {"by_age": [[30, 0.02], [50, 0.06]]}
THOUSANDS = costs.Shown(1_000)
OLD_FRANCHISE = ("contracts", 0, "scheme", "franchise")


def letter_to(tmp_path, row, changes=(), headings="name,birth_date,salary,capital"):
    (letter,), _tally = letters(study_of(changes, file=listed(tmp_path, row, headings=headings)))
    return words_in(letter)


def test_the_study_opens_with_the_price_and_the_losers_of_the_proposal():
    study = study_of({COMPENSATION: {"by_age": [[18, 0.2]], "in_salary": True}})
    lead, losers, *_rest = map(words_in, ([item] for item in paper(study)[0].exhibits))
    price, today = (THOUSANDS(study.costs[route].present_value) for route in ("salary", "old"))
    assert f"in salary. It costs the employer € {price:,.0f}, against € {today:,.0f}" in lead
    assert "These are present values" in lead
    assert losers.startswith("With the proposal, more than 35 of the 40 employees can expect a lower pension")
    assert "adds nothing to the pension" in losers and "nobody" not in losers


def test_with_a_budget_the_ladder_is_named_and_so_is_the_budget():
    study = study_of(compensation_budget=150_000, turnover=0.08, replace=True)
    words = words_in(paper(study)[0].exhibits[:5])
    assert f"Keeping the ladder costs € {THOUSANDS(study.costs['kept_ladder'].present_value):,.0f}" in words
    assert "Ladder kept for present staff: a lower expected pension for nobody" in words
    assert "budget for compensation is € 150,000: a present value" in words and "newcomers do not get it" in words
    salary = THOUSANDS(study.costs["salary"].present_value) - THOUSANDS(study.costs["flat"].present_value)
    assert f"€ {salary:,.0f} as salary" in words


@pytest.mark.parametrize(
    ("old", "new", "verdicts"),
    [
        (20_000, 20_000, ["yes"] * 4),
        (20_000, 15_000, ["check first"] * 4),
        (15_000, 20_000, ["yes", "yes", "yes", "check first"]),
    ],
)
def test_a_franchise_below_the_minimum_is_never_a_plain_yes(old, new, verdicts):
    study = study_of({OLD_FRANCHISE: old, (*NEW, "franchise"): new})
    assert [str(row.cells[-1]) for row in costs.routes_table(study, THOUSANDS).rows[1:]] == verdicts
    assert ("The franchise is € 15,000" in words_in(costs.to_be_checked(study))) == (old != new)


def test_the_reason_to_check_is_part_of_the_conclusion():
    assert "tax law asks for at least € 19,826" in words_in(paper(study_of())[0].exhibits)


@pytest.mark.parametrize(("born", "come_later"), [(1990, True), (1966, False)])
def test_dear_years_are_announced_only_if_they_come(tmp_path, born, come_later):
    study = study_of(file=listed(tmp_path, f"A,{born}-03-04,60000,0"))
    assert ("dear years come later" in str(costs.routes_table(study, THOUSANDS).note)) == come_later


def test_no_dear_years_are_announced_for_a_ladder_that_leavers_make_cheaper():
    study = study_of(turnover=0.08, replace=True)
    kept = study.costs["kept_ladder"].by_year
    assert kept[2045] < kept[2030] and "dear years" not in str(costs.routes_table(study, THOUSANDS).note)


@pytest.mark.parametrize(
    ("count", "total", "words"),
    [(25, 26, "more than 21"), (22, 26, "more than 21"), (4, 26, "fewer than 5"), (5, 6, "some"), (1, 6, "some")],
)
def test_a_count_never_singles_out_those_in_it_or_outside_it(count, total, words):
    assert str(at_least_a_pool(count, total)) == words


def test_a_count_with_a_pool_on_both_sides_is_exact():
    assert [at_least_a_pool(count, 26).value for count in (0, 5, 21, 26)] == [0, 5, 21, 26]


def test_an_adopted_table_still_says_what_it_makes_equal():
    adopted = study_of({COMPENSATION: {"by_age": [list(step) for step in study_of().table]}})
    words = str(about_compensation(adopted))
    assert "premiums that are worth as much" in words and "about 100%" in words


def test_the_assumptions_give_the_interest_of_the_present_values():
    assert "3.45% for 10 years and 3.21% for 30, with 2.0% inflation" in words_in([assumptions_table(study_of())])


def test_a_letter_is_a_proposal_for_someone_who_stays_and_names_the_partner(tmp_path):
    words = letter_to(tmp_path, "A,1975-03-04,79172,90000")
    parts = ("proposes to change", "needs the consent", "stay with your employer until you retire", "for your partner")
    assert all(part in words for part in parts) and "has not been worked out here" in words


def test_the_pension_base_of_a_part_timer_above_the_cap_follows_from_the_letter(tmp_path):
    words = letter_to(tmp_path, "A,1975-03-04,150000,50%", headings="name,birth_date,salary,part_time")
    assert f"Your pension base a year | € {(137_800 - 19_172) / 2:,.0f}" in words
    assert "up to the cap, less the franchise, times the working time" in words


@pytest.mark.parametrize("in_salary", [False, True])
@pytest.mark.parametrize(("born", "end"), [(1961, "when you retire in 2028"), (1975, "after 31-12-2036")])
def test_a_letter_gives_the_end_of_the_readers_own_compensation(tmp_path, in_salary, born, end):
    words = letter_to(tmp_path, f"A,{born}-03-04,79172,90000", {COMPENSATION: TABLE | {"in_salary": in_salary}})
    assert re.findall("compensation stops ([^,]+)", words) == [end]


def test_a_letter_rounds_the_difference_itself_and_still_adds_up(tmp_path):
    comparison = compare(study_of(file=listed(tmp_path, "A,1975-03-04,79172,90000")).case_at(0))
    move = move_of(comparison.case, *pair_of(comparison))
    old, new = (
        replace(side, lifetime=replace(side.lifetime, p50=12 * amount, p50_error=1_000))
        for side, amount in ((move.old, 604), (move.new, 646))
    )
    table = amounts_table(with_rounded_differences(replace(move, old=old, new=new)), "", "", ["lifetime"])
    assert [cell.value / 12 for cell in table.rows[2].cells] == pytest.approx([600, 640, 40])


def test_a_row_is_refused_under_the_lists_own_heading(tmp_path):
    rows = ("A,1980-05-05,50000,", "B,soon,50000,0", "C,2015-06-01,20000,0")
    study = study_of(file=listed(tmp_path, *rows, headings="Naam,Geboortedatum,Salaris,Kapitaal"))
    assert [str(text)[:20] for text in study.list.refusals] == ["Row 3: Geboortedatum", "Row 4: Geboortedatum"]
    assert "Kapitaal" in words_in(row_notes(study.list.present.people[0]))

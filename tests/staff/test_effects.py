"""What the study says of a person is what their own case says, and none of it comes from the case's client."""

import shutil
from dataclasses import replace

import pytest

import engine
from engine.base.memo import Memo
from engine.files.people.columns import PEOPLE
from engine.files.people.people_file import PeopleFile
from engine.files.tables.sheets import sheets_in
from engine.staff import effects
from engine.staff.documents.effects import pools
from engine.staff.documents.page import overview
from engine.staff.moves import moves_of, staff_as_json
from engine.staff.study import Study
from engine.staff.workforce import staff_with
from tests.helpers import taken_over, words_in
from tests.staff.firms import FORTY, NAMES, NEW, forty, listed, study_of

TABLE = {(*NEW, "compensation"): {"by_age": [[30, 0.02], [50, 0.06]]}}
PEOPLE_ROWS = ("A,1975-03-04,60000,90000,3000", "B,1991-01-02,41000,0,0", "C,1955-02-01,0,50000,8000")
HEADINGS = "name,birth_date,salary,capital,accrued_pension"
FUND = {"name": NAMES[0], "type": "ftk", "funding_ratio": 1.2}
SOLIDARY = {"name": NAMES[1], "type": "solidarity", "conversion": {}, "scheme": {"premium_rate": 0.2}}


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {("contracts", 1, "payout"): {"type": "variable", "smoothing_years": 5, "fixed_share": 0.3}},
        {("contracts", 1, "protection_level"): 0.5},
        {("contracts", 1, "conversion"): {"funding_ratio": 1.1}, (*NEW, "franchise"): 22_000},
        {("contracts", 0): FUND, ("contracts", 1): SOLIDARY},
        {("assumptions", "timing"): "years"},
    ],
)
def test_each_member_has_the_figures_of_their_own_case(changes, tmp_path):
    case = forty(changes | TABLE, file=listed(tmp_path, *PEOPLE_ROWS, headings=HEADINGS))
    with Memo().active():
        members = Study(case).members
    for member, row in zip(members, PEOPLE_ROWS, strict=True):
        _name, born, *amounts = row.split(",")
        person = {"birth_date": born, **dict(zip(HEADINGS.split(",")[2:], map(float, amounts), strict=True))}
        alone = engine.transition(taken_over(case, {("participant",): person}), *NAMES)
        for route, key in (("old", "old"), ("compensated", "new")):
            side, pension = member.side(route), alone[key]["lifetime_real_pension"]
            assert side.pension.percentiles == pytest.approx([pension[at] for at in ("p5", "p50", "p95")], rel=1e-5)
            assert side.premium_value == pytest.approx(alone[key]["premium_value"])
            if member.worths:
                worth = member.worth(route)
                assert (worth.pension_value, worth.net_value) == pytest.approx(
                    (alone[key]["pension_value"], alone[key]["net_value"])
                )


def test_a_change_of_premium_projects_nobody_again_and_any_other_edit_is_followed(monkeypatch):
    edits = [
        {(*NEW, "premium_rate"): 0.2},
        {(*NEW, "franchise"): 25_000},
        {(*NEW, "compensation"): {"by_age": [[18, 0.03]], "until": "2030-12-31"}},
        {("contracts", 0, "scheme", "premium_ladder"): [[18, 0.1], [50, 0.2]]},
        {("contracts", 1, "return_share"): [[40, 0.2]]},
        {("assumptions", "premium_cost"): 0.05},
        {("staff", "retirement_age"): 65},
        {("staff", "partner_share"): 0.7},
        {("valuation_date",): "2027-07-01"},
    ]
    cases = [forty(edit) for edit in edits]
    fresh = [Study(case).members[0].effect for case in cases]
    runs, projected = [], effects.projected
    monkeypatch.setattr(effects, "projected", lambda *arguments: runs.append(1) or projected(*arguments))
    with Memo().active():
        for place, (case, expected) in enumerate(zip(cases, fresh, strict=True)):
            assert Study(forty()).members
            runs.clear()
            assert Study(case).members[0].effect == expected
            assert bool(runs) == bool(place)


def test_nothing_of_the_cases_own_client_goes_to_the_staff(tmp_path):
    file = listed(tmp_path, "A,1975-03-04,60000", "B,1966-01-02,41000", headings="name,birth_date,salary")
    own = {"retirement_age": 63, "part_time": 0.5, "stop_age": 61, "work": [[58, 0.4]], "career_growth": 0.03}
    client = {
        ("participant",): {"birth_date": "1970-01-01", "salary": 9e4, "capital": 3e5, "accrued_pension": 9e3} | own,
        ("choices",): {"extra_premium": 0.05, "partner_share": 0.7, "part_time_pension": {"age": 62}, "bridge": True},
        ("income",): {"aow_age": 66, "savings": 50_000, "needs": 30_000},
        ("partner",): {"birth_date": "1972-01-01", "salary": 30_000},
        (*NEW, "compensation"): {"rate": 0.0537, "lump_sum": 27_565},
    }
    plain, personal = (Study(forty(changes, file=file)) for changes in ({}, client))
    first, second = (staff_as_json(study, moves_of(study)) for study in (plain, personal))
    for data in (first, second):
        for person in data["participants"]:
            del person["notes"]
    assert first == second
    assert [member.effect for member in plain.members] == [member.effect for member in personal.members]
    assert "nobody on the list gets it" in words_in(personal.warnings) and "Retirement age" in words_in(
        personal.warnings
    )


def test_someone_whom_a_contract_refuses_is_named(tmp_path):
    quote = {"type": "variable", "quote": {"capital": 100_000, "pension": 90_000}}
    study = study_of({("contracts", 1, "payout"): quote}, file=listed(tmp_path, "A,1975-03-04,60000,0"))
    assert not study.members and "Row 2: No yearly decline" in words_in(overview(study))


def test_the_list_is_read_again_when_its_file_changes(tmp_path):
    with Memo().active():
        before = study_of(file=listed(tmp_path, "A,1975-03-04,29172,0")).costs["flat"].first_year
        after = study_of(file=listed(tmp_path, "A,1975-03-04,119172,0")).costs["flat"].first_year
    assert (before, after) == pytest.approx((1_200, 12_000))


def test_a_case_keeps_its_list_beside_it_and_reads_it_as_it_was_chosen(tmp_path):
    (tmp_path / "first").mkdir()
    path = listed(tmp_path / "first", "A,1975-03-04,5000", headings="name,birth_date,bedrag")
    (layout,) = PEOPLE.layouts(sheets_in(path))
    units = ("month", "full_time", "as_it_is", "euros")
    layout = layout.with_column(replace(layout.columns[2], role="salary", units=units, is_chosen=True))
    case = forty()
    staff = staff_with(PeopleFile(path, case.valuation_date, [layout]), case.staff.changed(turnover=0.1))
    engine.save_case(case.changed(staff=staff), tmp_path / "first" / "case.json")
    shutil.move(tmp_path / "first", tmp_path / "moved")
    study = Study(engine.load_case(tmp_path / "moved" / "case.json"))
    assert (study.list.present.salaries.tolist(), study.staff.turnover) == ([60_000], 0.1)
    assert staff_with(PeopleFile(FORTY, case.valuation_date), staff).sheets == ()


@pytest.mark.parametrize("heading", ["Pers.nr", "Personeelsnummer", "Employee ID", "medewerker nr.", "staff_number"])
def test_a_staff_number_is_passed_on_as_it_stands(heading, tmp_path):
    file = listed(tmp_path, "00412,A,1975-03-04,60000", headings=f"{heading},name,birth_date,salary")
    assert [(person.number, person.name) for person in study_of(file=file).list.present.people] == [("00412", "A")]


@pytest.mark.parametrize(
    ("ages", "sizes"),
    [
        ([25] * 4, []),
        ([25] * 4 + [61], [5]),
        ([25] * 5 + [35] * 2 + [45] * 3 + [66], [5, 6]),
        ([39] * 5 + [40] * 5, [5, 5]),
    ],
)
def test_no_pool_has_fewer_than_five(ages, sizes):
    member = study_of().members[0]
    assert [len(group) for _age, group in pools([replace(member, age=age) for age in ages])] == sizes

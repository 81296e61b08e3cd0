"""Entering a household: the partner, other incomes, work, needs and the home."""

from datetime import date

import pytest
from PySide6.QtWidgets import QCheckBox, QPushButton, QWidget

from engine.case.storage import case_from_dict, case_to_dict
from gui.editors.sections import FLAG, InputSection
from tests.files import samples
from tests.helpers import write_case

PARTNER = {"birth_date": "1967-11-30", "salary": 30_000}


@pytest.fixture
def opened(start, tmp_path):
    """Opens someone of 60, born on 15 June 1966, who asks about stopping earlier."""

    def opened(*contracts, **options):
        options = {"format": 3, "age": 60, "question": "stopping_earlier"} | options
        return start(write_case(tmp_path / "household.json", *contracts, **options)).settled()

    return opened


def shown(app, start=""):
    return {item.objectName() for item in app.visible(QWidget) if item.objectName().startswith(start)}


def typing_in(app, name):
    field = app.field(name)
    app.qtbot.waitUntil(lambda: app.window.focusWidget() is field.control)
    return field


def test_a_plain_case_shows_and_builds_none_of_the_household(app):
    built = {item.objectName() for item in app.controller.editors.findChildren(QWidget)}
    assert "participant.salary" in built
    assert not [name for name in built if name.startswith(("partner", "income.", "choices.", "participant.stop"))]


def test_another_case_opens_with_its_sections_folded(app):
    app.unfold("Needs and savings").field("income.invested")
    app.document.open(app.document.case)
    assert not shown(app.settled(), "income.")


def test_the_question_opens_the_way_to_partner_stop_and_rent(opened):
    app = opened()
    assert {"participant.stop_age", "income.rent", "income.allowances"} <= shown(app)
    app.field("income.partnered").box.click()
    app.click("Enter the partner's income")
    assert typing_in(app, "partner.birth_date").error.text() == "⚠ This is required. Fill it in."
    app.type("partner.birth_date", "30-11-1967")
    assert app.settled().document.case.partner.birth_date == date(1967, 11, 30)


def test_the_partners_date_of_birth_is_typed_once_and_passes_on(opened):
    born = {"partner_birth_date": "1968-01-01"}
    quoted = {
        "payout": {
            "type": "fixed",
            "quote": {"capital": 200_000, "pension": 12_000, "basis": {"retirement_age": 67, "choices": born}},
        }
    }
    app = opened(quoted, choices=born, alternatives=[{"name": "Early", "choices": born}]).enter_partner(salary="30000")
    assert app.document.case.partner.birth_date == date(1968, 1, 1)
    assert app.document.get(("income", "partnered")) and "choices.partner_birth_date" not in shown(app)
    app.type("partner.birth_date", "2-2-1969")
    case = app.document.case
    held = (case.alternatives[0].choices, case.contracts[0].payout.quote.basis.choices)
    assert {item.partner_birth_date for item in held} == {date(1969, 2, 2)}
    assert app.document.get(("choices", "partner_birth_date")) == "1969-02-02"


def test_unticking_removes_the_partner_in_one_step(opened):
    app = opened(partner=PARTNER, choices={"partner_share": 0.7}).unfold("Partner")
    before = app.document.case
    app.field("income.partnered").box.click()
    case = app.settled().document.case
    assert (case.partner, case.income.partnered, case.choices.partner_birth_date) == (None, False, None)
    app.document.history.undo()
    assert app.settled().document.case == before
    app.field("remove partner").click()
    case = app.settled().document.case
    assert (case.partner, case.income.partnered, case.choices.partner_birth_date) == (None, True, date(1967, 11, 30))


def test_a_partners_own_glide_path_stays_on_offer(opened):
    app = opened(partner=PARTNER | {"capital": 50_000, "return_share": [[40, 0.7]]})
    choice = app.unfold("Partner").unfold("More about the partner").field("partner.return_share").choice
    assert choice.currentText() == "Your own"
    assert app.choose(choice, "defensive").document.case.partner.return_share == ((35, 0.6), (68, 0.2))
    assert app.choose(choice, "own").document.case.partner.return_share == ((40, 0.7),)


def test_an_income_has_only_the_fields_of_its_kind(opened):
    app = opened().add_income("lijfrente", amount="", capital="60000")
    item = "income.other_pensions[0]"
    assert not app.document.problems
    assert f"{item}.capital" in shown(app) and f"{item}.amount" not in shown(app)
    app.choose(app.field(f"{item}.kind").choice, "salary")
    assert "Only a lijfrente" in app.field(f"{item}.capital").error.text()
    app.type(f"{item}.capital", "")
    app.type(f"{item}.amount", "9000")
    names = {name.rpartition(".")[2] for name in shown(app.settled().unfold("More about this pension"), item)}
    assert names == {"kind", "name", "amount", "start_age", "end_age", "indexed"}


@pytest.mark.parametrize(("stop_age", "months"), [(62, 36), (66, 15), (None, 36)])
def test_an_rvu_is_proposed_for_the_last_months_before_aow(opened, stop_age, months):
    app = opened(participant={"stop_age": stop_age}, income={"aow_age": 67.25}).add_income("rvu")
    (rvu,) = app.document.case.income.other_pensions
    assert (rvu.start_age, rvu.end_age) == (67.25 - months / 12, 67.25)


def test_the_partners_incomes_get_ids_and_go_by_the_partners_age(opened):
    app = opened(partner=PARTNER | {"aow_age": 68}).add_income("rvu", "partner", amount="20000")
    app.add_income("pension", "partner", amount="5000", start_age="02-2035")
    rvu, pension = app.document.case.partner.other_pensions
    assert (rvu.start_age, rvu.end_age, pension.start_age) == (65, 68, 67.25)
    assert len({"", rvu.id, pension.id}) == 3


def test_an_age_is_typed_as_a_date_and_a_date_as_an_age(opened):
    app = opened()
    field = app.type("participant.stop_age", "1-7-2029")
    assert (app.document.case.stop_age, field.edit.text(), field.aside.text()) == (63 + 1 / 12, "63 y 1 m", "07-2029")
    app.type("participant.birth_date", "15-8-1966")
    assert (app.document.case.stop_age, field.aside.text()) == (63 + 1 / 12, "09-2029")
    assert "07-2029" in app.type("participant.stop_age", "13-2029").error.text()
    assert (field.edit.text(), app.document.case.stop_age) == ("13-2029", 63 + 1 / 12)
    app.type("participant.stop_age", "64")
    app.unfold("Needs and savings").click("Add a change in needs")
    field = app.type("income.extra_needs[0].start", "80")
    assert (field.edit.text(), field.aside.text()) == ("15-08-2046", "age 80")


def test_changes_in_working_time_are_added_mended_and_removed(opened):
    app = opened().unfold("Working less or stopping").click("Add a change in working").click("Add a change in working")
    app.type("participant.work[1][0]", "09-2030")
    app.type("participant.work[1][1]", "")
    assert "Number 2 is not complete" in app.field("participant.work").error.text()
    app.type("participant.work[1][1]", "40")
    assert app.document.case.participant.work == ((61, 0.6), (64.25, 0.4))
    assert app.click("Remove").document.case.participant.work == ((64.25, 0.4),)
    assert app.click("Remove").document.case.participant.work is None


def test_a_part_time_pension_starts_at_a_possible_age(opened):
    app = opened(participant={"retirement_age": 62}).unfold("Working less or stopping")
    app.field("choices.part_time_pension").box.click()
    assert app.settled().document.case.choices.part_time_pension.age == 61


def test_the_end_of_a_mortgage_offers_one_step_in_the_needs(opened):
    app = opened(income={"needs": 40_000}).unfold("Home and allowances")
    app.field("income.home").box.click()
    app.type("income.home.until", "1-1-2031")
    assert not app.document.case.income.extra_needs and "income.rent" not in shown(app)
    typing_in(app.click("Lower the needs"), "income.extra_needs[0].amount")
    app.type("income.extra_needs[0].amount", "-850")
    assert not [item for item in app.visible(QPushButton) if item.text().startswith("Lower the needs")]
    app.type("income.home.until", "2-2033")
    (step,) = app.click("Lower the needs").document.case.income.extra_needs
    assert (step.name, step.amount, step.start) == ("Mortgage", -10_200, date(2033, 2, 1))


def test_an_error_in_a_folded_section_is_flagged_and_named(opened):
    app = opened()
    app.document.apply({("income", "invested_in_equity"): 3})
    flagged = [item.title for item in app.visible(InputSection) if item.heading.text().endswith(FLAG)]
    assert "Needs and savings" in flagged and "Partner" not in flagged
    assert "Needs and savings, Of which in shares" in app.controller.results.banner.message.text()
    assert "0% to 100%" in app.unfold("Needs and savings").field("income.invested_in_equity").error.text()


def test_each_person_brings_an_overview_and_keeps_their_lijfrente(opened, answers, tmp_path):
    (tmp_path / "overview.xml").write_text(samples.OVERVIEW_XML)
    others = {"other_pensions": [{"name": "Old", "amount": 1}, {"name": "Bank", "kind": "lijfrente", "capital": 9_000}]}
    app = opened(partner=PARTNER | others, income=others).unfold("Partner")
    before = app.document.case.income
    answers.append(tmp_path / "overview.xml")
    app.field("overview of partner").click()
    assert app.settled().field("whose overview").key == "partner" and "accrued from" not in shown(app)
    next(box for box in app.visible(QCheckBox) if box.text() == "Late").click()
    case = app.click("Use this").document.case
    assert [item.name for item in case.partner.other_pensions] == ["Late", "Bank"]
    assert (case.partner.aow_partnered, case.income) == (13_000, before)
    assert app.drop(tmp_path / "overview.xml").field("whose overview").key == "income"
    next(box for box in app.visible(QCheckBox) if box.text() == "Late").click()
    case = app.click("Use this").document.case
    assert [item.name for item in case.income.other_pensions] == ["Late", "Bank"]
    assert case_from_dict(case_to_dict(case)).partner.salary == 30_000

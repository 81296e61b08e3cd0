"""Old cases, ages in months and inputs that follow each other."""

from datetime import date

from PySide6.QtCore import Qt

import engine
from engine.case.formats import FORMAT
from gui.editors.typed_fields import NumberField
from tests.helpers import FAULTS, write_case


def test_an_old_case_is_updated_in_one_undoable_step(app, case_file):
    bar, before = app.controller.results.update_bar, app.amounts
    assert bar.isVisible() and "whole years" in bar.message.text() and not app.document.is_modified
    app.click("Update the case")
    assert app.document.case == engine.updated_case(engine.load_case(case_file))
    assert not bar.isVisible() and app.amounts != before
    app.document.history.undo()
    assert app.settled().amounts == before and bar.isVisible() and not app.document.is_modified


def test_the_example_is_up_to_date_and_valued_today(start):
    app = start(None).settled()
    assert (app.document.case.format, app.document.case.valuation_date) == (FORMAT, date.today())
    assert not app.controller.results.update_bar.isVisible()


def test_an_age_takes_months_and_a_wrong_one_loses_nothing(start, tmp_path):
    app = start(write_case(tmp_path / "case.json", format=2)).settled()
    app.type("participant.retirement_age", "67 y 3 m")
    assert app.document.case.retirement_age == 67.25
    field = app.type("participant.retirement_age", "67 y 14 m")
    (problem,) = app.document.problems
    assert problem.field == ("participant", "retirement_age") and "0 to 11 months" in str(problem.text)
    assert "68 years and 2 months" in str(field.own_problem())
    assert (field.edit.text(), app.document.case.retirement_age) == ("67 y 14 m", 67.25)
    app.type("participant.retirement_age", "")
    assert app.document.case.retirement_age == 70


def test_one_partner_setting_serves_the_pension_and_the_aow(app):
    document = app.document
    document.set(("choices", "partner_share"), 0.7)
    assert document.case.income.partnered
    document.set(("income", "partnered"), False)
    assert document.case.choices.partner_share == 0
    document.history.undo()
    assert (document.case.choices.partner_share, document.case.income.partnered) == (0.7, True)


def test_the_rules_follow_the_valuation_date_unless_they_are_the_advisors_own(start, tmp_path):
    document = start(write_case(tmp_path / "case.json", format=2)).settled().document
    document.set(("valuation_date",), "2026-12-31")
    assert not document.case.rules.provisional
    document.set(("rules", "tax", "zvw_rate"), 0.05)
    document.set(("valuation_date",), "2027-02-01")
    assert document.case.rules.tax.zvw_rate == 0.05


def test_typing_goes_on_when_the_form_is_rebuilt(start, qtbot):
    name = "participant.retirement_age"
    app = start(FAULTS / "typing-loses-focus.json").settled()
    (edit := app.field(name).edit).setFocus()
    edit.selectAll()
    qtbot.keyClicks(edit, "64")
    qtbot.waitUntil(lambda: app.controller.results.tabs.key == "stopping_earlier")
    qtbot.keyClicks(app.settled().window.focusWidget(), ",5")
    qtbot.waitUntil(lambda: app.document.case.retirement_age == 64.5)
    assert app.field(name).edit.text() == "64,5" and app.field("income.needs")


def test_a_form_waits_for_typing_in_a_field_that_it_would_fold_away(start, qtbot, tmp_path):
    app = start(write_case(tmp_path / "case.json", format=3, age=45, participant={"retirement_age": 65})).settled()
    app.document.apply({("participant", "birth_date"): "1965-06-15", ("income", "aow_age"): 65})
    edit = app.unfold("AOW and other income").field("income.aow_age").edit
    edit.setFocus()
    edit.selectAll()
    qtbot.keyClicks(edit, "67")
    qtbot.waitUntil(lambda: app.controller.results.tabs.key == "stopping_earlier")
    assert app.settled().window.focusWidget() is edit
    qtbot.keyClicks(edit, ".5")
    qtbot.keyClick(edit, Qt.Key.Key_Return)
    assert app.settled().document.case.income.aow_age == 67.5 and app.field("choices.bridge")


def test_market_inflation_can_be_an_own_rate(app):
    app.go_to("Assumptions").choose(app.field("assumptions.market_inflation").choice, "rate")
    (rate,) = app.visible(NumberField, "assumptions.market_inflation")
    rate.put(0.025)
    assert app.document.case.assumptions.market_inflation == 0.025

"""Old cases, ages in months and inputs that follow each other."""

from datetime import date

import engine
from tests.helpers import write_case


def test_an_old_case_is_updated_in_one_undoable_step(app, case_file):
    bar, before = app.desk.results.update_bar, app.amounts
    assert bar.isVisible() and "whole years" in bar.message.text() and not app.document.is_modified
    app.click("Update the case")
    assert app.document.case == engine.updated_case(engine.load_case(case_file))
    assert not bar.isVisible() and app.amounts != before
    app.document.history.undo()
    assert app.settled().amounts == before and bar.isVisible() and not app.document.is_modified


def test_the_example_is_up_to_date_and_valued_today(start):
    app = start(None).settled()
    assert (app.document.case.format, app.document.case.valuation_date) == (2, date.today())
    assert not app.desk.results.update_bar.isVisible()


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

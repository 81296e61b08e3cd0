"""A couple and a tenant, each from an empty case to the PDF."""

import pytest

from engine.base.text import _
from gui.shell.language import say
from tests.helpers import text_by_page


def empty_case(app, count):
    app.choose(app.controller.results.top.question, "stopping_earlier").menu(say(_("New")))
    app.document.apply({("assumptions", "scenarios", "count"): count, ("valuation_date",): "2026-12-24"})
    return app.settled()


def enter_the_couple(app):
    person = {"birth_date": "15-6-1965", "retirement_age": "15-9-2029", "salary": "64000", "capital": "360000"}
    app.type_all("participant", person).type_all("scheme", {"premium_rate": "25"})
    app.type_all("income", {"needs": "4800", "savings": "25000"}).field("income.partnered").box.click()
    theirs = {"birth_date": "20-9-1967", "salary": "28000", "retirement_age": "65", "capital": "110000"}
    app.settled().enter_partner(**theirs, premium_rate="25")
    app.type_all("choices", {"partner_share": "70"}).add_income("rvu", amount="28284")
    app.add_income("lijfrente", capital="60000", start_age="67 y 3 m", end_age="87 y 3 m")
    app.unfold(say(_("Home and allowances"))).field("income.home").box.click()
    app.settled().type_all("income.home", {"value": "420000", "interest": "4800", "until": "1-1-2033"})
    return app.click(say(_("Lower the needs from then"))).type_all("income.extra_needs[0]", {"amount": "-750"})


def enter_the_tenant(app):
    person = {"birth_date": "10-10-1962", "retirement_age": "66 y 3 m", "salary": "29000", "capital": "95000"}
    app.type_all("participant", person).type_all("scheme", {"premium_rate": "25"})
    app.field("choices.bridge").box.click()
    return app.settled().type_all("income", {"needs": "1750", "rent": "700"})


@pytest.fixture
def report_of(answers, tmp_path):
    def report_of(app):
        answers.append(tmp_path / "report.pdf")
        app.menu("Write the report (PDF)…").click("Save the PDF")
        return text_by_page(tmp_path / "report.pdf")

    return report_of


def test_a_couple_takes_a_change_that_makes_their_date_work(start, report_of):
    app = enter_the_couple(empty_case(start(None).settled(), 500))
    case = app.document.case
    assert (case.retirement_age, case.income.other_pensions[0].end_age) == (64.25, 67.25)
    assert "No, stopping at 64 years and 3 months is too uncertain" in app.words
    assert "you both have AOW" in app.words
    assert "Yes, you can stop at 64 years and 3 months" in app.click("Spend").words
    assert "If you die on 15-09-2029" in app.go_to("Partner").words
    first, *rest = report_of(app)
    assert "Yes, you can stop at 64 years and 3 months" in first
    assert all(words in " ".join(rest) for words in ("If your partner dies", "Lijfrente", "RVU", "WOZ value"))


def test_a_tenant_has_enough_once_her_allowances_count(start, report_of):
    app = enter_the_tenant(empty_case(start(None).settled(), 500))
    assert "No, you cannot count on stopping" in app.words
    assert "Yes, you can stop at 66 years and 3 months" in app.click("Count the allowances").words
    first, *rest = report_of(app)
    assert "Apply for your allowances" in first and "Allowances" in " ".join(rest)

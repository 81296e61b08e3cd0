import pytest

from gui.editors.grid import Grid
from gui.shell import dialogs
from tests.helpers import FAULTS, words_in


@pytest.fixture
def retiring(start):
    """An empty case for this question, with a client who retires today."""
    app = start(None).settled()
    app.choose(app.controller.results.top.question, "fixed_or_variable").menu("New")
    app.document.apply({("assumptions", "scenarios", "count"): 2_000, ("valuation_date",): "2026-12-21"})
    app.type("participant.birth_date", "21-12-1959")
    app.type("participant.capital", "310000")
    return app.settled()


def first_pensions(app):
    return {name: words_in(amounts[1]) for name, amounts in app.settled().amounts.items()}


def test_quotes_are_typed_in_one_grid_as_the_letters_have_them(retiring):
    app = retiring
    app.type("contracts[0].payout.quote.pension", "1640")
    field = app.type("contracts[1].payout.quote.pension", "22,200")
    assert "yearly amount" in app.settled().visible(Grid)[0].warning.text()
    app.choose(app.field("period"), "euro").type(field.objectName(), "22,200")
    assert app.field("contracts[0].payout.quote.pension").edit.text() == "19,680"
    for name, text in (("payout.quote.decline", "0.6"), ("return_share", "45"), ("equity_cost", "0.5")):
        app.type(f"contracts[1].{name}", text)
    app.pick("Add", "A quote for a fixed pension").type("contracts[3].payout.quote.pension", "1600")
    assert first_pensions(app) == {"Fixed": "€ 1,640", "Variable": "€ 1,850", "Mix": "€ 1,745", "Fixed 2": "€ 1,600"}
    variable = app.document.case.contracts[1]
    terms = (variable.payout.quote.decline, variable.return_share, variable.fixed_income_cost)
    assert terms == (0.006, ((68, 0.45),), 0.005) and variable.payout.quote.accepted
    assert "Variable starts at € 1,850 gross a month, and Fixed at € 1,640" in app.words
    app.choose(app.field("contracts[2].payout.fixed_from").choice, app.document.case.contracts[3].id)
    assert first_pensions(app)["Mix"] == "€ 1,725"
    app.field("stays invested").click()
    assert not any(quote.accepted for item in app.document.case.contracts for quote in item.quotes().values())
    app.field("remove 3").click()
    assert "The fixed part has no quote" in app.settled().controller.results.warnings.text()


def test_a_quote_is_held_to_its_choices_until_the_advisor_says_otherwise(retiring):
    app = retiring
    app.type("contracts[0].payout.quote.pension", "1640")
    app.document.apply({("choices", "partner_share"): 0.7})
    assert 1_300 < int(first_pensions(app)["Fixed"][2:].replace(",", "")) < 1_550
    assert first_pensions(app.click("Use the amounts as typed"))["Fixed"] == "€ 1,640"
    app.type("choices.partner_birth_date", "1-1-1970")
    assert first_pensions(app)["Fixed"] == "€ 1,640"
    app.type("contracts[0].payout.quote.basis.choices.partner_share", "0")
    assert int(first_pensions(app)["Fixed"][2:].replace(",", "")) < 1_400


def test_a_quote_from_a_file_is_held_before_its_choices_change(start):
    app = start(FAULTS / "quote-three-insurers.json").settled()
    app.document.apply({("income", "view"): "scheme"})
    before = first_pensions(app)["Verzekeraar A vast"]
    app.field("income.partnered").box.click()
    assert first_pensions(app)["Verzekeraar A vast"] > before
    app.document.history.undo()
    assert first_pensions(app)["Verzekeraar A vast"] == before


def test_a_quote_survives_a_change_of_payout(retiring):
    retiring.type("contracts[1].payout.quote.pension", "1800")
    retiring.document.select(1)
    retiring.choose(retiring.go_to("Contracts").field("contracts[1].payout.type").choice, "fixed")
    assert not retiring.document.problems and retiring.document.case.contracts[1].payout.quote.pension == 21_600


def test_stopping_earlier_opens_by_itself_and_alternatives_are_kept(app, monkeypatch):
    monkeypatch.setattr(dialogs, "ask_for_text", lambda *arguments: "Early")
    app.type("participant.birth_date", "12-8-1965")
    app.type("participant.retirement_age", "64")
    app.settled().type("income.needs", "9000")
    assert "shortfall" in app.words
    app.go_to("Alternatives").click("Keep as an alternative").type("participant.retirement_age", "67")
    app.document.apply({("contracts", 1, "name"): "Renamed"})
    assert app.settled().table[:2] == [["Contract", "Renamed", "Renamed"], ["Retirement age", "64", "67"]]
    assert app.click("Go back to Early").document.case.retirement_age == 64
    assert not app.pick("Remove", "Early").document.case.alternatives

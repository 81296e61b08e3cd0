import pytest
from PySide6.QtWidgets import QCheckBox

from gui.shell import dialogs
from tests.helpers import words_in, write_case


@pytest.fixture
def retiring(start, tmp_path):
    person = {"birth_date": "1960-01-01", "capital": 310_000, "salary": 0}
    return start(write_case(tmp_path / "case.json", format=2, participant=person, count=2_000)).settled()


def test_quotes_are_typed_as_the_letter_has_them(retiring):
    app = retiring.go_to("Contracts").pick("Add", "A quote for a fixed pension")
    app.type("contracts[1].payout.quote.pension", "1640")
    app.pick("Add", "A quote for a variable pension").type("contracts[2].payout.quote.pension", "22,200")
    assert "yearly amount" in app.settled().field("contracts[2].payout.quote.pension").warning.text()
    app.choose(app.field("period"), "euro").pick("Add", "A mix of fixed and variable")
    first_pensions = [words_in(app.amounts[name][1]) for name in ("Fixed", "Variable", "Mix")]
    assert first_pensions == ["€ 1,640", "€ 1,850", "€ 1,745"]
    app.document.select(2)
    app.choose(app.desk.results.top.base, "Fixed")
    assert "Variable starts with € 210 more than Fixed" in app.words


def test_a_held_quote_pays_for_a_partners_pension(retiring):
    app = retiring.go_to("Contracts").pick("Add", "A quote for a fixed pension")
    app.type("contracts[1].payout.quote.pension", "1640")
    next(box for box in app.settled().visible(QCheckBox) if box.text().startswith("Hold")).click()
    app.document.apply({("choices", "partner_share"): 0.7})
    assert 1_300 < int(app.settled().amounts["Fixed"][1][2:].replace(",", "")) < 1_550


def test_stopping_earlier_opens_by_itself_and_alternatives_are_kept(app, monkeypatch):
    monkeypatch.setattr(dialogs, "ask_for_text", lambda *arguments: "Early")
    app.type("participant.birth_date", "12-8-1965")
    app.type("participant.retirement_age", "64")
    app.settled().type("income.needs", "9000")
    assert "You are short" in app.words
    app.go_to("Alternatives").click("Keep as an alternative").type("participant.retirement_age", "67")
    app.document.apply({("contracts", 1, "name"): "Renamed"})
    assert app.settled().table[:2] == [["Contract", "Renamed", "Renamed"], ["Retirement age", "64", "67"]]
    assert app.click("Go back to Early").document.case.retirement_age == 64
    assert not app.pick("Remove", "Early").document.case.alternatives

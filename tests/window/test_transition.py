import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLabel, QWidget

from engine.exhibits.record import inputs
from gui.shell import dialogs
from gui.transfer.table_preview import TablePreview
from tests.files import samples
from tests.helpers import FAULTS, words_in, write_case

LADDER = "contracts[0].scheme.premium_ladder"


@pytest.fixture
def moving(start, tmp_path):
    contracts = ({"name": "Old", "scheme": {"premium_rate": 0.3}}, {"name": "New"})
    return start(write_case(tmp_path / "case.json", *contracts, format=2, age=47, transition={"new": "New"})).settled()


def test_a_ladder_is_pasted_typed_and_taken_from_the_law(moving, monkeypatch):
    app = moving.go_to("Contracts")
    QGuiApplication.clipboard().setText("20-44\t10\n50-67\t30")
    app.field(LADDER)
    (preview,) = app.pick("Fill", "Paste a table").visible(TablePreview)
    assert "gap after age 44" in words_in(preview.pane.exhibits) and not preview.use_button.isEnabled()
    app.click("Cancel")
    QGuiApplication.clipboard().setText("20-44\t10\n45-67\t30")
    app.pick("Fill", "Paste a table").click("Use this").field(LADDER).table.item(1, 0).setText("15")
    assert "15 comes after 20" in app.field(LADDER).error.text()
    monkeypatch.setattr(dialogs, "ask_for_text", lambda *arguments: "50")
    own = app.pick("Fill", "A share of the legal ladder…").document.case.contracts[0].scheme
    assert (own.premium_ladder[-1], own.premium_rate) == ((65, 0.2), None)


def test_the_compensation_is_taken_over(moving):
    assert ": an extra premium of" in moving.words
    moving.click("Give New this compensation")
    assert "These amounts include your compensation" in moving.words and "an extra premium of" not in moving.words


@pytest.fixture
def empty(start):
    app = start(None).settled()
    app.choose(app.controller.results.top.question, "transition").menu("New")
    app.document.apply({("assumptions", "scenarios", "count"): 2_000})
    return app.settled()


def test_a_funds_member_is_entered_in_one_form(empty):
    app = empty.pick("Template", "A member of a fund that converts")
    for name, text in (("salary", "58000"), ("accrued_pension", "14000")):
        app.type(f"participant.{name}", text)
    app.type("contracts[0].funding_ratio", "122")
    app.field("income.partnered").box.click()
    assert "Enter its share" in app.settled().field("participant.insured_partner_share").warning.text()
    app.type("participant.insured_partner_share", "70")
    assert app.document.case.choices.partner_share == 0.7
    assert "122% − 2% own funds − 6% reserve (5% of the rest) = 114% to share out" in [
        item.text() for item in app.visible(QLabel)
    ]
    assert "If you die today" in app.words
    app.choose(app.field("contracts[1].type").choice, "lifecycle")
    old, new = app.document.case.old_and_new
    assert (old.type, new.type, new.name, new.conversion is not None) == ("ftk", "lifecycle", "New scheme", True)


def test_a_pensioner_sees_the_funds_terms_and_no_salary(empty):
    app = empty.pick("Template", "A pensioner of a fund that converts")
    app.type("participant.birth_date", "15-3-1952")
    app.type("participant.accrued_pension", "18000")
    assert app.words.startswith("At the move your pension goes from € 1,500 to about")
    assert not app.visible(QWidget, "contracts[0].scheme.franchise") and not app.visible(QWidget, "participant.salary")
    assert all(app.visible(QWidget, f"contracts[0].{name}") for name in ("scheme.premium_rate", "ladder", "cut_below"))


def test_a_template_adds_the_two_schemes_to_a_case_that_has_one_contract(start, tmp_path):
    app = start(write_case(tmp_path / "case.json", format=3, age=47, question="transition")).settled()
    case = app.pick("Template", "A ladder becomes a flat premium").document.case
    assert [item.name for item in (case.contracts[0], *case.old_and_new)] == ["contract 0", "Old scheme", "New scheme"]


def test_a_new_case_uses_nothing_unseen(empty):
    app = empty
    app.type("participant.salary", "60000")
    app.type("valuation_date", "1-1-2027")
    case = app.settled().document.case
    assert [case.scheme_of(item).employee_rate for item in case.contracts] == [0, 0]
    assert (case.scheme.franchise, app.document.warnings) == (19_826, [])
    assert app.field("contracts[1].scheme.franchise").edit.placeholderText() == "19,826"
    printed = words_in(inputs(case))
    assert "25%" not in printed and "Wanted a month" not in printed and printed.count("| Premium |") == 1


def test_typing_a_name_gives_no_contract_another_role(start):
    app = start(FAULTS / "name-renamed-copy.json").settled()
    before = app.words
    for name in ("New scheme ", "New scheme", "New scheme B"):
        app.document.set(("contracts", 2, "name"), name)
    assert app.words == before
    app.document.apply({("contracts",): app.document.get(("contracts",))[::2]})
    app.document.set(("contracts", 1, "name"), "New scheme")
    assert app.document.case.by_id(app.document.case.transition.new) is None


def test_the_accrued_pension_comes_from_an_overview(moving, tmp_path):
    (tmp_path / "overview.json").write_text(samples.OVERVIEW_JSON)
    moving.drop(tmp_path / "overview.json").choose(moving.field("accrued from"), 0)
    person = moving.click("Use this").document.case.participant
    assert (person.accrued_pension, person.accrued_pension_age) == (4_000, 65)


def test_a_template_never_drops_a_contract_to_make_room(start, tmp_path):
    contracts = ["lifecycle", *[{"hidden": True}] * 8]
    app = start(write_case(tmp_path / "case.json", *contracts, format=3, question="transition")).settled()
    assert "no room for two more" in app.pick("Template", "A ladder becomes a flat premium").message()
    assert not app.document.is_modified

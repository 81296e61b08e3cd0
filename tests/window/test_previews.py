"""The advisor says which column is what, and keeps what the next client will need."""

import pytest
from PySide6.QtGui import QGuiApplication

import engine
from gui.shell import dialogs
from gui.transfer.table_preview import TablePreview
from tests.files.samples import write_sheets
from tests.helpers import FAULTS, words_in


def shown(app):
    return words_in(app.visible(TablePreview)[0].pane.exhibits)


def test_an_unknown_layout_is_explained_once_and_then_remembered(app, answers, tmp_path, home):
    (path := tmp_path / "staff.csv").write_text("Wie;Sinds;Vergoeding\nTessa;4-3-1985;4000\n")
    assert "choose it under Import" in app.drop(path).message()
    answers.append(path)
    assert "No column is the date of birth" in shown(app.menu("List of participants…"))
    assert not app.visible(TablePreview)[0].use_button.isEnabled()
    for name, key in (("role 0", "name"), ("role 1", "birth_date"), ("role 2", "salary"), ("unit 2 0", "month")):
        app.choose(app.field(name), key)
    assert "€ 48,000" in shown(app)
    answers.append(tmp_path / "results.csv")
    assert "calculated: 1" in app.click("Use this").message()

    path.write_text("Wie;Sinds;Vergoeding\nJoris;23-11-1972;5000\n")
    read = engine.read_file(path)
    assert read["participants"] == [{"row": 2, "name": "Joris", "birth_date": "1972-11-23", "salary": 60_000}]
    assert "chosen before" in words_in(read["notices"])
    assert not any(b"Tessa" in file.read_bytes() for file in home.glob("settings/**/*.json"))


def test_another_sheet_and_another_unit(app, tmp_path):
    sheets = {name: [["looptijd", "rente"], [1, rate], [10, rate]] for name, rate in (("A", 0.02), ("B", 0.2))}
    editor = app.drop(write_sheets(tmp_path / "curve.xlsx", sheets)).visible(TablePreview)[0].editor
    editor.is_used.click()
    app.choose(editor.sheet, 1).choose(app.field("unit 1 0"), "percent")
    assert "Sheets left out: A" in shown(app)
    assert app.click("Use this").document.case.assumptions.scenarios.curve.points == ((1, 0.002), (10, 0.002))


def test_a_lifecycle_is_dropped_or_pasted(app):
    app.drop(FAULTS / "drop-lifecycle-table.csv").click("Use this")
    assert app.document.case.contracts[1].return_share == ((25, 0.9), (45, 0.8), (55, 0.6), (68, 0.3))
    QGuiApplication.clipboard().setText("Jaren tot pensioen\tDefensief\tNeutraal\r\n20\t50%\t80%\r\n0\t10%\t25%\r\n")
    app.go_to("Lifecycle and protection").pick("Import", "Paste a table")
    app.choose(app.visible(TablePreview)[0].which, 2).click("Use this")
    contract = app.document.case.contracts[1]
    assert (contract.return_share, contract.path_retirement_age) == (((48, 0.8), (68, 0.25)), 68)


def test_one_paste_of_three_profiles_makes_three_contracts_in_one_step(app):
    before = app.document.case.contracts
    QGuiApplication.clipboard().setText("Leeftijd Defensief Neutraal Offensief\n<45 50% 70% 90%\n45+ 10% 30% 50%")
    (preview,) = app.go_to("Lifecycle and protection").pick("Import", "Paste a table").visible(TablePreview)
    assert [line.name for line in preview.pane.exhibits[-2].lines] == ["Defensief", "Neutraal", "Offensief"]
    *kept, defensive, neutral, offensive = app.click("Use this").document.case.contracts
    assert tuple(kept) == before and [item.name for item in (defensive, offensive)] == ["Defensief", "Offensief"]
    assert (
        neutral.return_share == ((44, 0.7), (45, 0.3)) and before[1].protection_level and not neutral.protection_level
    )
    assert len({item.id for item in app.document.case.contracts}) == len(before) + 3
    app.document.history.undo()
    assert app.document.case.contracts == before


def test_a_dropped_ladder_is_drawn_and_becomes_the_premium(app):
    (preview,) = app.drop(FAULTS / "ladder-open-first-step.txt").visible(TablePreview)
    (line,) = preview.pane.exhibits[-2].lines
    assert (line.x.tolist()[1:-1], line.y.tolist()) == ([25, 25, 30, 30], [0.05, 0.05, 0.06, 0.06, 0.07, 0.07])
    assert app.click("Use this").document.case.scheme.premium_ladder == ((0, 0.05), (25, 0.06), (30, 0.07))


def test_those_who_have_left_can_be_counted_after_all(app):
    (preview,) = app.drop(FAULTS / "list-left-service.csv").visible(TablePreview)
    assert "of 1 participants" in shown(app) and "B. Wulp left on" in shown(app)
    assert "of 2 participants" in shown(app.choose(preview.which, 1))


def test_an_old_overview_leaves_todays_aow(app):
    app.drop(FAULTS / "overview-old-and-divorce.json").click("Use this")
    income = app.document.case.income
    assert (income.aow_single, income.aow_partnered, income.aow_age) == (None, None, None)


@pytest.fixture
def named(monkeypatch):
    monkeypatch.setattr(dialogs, "ask_for_text", lambda *arguments: "Ours")


def test_a_lifecycle_is_kept_for_the_next_client(app, named):
    app.document.apply({("contracts", 1, "return_share"): [[30, 1], [68, 0.1]]})
    app.go_to("Lifecycle and protection").pick("Import", "Keep this one…")
    app.document.history.setClean()
    app.menu("New").pick("Import", "Ours")
    assert app.document.get((*app.document.contract, "return_share")) == [[30, 1], [68, 0.1]]


def test_a_contract_is_kept_for_the_next_client(app, named, answers):
    kept = app.document.case.contracts[1].changed(name="Ours")
    answers.append("Replace")
    app.go_to("Contracts").click("Keep…").click("Keep…")
    assert app.menu("New").pick("Add", "Ours").document.case.contracts[-1].changed(id=kept.id) == kept

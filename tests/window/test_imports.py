import pytest
from PySide6.QtWidgets import QCheckBox

import engine
from gui.transfer.preview import Preview
from tests.files import samples
from tests.helpers import make_case


def test_a_dropped_set_is_shown_before_it_is_used_and_then_listed(app, scenario_workbook):
    before = app.amounts
    app.drop(scenario_workbook)
    assert "older than last quarter" in str(app.visible(Preview)[0].pane.exhibits[0])
    assert app.click("Cancel").amounts == before
    assert app.drop(scenario_workbook).click("Use this").amounts != before
    choice = app.go_to("Assumptions").field("assumptions.scenarios").choice
    assert choice.currentText() == scenario_workbook.name
    assert scenario_workbook in app.choose(choice, "deterministic").field("assumptions.scenarios").choice.keys


def test_a_curve_and_a_mortality_table(app, answers, tmp_path):
    (tmp_path / "curve.csv").write_text(samples.CURVE)
    answers.append(tmp_path / "curve.csv")
    app.menu("Zero curve…").click("Use this")
    app.drop(samples.write_mortality_pair(tmp_path)).click("Use this")
    assumptions = app.document.case.assumptions
    assert (assumptions.scenarios.curve.points[0], assumptions.mortality.table().name) == ((1, 0.021), "AG2026")
    assert app.controller.calculation.is_current


def test_the_advisor_chooses_the_providers_of_an_overview(app, tmp_path):
    (tmp_path / "overview.xml").write_text(samples.OVERVIEW_XML)
    app.drop(tmp_path / "overview.xml")
    next(box for box in app.visible(QCheckBox) if box.text() == "Late").click()
    income = app.click("Use this").document.case.income
    assert (income.aow_single, income.aow_age, [item.name for item in income.other_pensions]) == (
        19_000,
        67.25,
        ["Late"],
    )


def test_a_list_of_participants(app, answers, tmp_path):
    (tmp_path / "staff.csv").write_text(samples.PEOPLE + "C,soon,1,1,0\n", encoding="utf-8")
    answers.append(tmp_path / "results.csv")
    message = app.drop(tmp_path / "staff.csv").click("Use this").message()
    assert "calculated: 2" in message and "Row 4" in message
    assert len((tmp_path / "results.csv").read_text(encoding="utf-8").splitlines()) == 7


def test_a_bad_file_is_refused_and_changes_nothing(app, tmp_path, scenario_csv):
    (tmp_path / "set.csv").write_bytes(scenario_csv.read_bytes()[:200_000])
    assert "whole copy" in app.drop(tmp_path / "set.csv").message()
    assert not app.document.is_modified


@pytest.fixture
def moved(start, tmp_path, scenario_csv):
    (tmp_path / "set.csv").write_bytes(scenario_csv.read_bytes())
    engine.save_case(
        make_case(assumptions={"scenarios": {"file": str(tmp_path / "set.csv")}}), tmp_path / "linked.json"
    )
    (tmp_path / "set.csv").unlink()
    return start(tmp_path / "linked.json").settled()


def test_a_moved_file_is_asked_for_and_no_other_set_is_used(moved, answers, scenario_csv, scenario_workbook):
    assert "not found" in moved.controller.results.banner.message.text()
    assert (moved.amounts, moved.field("participant.salary").edit.text()) == ({}, "45,000")
    answers += [scenario_workbook, "Cancel"]
    assert moved.click("Find the file").amounts == {}
    answers.append(scenario_csv)
    assert list(moved.click("Find the file").amounts) == ["contract 0"]

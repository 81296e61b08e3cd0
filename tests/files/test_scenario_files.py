import zipfile
from datetime import date

import numpy as np
import pytest

from benchmarks.dnb_files import BREAK_EVEN, write_csv, write_workbook
from engine.analysis.comparison import compare
from engine.base.errors import InputError
from engine.base.memo import Memo
from engine.base.progress import Cancelled, monitored
from engine.case.economies import ScenarioFile
from engine.files.economy.dnb import read_scenarios
from tests.helpers import make_case, outcomes

EQUITY = "4_Aandelenrendement"


def from_file(path, **assumptions):
    return {"assumptions": {"scenarios": {"file": str(path)}} | assumptions}


def test_workbook_csv_and_model_give_the_same_figures(scenario_workbook, scenario_csv):
    (drawn,) = outcomes(assumptions={"scenarios": {"model": "cp2022", "parameters": "2026Q3", "count": 30}})
    for path in (scenario_workbook, scenario_csv):
        np.testing.assert_allclose(outcomes(**from_file(path))[0].real_pension, drawn.real_pension, rtol=1e-5)


def test_english_sheets_in_any_order_with_notes_and_without_real_curves(sheets, tmp_path):
    english = {f"{name.split('_')[0]}_Sheet": rows for name, rows in reversed(list(sheets.items())[:9])}
    arrays = read_scenarios(write_workbook(tmp_path / "set.xlsx", {"Notes": [[1]]} | english))
    np.testing.assert_array_equal(arrays["equity_return"], sheets[EQUITY].T)
    assert len(arrays["parameters"]) == 47
    assert "real_phi" not in arrays


def test_a_padded_csv_with_semicolons_and_decimal_commas(scenario_csv, tmp_path):
    lines = [
        line.replace(",", ";").replace(".", ",") + ";" * (100 - line.count(","))
        for line in scenario_csv.read_text().splitlines()
    ]
    (tmp_path / "set.csv").write_text("\r\n".join(lines), encoding="utf-8-sig")
    clean, dutch = read_scenarios(scenario_csv), read_scenarios(tmp_path / "set.csv")
    for name, values in clean.items():
        np.testing.assert_array_equal(dutch[name], values)


def test_a_set_is_read_once_whatever_its_name(scenario_csv, tmp_path, own_home, monkeypatch):
    ScenarioFile(file=scenario_csv).scenario_set()
    (tmp_path / "copy.csv").write_bytes(scenario_csv.read_bytes())
    monkeypatch.setattr("engine.files.economy.dnb.read_scenarios", lambda path: pytest.fail("read again"))
    with Memo().active():
        assert ScenarioFile(file=tmp_path / "copy.csv").scenario_set().count == 30


def test_reading_reports_progress_and_can_be_cancelled(scenario_workbook):
    heard = []
    with (
        monitored(lambda task, share: heard.append(share), lambda: max(heard, default=0) > 0.2),
        pytest.raises(Cancelled),
    ):
        read_scenarios(scenario_workbook)
    assert heard == sorted(heard)


def test_real_curves_give_break_even_inflation(scenario_workbook):
    for wanted, inflation in ((False, 0.02), (True, BREAK_EVEN)):
        contracts = ({"protection_level": 0.6}, "escalating_guarantee", "flexible_real", "soft_real", "surplus_rule")
        found = outcomes(*contracts, **from_file(scenario_workbook, break_even_inflation=wanted))
        np.testing.assert_allclose(
            found[0].basis.market.expected_prices(7, slice(10, 11)), (1 + inflation) ** 10, rtol=1e-4
        )
        assert all(outcome.ratio.p5 > 0 for outcome in found)


def test_an_imported_set_gets_pricing_paths_on_its_own_curve(scenario_workbook):
    scenarios = ScenarioFile(file=scenario_workbook).scenario_set()
    np.testing.assert_allclose(
        scenarios.risk_neutral().deflator[:51].mean(axis=1), np.exp(scenarios.start_log_prices[:51]), rtol=1e-4
    )


def test_an_old_set_is_pointed_out(scenario_workbook):
    assert [ScenarioFile(file=scenario_workbook).is_outdated(date(2024, month, 1)) for month in (6, 7)] == [False, True]
    assert any(
        "older than last quarter" in str(item.text)
        for item in compare(make_case(**from_file(scenario_workbook))).warnings
    )


def test_a_dip_in_year_one_is_pointed_out(shared, scenario_workbook):
    assert "year 1" in str(ScenarioFile(file=shared / "reference" / "scenarios-200.xlsx").scenario_set().warnings[0])
    assert not ScenarioFile(file=scenario_workbook).scenario_set().warnings


def with_empty_cell(rows):
    rows = rows.tolist()
    rows[6][2] = None
    return rows


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda rows: None, "sheets are missing: 4_"),
        (lambda rows: rows[:-1], f"Sheet {EQUITY} has 29 rows where 30"),
        (lambda rows: rows[:, :-1], f"Sheet {EQUITY}, cell CV1: The cell is empty"),
        (with_empty_cell, f"Sheet {EQUITY}, cell C7: The cell is empty"),
        (lambda rows: 100 * rows, f"Sheet {EQUITY}, cell .*not percentages"),
    ],
)
def test_a_broken_workbook_is_refused_with_sheet_and_cell(sheets, tmp_path, change, words):
    changed = {name: rows for name, rows in (sheets | {EQUITY: change(sheets[EQUITY])}).items() if rows is not None}
    with pytest.raises(InputError, match=words):
        read_scenarios(write_workbook(tmp_path / "set.xlsx", changed))


@pytest.mark.parametrize("kept", [0.3, 0.7, 0.999])
def test_a_cut_off_file_is_refused(scenario_csv, scenario_workbook, tmp_path, kept):
    for whole in (scenario_csv, scenario_workbook):
        (cut := tmp_path / whole.name).write_bytes(whole.read_bytes()[: int(kept * whole.stat().st_size)])
        with pytest.raises(InputError, match=r"cut off|whole copy"):
            read_scenarios(cut)


def test_a_q_set_is_refused_by_its_name_or_its_extra_block(sheets, tmp_path):
    listed = list(sheets.items())
    with_discounts = dict([*listed[:7], ("discount factors", np.ones((30, 101))), *listed[7:]])
    for path in (
        write_csv(tmp_path / "cp2022-q-scenarioset.csv", sheets),
        write_csv(tmp_path / "set.csv", with_discounts),
    ):
        with pytest.raises(InputError, match="Q-set"):
            read_scenarios(path)


@pytest.mark.parametrize(
    ("part", "words"),
    [
        (b" " * 30_000_000, "unpacks to far more"),
        (b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet/>', "entities"),
        (b'<worksheet><sheetData><row><c r="XFD1048576"><v>1</v></c></row></sheetData></worksheet>', "XFD1048576"),
    ],
    ids=["inflated", "entities", "far cell"],
)
def test_a_workbook_that_would_exhaust_memory_is_refused(tmp_path, part, words):
    with zipfile.ZipFile(tmp_path / "set.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", part)
    with pytest.raises(InputError, match=words):
        read_scenarios(tmp_path / "set.xlsx")

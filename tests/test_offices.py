"""What offices do: code pages, long paths, and files that another program holds."""

import io
import shutil
import stat
import sys
import threading
from contextlib import contextmanager

import pytest

import engine
from cli.main import main
from engine.base import disk
from tests.files import samples
from tests.helpers import text_by_page, write_case

on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows locks a file that is open")
EXCEL, SYNCING = 1, 0  # what others may still do: read, or nothing


@contextmanager
def held(path, sharing):
    import _winapi

    handle = _winapi.CreateFile(str(path), _winapi.GENERIC_READ | _winapi.GENERIC_WRITE, sharing, 0, 3, 0, 0)
    try:
        yield
    finally:
        _winapi.CloseHandle(handle)


@pytest.fixture
def case(tmp_path):
    contracts = {"name": "Łucja Şahin"}, {"name": "Fund", "type": "soft_real", "scheme": {"premium_rate": 0.1}}
    return str(write_case(tmp_path / "case.json", *contracts, age=50, preferences={"risk_aversion": 5}))


def printed_in(code_page, monkeypatch, *arguments):
    monkeypatch.setattr(sys, "stdout", stream := io.TextIOWrapper(io.BytesIO(), code_page, write_through=True))
    assert main(arguments) == 0
    return stream.buffer.getvalue().decode(code_page)


@pytest.mark.parametrize("language", ["en", "nl"])
@pytest.mark.parametrize("code_page", ["cp1252", "cp850", "cp437", "ascii"])
def test_no_command_loses_a_sign_in_a_code_page(case, monkeypatch, code_page, language):
    old_and_new = "--old", "Łucja Şahin", "--new", "Fund"
    for command, *rest in [["compare"], ["advise"], ["read"], ["transition", *old_and_new]]:
        arguments = command, case, *rest, "--language", language
        whole, text = (printed_in(page, monkeypatch, *arguments) for page in ("utf-8", code_page))
        assert (text.count("?"), text.count("\\u"), text.count("\\x")) == (whole.count("?"), 0, 0)
        assert sum(map(text.count, "-–±")) == sum(map(whole.count, "-−–±"))


def test_a_table_keeps_its_star_and_its_columns_in_a_code_page(case, monkeypatch):
    lines = printed_in("cp850", monkeypatch, "sweep", case, "--contract", "Łucja Şahin").splitlines()
    assert "Lucja Sahin" in lines[0] and sum(" * " in line for line in lines[2:7]) == 1
    rows = [line for line in printed_in("cp850", monkeypatch, "compare", case).splitlines() if "  EUR " in line]
    assert len({len(row) for row in rows[:3]}) == 1


@pytest.mark.parametrize(
    ("start", "prefixed"),
    [(r"C:\a", r"\\?\C:\a"), ("C:/b/../a", r"\\?\C:\a"), (r"\\host\a", r"\\?\UNC\host\a"), (r"\\?\C:\a", r"\\?\C:\a")],
)
def test_a_long_path_gets_the_prefix_that_lifts_the_limit(start, prefixed):
    rest = r"\folder" * 40
    assert (disk.without_length_limit(start + rest), disk.without_length_limit(start)) == (prefixed + rest, start)


def test_every_file_can_lie_in_a_long_path_with_accents(tmp_path, scenario_workbook):
    folder = tmp_path.joinpath(*["Cliënten van Şahin & Müller, € 2027"] * 8)
    reachable = disk.reachable(folder)
    reachable.mkdir(parents=True)
    shutil.copy(scenario_workbook, reachable / "set.xlsx")
    (reachable / "staff.csv").write_text(samples.PEOPLE, encoding="utf-8")
    files = {"scenarios": {"file": "set.xlsx"}, "mortality": {"file": samples.write_mortality_pair(reachable).name}}
    write_case(reachable / "first.json", age=60, assumptions=files)
    engine.save_case(engine.load_case(folder / "first.json"), case := folder / "Zoë.pensioen")
    assert '"file": "set.xlsx"' in disk.reachable(case).read_text(encoding="utf-8")
    assert main(["report", str(case), "-o", str(folder / "report.pdf")]) == 0
    assert main(["batch", str(folder / "staff.csv"), "--case", str(case), "-o", str(folder / "rows.xlsx")]) == 0
    assert "set.xlsx" in " ".join(text_by_page(reachable / "report.pdf"))
    assert (reachable / "rows.xlsx").exists() and not list(reachable.glob(".*"))


def test_a_read_only_file_is_not_replaced(case, tmp_path, capsys):
    (output := tmp_path / "tables.csv").write_text("old")
    output.chmod(stat.S_IREAD)
    assert main(["report", case, "-o", str(output)]) == 2
    assert "the old one is unchanged" in capsys.readouterr().err
    assert output.read_text() == "old" and not list(tmp_path.glob(".*"))


@on_windows
def test_a_list_that_is_open_in_excel_is_read_but_an_open_result_is_kept(case, tmp_path, capsys):
    people = samples.write_sheets(
        tmp_path / "staff.xlsx", {"Staff": [["birth_date", "salary"], ["1980-01-01", 50_000]]}
    )
    arguments = ["batch", str(people), "--case", case, "-o", str(output := tmp_path / "rows.xlsx")]
    with held(people, EXCEL):
        assert main(arguments) == 0
    before = output.read_bytes()
    with held(output, EXCEL):
        assert main(arguments) == 2
    assert "Close it in other programs" in capsys.readouterr().err
    assert output.read_bytes() == before and not list(tmp_path.glob(".*"))


@on_windows
def test_a_case_that_is_being_synchronised_says_so_and_a_short_lock_is_waited_out(case, capsys):
    opened, lock = engine.load_case(case), held(case, SYNCING)
    lock.__enter__()
    assert main(["compare", case]) == 2
    assert "synchronised" in capsys.readouterr().err
    threading.Timer(0.03, lock.__exit__, [None] * 3).start()
    engine.save_case(opened.with_part("participant", salary=50_000.0), case)
    assert engine.load_case(case).participant.salary == 50_000

"""What is too large is refused at once, in a process that could not have held it."""

import subprocess
import sys
import zipfile
from datetime import date

import pytest
import xlsxwriter

from benchmarks.dnb_files import dnb_sheets, write_csv, write_workbook
from engine.base.errors import InputError
from engine.files.economy import dnb
from engine.files.people.people_file import PeopleFile
from engine.files.tables import sheets
from tests.files.samples import PEOPLE
from tests.helpers import write_case

CAPPED = """
import resource, sys
import engine.api, engine.analysis.file_content, python_calamine
from cli.main import main
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 300 * 2**20,) * 2)
sys.exit(main())
"""


@pytest.fixture
def refusal(pytestconfig):
    if sys.platform != "linux":
        pytest.skip("the memory cap is Linux's")

    def run(*arguments):
        command = [sys.executable, "-c", CAPPED, *map(str, arguments)]
        ended = subprocess.run(command, cwd=pytestconfig.rootpath, capture_output=True, text=True, timeout=120)
        assert (ended.returncode, "Traceback" in ended.stderr) == (2, False), ended.stderr
        return ended.stderr

    return run


def test_one_value_far_outside_the_table(refusal, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "far.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "geboortedatum")
        sheet.write("HZ199999", 1)
    assert "HZ199999 lies far outside" in refusal("read", tmp_path / "far.xlsx")


def test_a_binary_workbook(refusal, tmp_path):
    with zipfile.ZipFile(tmp_path / "list.xlsb", "w") as book:
        book.writestr("xl/workbook.bin", bytes(100))
    assert ".xlsb" in refusal("read", tmp_path / "list.xlsb")


def test_running_out_of_memory(refusal, tmp_path):
    assert "not enough memory" in refusal("compare", write_case(tmp_path / "case.json", count=200_000))


@pytest.mark.parametrize("write", [write_csv, write_workbook])
def test_one_scenario_too_many(tmp_path, monkeypatch, write):
    path = write(tmp_path / "set", dnb_sheets(101))
    monkeypatch.setattr(dnb, "MOST_SCENARIOS", 100)
    with pytest.raises(InputError, match="more than 100 scenarios"):
        dnb.read_scenarios(path)
    monkeypatch.setattr(dnb, "MOST_SCENARIOS", 101)
    assert dnb.read_scenarios(path)


def test_a_table_with_too_many_cells(saved, monkeypatch):
    monkeypatch.setattr(sheets, "MOST_CELLS", 14)
    with pytest.raises(InputError, match="more than 14 cells"):
        PeopleFile(saved(PEOPLE), date(2026, 12, 1))

"""DNB's files at full size, and lists of participants."""

from benchmarks.common import THREE, Figures, case_file, peak_megabytes, scratch_folder, seconds
from benchmarks.dnb_files import dnb_sheets, write_csv, write_workbook
from engine import read_file
from engine.base.text import ENGLISH
from engine.case.economies import ScenarioFile
from engine.case.storage import load_case
from engine.files.export import write_rows
from engine.files.people.people_file import PeopleFile
from engine.staff.batch import run_batch

WORKBOOK, CSV = "set.xlsx", "set.csv"


def write_files() -> Figures:
    write_workbook(scratch_folder() / WORKBOOK, dnb_sheets(20_000))
    write_csv(scratch_folder() / CSV, dnb_sheets(100_000))
    return {}


def _opening(name: str) -> str:
    path = scratch_folder() / name
    taken = seconds(ScenarioFile(file=path).scenario_set)
    return f"{path.stat().st_size / 1e6:.0f} MB in {taken:.2f} s, with {peak_megabytes():.0f} MB"


def workbook() -> Figures:
    return {"Reading the 20,000-scenario workbook": _opening(WORKBOOK)}


def workbook_again() -> Figures:
    return {"Reopening it in a new process": _opening(WORKBOOK)}


def csv() -> Figures:
    return {"Reading the 100,000-scenario CSV": _opening(CSV)}


def long_list() -> Figures:
    """From recognising the file to its content, with headings and cells as a payroll program writes them."""

    def read(count: int, suffix: str) -> float:
        header = ["Persnr", "Achternaam", "Geboortedatum", "Salaris (per maand)", "Deeltijd (%)", "Kapitaal"]
        rows = (
            [f"{n}", f"Naam {n}", f"{1 + n % 28}-{1 + n % 12}-{1962 + n % 43}", f"{3_000 + n % 4_999},50", "80", f"{n}"]
            for n in range(count)
        )
        write_rows(path := scratch_folder() / f"list.{suffix}", "List", [header, *rows], ENGLISH)
        return seconds(lambda: read_file(path), times=3)

    usual, double, as_workbook = read(20_000, "csv"), read(40_000, "csv"), read(20_000, "xlsx")
    return {
        "Reading a list of 20,000 people, CSV and workbook": f"{usual:.1f} s and {as_workbook:.1f} s",
        "… times as long for 40,000": f"{double / usual:.2f}",
    }


def batch() -> Figures:
    """Their ages run from 20 to 64."""

    def run(count: int) -> float:
        rows = (
            f"{index},{1962 + index * 7 % 45}-03-04,{30_000 + 311 * index},{1_000 * index}" for index in range(count)
        )
        people.write_text("\n".join(["name,birth_date,salary,capital", *rows]), encoding="utf-8")
        return seconds(
            lambda: run_batch(case, PeopleFile(people, case.valuation_date), people.with_suffix(".xlsx"), ENGLISH)
        )

    case, people = load_case(case_file(THREE)), scratch_folder() / "people.csv"
    run(45)
    early, taken = peak_megabytes(), run(200)
    return {
        "200 participants, three contracts": f"{taken:.0f} s, with {peak_megabytes():.0f} MB ({early:.0f} MB for 45)"
    }

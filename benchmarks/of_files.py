"""DNB's files at full size, and a list of 200 participants."""

from benchmarks.common import THREE, Figures, case_file, peak_megabytes, scratch_folder, seconds
from benchmarks.dnb_files import dnb_sheets, write_csv, write_workbook
from engine.analysis.batch import run_batch
from engine.case.economies import ScenarioFile
from engine.case.storage import load_case
from engine.files.people import PeopleFile
from engine.text import ENGLISH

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


def batch() -> Figures:
    """Their ages run from 20 to 64."""

    def run(count: int) -> float:
        rows = (
            f"{index},{1962 + index * 7 % 45}-03-04,{30_000 + 311 * index},{1_000 * index}" for index in range(count)
        )
        people.write_text("\n".join(["name,birth_date,salary,capital", *rows]), encoding="utf-8")
        return seconds(lambda: run_batch(case, PeopleFile(people, 2027), people.with_suffix(".xlsx"), ENGLISH))

    case, people = load_case(case_file(THREE)), scratch_folder() / "people.csv"
    run(45)
    early, taken = peak_megabytes(), run(200)
    return {
        "200 participants, three contracts": f"{taken:.0f} s, with {peak_megabytes():.0f} MB ({early:.0f} MB for 45)"
    }

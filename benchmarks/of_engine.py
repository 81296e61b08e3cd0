"""The engine by itself, and beside the plain transcription and a peer."""

from functools import partial

from benchmarks.common import EIGHT, SEVEN, THREE, Figures, case_file, peak_megabytes, run_program, seconds
from benchmarks.plain import percentiles_by_age
from engine.analysis.comparison import compare
from engine.analysis.protection_levels import by_level
from engine.analysis.sweep import steps_along
from engine.base.memo import Memo, scratch
from engine.case.economies import Cp2022Economy
from engine.case.numbers import evenly_spaced, number_called, usual_range
from engine.case.projection_basis import basis_of
from engine.case.storage import load_case
from engine.contracts.mechanisms.pot import Protectable
from engine.exhibits.as_json import comparison_as_json


def generating() -> Figures:
    taken = seconds(lambda: Cp2022Economy().generate(20_000, risk_neutral=False), times=3)
    return {"Generating the CP2022 set": f"{taken:.2f} s"}


def sweep() -> Figures:
    def run() -> None:
        assert isinstance(contract, Protectable)
        with scratch():
            by_level(contract, basis_of(case, contract))

    case = load_case(case_file(THREE))
    contract = case.contracts[0]
    with Memo().active():
        case.assumptions.scenarios.scenario_set()
        cold = seconds(run, times=5)
        compare(case)
        return {"A sweep of 20 protection levels": f"{seconds(run, times=5):.2f} s; {cold:.2f} s with its bond prices"}


def varying() -> Figures:
    """An input of each individual contract, and inputs of the case, after the case itself has been worked out."""
    case = load_case(
        case_file([THREE[1], THREE[2], {"type": "return_guarantee"}, {"type": "flexible_real"}], version=3)
    )

    def twenty_steps(place: int, key: str) -> float:
        number = number_called(case, place, key)
        values = evenly_spaced(case, number, *usual_range(case, number), 20)
        with scratch():
            return seconds(lambda: steps_along(case, place, number, tuple(values), "ratio"))

    figures = {}
    with Memo().active():
        compare(case)
        for place, key in enumerate(("protection_inflation", "expected_return", "guaranteed_return", "risk_premium")):
            taken = [twenty_steps(place, name) for name in (key, "scheme.premium_rate", "participant.retirement_age")]
            what = f"Twenty steps of `{case.contracts[place].type}`: `{key}`; the premium; the retirement age"
            figures[what] = "; ".join(f"{lap:.2f} s" for lap in taken)
    return figures


def against_plain() -> Figures:
    """The transcription counts in whole years, which is a little less work."""
    path = case_file(SEVEN)
    run_program("compare", path)
    ours = seconds(lambda: run_program("compare", path, "--json"), times=5)
    with Memo().active():
        plain = seconds(lambda: percentiles_by_age(load_case(case_file(SEVEN, version=1))))
    return {
        "`compare`, seven contracts, whole process": f"{ours:.2f} s against {plain:.1f} s: {plain / ours:.1f} times"
    }


def memory() -> Figures:
    with Memo().active():
        taken = seconds(lambda: comparison_as_json(compare(load_case(case_file(EIGHT)))))
    return {"Peak memory, all eight contracts, `compare`": f"{peak_megabytes():.0f} MB, in {taken:.1f} s"}


def scaling() -> Figures:
    """Whole processes, with the scenarios cached."""
    laps = []
    for count in (20_000, 200_000):
        path = case_file(SEVEN, count)
        run_program("compare", path)
        laps.append(seconds(partial(run_program, "compare", path, "--json"), times=3))
    with Memo().active():
        comparison_as_json(compare(load_case(path)))
    result = f"{laps[1]:.1f} s: {laps[1] / laps[0]:.1f} times; {peak_megabytes() / 1000:.1f} GB"
    return {"200,000 scenarios, `compare` with seven contracts": result}

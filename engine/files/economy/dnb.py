"""DNB's quarterly CP2022 scenario set, as a workbook or as one CSV file."""

import re
from collections import deque
from collections.abc import Iterable
from functools import partial
from itertools import groupby
from pathlib import Path

import numpy as np

from engine.base.arrays import Array, blank
from engine.base.disk import reachable
from engine.base.errors import InputError, unreadable
from engine.base.progress import report_progress
from engine.base.text import Text, _
from engine.economy.cp2022_model import PARAMETER_COUNT
from engine.economy.scenario_set import YEARS
from engine.files.tables.cells import is_number
from engine.files.tables.table import TableFile, TableRow
from engine.files.tables.text_file import MEGABYTE

SIZE_LIMIT = 3_000 * MEGABYTE
MOST_SCENARIOS = 200_000
READING = _("Reading the scenario file")

# By sheet number: the name of the array, its columns, and the bounds that a plausible value lies within.
PATHS = {
    1: ("variance", YEARS + 1, -1.0, 20.0),
    2: ("short_rate", YEARS + 1, -1.0, 1.0),
    3: ("expected_inflation", YEARS + 1, -1.0, 1.0),
    4: ("equity_return", YEARS, -1.0, 20.0),
    6: ("inflation", YEARS, -0.5, 1.0),
}
CURVES = {
    7: ("phi", YEARS + 1, -40.0, 40.0),
    8: ("psi", 3, -200.0, 200.0),
    10: ("real_psi", 3, -200.0, 200.0),
    11: ("real_phi", YEARS + 1, -40.0, 40.0),
}
LAYOUT = PATHS | CURVES


def read_scenarios(path: Path) -> dict[str, Array]:
    """The arrays of a `ScenarioSet`, and the model's `parameters` where the file has them."""
    if re.search(r"(^|[-_ ])q([-_ ]|set)", path.stem, re.IGNORECASE):
        raise _q_set(path)
    report_progress(READING, 0)
    with TableFile(path, SIZE_LIMIT) as table:
        arrays = _from_sheets(table) if table.is_workbook else _from_blocks(table)
    state = blank(YEARS + 1, 4, len(arrays["variance"]))
    state[:, 0] = 1
    for index, name in enumerate(("variance", "short_rate", "expected_inflation"), start=1):
        state[:, index] = arrays.pop(name).T
    for name in ("equity_return", "inflation"):
        arrays[name] = np.ascontiguousarray(arrays[name].T)
    _check_whole(path, state, arrays)
    return arrays | {"state": state}


def _q_set(path: Path) -> InputError:
    text = _("This is a Q-set, which is made for pricing and is no basis for a projection. Use DNB's P-set.")
    return InputError(text, file=path)


def _too_many(path: Path) -> InputError:
    return InputError(_("The file holds more than {limit:whole} scenarios.", limit=MOST_SCENARIOS), file=path)


def _most_rows() -> int:
    """The most rows that a CSV file may have: six blocks of scenarios and five of curves."""
    return 6 * MOST_SCENARIOS + 5 * YEARS


def _filled_lines(path: Path) -> int:
    """The number of long lines in a CSV file. Counting them takes a second, where reading them takes a minute."""
    try:
        with reachable(path).open("rb") as file:
            lines = iter(partial(file.readline, MEGABYTE), b"")
            return sum(len(line.strip(b",;\t\0\r\n")) > YEARS for line in lines)
    except OSError as error:
        raise unreadable(path, error) from error


def _from_sheets(table: TableFile) -> dict[str, Array]:
    """The arrays of a workbook, which has a numbered sheet for each."""
    sheets = {int(match[1]): name for name in table.sheets if (match := re.match(r"\s*([0-9]{1,3})_", name))}
    if any(re.search("discount|discont|deflator", name, re.IGNORECASE) for name in table.sheets):
        raise _q_set(table.path)
    if missing := [f"{number}_…" for number in (*PATHS, 7, 8) if number not in sheets]:
        text = _("These sheets are missing: {sheets}. Use DNB's whole scenario workbook.", sheets=missing)
        raise InputError(text, file=table.path)
    arrays: dict[str, Array] = {}
    real_curves = (10, 11) if {10, 11} <= sheets.keys() else ()
    for done, number in enumerate((7, 8, *real_curves, *PATHS), start=1):
        name = LAYOUT[number][0]
        rows = _without_titles(table.rows(sheets[number]))
        arrays[name] = _matrix(rows, number, max(0, done - 3) / 7)
        expected = YEARS if number in CURVES else len(arrays["variance"])
        if len(arrays[name]) != expected or not expected:
            text = _(
                "Sheet {sheet} has {rows} rows where {expected} are needed. Get a whole copy of the file.",
                sheet=sheets[number],
                rows=len(arrays[name]),
                expected=max(1, expected),
            )
            raise InputError(text, file=table.path)
    values = [row.number_at(2) for row in table.rows(sheets[0]) if is_number(row.cell(2))] if 0 in sheets else []
    return arrays | ({"parameters": np.array(values)} if len(values) == PARAMETER_COUNT else {})


def _without_titles(rows: Iterable[TableRow]) -> Iterable[TableRow]:
    """The rows from the first one that has a number in its first three cells."""
    started = False
    for row in rows:
        started = started or any(map(is_number, row.cells[:3]))
        if started:
            yield row


def _matrix(rows: Iterable[TableRow], number: int, share_done: float) -> Array:
    """The checked rows of sheet `number`, as one array."""
    collected = []
    for index, row in enumerate(rows):
        if index % 500 == 0:
            report_progress(READING, share_done)
        if index == MOST_SCENARIOS:
            raise _too_many(row.file)
        collected.append(_checked(row, number))
    return np.array(collected).reshape(-1, LAYOUT[number][1])


def _checked(row: TableRow, number: int) -> Array:
    """A row's values, refused unless they have the width and bounds of sheet `number`."""
    _name, columns, low, high = LAYOUT[number]
    if len(row.cells) > columns:
        raise row.refusal(columns, _("The row has more than the {columns} values of DNB's layout.", columns=columns))
    values = row.numbers(0, columns)
    if values.min() < low or values.max() > high:
        index = int(np.argmax((values < low) | (values > high)))
        raise row.refusal(index, _implausible(values[index]))
    return values.astype(np.float32) if number in PATHS else values


def _implausible(value: float) -> Text:
    return _(
        "{value} is not plausible here. Returns and rates must be fractions (0.05), not percentages (5).",
        value=f"{value:g}",
    )


def _from_blocks(table: TableFile) -> dict[str, Array]:
    """The arrays of a CSV file.

    Six equal blocks of scenarios and then blocks of 100 rows. Only the rows' widths show where each starts.
    """
    if _filled_lines(table.path) > _most_rows():
        raise _too_many(table.path)
    last_rows: deque[TableRow] = deque(maxlen=5 * YEARS)
    rows: list[Array] = []
    numbers = []
    for row in _without_titles(table.rows()):
        if len(rows) % 1000 == 0:
            report_progress(READING, table.share_read)
        if len(row.cells) not in (3, YEARS, YEARS + 1):
            text = _(
                "The row has {count} values; DNB's rows have 3, 100 or 101. Get a whole copy.", count=len(row.cells)
            )
            raise row.refusal(min(len(row.cells), YEARS + 1), text)
        if len(rows) >= _most_rows():
            raise _too_many(table.path)
        rows.append(np.clip(row.numbers(), -1e30, 1e30).astype(np.float32))
        numbers.append(row.number)
        last_rows.append(row)
    count, curve_rows = _block_sizes(table.path, [len(row) for row in rows])
    if count > MOST_SCENARIOS:
        raise _too_many(table.path)
    arrays = {}
    for number, (name, _columns, low, high) in PATHS.items():
        start = (number - 1) * count
        arrays[name] = block = np.array(rows[start : start + count])
        if block.min() < low or block.max() > high:
            line, index = np.argwhere((block < low) | (block > high))[0]
            raise TableRow(table.path, "", numbers[start + line], []).refusal(index, _implausible(block[line, index]))
    curves = list(last_rows)[-curve_rows:]
    for number, (name, *_layout) in CURVES.items():
        if block_rows := curves[(number - 7) * YEARS : (number - 6) * YEARS]:
            arrays[name] = _matrix(block_rows, number, 1.0)
    return arrays


def _block_sizes(path: Path, widths: list[int]) -> tuple[int, int]:
    """The number of scenarios and the number of rows with curves, from the widths of all rows."""
    runs = [(width, len(list(run))) for width, run in groupby(widths)]
    count = runs[0][1] // 3 if runs else 0
    scenarios = [(YEARS + 1, 3 * count), (YEARS, 3 * count)]
    nominal = [(YEARS + 1, YEARS), (3, YEARS)]
    if runs in ([*scenarios, *nominal], [*scenarios, *nominal, *nominal, nominal[0]]):
        return count, len(widths) - 6 * count
    if runs[:1] == scenarios[:1] and len(widths) - 7 * count in (2 * YEARS, 5 * YEARS):
        raise _q_set(path)
    text = _(
        "The file does not have DNB's six equal blocks of scenarios followed by the curves; it may be cut off. "
        "Found, as rows × values: {blocks}. Get a whole copy.",
        blocks=[f"{length} × {width}" for width, length in runs[:8]] or ["0"],
    )
    raise InputError(text, file=path)


def _check_whole(path: Path, state: Array, arrays: dict[str, Array]) -> None:
    """Refuse a set that is wrong as a whole: unequal starts, returns in percent, or impossible bond prices."""
    if np.ptp(state[0], axis=1).max() > 1e-4:
        text = _("The scenarios do not all start from the same state. Check the first column of sheets 1 to 3.")
        raise InputError(text, file=path)
    if arrays["equity_return"].mean() > 0.5:
        raise InputError(
            _("Equity earns over 50% a year on average. Give returns as fractions, such as 0.05."), file=path
        )
    extremes = np.stack([state[:, 1:].min(axis=2), state[:, 1:].max(axis=2)])
    for prefix in ("", "real_") if "real_phi" in arrays else ("",):
        phi = arrays[f"{prefix}phi"]
        psi = arrays[f"{prefix}psi"]
        terms = extremes[:, None] * psi[:, None]
        highest, lowest = phi + terms.max(axis=0).sum(axis=2), phi + terms.min(axis=0).sum(axis=2)
        if highest.max() > 60 or lowest.min() < -75:
            text = _("The curves and the states give impossible bond prices. Check that all sheets are from one set.")
            raise InputError(text, file=path)

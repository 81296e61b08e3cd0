"""The Koninklijk Actuarieel Genootschap's mortality tables: its workbook, or its two sheets saved as CSV files."""

import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import numpy as np

from engine.base.arrays import Array
from engine.base.disk import reachable
from engine.base.errors import InputError
from engine.base.text import _
from engine.files.tables.cells import is_number, read_number
from engine.files.tables.table import TableFile, TableRow
from engine.life.mortality import LAST_AGE, MortalityTable
from engine.life.participant import YOUNGEST

_SEXES = (("mannen", "vrouwen"), ("male", "female"), ("men", "women"), ("man", "vrouw"), ("m", "v"), ("m", "f"))


def other_half(path: Path) -> Path | None:
    """The CSV file for the other sex: the same name, with one word swapped."""
    words = re.split(r"([^a-z]+)", path.name.lower())
    swaps = [pair for men, women in _SEXES for pair in ((men, women), (women, men)) if pair[0] in words]
    wanted = {"".join(other if word == one else word for word in words) for one, other in swaps}
    try:
        names = sorted(sibling.name for sibling in reachable(path).parent.iterdir())
        return next((path.with_name(name) for name in names if name.lower() in wanted), None)
    except OSError:
        return None


def read_mortality(path: Path, second: Path | None = None) -> MortalityTable:
    """Read a mortality table from the AG's workbook, or from two files that each hold one sex."""
    with TableFile(path) as table:
        if table.is_workbook and (second is None or not table.sheets):
            edition, sheets = _newest_edition(table)
            return _paired(f"AG{edition}", path, [_one_sex(table.rows(sheet), path) for sheet in sheets])
        halves = [_one_sex(table.rows(table.sheets[0]), path)]
    if second is None:
        text = _("This file has one sex. Keep both files in one folder, with “mannen” and “vrouwen” in their names.")
        raise InputError(text, file=path)
    with TableFile(second) as table:
        halves.append(_one_sex(table.rows(table.sheets[0]), second))
    halves.sort(key=lambda half: -half[1][65:85, 0].sum())  # men first
    named = re.search(r"AG ?(20\d\d)", path.name, re.IGNORECASE)
    return _paired(f"AG{named[1]}" if named else path.stem, path, halves)


def sheet_of_one_sex(name: str) -> re.Match[str] | None:
    """Match a sheet name such as “qx mannen 2024”. The groups are the sex and the edition."""
    return re.fullmatch(r"qx[\s_]*(mannen|vrouwen|men|women|males?|females?)[\s_]*(\d{4})?", name.strip().lower())


def is_header(row: TableRow) -> bool:
    """Whether a row holds the consecutive years that head a mortality table."""
    with suppress(InputError):
        return _years_in(row)[1] is not None
    return False


def _newest_edition(table: TableFile) -> tuple[str, list[str]]:
    """The newest edition in a workbook, and the names of its sheets for men and for women."""
    editions: dict[str, dict[str, str]] = {}
    for name in table.sheets:
        if match := sheet_of_one_sex(name):
            editions.setdefault(match[2] or "", {})["men" if match[1][0] == "m" else "women"] = name
    newest = max(editions, default="")
    if len(editions.get(newest, ())) < 2:
        text = _("The sheets “qx mannen YYYY” and “qx vrouwen YYYY” are not both there. Use the AG's whole workbook.")
        raise InputError(text, file=table.path)
    return newest, [editions[newest]["men"], editions[newest]["women"]]


def _one_sex(rows: Iterable[TableRow], path: Path) -> tuple[int, Array]:
    """Read one sex's table: its first year, and its rates by age and year."""
    years: Array | None = None
    by_age: dict[int, Array] = {}
    for row in rows:
        if years is None:
            header = row
            left, years = _years_in(row)
            continue
        age = row.number_at(left)
        expected = max(by_age, default=-1) + 1
        if left and not by_age and 0 < age < 1:  # a rate, so the table starts a column earlier
            raise header.refusal(left, _("The year {year} should stand here.", year=f"{years[0] - 1:.0f}"))
        if age != expected and (by_age or age not in range(YOUNGEST + 1)):
            raise row.refusal(left, _("Age {age} should come here. Ages must run to 120 without gaps.", age=expected))
        by_age[int(age)] = rates = row.numbers(left + 1, left + 1 + len(years))
        if rates.min() < 0 or rates.max() > 1:
            index = left + 1 + int(np.argmax((rates < 0) | (rates > 1)))
            raise row.refusal(index, _("A death probability lies between 0 and 1. Use the table of qx."))
        if age == LAST_AGE:
            return int(years[0]), _plausible(
                np.array([by_age.get(age, rates * 0) for age in range(LAST_AGE + 1)]), path
            )
    text = _("No whole table was found. It needs the years in its first row, and ages 0 to 120 in its first column.")
    raise InputError(text, file=path)


def _years_in(row: TableRow) -> tuple[int, Array | None]:
    """The index of the ages' column, and the years that this row holds. The years are `None` if it is no header."""
    starts = (
        index for index in range(1, 4) if is_number(row.cell(index)) and 1900 < read_number(row.cell(index)) < 2300
    )
    if (start := next(starts, None)) is None or not is_number(row.cell(start + 1)):
        return 0, None
    years = row.numbers(start)
    if (gaps := np.flatnonzero(np.diff(years) != 1)).size:
        raise row.refusal(start + int(gaps[0]) + 1, _("The years must follow one another without gaps."))
    return start - 1, years


def _plausible(rates: Array, path: Path) -> Array:
    """The rates as they are. They are refused if they cannot be death probabilities by age."""
    if rates[YOUNGEST:60].max() > 0.2 or rates[100:].max() < 0.05:
        raise InputError(_("These are not death probabilities by age. Use the table of qx."), file=path)
    return rates


def _paired(name: str, path: Path, halves: list[tuple[int, Array]]) -> MortalityTable:
    """One table from the men's and the women's halves, which must cover the same years."""
    (first_year, men), (womens_first_year, women) = halves
    if first_year != womens_first_year or men.shape != women.shape:
        raise InputError(_("The tables for men and women cover different years. Use one edition."), file=path)
    return MortalityTable(name, first_year, np.array([men, women]))

from datetime import date, datetime

import pytest

from engine.base.errors import InputError
from engine.base.languages import wording_in
from engine.base.text import Unit
from engine.files.tables.cells import read_date, read_number, read_typed


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("45.000", 45_000),
        ("45,000", 45_000),
        ("€ 52.000,50", 52_000.5),
        ("52,000.50", 52_000.5),
        ("45 000", 45_000),
        ("1.250.000", 1_250_000),
        ("€ 900,-", 900),
        ("2,5", 2.5),
        ("2.5", 2.5),
        ("−3", -3),
    ],
)
def test_amounts(text, value):
    assert read_number(text, Unit.EURO) == value


@pytest.mark.parametrize(
    ("text", "value"), [("2,5", 0.025), ("2.5", 0.025), ("80%", 0.8), ("1,875", 0.01875), ("45.000", 450)]
)
def test_typed_percentages(text, value):
    assert read_typed(text, Unit.PERCENT) == value


@pytest.mark.parametrize("text", ["", "abc", "1,2,3", "1.2.3", "nan", "inf", "1e999", "12-5", "45.00,0.0"])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(InputError, match="not a number"):
        read_number(text, Unit.EURO)


@pytest.mark.parametrize("language", ["nl", "en"])
@pytest.mark.parametrize(
    ("value", "unit"),
    [
        (20_929.44, Unit.EURO),
        (1e6, Unit.EURO),
        (0.01875, Unit.RATE),
        (67.25, Unit.YEARS),
        (1_234, Unit.WHOLE),
        (24_000, Unit.MONTHLY),
    ],
)
def test_what_a_field_shows_reads_back(language, value, unit):
    assert read_typed(wording_in(language).digits(value, unit), unit) == value


@pytest.mark.parametrize(
    "cell",
    [
        "4-3-1985",
        "04/03/1985",
        "4.3.85",
        "1985-03-04",
        "4 maart 1985",
        "March 4, 1985",
        "19850304",
        31110.0,
        datetime(1985, 3, 4),
    ],
)
def test_dates_are_day_first(cell):
    assert read_date(cell, short_years_until=2026) == date(1985, 3, 4)


@pytest.mark.parametrize("cell", ["3/31/1985", "31-02-1985", "1985", "soon"])
def test_what_is_no_date_is_refused(cell):
    with pytest.raises(InputError, match="day first"):
        read_date(cell, short_years_until=2026)

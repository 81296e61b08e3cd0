"""The bands that lifecycles and ladders share."""

from datetime import date

import pytest

from engine.files.by_age.bands import read_band
from engine.files.tables.cells import is_number, split_note


def in_signs(band):
    low = "(" if band.low is None else f"{'(' if band.strict_low else '['}{band.low:g}"
    high = ")" if band.high is None else f"{band.high:g}{')' if band.strict_high else ']'}"
    return f"{low},{high}"


@pytest.mark.parametrize(
    ("meaning", "spellings"),
    [
        ("[45,45]", "45|45,0|45 jaar|45j|leeftijd 45|45*|45²|45 (a)|'45|45e jaar|age 45"),
        (
            "[45,54]",
            "45-54|45 – 54 jaar|45 t/m 54|van 45 tot en met 54|From 45-54|45..54|54-45",
        ),
        ("[45,54]", "45 jaar t/m 54 jaar|45-54¹|45- t/m 54-jarigen|45 tm 54|between 45 and 54 years|≥45 en ≤54"),
        ("[45,55)", "45 tot 55|From 45 to 55|45 - <55|vanaf 45 tot 55 jaar|>=45 <55"),
        (
            "(,45)",
            "<45|< 45 jaar|tot 45 jaar|jonger dan 45|onder de 45|under 45|younger than 45|Up to the age of 45",
        ),
        ("(,24]", "t/m 24|≤24|<= 24|=<24|tot en met 24 jaar|24 jaar of jonger|24 and under|up to and including 24"),
        ("(61,)", ">61|> 61|ouder dan 61 jaar|meer dan 61|over 61|boven de 61|more than 61 years"),
        (
            "[62,)",
            "62+|≥62|>= 62|vanaf 62|62 jaar en ouder|62 e.o.|from 62|62 and over|62 -"
            "|62 tot pensioendatum|62 t/m AOW-leeftijd",
        ),
        ("[67.25,67.25]", "67 jaar en 3 maanden|67,25"),
        ("[-5,-5]", "-5|−5|-5 jaar"),
    ],
)
def test_a_band_in_signs_and_in_words(meaning, spellings):
    found = {text: (band := read_band(text)) and in_signs(band) for text in spellings.split("|")}
    assert found == dict.fromkeys(found, meaning)


@pytest.mark.parametrize(
    ("text", "unit", "side"),
    [
        ("6 maanden", "month", ""),
        ("5 jaar na pensioendatum", "year", "after"),
        ("10 years to retirement", "year", "until"),
    ],
)
def test_a_band_may_name_its_unit_and_its_side(text, unit, side):
    assert (read_band(text).unit, read_band(text).side) == (unit, side)


@pytest.mark.parametrize(
    "cell", ["45%", "Leeftijd", "2026", "40 90", "45-54-60", "", "Lifecycle 2", date(2026, 10, 5), True]
)
def test_what_is_no_band(cell):
    assert read_band(cell) is None


@pytest.mark.parametrize("note", ["*", "**", "¹", "²⁾", " (was 23%)", "[1]", " 1)", " was 23%", "†"])
def test_a_note_is_told_from_its_figure(note):
    assert split_note(f"4,5%{note}") == ("4,5%", note.strip())


def test_a_raised_mark_is_never_a_digit():
    assert not is_number("60000¹") and split_note("4,5¹") == ("4,5", "¹")

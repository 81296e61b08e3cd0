import numpy as np
import pytest

from engine.base.errors import InputError, LinkedFileError
from engine.case.linked import MortalityFile
from engine.life.mortality import fitted_table
from engine.life.tables import current_tables
from scripts.fit_mortality import fit
from tests.files.samples import mortality_rows, write_mortality_pair, write_sheets


@pytest.mark.parametrize(
    ("name", "expected"),
    [("AG2024DefinitiefGevalideerd_female.csv", (20.67, 23.55)), ("AG2022DefinitiefGevalideerd.xlsx", (20.70, 23.60))],
)
def test_the_ags_life_expectancies(shared, name, expected):
    table = MortalityFile(file=shared / "data" / name).table()
    assert table.name == name[:6]
    assert table.life_expectancy(65, 2026) == pytest.approx(expected, abs=0.005)


def test_the_built_in_fit_has_ag2024s_life_expectancy():
    assert current_tables().mortality.table.life_expectancy(65, 2026) == pytest.approx((20.67, 23.55), abs=0.005)


def test_the_built_in_fit_and_a_refit_keep_deferred_annuities(shared):
    exact = MortalityFile(file=shared / "data" / "AG2024DefinitiefGevalideerd_male.csv").table()

    def annuities(table):
        return [
            (table.survival(2027 - age, age, age + np.arange(103)) / 1.02 ** np.arange(103))[max(0, 68 - age) :].sum()
            for age in range(18, 101)
        ]

    for table in (current_tables().mortality.table, fitted_table("refit", fit(exact))):
        np.testing.assert_allclose(annuities(table), annuities(exact), rtol=0.0025)


def test_a_workbook_gives_its_newest_edition_and_equals_a_pair_of_files(tmp_path):
    editions = {"qx mannen 2024": 2.0, "qx vrouwen 2024": 2.0, "qx vrouwen 2026": 0.7, "qx mannen 2026": 1.0}
    sheets = {name: [*mortality_rows(factor), [], ["stray", 1]] for name, factor in editions.items()}
    book, pair = (
        MortalityFile(file=path).table()
        for path in (write_sheets(tmp_path / "ag.xlsx", sheets), write_mortality_pair(tmp_path))
    )
    assert (book.name, pair.name, book.first_year) == ("AG2026", "AG2026", 2024)
    np.testing.assert_array_equal(book.rates, pair.rates)
    assert book.unisex(0, 2024) == pytest.approx(1.7e-5)


def test_half_a_pair_or_a_changed_half_is_refused(tmp_path):
    pinned, women = MortalityFile(file=write_mortality_pair(tmp_path)).pinned(), tmp_path / "AG2026 vrouwen.csv"
    women.write_text(women.read_text() + "\n")
    with pytest.raises(LinkedFileError, match="second_file: This file has changed"):
        pinned.table()
    women.unlink()
    with pytest.raises(InputError, match="one sex"):
        MortalityFile(file=pinned.file).table()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda rows: rows[:90], "No whole table"),
        (lambda rows: rows[:50] + rows[51:], "cell A51: Age 49"),
        (lambda rows: [["age", "n/a", *rows[0][2:]], *rows[1:]], "cell B1: The year 2024"),
        (lambda rows: [*rows[:9], [8, 0.1, 7, *rows[9][3:]], *rows[10:]], "cell C10: A death probability"),
    ],
)
def test_a_broken_table_is_refused(tmp_path, change, words):
    sheets = {"qx mannen 2026": change(mortality_rows(1)), "qx vrouwen 2026": mortality_rows(1)}
    with pytest.raises(InputError, match=words):
        MortalityFile(file=write_sheets(tmp_path / "ag.xlsx", sheets)).table()

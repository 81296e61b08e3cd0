"""Known lifecycles and ladders are written in many layouts, and read back. The layouts are drawn from fixed seeds."""

import csv
import random
import re
from itertools import zip_longest

import pytest

import engine
from engine.base.inputs import along
from engine.life.ladder import on_ladder
from tests.files.books import WRITERS, Percent
from tests.helpers import words_in

AGES = range(21, 68)
NAMES = [
    ["Defensief", "Neutraal", "Offensief"],
    ["Cautious", "Balanced", "Ambitious"],
    ["Profiel A", "Profiel B", "Profiel C"],
]
CLASSES = [
    ["Aandelen", "Obligaties"],
    ["Aandelenfonds Wereld", "Obligatiefonds"],
    ["Rendementsfonds", "Rentefonds lang"],
    ["Hoog risico", "Laag risico"],
    ["higher risk", "lower risk"],
    ["Equity (%)", "Fixed income (%)"],
    ["Zakelijke waarden", "Vastrentende waarden"],
]
# The first, a middle and the last band, from `a` through `b`. `c` is `b + 1`, and `z` is `a − 1`.
BANDS = [
    ("<{c}", "{a}-{b}", ">{z}"),
    ("t/m {b}", "{a} t/m {b}", "vanaf {a}"),
    ("tot {c} jaar", "{a} tot {c} jaar", "{a} jaar en ouder"),
    ("jonger dan {c}", "{a} – {b}", "ouder dan {z}"),
    ("under {c}", "from {a} to {c}", "{a}+"),
    ("≤ {b}", "{a} - {b} years", "≥ {a}"),
    ("{a}-{c}", "{a}-{c}", "{a}-{c}"),
    ("vanaf {a}", "vanaf {a}", "vanaf {a}"),
    ("tot {c}", "tot {c}", "tot {c}"),
]


class Writer:
    """Draws one way to write a table."""

    def __init__(self, seed):
        self.draw = draw = random.Random(seed)
        self.starts = [18, *sorted(draw.sample(range(26, 65, 3), draw.randint(2, 5)))]
        self.suffix = draw.choice(["csv", "csv", *WRITERS])
        self.time = draw.choice(["age", "age", "age", "ends", "years", "months"])
        self.words, self.number = draw.choice(BANDS), draw.choice(["sign", "bare", "fraction", "cell"])

    def steps(self, low, high, falling):
        return sorted((self.draw.randint(low, high) / 200 for _start in self.starts), reverse=falling)

    def at_each_age(self, steps):
        return [steps[sum(start <= age for start in self.starts) - 1] for age in AGES]

    def bands(self):
        """The headings of the bands, and the cells of each."""
        ends = list(zip(self.starts, [start - 1 for start in self.starts[1:]] + [67], strict=True))
        if self.time == "ends":
            heads, past = self.draw.choice(
                [(["Leeftijd van", "Leeftijd tot"], 1), (["Van", "T/m"], 0), (["From age", "To age"], 1)]
            )
            return heads, [[first, last + past] for first, last in ends]
        if self.time == "age":
            kinds = [self.words[0], *[self.words[1]] * (len(ends) - 2), self.words[2]]
            cells = [[kind.format(a=a, b=b, c=b + 1, z=a - 1)] for kind, (a, b) in zip(kinds, ends, strict=True)]
            return [self.draw.choice(["Leeftijd", "Age", "Uw leeftijd*", "Leeftijdsgroep"])], cells
        size = 12 if self.time == "months" else 1
        cells = [[f"{size * (67 - last) + 1} t/m {size * (68 - first)}"] for first, last in ends]
        cells[0] = [self.draw.choice(["meer dan {}", "> {} "]).format(size * (67 - ends[0][1]))]
        return [
            (
                "Maanden tot pensioendatum"
                if size > 1
                else self.draw.choice(["Jaren tot pensioen", "Years to retirement"])
            )
        ], cells

    def figure(self, value):
        if self.number == "cell" and self.suffix != "csv":
            return Percent(value)
        text = {"fraction": f"{value:g}", "bare": f"{100 * value:g}"}.get(self.number, f"{100 * value:g}%")
        note = self.draw.choice(["", "", "", "", "", "*", "¹", " (was 23%)"])
        return text.replace(".", self.draw.choice(".,")) + note

    def table(self, heads, columns):
        """`columns` has the steps under each heading."""
        own, bands = self.bands()
        rows = [[*band, *(self.figure(steps[place]) for steps in columns)] for place, band in enumerate(bands)]
        return [[*own, *heads], *(rows[::-1] if self.draw.random() < 0.2 else rows)]

    def turned(self, rows):
        return [list(row) for row in zip_longest(*rows, fillvalue="")] if self.draw.random() < 0.25 else rows

    def lifecycles(self, profiles):
        shape, classes = (
            self.draw.choice(["columns", "stacked", "beside", "grouped", "long"]),
            self.draw.choice(CLASSES),
        )
        split = {name: [steps, [round(1 - share, 6) for share in steps]] for name, steps in profiles.items()}
        tables = {name: self.table(classes, columns) for name, columns in split.items()}
        if shape == "columns":
            return self.turned(self.table(list(profiles), list(profiles.values())))
        if shape == "stacked":
            gap = [[]] * self.draw.randint(0, 2)
            return [row for name, table in tables.items() for row in ([name], *self.turned(table), *gap)]
        if shape == "beside":
            width, titled = (
                len(next(iter(tables.values()))[0]) + self.draw.randint(0, 1),
                [[[name], *table] for name, table in tables.items()],
            )
            return [
                [cell for row in rows for cell in [*row, *[""] * width][:width]] for rows in zip(*titled, strict=True)
            ]
        if shape == "long":
            head = next(iter(tables.values()))[0]
            return [
                ["Profiel", *head],
                *([name, *row] for name, (_head, *rows) in self._alike(split, classes) for row in rows),
            ]
        head, *rows = self.table(classes * len(split), [steps for columns in split.values() for steps in columns])
        names = [""] * (len(head) - 2 * len(split)) + [cell for name in split for cell in (name, "")]
        return self.turned([names, head, *rows])

    def _alike(self, split, classes):
        """Tables that can stand under one row of headings."""
        state = self.draw.getstate()
        for name, columns in split.items():
            self.draw.setstate(state)
            yield name, self.table(classes, columns)

    def save(self, rows, folder):
        path, margin = folder / f"table.{self.suffix}", [""] * self.draw.randint(0, 1)
        rows = [*[[]] * self.draw.randint(0, 2), *([*margin, *row] for row in rows)]
        if self.suffix != "csv":
            WRITERS[self.suffix](path, rows)
            return path
        with path.open("w", encoding=self.draw.choice(["utf-8", "utf-8-sig", "utf-16"]), newline="") as file:
            csv.writer(file, delimiter=self.draw.choice(";\t")).writerows(rows)
        return path


def lifecycle_table(seed):
    writer = Writer(seed)
    profiles = {
        name: writer.steps(10, 200, falling=True) for name in writer.draw.choice(NAMES)[: writer.draw.randint(2, 3)]
    }
    return writer, profiles, writer.lifecycles(profiles)


def ladder_table(seed):
    writer = Writer(seed)
    writer.time = writer.time if writer.time == "ends" else "age"
    steps = writer.steps(6, 70, falling=False)
    return (
        writer,
        steps,
        writer.turned(writer.table([writer.draw.choice(["Premie", "Contribution (%)", "Staffel"])], [steps])),
    )


def figures_in(read):
    return read.get("steps") or [item["return_share"] for item in read["paths"]]


def shares_in(read):
    return {item["name"]: pytest.approx(along(item["return_share"], AGES).tolist()) for item in read["paths"]}


@pytest.mark.parametrize("seed", range(150))
def test_lifecycles_come_back_in_any_layout(seed, tmp_path):
    writer, profiles, rows = lifecycle_table(seed)
    found = shares_in(engine.read_file(writer.save(rows, tmp_path)))
    assert found == {name: writer.at_each_age(steps) for name, steps in profiles.items()}


@pytest.mark.parametrize("seed", range(60))
def test_a_ladder_comes_back_in_any_layout(seed, tmp_path):
    writer, steps, rows = ladder_table(seed)
    found = engine.read_file(writer.save(rows, tmp_path))["steps"]
    assert on_ladder(found, AGES).tolist() == pytest.approx(writer.at_each_age(steps))


@pytest.mark.parametrize("seed", range(120))
def test_a_stray_figure_is_used_named_or_refused(seed, tmp_path):
    """It is put in an empty cell anywhere on the sheet, or around it."""
    writer, _known, rows = (lifecycle_table, ladder_table)[seed % 2](seed)
    writer.suffix, state = "ods", writer.draw.getstate()
    before = engine.read_file(writer.save(rows, tmp_path))
    width = max(map(len, rows)) + 2
    rows = [[*row, *[""] * width][:width] for row in [*rows, [], []]]
    row, index = random.Random(seed).choice(
        [(row, index) for row in rows for index in range(width) if row[index] == ""]
    )
    row[index] = "7,7%"
    writer.draw.setstate(state)
    try:
        after = engine.read_file(writer.save(rows, tmp_path))
    except engine.InputError as error:
        assert re.search(r"cell [A-Z]+\d+", str(error))
        return
    news = words_in([text for text in after["notices"] if text not in before["notices"]])
    assert re.search("7,7%|not used|left out", news)
    assert figures_in(after) == figures_in(before)

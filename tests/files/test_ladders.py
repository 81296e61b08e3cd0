import pytest

import engine
from engine.files.by_age.ladder import LadderFile
from engine.life.ladder import gaps
from tests.helpers import FAULTS, words_in

STEPS = [[20, 0.08], [25, 0.093], [30, 0.108]]
OPEN = [[0, 0.08], *STEPS[1:]]


def read(path):
    found = engine.read_file(path)
    assert found["kind"] == "ladder"
    return found["steps"], words_in(found["notices"])


def test_an_open_first_step_and_rates_with_notes():
    steps, _warnings = read(FAULTS / "ladder-open-first-step.txt")
    assert steps == [[0, 0.05], [25, 0.06], [30, 0.07]]
    steps, warnings = read(FAULTS / "ladder-footnotes.txt")
    assert steps == [[21, 0.045], [25, 0.06], [45, 0.12], [60, 0.24]]
    assert "B5: The note “(was 23%)” is not used" in warnings


@pytest.mark.parametrize(
    ("text", "steps"),
    [
        ("Leeftijd\tPremie\n20 t/m 24\t8,0\n25-29\t9,3\n30 t/m 34 jaar\t10,8", STEPS),
        ("van\ttot\t%\n20\t24\t8%\n25\t29\t9.3%\n30\t34\t10.8%", STEPS),
        ("leeftijd\t20\t25\t30\npremie\t0,08\t0,093\t0,108", STEPS),
        ("20-24\t8\n25-29\t9,3\n30+\t10,8", STEPS),
        ("Leeftijd;;Premie\nvan;tot en met;\n;24;8\n25;29;9,3\n30;;10,8", OPEN),
        ("Premie;Leeftijd tot;Leeftijd van\n8;25;2,0E+01\n9,3;30;25\n10,8;35;30", STEPS),
        ("Leeftijd,Premie\n20 - 24,8%\n25 - 29,9%\n30 - 34,10%", [[20, 0.08], [25, 0.09], [30, 0.1]]),
        ("20 - 24,8%\n25 - 29,9%\n30 - 34,10%", [[20, 0.08], [25, 0.09], [30, 0.1]]),
        ("20 - 24 8%\n25 - 29 9,3%\n30 - 34 10,8%", STEPS),
        ("Leeftijd;Werkgever;Werknemer;Vrijwillige premie\n20-24;8;;3\n25-29;6,3;3;4\n30-34;7,8;3;5", STEPS),
        ("Leeftijd;Premie;Werkgever;Werknemer\n20-24;8;5;3\n25-29;9,3;6,3;3\n30-34;10,8;7,8;3", STEPS),
        ("Leeftijd;Premie;Fiscaal maximale premie\n20-24;8;11\n25-29;9,3;12\n30 jaar tot pensioendatum;10,8;13", STEPS),
        ("Leeftijd;Premie\n20 jaar of ouder, maar jonger dan 25 jaar;8\n25-29;9,3\ntot pensioendatum;10,8", STEPS),
        ("Leeftijd t/m;Premie\n24;8\n29;9,3\n67;10,8", OPEN),
        ("Leeftijd;Premie\ntot 25;8\ntot 30;9,3\ntot 68;10,8", OPEN),
        ("Leeftijd;Premie\n30 en ouder;10,8\n25-29;9,3\n<25;8", OPEN),
        ("Leeftijd;Werkgever;Werknemer\n20-24;5;3\n25-29;6,3;3\n30-34;7,8;3", STEPS),
        ("Leeftijd;Werkgever;Werknemer;Totaal\n20-24;5;3;8\n25-29;6,3;3;9,3\n30-34;7,8;3;10,8", STEPS),
        ("Leeftijd;Premie;Eigen bijdrage\n20-24;8;3\n25-29;9,3;3\n30-34;10,8;3", STEPS),
        ("Staffel 3% rekenrente\nLeeftijd;Percentage\n20-24;8\n25-29;9,3\n30-34;10,8", STEPS),
        # The layouts of three pension funds' web pages, with other figures.
        (
            "Leeftijd deelnemer Premie als percentage van de grondslag\nt/m 24 8,0%\n25-29    9,3%\n30-34 10,8%",
            OPEN,
        ),
        (
            "Your age* Percentages\nFrom 20-24 8.0%\nFrom 25-29 9.3%\nFrom 30-34   10.8%\n\n* At the end of 4 weeks.",
            STEPS,
        ),
        (
            "Your age as at 1 July Percentages\nFrom 20 to 25 8.0%\nFrom 25 to 30  9.3%\nFrom 30 to 35  10.8%\n \n",
            STEPS,
        ),
    ],
)
def test_a_ladder_as_providers_print_it(saved, text, steps):
    assert read(saved(text))[0] == steps


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("20-24;8\n30-34;10", "A3: The ladder has a gap after age 24"),
        ("20-29;8\n25-34;10", "A3: This age appears twice, also in cell A2"),
        ("20-24;8\n25-29;\n30-34;10", "B3: The cell is empty"),
        ("20-24;8\n25-29;9% of 10%x/\n30-34;tien", "B4: “tien” is not a number"),
        ("20-24;8\n25-29;9-10%", "B3: “9-10%” is not a number"),
        ("20-24;8\nouderen;10", "A3: “ouderen” is no age or band"),
        ("20-24;8\n25-29;930", "B3: 930% cannot be a premium"),
    ],
)
def test_an_unclear_ladder_is_refused_at_its_cell(saved, rows, words):
    with pytest.raises(engine.InputError, match=words):
        read(saved(f"Leeftijd;Premie\n{rows}"))


@pytest.mark.parametrize(
    "text",
    [
        "Leeftijd;Staffel 1;Staffel 2\n20-24;8;9\n25-67;10;11",
        "Staffel 1\nLeeftijd;Premie\n20-24;8\n25-67;10\n\nStaffel 2\nLeeftijd;Premie\n20-24;9\n25-67;11",
    ],
)
def test_of_several_ladders_none_is_taken_unasked(saved, text):
    found = {item.name: item.steps for item in LadderFile(saved(text)).ladders}
    assert found == {"Staffel 1": ((20, 0.08), (25, 0.1)), "Staffel 2": ((20, 0.09), (25, 0.11))}
    with pytest.raises(engine.InputError, match="several ladders: “Staffel 1”, “Staffel 2”"):
        read(saved(text))


def test_an_age_in_two_steps_is_pointed_out(saved):
    steps, warnings = read(saved("Leeftijd;Premie\n20 t/m 25;8\n25 t/m 29;9,3\n30 t/m 34;10,8"))
    assert steps == STEPS and "A2: Its last age is in cell A3 too" in warnings


def test_an_open_first_step_is_no_gap():
    assert not list(gaps(((0, 0.05), (25, 0.06), (30, 0.07), (35, 0.08)), 22))


def test_three_rows_of_headings(saved):
    head = "Leeftijdsklassen tot 68 jaar;Percentage van de grondslag\n;OP;OP en PP\n;Staffel 1;Staffel 2\n"
    found = LadderFile(saved(head + "15 tot en met 19;5;6\n20 tot en met 67;7;8")).ladders
    assert [(item.name, item.steps[1]) for item in found] == [
        ("OP Staffel 1", (20, 0.07)),
        ("OP en PP Staffel 2", (20, 0.08)),
    ]

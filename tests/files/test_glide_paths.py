from datetime import date

import pytest
import xlsxwriter

import engine
from engine.base.inputs import along
from engine.case.library import CONTRACTS, LIFECYCLES
from tests.helpers import FAULTS, make_case, words_in

PATH = [[40, 0.9], [58, 0.6], [68, 0.3]]


def paths(path):
    return {item["name"]: item["return_share"] for item in engine.read_file(path)["paths"]}


@pytest.mark.parametrize(
    "text",
    [
        "leeftijd;aandelen\n40;0,9\n58;0,6\n68;0,3",
        "Age,Equity (%)\n68,30\n58,60\n40,90",
        "Lifecycle 2026\n\nLeeftijd;Zakelijke waarden\n40 jaar;90%\n58 jaar;60%\n68 jaar;30%",
        "Jaren tot pensioen;Rendement;Matching\n28;90;10\n10;60;40\n0;30;70",
        "leeftijd;40;58;68\naandelen;90;60;30\nobligaties;10;40;70",
        "leeftijd;aandelen;vastgoed;obligaties;kas;totaal\n40;80;10;10;-;100\n58;55;5;40;;100\n68;30;0;60;10;100",
    ],
    ids=["fractions", "reversed", "title", "years left", "across", "classes"],
)
def test_a_lifecycle_as_providers_write_it(saved, text):
    assert list(paths(saved(text)).values()) == [PATH]


@pytest.mark.parametrize(
    "text",
    [
        "leeftijd;defensief;offensief\n40;50;90\n68;10;30",
        "profiel;leeftijd;aandelen\ndefensief;40;50\n;68;10\noffensief;40;90\n;68;30",
        ";defensief;;offensief\nleeftijd;aandelen;obligaties;aandelen;obligaties\n40;50;50;90;10\n68;10;90;30;70",
    ],
    ids=["a column each", "one below the other", "classes under each"],
)
def test_several_profiles(saved, text):
    found = {name.split()[0]: points for name, points in paths(saved(text)).items()}
    assert found == {"defensief": [[40, 0.5], [68, 0.1]], "offensief": [[40, 0.9], [68, 0.3]]}


def test_a_range_of_ages_holds_its_share(saved):
    assert paths(saved("leeftijd;aandelen\n18 t/m 49;90\n50-67;40"))["aandelen"] == [
        [18, 0.9],
        [49, 0.9],
        [50, 0.4],
        [67, 0.4],
    ]


def test_years_to_retirement_move_with_the_date(saved):
    read = engine.read_file(saved("jaren tot pensioen;aandelen;obligaties\n10;60;30\n0;30;70"))
    assert read["paths"][0]["path_retirement_age"] == 68
    assert "do not add up to 100% in row 2" in words_in(read["notices"])


@pytest.mark.parametrize(
    ("name", "shares"),
    [
        ("open-first-row", {20: 0.9, 44: 0.9, 45: 0.6, 61: 0.45, 62: 0.2}),
        ("more-than-20-years", {20: 0.9, 47: 0.9, 48: 0.6, 58: 0.45, 64: 0.2}),
        ("below-then-years", {20: 1, 39: 1, 40: 0.95, 59: 0}),
        ("months-left", {63: 0.6, 65: 0.45, 67: 0.3, 68: 0.2}),
        ("after-retirement", {63: 0.475, 68: 0.35, 73: 0.2}),
        ("fund-names", {30: 1, 50: 0.55, 67: 0.1}),
        ("return-fund", {25: 0.95, 45: 0.8, 67: 0.25}),
        ("risk-words", {30: 0.9, 50: 0.55, 67: 0.2}),
        ("from-to", {18: 0.9, 44: 0.9, 45: 0.6, 54: 0.6, 55: 0.3}),
    ],
)
def test_the_reported_lifecycles(name, shares):
    (points,) = paths(FAULTS / f"lifecycle-{name}.csv").values()
    assert along(points, list(shares)) == pytest.approx(list(shares.values()))


def test_stacked_tables_keep_their_names():
    found = paths(FAULTS / "lifecycle-stacked.csv")
    assert {name: [points[0][1], points[-1][1]] for name, points in found.items()} == {
        "Defensief": [0.7, 0.3],
        "Offensief": [1, 0.6],
    }


@pytest.mark.parametrize(
    "text",
    [
        "Jaren t.o.v. pensioendatum;Aandelen\n-28;90\n-10;60\n0;30",
        "Jaren tot pensioen;Aandelen\n-28;90\n-10;60\n0;30",
        "Beleggingshorizon;Aandelen\n28 jaar;90\n120 maanden;60\nPensioendatum;30",
        "Moment;Aandelen\n28 jaar voor pensioen;90\n10 jaar voor pensioen;60\nop pensioendatum;30",
        "Leeftijd;Jaren tot pensioen;Aandelen\n40;28;90\n58;10;60\n68;0;30",
        "Leeftijd;Aandelen;Obligaties;Verwacht rendement\n40;90;10;5,5\n58;60;40;4,5\n68;30;70;3,5",
        "Leeftijd;Aandelen;Obligaties;Rendement\n40;90;10;5,5\n58;60;40;4,5\n68;30;70;3,5",
        "Leeftijd;Aandelen;waarvan opkomend;Obligaties\n40;90;10;10\n58;60;5;40\n68;30;0;70",
        "Leeftijd;Aandelen;Vastgoed;Totaal zakelijke waarden;Obligaties\n40;80;10;90;10\n58;55;5;60;40\n68;30;0;30;70",
        "Leeftijd;Aandelen;Renteafdekking\n40;90;0\n58;60;50\n68;30;100",
        "Leeftijd;Aandelen;Overig\n40;90;10\n58;60;40\n68;30;70",
        "Leeftijd;Risicodragend;Risicomijdend\n40;90;10\n58;60;40\n68;30;70",
        "Leeftijd;Rendement;;Matching\n;Fonds A;Fonds B;Fonds C\n40;70;20;10\n58;50;10;40\n68;30;0;70",
        "Leeftijd;Aandelen\nOpbouwfase\n40;90\nAfbouwfase\n58;60\n68;30\nKosten;0,2",
        "Leeftijd;Aandelen\n40;90\n58;60\nLeeftijd;Aandelen\n68;30",
        "Leeftijd;Aandelen\nAOW-28;90\nAOW - 10;60\nAOW;30",
        "Leeftijd;Beschermingsrendement;Overrendement\n40;25;90\n58;70;60\n68;100;30",
        "Opbouwfase\nLeeftijd;Aandelen\n40;90\n58;60\nUitkeringsfase\nLeeftijd;Aandelen\n68;30",
        "Jaren tot pensioen;Aandelen\n28;90\n10;60\n0;30\nJaren na pensioen;Aandelen\n0;30",
        "Percentage vastrentende waarden\nLeeftijd;Neutraal\n40;10\n58;40\n68;70",
        "Leeftijd 40 58 68\nAandelen 90% 60% 30%\nObligaties 10% 40% 70%",
        "leeftijd aandelenfonds obligatiefonds\n40 90% 10%\n58   60%  40%\n68 30% 70%",
    ],
)
def test_other_columns_and_rows_change_nothing(saved, text):
    assert list(paths(saved(text)).values()) == [PATH]


def test_a_profiles_later_tables_go_on_from_its_first(saved):
    def table(name, *rows):
        return [
            f"{name} | ||",
            "participant's age | higher risk | lower risk |",
            *(f"{a} | {b}% | {100 - b}% |" for a, b in rows),
        ]

    lines = [
        "Until 58:",
        *table("Defensive", ("<44", 65), ("44-57", 55)),
        *table("Neutral", ("<50", 80), ("50-57", 70)),
    ]
    lines += ["Fixed pension", *table("Defensive", ("58-59", 30), (">59", 20)), *table("Neutral", ("> 57", 40))]
    lines += ["Variable pension:", *table("Defensive", (">57", 45)), *table("Neutral", ("58-61", 60), ("> 61", 50))]
    found = {name: along(points, [30, 57, 58, 62]).tolist() for name, points in paths(saved("\n".join(lines))).items()}
    assert found == {
        "Defensive (Fixed pension)": [0.65, 0.55, 0.3, 0.2],
        "Defensive (Variable pension)": [0.65, 0.55, 0.45, 0.45],
        "Neutral (Fixed pension)": [0.8, 0.7, 0.4, 0.4],
        "Neutral (Variable pension)": [0.8, 0.7, 0.6, 0.5],
    }


@pytest.mark.parametrize(
    "text",
    [
        "Leeftijd;Lifecycle A;;Lifecycle B\n;Aandelen;Obligaties;Aandelen;Obligaties\n40;50;50;90;10\n68;10;90;30;70",
        "Lifecycle A\nLeeftijd;Aandelen\n40;50\n68;10\nLifecycle B\n40;90\n68;30",
        "Lifecycle A\nLeeftijd;Aandelen;Obligaties\n40;50;50\n68;10;90\n"
        "Lifecycle B\nLeeftijd;Obligaties;Aandelen\n40;10;90\n68;70;30",
        "Lifecycle A;;;\nLeeftijd;Aandelen;;Lifecycle B\n40;50;;Leeftijd;Aandelen\n68;10;;40;90\n;;;68;30",
        "Leeftijd;40;68\nLifecycle A\nAandelen;50;10\nObligaties;50;90\nLifecycle B\nAandelen;90;30\nObligaties;10;70",
        "Lifecycle;Leeftijd;Aandelen\nLifecycle A;40;50\nLifecycle B;40;90\nLifecycle A;68;10\nLifecycle B;68;30",
    ],
)
def test_profiles_under_any_name(saved, text):
    assert paths(saved(text)) == {"Lifecycle A": [[40, 0.5], [68, 0.1]], "Lifecycle B": [[40, 0.9], [68, 0.3]]}


@pytest.mark.parametrize(
    "bands",
    [
        ("tot 20 jaar voor pensioen", "tot 5 jaar voor pensioen", "tot pensioendatum"),
        ("meer dan 20 jaar voor pensioen", "vanaf 20 jaar voor pensioen", "from 5 years before retirement"),
    ],
)
def test_until_and_from_run_forward_in_time(saved, bands):
    rows = "\n".join(f"{band};{share}" for band, share in zip(bands, (90, 60, 30), strict=True))
    (points,) = paths(saved(f"Periode;Aandelen\n{rows}")).values()
    assert along(points, [30, 47, 48, 62, 63, 68]).tolist() == [0.9, 0.9, 0.6, 0.6, 0.3, 0.3]


def test_levels_of_risk_that_do_not_add_up_are_profiles(saved):
    found = paths(saved("Leeftijd;Laag risico;Hoog risico\n40;50;90\n68;10;30"))
    assert found == {"Laag risico": [[40, 0.5], [68, 0.1]], "Hoog risico": [[40, 0.9], [68, 0.3]]}


def test_a_table_by_the_month_keeps_its_whole_years(saved):
    rows = "\n".join(f"{months};{20 + months / 4}" for months in range(240, -1, -1))
    read = engine.read_file(saved(f"Maanden tot pensioen;Aandelen\n{rows}"))
    assert along(read["paths"][0]["return_share"], [48, 60.5, 68]) == pytest.approx([0.8, 0.425, 0.2])
    assert "whole years" in words_in(read["notices"])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Leeftijd;Aandelen\n20-39;90\n50-67;40", "A3: No row holds for the ages just before"),
        ("Leeftijd;Aandelen\n58-59;50\n>59;40", "starts at age 58"),
        ("Kosten 0,25%\nLeeftijd;Aandelen\n40;90\n68;30\n* was 35%", "A1 “Kosten 0,25%”; A5 “* was 35%”"),
        ("Leeftijd;Aandelen\n40;90\n68;30\n\nLeeftijd;Premie\n20-24;5\n25-67;9", "Tables left out: A1:B3"),
    ],
)
def test_what_is_assumed_or_left_out_is_said(saved, text, words):
    assert words in words_in(engine.read_file(saved(text))["notices"])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Leeftijd;Aandelen\n40;90\n40;60", "A3: This age appears twice"),
        ("Leeftijd;Aandelen\n25-49;70\n50-67;30\n25-49;100\n50-67;60", "A4: This age appears twice, also in cell A2"),
        ("Leeftijd;Aandelen\n<50;70\n45-67;30", "A3: This age appears twice"),
        ("Leeftijd;Aandelen\n40;900\n68;30", "B2: 900% cannot"),
        ("Leeftijd;Aandelen\n40;90\n50;\n68;30", "B3: The cell is empty"),
        ("Leeftijd;Aandelen\n40;90\nPensioendatum;30", "A3: “Pensioendatum” is no age"),
        ("Jaren tot pensioen;Aandelen\n0;30\n-10;60", "A3: Is “-10” before retirement or after it"),
        ("Jaren tot pensioen;Aandelen\n10;60\n5-;30", "A3: “5-” is no age or band"),
        ("Jaren tot pensioen;Aandelen\n120;60\n0;30", "A2: “120” gives no possible age"),
        ("Leeftijd;Aandelen;Mixfonds;Obligaties\n40;60;30;10\n68;10;20;70", "C1: Does “Mixfonds” seek return"),
        ("Leeftijd;Fonds A;Fonds B\n40;90;10\n68;30;70", "B1: Does “Fonds A” seek return"),
        ("Leeftijd;Hoog risico;Gemiddeld risico;Laag risico\n40;80;15;5\n68;10;20;70", "C1: Does “Gemiddeld risico”"),
    ],
)
def test_an_unclear_lifecycle_is_refused_at_its_cell(saved, text, words):
    with pytest.raises(engine.InputError, match=words):
        paths(saved(text))


def test_a_range_that_a_spreadsheet_made_a_date_of_is_refused(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx", {"default_date_format": "d-mmm"}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(
            [["Jaren tot pensioen", "Aandelen"], [">10", 80], [date(2026, 10, 5), 50], ["<5", 20]]
        ):
            sheet.write_row(number, 0, row)
    with pytest.raises(engine.InputError, match="A3: The spreadsheet has made a date"):
        paths(tmp_path / "book.xlsx")


def test_what_is_kept_comes_back_whole_and_a_damaged_entry_is_passed_over(own_home):
    case = make_case({"type": "solidarity", "return_share": PATH, "scheme": {"premium_rate": 0.28}})
    (terms,) = engine.case_to_dict(case)["contracts"]
    CONTRACTS.keep("a:b/CON", terms)
    LIFECYCLES.keep("Neutraal", terms)
    (own_home / "settings" / "contracts" / "damaged.json").write_text("{")
    assert CONTRACTS.entries() == {"a:b/CON": terms | {"id": "", "name": "a:b/CON"}}
    assert LIFECYCLES.entries() == {"Neutraal": {"return_share": PATH, "rate_hedge": None, "path_retirement_age": None}}
    CONTRACTS.remove("a:b/CON")
    assert not CONTRACTS.entries()

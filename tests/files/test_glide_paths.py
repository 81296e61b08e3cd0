import pytest

import engine
from engine.case.library import CONTRACTS, LIFECYCLES
from tests.helpers import make_case, words_in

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
    ("rows", "words"), [("40;90\n40;60", "A3: This age appears twice"), ("40;900\n68;30", "B2: 900% cannot")]
)
def test_an_unclear_lifecycle_is_refused(saved, rows, words):
    with pytest.raises(engine.InputError, match=words):
        paths(saved(f"leeftijd;aandelen\n{rows}"))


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

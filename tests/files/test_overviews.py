import pytest

import engine
from engine.base.errors import InputError
from engine.files.overview import read_overview
from tests.files import samples
from tests.helpers import FAULTS, words_in


@pytest.mark.parametrize("text", [samples.OVERVIEW_JSON, samples.OVERVIEW_XML], ids=["json", "xml"])
def test_periods_are_never_added_up(saved, text):
    read = read_overview(saved(text))
    assert (read.aow_single, read.aow_partnered, read.aow_age) == (19_000, 13_000, 67.25)
    found = [(step.name, step.amount, step.start_age, step.accrued) for item in read.providers for step in item.steps]
    assert found == [("Early & Co", 9_000, 65, 4_000), ("Late", 1_500, 67.25, 1_500)]


@pytest.mark.parametrize(
    ("name", "pensions", "notice"),
    [
        ("provider-missing", [(12_000, 68, None)], "Missing from this download: Fonds Grutto"),
        ("net-and-single-pension", [(12_000, 68, None), (5_000, 68, None), (3_000, 68, None)], "without a partner"),
        ("temporary-pension", [(12_000, 65, None), (9_000, 65, 70)], "€ 9,000 a year only from age 65 until age 70"),
        ("high-low", [(16_000, 65, 70), (12_000, 70, None)], "€ 16,000"),
        ("ex-partners-share", [(12_000, 68, None)], "€ 4,000 a year goes to an ex-partner"),
        ("amount-steps-up", [(500, 60, 68), (20_000, 68, None)], "€ 500"),
    ],
)
def test_each_amount_has_its_own_ages(name, pensions, notice):
    read = engine.read_file(FAULTS / f"overview-{name}.json")
    assert [(item["amount"], item["start_age"], item["end_age"]) for item in read["pensions"]] == pensions
    assert notice in words_in(read["notices"])


def test_aow_in_payment():
    read = engine.read_file(FAULTS / "overview-aow-in-payment.json")
    assert (read["aow_single"], read["aow_partnered"]) == (13_000, 9_000)


def test_an_unknown_item_and_a_total_that_is_not_covered_are_pointed_out(saved):
    text = samples.OVERVIEW_JSON.replace('"Pensioen": 10500', '"Pensioen": 14000').replace(
        '"Pensioen": [', '"Lijfrente": [{"Bedrag": 1}], "Pensioen": [', 1
    )
    notices = words_in(engine.read_file(saved(text))["notices"])
    assert "“Lijfrente” is not known" in notices and "providers add up to € 10,500" in notices


def test_the_outside_samples_agree(shared):
    as_json, as_xml = (
        read_overview(shared / "data" / f"pensioenoverzicht-invented.{kind}") for kind in ("json", "xml")
    )
    assert (as_json.aow_single, as_json.aow_partnered, as_json.aow_age) == (21_000, 14_000, 68.5)
    assert [step.amount for item in as_json.providers for step in item.steps] == [11_111, 2_222]
    assert as_xml.providers[0] == as_json.providers[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "entities"),
        ("<a>" * 99 + "</a>" * 99, "nested"),
        (samples.OVERVIEW_XML[:-9], "cut off"),
        ("{}", "No old-age pension"),
    ],
    ids=["entities", "deep", "cut off", "other"],
)
def test_a_bad_overview_is_refused(saved, text, words):
    with pytest.raises(InputError, match=words):
        read_overview(saved(text))

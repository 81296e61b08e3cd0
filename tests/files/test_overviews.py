import json
from datetime import date
from functools import partial

import pytest

import engine
from engine.base.errors import InputError
from engine.files.overview.caveats import about_the_download
from engine.files.overview.download import read_overview
from tests.files import samples
from tests.helpers import FAULTS, words_in


@pytest.mark.parametrize("text", [samples.OVERVIEW_JSON, samples.OVERVIEW_XML], ids=["json", "xml"])
def test_periods_are_never_added_up(saved, text):
    read = read_overview(saved(text))
    assert (read.aow_single, read.aow_partnered, read.aow_age) == (19_000, 13_000, 67.25)
    found = [(step.name, step.amount, step.start_age, step.accrued) for item in read.providers for step in item.steps]
    assert found == [("Early & Co", 9_000, 65, 4_000), ("Late", 1_500, 67.25, 1_500)]


@pytest.mark.parametrize(
    ("name", "pensions", "warning"),
    [
        ("provider-missing", [(12_000, 68, None)], "Missing from this download: Fonds Grutto"),
        ("net-and-single-pension", [(12_000, 68, None), (5_000, 68, None), (3_000, 68, None)], "without a partner"),
        ("temporary-pension", [(12_000, 65, None), (9_000, 65, 70)], "€ 9,000 a year only from age 65 until age 70"),
        ("high-low", [(16_000, 65, 70), (12_000, 70, None)], "€ 16,000"),
        ("ex-partners-share", [(12_000, 68, None)], "€ 4,000 a year goes to an ex-partner"),
        ("amount-steps-up", [(500, 60, 68), (20_000, 68, None)], "€ 500"),
    ],
)
def test_each_amount_has_its_own_ages(name, pensions, warning):
    read = engine.read_file(FAULTS / f"overview-{name}.json")
    assert [(item["amount"], item["start_age"], item["end_age"]) for item in read["pensions"]] == pensions
    assert warning in words_in(read["notices"])


def test_aow_in_payment():
    read = engine.read_file(FAULTS / "overview-aow-in-payment.json")
    assert (read["aow_single"], read["aow_partnered"]) == (13_000, 9_000)


def test_an_unknown_item_and_a_total_that_is_not_covered_are_pointed_out(saved):
    text = samples.OVERVIEW_JSON.replace('"Pensioen": 10500', '"Pensioen": 14000').replace(
        '"Pensioen": [', '"Lijfrente": [{"Bedrag": 1}], "Pensioen": [', 1
    )
    warnings = words_in(engine.read_file(saved(text))["notices"])
    assert "“Lijfrente” is not known" in warnings and "providers add up to € 10,500" in warnings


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


def test_an_old_download_tells_its_date_its_caveats_and_an_unsettled_divorce():
    read = engine.read_file(FAULTS / "overview-old-and-divorce.json")
    warnings = words_in(read["notices"])
    assert (read["date"], read["is_old"], read["pensions"][0]["as_of"]) == ("2019-02-01", True, "2018-01-01")
    assert all(
        text in warnings for text in ("01-02-2019", "niet alle bedragen zijn actueel", "divorce: “NietVerwerkt”")
    )


def test_a_recent_download_with_a_settled_divorce_gets_no_warning(saved):
    text = (FAULTS / "overview-old-and-divorce.json").read_text(encoding="utf-8").replace("NietVerwerkt", "Verwerkt")
    read = read_overview(saved(text), today=date(2019, 12, 1))
    assert not read.is_old and len(read.warnings) == 1


def with_partner_pensions(*periods):
    details = samples.OVERVIEW["Details"] | {"PartnerPensioenDetails": {"PartnerPensioen": list(periods)}}
    return samples.OVERVIEW | {"Details": details}


@pytest.mark.parametrize("write", [json.dumps, partial(samples.as_xml, "Overzicht")], ids=["json", "xml"])
def test_the_partners_pensions_go_with_their_schemes(saved, write):
    def paid(name, **amounts):
        return {"PensioenUitvoerder": name, "Bedragen": amounts}

    early = paid("Early & Co", VerzekerdBedrag=7_000, VerzekerdBedragNaPens=6_300, OpgebouwdBedragNaPens=2_000)
    death, aow = {"PartnerEvent": "Overlijden"}, {"Leeftijd": {"Jaren": 67, "Maanden": 0}}
    first = {"Van": death, "Tot": aow, "Pensioen": [early, paid("Gap", VerzekerdBedrag=15_000)]}
    later = {"Van": aow, "Tot": death, "Pensioen": [early, paid("Risk", VerzekerdBedrag=5_000)]}
    read = read_overview(saved(write(with_partner_pensions(first, later))))
    assert [(item.name, item.before, item.start_age, item.end_age) for item in read.partner_pensions] == [
        ("Early & Co", 7_000, 0, None),
        ("Gap", 15_000, 0, 67),
        ("Risk", 5_000, 67, None),
    ]
    kept = {item.name: (item.steps[-1].partner_share, item.steps[-1].partner_cover) for item in read.providers}
    assert kept == {"Early & Co": (0.7, 7_000), "Late": (0, 0), "Risk": (0, 5_000)}
    assert read.providers[0].accrued_partner_share == 0.5 and "Gap until age 67" in words_in(read.warnings)


def test_remarks_that_are_not_shown_are_counted():
    said = [str(text) for text in about_the_download({"Bijzonderheden": [f"Remark {at}" for at in range(31)]})]
    assert said[-1].startswith("Not all of its 31 remarks are shown")

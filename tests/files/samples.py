"""Small files with invented content."""

import json

import numpy as np
import xlsxwriter

PEOPLE = "name,birth_date,salary,part_time,capital\nZoë,1985-03-04,52000.5,0.8,0\nB,1970-12-01,61000,1,90000\n"
CURVE = "maturity,rate\n1,0.021\n2,0.022\n5,0.0235\n10,0.025\n30,0.024\n50,0.022\n"


def mortality_rows(factor):
    rates = np.minimum(0.6, factor * 2e-5 * np.exp(0.1 * np.arange(121))[:, None] * 0.99 ** np.arange(130)).round(8)
    return [["", *range(2024, 2154)], *([age, *row] for age, row in enumerate(rates.tolist()))]


def write_sheets(path, sheets):
    with xlsxwriter.Workbook(path, {"default_date_format": "dd-mm-yyyy"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return path


def write_mortality_pair(folder):
    for sex, factor in (("mannen", 1.0), ("vrouwen", 0.7)):
        (folder / f"AG2026 {sex}.csv").write_text("\n".join(",".join(map(str, row)) for row in mortality_rows(factor)))
    return folder / "AG2026 mannen.csv"


def _periods(first, lifelong):
    def at(years, months=0):
        return {"Leeftijd": {"Jaren": years, "Maanden": months}}

    death = {"OuderdomsPensioenEvent": "Overlijden"}
    return [{"Van": at(65), "Tot": at(67, 3)} | first, {"Van": at(67, 3), "Tot": death} | lifelong]


_EARLY = {"PensioenUitvoerder": "Early & Co", "TeBereiken": 9_000, "Opgebouwd": 4_000}
_LATE = {"PensioenUitvoerder": "Late", "TeBereiken": 1_500, "Opgebouwd": 1_500}
OVERVIEW = {
    "Totalen": {
        "OuderdomsPensioenTotalen": {
            "OuderdomsPensioenTotaal": _periods(
                {"Pensioen": 9_000}, {"Pensioen": 10_500, "AOWSamenwonend": 13_000, "AOWAlleenstaand": 19_000}
            )
        }
    },
    "Details": {
        "OuderdomsPensioenDetails": {
            "OuderdomsPensioen": _periods({"Pensioen": [_EARLY]}, {"Pensioen": [_EARLY, _LATE]})
        }
    },
}


def as_xml(name, node):
    if isinstance(node, list):
        return "".join(as_xml(name, item) for item in node)
    inner = (
        "".join(as_xml(*item) for item in node.items()) if isinstance(node, dict) else str(node).replace("&", "&amp;")
    )
    return f"<{name}>{inner}</{name}>"


OVERVIEW_JSON = json.dumps(OVERVIEW)
OVERVIEW_XML = as_xml("Overzicht", OVERVIEW).replace("<Overzicht>", '<Overzicht xmlns="urn:example">')

"""Writes scenarios in the layout of DNB's files, at any size, for the benchmark and the tests."""

import zipfile
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

import resources
from engine.base.arrays import Array
from engine.case.economies import Cp2022Economy
from engine.files.tables.cells import column_letters

Sheets = Mapping[str, Iterable[Any]]
BREAK_EVEN = 0.025
_SCHEMAS = "http://schemas.openxmlformats.org"


def dnb_sheets(count: int) -> dict[str, Any]:
    """The real curves imply a flat break-even inflation."""
    made = Cp2022Economy(count=count).generate(count, risk_neutral=False)
    values = [value for group in resources.parameters("cp2022")["values"].values() for value in group]
    real_phi = made["phi"] + np.log1p(BREAK_EVEN) * np.arange(1, 101)[:, None]
    return {
        "0_Parameters": [[], [], *([None, None, value] for value in values)],
        **{f"{index}_Toestandsvariabele_{index}": made["state"][:, index].T for index in (1, 2, 3)},
        "4_Aandelenrendement": made["equity_return"].T,
        "5_Prijsinflatie_EU": made["inflation"].T,
        "6_Prijsinflatie_NL": made["inflation"].T,
        "7_Renteparameter_phi_N": made["phi"],
        "8_Renteparameter_Psi_N": made["psi"],
        "9_Renteparameter_phi_R_EU": real_phi,
        "10_Renteparameter_Psi_R": made["psi"],
        "11_Renteparameter_phi_R_NL": real_phi,
    }


def write_csv(path: Path, sheets: Mapping[str, Array]) -> Path:
    with path.open("w", encoding="ascii") as file:
        for name, rows in sheets.items():
            if not name.startswith("0_"):
                np.savetxt(file, rows, fmt="%.15g", delimiter=",")
    return path


def write_workbook(path: Path, sheets: Sheets) -> Path:
    """Numbers only, with all their digits as Excel saves them. XlsxWriter takes minutes at this size."""
    numbers, kind = range(1, len(sheets) + 1), f"{_SCHEMAS}/officeDocument/2006/relationships"
    listed = "".join(f'<sheet name="{name}" sheetId="{n}" r:id="rId{n}"/>' for n, name in enumerate(sheets, 1))
    links = "".join(
        f'<Relationship Id="rId{n}" Type="{kind}/worksheet" Target="worksheets/sheet{n}.xml"/>' for n in numbers
    )
    root = f'<Relationship Id="rId1" Type="{kind}/officeDocument" Target="xl/workbook.xml"/>'
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("_rels/.rels", f"<Relationships>{root}</Relationships>")
        book.writestr("xl/workbook.xml", f'<workbook xmlns:r="{kind}"><sheets>{listed}</sheets></workbook>')
        book.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
        for number, rows in enumerate(sheets.values(), 1):
            with book.open(f"xl/worksheets/sheet{number}.xml", "w") as sheet:
                sheet.writelines(line.encode() for line in _sheet(rows))
    return path


def _sheet(rows: Iterable[Any]) -> Iterator[str]:
    letters = [column_letters(index) for index in range(120)]
    yield f'<worksheet xmlns="{_SCHEMAS}/spreadsheetml/2006/main"><sheetData>'
    for number, row in enumerate(rows, 1):
        cells = zip(letters, row.tolist() if isinstance(row, np.ndarray) else row, strict=False)
        filled = (f'<c r="{letter}{number}"><v>{value!r}</v></c>' for letter, value in cells if value is not None)
        yield f'<row r="{number}">{"".join(filled)}</row>'
    yield "</sheetData></worksheet>"

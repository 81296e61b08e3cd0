import zipfile

import pypdfium2
import pytest
from PySide6.QtGui import QGuiApplication, QImage
from python_calamine import CalamineWorkbook

import resources
from cli.main import main
from engine.base.text import ENGLISH, Unit
from gui.shell.theme import LIGHT
from tests.helpers import AWKWARD_NAMES, TYPES, text_by_page, write_case


@pytest.fixture
def awkward(tmp_path):
    details = {
        "advisor": "<i>Advisor</i>",
        "notes": "<h1>A note</h1>\n" + "word " * 3_000,
        "logo": str(resources.FOLDER / "icon.svg"),
    }
    contracts = ({"name": AWKWARD_NAMES[0]}, {"name": AWKWARD_NAMES[1], "protection_level": 0.6})
    return write_case(
        tmp_path / "case.json",
        *contracts,
        participant={"name": AWKWARD_NAMES[0]},
        report=details,
        income={"view": "net"},
    )


def test_window_pdf_and_workbook_show_the_same_figures_and_plain_names(start, awkward, answers, tmp_path):
    app = start(awkward).settled()
    answers += [tmp_path / "report.pdf", tmp_path / "tables.xlsx"]
    app.menu("Write the report (PDF)…").click("Save the PDF").menu("Export all tables…")
    first_page, *rest = text_by_page(tmp_path / "report.pdf")
    sheet = CalamineWorkbook.from_path(tmp_path / "tables.xlsx").get_sheet_by_index(0).to_python()
    for (name, amounts), row in zip(app.amounts.items(), sheet[2:], strict=True):
        assert name in first_page and " ".join(" ".join(amounts).split()) in " ".join(rest)
        assert [row[0], *(ENGLISH.number(value, Unit.EURO) for value in row[1:4])] == [name, *amounts]
    whole = " ".join([first_page, *rest])
    assert "<i>Advisor</i>" in first_page and "<h1>A note</h1>" in whole and whole.count("word") >= 3_000
    with zipfile.ZipFile(tmp_path / "tables.xlsx") as book:
        assert not any(b"<f>" in book.read(name) for name in book.namelist())


@pytest.mark.parametrize(
    ("contracts", "language", "words"), [(TYPES[:1], "en", "Provenance"), ([*TYPES, {}, {}], "nl", "Herkomst")]
)
def test_the_report_is_a4_with_vector_charts(tmp_path, contracts, language, words):
    case, pdf = write_case(tmp_path / "case.json", *contracts, age=50), tmp_path / "report.pdf"
    assert main(["report", str(case), "-o", str(pdf), "--language", language]) == 0
    pages = pypdfium2.PdfDocument(pdf.read_bytes())
    assert pages[0].get_size() == pytest.approx((595, 842), abs=1) and words in " ".join(text_by_page(pdf))
    assert not [item for page in pages for item in page.get_objects() if isinstance(item, pypdfium2.PdfImage)]
    pixels = pages[0].render(scale=96 / 72, rev_byteorder=True).to_numpy()[::2, ::2, :3]
    colours = [LIGHT.colour(place).getRgb()[:3] for place in range(len(contracts))]
    beside_the_names = pixels[:, pixels.shape[1] // 4 :, None]
    assert (beside_the_names == colours).all(axis=3).any(axis=(0, 1)).all()


def test_a_missing_logo_is_named(tmp_path, capsys):
    case = write_case(tmp_path / "case.json", report={"logo": "gone.png"})
    assert main(["report", str(case), "-o", str(tmp_path / "report.pdf")]) == 2
    assert "report.logo" in capsys.readouterr().err


def test_tables_are_copied_and_charts_are_saved(start, awkward, answers, tmp_path):
    app = start(awkward).settled()
    answers += [tmp_path / "chart.png", tmp_path / "chart.svg"]
    app.menu("Save the chart…").menu("Save the chart…")
    assert QImage(str(tmp_path / "chart.png")).width() == 1800
    drawing = (tmp_path / "chart.svg").read_text(encoding="utf-8")
    assert "&lt;b&gt;IJzer" in drawing and "<image" not in drawing
    app.go_to("Table").click("Copy the table")
    lines = [line.split("\t") for line in QGuiApplication.clipboard().text().splitlines()]
    assert lines[0] == ["", AWKWARD_NAMES[0], "'=1+1"]
    assert lines[2] == [" ".join(cell.split()) for cell in app.table[1]]

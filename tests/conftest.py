import os
import sys
from datetime import date
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from PySide6.QtGui import QFont

from benchmarks.dnb_files import dnb_sheets, write_csv, write_workbook
from engine.base.memo import Memo
from engine.checks import plausibility

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if sys.platform == "win32":  # there the offscreen platform has no fonts of its own, and no default
    os.environ.setdefault("QT_QPA_FONTDIR", str(Path(os.environ["WINDIR"]) / "Fonts"))
    QFont.insertSubstitutions("Sans Serif", ["Segoe UI", "Arial", "DejaVu Sans"])
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def home(tmp_path_factory):
    """The tests share one scenario cache, and never touch the user's."""
    with pytest.MonkeyPatch.context() as patch:
        folder = tmp_path_factory.mktemp("home")
        patch.setenv("PENSIOENWEGER_HOME", str(folder))
        yield folder


@pytest.fixture
def own_home(tmp_path, monkeypatch):
    monkeypatch.setenv("PENSIOENWEGER_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture(autouse=True)
def today(monkeypatch):
    """Only notices depend on the day on which the tests run."""
    monkeypatch.setattr(plausibility, "today", lambda: date(2026, 12, 21))


@pytest.fixture(autouse=True)
def memo():
    with Memo().active() as active:
        yield active


@pytest.fixture(scope="session")
def shared():
    folder = Path(__file__).parents[2] / "shared"
    if not (folder / "reference").is_dir():
        pytest.skip("needs the reference cases and outside data in ../shared, which may not be redistributed")
    return folder


@pytest.fixture(scope="session")
def sheets():
    return dnb_sheets(30)


@pytest.fixture(scope="session")
def scenario_csv(sheets, tmp_path_factory):
    return write_csv(tmp_path_factory.mktemp("dnb") / "set.csv", sheets)


@pytest.fixture(scope="session")
def scenario_workbook(sheets, tmp_path_factory):
    return write_workbook(tmp_path_factory.mktemp("dnb") / "set 2024Q1.xlsx", sheets)

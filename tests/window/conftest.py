import gc
import shutil

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QFileDialog

from gui.shell import dialogs, language, theme
from tests.helpers import write_case
from tests.window.driver import Driver


@pytest.fixture(autouse=True)
def like_the_program(qapp, home):
    """As in the program, only the window's thread collects garbage."""
    gc.disable()
    language.choose("en")
    theme.choose("light")
    yield
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    gc.enable()
    for folder in ("settings", "recovery"):
        shutil.rmtree(home / folder, ignore_errors=True)


@pytest.fixture
def answers(monkeypatch):
    """What the user clicks or chooses in each coming dialog: the words of a button, or a file."""
    coming = []
    monkeypatch.setattr(dialogs, "ask", lambda parent, text, *options: list(map(str, options)).index(coming.pop(0)))
    for name in ("getOpenFileName", "getSaveFileName"):
        monkeypatch.setattr(QFileDialog, name, lambda *arguments: (str(coming.pop(0)), ""))
    return coming


@pytest.fixture
def case_file(tmp_path):
    contracts = (
        {"name": "Plain"},
        {"name": "Protected", "protection_level": 0.6},
        {"name": "Guarantee", "type": "escalating_guarantee"},
    )
    return write_case(tmp_path / "case.json", *contracts, count=2_000)


@pytest.fixture
def start(qtbot, answers):
    drivers = []

    def start(path):
        drivers.append(Driver(qtbot, path))
        return drivers[-1]

    yield start
    for driver in drivers:
        driver.window.may_close = lambda: True
        driver.window.close()
        driver.window.deleteLater()
    assert not answers


@pytest.fixture
def app(start, case_file):
    return start(case_file).settled()

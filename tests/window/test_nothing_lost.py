import os
import subprocess
import sys
import time
from threading import Event
from types import SimpleNamespace

import pytest
from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import QLabel, QLineEdit, QListWidget

import engine
from engine.analysis.comparison import compare
from engine.base.errors import InputError
from engine.base.progress import Cancelled, checkpoint
from engine.base.text import _
from gui.results import calculation
from gui.shell import crash, settings
from gui.transfer import exports
from tests.helpers import write_case


def test_save_as_reopen_and_recent_files(app, answers, tmp_path, qtbot):
    qtbot.keyClicks(app.field("participant.capital").edit, "5")  # saved before its pause has passed
    answers.append(tmp_path / "copy")
    edited, saved = app.menu("Save as…").amounts, app.document.case
    assert (saved.participant.capital, app.window.isWindowModified()) == (50, False)
    assert app.menu("New").amounts != edited
    answers.append(tmp_path / "copy.pensioen")
    assert (app.menu("Open…").amounts, app.document.case) == (edited, saved)
    assert [path.name for path in settings.files("recent")] == ["copy.pensioen", "case.json"]


@pytest.mark.parametrize(
    ("answer", "closes", "salary"), [("Cancel", False, 45_000), ("Discard", True, 45_000), ("Save", True, 50_000)]
)
def test_closing_asks_about_unsaved_changes(app, answers, case_file, answer, closes, salary):
    app.type("participant.salary", "50000")
    answers.append(answer)
    assert app.window.close() == closes
    assert engine.load_case(case_file).participant.salary == salary


def test_a_failed_save_or_a_bad_file_leaves_the_case_open(app, answers, tmp_path):
    app.type("participant.salary", "50000")
    answers.append(tmp_path / "no folder" / "case.json")
    assert "could not be written" in app.menu("Save as…").message()
    answers.append(write_case(tmp_path / "newer.json", format=9))
    assert "newer Pensioenweger" in app.menu("Open…").message()
    assert (app.document.case.participant.salary, app.document.is_modified) == (50_000, True)


def long_run(app, qtbot):
    with qtbot.waitSignal(app.controller.worker.progressed, timeout=60_000):
        app.document.set(("assumptions", "scenarios", "count"), 200_000)


def test_closing_mid_run_stops_the_worker(app, answers, qtbot):
    long_run(app, qtbot)
    answers.append("Discard")
    assert app.window.close()
    assert app.controller.worker.isFinished()


def test_long_work_shows_progress_and_can_be_cancelled(app, qtbot):
    long_run(app, qtbot)
    before = app.amounts
    assert "Generating scenarios" in app.window.statusBar().progress.findChildren(QLabel)[0].text()
    app.click("Cancel")
    assert "stopped" in app.controller.results.banner.message.text()
    assert (app.amounts, app.controller.results.is_dimmed) == (before, True)
    assert app.controller.results.page.pane.is_outdated
    assert app.menu("Undo").controller.calculation.is_current


def test_a_stale_run_gives_way(app, qtbot, home):
    long_run(app, qtbot)
    app.document.set(("assumptions", "scenarios", "count"), 200)
    assert "200 scenarios" in app.settled().controller.results.warnings.text()
    assert max(entry.stat().st_size for entry in home.glob("cache/*")) < 100e6


def test_an_unexpected_error_is_shown_and_logged_without_details(app, monkeypatch):
    def broken(case, contracts):
        raise ValueError(case.participant.name)

    with monkeypatch.context() as patch:
        patch.setattr(calculation, "compare", broken)
        app.type("participant.name", "Private Name")
        assert "still open" in app.settled().message()
    log = crash.log_file().read_text(encoding="utf-8")
    assert "ValueError" in log and "in broken" in log and "Private" not in log
    assert app.click("Calculate again").controller.calculation.is_current
    assert app.document.case.participant.name == "Private Name"


def test_an_exception_in_the_window_is_shown_too(app, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    crash.install(app.window, unattended=False)
    sys.excepthook(KeyError, KeyError("x"), None)
    assert "unexpected" in app.message()


def run_program(root, code, *arguments):
    return subprocess.run(
        [sys.executable, "-c", code, *map(str, arguments)], cwd=root, capture_output=True, text=True, timeout=120
    )


IN_THE_WINDOW = """
import os, sys
from pathlib import Path
from PySide6.QtCore import QTimer
from gui.app import application, start
window = start(Path(sys.argv[1]), "en")
def crash_once_copied():
    if list(Path(os.environ["PENSIOENWEGER_HOME"]).glob("recovery/*.json")):
        os._exit(9)
    QTimer.singleShot(20, crash_once_copied)
def act():
    controller = next((child for child in window.children() if type(child).__name__ == "Controller"), None)
    if controller and controller.document.path:
        {}
    else:
        QTimer.singleShot(20, act)
act()
sys.exit(application().exec())
"""


def test_unsaved_work_is_offered_back_after_a_crash(start, case_file, answers, pytestconfig, home):
    edits = "controller.document.apply({('participant', 'capital'): 777}); "
    edits += "controller.document.set(('participant', 'salary'), 'half typed')"
    crashing = IN_THE_WINDOW.format(edits + "; crash_once_copied()")
    assert run_program(pytestconfig.rootpath, crashing, case_file).returncode == 9
    answers.append("Restore")
    app = start(None)
    assert (app.document.path, app.document.is_modified, app.document.case.participant.capital) == (
        case_file,
        True,
        777,
    )
    assert app.field("participant.salary").edit.text() == "half typed"

    second_instance = start(case_file).settled()  # is not offered the work of one that still runs
    assert not second_instance.document.is_modified
    app.type("participant.salary", "1")
    app.menu("Save")
    assert not list(home.glob("recovery/*.json"))


def test_the_process_exits_cleanly_when_closed_mid_run(tmp_path, pytestconfig):
    closing = IN_THE_WINDOW.format("controller.worker.progressed.connect(window.close)")
    ended = run_program(pytestconfig.rootpath, closing, write_case(tmp_path / "case.json", count=200_000))
    assert (ended.returncode, "Traceback" in ended.stderr, "QThread" in ended.stderr) == (0, False, False), ended.stderr


def test_self_test(tmp_path, pytestconfig, own_home):
    """Without a cache it passes over the provisional figures, and needs none of the slow imports."""
    slow = "{'scipy', 'pandas', 'pyqtgraph'}"
    program = f"import sys; from cli.main import main; code = main(); print(*{slow} & {{*sys.modules}}); sys.exit(code)"
    ended = run_program(pytestconfig.rootpath, program, "--self-test", tmp_path / "window.png")
    assert (ended.returncode, ended.stdout.strip()) == (0, "scenarios: 20000")
    picture = QImage(str(tmp_path / "window.png"))
    colours = {
        picture.pixelColor(x, y).name()
        for x in range(picture.width())
        for y in range(picture.height() // 4, picture.height(), 3)
    }
    assert {"#0072b2", "#d55e00", "#009e73"} <= colours
    assert (
        run_program(pytestconfig.rootpath, program, "missing.json", "--self-test", tmp_path / "other.png").returncode
        == 2
    )


@pytest.mark.parametrize(("answer", "salary"), [("Cancel", 70_000), ("Overwrite", 50_000), ("Save as…", 70_000)])
def test_saving_asks_before_it_overwrites_anothers_changes(app, answers, case_file, tmp_path, answer, salary):
    app.type("participant.salary", "50000")
    opened = case_file.stat()
    case_file.write_text(case_file.read_text().replace("45000", "70000"))
    os.utime(case_file, ns=(opened.st_atime_ns, opened.st_mtime_ns))
    answers += [answer, *[tmp_path / "mine.json"] * (answer == "Save as…")]
    app.menu("Save")
    assert (engine.load_case(case_file).participant.salary, app.document.is_modified) == (salary, answer == "Cancel")


def test_saving_takes_a_name_that_is_still_being_typed(app, case_file, qtbot):
    (names,) = app.go_to("Contracts").visible(QListWidget)
    names.editItem(names.item(0))
    qtbot.keyClicks(names.viewport().findChild(QLineEdit), "Renamed")
    app.menu("Save")
    assert engine.load_case(case_file).contracts[0].name == "Renamed"


def test_closing_asks_while_a_list_is_being_worked_out(app, answers, tmp_path, monkeypatch):
    def endless(*arguments):
        while True:
            checkpoint()
            time.sleep(0.005)

    monkeypatch.setattr(exports, "run_batch", endless)
    answers += [tmp_path / "results.csv", "Cancel", "Close anyway"]
    app.controller.exports.batch(SimpleNamespace(path=tmp_path / "staff.csv"))
    assert (app.window.close(), app.window.close()) == (False, True)


def test_closing_cancels_the_work_and_does_not_wait_for_its_end(app):
    begun, endings = Event(), []

    def work():
        begun.set()
        try:
            for _step in range(2_000):
                checkpoint()
                time.sleep(0.005)
        except Cancelled:
            endings.append("cancelled")

    app.controller.run_task(work, lambda _none: None)
    assert begun.wait(60) and app.window.close()
    assert endings == ["cancelled"]


def test_a_failure_that_an_undo_has_mended_leaves_no_banner(app, monkeypatch, qtbot):
    def refusing(case, contracts=None):
        if case.participant.salary == 1:
            raise InputError(_("This is required. Fill it in."))
        mended.wait(60)
        return compare(case)

    mended = Event()
    monkeypatch.setattr(calculation, "compare", refusing)
    app.document.set(("participant", "salary"), 1)
    time.sleep(0.3)  # the failure now waits for the window's thread
    app.document.history.undo()
    qtbot.wait(50)
    is_shown = app.controller.results.banner.isVisible()
    mended.set()
    assert (is_shown, app.settled().controller.results.banner.isVisible()) == (False, False)


def test_undoing_bad_input_takes_its_banner_away(app):
    app.type("participant.salary", "much")
    assert app.controller.results.banner.isVisible()
    assert not app.menu("Undo").controller.results.banner.isVisible()


@pytest.mark.parametrize(("tab", "action"), [("Table", "Copy the tables in view"), ("Distribution", "Save the chart…")])
def test_outdated_figures_cannot_be_taken_out(app, tab, action):
    QGuiApplication.clipboard().setText("before")
    app.go_to(tab).type("participant.salary", "much")
    assert "not final" in app.menu(action).message()
    assert QGuiApplication.clipboard().text() == "before"


def test_an_export_keeps_its_language(app, answers, tmp_path):
    switched = Event()
    app.controller.choose_language("nl")
    answers += [tmp_path / "calm.csv", tmp_path / "switched.csv"]
    app.controller.exports.tables()
    app.settled().controller.run_task(lambda: switched.wait(60), lambda _set: None)
    app.controller.exports.tables()
    app.controller.choose_language("en")
    switched.set()
    app.settled()
    assert (tmp_path / "switched.csv").read_bytes() == (tmp_path / "calm.csv").read_bytes()


AS_MACOS_DOES = """
import sys
from PySide6.QtCore import QTimer
from PySide6.QtGui import QFileOpenEvent
from gui.app import application, start

def look():
    if any(name in window.windowTitle() for name in waiting[:1]):
        print(waiting.pop(0))
        app.sendEvent(app, QFileOpenEvent(sys.argv[2])) if waiting else app.quit()

app, waiting = application(), ["first.pensioen", "second.pensioen"]
window = start(None, "en")
app.sendEvent(app, QFileOpenEvent(sys.argv[1]))
timer = QTimer(interval=20, timeout=look)
timer.start()
app.exec()
window.shut_down()
"""


def test_a_double_click_on_macos_opens_the_case_both_at_the_start_and_later(tmp_path, pytestconfig):
    cases = [write_case(tmp_path / name) for name in ("first.pensioen", "second.pensioen")]
    ended = run_program(pytestconfig.rootpath, AS_MACOS_DOES, *cases)
    assert (ended.returncode, ended.stdout.split()) == (0, [case.name for case in cases]), ended.stderr

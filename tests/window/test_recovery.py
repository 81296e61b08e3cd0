import json
import os
from itertools import count

import pytest

import engine
from gui.document.recovery import Recovery


@pytest.fixture
def copies(home):
    def capitals():
        drafts = (json.loads(path.read_bytes())["draft"] for path in home.glob("recovery/*.json"))
        return [draft["participant"]["capital"] for draft in drafts]

    return capitals


def copied(app, capital):
    app.document.apply({("participant", "capital"): capital})
    app.document.findChild(Recovery).write()


def test_steady_work_is_copied(app, qtbot, copies):
    def edit_and_look():
        app.document.set(("participant", "capital"), next(amounts))
        assert copies()

    amounts = count(1)
    qtbot.waitUntil(edit_and_look, timeout=20_000)


def test_a_failed_write_keeps_the_previous_copy(app, monkeypatch, copies):
    def full(descriptor):
        raise OSError(28, "No space left")

    copied(app, 1)
    monkeypatch.setattr(os, "fsync", full)
    copied(app, 2)
    assert copies() == [1]


@pytest.mark.parametrize("answer", ["Save", "Discard"])
def test_closing_removes_the_copy(app, answers, home, answer):
    copied(app, 1)
    answers.append(answer)
    assert app.window.close() and not list(home.glob("recovery/*"))


def test_saving_removes_the_copy(app, copies):
    copied(app, 1)
    assert copies() == [1]
    app.menu("Save")
    assert copies() == []


@pytest.mark.parametrize("lock", ["", "1\npython\nthis-computer\n", "1\npython\nanother-computer\n"])
@pytest.mark.parametrize(("answer", "left"), [("Restore", [777]), ("Later", [777]), ("Discard", [])])
def test_a_copy_is_offered_whatever_its_lock_file_says(start, answers, case_file, home, copies, lock, answer, left):
    case = engine.case_to_dict(engine.load_case(case_file))
    case["participant"]["capital"] = 777
    (home / "recovery").mkdir(exist_ok=True)
    (home / "recovery" / "old.json").write_text(json.dumps({"case": case, "draft": case, "path": ""}))
    (home / "recovery" / "old.lock").write_text(lock)
    answers.append(answer)
    app = start(case_file)
    assert (app.document.case.participant.capital, copies()) == (777 * (answer == "Restore"), left)

"""Provisional figures are marked, cannot be taken out, and never stay."""

import math
from types import SimpleNamespace

import pytest

from engine.economy.sample import SAMPLE_COUNT
from gui.results import pace
from gui.shell import dialogs
from tests.helpers import write_case
from tests.window.driver import PATIENCE_MS
from tests.window.test_editing import assert_shows_its_case

COUNT = 10_000
LEVEL = ("contracts", 1, "protection_level")


@pytest.fixture
def large_case(tmp_path):
    return write_case(tmp_path / "large.json", {}, {"protection_level": 0.6}, age=50, count=COUNT)


def frames_of(app):
    """A list that gets, for each frame that is shown: its scenarios, and whether it is marked and refuses a copy."""

    def note():
        results = app.controller.results
        is_marked = not results.tabs.provisional.isHidden()
        frames.append((calculation.scenario_count, is_marked, results.page.pane.is_outdated))

    frames, calculation = [], app.controller.calculation
    calculation.previewed.connect(note)
    calculation.finished.connect(note)
    return frames


def drag(app, qtbot, levels):
    frames = frames_of(app)
    for done, level in enumerate(levels):
        app.document.set(LEVEL, level)
        qtbot.waitUntil(lambda: len(frames) > done, timeout=PATIENCE_MS)  # noqa: B023
    app.settled()
    return frames


def test_scenarios_that_have_yet_to_be_drawn_get_a_sample_first_and_cached_ones_do_not(start, large_case, own_home):
    for expected in ([(SAMPLE_COUNT, True, True)], []):
        frames = frames_of(app := start(large_case))
        assert app.settled() and frames == [*expected, (COUNT, False, False)]
    assert_shows_its_case(app)


def test_a_drag_that_falls_behind_goes_on_with_a_sample_and_ends_on_all(start, large_case, qtbot, monkeypatch):
    app = start(large_case).settled()
    monkeypatch.setattr(pace, "FRAME", -0.04)
    monkeypatch.setattr(pace, "PAUSE", math.inf)
    frames = drag(app, qtbot, [0.5, 0.51, 0.52])
    assert frames == [*[(COUNT, False, False)] * 2, (SAMPLE_COUNT, True, True), (COUNT, False, False)]
    assert_shows_its_case(app)


def test_a_drag_that_keeps_up_stays_on_all_scenarios(start, large_case, qtbot, monkeypatch):
    app = start(large_case).settled()
    monkeypatch.setattr(pace, "FRAME", math.inf)
    assert set(drag(app, qtbot, [0.5, 0.51, 0.52, 0.53])) == {(COUNT, False, False)}


def test_provisional_figures_cannot_be_copied(start, large_case, own_home, monkeypatch):
    told, app = [], start(large_case)
    monkeypatch.setattr(dialogs, "tell", lambda parent, text: told.append(str(text)))
    app.controller.calculation.previewed.connect(lambda: app.controller.results.page.pane.copy_tables())
    assert app.settled() and "Wait for the new ones" in told[0]


@pytest.mark.parametrize(
    ("frames", "is_slow"),
    [
        ([0.015] * 30, False),
        ([0.015, 0.5, 0.015, 0.015, 0.015], False),
        ([0.04] * 3, True),
        ([0.2, 0.2], True),
        ([0.2, 0.2, *[0.005] * 30], True),
    ],
)
def test_a_drag_is_slow_once_its_frames_keep_falling_behind_and_until_the_hand_rests(frames, is_slow, monkeypatch):
    clock = SimpleNamespace(now=100.0, monotonic=lambda: clock.now)
    monkeypatch.setattr(pace, "time", clock)
    drag = pace.Pace()
    for seconds in frames:
        drag.is_too_slow()
        clock.now += seconds
        drag.shown(seconds, 20_000)
    assert drag.is_too_slow() == is_slow
    drag.shown(0.005, 20_000)
    clock.now += 1
    assert not drag.is_too_slow()
    clock.now += 0.1  # and now an edit comes while the last is still being worked out
    assert drag.is_too_slow()

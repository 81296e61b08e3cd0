"""Whether the figures keep up with a drag."""

import time

from engine.economy.scenario_set import USUAL_COUNT

FRAME = 0.02  # seconds for calculating and showing
MOST_LAG = 0.05  # how far the frames of one drag may fall behind
PAUSE = 0.3  # an edit this long after the last figures starts another drag


class Pace:
    """Adds up how far the frames of a drag fall behind. Once that is too far, the rest of the drag is on a sample.

    A single edit is never too slow, however long it takes, and neither is one late frame among quick ones.
    """

    def __init__(self) -> None:
        self._lag = 0.0
        self._waiting_since: float | None = None  # the oldest edit whose figures have not been shown
        self._last_shown = -PAUSE

    def is_too_slow(self) -> bool:
        """Note an edit, and say whether it belongs to a drag that has fallen behind."""
        now = time.monotonic()
        if self._waiting_since is None:
            self._waiting_since = now
            if now > self._last_shown + PAUSE:
                self._lag = 0.0
        elif now > self._waiting_since + FRAME + MOST_LAG:
            self._lag = max(self._lag, now - self._waiting_since)
        return self._lag > MOST_LAG

    def shown(self, seconds: float, count: int) -> None:
        """Note that an edit's figures on so many scenarios are shown, and how long they took.

        With more scenarios than usual a sample saves most of a frame, so it takes over sooner.
        """
        self._waiting_since, self._last_shown = None, time.monotonic()
        if self._lag <= MOST_LAG:
            late = seconds - (FRAME / 2 if count > 2 * USUAL_COUNT else FRAME)
            self._lag = max(self._lag + min(late, 0.6 * MOST_LAG), 0.0)

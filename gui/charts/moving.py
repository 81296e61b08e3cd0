"""A mark that is being moved by mouse or keyboard, and the changes to the case that follow from it."""

from dataclasses import replace

import numpy as np

from engine.base.exhibits import Handle, Mark
from gui.document.document import Gesture, GestureChanges


class Move:
    """One move of a mark. It runs ahead of the chart, whose figures take a moment to follow."""

    def __init__(self, mark: Mark, handle: Handle, gesture: Gesture) -> None:
        self.handle = handle
        self.position = mark.position
        self._gesture = gesture
        self._passed: list[float] = []  # the positions that were handed in

    def to(self, position: float) -> GestureChanges | None:
        """Snap to the nearest position. It gives the changes, or `None` if the mark already stands nearest to that."""
        index = self._nearest(position)
        return None if index == self._nearest(self.position) else self._take(index)

    def step(self, direction: int) -> GestureChanges | None:
        """Go to the next position on the left (−1) or right (1), if there is one."""
        beyond = [at for at in self.handle.positions if direction * (at - self.position) > 1e-6]
        return self._take(self._nearest(min(beyond, key=lambda at: direction * at))) if beyond else None

    def moves(self, mark: Mark) -> bool:
        return mark.handle is not None and mark.handle.field == self.handle.field

    def applied_to(self, mark: Mark) -> Mark:
        return replace(mark, position=self.position) if self.moves(mark) else mark

    def is_ahead_of(self, mark: Mark) -> bool:
        """Whether this mark, of a new chart, stands where the move has been but no longer is."""
        has_passed = np.isclose(self._passed, mark.position, rtol=0, atol=1e-6)
        return self.moves(mark) and bool(has_passed.any()) and not has_passed[-1]

    def _nearest(self, position: float) -> int:
        return int(np.abs(np.asarray(self.handle.positions) - position).argmin())

    def _take(self, index: int) -> GestureChanges:
        self.position = float(self.handle.positions[index])
        self._passed.append(self.position)
        return GestureChanges({self.handle.field: float(self.handle.values[index])}, self._gesture)

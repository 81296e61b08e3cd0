"""Each step of the calculation keeps its result until its own inputs change.

A step calls `remember(key, compute)` with all its inputs in the key. Outside a `Memo` that simply computes.
"""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")


@dataclass(eq=False)
class _Step:
    """A remembered result, with the last round that needed it and the steps that it was computed from."""

    value: Any = None
    last_round: int = 0
    built_on: list["_Step"] = field(default_factory=list)

    def touch(self, now: int) -> None:
        """Mark this step, and all that it was built on, as needed in round `now`."""
        if self.last_round < now:
            self.last_round = now
            for step in self.built_on:
                step.touch(now)


class Memo:
    """The steps behind the latest results, for one thread at a time. Its size follows the case, not its history."""

    def __init__(self, parent: "Memo | None" = None) -> None:
        self._parent = parent
        self._steps: dict[Hashable, _Step] = {}
        self._round = 0

    @contextmanager
    def active(self) -> Iterator["Memo"]:
        """A context in which `remember` uses this memo."""
        token = _active.set((self, None))
        try:
            yield self
        finally:
            _active.reset(token)

    def forget_unused(self, keep_rounds: int = 0) -> None:
        """End a round, and drop each step that nothing has needed in it or in the `keep_rounds` before it.

        A round that was cut short has not asked for all that it needs, and so should keep a few.
        """
        for key in [key for key, step in self._steps.items() if step.last_round < self._round - keep_rounds]:
            del self._steps[key]
        self._round += 1

    def forget_about(self, is_stale: Callable[[Any], bool]) -> None:
        """Drop each step whose result, or one of whose arguments, is stale."""
        for key, step in list(self._steps.items()):
            if is_stale(step.value) or (isinstance(key, tuple) and any(map(is_stale, key))):
                del self._steps[key]

    def holds(self, key: Hashable) -> bool:
        return key in self._steps or self.inherited(key) is not None

    def inherited(self, key: Hashable) -> _Step | None:
        """The step for `key` in the nearest ancestor memo that has one."""
        if self._parent is None:
            return None
        return self._parent._steps.get(key) or self._parent.inherited(key)

    def step(self, key: Hashable, compute: Callable[[], Any]) -> _Step:
        """The step for `key`, marked as needed. It is computed only if neither this memo nor an ancestor has it."""
        step = self._steps.get(key)
        if step is None:
            step = _Step(last_round=self._round)
            token = _active.set((self, step))
            try:
                step.value = known.value if (known := self.inherited(key)) else compute()
            finally:
                _active.reset(token)
            self._steps[key] = step
        step.touch(self._round)
        return step


_active: ContextVar[tuple[Memo | None, _Step | None]] = ContextVar("memo", default=(None, None))


def remember(key: Hashable, compute: Callable[[], T]) -> T:
    """The active memo's result for `key`, computed first if it has none. Without a memo it is simply computed."""
    memo, asking = _active.get()
    if memo is None:
        return compute()
    step = memo.step(key, compute)
    if asking is not None:
        asking.built_on.append(step)
    return step.value


def is_remembered(key: Hashable) -> bool:
    """Whether `remember` would answer without computing."""
    memo = _active.get()[0]
    return memo is not None and memo.holds(key)


def forget(is_stale: Callable[[Any], bool]) -> None:
    """Drop the active memo's stale steps at once, to free memory before the end of the round."""
    if (memo := _active.get()[0]) is not None:
        memo.forget_about(is_stale)


def remembered(compute: Callable[P, T]) -> Callable[P, T]:
    """Decorator: remember the result of a function or method that depends on its hashable arguments alone."""

    @wraps(compute)
    def recall(*arguments: P.args, **named: P.kwargs) -> T:
        return remember((compute, *arguments, *named.items()), lambda: compute(*arguments, **named))

    return recall


@remembered
def shared(value: T) -> T:
    """The first remembered value that equals this one, so that what it has cached serves them all."""
    return value


@contextmanager
def scratch() -> Iterator[Memo]:
    """A memo for a side calculation: it may use all that is remembered, and what it adds is dropped afterwards."""
    with Memo(parent=_active.get()[0]).active() as memo:
        yield memo

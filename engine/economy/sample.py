"""A sample of the scenarios that stands in for all of them, for figures that are marked as provisional."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from typing import Protocol

from engine.base.memo import Memo
from engine.base.progress import quietly
from engine.economy.scenario_set import ScenarioSet

SAMPLE_COUNT = 2_500  # scenarios; a percentile then has an error of 1 to 2%

_in_use: ContextVar[ScenarioSet | None] = ContextVar("sample", default=None)


class Source(Hashable, Protocol):
    """An economy that can give a sample."""

    def is_ready(self) -> bool: ...

    def sample(self) -> ScenarioSet: ...


def is_worth_sampling(count: int) -> bool:
    return count >= 4 * SAMPLE_COUNT


def sample_in_use() -> ScenarioSet | None:
    """The sample that economies are to give in place of their own scenarios, if any."""
    return _in_use.get()


def sample_of(scenarios: ScenarioSet) -> ScenarioSet:
    """The first scenarios of a set. Unlike a search, it also prices on only the first risk-neutral paths."""
    make: Callable[[], ScenarioSet] | None = scenarios.make_risk_neutral
    return replace(scenarios.cut_to(SAMPLE_COUNT), make_risk_neutral=make and (lambda: make().cut_to(SAMPLE_COUNT)))


class Sampler:
    """Keeps a sample, and what was worked out on it in a memo of its own. So none of that can reach a final figure."""

    def __init__(self) -> None:
        self._taken_from: Hashable = None
        self._sample: ScenarioSet | None = None
        self._memo = Memo()

    @contextmanager
    def active(self, economy: Source) -> Iterator[None]:
        """A context in which all is worked out on a sample of this economy."""
        if (source := (economy, economy.is_ready())) != self._taken_from:
            with quietly():
                self._sample, self._memo, self._taken_from = economy.sample(), Memo(), source
        token = _in_use.set(self._sample)
        try:
            with self._memo.active(), quietly():
                yield
        finally:
            _in_use.reset(token)

    def keep_only(self, economy: Hashable) -> None:
        """Free the sample, unless it was taken from the finished scenarios of this economy."""
        if self._taken_from != (economy, True):
            self._sample, self._memo, self._taken_from = None, Memo(), None

    def forget_unused(self, keep_rounds: int) -> None:
        self._memo.forget_unused(keep_rounds)

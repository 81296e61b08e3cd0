"""What each protection level gives, which is best in bad weather, and whether the chosen one is beaten.

Only the first pension is worked out and no paths are kept, so trying twenty levels is quick and small.
"""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace

from engine.analysis.comparison import Comparison, Entry
from engine.base.errors import ContractError, FieldMessage, FieldPath
from engine.base.memo import is_remembered, remember
from engine.base.progress import quietly, report_progress
from engine.base.statistics import Spread
from engine.base.text import _
from engine.contracts.mechanisms.accrued import projected
from engine.contracts.mechanisms.outcome import Outcome
from engine.contracts.mechanisms.pot import Protectable
from engine.life.basis import ProjectionBasis

USUAL_LEVELS = tuple(percent / 100 for percent in range(25, 125, 5))
CLEAR_MARGIN = 1.005  # a level beats another if it gives this much times as much, in each of the three weathers


@dataclass(frozen=True)
class LevelResult:
    """The replacement ratio at one protection level, or without protection."""

    level: float | None
    ratio: Spread
    chance_below_level: float | None
    chance_below_unprotected: float | None  # of ending below the bad weather that no protection gives


def result_of(level: float | None, outcome: Outcome, unprotected: Spread | None) -> LevelResult | None:
    """The replacement ratio of an outcome and its chances of falling short; `None` without a pension base."""
    if outcome.ratio is None:
        return None
    bad_weather = (unprotected or outcome.ratio).p5
    return LevelResult(level, outcome.ratio, outcome.chance_below(level), outcome.chance_below(bad_weather))


def by_level(
    contract: Protectable, basis: ProjectionBasis, levels: Sequence[float] = USUAL_LEVELS
) -> list[LevelResult]:
    """The result without protection, and then at each level at which the contract can be offered."""
    return remember(_cache_key(contract, basis, levels), lambda: list(_try_levels(contract, basis, levels)))


def _cache_key(contract: Protectable, basis: ProjectionBasis, levels: Sequence[float]) -> Hashable:
    """The cache key of `by_level`. It leaves out the contract's own level, so the results last while a slider moves."""
    return by_level, contract.terms.changed(protection_level=None), basis, tuple(levels)


def _try_levels(contract: Protectable, basis: ProjectionBasis, levels: Sequence[float]) -> Iterator[LevelResult]:
    """The result without protection and then at each level, up to the first that gives none."""
    basis = replace(basis, needed_until=0)
    unprotected = None
    for done, level in enumerate((None, *levels)):
        report_progress(_("Trying protection levels"), done / (len(levels) + 1))
        try:
            with quietly():
                outcome = Outcome(basis, projected(contract.terms.changed(protection_level=level), basis))
        except ContractError:
            return
        if (result := result_of(level, outcome, unprotected)) is None:
            return
        unprotected = unprotected or result.ratio
        yield result


def best_level(results: Sequence[LevelResult]) -> LevelResult:
    """The result with the highest 5th percentile; between equals, the one with the highest median."""
    return max(results, key=lambda result: (result.ratio.p5, result.ratio.p50))


def own_result(entry: Entry) -> LevelResult | None:
    """The result at the contract's own level; `None` if it cannot have one."""
    if not isinstance(entry.contract, Protectable):
        return None
    unprotected = by_level(entry.contract, entry.outcome.basis, ())
    return result_of(entry.protection_level, entry.outcome, unprotected[0].ratio) if unprotected else None


@dataclass(frozen=True)
class BetterLevel:
    """A level that gives more than a contract's own in bad, expected and good weather."""

    entry: Entry
    level: float | None

    @property
    def field(self) -> FieldPath:
        return ("contracts", self.entry.place, "protection_level")

    @property
    def warning(self) -> FieldMessage:
        own = self.entry.protection_level
        if self.level is None:
            text = _("Without protection the pension is higher than at {own:share}, in all three weathers.", own=own)
        else:
            text = _(
                "Protection at {level:share} gives more than at {own:share}, in all three weathers.",
                level=self.level,
                own=own,
            )
        return FieldMessage(text, self.field)


def better_levels(comparison: Comparison) -> list[BetterLevel]:
    """For each contract whose level is beaten, the level that beats it and is best in bad weather."""
    found = []
    for entry, contract in _protected(comparison):
        assert entry.outcome.ratio is not None
        own = entry.outcome.ratio.percentiles
        higher = [
            result
            for result in by_level(contract, entry.outcome.basis)
            if all(other > CLEAR_MARGIN * mine for other, mine in zip(result.ratio.percentiles, own, strict=True))
        ]
        if higher:
            found.append(BetterLevel(entry, best_level(higher).level))
    return found


def levels_are_known(comparison: Comparison) -> bool:
    """Whether the results that `better_levels` needs are cached, so that it would answer at once."""
    keys = (_cache_key(contract, entry.outcome.basis, USUAL_LEVELS) for entry, contract in _protected(comparison))
    return all(map(is_remembered, keys))


def _protected(comparison: Comparison) -> Iterator[tuple[Entry, Protectable]]:
    """The entries whose contract steers by a protection level, each with that contract."""
    for entry in comparison.entries:
        if isinstance(entry.contract, Protectable) and entry.contract.steers(entry.outcome.basis):
            yield entry, entry.contract

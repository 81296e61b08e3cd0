"""One contract without protection and at several levels: the table of Lee, Oudenaarden and Wetser."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from engine.analysis.comparison import Comparison
from engine.analysis.outcome import Outcome
from engine.base.errors import ContractError
from engine.base.inputs import refuse
from engine.base.memo import remembered
from engine.base.progress import quietly, report
from engine.base.statistics import Spread
from engine.base.text import _
from engine.base.validation import validated
from engine.case.case import Case
from engine.case.offers import on_offer
from engine.contracts.accrued import projected
from engine.contracts.contract import Contract
from engine.contracts.pot import Protectable
from engine.life.setting import Setting

USUAL_LEVELS = tuple(percent / 100 for percent in range(25, 125, 5))


@dataclass(frozen=True)
class SweepPoint:
    level: float | None
    ratio: Spread
    downside_ratio: float | None
    chance_below: float | None


def at_levels(case: Case, name: str, levels: Sequence[float]) -> list[Contract]:
    (contract,) = on_offer(case, [case.contract(name)])
    if not isinstance(contract, Protectable):
        text = _(
            "“{name}” has no protection level. Choose a lifecycle, a return guarantee or a solidary scheme.",
            name=contract.name,
        )
        raise refuse(text, "contracts")
    data = contract.model_dump() | {"hidden": False}
    checked = [validated(type(contract), data | {"protection_level": level}) for level in (None, *levels)]
    return [item.changed(name=_name(contract, item.protection_level)) for item in checked]


def _name(contract: Contract, level: float | None) -> str:
    return f"{contract.name}, " + ("no protection" if level is None else f"protection {100 * level:g}%")


def best_level(points: Sequence[SweepPoint]) -> SweepPoint:
    """The highest 5th percentile; between equals, the highest median."""
    return max(points, key=lambda point: (point.ratio.p5, point.ratio.p50))


def point_of(level: float | None, outcome: Outcome) -> SweepPoint | None:
    if outcome.ratio is None:
        return None
    return SweepPoint(level, outcome.ratio, outcome.downside_ratio, outcome.chance_below(level))


def points_of(comparison: Comparison) -> list[SweepPoint]:
    """Of a comparison of `at_levels`."""
    points = (point_of(entry.protection_level, entry.outcome) for entry in comparison.entries)
    return [point for point in points if point is not None]


def trade_off(contract: Protectable, setting: Setting, levels: Sequence[float] = USUAL_LEVELS) -> list[SweepPoint]:
    """Only the first pension is worked out and no paths are kept, so this is quick and small."""
    unprotected = contract.terms.changed(protection_level=None)
    return _trade_off(unprotected, replace(setting, needed_until=0), tuple(levels))


@remembered
def _trade_off(contract: Protectable, setting: Setting, levels: tuple[float, ...]) -> list[SweepPoint]:
    points = []
    for done, level in enumerate((None, *levels)):
        report(_("Trying protection levels"), done / (len(levels) + 1))
        try:
            with quietly():
                points.append(
                    point_of(level, Outcome(setting, projected(contract.changed(protection_level=level), setting)))
                )
        except ContractError:
            break
    return [point for point in points if point is not None]

"""Round figures along an axis, as many as fit."""

import numpy as np
from PySide6.QtGui import QFontMetrics

from engine.base.text import Unit, Wording

Limits = tuple[float, float]


def ticks_for(
    limits: Limits, unit: Unit, room: float, metrics: QFontMetrics, wording: Wording, upright: bool = False
) -> list[tuple[float, str]]:
    """An axis's ticks with their labels, as many as fit in `room` pixels without touching."""
    widest = max(
        metrics.horizontalAdvance(wording.number(limit, Unit.YEARS if unit is Unit.AGE else unit)) for limit in limits
    )
    each = 2.6 * metrics.height() if upright else max(1.3 * widest, 4 * metrics.height())
    return _ticks(limits, unit, room / each, wording)


def _ticks(limits: Limits, unit: Unit, most: float, wording: Wording) -> list[tuple[float, str]]:
    """At most about `most` ticks at round figures, labelled in the reader's number format."""
    unit = Unit.YEARS if unit is Unit.AGE else unit
    low, high = (limit * unit.scale for limit in limits)
    rough = max((high - low) / max(most, 1.5), 1.0 if unit is Unit.YEARS or unit.is_money else 0.0)
    power = 10.0 ** np.floor(np.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough)
    values = np.arange(np.ceil(low / step - 1e-9), np.floor(high / step + 1e-9) + 1) * step / unit.scale
    if unit is Unit.YEARS:  # a calendar year has no thousands separator
        return [(value, str(round(value))) for value in values.tolist()]
    return [(value, wording.number(value, unit, max(0, -int(np.floor(np.log10(step)))))) for value in values.tolist()]

"""The distribution along one input: a chart of the three weathers, and a table."""

from collections.abc import Sequence

import numpy as np

from engine.analysis.comparison import Comparison
from engine.analysis.measures import Measure
from engine.analysis.sweep import NewWarning, Step, new_warnings, steps_along
from engine.base.exhibits import Axis, Chart, Exhibit, Line, Mark, Row, Table
from engine.base.statistics import Spread
from engine.base.text import Figure, Label, Text, Unit, _
from engine.case.case import Case
from engine.case.numbers import Number
from engine.exhibits.headline import DOWNSIDE, OUTLOOKS, RATIO, measure_or_euros, outlooks, view_in_words

WEATHER_STYLES = (-2, -1, -3)
SPREAD_HEADER = (*(label for label, _help in OUTLOOKS), _("Mean"), DOWNSIDE)


def vary(
    comparison: Comparison, place: int, number: Number, values: Sequence[float], measure: Measure
) -> list[Exhibit]:
    """The page on which one number of the contract at this place, or of the case, takes these values."""
    case, name = comparison.case, comparison.case.contracts[place].name
    measure = measure_or_euros(comparison, measure)
    steps = steps_along(case, place, number, tuple(values), measure)
    found = [(step.value, step.spread) for step in steps if step.spread]
    if not found:
        return _left_out(number, steps)
    label, unit = _measured(case, measure)
    title = _("{name}: {text}", name=name, text=label)
    rows = [Row(_("{value}", value=number.shown(value)), spread_cells(spread, unit)) for value, spread in found]
    table = Table(title, [number.label, *SPREAD_HEADER], rows)
    is_in_range = number.value is not None and min(values) <= number.value <= max(values)
    chart = Chart(
        title,
        Axis(number.label, number.unit),
        Axis("", Unit.SHARE if measure == "ratio" else unit),
        weather_lines([value for value, _spread in found], [spread for _value, spread in found]),
        [Mark(_("In the case"), number.value or 0)] if is_in_range else [],
        _("All other inputs stay as they are. Click in the chart to take a value over into the case."),
        picks=number.path,
    )
    no_effect = []
    if len(found) > 1 and np.allclose([spread.percentiles for _value, spread in found], found[0][1].percentiles):
        no_effect = [_("This input does not change this measure of {name}. Try another measure or input.", name=name)]
    warnings = [_warning(number, warning) for warning in new_warnings(steps, comparison.warnings)]
    return [*no_effect, *_left_out(number, steps), *warnings, chart, table]


def _warning(number: Number, warning: NewWarning) -> Text:
    """A warning with the values at which it holds."""
    first, *others = map(number.shown, warning.values)
    text = _("At {value}: {text}", value=first, text=warning.text)
    return _("{text} This warning also holds at {values}.", text=text, values=others) if others else text


def _measured(case: Case, measure: Measure) -> tuple[Label, Unit]:
    """The label and unit of this measure. The label names no age, since that may be what is varied."""
    if measure == "ratio":
        return RATIO, Unit.PERCENT
    if measure == "lifetime":
        return _("Lifetime pension a month, in today's euros"), Unit.MONTHLY
    view = view_in_words(case)
    if case.income.view == "scheme":
        return _("{view}: the first month, in today's euros", view=view), Unit.MONTHLY
    return _("{view}: a month once pension and AOW have started, in today's euros", view=view), Unit.MONTHLY


def _left_out(number: Number, steps: Sequence[Step]) -> list[Exhibit]:
    """A sentence on the values at which the contract is refused, with the first reason."""
    refused = [step for step in steps if step.reason]
    if not refused:
        return []
    values = [number.shown(step.value) for step in refused]
    text: Text = _("Left out: {values}. {reason}", values=values, reason=refused[0].reason)
    return [text]


def spread_cells(spread: Spread, unit: Unit) -> list[Figure]:
    """The cells under `SPREAD_HEADER`."""
    return [*outlooks(spread, unit), Figure(spread.mean, unit), Figure(spread.downside_ratio, Unit.PERCENT)]


def weather_lines(values: Sequence[float], spreads: Sequence[Spread]) -> list[Line]:
    """A line for each weather, from good to bad."""
    x, heights = np.array(values), np.array([spread.percentiles for spread in spreads]).T
    weathers = zip(OUTLOOKS, heights, WEATHER_STYLES, strict=True)
    return [Line(label, x, y, style, dots=(x, y)) for (label, _help), y, style in weathers][::-1]

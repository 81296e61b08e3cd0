"""The limits that pension law and tax law set."""

from datetime import date

from engine.base.inputs import Inputs, described
from engine.base.text import _
from engine.law.figures import DEFAULTS, LAW, amount_field, rate_field, years_field

HIGHEST_LADDER = tuple((age, rate) for age, rate in LAW["highest_ladder"]["figures"])
LAST_COMPENSATION = date.fromisoformat(DEFAULTS["compensation_until"])


class Limits(Inputs):
    """Going past one of these gives a warning; the figures are still calculated."""

    minimum_franchise: float = amount_field("minimum_franchise", _("Lowest franchise"))
    premium_cap: float = rate_field("premium_cap", _("Highest premium"))
    salary_cap: float = amount_field("salary_cap", _("Highest pensionable salary"))
    years_before_aow: int = years_field("years_before_aow", _("Earliest start before AOW"))
    years_after_aow: int = years_field("years_after_aow", _("Latest start after AOW"))
    reserve_cap: float = rate_field("reserve_cap", _("Largest reserve"))
    reserve_filling: float = rate_field("reserve_filling", _("Most that fills a reserve"))
    smoothing_years: int = years_field("smoothing_years", _("Longest spreading of shocks"))
    projection_share: float = rate_field("projection_share", _("Risk premium that may be counted"))
    equity_return: float = rate_field("equity_return", _("Legal equity return"))
    high_low: float = rate_field("high_low", _("Lowest low over high"))
    partner_share: float = rate_field("partner_share", _("Highest partner's pension"))
    survivor_cover: float = rate_field("survivor_cover", _("Highest cover before retirement"))
    bridge_allowance: float = amount_field("bridge_allowance", _("Outside high-low before AOW"))
    lump_sum: float = rate_field("lump_sum", _("Largest lump sum"))
    lump_sum_from: date = described(date.fromisoformat(DEFAULTS["lump_sum_from"]), _("Lump sum possible from"))
    compensation_room: float = rate_field("compensation_room", _("Extra room for compensation"))
    compensation_until: date = described(LAST_COMPENSATION, _("Compensation possible until"))

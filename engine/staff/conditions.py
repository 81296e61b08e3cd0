"""What the law asks of each route, and where a case does not meet that.

The articles are those of the Pensioenwet (PW) and the Wet op de loonbelasting 1964 (Wet LB), in their text of 2026.
"""

from collections.abc import Iterator
from datetime import date

from engine.base.inputs import Points
from engine.base.text import Text, _
from engine.checks.legal_limits import ROUNDING
from engine.law.limits import HIGHEST_LADDER
from engine.life.ladder import on_ladder
from engine.life.participant import YOUNGEST
from engine.staff.routes import Route
from engine.staff.schemes import Schemes

LAST_CHANGE = date(2028, 1, 1)  # Besluit uitvoering Pensioenwet, art. 51b
PLAN_DUE = date(2027, 10, 1)  # at an insurer or a PPI; PW 150d(3)
LADDER_EXISTED = date(2023, 6, 30)  # PW 220e(1)
WORKING_AGES = range(YOUNGEST, 69)


def conditions(schemes: Schemes) -> dict[Route, Text]:
    """What each route needs, as far as the case itself cannot show it."""
    limits = schemes.case.rules.limits
    return {
        "old": _("The old law ends before {day}. This route is only the yardstick for the others.", day=LAST_CHANGE),
        "flat": _(
            "The premium is at most {limit:share} of the pension base. "
            "An insurer or PPI must have the transition plan by {day} (Pensioenwet, art. 150d).",
            limit=limits.premium_cap,
            day=PLAN_DUE,
        ),
        "compensated": _(
            "As for a flat premium. Compensation is spread evenly, ends by {day}, and goes to newcomers of the same "
            "age too (Pensioenwet, art. 150f). With the premium it is at most {limit:share} (Wet LB, art. 38s).",
            day=limits.compensation_until,
            limit=limits.premium_cap + limits.compensation_room,
        ),
        "salary": _(
            "As for a flat premium. The compensation is taxed as pay, bears employer's charges and builds up no "
            "pension. Here only present staff get it: have that checked against the rules on equal treatment."
        ),
        "kept_ladder": _(
            "The premium must have risen with age on {day}, and the scheme may not be solidary. It holds only for "
            "those who build up pension before newcomers go flat (Pensioenwet, art. 220e). No transition plan is "
            "needed, but the partner's pension must still change.",
            day=LADDER_EXISTED,
        ),
    }


def objections(schemes: Schemes, table: Points) -> dict[Route, list[Text]]:
    """Why each route cannot be taken on the case's terms; nothing where it can."""
    of_all = list(_to_the_new_scheme(schemes))
    ended = []
    if schemes.entered.until < schemes.case.valuation_date:
        ended.append(
            _("The compensation ends on {day}, before the change. Give a later day.", day=schemes.entered.until)
        )
    return {
        "old": [_("The old scheme cannot go on from {day}.", day=LAST_CHANGE)],
        "flat": of_all,
        "compensated": [*of_all, *ended, *_to_the_compensation(schemes, table)],
        "salary": [*of_all, *ended],
        "kept_ladder": [*of_all, *_to_keeping_the_ladder(schemes)],
    }


def cautions(schemes: Schemes, route: Route) -> Iterator[Text]:
    """What must be checked before a route is taken. It refuses none, since a term can be set right on any route."""
    kept = [schemes.old_terms] if route == "kept_ladder" and schemes.has_a_ladder else []
    terms = [schemes.new_terms, *kept]
    case = schemes.case
    limits = case.rules.limits
    if case.valuation_date > LAST_CHANGE:
        yield _(
            "The change must be made by {day}. The valuation date, on which it is made here, is later.", day=LAST_CHANGE
        )
    if (franchise := min(item.franchise for item in terms)) < limits.minimum_franchise:
        text = _(
            "The franchise is {franchise:euro}, and tax law asks for at least {limit:euro}.",
            franchise=franchise,
            limit=limits.minimum_franchise,
        )
        yield case.rules.qualified(text)
    if (cap := max(item.salary_cap for item in terms)) > limits.salary_cap:
        text = _(
            "The salary cap is {cap:euro}, and tax law counts salary up to {limit:euro}.",
            cap=cap,
            limit=limits.salary_cap,
        )
        yield case.rules.qualified(text)


def _to_the_new_scheme(schemes: Schemes) -> Iterator[Text]:
    rates = schemes.new_terms.rates_at(WORKING_AGES)
    cap = schemes.case.rules.limits.premium_cap
    if len({rate for _age, rate in schemes.new_terms.premium_ladder or ()}) > 1:
        yield _("The new scheme's premium rises with age. Give it one rate for all.")
    elif rates.max() > cap + ROUNDING:
        yield _("A premium of {rate:percent} is above the legal {limit:share}.", rate=rates.max(), limit=cap)
    if schemes.new.accrues_by_salary:
        yield _("The new law has no average-pay schemes. Choose another kind for the new scheme.")


def _to_the_compensation(schemes: Schemes, table: Points) -> Iterator[Text]:
    limits = schemes.case.rules.limits
    highest = limits.premium_cap + limits.compensation_room
    together = schemes.new_terms.rates_at(WORKING_AGES) + on_ladder(table, WORKING_AGES)
    if (above := together > highest + ROUNDING).any():
        yield _(
            "At age {age} premium and compensation come to {rate:percent}, above the legal {limit:share}.",
            age=WORKING_AGES[int(above.argmax())],
            rate=together[above][0],
            limit=highest,
        )
    if schemes.entered.until > limits.compensation_until and any(rate for _age, rate in table):
        yield _("Compensation may be paid through {day}, and no later.", day=limits.compensation_until)


def _to_keeping_the_ladder(schemes: Schemes) -> Iterator[Text]:
    if not schemes.has_a_ladder:
        yield _("The old scheme has no ladder to keep.")
        return
    if not schemes.new.allows_ladder:
        yield _("A solidary scheme may not have a ladder.")
    rates = schemes.old_terms.rates_at(WORKING_AGES)
    highest = on_ladder(HIGHEST_LADDER, WORKING_AGES)
    if (above := rates > highest + ROUNDING).any():
        yield _(
            "At age {age} tax law allows a ladder of {limit:percent}. Here {rate:percent} is paid.",
            age=WORKING_AGES[int(above.argmax())],
            limit=highest[above][0],
            rate=rates[above][0],
        )

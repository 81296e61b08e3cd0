"""The advice and the move to a new scheme as JSON data. As in `as_json.py`, the keys are a promise."""

from dataclasses import asdict
from typing import Any

from engine.advice.fit import Option, fit_of
from engine.advice.goal_seek import GoalAnswer, goal_answers
from engine.advice.old_against_new import Move, move_of, pair_of
from engine.advice.others_money import money_from_others
from engine.advice.suitability import equal_to_the_first, ranking, winner
from engine.advice.transition import split
from engine.analysis.comparison import Comparison
from engine.case.projection_basis import standard_basis
from engine.checks import case_warnings
from engine.exhibits.as_json import context_as_json, spread_as_json, warnings_of
from engine.exhibits.goal import is_entered


def advice_as_json(comparison: Comparison) -> dict[str, Any]:
    """What suits, the ranking and the goal as JSON data. Without preferences the ranking is empty."""
    case, from_others = comparison.case, money_from_others(comparison)
    gap = case.person.aow_gap(standard_basis(case))
    scores = ranking(comparison) if case.preferences.are_known else []
    fit = fit_of(comparison)
    best = (fit.fitting and fit.fitting.entry) if fit.chosen else winner(case, scores)
    ranked = [
        {
            "name": entry.name,
            "certainty_equivalent": score.certainty_equivalent,
            "charged": score.charged,
            "bearable": score.is_bearable,
            "money_from_others": asdict(from_others[entry.place]),
        }
        for entry, score in scores
    ]
    return {
        "ranking": ranked,
        "fits": best.name if best else None,
        "about_equal": [entry.name for entry in equal_to_the_first(scores)] if scores else [],
        "options": [_option(option) for option in fit.options],
        "chosen": fit.chosen and fit.chosen.name,
        "profile": fit.profile,
        "advised": fit.advised and fit.advised.name,
        "preferences_entered": case.preferences.are_known,
        "money_from_others": [{"name": entry.name} | asdict(from_others[entry.place]) for entry in comparison.entries],
        "aow_gap": asdict(gap),
        "goal_entered": is_entered(case),
        "goal": [_goal(answer) for answer in goal_answers(comparison)],
    } | context_as_json(comparison, dict.fromkeys([*warnings_of(comparison), *case_warnings.about_income(case)]))


def _option(option: Option) -> dict[str, Any]:
    capacity = option.capacity
    return {
        "name": option.name,
        "average_net": {"p5": option.bad, "p50": option.expected, "p95": option.good},
        "leanest_year": capacity.leanest and capacity.leanest.year,
        "margin": capacity.leanest and capacity.leanest.margin,
        "covers_needs": capacity.covers_needs,
        "within_bearable_loss": capacity.is_within_loss,
        "bearable": capacity.is_bearable,
    }


def transition_as_json(comparison: Comparison) -> dict[str, Any]:
    """The move from the old to the new scheme as JSON data, for a case from `with_old_and_new`."""
    case, (old, new) = comparison.case, pair_of(comparison)
    data = move_as_json(move_of(case, old, new))
    data["old"]["name"], data["new"]["name"] = old.name, new.name
    return data | {"split": split(case, old, new)} | context_as_json(comparison, warnings_of(comparison))


def move_as_json(move: Move) -> dict[str, Any]:
    """What the move from the old to the new scheme means for one person, as JSON data."""
    data = asdict(move.effects)
    for which, pension in (("old", move.old), ("new", move.new)):
        data[which] |= {
            "first_pension": spread_as_json(pension.first),
            "lifetime_real_pension": spread_as_json(pension.lifetime),
        }
        data[which]["partner_pension"] = pension.partner_later and spread_as_json(pension.partner_later)
        data[which]["partner_pension_today"] = pension.partner_today
    needed = {aim: asdict(getattr(move, aim)) for aim in ("equal_premiums", "equal_pension", "equal_value")}
    extra_salary = move.extra_salary and asdict(move.extra_salary)
    return data | {"converted_capital": move.converted, "compensation": needed, "extra_salary": extra_salary}


def _goal(answer: GoalAnswer) -> dict[str, Any]:
    premium = answer.premium
    return {
        "name": answer.entry.name,
        "chance": answer.chance,
        "chance_after_20_years": answer.chance_later,
        "premium_rate": premium and premium.rate,
        "extra_premium": premium and max(0.0, round(premium.rise, 9)),
        "premium_above_limit": premium and premium.above_limit,
        "retirement_age": answer.age,
    }

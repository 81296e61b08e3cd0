"""Whatever the person, the terms and the economy: no NaN, and no negative pension."""

import json

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from engine.analysis.comparison import compare
from engine.base.errors import InputError
from engine.base.memo import scratch
from engine.contracts.registry import CONTRACT_TYPES
from engine.exhibits.as_json import comparison_as_json
from engine.life.participant import Choices
from tests.helpers import TYPES, flat_economy, make_case, numbers_in, outcome_in


def terms_of(kind):
    """Any of its numbers and switches, anywhere within their bounds."""
    optional = {}
    for name, field in kind.model_fields.items():
        about = kind.about(name)
        if about and about.low is not None:
            optional[name] = (
                st.integers(about.low, about.high) if field.annotation is int else st.floats(about.low, about.high)
            )
        elif about and field.annotation is bool:
            optional[name] = st.booleans()
        elif name == "return_share":
            optional[name] = st.tuples(st.floats(0, 5), st.floats(0, 5)).map(
                lambda ends: [[30, ends[0]], [70, ends[1]]]
            )
        elif name == "payout":
            optional[name] = terms_of(kind.kinds(name)[-1]).map(lambda terms: terms | {"type": "variable"})
    return st.fixed_dictionaries({}, optional=optional)


PEOPLE = st.fixed_dictionaries(
    {
        "salary": st.sampled_from([0, 19_172, 45_000]) | st.floats(0, 1e7),
        "capital": st.sampled_from([0, 1e5]) | st.floats(0, 1e8),
        "retirement_age": st.integers(18, 100),
        "career_growth": st.floats(-0.1, 0.1),
        "past_service_years": st.integers(0, 50),
    }
)


def harsh_economy():
    """By scenario: calm, a total loss early, one in retirement, a loss every year, deflation, high inflation."""
    equity, inflation = np.full((100, 6), 0.06), np.full((100, 6), 0.02)
    equity[3, 1] = equity[50, 2] = -1
    equity[:, 3], inflation[:, 4], inflation[:, 5] = -0.3, -0.05, 0.1
    return flat_economy(0.01, equity, inflation, count=6)


@pytest.mark.parametrize("kind", CONTRACT_TYPES, ids=TYPES)
@given(data=st.data(), age=st.integers(18, 100), person=PEOPLE, choices=terms_of(Choices))
def test_figures_are_finite_and_pensions_are_not_negative(kind, data, age, person, choices):
    contract = {"type": kind.tag()} | ({"fee": 0.1} if "fee" in kind.model_fields else {}) | data.draw(terms_of(kind))
    options = {"age": age, "participant": person, "choices": choices, "count": 20}
    try:
        case = make_case(contract, **options)
    except InputError:
        assume(False)
    with scratch():
        comparison = compare(case)
        json.dumps(comparison_as_json(comparison), allow_nan=False)
        for outcome in (comparison.entries[0].outcome, outcome_in(harsh_economy(), contract, **options)):
            assert np.isfinite(outcome.real_pension).all()
            assert outcome.real_pension.min() >= 0


@pytest.mark.parametrize("model", ["cp2022", "knw", "deterministic"])
def test_a_name_and_a_type_are_enough_in_every_economy(model):
    result = comparison_as_json(compare(make_case(*TYPES, model=model)))
    assert np.isfinite(numbers_in(result)).all()
    assert [item["type"] for item in result["contracts"]] == TYPES
    assert all(0.3 < item["replacement_ratio"]["p50"] < 3 for item in result["contracts"])

"""A fund is run only as far as someone asks. How it got there must not show in any figure."""

from contextlib import suppress
from itertools import count

import pytest

from engine.analysis.comparison import compare
from engine.base.memo import Memo
from engine.base.progress import Cancelled, monitored
from engine.contracts.solidarity import PUBLISHED
from engine.exhibits.as_json import comparison_as_json
from tests.helpers import make_case

FUNDS = ["ftk", "soft_real", {"type": "solidarity"} | PUBLISHED, {"type": "solidarity", "equal_adjustments": False}]


def figures(fund, age):
    return comparison_as_json(compare(make_case(fund, age=age, count=50, format=3, participant={"capital": 1e5})))


@pytest.mark.parametrize("fund", FUNDS)
def test_a_fund_that_goes_on_for_someone_younger_gives_what_a_fresh_one_does(fund):
    in_turn = [figures(fund, age) for age in (80, 33, 20, 80)]
    for age, found in zip((80, 33, 20, 80), in_turn, strict=True):
        with Memo().active():
            assert found == figures(fund, age)


@pytest.mark.parametrize("fund", FUNDS)
def test_a_run_that_is_stopped_again_and_again_gives_the_same(fund):
    for checkpoints in range(1, 60, 3):
        passed = count()
        with suppress(Cancelled), monitored(cancelled=lambda: next(passed) >= checkpoints):  # noqa: B023
            figures(fund, 30)
    found = figures(fund, 30)
    with Memo().active():
        assert found == figures(fund, 30)

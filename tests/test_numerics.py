"""The quick ways through sums, each against the plain way."""

import math
import threading

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.base.numerics import Line, find_root, first_not_below_zero
from engine.base.statistics import fan
from engine.base.threads import by_rows, each_block


@pytest.mark.parametrize(
    ("rising", "root"),
    [
        (lambda x: x**3 - 2, 2 ** (1 / 3)),
        (lambda x: math.expm1(20 * (x - 0.1)), 0.1),
        (lambda x: (x - 1.5) ** 9, 1.5),
        (lambda x: math.copysign(1, x - 0.7), 0.7),
        (lambda x: max(x - 1, 0) - 0.25, 1.25),
        (lambda x: x + 1, 0),
        (lambda x: x - 5, 2),
    ],
)
def test_a_root_is_found_within_the_tolerance_or_at_the_nearer_end(rising, root):
    assert find_root(rising, 0, 2, 1e-10) == pytest.approx(root, abs=1e-10)


def test_a_smooth_root_takes_few_tries():
    tries = []
    find_root(lambda x: tries.append(x) or x**3 - 2, 0, 2, 1e-10)
    assert len(tries) <= 11


@given(
    st.lists(st.integers(-10_000, 10_000), max_size=300).map(sorted),
    st.builds(Line, st.floats(-50, 400), st.floats(-1e4, 1e4), st.floats(-10, 1e4)),
)
def test_the_first_step_that_will_do_is_found_whatever_the_guess(values, guess):
    tries = []
    found = first_not_below_zero(lambda step: tries.append(step) or values[step], len(values), guess)
    assert found == sum(value < 0 for value in values)
    assert len(tries) == len(set(tries)) <= 5 + 2 * 9


def test_a_straight_line_takes_three_tries_even_with_a_wrong_slope():
    tries = []
    assert first_not_below_zero(lambda step: tries.append(step) or step - 411.5, 1_001, Line(250, -161.5, 3)) == 412
    assert len(tries) == 3


@pytest.mark.parametrize("count", [99, 100, 101, 2_500, 20_001])
@pytest.mark.parametrize("distinct", [1, 3, 10**6])
def test_a_fan_has_numpys_percentiles_also_among_equal_values(count, distinct):
    paths = np.random.default_rng(count).integers(distinct, size=(25, count)).astype(np.float32)
    before = paths.copy()
    np.testing.assert_allclose(fan(paths), np.percentile(paths.astype(float), [5, 50, 95], axis=1), rtol=1e-9)
    np.testing.assert_array_equal(paths, before)


@pytest.mark.parametrize("threads", [1, 2, 5])
def test_blocks_within_blocks_are_each_done_once(threads, monkeypatch):
    def fill(rows, out):
        out[:] = 0
        each_block(out.shape[1], lambda part: np.add(out[:, part], rows.start + 1, out=out[:, part]))

    monkeypatch.setenv("PENSIOENWEGER_THREADS", str(threads))
    np.testing.assert_array_equal(by_rows(6, 200_000, fill), np.tile(np.arange(1, 7)[:, None], 200_000))


def test_an_error_in_another_thread_reaches_the_caller(monkeypatch):
    def work(part):
        both_have_started.wait(30)
        if threading.current_thread() is not threading.main_thread():
            raise ValueError(part)

    monkeypatch.setenv("PENSIOENWEGER_THREADS", "2")
    both_have_started = threading.Barrier(2)
    with pytest.raises(ValueError):
        each_block(2, work, size=1)

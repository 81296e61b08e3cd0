import numpy as np
import pytest

from engine.analysis.comparison import compare
from engine.base.memo import Memo
from engine.case.economies import ConstantEconomy, is_slow_to_come
from engine.economy.cache import writing_afterwards
from engine.economy.cp2022_model import SOLVED, Cp2022
from engine.economy.sample import SAMPLE_COUNT, Sampler
from tests.helpers import make_case


def first_pensions(case):
    return np.array([entry.outcome.first_pension for entry in compare(case).entries])


def test_a_sample_gives_the_first_scenarios_own_outcomes_and_leaves_the_final_ones_alone():
    case = make_case({"protection_level": 0.6}, "escalating_guarantee", "ftk", age=55, count=10_000, format=3)
    economy = case.assumptions.scenarios
    economy.scenario_set()
    with Sampler().active(economy):
        sampled = first_pensions(case)
    final = first_pensions(case)
    with Memo().active():
        np.testing.assert_array_equal(final, first_pensions(case))
    assert final.shape == (3, 10_000)
    np.testing.assert_allclose(sampled, final[:, :SAMPLE_COUNT], rtol=1e-3)


def test_a_sample_of_scenarios_that_are_still_to_come_is_not_cached_and_gives_way_to_them(own_home):
    economy, sampler = ConstantEconomy(count=10_000), Sampler()
    with sampler.active(economy):
        assert economy.scenario_set().count == SAMPLE_COUNT
    assert is_slow_to_come(economy) and not list(own_home.glob("cache/*"))
    whole = economy.scenario_set()
    assert not is_slow_to_come(economy) and not is_slow_to_come(ConstantEconomy(count=2_000))
    with sampler.active(economy):
        np.testing.assert_array_equal(economy.scenario_set().equity_return, whole.equity_return[:, :SAMPLE_COUNT])


def test_a_set_that_waits_to_be_written_is_not_drawn_again_and_is_written_also_after_an_error(own_home, monkeypatch):
    economy = ConstantEconomy(count=20)
    with pytest.raises(KeyError), writing_afterwards():
        drawn = economy.scenario_set()
        monkeypatch.setattr(ConstantEconomy, "generate", lambda *arguments: pytest.fail("drawn again"))
        with Memo().active():
            assert economy.scenario_set().equity_return is drawn.equity_return
        assert not list(own_home.glob("cache/*"))
        raise KeyError
    with Memo().active():
        np.testing.assert_array_equal(economy.scenario_set().equity_return, drawn.equity_return)


@pytest.mark.parametrize("vintage", ["2024Q1", "2026Q3"])
def test_the_bond_prices_that_ship_solve_their_equations(vintage):
    solved = Cp2022.built_in(vintage).solve_riccati()
    np.testing.assert_allclose(np.load(SOLVED), solved, atol=1e-7, err_msg="run python -m scripts.solve_cp2022")

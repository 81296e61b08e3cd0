"""What the stochastic economies share: seeded blocks of paths, and the step from log growth to a scenario set."""

from collections.abc import Callable

import numpy as np

from engine.base.arrays import Array, blank, column, running_product
from engine.base.text import _
from engine.base.threads import each_block
from engine.economy.scenario_set import YEARS, AffineCurve

DRAW_BLOCK = 5_000  # each block has its own random stream: changing this changes every figure


class Paths:
    """Yearly states, and yearly log growth of equity, prices and the bank account."""

    def __init__(self, start: Array, count: int, risk_neutral: bool) -> None:
        self.start = start
        self.count = count
        self.risk_neutral = risk_neutral
        self.state = blank(YEARS + 1, 1 + len(start), count)
        self.state[:, 0] = 1
        self.state[0, 1:] = column(start)
        self.growth = blank(3, YEARS, count)

    def draw(self, seed: int, simulate: Callable[[np.random.Generator, Array, Array], None]) -> None:
        """Fill all paths, with a call of `simulate(random, states, growth)` for each block.

        Each block has its own seed, so the number of threads does not matter.
        """

        def draw_block(part: slice) -> None:
            stream = np.random.SeedSequence(seed, spawn_key=(self.risk_neutral, part.start // DRAW_BLOCK))
            simulate(np.random.Generator(np.random.SFC64(stream)), self.state[:, 1:, part], self.growth[:, :, part])

        task = _("Generating scenarios for pricing") if self.risk_neutral else _("Generating scenarios")
        each_block(self.count, draw_block, task, DRAW_BLOCK)

    def arrays(self, curve: AffineCurve) -> dict[str, Array]:
        """The arrays of a scenario set with these paths.

        Risk-neutral paths are rescaled year by year to reprice the start curve and equity exactly.
        """
        equity, prices, bank = self.growth
        arrays = {"state": self.state, "inflation": np.expm1(prices), "phi": curve.phi, "psi": curve.psi}
        if self.risk_neutral:
            deflator = running_product(np.exp(-bank))
            bonds = np.exp(curve.phi[:, 0] + curve.psi @ self.start)
            deflator[1:] *= column(bonds / deflator[1:].mean(axis=1, dtype=float))
            deflated_equity = (deflator * running_product(np.exp(equity))).mean(axis=1, dtype=float)
            equity = equity - column(np.diff(np.log(deflated_equity)))
            arrays["deflator"] = deflator
        return arrays | {"equity_return": np.expm1(equity)}

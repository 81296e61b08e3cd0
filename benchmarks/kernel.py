"""`Protectable.accumulate` without its options, for numba."""

import numba
import numpy as np

from engine.base.arrays import Array

PATHS = ", ".join(["float32[:, ::1]"] * 6)


@numba.njit(f"(float32, float32[:], float32[:], {PATHS})", cache=True, fastmath=True, error_model="numpy")
def protected_pot(
    level: float,
    path: Array,
    credit: Array,
    future: Array,
    full_price: Array,
    premiums: Array,
    cash: Array,
    equity: Array,
    matching: Array,
) -> tuple[Array, Array]:
    (years, count), zero, one = future.shape, np.float32(0), np.float32(1)
    wealth, shares = np.empty((years + 1, count), np.float32), np.empty((years, count), np.float32)
    wealth[0] = 0
    for t in range(years):
        now, later, chosen, on_path, survival = wealth[t], wealth[t + 1], shares[t], path[t], credit[t]
        for i in range(count):
            hedged = level * full_price[t, i] / (now[i] + future[t, i])
            chosen[i] = share = on_path if hedged > one else one - hedged
            growth = cash[t, i] + share * equity[t, i] + (one - share) * matching[t, i]
            later[i] = (now[i] + premiums[t, i]) * max(growth, zero) * survival
    return wealth, shares

"""`python -m scripts.solve_cp2022` writes the bond-price terms of the built-in CP2022 parameters."""

import numpy as np

from engine.economy.cp2022_model import SOLVED, Cp2022

if __name__ == "__main__":
    np.save(SOLVED, Cp2022.built_in("2024Q1").solve_riccati())

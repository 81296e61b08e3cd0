"""Refit the built-in mortality table: `python -m scripts.fit_mortality NAME AG_FILE`.

The AG's tables may not be redistributed, so the program ships this smooth approximation instead.
"""

import json
import sys
from pathlib import Path

import numpy as np
from scipy.linalg import lstsq
from scipy.special import logit

import resources
from engine.base.arrays import Array
from engine.case.linked import MortalityFile
from engine.life.mortality import FIT_AGES, FIT_YEARS, MortalityTable, fit_basis


def fit(table: MortalityTable) -> Array:
    """Least squares on `logit q`, weighted by where in a life the deaths fall."""
    columns = np.clip(FIT_YEARS - table.first_year, 0, table.rates.shape[2] - 1)
    design, coefficients = np.kron(*fit_basis()), []
    for rates in np.clip(table.rates[:, FIT_AGES][:, :, columns], 1e-6, 0.99):
        weights = np.sqrt(rates * np.cumprod(1 - rates, axis=0) + 2e-3).ravel()
        solution = lstsq(design * weights[:, None], logit(rates).ravel() * weights)[0]
        coefficients.append(solution.reshape(fit_basis()[0].shape[1], -1))
    return np.array(coefficients)


def main(name: str, file: str) -> None:
    men, women = fit(MortalityFile(file=Path(file)).table()).round(8)
    rows = {
        sex: ",\n".join(f"    {row}" for row in matrix.tolist()) for sex, matrix in (("men", men), ("women", women))
    }
    label = json.dumps(f"{name}, smooth approximation")
    text = f'{{\n  "name": {label},\n  "men": [\n{rows["men"]}\n  ],\n  "women": [\n{rows["women"]}\n  ]\n}}\n'
    (resources.FOLDER / "parameters" / "mortality.json").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])

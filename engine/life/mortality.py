"""Death probabilities by sex, age and calendar year."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from engine.base.arrays import Array

LAST_AGE = 120
HIGHEST_RATE = 0.99  # someone always survives to share the pool, also in a table that ends in certain death

FIT_AGES = np.arange(18, LAST_AGE + 1)
FIT_YEARS = np.arange(2022, 2151)
FIT_KNOTS = (18, 30, 45, 58, 66, 72, 78, 83, 87, 90, 93, 97, 102, 108, 120)


@dataclass(frozen=True, eq=False)
class MortalityTable:
    name: str
    first_year: int
    rates: Array  # (men and women, ages 0..120, years)

    @property
    def last_year(self) -> int:
        return self.first_year + self.rates.shape[2] - 1

    def unisex(self, ages: ArrayLike, years: ArrayLike) -> Array:
        """The death probability for a year of age that starts in each year: the mean of both sexes.

        The law asks that of a tariff.

        A broken year blends two columns of the table. Outside the table the nearest holds.
        """
        columns = np.clip(np.asarray(years, dtype=float) - self.first_year, 0, self.rates.shape[2] - 1)
        before = self.rates[:, np.asarray(ages), np.floor(columns).astype(int)]
        after = self.rates[:, np.asarray(ages), np.ceil(columns).astype(int)]
        return np.minimum((before + columns % 1 * (after - before)).mean(axis=0), HIGHEST_RATE)

    def survival(self, born: float, age: float, later_ages: Array) -> Array:
        """The chance of reaching each later age. The force of mortality is constant in a year of age, through 120."""
        ages = np.arange(LAST_AGE + 2)
        logs = _log_survival(self, born)
        return np.exp(np.interp(later_ages, ages, logs) - np.interp(age, ages, logs)) * (later_ages < ages[-1])

    def life_expectancy(self, age: int, year: int) -> tuple[float, float]:
        """The remaining life expectancy of a cohort of men and of women, with deaths halfway through the year."""
        ahead = np.arange(LAST_AGE + 1 - age)
        columns = np.clip(year + ahead - self.first_year, 0, self.rates.shape[2] - 1)
        men, women = 0.5 + np.cumprod(1 - self.rates[:, age + ahead, columns], axis=1).sum(axis=1)
        return float(men), float(women)


@lru_cache(maxsize=8)
def _log_survival(table: MortalityTable, born: float) -> Array:
    """The log of a cohort's chance of reaching each age `0..121`. One person's projection asks for it often."""
    ages = np.arange(LAST_AGE + 1)
    return np.cumsum([0, *np.log1p(-table.unisex(ages, born + ages))])


def fit_basis() -> tuple[Array, Array]:
    """The terms of the built-in fit: a cubic spline in age; in time, a bending trend and fading excess mortality."""
    scaled = (FIT_AGES - 18) / 102
    knots = (np.array(FIT_KNOTS[1:-1]) - 18) / 102
    by_age = np.column_stack([np.vander(scaled, 4), np.maximum(scaled[:, None] - knots, 0) ** 3])
    years = FIT_YEARS - FIT_YEARS[0]
    return by_age, np.column_stack([np.vander(years / 100, 3), np.exp(-years / 20), 0.75**years])


def fitted_table(name: str, coefficients: Array) -> MortalityTable:
    """The table with `logit q = age terms × coefficients × time terms` for each sex. Nobody under 18 is ever valued."""
    by_age, by_year = fit_basis()
    rates = 1 / (1 + np.exp(-np.clip(by_age @ coefficients @ by_year.T, -50, 50)))
    return MortalityTable(name, int(FIT_YEARS[0]), np.pad(rates, ((0, 0), (FIT_AGES[0], 0), (0, 0)), mode="edge"))

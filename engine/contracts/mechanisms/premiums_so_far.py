"""What has been paid by the start of a year, when premiums are paid by the month and booked on whole years."""

import numpy as np

from engine.base.arrays import Array, column
from engine.life.basis import ProjectionBasis


def share_paid_already(basis: ProjectionBasis) -> Array:
    """The share of each year's booked premium that was paid in the months before that year.

    It has a row for each year before the one that holds the retirement date, and is 0 when counting in whole years.
    """
    premiums = basis.earnings.scaled(basis.rates)
    years = basis.life.retirement_year
    paid = premiums.not_yet_booked(np.arange(float(years)), basis.life.calendar.period)
    booked = premiums.by_year(basis.years_to_go)[:years]
    return column(np.divide(paid, booked, out=np.zeros(years), where=booked > 0))

"""A part-time pension, as two projections that each contract can make by its own rule.

With share `s` from age `a`, the early part gets `s` of the capital and of the premiums before `a`, and retires at `a`.
The rest gets all else, and retires on the retirement date. Nothing is paid in twice, so no market value changes.
"""

from dataclasses import replace

import numpy as np

from engine.base.memo import shared
from engine.life.basis import ProjectionBasis


def split_at_part_time_pension(basis: ProjectionBasis) -> tuple[ProjectionBasis, ProjectionBasis]:
    """The bases of the part that starts early, and of the rest. High-low, a bridge and a lump sum are of the rest."""
    assert basis.part_time_pension is not None
    share, whole = basis.part_time_pension.share, replace(basis, part_time_pension=None)
    life = shared(replace(basis.life, retirement_age=basis.part_time_pension.age, later_share=1.0, first_years=0))
    premiums = basis.life.calendar.instalments(0, basis.life.retires_in)
    before = life.calendar.instalments(0, life.retires_in)
    count = len(before.times)
    kept = np.ones(len(basis.bases))
    kept[:count] -= share * before.amounts / premiums.amounts[:count]
    early = replace(
        _scaled(whole, share),
        life=life,
        bases=tuple(share * base for base in basis.bases[:count]),
        ladder_rates=basis.ladder_rates[:count],
        compensation=basis.compensation[:count],
        lump_sum=0.0,
        bridge=None,
    )
    return early, replace(_scaled(whole, 1 - share), bases=tuple((kept * basis.bases).tolist()))


def _scaled(basis: ProjectionBasis, share: float) -> ProjectionBasis:
    """The basis with a share of all that has been built up, and of the base that a protection level refers to."""
    return replace(
        basis,
        capital=share * basis.capital,
        one_sum=share * basis.one_sum,
        converted=share * basis.converted,
        accrued=basis.accrued and replace(basis.accrued, amount=share * basis.accrued.amount),
        mean_base=share * basis.mean_base,
    )

"""The loop behind the protection slider, in numpy and compiled by numba, with what the compiler would cost."""

import subprocess
import sys
import time
from importlib import metadata
from pathlib import Path

import numpy as np

from benchmarks.common import ROOT, THREE, Figures, case_file, seconds
from engine.base.memo import Memo
from engine.case.projection_basis import basis_of
from engine.case.storage import load_case
from engine.contracts.mechanisms.pot import Protectable, own_pot

START = "import numpy; import time; t = time.perf_counter(); import benchmarks.kernel; print(time.perf_counter() - t)"


def compiled() -> Figures:
    began = time.perf_counter()
    from benchmarks.kernel import protected_pot

    first, case = time.perf_counter() - began, load_case(case_file(THREE))
    contract = case.contracts[1]
    assert isinstance(contract, Protectable)
    with Memo().active():
        pot = own_pot(basis := basis_of(case, contract))
        prices = basis.future_premiums(), basis.price_of_full_ratio(), pot.premiums
        returns = basis.market.cash, pot.equity_excess, pot.matching_excess
        arguments = (contract.protection_level, contract.path_for(basis)[0], pot.credit[:, 0], *prices, *returns)
        np.testing.assert_allclose(protected_pot(*arguments)[0], contract.accumulate(pot).wealth, rtol=1e-3)
        ours, theirs = seconds(lambda: contract.accumulate(pot), 50), seconds(lambda: protected_pot(*arguments), 50)
    later = float(subprocess.run([sys.executable, "-c", START], cwd=ROOT, capture_output=True, check=True).stdout)
    files = (Path(str(file.locate())) for name in ("numba", "llvmlite") for file in metadata.files(name) or ())
    size = sum(path.stat().st_size for path in files if path.suffix != ".pyc" and "tests" not in path.parts)
    cost = f"it adds {later:.2f} s to a start ({first:.1f} s to this one) and {size / 1e6:.0f} MB to the program"
    return {"A protected pot, numpy against numba": f"{1000 * ours:.1f} ms against {1000 * theirs:.1f} ms; {cost}"}

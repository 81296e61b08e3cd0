import tomllib
from pathlib import Path

import pytest


def for_each_case_in(name):
    """Runs a test on each worked case of a TOML file in this folder."""
    cases = tomllib.loads(Path(__file__).with_name(f"{name}.toml").read_text(encoding="utf-8"))["case"]
    assert all(case["source"] and case["expected"] for case in cases)
    return pytest.mark.parametrize("case", cases, ids=[case["title"] for case in cases])


def assert_as_expected(case, found):
    for key, expected in case["expected"].items():
        assert found[key] == pytest.approx(expected, abs=case["within"]), key

import errno
import os
import subprocess
import sys

import numpy as np
import pytest

from engine.economy import cache
from engine.economy.cache import cached_arrays
from tests.helpers import write_case


class Maker:
    calls = 0

    def __call__(self):
        self.calls += 1
        return {"values": np.arange(10_000.0)}


def test_a_set_is_made_once(own_home):
    make = Maker()
    first, second = cached_arrays("a", make), cached_arrays("a", make)
    assert make.calls == 1
    np.testing.assert_array_equal(first["values"], second["values"])


@pytest.mark.parametrize("place", [0, 70, 100, 300, 420, 50_000, -100, -30])
def test_a_flipped_byte_never_gives_other_figures(own_home, place):
    cached_arrays("a", Maker())
    (entry,) = own_home.glob("cache/*")
    content = bytearray(entry.read_bytes())
    content[place] ^= 0x55
    entry.write_bytes(content)
    np.testing.assert_array_equal(cached_arrays("a", Maker())["values"], np.arange(10_000.0))


def test_no_flipped_bit_in_an_arrays_header_gives_other_figures(own_home):
    cached_arrays("a", Maker())
    (entry,) = own_home.glob("cache/*")
    whole = entry.read_bytes()
    start = whole.rindex(b"NUMPY", 0, whole.index(b"(10000,)"))
    for bit in range(8 * start, 8 * (start + 75)):
        content = bytearray(whole)
        content[bit // 8] ^= 1 << bit % 8
        entry.write_bytes(content)
        assert np.array_equal(cached_arrays("a", Maker())["values"], np.arange(10_000.0))


@pytest.mark.parametrize("kept", [0, 10, 40_000])
def test_a_cut_off_entry_is_rebuilt(own_home, kept):
    make = Maker()
    cached_arrays("a", make)
    (entry,) = own_home.glob("cache/*")
    entry.write_bytes(entry.read_bytes()[:kept])
    cached_arrays("a", make), cached_arrays("a", make)
    assert make.calls == 2


def test_a_folder_that_cannot_be_written_is_worked_around(own_home):
    own_home.write_text("a file where the folder should be")
    assert len(cached_arrays("a", Maker())["values"]) == 10_000


def test_a_full_disk_is_worked_around(own_home, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    assert len(cached_arrays("a", Maker())["values"]) == 10_000
    assert not list(own_home.glob("cache/*"))


def test_the_set_used_longest_ago_makes_room(own_home, monkeypatch):
    monkeypatch.setattr(cache, "SIZE_LIMIT", 200_000)
    make = Maker()
    for key in "abacab":
        cached_arrays(key, make)
        for entry in own_home.glob("cache/*"):
            os.utime(entry, (entry.stat().st_mtime - 60,) * 2)
    assert make.calls == 4
    assert sum(entry.stat().st_size for entry in own_home.glob("cache/*")) <= 200_000


def test_two_instances_share_a_cache_that_holds_nothing_personal(own_home, tmp_path, pytestconfig):
    case = write_case(tmp_path / "case.json", participant={"name": "Zoë IJzer"})
    command = [sys.executable, pytestconfig.rootpath / "main.py", "compare", case, "--json"]
    runs = [subprocess.Popen(command, stdout=subprocess.PIPE) for _instance in range(2)]
    first, second = (run.communicate()[0] for run in runs)
    assert [run.returncode for run in runs] == [0, 0]
    assert first == second
    (entry,) = own_home.glob("cache/*")
    assert b"IJzer" not in entry.read_bytes()

from importlib import metadata

import pytest

from scripts import bundle


def test_the_build_fails_without_the_licences_of_qt(monkeypatch, tmp_path):
    monkeypatch.setattr(metadata, "distributions", lambda **wanted: [])
    with pytest.raises(SystemExit, match=r"LGPL-3\.0 and GPL-3\.0"):
        bundle.notices_file(tmp_path, [])

"""However a file is damaged, a reader gives a result or a clear refusal."""

import json
import zipfile
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
from engine.base.errors import InputError
from engine.base.languages import wording_in
from engine.files.by_age.glide_path import GlidePathFile
from engine.files.economy.dnb import read_scenarios
from engine.files.economy.zero_curve import read_curves
from engine.files.mortality import read_mortality
from engine.files.overview.download import read_overview
from engine.files.people.people_file import PeopleFile
from engine.files.recognise import recognise
from tests.files import samples
from tests.helpers import TYPES, make_case

SNIPPETS = st.sampled_from(
    [b"", b",", b";", b"\n", b'"', b"-", b"%", b"nan", b"1e400", b"\x00", b"\xff", b"{", b"<", b"9" * 40]
) | st.binary(max_size=4)
EDITS = st.lists(st.tuples(st.floats(0, 1), st.sampled_from([0, 1, 3, 20, 10**9]), SNIPPETS), min_size=1, max_size=3)
JUNK = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=5),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["type", "file", "model", "Jaren", "x"]), inner, max_size=2)
    ),
    max_leaves=4,
)


def mangled(content, edits):
    for share, length, snippet in edits:
        start = int(share * len(content))
        content = content[:start] + snippet + content[start + length :]
    return content


def assert_result_or_refusal(read, path):
    for attempt in (read, recognise):
        try:
            assert attempt(path) is not None
        except InputError as error:
            assert str(error.file) in str(error) and error.file is not None
            assert error.describe(wording_in("nl")).endswith(".")


def read_people(path):
    return list(PeopleFile(path, date(2026, 12, 1)))


@pytest.fixture(scope="module")
def readers(tmp_path_factory, scenario_csv):
    men = samples.write_mortality_pair(tmp_path_factory.mktemp("pair"))
    return {
        "case": (engine.load_case, json.dumps(engine.case_to_dict(make_case(*TYPES))).encode()),
        "people": (read_people, samples.PEOPLE.encode()),
        "curve": (read_curves, samples.CURVE.encode()),
        "glide_path": (GlidePathFile, b"leeftijd;aandelen;obligaties\n18-39;90%;10%\n40;0,8;0,2\n68;30%;70%\n"),
        "json": (read_overview, samples.OVERVIEW_JSON.encode()),
        "xml": (read_overview, samples.OVERVIEW_XML.encode()),
        "mortality": (lambda path: read_mortality(path, men), men.read_bytes()),
        "scenarios": (read_scenarios, scenario_csv.read_bytes()),
    }


@pytest.mark.parametrize("kind", ["case", "people", "curve", "glide_path", "json", "xml", "mortality", "scenarios"])
@given(edits=EDITS)
def test_mangled_text(readers, tmp_path, kind, edits):
    read, content = readers[kind]
    (tmp_path / "file").write_bytes(mangled(content, edits))
    assert_result_or_refusal(read, tmp_path / "file")


@given(
    edits=EDITS, inside=st.sampled_from([None, "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/workbook.xml"])
)
def test_mangled_workbook(tmp_path, edits, inside):
    whole = samples.write_sheets(tmp_path / "whole.xlsx", {"Staff": [["naam", "geboortedatum"], ["A", "1-1-1980"]]})
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(path := tmp_path / "file.xlsx", "w") as copy:
        for name in source.namelist():
            copy.writestr(zipfile.ZipInfo(name), mangled(source.read(name), edits * (name == inside)))
    path.write_bytes(mangled(path.read_bytes(), edits * (inside is None)))
    assert_result_or_refusal(read_people, path)


@pytest.mark.parametrize("kind", ["case", "json"])
@settings(max_examples=200)
@given(data=st.data(), junk=JUNK)
def test_any_value_in_any_place(readers, tmp_path, kind, data, junk):
    read, content = readers[kind]
    document = node = json.loads(content)
    while True:
        key = data.draw(st.sampled_from(list(node) if isinstance(node, dict) else range(len(node))))
        if not (isinstance(node[key], dict | list) and node[key] and data.draw(st.integers(0, 4))):
            break
        node = node[key]
    node[key] = junk
    (tmp_path / "file").write_text(json.dumps(document))
    assert_result_or_refusal(read, tmp_path / "file")

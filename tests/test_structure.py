import ast
import string
from graphlib import TopologicalSorter

import pytest
from PySide6.QtCore import QTranslator

import resources
from engine.base.languages import CONTEXT
from engine.questions.registry import QUESTIONS
from scripts.translations import ROOT, templates, translations

LAYERS = [
    *("base", "law", "economy", "life", "contracts", "household", "files", "case"),
    *("checks", "analysis", "advice", "exhibits", "client", "questions", "report", "staff"),
]
NETWORK = {"socket", "ssl", "http", "urllib", "requests", "webbrowser", "PySide6.QtNetwork"}


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def offenders(paths, forbidden):
    found = ((path.name, name) for path in paths for name in imports_of(path))
    return [(file, name) for file, name in found if any(f"{name}.".startswith(f"{start}.") for start in forbidden)]


def test_the_engine_knows_no_qt_and_no_interface():
    assert offenders((ROOT / "engine").rglob("*.py"), {"PySide6", "pyqtgraph", "gui", "cli"}) == []


@pytest.mark.parametrize("layer", LAYERS)
def test_data_flows_one_way(layer):
    later = {f"engine.{name}" for name in LAYERS[LAYERS.index(layer) + 1 :]}
    assert offenders((ROOT / "engine" / layer).rglob("*.py"), later) == []


def test_no_import_goes_round_in_a_circle():
    """Those inside a function or for type checking count too."""
    paths = [path for folder in ("engine", "gui", "cli") for path in (ROOT / folder).rglob("[a-z]*.py")]
    modules = {".".join(path.relative_to(ROOT).with_suffix("").parts): path for path in paths}
    needs = {
        module: {part for name in imports_of(path) for part in (name, name.rpartition(".")[0])} & modules.keys()
        for module, path in modules.items()
    }
    assert set(TopologicalSorter(needs).static_order()) == set(modules)


def question_keys_compared_in(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Compare | ast.MatchValue):
            yield from (part.value for part in ast.walk(node) if is_question_key(part))


def is_question_key(node):
    return isinstance(node, ast.Constant) and node.value in QUESTIONS


def test_no_module_outside_the_questions_compares_with_a_questions_key():
    # These two lie below the questions, so they cannot read the registry. Add none.
    known = {"engine/analysis/comparison.py": {"transition", "profile"}, "engine/case/update.py": {"transition"}}
    paths = [path for folder in ("engine", "gui", "cli") for path in (ROOT / folder).rglob("*.py")]
    found = [(path.relative_to(ROOT).as_posix(), key) for path in paths for key in question_keys_compared_in(path)]
    outside = [(file, key) for file, key in found if not file.startswith("engine/questions/")]
    assert [(file, key) for file, key in outside if key not in known.get(file, ())] == []


def test_nothing_uses_the_network():
    assert (
        offenders([path for folder in ("engine", "gui", "cli") for path in (ROOT / folder).rglob("*.py")], NETWORK)
        == []
    )


def test_every_text_is_translated_with_the_same_blanks_and_compiled(qapp):
    def blanks(template):
        return {(name, unit) for _text, name, unit, _conversion in string.Formatter().parse(template) if name}

    dutch, compiled = translations(), QTranslator()
    assert compiled.load("nl", str(resources.FOLDER / "translations"))
    assert set(dutch) == set(templates()), "run python -m scripts.translations"
    assert [text for text, words in dutch.items() if not words or blanks(text) != blanks(words)] == []
    assert [text for text, words in dutch.items() if compiled.translate(CONTEXT, text) != words] == []

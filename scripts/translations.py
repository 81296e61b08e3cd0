"""Bring `resources/translations/nl.ts` in line with the code, and compile it: `python -m scripts.translations`.

Qt's own extractor does not know `_("…")`. New texts come out unfinished; translate them in Qt Linguist or any editor,
and run this again.
"""

import ast
import json
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import PySide6

import resources
from engine.base.languages import CONTEXT

ROOT = resources.FOLDER.parent
DUTCH = resources.FOLDER / "translations" / "nl.ts"
QT_DUTCH = resources.FOLDER / "qt" / "nl.ts"  # what Qt's own translation lacks; it is kept by hand


def templates() -> list[str]:
    """Every text in the code, in the order of the files, and then the names of the examples' contracts."""
    found = []
    for path in sorted(path for folder in ("engine", "cli", "gui") for path in (ROOT / folder).rglob("*.py")):
        calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id == "_":
                found.append(ast.literal_eval(call.args[0]))
    for path in sorted((resources.FOLDER / "examples").rglob("*.json")):
        found += [contract["name"] for contract in json.loads(path.read_text(encoding="utf-8"))["contracts"]]
    return list(dict.fromkeys(found))


def translations() -> dict[str, str]:
    messages = ElementTree.parse(DUTCH).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="nl", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for template in templates():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = template
        state = {} if known.get(template) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(template)
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    DUTCH.write_text(head + ElementTree.tostring(root, encoding="unicode") + "\n", encoding="utf-8")


def main() -> None:
    write(translations())
    lrelease = Path(PySide6.__file__).with_name("lrelease.exe" if sys.platform == "win32" else "lrelease")
    for source in (DUTCH, QT_DUTCH):
        subprocess.run([lrelease, source, "-qm", source.with_suffix(".qm")], check=True)


if __name__ == "__main__":
    main()

"""Data that ships with the program: parameters with their sources, the example, translations, help and the icon."""

import json
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).parent


def parameters(name: str) -> Any:
    """The content of `parameters/<name>.json`."""
    return json.loads((FOLDER / "parameters" / f"{name}.json").read_text(encoding="utf-8"))

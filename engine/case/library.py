"""Lifecycles and contracts that the advisor keeps under a name, for the next client. Each has a file of its own."""

import hashlib
import json
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from engine.base import disk
from engine.base.validation import validated
from engine.case.formats import FORMAT
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.registry import CONTRACT_TYPES

PATH_KEYS = {"return_share", "rate_hedge", "path_retirement_age"}


@dataclass(frozen=True)
class Presets:
    """A folder of named contracts. With `keys` only those terms are saved: a lifecycle has nothing but its path."""

    folder_name: str
    keys: set[str] | None = None

    def entries(self) -> dict[str, dict[str, Any]]:
        """The terms of each preset, by name. One that is damaged, or from a newer release, is skipped but kept."""
        found = {}
        for path in self._folder.glob("*.json"):
            with suppress(OSError, ValueError, LookupError, TypeError):
                content = json.loads(path.read_text(encoding="utf-8"))
                if content["format"] <= FORMAT:
                    contract = _validated_contract(content["contract"])
                    found[contract.name] = contract.model_dump(mode="json", include=self.keys)
        return dict(sorted(found.items(), key=lambda entry: entry[0].casefold()))

    def keep(self, name: str, terms: dict[str, Any]) -> None:
        """Save these terms as a preset, in place of any that has this name."""
        if self.keys:
            terms = {"type": "lifecycle"} | {key: terms[key] for key in self.keys if key in terms}
        contract = _validated_contract(terms | {"id": "", "name": name, "hidden": False}).model_dump(mode="json")
        with suppress(OSError):  # writing then says what is wrong
            self._folder.mkdir(parents=True, exist_ok=True)
        with disk.replacing(self._file(name)) as temporary:
            temporary.write_text(json.dumps({"format": FORMAT, "contract": contract}, indent=2), encoding="utf-8")

    def remove(self, name: str) -> None:
        with suppress(OSError):
            self._file(name).unlink()

    @property
    def _folder(self) -> Path:
        return disk.folder("settings") / self.folder_name

    def _file(self, name: str) -> Path:
        return self._folder / f"{hashlib.sha256(name.encode()).hexdigest()[:16]}.json"


def _validated_contract(data: dict[str, Any]) -> Contract:
    return validated({kind.tag(): kind for kind in CONTRACT_TYPES}[data["type"]], data, typed=True)


CONTRACTS, LIFECYCLES = Presets("contracts"), Presets("lifecycles", PATH_KEYS)

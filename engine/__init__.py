"""Pensioenweger's calculations. The names in `__all__` are public and keep working; all submodules are private.

They are loaded on first use, so that the window can appear before numpy has been imported.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from engine.version import VERSION

if TYPE_CHECKING:
    from engine.api import *  # noqa: F403

__version__ = VERSION
__all__ = [  # noqa: F405
    "Case",
    "InputError",
    "Result",
    "advise",
    "case_from_dict",
    "case_to_dict",
    "compare",
    "example_case",
    "load_case",
    "plan",
    "read_file",
    "save_case",
    "sweep",
    "transition",
    "updated_case",
]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'engine' has no attribute {name!r}")
    return getattr(import_module("engine.api"), name)

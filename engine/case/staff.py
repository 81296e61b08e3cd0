"""The employer's staff, as a case holds it."""

from pathlib import Path

from engine.base.inputs import Inputs, described
from engine.base.text import _


class Staff(Inputs):
    file: Path = described(..., _("List of participants"))

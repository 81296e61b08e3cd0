"""How a zero curve and a list of people are read, previewed and taken into the case."""

from collections.abc import Callable, Sequence
from pathlib import Path

from engine.base.text import _
from engine.case.case import Case
from engine.case.economies import Cp2022Economy
from engine.economy.curves import ZeroCurve
from engine.exhibits import previews
from engine.files.economy.curve_columns import CURVES
from engine.files.economy.zero_curve import CurveFile
from engine.files.people.columns import PEOPLE
from engine.files.people.people_file import PeopleFile
from engine.files.tables.layout import Layout
from engine.staff.without_client import from_the_case
from gui.document.document import Document
from gui.transfer.table_preview import Option, Reading

CURVE = ("assumptions", "scenarios", "curve")


def curve_reading(document: Document, path: Path, use_economy: Callable[[Cp2022Economy], None]) -> Reading[ZeroCurve]:
    def read(layouts: Sequence[Layout]) -> list[Option[ZeroCurve]]:
        file = CurveFile(path, layouts)
        return [Option(item.name, item, [*replaced, *file.warnings, *previews.curve(item)]) for item in file.curves]

    def use(curve: ZeroCurve) -> None:
        curve = curve if curve.name == path.stem else curve.changed(name=f"{path.stem} {curve.name}"[-80:])
        if replaced:
            use_economy(Cp2022Economy(curve=curve))
        else:
            document.apply({CURVE: curve.model_dump(mode="json")})

    text = _("The case's economy has its own curve. With this one, the case uses the built-in economy instead.")
    replaced = [text] if document.get(CURVE) is None else []
    return Reading(CURVES, read, use)


def people_reading(case: Case, path: Path, use: Callable[[PeopleFile], None]) -> Reading[PeopleFile]:
    def read(layouts: Sequence[Layout]) -> list[Option[PeopleFile]]:
        file = PeopleFile(path, case.valuation_date, layouts)
        files = {_("Without those who have left or are hidden"): file}
        files |= {_("Count everyone on the list"): file.with_everyone()} if file.absent else {}
        return [
            Option(name, item, [*from_the_case(case, item), *previews.people(item)]) for name, item in files.items()
        ]

    return Reading(PEOPLE, read, use)

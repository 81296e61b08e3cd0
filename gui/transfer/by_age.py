"""Where a lifecycle or a premium ladder goes once it has been read."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from engine.base.errors import FieldPath
from engine.base.text import Text, _
from engine.case.case import MOST_CONTRACTS
from engine.case.library import PATH_KEYS
from engine.contracts.lifecycle import Lifecycle
from engine.contracts.mechanisms.pot import Invested
from engine.exhibits import previews
from engine.files.by_age.glide_columns import GLIDE_PATHS
from engine.files.by_age.glide_path import GlidePath, GlidePathFile
from engine.files.by_age.ladder import LADDERS, Ladder, LadderFile
from engine.files.tables.layout import Layout
from engine.questions.registry import question_of
from gui.document.document import Document
from gui.editors.contracts import append_contract, is_mix, selected_kind, use_path
from gui.transfer.table_preview import Option, Reading


def glide_path_reading(document: Document) -> Reading[list[GlidePath]]:
    """How a file of glide paths is read and used.

    One path goes into the selected contract. Several become a contract each, on that one's other terms.
    """

    def read(layouts: Sequence[Layout]) -> list[Option[list[GlidePath]]]:
        file = GlidePathFile(layouts[0].sheet.file, layouts)
        count, one = (
            len(file.paths),
            _("This becomes the glide path of {name}.", name=name) if has_a_path else _("This becomes a new contract."),
        )
        warnings = list(file.warnings)
        if count > max(room, 1):
            warnings.insert(0, _("The case has no room for {count} more contracts. Choose one lifecycle.", count=count))
        options = [Option(item.name, [item], [one, *warnings, *previews.glide_paths([item])]) for item in file.paths]
        if not 1 < count <= room:
            return options
        each = (
            _("Each becomes a new contract, with the premium, costs and payout of {name}.", name=name)
            if has_a_path
            else _("Each becomes a new contract.")
        )
        title = _("All {count}, as a contract each", count=count)
        return [Option(title, file.paths, [each, *warnings, *previews.glide_paths(file.paths)]), *options]

    def use(paths: list[GlidePath]) -> None:
        found = [Lifecycle(**asdict(path)).model_dump(mode="json") for path in paths]
        if has_a_path and len(found) == 1:
            use_path(document, found[0])
        else:
            append_contract(document, *(_on_terms(selected, item) if has_a_path else item for item in found))

    selected = document.get(document.contract)
    name, room = selected["name"], MOST_CONTRACTS - len(document.draft["contracts"])
    has_a_path = issubclass(selected_kind(document), Invested) and not is_mix(selected)
    return Reading(GLIDE_PATHS, read, use)


def _on_terms(terms: dict[str, Any], path: dict[str, Any]) -> dict[str, Any]:
    """These terms with the provider's path and name, and without a protection level that would steer away from it."""
    return terms | {key: path[key] for key in ("name", "hidden", "protection_level", *PATH_KEYS) if key in terms}


def ladder_reading(document: Document, field: FieldPath | None) -> Reading[Ladder]:
    """How a file with a premium ladder is read and used.

    Without a field it goes to the old scheme where two are compared, and else to the scheme for all contracts.
    """

    def read(layouts: Sequence[Layout]) -> list[Option[Ladder]]:
        file = LadderFile(layouts[0].sheet.file, layouts)
        return [Option(item.name, item, [where, *file.warnings, *previews.ladder(item)]) for item in file.ladders]

    target, case = field or ("scheme", "premium_ladder"), document.case
    ids = [item.get("id") for item in document.draft["contracts"]]
    schemes = case.old_and_new if question_of(case).compares_two_schemes else None
    if field is None and schemes and schemes[0].id in ids:
        target = ("contracts", ids.index(schemes[0].id), *target)
    where: Text = _("This becomes the premium of all contracts that have none of their own.")
    if target[0] == "contracts":
        where = _("This becomes the premium of {name}.", name=document.get((*target[:2], "name")))
    return Reading(LADDERS, read, lambda ladder: document.apply({target: [list(step) for step in ladder.steps]}))

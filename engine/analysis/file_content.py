"""Any file that an advisor brings, read as what it is; and that content as JSON data, whose keys are a promise."""

from dataclasses import asdict, dataclass
from datetime import date
from pathlib import Path
from typing import Any

from engine.base.text import Text, _
from engine.case import update
from engine.case.case import Case
from engine.case.economies import ScenarioFile
from engine.case.linked import MortalityFile
from engine.case.storage import load_case
from engine.checks import contradictions, plausibility
from engine.checks.case_warnings import OUTDATED_SET
from engine.files.by_age.glide_path import GlidePathFile
from engine.files.by_age.ladder import LadderFile
from engine.files.economy.zero_curve import CurveFile
from engine.files.overview.download import Overview, read_overview
from engine.files.people.people_file import ListedPerson, PeopleFile
from engine.files.recognise import examined
from engine.files.tables.layout import Layout

Content = PeopleFile | CurveFile | GlidePathFile | LadderFile | Overview | MortalityFile | ScenarioFile | Case


@dataclass(frozen=True)
class Summary:
    """A file's kind, a description in one sentence, and its warnings."""

    kind: str
    description: Text
    warnings: list[Text]


def content_of(path: Path, everyone: bool = False) -> Content:
    """Read a file as the kind that it turns out to be. `everyone` includes people who have left or are hidden."""
    kind, layouts = examined(path)
    match kind:
        case "people":
            return PeopleFile(path, plausibility.today(), layouts, everyone)
        case "curve":
            return CurveFile(path, layouts)
        case "glide_path":
            return GlidePathFile(path, layouts)
        case "ladder":
            return LadderFile(path, layouts)
        case "overview":
            return read_overview(path, plausibility.today())
        case "mortality":
            return MortalityFile(file=path.absolute()).pinned()
        case "scenarios":
            return ScenarioFile(file=path.absolute()).pinned()
        case "case":
            return load_case(path)


def summary_of(content: MortalityFile | ScenarioFile | Case) -> Summary:
    if isinstance(content, MortalityFile):
        table = content.table()
        text = _(
            "{name}, for the years {first} to {last}.", name=table.name, first=table.first_year, last=table.last_year
        )
        return Summary("mortality", text, [])
    if isinstance(content, ScenarioFile):
        scenarios = content.scenario_set()
        outdated = [OUTDATED_SET] if content.is_outdated(plausibility.today()) else []
        return Summary(
            "scenarios",
            _("A DNB set of {count:whole} scenarios.", count=scenarios.count),
            [*outdated, *scenarios.warnings],
        )
    text = _(
        "A case in format {version}, valued on {day}, with: {contracts}.",
        version=content.format,
        day=content.valuation_date,
        contracts=[contract.name for contract in content.contracts],
    )
    warnings = [*plausibility.about(content), *contradictions.of_the_person(content)]
    return Summary("case", text, [*(warning.text for warning in warnings), *update.reasons(content)])


def content_as_json(content: Content) -> dict[str, Any]:
    data: dict[str, Any]
    if isinstance(content, PeopleFile):
        kind = "participants"
        warnings = content.all_warnings
        data = _people_as_json(content)
    elif isinstance(content, CurveFile):
        kind, warnings = "curves", content.warnings
        data = {"curves": [curve.model_dump(mode="json") for curve in content.curves]}
    elif isinstance(content, GlidePathFile):
        kind, warnings = "glide_path", content.warnings
        data = {
            "paths": [asdict(path) | {"return_share": list(map(list, path.return_share))} for path in content.paths]
        }
    elif isinstance(content, LadderFile):
        kind = "ladder"
        warnings = content.warnings
        data = {"steps": list(map(list, content.only_ladder.steps))}
    elif isinstance(content, Overview):
        kind = "overview"
        warnings = list(content.warnings)
        data = _overview_as_json(content)
    else:
        summary = summary_of(content)
        kind = summary.kind
        warnings = summary.warnings
        data = {"description": str(summary.description)}
    if isinstance(content, PeopleFile | CurveFile | GlidePathFile | LadderFile):
        data["sheets"] = [_layout_as_json(layout) for layout in content.layouts]
    return {"kind": kind, "notices": list(map(str, warnings))} | data


def _people_as_json(file: PeopleFile) -> dict[str, Any]:
    def where(person: ListedPerson) -> dict[str, Any]:
        return {"row": person.row} | ({"sheet": person.sheet} if person.sheet else {})

    def given(person: ListedPerson) -> dict[str, Any]:
        values = ({"name": person.name} if person.name else {}) | person.values
        return {key: value.isoformat() if isinstance(value, date) else value for key, value in values.items()}

    return {
        "participants": [where(person) | given(person) for person in file if not person.problems],
        "refused": [where(person) | {"message": str(person.refusal)} for person in file if person.problems],
        "left_out": [
            where(person) | {"name": person.name, "message": str(person.absence)}
            for person in file.absent
            if not file.everyone
        ],
    }


def _overview_as_json(overview: Overview) -> dict[str, Any]:
    pensions = [
        step.model_dump(exclude={"id", "indexed", "with_retirement"})
        | {"indicative": provider.indicative, "for_singles": provider.for_singles}
        | {"as_of": provider.as_of and provider.as_of.isoformat()}
        for provider in overview.providers
        for step in provider.steps
    ]
    return {
        "aow_single": overview.aow_single,
        "aow_partnered": overview.aow_partnered,
        "aow_age": overview.aow_age,
        "pensions": pensions,
        "partner_pensions": [asdict(item) for item in overview.partner_pensions],
        "date": overview.day and overview.day.isoformat(),
        "is_old": overview.is_old,
    }


def _layout_as_json(layout: Layout) -> dict[str, Any]:
    columns = [
        {"heading": column.title, "role": column.role or None, "units": list(column.units)} for column in layout.columns
    ]
    found = {"name": layout.sheet.name, "used": layout.is_used, "columns": columns if layout.is_used else []}
    return found | ({"table": layout.sheet.label} if layout.sheet.is_part else {})

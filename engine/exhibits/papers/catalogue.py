"""All cases from the papers: how one is opened, and its page."""

from dataclasses import replace

import resources
from engine.analysis.comparison import Comparison
from engine.base.exhibits import Exhibit, Passage, Table
from engine.base.text import ENGLISH, Wording, _
from engine.case.case import Case
from engine.case.examples import with_translated_names
from engine.case.storage import load_case
from engine.exhibits.papers import feasibility, lee, nijman, recovery_plans, van_bilsen, van_ewijk
from engine.exhibits.papers.parts import PaperCase

PAPER_CASES: dict[str, PaperCase] = {
    key: item
    for module in (lee, van_bilsen, nijman, van_ewijk, recovery_plans, feasibility)
    for key, item in module.CASES.items()
}


def paper_case(key: str, wording: Wording = ENGLISH) -> Case:
    """The case with this key, with its contracts named in the reader's language."""
    case = load_case(resources.FOLDER / "examples" / "papers" / f"{key}.json")
    return with_translated_names(case, wording)


def paper_page(comparison: Comparison) -> list[Exhibit]:
    """The paper's figures beside those of the case as it stands."""
    case = comparison.case
    if case.paper not in PAPER_CASES:
        return [_("This page belongs to a case from a paper. Choose one under File, Open an example.")]
    paper = PAPER_CASES[case.paper]
    exhibits: list[Exhibit] = [Passage(paper.publication.title, _("{value}", value=paper.publication.authors))]
    lead, *rest = paper.page(comparison)
    if _inputs(case) != _inputs(paper_case(case.paper)):
        exhibits.append(_("This case has been changed. Our figures follow it, and the explanations are left out."))
        rest = _without_explanations(rest)
    return [*exhibits, lead, paper.inputs, *rest]


def _without_explanations(exhibits: list[Exhibit]) -> list[Exhibit]:
    """The exhibits without passages and table notes, which were written for the paper's own case."""
    kept = (item for item in exhibits if not isinstance(item, Passage))
    return [replace(item, note=None) if isinstance(item, Table) else item for item in kept]


def _inputs(case: Case) -> tuple[object, ...]:
    """All that the figures of the page depend on."""
    contracts = [contract.terms for contract in case.contracts if not contract.hidden]
    person = case.participant.changed(name="")
    return case.valuation_date, person, case.scheme, case.choices, case.assumptions, contracts

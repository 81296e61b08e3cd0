"""A staff's compensation: its table by age, and what it comes to as salary."""

from collections.abc import Iterator

from engine.advice.in_salary import extra_salary
from engine.analysis.comparison import Entry
from engine.base.exhibits import Cell, Row, Table
from engine.base.memo import scratch
from engine.base.text import Exact, Figure, Label, Text, Unit, _, in_a_row
from engine.case.projection_basis import basis_of
from engine.case.staff import Aim
from engine.contracts.mechanisms.outcome import outcome_of
from engine.life.ladder import on_ladder
from engine.life.participant import YOUNGEST
from engine.staff.schemes import with_compensation
from engine.staff.study import Study

FEW_STEPS = 12  # a table with more is shown as a grid of ages
DECADE = 10
EXAMPLE_AGES = (30, 40, 50, 60)
AIMS: dict[Aim, Text] = {
    "premiums": _("premiums that are worth as much as in the old scheme"),
    "pension": _("the same expected pension as in the old scheme"),
    "value": _("a pension that is worth as much as in the old scheme"),
}


def is_given(study: Study) -> bool:
    """Whether the routes with compensation give any."""
    return any(rate for _age, rate in study.table)


def about_compensation(study: Study, may_solve: bool = True) -> Text:
    """Where the table by age comes from, what it makes equal, and what has limited it.

    Without `may_solve` the scheme's own table is not set against the needed one.
    """
    until = study.schemes.entered.until
    if study.has_own_table:
        own = _("The compensation is the new scheme's own table by age. It is paid through {day}.", day=until)
        if not (may_solve and study.is_needed):
            return own
        aim = _("The aim is {aim}.", aim=AIMS[study.aim])
        reached = _(
            "For the present staff the table gives about {share:share} of what that needs.", share=study.covered
        )
        return in_a_row([own, aim, reached])
    proposal = study.proposal
    if not is_given(study) and proposal.budget_share == 1:
        return _("No compensation is needed for {aim}.", aim=AIMS[study.aim])
    texts = [
        _(
            "The compensation is solved by age, for {aim}. It is paid through {day}.",
            aim=AIMS[study.aim],
            day=until,
        )
    ]
    if proposal.is_capped:
        texts.append(_("At some ages the legal limit keeps it below what is needed."))
    if proposal.budget_share < 1:
        texts.append(_("The budget pays for {share:share} of it, at every age.", share=proposal.budget_share))
    return in_a_row(texts)


def steps_table(study: Study) -> Table:
    """The compensation with a row for each step."""
    rows = [Row(f"{age:g}", [Exact(rate, Unit.RATE)]) for age, rate in study.table]
    return Table(_("Compensation by age"), [_("From age"), _("Share of the pension base")], rows, _age_note(study))


def rates_table(study: Study) -> Table:
    """The compensation in few rows: by step, or as a grid with ten ages to a row."""
    if len(study.table) <= FEW_STEPS:
        return steps_table(study)
    oldest = int(max(study.list.models.whole_ages.max(initial=0), study.table[-1][0]))
    unit = Unit.PERCENT if all(round(rate, 3) == rate for _age, rate in study.table) else Unit.RATE
    rows = []
    for start in range(YOUNGEST - YOUNGEST % DECADE, oldest + 1, DECADE):
        ages = range(start, start + DECADE)
        rates = zip(ages, on_ladder(study.table, ages).tolist(), strict=True)
        cells: list[Cell] = [Figure(rate, unit) if YOUNGEST <= age <= oldest else None for age, rate in rates]
        rows.append(Row(str(start), cells))
    header: list[Label] = [_("Age"), *(_("+{years}", years=years) for years in range(DECADE))]
    note = in_a_row([_("Age 43 is in row 40, under +3."), _age_note(study)])
    return Table(_("Compensation by age, as a share of the pension base"), header, rows, note)


def _age_note(study: Study) -> Text:
    return _("The age on {day} counts, and the rate then stays the same.", day=study.case.valuation_date)


def salary_table(study: Study) -> list[Table]:
    """What compensation in salary costs and gives, for model persons of a few ages."""
    rows = list(_salary_rows(study))
    if not rows:
        return []
    header = [_("Age"), _("Cost to the employer"), _("Gross"), _("Net")]
    note = _(
        "For a full-time salary of {salary:euro}, with {charges:percent} employer's charges on wages up to "
        "{limit:euro}. In the pension the whole gross amount would be invested, and taxed only when it is paid out.",
        salary=study.list.models.salaries[0],
        charges=study.staff.employer_charges,
        limit=study.case.rules.tax.zvw_limit,
    )
    return [Table(_("Compensation as salary, a month"), header, rows, study.case.rules.qualified(note))]


def _salary_rows(study: Study) -> Iterator[Row]:
    schemes = study.schemes
    models = study.list.models
    contract = with_compensation(schemes.new, schemes.entered.changed(by_age=study.table, in_salary=True))
    charges = study.model_costing.charges_today(study.table)
    for place in (model.place for model in study.models if model.age in EXAMPLE_AGES):
        case = models.case_of(place, study.case)
        with scratch():
            extra = extra_salary(case, Entry(0, contract, outcome_of(contract, basis_of(case, contract))))
        if extra:
            amounts = (extra.gross + float(charges[place]), extra.gross, extra.net)
            yield Row(str(case.age), [Figure(amount, Unit.MONTHLY) for amount in amounts])

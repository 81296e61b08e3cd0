"""The old and the new scheme side by side, as they were entered, and how a conversion comes about."""

from collections.abc import Callable

from engine.advice.transition import compensation_of
from engine.analysis.comparison import Entry
from engine.base.exhibits import NOT_APPLICABLE, Cell, Row, Table
from engine.base.text import Exact, Figure, Label, Text, Unit, _, in_a_row
from engine.case.case import Case
from engine.case.projection_basis import basis_of, old_fund_of, sharing_of
from engine.contracts.mechanisms.contract import Contract, FundPolicy
from engine.exhibits.partner import COVER_ON_TOP


def schemes_table(case: Case, old: Entry, new: Entry) -> Table:
    """A table of the old and the new scheme, with a row for each term that applies to either."""

    def term(value: Callable[[Contract], float | None], unit: Unit) -> Callable[[Entry], Cell]:
        return lambda entry: Exact(found, unit) if (found := value(entry.contract)) else NOT_APPLICABLE

    terms: dict[Label, Callable[[Entry], Cell]] = {
        _("Kind of scheme"): lambda entry: entry.contract.title,
        _("Kind of pension"): lambda entry: entry.contract.kind,
        _("Funding ratio now"): term(lambda contract: contract.fund_ratio, Unit.PERCENT),
        _("Rises with prices"): _of_a_fund(lambda policy: policy.indexation),
        _("Is cut"): _of_a_fund(lambda policy: policy.cuts),
        _("Reserve now"): term(lambda contract: round(contract.starting_reserve, 3), Unit.PERCENT),
        _("Share in equity now"): lambda entry: _equity(entry, at_retirement=False),
    }
    if _has_premiums(old) or _has_premiums(new):
        terms |= {
            _("Share in equity at retirement"): lambda entry: _equity(entry, at_retirement=True),
            _("Premium"): lambda entry: _premium(case, entry),
            _("The premium moves"): _of_a_fund(lambda policy: policy.premium),
            _("Of which own contribution"): term(lambda item: case.scheme_of(item).employee_rate, Unit.PERCENT),
            _("Franchise a year"): term(lambda item: case.scheme_of(item).franchise, Unit.EURO),
            _("Accrual a year"): term(lambda contract: getattr(contract, "accrual_rate", None), Unit.RATE),
            _("Cover before retirement"): term(lambda item: case.scheme_of(item).survivor_cover, Unit.SHARE),
        }
    if case.calendar.age < case.stop_age < case.retirement_age:
        terms[_("Premiums end at age")] = lambda entry: Figure(case.stop_age, Unit.AGE)
    terms[_("Pension built up")] = lambda entry: _accrued(case, entry)
    terms[_("Partner's pension already insured")] = term(lambda contract: case.insured_partner_share, Unit.SHARE)
    terms[_("Compensation")] = lambda entry: granted_in_words(case, entry.contract) or NOT_APPLICABLE
    rows = [Row(label, [describe(old), describe(new)]) for label, describe in terms.items()]
    rows = [row for row in rows if row.applies]
    notes = []
    if _has_premiums(old):
        notes.append(_("Premiums are a share of the salary above the franchise."))
        if any(case.scheme_of(entry.contract).survivor_cover for entry in (old, new)):
            notes.append(COVER_ON_TOP)
    header = ["", old.name, new.name]
    return Table(_("The terms that we have assumed"), header, rows, in_a_row(notes) if notes else None)


def _of_a_fund(describe: Callable[[FundPolicy], Cell]) -> Callable[[Entry], Cell]:
    """A function that gives an entry's cell from its fund's policy, where it has one."""
    return lambda entry: describe(policy) if (policy := entry.contract.policy_in_words()) else NOT_APPLICABLE


def _percent(value: float) -> Figure:
    return Exact(round(value, 4), Unit.PERCENT)


def _has_premiums(entry: Entry) -> bool:
    """Whether premiums are still paid under this contract."""
    return any(entry.outcome.basis.bases)


def _premium(case: Case, entry: Entry) -> Cell:
    scheme = case.scheme_of(entry.contract)
    if not scheme.premium_ladder:
        return Exact(scheme.premium_rate, Unit.PERCENT)
    basis = entry.outcome.basis
    ladder = [rate for rate, base in zip(basis.ladder_rates, basis.bases, strict=True) if base] or [0.0]
    return _("by age: now {now:percent}, in the end {last:percent}", now=ladder[0], last=ladder[-1])


def _equity(entry: Entry, at_retirement: bool) -> Cell:
    contract, outcome = entry.contract, entry.outcome
    if shares := contract.equity_shares(outcome.basis, outcome.projection):
        now, then = shares
        return Figure(then if at_retirement else now, Unit.SHARE)
    return Figure(getattr(contract, "return_share", None), Unit.SHARE) if contract.fund_ratio else NOT_APPLICABLE


def _accrued(case: Case, entry: Entry) -> Cell:
    if entry.contract.conversion:
        return _("becomes a capital")
    if not case.participant.accrued_pension:
        return NOT_APPLICABLE
    return _("{amount:euro} a year", amount=case.participant.accrued_pension)


def granted_in_words(case: Case, contract: Contract) -> Text | None:
    """The compensation that this contract has, if any."""
    given, parts = compensation_of(case, contract), []
    rate = Exact(given.rate, Unit.PERCENT)
    if given.rate and given.in_salary:
        parts.append(_("{rate} of the pension base as salary through {day}", rate=rate, day=given.until))
    elif given.rate:
        parts.append(_("{rate} extra premium through {day}", rate=rate, day=given.until))
    if given.lump_sum:
        parts.append(_("one sum of {amount:euro}", amount=given.lump_sum))
    return _("{value}", value=parts) if parts else None


def sharing_in_words(case: Case, contract: Contract) -> Text | None:
    """One line that leads from the old fund's ratio to what is shared out."""
    if contract.conversion is None or old_fund_of(case, contract) is None:
        return None
    sharing = sharing_of(case, contract)
    less = [
        _("− {points} {what}", points=_percent(points), what=label) for label, points in _deductions(case, contract)
    ]
    left = _("= {left} to share out", left=_percent(sharing.shared))
    if sharing.reserve:
        reserve_index = 1 if sharing.own_funds else 0
        less[reserve_index] = _(
            "− {points} reserve ({share} of the rest)",
            points=_percent(sharing.reserve),
            share=_percent(sharing.reserve_share),
        )
    return in_a_row([_("{value}", value=_percent(sharing.fund_ratio)), *less, left])


def _deductions(case: Case, contract: Contract) -> list[tuple[Text, float]]:
    """The points of funding ratio that are kept back before sharing out, each with its label."""
    sharing = sharing_of(case, contract)
    deductions = [
        (_("own funds"), sharing.own_funds),
        (_("reserve"), sharing.reserve),
        (_("compensation"), sharing.compensation),
    ]
    return [(label, points) for label, points in deductions if points]


def conversion_table(case: Case, new: Entry) -> list[Table]:
    """A table that leads from the pension built up to the estimated capital."""
    contract, conversion = new.contract, new.contract.conversion
    if conversion is None or conversion.capital is not None or not new.outcome.basis.converted:
        return []
    rows, sharing = [], sharing_of(case, contract)
    is_worked_out = conversion.funding_ratio is None and old_fund_of(case, contract) is not None
    if is_worked_out:
        rows.append(Row(_("Funding ratio of the old fund"), [_percent(sharing.fund_ratio)]))
        rows += [
            Row(_("Kept for {what}", what=label), [_percent(-points)]) for label, points in _deductions(case, contract)
        ]
    rows.append(Row(_("Shared out"), [_percent(conversion.funding_ratio or sharing.shared)]))
    unconverted = basis_of(case, contract.changed(conversion=None))
    value = round(conversion.estimate(unconverted, 1.0), -2)
    capital = round(new.outcome.basis.converted, -2)
    what = _("Value of your pension built up")
    if unconverted.insured_share:
        what = _("Value of your pension built up, with the partner's pension")
    rows += [
        Row(what, [Figure(value, Unit.EURO)]),
        Row(_("Your part of the surplus or shortfall"), [Figure(capital - value, Unit.EURO)]),
        Row(_("Your capital, estimated"), [Figure(capital, Unit.EURO)]),
    ]
    notes = []
    if is_worked_out and sharing.reserve:
        notes.append(_("The reserve is {share:percent} of what is left after own funds.", share=sharing.reserve_share))
    if capital != value and conversion.spread_years > 1:
        text = _(
            "A surplus or shortfall is spread over {years} years. "
            "So older members get a smaller part than younger ones.",
            years=conversion.spread_years,
        )
        notes.append(text)
    if capital > value:
        notes.append(_("Your part is not all gain: the old fund would have used it to raise pensions too."))
    if unconverted.insured_share and unconverted.life.retires_in:
        text = _(
            "The partner's pension for a death before retirement is kept apart. "
            "The fund's letter may count it in, and then shows more."
        )
        notes.append(text)
    if not unconverted.life.retires_in and new.outcome.basis.market.fixed_income_cost:
        notes.append(_("The costs of investing are paid from this capital too."))
    return [Table(_("From pension to capital"), ["", ""], rows, in_a_row(notes) if notes else None)]

"""The steps of the conversation on what suits: what can be borne, the client's choice, and the advice."""

from datetime import date

from engine.advice.fit import Fit, Option, fit_of
from engine.advice.net_outcomes import YearAgainstNeeds
from engine.analysis.comparison import Comparison
from engine.base.exhibits import Bar, Cell, Exhibit, Lead, Mark, Offer, Ranges, Row, Statements, Table
from engine.base.text import Figure, Text, Unit, _, in_a_row
from engine.exhibits import fit_in_words
from engine.exhibits.headline import WEATHER

HOW_TO_READ = _("Each bar runs from bad to good weather. The mark is what you can expect.")


def what_can_be_borne(comparison: Comparison) -> list[Exhibit]:
    """The step that tests each contract against the needs and the bearable fall."""
    if not comparison.entries:
        return []
    fit = fit_of(comparison)
    if not fit.is_tested:
        asking = _("What do you need a month, or how much less pension could you bear?")
        if not fit.case.knows_all_income:
            asking = _("How much less pension could you bear? Testing your needs takes your partner's income.")
        return [Lead(asking), tests_table(fit)]
    lead = Lead(in_a_row(fit_in_words.can_bear(fit)))
    return [lead, in_a_row(fit_in_words.about_the_needs(fit, None)), *_leanest_years(fit), tests_table(fit)]


def _leanest_years(fit: Fit) -> list[Ranges]:
    """A picture of each contract's leanest year. It has a line for the needs, so those must be the same for all."""
    years = {option: option.capacity.leanest for option in fit.options if option.capacity.leanest}
    needs = {round(year.needs) for year in years.values()}
    if len(needs) != 1:
        return []
    bars = [Bar(option.name, option.entry.place, [year.incomes]) for option, year in years.items()]
    title = _("Net a month in your leanest year, in today's euros")
    if any(year.draws_on_savings for year in years.values()):
        title = _("{text}, with what you take from savings", text=title)
    needed = needs.pop()
    return [Ranges(title, bars, line=Mark(_("You need {amount:monthly}", amount=needed), needed), note=HOW_TO_READ)]


def tests_table(fit: Fit) -> Table:
    """A table of both tests for each contract. A test that could not be made has no columns."""
    limit = fit.case.preferences.bearable_loss
    header = [_("Contract")]
    notes = [_("The fall is that of this scheme's own pension over the whole retirement. AOW is left out.")]
    if fit.safest.capacity.leanest:
        header += [_("Leanest year"), _("Left a month in bad weather")]
        notes.insert(0, _("The needs are tested through {year}, savings included.", year=fit.safest.capacity.last_year))
    header.append(_("Fall in bad weather"))
    if fit.is_tested:
        header.append(_("Can be borne"))
    if limit is not None and any(
        item.capacity.is_within_loss and item.capacity.risk.measure > limit for item in fit.options
    ):
        notes.append(_("A contract above the limit can still be borne if it pays no less than one within it."))
    rows = [Row(option.name, _tests(option)) for option in fit.options]
    return Table(_("What can be borne"), header, rows, in_a_row(notes))


def _tests(option: Option) -> list[Cell]:
    capacity = option.capacity
    cells = [*_against_needs(capacity.leanest), Figure(capacity.risk.measure, Unit.SHARE)]
    if capacity.is_bearable is not None:
        cells.append(_("yes") if capacity.is_bearable else _("no"))
    return cells


def _against_needs(year: YearAgainstNeeds | None) -> list[Cell]:
    if year is None:
        return []
    is_filled = year.margin == 0 and year.draws_on_savings
    return [str(year.year), _("savings fill it") if is_filled else Figure(year.margin, Unit.MONTHLY_CHANGE)]


def the_choice(comparison: Comparison, today: date) -> list[Exhibit]:
    """The step in which the client chooses between the contracts' outcomes."""
    if not comparison.entries:
        return []
    fit = fit_of(comparison)
    lead = _("Which of these would you rather have?") if len(fit.options) > 1 else _("Does this outcome suit you?")
    if fit.chosen and not fit.has_moved:
        lead = _("You chose {name}.", name=fit.chosen.name)
    warning = [] if fit.bearable else [in_a_row(fit_in_words.can_bear(fit))]
    offers = [_offer(fit, option, today) for option in fit.options]
    return [Lead(lead), *warning, _outcomes(fit, fit.chosen), *offers]


def _offer(fit: Fit, option: Option, today: date) -> Offer:
    if len(fit.options) == 1:
        note = _("This is the only contract in this comparison.")
    elif option is fit.safest:
        note = _("No contract gives more in bad weather.")
    else:
        note = fit_in_words.against(option, fit.safest)
    if option.entry.contract.is_from_a_paper:
        note = in_a_row([note, _("This contract comes from a study.")])
    changes = fit.choosing(option, today).model_dump(mode="json")
    label = _("I choose {name}", name=option.name)
    reason = fit_in_words.why_not_bearable(option) if fit.bearable else None
    return Offer(label, {("preferences", "choice"): changes}, reason, note)


def _outcomes(fit: Fit, marked: Option | None) -> Ranges:
    bars = [
        Bar(option.name, option.entry.place, [(option.bad, option.expected, option.good)], option is marked, (0, 1, 2))
        for option in fit.options
    ]
    notes = [HOW_TO_READ, WEATHER]
    if not fit.case.knows_all_income:
        notes.append(fit_in_words.WITHOUT_PARTNER)
    if fit.has_estimate:
        notes.append(fit_in_words.ESTIMATED)
    return Ranges(outcomes_title(fit), bars, note=in_a_row(notes))


def outcomes_title(fit: Fit) -> Text:
    if fit.case.partner and fit.case.knows_all_income:
        return _("Net a month together with AOW, on average over your retirement, in today's euros")
    return _("Net a month with AOW, on average over your retirement, in today's euros")


def the_advice(comparison: Comparison) -> list[Exhibit]:
    """The last step: the profile, the contract that fits, and what the advisor should still look at."""
    if not comparison.entries:
        return []
    fit = fit_of(comparison)
    items = [(heading, [in_a_row(texts)]) for heading, texts in fit_in_words.statements(fit)]
    if cautions := list(fit_in_words.cautions(fit)):
        items.append((_("For the advisor"), cautions))
    return [Lead(fit_in_words.verdict(fit)), Statements(items), _outcomes(fit, fit.advised or fit.fitting)]

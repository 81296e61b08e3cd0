"""What each command does. Those that advise import their parts themselves, which `compare` need not wait for."""

import sys
from argparse import Namespace
from collections.abc import Callable
from datetime import date

from cli.console import Progress
from cli.printing import print_exhibits, print_json, print_with_warnings
from engine.analysis.comparison import compare
from engine.analysis.sweep import at_levels, comparisons_along, held, level_results
from engine.base.errors import OUT_OF_MEMORY, FieldMessage, InputError
from engine.base.exhibits import Exhibit, Table
from engine.base.memo import Memo
from engine.base.progress import monitored
from engine.base.text import Text, Wording, _
from engine.case.case import Case
from engine.case.examples import example_case
from engine.case.numbers import MOST_STEPS, evenly_spaced, number_called, usual_range, with_value
from engine.case.storage import load_case
from engine.contracts.mechanisms.pot import Protectable
from engine.exhibits.as_json import comparison_as_json, sweep_as_json, varied_as_json
from engine.exhibits.details import own_figures
from engine.exhibits.headline import MEASURES
from engine.exhibits.protection import better_level_offers, level_table
from engine.exhibits.summary import summary_table
from engine.exhibits.sweep import vary
from engine.files.tables.cells import read_number

BAD_INPUT = 2
USUAL_LEVELS = "0.4,0.6,0.8,1.0"


def run_command(options: Namespace, wording: Wording) -> int:
    """Run the command that the options name, print any input error, and return the exit code."""
    command = _COMMANDS[options.command]
    try:
        with Memo().active(), monitored(Progress(wording)):
            return command(options, wording) or 0
    except InputError as error:
        error.file = error.file or options.case
        print(error.describe(wording), file=sys.stderr)
    except MemoryError:
        print(wording.say(OUT_OF_MEMORY), file=sys.stderr)
    return BAD_INPUT


def _compare(options: Namespace, wording: Wording) -> None:
    comparison = compare(load_case(options.case) if options.case else example_case(wording))
    if options.json:
        print_json(comparison_as_json(comparison))
        return
    exhibits: list[Exhibit] = [summary_table(comparison), *own_figures(comparison), *better_level_offers(comparison)]
    if comparison.case.paper:
        from engine.exhibits.papers.catalogue import paper_page

        exhibits += paper_page(comparison)
    print_with_warnings(exhibits, comparison, wording)


def _advise(options: Namespace, wording: Wording) -> None:
    from engine.exhibits.advice_as_json import advice_as_json
    from engine.exhibits.goal import goal_if_entered
    from engine.exhibits.suitability import suitability

    comparison = compare(load_case(options.case))
    if options.json:
        print_json(advice_as_json(comparison))
    else:
        first = suitability(comparison)
        goal = [item for item in goal_if_entered(comparison) if item not in first]
        print_with_warnings([*first, *goal, *better_level_offers(comparison)], comparison, wording)


def _plan(options: Namespace, wording: Wording) -> None:
    from cli.plan import plan

    plan(options, wording)


def _sweep(options: Namespace, wording: Wording) -> None:
    """Print one contract at several protection levels, or with `--vary` along another input."""
    case = load_case(options.case)
    if options.vary:
        _vary(case, options, wording)
        return
    if options.range:
        raise InputError(FieldMessage(_("Say which number to vary, as in --vary protection_level."), ("--range",)))
    contracts = at_levels(case, options.contract, _levels(options.levels or USUAL_LEVELS))
    comparison = compare(case, contracts)
    if options.json:
        print_json(sweep_as_json(comparison))
        return
    results, contract = level_results(comparison), contracts[0]
    assert isinstance(contract, Protectable)
    table = level_table(options.contract, contract, results) if results else summary_table(comparison)
    print_with_warnings([table], comparison, wording)


def _vary(case: Case, options: Namespace, wording: Wording) -> None:
    """Print one contract's results for each value of the input that `--vary` names."""
    place = case.contracts.index(case.contract(options.contract))
    number = number_called(held(case), place, options.vary)
    if options.levels:
        values = _numbers(options.levels)
        if not 0 < len(values) <= MOST_STEPS:
            raise InputError(FieldMessage(_("Give up to 100 numbers, between commas, as in 65,66,67."), ("--values",)))
    else:
        ends = _numbers(";".join(options.range)) if options.range else usual_range(case, number)
        if len(ends) != 2:
            raise InputError(FieldMessage(_("Give two numbers, as in --range 0.01 0.03."), ("--range",)))
        if not 2 <= options.steps <= MOST_STEPS:
            raise InputError(FieldMessage(_("Give 2 to 100 steps."), ("--steps",)))
        values = evenly_spaced(case, number, ends[0], ends[1], options.steps)
    if options.json:
        print_json(varied_as_json(number.key, values, comparisons_along(case, place, number, values)))
        return
    for value in values:
        with_value(held(case), number, value)  # what is not allowed is refused, as with --json
    comparison = compare(case, case.showing_only(options.contract).contracts)
    pages = (vary(comparison, place, number, values, measure) for measure in MEASURES)
    exhibits = [item for page in pages for item in page if isinstance(item, Table | Text)]
    unique = [item for index, item in enumerate(exhibits) if item not in exhibits[:index]]
    print_with_warnings(unique, comparison, wording)


def _numbers(text: str) -> list[float]:
    """The numbers between semicolons, or else between commas; none if one cannot be read."""
    try:
        return [read_number(part) for part in text.split(";" if ";" in text else ",")]
    except InputError:
        return []


def _levels(text: str) -> list[float]:
    levels = _numbers(text)
    if not 0 < len(levels) <= MOST_STEPS or not all(0.01 <= level <= 3 for level in levels):
        hint = _("Give up to 100 fractions from 0.01 to 3, between commas, as in 0.4,0.6,0.8.")
        raise InputError(FieldMessage(hint, ("--levels",)))
    return levels


def _report(options: Namespace, wording: Wording) -> None:
    from engine.files.export import write_tables
    from engine.report.contents import report

    suffix = options.output.suffix.lower()
    if suffix not in (".pdf", ".xlsx", ".csv"):
        raise InputError(_("Give the file a name that ends in .pdf, .xlsx or .csv."), file=options.output)
    content = report(compare(load_case(options.case)))
    if suffix == ".pdf":
        from gui.report.pdf import without_window, write_pdf

        without_window()
        write_pdf(options.output, content.only(options.part), wording)
    else:
        write_tables(options.output, content.tables, wording)


def _batch(options: Namespace, wording: Wording) -> int:
    from cli.staff import batch

    return 0 if batch(options, wording) else BAD_INPUT


def _transition(options: Namespace, wording: Wording) -> int | None:
    from engine.advice.old_against_new import pair_of, with_old_and_new
    from engine.exhibits.advice_as_json import transition_as_json
    from engine.exhibits.transition import transition

    case = with_old_and_new(load_case(options.case), options.old, options.new)
    if options.people or options.staff or options.output or options.letters:
        from cli.staff import employers_study

        return 0 if employers_study(case, options, wording) else BAD_INPUT
    comparison = compare(case)
    pair_of(comparison)
    if options.json:
        print_json(transition_as_json(comparison))
    else:
        print_with_warnings([*transition(comparison), *better_level_offers(comparison)], comparison, wording)
    return None


def _read(options: Namespace, wording: Wording) -> None:
    """Print what the program reads from a file."""
    from engine.analysis.file_content import content_as_json, content_of
    from engine.exhibits.previews import of_content

    content = content_of(options.case, options.everyone)
    if options.json:
        print_json(content_as_json(content))
    else:
        print_exhibits(of_content(content, date.today().year), wording)


_COMMANDS: dict[str, Callable[[Namespace, Wording], int | None]] = {
    "compare": _compare,
    "advise": _advise,
    "plan": _plan,
    "sweep": _sweep,
    "transition": _transition,
    "report": _report,
    "batch": _batch,
    "read": _read,
}

"""The command `plan`."""

from argparse import Namespace

from cli.printing import print_json, print_with_warnings
from engine.analysis.comparison import compare
from engine.base.text import Wording
from engine.case.storage import load_case
from engine.files.tables.cells import read_date


def plan(options: Namespace, wording: Wording) -> None:
    """Print the answer and the ledger of a household, or of its survivor."""
    from engine.exhibits.plan import first_entry, ledger_exhibits, ledger_table, plan_as_json, plan_asked_for
    from engine.exhibits.stopping_earlier import other_ways, stopping_earlier
    from engine.exhibits.survivor import survivors_answer
    from engine.files.export import write_tables

    case = load_case(options.case)
    day = None if options.on is None else read_date(options.on)
    comparison = compare(case if options.contract is None else case.showing_only(options.contract))
    entry, found = first_entry(comparison), plan_asked_for(comparison, options.dies, day)
    if options.output:
        write_tables(options.output, [ledger_table(entry, found)], wording)
    if options.json:
        print_json(plan_as_json(comparison, found))
        return
    if day is None:
        answer = [*stopping_earlier(comparison, entry.place), *other_ways(comparison, entry.place)]
    else:
        answer = survivors_answer(comparison.case, entry, found.finances, day)
    print_with_warnings([*answer, *ledger_exhibits(comparison.case, entry, found)], comparison, wording)

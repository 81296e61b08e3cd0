"""The command `plan`."""

from argparse import Namespace

from cli.printing import print_json, print_with_warnings
from engine.analysis.comparison import compare
from engine.base.text import Wording
from engine.case.household import finances_of
from engine.case.storage import load_case


def plan(options: Namespace, wording: Wording) -> None:
    from engine.advice.plan import plan_of
    from engine.exhibits.plan import first_entry, ledger_table, plan_as_json, year_by_year
    from engine.files.export import write_tables

    case = load_case(options.case)
    comparison = compare(case if options.contract is None else case.showing_only(options.contract))
    entry = first_entry(comparison)
    if options.output:
        write_tables(
            options.output, [ledger_table(entry, plan_of(finances_of(comparison.case, entry.outcome)))], wording
        )
    if options.json:
        print_json(plan_as_json(comparison))
    else:
        print_with_warnings(year_by_year(comparison, entry.place), comparison, wording)

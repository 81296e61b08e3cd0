"""Reads the arguments and starts the window or a command. Each imports only what it needs."""

import argparse
import io
import sys
from collections.abc import Sequence
from pathlib import Path

from cli.process import prepare, without_collecting
from engine.base.languages import LANGUAGES, wording_in
from engine.version import VERSION

COMMANDS = ("compare", "advise", "plan", "sweep", "transition", "report", "batch", "read")
INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    prepare()
    if not _names_a_command(arguments):
        options = _window_parser().parse_args(arguments)
        from gui.app import run

        return run(options.case, options.language, options.self_test)
    options = _command_parser().parse_args(arguments)
    with without_collecting():
        from cli.commands import run_command

    try:
        return run_command(options, wording_in(options.language or "en"))
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        sys.stdout = io.StringIO()  # the reader has gone, so nothing is left to flush
        return 0


def _names_a_command(arguments: list[str]) -> bool:
    parser = argparse.ArgumentParser(add_help=False, prog="pensioenweger")
    parser.add_argument("--language")
    rest = parser.parse_known_args(arguments)[1]
    return bool(rest) and rest[0] in COMMANDS


def _window_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="pensioenweger",
        description="Compare pension contracts for one participant. Without a command, the window opens.",
        epilog=f"Commands: {', '.join(COMMANDS)}. See “pensioenweger COMMAND --help”.",
    )
    parser.add_argument("case", nargs="?", type=Path, metavar="CASE", help="a case file; the example if left out")
    parser.add_argument("--language", choices=LANGUAGES, help="the last one chosen, or the system's, if left out")
    parser.add_argument("--self-test", type=Path, metavar="PNG", help="wait for the result, save a screenshot and exit")
    parser.add_argument("--version", action="version", version=f"Pensioenweger {VERSION}")
    return parser


def _command_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="pensioenweger")
    parser.add_argument("--language", choices=LANGUAGES)
    commands = parser.add_subparsers(dest="command", required=True)
    compare = commands.add_parser("compare", description="Print the comparison of a case's contracts.")
    compare.add_argument("case", nargs="?", type=Path, metavar="CASE", help="a case file; the example if left out")
    advise = commands.add_parser("advise", description="Print the ranking, and what it takes to reach the goal.")
    plan = commands.add_parser("plan", description="Print income, tax and savings by calendar year.")
    plan.add_argument("--contract", metavar="NAME", help="the name of a contract in the case; the first if left out")
    plan.add_argument("--dies", choices=("participant", "partner"), help="the survivor's plan after this death")
    plan.add_argument("--on", metavar="DATE", help="the day of that death, as 2035-06-01")
    plan.add_argument("-o", "--output", type=Path, metavar="FILE", help="also write the ledger to a .csv or .xlsx")
    sweep = commands.add_parser("sweep", description="Print one contract by protection level, or along any input.")
    report = commands.add_parser("report", description="Write the report.")
    report.add_argument("--part", choices=("client", "file", "all"), default="all", help="which part a PDF has")
    transition = commands.add_parser("transition", description="Print an old scheme against a new one.")
    for name in ("old", "new"):
        transition.add_argument(f"--{name}", required=True, metavar="NAME", help=f"the contract that is the {name} one")
    transition.add_argument("--people", type=Path, metavar="FILE", help="a list of participants, for their study")
    transition.add_argument("--staff", action="store_true", help="the study for the list that the case has")
    transition.add_argument("-o", "--output", type=Path, metavar="FILE", help="write a .pdf, .xlsx or .csv of it")
    transition.add_argument("--letters", type=Path, metavar="PDF", help="write a letter of one page for each")
    for command in (advise, plan, sweep, transition, report):
        command.add_argument("case", type=Path, metavar="CASE", help="a case file")
    sweep.add_argument("--contract", required=True, metavar="NAME", help="the name of a contract in the case")
    sweep.add_argument("--vary", metavar="KEY", help="a number of the contract or the case, as the case file names it")
    values = sweep.add_mutually_exclusive_group()
    values.add_argument("--levels", "--values", help="between commas; without --vary, 0.4,0.6,0.8,1.0 if left out")
    values.add_argument("--range", nargs=2, metavar=("FROM", "TO"), help="with --vary; around its value if left out")
    sweep.add_argument("--steps", type=int, default=11, help="how many values the range has (default: %(default)s)")
    batch = commands.add_parser("batch", description="Write a row for each participant and contract.")
    batch.add_argument("people", type=Path, metavar="PEOPLE", help="a .csv or .xlsx file, with a row for each")
    batch.add_argument("--case", type=Path, required=True, help="the case that supplies the rest")
    read = commands.add_parser("read", description="Print what is read from a file, as the import preview shows it.")
    read.add_argument("case", type=Path, metavar="FILE", help="any file that can be imported, or a case")
    for command in (compare, advise, plan, sweep, transition, read):
        command.add_argument("--json", action="store_true", help="print JSON instead of a table")
    for command in (transition, batch, read):
        command.add_argument("--everyone", action="store_true", help="also count those who have left, and hidden rows")
    for command, kinds in ((report, ".pdf, .xlsx or .csv"), (batch, ".csv or .xlsx")):
        command.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help=f"the {kinds} to write")
    for command in (compare, advise, plan, sweep, transition, report, batch, read):
        command.add_argument("--language", choices=LANGUAGES, default=argparse.SUPPRESS, help="default: en")
    return parser

"""The commands for a list of participants: a batch, and the employer's study."""

import sys
from argparse import Namespace
from pathlib import Path

from cli.printing import print_exhibits, print_json
from engine.base.errors import InputError
from engine.base.text import Wording, _
from engine.case.case import Case
from engine.case.staff import Staff
from engine.case.storage import load_case
from engine.files.people.people_file import PeopleFile
from engine.staff.batch import run_batch
from engine.staff.documents import page
from engine.staff.documents.letters import letters
from engine.staff.documents.paper import paper
from engine.staff.documents.workbook import write_workbook
from engine.staff.each_person import BatchResult, check_output
from engine.staff.moves import moves_of, staff_as_json, write_moves
from engine.staff.study import Study
from engine.staff.without_client import staff_of


def batch(options: Namespace, wording: Wording) -> bool:
    """Write a row for each participant and contract, and return whether every row could be used."""
    case = load_case(options.case)
    people = PeopleFile(options.people, case.valuation_date, everyone=options.everyone)
    return _print_summary(options.people, run_batch(case, people, options.output, wording), wording)


def employers_study(case: Case, options: Namespace, wording: Wording) -> bool:
    """Print the study or write its documents, and return whether every row could be used."""
    staff = _chosen_staff(case, options)
    suffix = _checked_suffix(staff, options)
    study = Study(case.changed(staff=staff))
    tally = study.tally(done=len(study.list.present))
    if options.json or suffix == ".csv":
        moves = moves_of(study)
        tally = moves.tally
        if suffix == ".csv":
            write_moves(options.output, moves, wording)
    if suffix == ".xlsx":
        write_workbook(options.output, study, wording)
    if suffix == ".pdf" or options.letters:
        from gui.report.pdf import without_window, write_letters, write_study

        without_window()
        if suffix == ".pdf":
            write_study(options.output, study.case, paper(study), wording)
        if options.letters:
            written, tally = letters(study)
            write_letters(options.letters, study.case, written, wording)
    if options.json:
        print_json(staff_as_json(study, moves))
    elif not options.output:
        print_exhibits([*page.overview(study), page.people_table(study)], wording)
    return _print_summary(staff.file, tally, wording)


def _chosen_staff(case: Case, options: Namespace) -> Staff:
    """The case's staff, with the list that the command names in place of its own."""
    staff = case.staff
    if options.people:
        staff = staff_of(case, options.people).changed(file=options.people, sheets=(), everyone=False)
    if staff is None:
        raise InputError(_("A file is written for a list of participants. Give that with --people."))
    return staff.changed(everyone=True) if options.everyone else staff


def _checked_suffix(staff: Staff, options: Namespace) -> str:
    """The suffix of the output file, if there is one. A wrong name is refused before the work, not after it."""
    if options.letters and options.letters.suffix.lower() != ".pdf":
        raise InputError(_("Give the file a name that ends in .pdf."), file=options.letters)
    if not options.output:
        return ""
    check_output(staff.file, options.output)
    if options.output.suffix.lower() not in (".pdf", ".xlsx", ".csv"):
        raise InputError(_("Give the file a name that ends in .pdf, .xlsx or .csv."), file=options.output)
    if options.letters and options.letters.absolute() == options.output.absolute():
        raise InputError(_("Give the study and the letters each a name of their own."), file=options.output)
    return options.output.suffix.lower()


def _print_summary(people: Path, result: BatchResult, wording: Wording) -> bool:
    """Print a run's warnings and summary to stderr, and return whether every row could be used."""
    for message in (*result.warnings, *result.messages):
        print(f"{people}: {wording.say(message)}", file=sys.stderr)
    if result.absent:
        print(wording.say(_("To count those who have left or are hidden, add --everyone.")), file=sys.stderr)
    print(wording.say(result.summary), file=sys.stderr)
    return not result.left_out

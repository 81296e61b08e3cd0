"""The distribution, on its page and in the report."""

from engine.analysis.comparison import compare
from engine.base.exhibits import Chart
from engine.exhibits.distribution import distribution
from engine.report.contents import report
from tests.helpers import TYPES, make_case, words_in


def test_the_report_has_the_charts_without_the_wide_table():
    appendix = report(compare(make_case(*TYPES[:5]))).appendix
    (section,) = [item for item in appendix if str(item.title) == "The range of outcomes"]
    assert [type(item) for item in section.exhibits] == [Chart, Chart]


def test_the_note_counts_the_ties():
    note = words_in(distribution(compare(make_case({}, {})))[1].note)
    assert "in 0 of 100 futures" in note and "In 100 of 100 futures they pay the same." in note


def test_without_ties_the_note_only_says_how_they_would_count():
    note = words_in(distribution(compare(make_case({}, {"return_share": [[18, 0.1]]})))[1].note)
    assert "A tie counts for neither" in note and "pay the same" not in note

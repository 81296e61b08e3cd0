"""The columns of a lifecycle: one for each profile, or one for each asset class or fund."""

import re
from collections import Counter
from collections.abc import Mapping

from engine.base.text import _
from engine.files.by_age.band_columns import (
    TIMES,
    BandColumns,
    band_roles,
    figures_in,
    says_what_the_bands_are,
    words_around,
)
from engine.files.by_age.band_tables import is_figure
from engine.files.tables.cells import read_number
from engine.files.tables.headings import Heading, heading
from engine.files.tables.layout import SAMPLE_ROWS, SHARES, Column, Layout, Role

LARGEST_FRACTION = 2.5
ROUNDING = 0.015  # how far classes may lie from 100% together
NO_SHARES = ("mortality", "other", "premium", "costs", "expected", "salary", "capital")


def class_of(title: Heading) -> str:
    """The role of a column whose heading names an asset class, a fund or a level of risk."""
    if title.has("real_assets") and "obligat" not in title.text.casefold():
        return "return"
    if title.has("bonds", "rate"):
        return "matching"
    if title.has("equity"):
        return "return"
    level = title.first_of("high", "low") if title.has("risk") or title.tags <= {"high", "low"} else None
    return {"high": "return", "low": "matching", None: "return" if title.has("growth") else ""}[level]


def by_profile(columns: list[Column]) -> dict[str, list[Column]]:
    """Group columns of asset classes by their profile's name. A class that comes again starts another profile."""
    names = [" ".join(re.findall(r"\w+", column.heading.text)) for column in columns]
    names = [" ".join(word for word in name.split() if heading(word).has("attitude", "very")) for name in names]
    names = [
        name if column.group or not column.heading.has("risk", "fund") else ""
        for name, column in zip(names, columns, strict=True)
    ]
    own = [column.heading.text.removeprefix(column.group).strip() for column in columns]
    seen = Counter[tuple[str, str]]()
    profiles = dict[str, list[Column]]()
    for column, name, text in zip(columns, names, own, strict=True):
        seen[name, text] += 1
        if sum(pair == (name, text) for pair in zip(names, own, strict=True)) > 1:
            name = column.group or f"{name} {seen[name, text]}".strip()
        profiles.setdefault(name, []).append(column)
    return profiles


def add_up(layout: Layout, columns: list[Column], share_of_rows: float = 0.8) -> bool:
    """Whether these columns are 100% together, in more than this share of the rows."""
    misses = []
    for row in layout.body[:SAMPLE_ROWS]:
        texts = figures_in(row.cell(column.index) for column in columns)
        signed, bare = (sum(read_number(text) for text in texts if ("%" in text) == sign) for sign in (True, False))
        if texts:
            misses.append(min(abs(signed + bare / scale - 1) for scale in (1, 100)))
    return len(columns) > 1 and sum(off <= ROUNDING for off in misses) > share_of_rows * len(misses)


def unclear_class(layout: Layout) -> Column | None:
    """A column that is needed to make 100%, but whose heading does not say whether it seeks return."""
    figures = [column for column in layout.having("") if any(map(is_figure, layout.sample(column.index)))]
    open_columns = [column for column in figures if not column.is_chosen and not _is_no_share(column.heading)]
    for columns in by_profile([*layout.having("return", "matching"), *open_columns]).values():
        known = [column for column in columns if column.role]
        if add_up(layout, columns) and not add_up(layout, known):
            return next(column for column in columns if not column.role)
    return None


def _is_no_share(title: Heading) -> bool:
    """Whether a heading names something other than a share of the portfolio, such as costs or a hedge."""
    return title.has(*NO_SHARES) or (title.has("total") and not class_of(title)) or title.has("hedge")


class GlideColumns(BandColumns):
    """Guesses what the columns of a lifecycle are."""

    name = "glide_path"
    roles = band_roles(TIMES) | {
        "share": Role(_("A profile's share in equity"), [SHARES]),
        "rest": Role(_("A profile's share in bonds"), [SHARES]),
        "return": Role(_("Asset class that seeks return"), [SHARES]),
        "matching": Role(_("Bonds or cash"), [SHARES]),
    }
    amounts = ("share", "rest", "return", "matching")
    largest_fraction = LARGEST_FRACTION

    def amount_roles(self, layout: Layout, columns: list[Column]) -> Mapping[int, str]:
        columns = [column for column in columns if not _is_no_share(column.heading)]
        titles = [column.heading for column in columns]
        names_classes = any(title.has("bonds", "real_assets", "rate") for title in titles)
        are_attitudes = all(title.has("attitude") and not title.has("risk", "fund") for title in titles)
        is_whole = any(add_up(layout, profile_columns, 0.5) for profile_columns in by_profile(columns).values())
        if not names_classes and (not is_whole or (are_attitudes and not any(map(class_of, titles)))):
            return {column.index: "rest" if _is_of_bonds(layout, column) else "share" for column in columns}
        roles: dict[int, str] = {}
        for profile_columns in by_profile(columns).values():
            roles |= _class_roles(layout, profile_columns)
        return roles

    def fits(self, layout: Layout) -> bool:
        shares = layout.having("share", "rest", "return")
        if not (says_what_the_bands_are(layout) and (shares or unclear_class(layout))):
            return False
        titles = words_around(layout, shares or layout.having(""))
        is_named = any(title.has("equity", "attitude", "lifecycle", "profile", "risk", "fund") for title in titles)
        return bool(is_named or layout.having("group", "return", "matching"))


def _is_of_bonds(layout: Layout, column: Column) -> bool:
    """Whether the title over a profile speaks of bonds, and not of equity."""
    titles = words_around(layout, [column])
    return any(title.has("bonds") for title in titles) and not any(title.has("equity") for title in titles)


def _class_roles(layout: Layout, columns: list[Column]) -> dict[int, str]:
    """The role of each asset class of one profile, by the column's index.

    A subtotal or an “of which” is left out, and a lone rest beside equity is bonds.
    """
    roles = {column.index: class_of(column.heading) for column in columns}
    totals = [column for column in columns if column.heading.has("total")]
    spare = [item for item in totals if list(roles.values()).count(roles[item.index]) > 1]
    spare += [column for column in columns if column.heading.has("of_which")]
    if not spare and not add_up(layout, columns):
        spare = [item for item in columns[::-1] if add_up(layout, [other for other in columns if other != item])][:1]
    roles = {index: role for index, role in roles.items() if index not in [column.index for column in spare]}
    unknown = [column for column in columns if roles.get(column.index) == ""]
    if len(unknown) == 1 and "matching" not in roles.values() and "return" in roles.values():
        remaining = [column for column in columns if column.index in roles]
        is_a_rest = add_up(layout, remaining) and not unknown[0].heading.has("risk", "fund", "attitude")
        roles[unknown[0].index] = "matching" if is_a_rest else ""
    return roles


GLIDE_PATHS = GlideColumns()

"""The columns that a run adds to the user's own: their names in a CSV, and their headers in a report."""

from collections.abc import Iterable, Sequence

from deflot.model.fields import NUMBERS, plain_name
from deflot.model.results import HEADLINE, RESULTS

COMPARISONS = {
    "today_cost": "Today's cost",
    "saving": "Saving",
    "non_integrated_cost": "Cost planning separately",
    "non_integrated_saving": "Saving against planning separately",
    "unequal_saving": "Unequal shipments would save",
}
# What running the plans adds.
RUNNING = (
    "order_now",
    "next_order_date",
    "runs_out_date",
    "replayed_fill_rate",
    "replayed_service",
    "line_load",
    "used_weekly_demand_std",
    "position",
    "order_note",
)
OWN_FIRST = ("position", "order_note")  # A user's column of either name keeps its header.
DATES = ("next_order_date", "runs_out_date")  # Held as a spreadsheet counts days.
_EARLIER_LABELS = {
    "cost_deciding_alone": "non_integrated_cost",
    "saving_against_deciding_alone": "non_integrated_saving",
}
_USED = [f"used_{name}" for name in (*(field.name for field in NUMBERS), "unit_cost", "lots", "mean_defects")]
LABELS = (
    {name: result.label for name, result in RESULTS.items()}
    | {name: name.replace("_", " ").capitalize() for name in (*_USED, *RUNNING, "status")}
    | COMPARISONS
    | {"used_ea": "Used Ea", "brief": "Plan in brief"}
)
# A CSV has these after its status, and only if their inputs are given, so that they move no other column.
AFTER_STATUS = {name for name, result in RESULTS.items() if result.needs} | set(RUNNING)
_NAMES = {plain_name(text): name for name, label in LABELS.items() for text in (name, label)} | _EARLIER_LABELS


_NAMES |= {f"deflot_{name}": name for name in OWN_FIRST}


def heading(name: str, own: Iterable[str]) -> str:
    """A result's name, unless one of the user's own columns keeps it."""
    return f"deflot_{name}" if name in OWN_FIRST and name in map(plain_name, own) else name


def results_among(titles: Sequence[str]) -> set[str]:
    """Those that deflot wrote, in a table that it did write."""
    names = set(map(plain_name, titles))
    own = {name for name in OWN_FIRST if f"deflot_{name}" in names or "order_now" not in names}
    return {title for title in titles if result_name(title) and plain_name(title) not in own}


def result_name(title: str) -> str | None:
    return _NAMES.get(plain_name(title))


def is_earlier_result(titles: Iterable[str]) -> bool:
    """Whether these are the headers of the items template, or of a table that deflot wrote."""
    return set(map(result_name, titles)) >= {*HEADLINE, "status"}


def own_titles(titles: Iterable[tuple[str, str]], has_trailing: bool) -> list[str]:
    """The user's headers, given with their letters, made unlike each other and unlike those of the results."""
    found: dict[str, str] = {}
    for title, letter in titles:
        name = None if result_name(title) in OWN_FIRST else result_name(title)
        if not title or (name and (has_trailing or name not in AFTER_STATUS)) or title.casefold() in found:
            title = f"{title} (column {letter})" if title else f"Column {letter}"
        while title.casefold() in found:  # Joined tables have the same letters.
            title += " again"
        found[title.casefold()] = title
    return list(found.values())

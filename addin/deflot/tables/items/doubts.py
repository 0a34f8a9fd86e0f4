"""What was read, or passed over, in a way that the user should check."""

from deflot.model.solver.policies import POLICIES
from deflot.tables.files.sheet import is_empty
from deflot.tables.headers.likeness import could_give, resembles
from deflot.tables.headers.matching import MatchedTable, column_flag
from deflot.tables.notes import Notes, doubt, offer
from deflot.tables.numbers.sources import Sources
from deflot.tables.settings.options import OPTIONS
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.inputs import suggests


def passed_over(matched: MatchedTable, trail: Sources, settings: Settings) -> Notes:
    """Columns that were not used, though they might change the plans."""
    used = {use.column for use in trail.uses}
    notes = Notes()
    names = {column: name for name in ("yield", "price_unit") for column in matched.candidates([name])}
    for column in (column for column in [*matched.spare, *names] if column not in used):
        cells = matched.table.cells[column]
        name = names.get(column) or resembles(column.header)
        if (
            name
            and name not in ("on_hand", "on_order")
            and name not in settings.columns
            and not all(map(is_empty, cells))
        ):
            if not could_give(name, column, matched.table):
                if suggests(column.header):
                    notes += doubt(f"Not used for {name}, as it seems to hold something else: {column}.")
                continue
            flag = column_flag(matched.table, name, column)
            notes += offer(settings.answers, f"Not used, though it may give {name}: {column}. Is it to be used?", flag)
        elif column.header.words == ("policy",) and POLICIES.keys() & set(matched.table.texts(column)):
            notes += doubt(f"Not used: {column}. All rows have one policy, which --policy names.")
    return notes


def loose_ends(trail: Sources, settings: Settings) -> Notes:
    notes = Notes()
    if len(measures := sorted({measure for use in trail.uses for measure in use.measures})) > 1:
        notes += doubt(
            f"Numbers are in {', '.join(measures)}, and none was converted. Each item must keep to one unit."
        )
    given = {f"--set {name}" for name in settings.values if name not in (*OPTIONS, *settings.starting)} | {
        f"--unit {name}" for name in settings.units
    }
    if unused := sorted(given - {*trail.flags, "--unit period"}):
        notes += doubt(f"Not needed, and not used: {', '.join(unused)}.")
    return notes

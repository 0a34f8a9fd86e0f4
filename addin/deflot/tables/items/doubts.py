"""What was read, or passed over, in a way that the user should check."""

from collections import Counter

from deflot.model.codes import code_key
from deflot.model.solver.policies import POLICIES
from deflot.tables.files.sheet import is_empty
from deflot.tables.headers.likeness import could_give, resembles
from deflot.tables.headers.matching import MatchedTable, column_flag
from deflot.tables.notes import Notes, doubt
from deflot.tables.numbers.sources import Sources
from deflot.tables.roles.codes import quoted_list
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.inputs import LOOSE, suggests


def loose_matches(matched: MatchedTable, trail: Sources) -> Notes:
    return doubt(
        *(
            f"{name} was taken from {column}, which may mean something else. Confirm it with "
            f"{column_flag(matched.table, name, column)} , or pass over it with --column {name}="
            for name, column in trail.columns.items()
            if matched.how.get(column) == LOOSE
        )
    )


def passed_over(matched: MatchedTable, trail: Sources, settings: Settings) -> Notes:
    """Columns that were not used, though they might change the plans."""
    used = {use.column for use in trail.uses}
    texts = []
    names = {column: name for name in ("yield", "price_unit") for column in matched.candidates([name])}
    for column in (column for column in [*matched.spare, *names] if column not in used):
        cells = matched.table.cells[column]
        name = names.get(column) or resembles(column.header)
        if name and settings.columns.get(name) != "" and not all(map(is_empty, cells)):
            if not could_give(name, column, matched.table):
                if suggests(column.header):
                    texts.append(f"Not used for {name}, as it seems to hold something else: {column}.")
                continue
            flag = column_flag(matched.table, name, column)
            texts.append(f"Not used, though it may give {name}: {column}. To use it, add {flag}")
        elif column.header.words == ("policy",) and POLICIES.keys() & set(matched.table.texts(column)):
            texts.append(f"Not used: {column}. All rows have one policy, which --policy names.")
    return doubt(*texts)


def loose_ends(labels: list[str], trail: Sources, settings: Settings) -> Notes:
    notes = Notes()
    # Most lists have no code twice, which shows without a call for each.
    folded = "\0".join(labels).casefold().replace(" ", "").split("\0")
    if len({text.lstrip("0") for text in folded}) < len(labels):
        counts = Counter(map(code_key, labels))
        twice = list(dict.fromkeys(label for label in labels if label and counts[code_key(label)] > 1))
    else:
        twice = []
    if twice:
        notes += doubt(f"On more than one row, and counted each time: {quoted_list(twice)}.")
    if len(measures := sorted({measure for use in trail.uses for measure in use.measures})) > 1:
        notes += doubt(
            f"Numbers are in {', '.join(measures)}, and none was converted. Each item must keep to one unit."
        )
    given = {f"--set {name}" for name in settings.values} | {f"--unit {name}" for name in settings.units}
    if unused := sorted(given - {*trail.flags, "--unit period"}):
        notes += doubt(f"Not needed, and not used: {', '.join(unused)}.")
    return notes

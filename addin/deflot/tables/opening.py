"""From a file to a tidy table with its columns matched, and the notes on how it was read."""

from deflot.exceptions import RefusedError
from deflot.tables.finding import Finder
from deflot.tables.matching import Matches
from deflot.tables.notes import Notes
from deflot.tables.quantities import Quantities
from deflot.tables.request import Request
from deflot.tables.tidying import Tidier
from deflot.tables.vocabulary import ITEMS, LOTS, TEXTS
from deflot.wording import some_of


def open_table(request: Request, notes: Notes, of_lots: bool = False) -> Quantities:
    table = Finder(request, of_lots, notes).read(request.history if of_lots and request.history else request.table)
    if not table.cells:
        raise RefusedError(f"There is nothing in {table.place}. Check the export.")
    matches = Matches(table, request)
    names = [name for name in (LOTS if of_lots else ITEMS) if name not in TEXTS]
    figures = list(dict.fromkeys([*matches.candidates(names), *matches.months]))
    Tidier(table, figures, matches.get("lot_item" if of_lots else "item")).tidy(notes)
    return Quantities(matches, figures, notes)


def note_reading(source: Quantities) -> None:
    """Called once all the columns are read."""
    notes, table = source.notes, source.table
    for mark in sorted(source.reader.marks_that_mattered):
        notes.assumed.append(f"Numbers in {table.place} were read with a decimal {mark}.")
    used = set(source.located.values())
    if unused := [f'"{column.title[:40]}"' for column in table.cells if column.title and column not in used]:
        notes.assumed.append(f"Not used from {table.place}: {some_of(unused, 20)}.")
    notes.options_used |= source.consulted

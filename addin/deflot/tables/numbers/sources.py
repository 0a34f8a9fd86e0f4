"""Where an input came from. Every reader gives this beside its numbers, and sums of inputs add theirs up."""

from dataclasses import dataclass, field, replace

from deflot.model.arrays import Floats, Mask
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.table import Column
from deflot.tables.notes import Notes, assumed, offer
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.inputs import LOOSE
from deflot.wording import some_of


@dataclass(frozen=True)
class Use:
    """A column that gave an input, and what its cells were read as before any conversion."""

    name: str  # As a fault's message has it.
    column: Column
    numbers: Floats | None = field(default=None, compare=False)
    percent: Mask | None = field(default=None, compare=False)
    currencies: tuple[str, ...] = ()
    measures: tuple[str, ...] = ()  # The units written after its numbers.
    decimal_mark: str = ""  # Only if some cell would mean something else with the other.


@dataclass(frozen=True)
class Sources(Notes):
    uses: tuple[Use, ...] = ()
    flags: tuple[str, ...] = ()  # Those that were consulted, such as "--set demand".
    converted: tuple[str, ...] = ()  # The inputs whose numbers are not those that the table shows.

    @property
    def columns(self) -> dict[str, Column]:
        return {use.name: use.column for use in reversed(self.uses)}

    def without_numbers(self) -> "Sources":
        """For a table whose rows are not the items'."""
        return replace(self, uses=tuple(replace(use, numbers=None, percent=None) for use in self.uses))


def conversion(name: str, text: str) -> Sources:
    return Sources(assumed=(text,), converted=(name,))


def closing_notes(trail: Sources, columns: list[Column]) -> Notes:
    """What can be said only once all of a table's columns are read."""
    marks = sorted({(use.column.place, use.decimal_mark) for use in trail.uses if use.decimal_mark})
    texts = [f"Numbers in {place} were read with a decimal {mark}." for place, mark in marks]
    used = {use.column for use in trail.uses}
    for place in dict.fromkeys(column.place for column in columns):
        if unused := [f'"{c.title[:40]}"' for c in columns if c.place == place and c.title and c not in used]:
            texts.append(f"Not used from {place}: {some_of(unused, 20)}.")
    return assumed(*texts)


def loose_matches(matched: MatchedTable, trail: Sources, settings: Settings) -> Notes:
    notes = Notes()
    for name, column in trail.columns.items():
        if matched.how.get(column) == LOOSE and column in matched.candidates([name]):
            text = f"{name} was taken from {column}, which may mean something else. Is it to be passed over?"
            notes += offer(settings.answers, text, f"--column {name}=")
    return notes

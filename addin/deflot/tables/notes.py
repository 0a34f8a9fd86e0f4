"""What a run tells its user beside the plans. Each stage gives its own, and they are added up."""

from dataclasses import dataclass, fields, replace
from typing import NamedTuple, Self

from deflot.model.arrays import Mask, Positions
from deflot.tables.queries import FLAG, NO, YES, Answers, Change, Choice, Moves, Query

STARTING = "a starting value"  # How an input was given, if it is the company workbook's own.


class Source(NamedTuple):
    name: str
    where: str
    how: str


class UnusedLot(NamedTuple):
    row: str
    item: str
    reason: str


class Account(NamedTuple):
    """A table's total, which is what the items got and what was left out."""

    place: str
    column: str
    total: float
    counted: float
    left_out: tuple[tuple[str, float], ...]  # Each reason, with its units.


@dataclass(frozen=True)
class Notes:
    sources: tuple[Source, ...] = ()
    assumed: tuple[str, ...] = ()  # What was converted, filled in or left out.
    doubts: tuple[str, ...] = ()  # What the user should check.
    queries: tuple[Query, ...] = ()
    accounts: tuple[Account, ...] = ()
    lots: tuple[UnusedLot, ...] = ()

    def __add__(self, other: "Notes") -> Self:
        """Both in order, with nothing said twice."""
        names = [each.name for each in fields(self)]
        return type(self)(**{n: tuple(dict.fromkeys(getattr(self, n) + getattr(other, n, ()))) for n in names})

    def regrouped(self, owner: Positions, size: int, factor: float = 1) -> Self:
        """With what other answers would change for each code given to its owner among the items, or to none for -1."""
        return replace(self, queries=tuple(query.regrouped(owner, size, factor) for query in self.queries))


def assumed(*texts: str) -> Notes:
    return Notes(assumed=texts)


def doubt(*texts: str) -> Notes:
    return Notes(doubts=texts)


def ask(text: str, *choices: Choice, confirms: bool = False) -> Notes:
    return Notes(queries=(Query(text, choices, confirms),) if choices else ())


def offer(answers: Answers, text: str, flags: str, items: Mask | None = None) -> Notes:
    """A doubt that some flags settle. The answer Yes adds them to every later run. `items` are those it moves."""
    choice = answers.choose(FLAG + flags, (NO, YES), NO).changing(Change(Moves.ANYTHING, items))
    return ask(f"{text} Yes is the same as adding {flags}", choice)

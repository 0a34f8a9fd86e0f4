"""What the data cannot settle, as the stages that read it put it to the user, and the user's answers."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from deflot.cells.number_text import read_number
from deflot.model.arrays import Floats, Mask, Positions

YES, NO = "Yes", "No"
COUNT, LEAVE_OUT = "Count", "Leave out"
FLAG = "flag: "  # Begins the key of a choice that adds flags to the command.
MEMO = "memo: "  # Begins the key of what a run leaves for the next, in a hidden row.
_AS_ASSUMED = ("as assumed", "yes, as assumed", "yes", "ok")


class Moves(Enum):
    """What another answer would change for an item."""

    POSITION = auto()  # By so many units.
    DEMAND = auto()  # By so many units a year.
    LEAD = auto()  # By so many days.
    ORDER = auto()  # Whether it may be ordered.
    ANYTHING = auto()  # In a way that only another run can tell.


class Change(NamedTuple):
    moves: Moves
    by_item: Floats | Mask | None = None  # None is every item.

    def regrouped(self, owner: Positions, size: int, factor: float) -> "Change":
        if self.by_item is None:
            return self
        owner = owner[: len(self.by_item)]
        return self._replace(by_item=np.bincount(owner + 1, self.by_item * factor, size + 1)[1:].astype(np.float64))


class Answer(NamedTuple):
    key: str
    text: str
    total: float = math.nan  # Of the table that it confirms.
    question: str = ""
    assumed: str = ""  # What stood beside it when it was given.

    @property
    def as_meant(self) -> str:
        """A bare Yes is one of the options of a confirmation and of an offer."""
        is_an_option = plain(self.text) == plain(YES) and (self.assumed == NO or not math.isnan(self.total))
        return self.assumed if self.assumed and plain(self.text) in _AS_ASSUMED and not is_an_option else self.text


class Answers:
    """By key, in any case."""

    def __init__(self, given: Sequence[Answer] = ()) -> None:
        self.by_key: Mapping[str, Answer] = {plain(answer.key): answer for answer in given if answer.text}

    def __add__(self, newer: "Answers") -> "Answers":
        return Answers([*self.by_key.values(), *newer.by_key.values()])

    def choose(
        self, key: str, options: Sequence[str], assumed: str, label: str = "", total: float = math.nan
    ) -> "Choice":
        """Where the options are numbers, any number above 0 is one too. `total` must be near the one confirmed."""
        choice = Choice(key, label, tuple(dict.fromkeys(options)), assumed, total=total)
        answer = self.by_key.get(plain(key))
        if not answer:
            return choice
        if total > 2 * answer.total or total < answer.total / 2:
            return replace(choice, remark="The table's total has halved or doubled since it was confirmed.")
        text = plain(answer.as_meant)
        taken = next((option for option in options if plain(option) == text), assumed if text in _AS_ASSUMED else "")
        if not taken and assumed.isdecimal() and (number := read_number(text).only_meaning or 0) > 0:
            taken = f"{number:g}"
        if not taken:
            return replace(choice, remark=f'"{answer.text[:40]}" is none of its answers.')
        return replace(choice, taken=taken, is_open=False, total=total if math.isnan(answer.total) else answer.total)


@dataclass(frozen=True)
class Choice:
    """One cell to fill in."""

    key: str  # The same next week, while the column and its value are.
    label: str
    options: tuple[str, ...]
    taken: str  # The answer, or else what is assumed.
    is_open: bool = True
    is_known: bool = False  # What it means is known, so it needs no answer.
    remark: str = ""  # Why an answer that was given does not hold.
    total: float = field(default=math.nan, compare=False)
    changes: tuple[Change, ...] = field(default=(), compare=False)  # One for each other answer.

    def known(self, is_sure: bool = True) -> "Choice":
        return replace(self, is_open=False, is_known=True) if is_sure and self.is_open and not self.remark else self

    def labelled(self, label: str) -> "Choice":
        return replace(self, label=label)

    def changing(self, *changes: Change) -> "Choice":
        return replace(self, changes=changes)


class Query(NamedTuple):
    text: str
    choices: tuple[Choice, ...]
    confirms: bool = False  # Whether it is a table's control total.

    def regrouped(self, owner: Positions, size: int, factor: float) -> "Query":
        choices = (
            each.changing(*(change.regrouped(owner, size, factor) for change in each.changes)) for each in self.choices
        )
        return self._replace(choices=tuple(choices))


def plain(text: str) -> str:
    return " ".join(text.casefold().split())

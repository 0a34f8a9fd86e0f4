"""Small helpers for messages."""

import datetime
from collections.abc import Sequence

LARGE_AMOUNTS = ((1e9, "bn"), (1e6, "m"))  # Each is used from 100 of it.


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def some_of(entries: Sequence[str], most: int = 8) -> str:
    """The first few of a list, and how many more there are."""
    first = ", ".join(entries[:most])
    return f"{first} and {len(entries) - most:,} more" if len(entries) > most else first


def money(amount: float, currency: str, short: bool = False) -> str:
    """$12, but EUR 12. A `short` amount fits in a tile."""
    for size, word in LARGE_AMOUNTS if short else ():
        if abs(amount) >= 100 * size:
            return f"{money(amount / size, currency)} {word}"
    sign, gap = "−" if round(amount) < 0 else "", " " if len(currency) > 1 else ""
    return f"{sign}{currency}{gap}{abs(amount):,.0f}"


def printable(text: str) -> str:
    """A user's text cannot move a terminal's cursor or start a line of its own."""
    return "".join(character if character.isprintable() else " " for character in text)


def day_in_words(day: datetime.date | None) -> str:
    return f"{day.day} {day:%b %Y}" if day else ""

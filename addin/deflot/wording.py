"""Small helpers for messages."""

from collections.abc import Sequence


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def some_of(entries: Sequence[str], most: int = 8) -> str:
    """The first few of a list, and how many more there are."""
    return ", ".join(entries[:most]) + f" and {len(entries) - most:,} more" * (len(entries) > most)


def money(amount: float, currency: str) -> str:
    """$12, but EUR 12."""
    return f"{'−' * (round(amount) < 0)}{currency}{' ' * (len(currency) > 1)}{abs(amount):,.0f}"


def printable(text: str) -> str:
    """A user's text cannot move a terminal's cursor or start a line of its own."""
    return "".join(character if character.isprintable() else " " for character in text)

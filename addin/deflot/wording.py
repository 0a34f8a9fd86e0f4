"""Small helpers for messages."""

from collections.abc import Sequence


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def some_of(entries: Sequence[str], most: int = 8) -> str:
    """The first few of a list, and how many more there are."""
    return ", ".join(entries[:most]) + f" and {len(entries) - most:,} more" * (len(entries) > most)

"""What a run tells its user beside the plans."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Source(NamedTuple):
    name: str
    where: str
    how: str


@dataclass
class Notes:
    sources: list[Source] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)  # What was converted, filled in or left out.
    doubts: list[str] = field(default_factory=list)  # What the user should check.
    options_used: set[str] = field(default_factory=set)
    lots: list[tuple[str, str, str]] = field(default_factory=list)  # Lots not used: the place, the item and why.

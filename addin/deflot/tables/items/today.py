"""The plan in use today, to set the best one against."""

from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Mask
from deflot.model.faults import Faults
from deflot.model.fields import DECISIONS
from deflot.tables.notes import assumed, doubt
from deflot.tables.numbers.reader import InputReader, in_range, required
from deflot.tables.numbers.sources import Sources

_SIZE, _SHIPMENTS, _DISPOSALS = _NAMES = [f"today_{field.name}" for field in DECISIONS]


class Today(NamedTuple):
    plan: dict[str, Floats]
    given: Mask
    faults: Faults


def read_today(reader: InputReader) -> tuple[Today | None, Sources]:
    trail = Sources()
    if lacking := [name for name in (_SIZE, _SHIPMENTS) if not reader.has(name)]:
        if any(map(reader.has, _NAMES)):
            trail += doubt(f"Today's plan is not costed: give {' and '.join(lacking)}, by --column or --set.")
        return None, trail
    own = {name: reader.from_column(name) for name in _NAMES}
    parts = {name: reader.filled(name, numbers) for name, numbers in own.items()}
    trail = sum((part.trail for part in parts.values()), trail)
    # A value from --set alone does not make a row's plan, unless all of it comes from there.
    blanks = [numbers.blank for name, numbers in own.items() if name in reader.matched]
    given = ~np.all(blanks, axis=0) if blanks else np.ones(reader.size, bool)
    if not reader.has(_DISPOSALS):
        parts[_DISPOSALS] = parts[_DISPOSALS]._replace(values=np.ones(reader.size), blank=np.zeros(reader.size, bool))
        trail += assumed("Today's plan has one disposal a run. --set today_disposals=N says otherwise.")
    faults = required({name: in_range(name, part) for name, part in parts.items()})
    return Today({name.removeprefix("today_"): part.values for name, part in parts.items()}, given, faults), trail

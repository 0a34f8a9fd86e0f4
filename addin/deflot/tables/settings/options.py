"""The settings that hold for a whole run, and that --set takes beside the inputs."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from deflot.cells.number_text import read_number
from deflot.exceptions import InputError, RefusedError
from deflot.model.faults import Raising, check_range
from deflot.model.fields import A_SHARE, Field, Kind, Range

RUN, LINE = "run", "line"


def _days(lowest: int, highest: int) -> Range:
    return Range(f"a whole number from {lowest} to {highest}", lowest, highest, is_whole=True)


# fmt: off
OPTIONS = {field.name: field for field in (
    Field("next_run_days", "Days until you plan again", "days",
          "A run places the orders of every order day before the next run", allowed=_days(1, 62)),
    Field("working_days", "Working days a week", "5, 6 or 7",
          "A delivery that falls on another day moves to the next working day", allowed=_days(5, 7)),
    Field("chase_days", "Days to chase an order", "days",
          "An open order counts if it is this late, or due this much after it is needed", allowed=_days(0, 365)),
    Field("moq_binds", "A minimum order binds", f"{LINE} or {RUN}",
          "Each of your order lines, as in most ERP systems, or the vendor's production run", Kind.TEXT),
    Field("buyer_share", "The buyer's share of a gain", "share",
          "How the gain of planning together is split", Kind.SHARE, allowed=A_SHARE),
    Field("defect_cut", "A cut in defects to price", "share",
          "The Quality sheet says what this cut is worth", Kind.SHARE, allowed=A_SHARE),
)}
# fmt: on


class Options(NamedTuple):
    next_run_days: int = 1
    working_days: int = 7
    chase_days: int = 30
    moq_binds: str = ""  # Then it binds the run, and an order below it is a question.
    buyer_share: float = 0.5
    defect_cut: float = 0.5


def _read(field: Field, text: str) -> str | float:
    if field.kind is Kind.TEXT:
        if text.lower() not in (RUN, LINE):
            raise RefusedError(f'--set {field.name} is "{text}": give {field.unit}.')
        return text.lower()
    number = read_number(text).only_meaning
    if number is None:
        raise RefusedError(f'--set {field.name} is "{text}": it must be {field.allowed.words}{field.allowed.example}.')
    try:
        check_range(field, np.array([number]), Raising(()))
    except InputError as error:
        raise RefusedError(f"--set {error}") from None
    return int(number) if field.allowed.is_whole else number


def read_options(values: Mapping[str, str]) -> Options:
    return Options(**{name: _read(field, values[name]) for name, field in OPTIONS.items() if name in values})  # type: ignore[arg-type]

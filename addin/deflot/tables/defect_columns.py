"""Each item's defects: from a column of rates and text forms, from low and high columns, or as in the template."""

import re
from typing import NamedTuple

import numpy as np

from deflot.cells.functions import TYPED_KINDS
from deflot.cells.grid import blank_error
from deflot.exceptions import InputError, RefusedError, UnreadableError
from deflot.model.arrays import Floats, Mask
from deflot.model.defect_text import measure_each, quoted
from deflot.model.defects import KINDS, Fixed
from deflot.model.faults import Faults, Raising
from deflot.model.moments import Moments
from deflot.tables.figures import Figures
from deflot.tables.quantities import Quantities, required
from deflot.tables.reading.sheet import as_text

_RANGE, _PARAMETERS = ("defect_low", "defect_mode", "defect_high"), ("defect_1", "defect_2", "defect_3")
_NO_PERCENT_SIGN = re.compile(r"\s*(fixed|uniform|triangular)\s*\([^%]*[1-9][^%]*", re.IGNORECASE)


class Defects(NamedTuple):
    moments: Moments
    faults: Faults
    blank: Mask

    def replaced(self, where: Mask, other: "Defects") -> "Defects":
        own, size = self.moments, len(where)
        mean, ea, excess = (np.where(where, new, old) for new, old in zip(other.moments[:3], own[:3], strict=True))
        faults = Faults(size)
        faults.adopt(self.faults, np.where(where, -1, np.arange(size)))
        faults.adopt(other.faults, np.where(where, np.arange(size), -1))
        moments = Moments(mean, ea, excess, lambda: np.where(where, other.moments.worst(), own.worst()))
        return Defects(moments, faults, np.where(where, other.blank, self.blank))


def _measured(kind: str, parameters: list[Floats], faults: Faults) -> Defects:
    return Defects(KINDS[kind].measure(faults, *parameters), faults, np.zeros(len(parameters[0]), bool))


def _none(size: int) -> Defects:
    return Defects(Fixed.measure(Faults(size), np.zeros(size)), Faults(size), np.ones(size, bool))


def _from_figures(kind: str, parameters: dict[str, Figures]) -> Defects:
    size = len(next(iter(parameters.values())).values)
    return _measured(kind, [figures.values for figures in parameters.values()], required(size, parameters))


def _from_one_column(source: Quantities) -> Defects:
    (rates,) = source.shares(["defects"])
    column = source.located["defects"]
    found = _none(source.size).replaced(~rates.blank, _from_figures("fixed", {"defects": rates}))
    cells, forms = source.table.cells[column], np.zeros(source.size, bool)
    unread = np.flatnonzero(~rates.faults.clear).tolist()
    forms[unread] = [type(cells[i]) is str and "(" in cells[i][1:] for i in unread]
    if not forms.any():
        return found
    texts, faults = [cell if is_form else "0" for cell, is_form in zip(cells, forms, strict=True)], Faults(source.size)
    if source.share_unit("defects", column, "defects") not in ("", "fraction"):
        remedy = "in this column, give each of its rates a percent sign"
        faults.flag(
            np.array([bool(_NO_PERCENT_SIGN.fullmatch(text)) for text in texts]),
            lambda i: UnreadableError(f"defects is {quoted(texts[i])}: {remedy}.", "defects"),
        )
    return found.replaced(forms, Defects(measure_each(texts, faults), faults, ~forms))


def _from_range(source: Quantities) -> Defects:
    read = zip(_RANGE, source.shares(_RANGE, "defects"), strict=True)
    ends = {name: source.filled(name, figures) for name, figures in read}
    low, mode, high = ends.values()
    uniform = _from_figures("uniform", {"defect_low": low, "defect_high": high})
    found = _none(source.size).replaced(~(low.blank & high.blank), uniform)
    return found if mode.blank.all() else found.replaced(~mode.blank, _from_figures("triangular", ends))


def _from_kinds(source: Quantities) -> Defects:
    """As the items template reads them."""
    column = source.column("defect_kind")
    kinds = np.array([as_text(cell).strip().lower()[:40] for cell in source.table.cells[column]] if column else "")
    columns = {name: source.column(name) for name in _PARAMETERS}
    numbers = {name: source.reader.read(each, name) if each else source.nothing() for name, each in columns.items()}
    first, second, third = numbers.values()
    kinds = np.where((kinds == "") & ~first.blank & second.blank & third.blank, "fixed", kinds)
    unknown, remedy = Faults(source.size), f"choose one of {', '.join(TYPED_KINDS)}"
    unknown.flag(
        (kinds != "") | ~(second.blank & third.blank),
        lambda i: UnreadableError(f"defect_kind is {quoted(kinds[i])}: {remedy}.", "defect_kind"),
    )
    found = _none(source.size)._replace(faults=unknown, blank=unknown.clear)
    for kind in set(TYPED_KINDS) & set(kinds.tolist()):
        used = len(KINDS[kind].parameters())
        part = _from_figures(kind, {name: numbers[name] for name in _PARAMETERS[:used]})
        for name in _PARAMETERS[used:]:
            error = InputError(f"{name} is filled in: leave it blank, as {kind} does not use it.", name)
            part.faults.flag(~numbers[name].blank, lambda _, error=error: error)  # type: ignore[misc]
        found = found.replaced(kinds == kind, part)
    return found


_ROUTES = {("defects",): _from_one_column, _RANGE: _from_range, ("defect_kind", *_PARAMETERS): _from_kinds}


def _routes(source: Quantities) -> list[tuple[str, ...]]:
    matches = source.matches
    usable = ("defects" in matches, source.has("defect_low") and source.has("defect_high"), "defect_1" in matches)
    routes = [names for names, is_usable in zip(_ROUTES, usable, strict=True) if is_usable]
    in_table = [names for names in routes if any(name in matches for name in names)]
    return [names for names in in_table if matches.chosen.keys() & names] or in_table or routes


def has_defects(source: Quantities) -> bool:
    return bool(_routes(source)) or "defects" in source.request.values or source.request.history is not None


def read_defects(source: Quantities, from_lots: Defects | None) -> Defects:
    """Lot records come first, then the table's own columns, then --set."""
    routes, matches = _routes(source), source.matches
    if len(routes) > 1:
        choices = [next((name, c) for name in names if (c := matches.get(name))) for names in routes]
        raise RefusedError(
            f"In {source.table.place}, defects could come from {' or from '.join(str(c) for _, c in choices)}. "
            f"Choose with {' or '.join(matches.option(*choice) for choice in choices)}"
        )
    found = _ROUTES[routes[0]](source) if routes else _none(source.size)
    if from_lots:
        found = found.replaced(~from_lots.blank, from_lots)
    if "defects" in source.request.values:
        try:
            moments = measure_each([source.request.values["defects"]], Raising(()))
        except InputError as error:
            raise RefusedError(f"--set {error}") from None
        source.note_filling("defects", found.blank)
        everywhere = moments.take(np.zeros(source.size, np.intp))
        found = found.replaced(found.blank, Defects(everywhere, Faults(source.size), ~found.blank))
    lacking = blank_error("defects")
    if from_lots:
        lacking = UnreadableError("defects is blank, and no lot is recorded: enter a rate, or use --set.", "defects")
    found.faults.flag(found.blank, lambda _: lacking)
    return found

"""Each item's defects: from a column of rates and text forms, from low and high columns, or as in the template."""

import re
from typing import NamedTuple

import numpy as np

from deflot.cells.functions import TYPED_KINDS
from deflot.cells.grid import blank_error
from deflot.exceptions import InputError, RefusedError, UnreadableError
from deflot.model.arrays import Mask
from deflot.model.defects.laws import KINDS, Fixed
from deflot.model.defects.moments import Moments
from deflot.model.defects.text_forms import measure_each
from deflot.model.faults import Faults, Raising, merged, quoted, show
from deflot.tables.headers.matching import MatchedTable, column_flag
from deflot.tables.notes import assumed
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader, is_given, required
from deflot.tables.numbers.shares import in_fractions, read_input, read_shares
from deflot.tables.numbers.sources import Sources
from deflot.tables.numbers.units import share_unit
from deflot.tables.roles.suppliers import Suppliers
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.roles import Role

_RANGE = ("defect_low", "defect_mode", "defect_high")
_PARAMETERS = ("defect_1", "defect_2", "defect_3")
_NO_PERCENT_SIGN = re.compile(r"\s*(fixed|uniform|triangular)\s*\([^%]*[1-9][^%]*", re.IGNORECASE)


class Defects(NamedTuple):
    moments: Moments
    faults: Faults
    blank: Mask
    trail: Sources = Sources()

    def replaced(self, where: Mask, other: "Defects") -> "Defects":
        size = len(where)
        kept = np.flatnonzero(~where)
        new = np.flatnonzero(where)
        faults = merged(size, self.faults.only(~where), other.faults.only(where))
        moments = Moments.gathered(size, [(kept, self.moments.take(kept)), (new, other.moments.take(new))])
        return Defects(moments, faults, np.where(where, other.blank, self.blank), self.trail + other.trail)


def _none(size: int) -> Defects:
    return Defects(Fixed.measure(Faults(size), np.zeros(size)), Faults(size), np.ones(size, bool))


def _from_numbers(kind: str, parameters: dict[str, Numbers]) -> Defects:
    faults = required(parameters)
    values = [each.values for each in parameters.values()]
    trail = sum((each.trail for each in parameters.values()), Sources())
    return Defects(KINDS[kind].measure(faults, *values), faults, np.zeros(len(values[0]), bool), trail)


def _from_one_column(reader: InputReader) -> Defects:
    (rates,) = read_shares(reader, ["defects"])
    column = rates.trail.columns["defects"]
    found = _none(reader.size).replaced(~rates.blank, _from_numbers("fixed", {"defects": rates}))
    cells = reader.table.cells[column]
    forms = np.zeros(reader.size, bool)
    unread = np.flatnonzero(~rates.faults.clear).tolist()
    forms[unread] = ["(" in str(cells[i])[1:] for i in unread]
    if not forms.any():
        return found
    texts = [str(cell) if is_form else "0" for cell, is_form in zip(cells, forms, strict=True)]
    faults = Faults(reader.size)
    if share_unit("defects", column, "defects", reader.settings.units) not in ("", "fraction"):
        remedy = "in this column, give each of its rates a percent sign"
        faults.flag(
            np.array([bool(_NO_PERCENT_SIGN.fullmatch(text)) for text in texts]),
            lambda i: UnreadableError(f"defects is {quoted(texts[i])}: {remedy}.", "defects"),
        )
    return found.replaced(forms, Defects(measure_each(texts, faults), faults, ~forms))


def _from_range(reader: InputReader) -> Defects:
    read = zip(_RANGE, read_shares(reader, _RANGE, "defects"), strict=True)
    ends = {name: reader.filled(name, numbers) for name, numbers in read}
    low, mode, high = ends.values()
    found = _none(reader.size)._replace(trail=low.trail + mode.trail + high.trail)
    found = found.replaced(
        ~(low.blank & high.blank), _from_numbers("uniform", {"defect_low": low, "defect_high": high})
    )
    return found if mode.blank.all() else found.replaced(~mode.blank, _from_numbers("triangular", ends))


def _as_rates(reader: InputReader, numbers: dict[str, Numbers], is_rate: Mask) -> dict[str, Numbers]:
    """Percent or fraction is decided for the columns, as for any others. A beta's shapes are no rates."""
    rates = {name: each._replace(values=np.where(is_rate, each.values, np.nan)) for name, each in numbers.items()}
    # A template shows every rate as a percentage by a rule, so a cell's own format tells nothing of the others.
    shares = in_fractions(reader, rates, "defects", may_mix=True)
    return {n: each._replace(values=np.where(is_rate, each.values, numbers[n].values)) for n, each in shares.items()}


def _from_kinds(reader: InputReader) -> Defects:
    """As the items template reads them."""
    texts, trail = reader.texts("defect_kind")
    kinds = np.array([text.lower()[:40] for text in texts])
    numbers = {name: reader.as_written(name) for name in _PARAMETERS}
    first, second, third = numbers.values()
    trail += first.trail + second.trail + third.trail
    kinds = np.where((kinds == "") & ~first.blank & second.blank & third.blank, "fixed", kinds)
    numbers = _as_rates(reader, numbers, kinds != "beta")
    trail = sum((each.trail for each in numbers.values()), trail)
    unknown = Faults(reader.size)
    remedy = f"choose one of {', '.join(TYPED_KINDS)}"
    unknown.flag(
        (kinds != "") | ~(second.blank & third.blank),
        lambda i: UnreadableError(f"defect_kind is {quoted(kinds[i])}: {remedy}.", "defect_kind"),
    )
    found = _none(reader.size)._replace(faults=unknown, blank=unknown.clear, trail=trail)
    for kind in set(TYPED_KINDS) & set(kinds.tolist()):
        used = len(KINDS[kind].parameters())
        part = _from_numbers(kind, {name: numbers[name] for name in _PARAMETERS[:used]})
        for name in _PARAMETERS[used:]:
            error = InputError(f"{name} is filled in: leave it blank, as {kind} does not use it.", name)
            part.faults.flag(~numbers[name].blank, lambda _, error=error: error)  # type: ignore[misc]
        found = found.replaced(kinds == kind, part)
    return found


def _from_yield(reader: InputReader) -> Defects:
    good = read_input(reader, "yield")
    faults = merged(reader.size, good.faults)
    faults.flag(
        (good.values <= 0) | (good.values > 1),
        lambda i: InputError(f"yield is {show(100 * good.values[i])}%: it must be above 0 and at most 100%.", "yield"),
    )
    rates = good._replace(values=(1 - good.values).round(15), faults=faults)
    found = _from_numbers("fixed", {"yield": rates.noting(assumed("Converted defects: 100% less the yield."))})
    return _none(reader.size).replaced(~good.blank, found)


_ROUTES = {
    ("defects",): _from_one_column,
    _RANGE: _from_range,
    ("defect_kind", *_PARAMETERS): _from_kinds,
    ("yield",): _from_yield,
}


def _routes(matched: MatchedTable, settings: Settings) -> list[tuple[str, ...]]:
    has_range = all(is_given(name, matched, settings) for name in ("defect_low", "defect_high"))
    usable = ("defects" in matched, has_range, "defect_1" in matched, is_given("yield", matched, settings))
    routes = [names for names, is_usable in zip(_ROUTES, usable, strict=True) if is_usable]
    in_table = [names for names in routes if any(name in matched for name in names)]
    chosen = [names for names in in_table if matched.chosen.intersection(names)]
    # A yield loses to a defect rate.
    return [names for names in chosen or in_table or routes if names != ("yield",)] or chosen or in_table or routes


def has_defects(matched: MatchedTable, settings: Settings) -> bool:
    return (
        bool(_routes(matched, settings))
        or "defects" in settings.values
        or settings.has(Role.LOTS)
        or "defects" in matched.elsewhere
    )


def read_defects(reader: InputReader, from_lots: Defects | None, suppliers: Suppliers | None) -> Defects:
    """Lot records come first, then the table's own columns, then the supplier's, then --set."""
    matched = reader.matched
    routes = _routes(matched, reader.settings)
    if len(routes) > 1:
        choices = [next((name, c) for name in names if (c := matched.get(name))) for names in routes]
        raise RefusedError(
            f"In {reader.table.place}, defects could come from {' or from '.join(str(c) for _, c in choices)}. "
            f"Choose with {' or '.join(column_flag(reader.table, *choice) for choice in choices)}"
        )
    found = _ROUTES[routes[0]](reader) if routes else _none(reader.size)
    if from_lots:
        found = found.replaced(~from_lots.blank, from_lots)._replace(trail=from_lots.trail + found.trail)
    if suppliers and "defects" in suppliers.inputs:
        theirs = _from_one_column(suppliers.reader)
        faults = Faults(reader.size)
        faults.adopt(theirs.faults, suppliers.rows)
        has_none = theirs.blank[suppliers.rows] | (suppliers.rows < 0)
        supplied = Defects(theirs.moments.take(suppliers.rows), faults, has_none, theirs.trail.without_numbers())
        found = found.replaced(found.blank & ~has_none, supplied)
    if "defects" in reader.settings.values:
        try:
            moments = measure_each([reader.settings.values["defects"]], Raising(()))
        except InputError as error:
            raise RefusedError(f"--set {error}") from None
        trail = reader.filling("defects", found.blank)
        everywhere = moments.take(np.zeros(reader.size, np.intp))
        found = found.replaced(found.blank, Defects(everywhere, Faults(reader.size), ~found.blank, trail))
    lacking = blank_error("defects")
    if from_lots:
        lacking = UnreadableError("defects is blank, and no lot is recorded: enter a rate, or use --set.", "defects")
    found.faults.flag(found.blank, lambda _: lacking)
    return found

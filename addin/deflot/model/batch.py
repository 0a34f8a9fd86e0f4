"""Items as flat arrays, with the checks that concern an item as a whole."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from deflot.exceptions import CapacityError, InputError
from deflot.model.arrays import Floats, Index, Mask, in_chunks, in_parallel
from deflot.model.defects.moments import Moments
from deflot.model.faults import Faults, check_range, fault_of, show
from deflot.model.fields import DAYS_A_YEAR, FIELDS, NUMBER_TERMS, NUMBERS, Part
from deflot.model.freight import Freight
from deflot.model.stock import UnevenDemand


@dataclass(frozen=True, eq=False)
class Batch:
    """Many items, with an entry each in every array."""

    demand: Floats
    production_rate: Floats
    setup_cost: Floats
    order_cost: Floats
    shipment_cost: Floats
    disposal_cost: Floats
    vendor_holding: Floats
    buyer_holding: Floats
    defects: Moments  # Of the share that is scrapped, after any rework.
    mean_before_rework: Floats
    optional: Mapping[str, Floats]  # Only those that were given, which spares the work of the others.
    freight: Freight | None
    blanks: Mapping[str, Mask]  # Of the optional inputs that have a companion.

    @property
    def size(self) -> int:
        return len(self.demand)

    def term(self, name: str) -> Floats:
        """An optional input, with its blanks filled in."""
        if name in self.optional:
            return self.optional[name]
        return np.full(self.size, FIELDS[name].blank, dtype=np.float64)

    def number(self, name: str) -> Floats:
        """Any input that is one."""
        values: Floats = getattr(self, name) if FIELDS[name] in NUMBERS else self.term(name)
        return values

    @property
    def pace(self) -> Floats:
        """r: the units a year that are both made and inspected."""
        if "screening_rate" in self.optional:
            return np.minimum(self.production_rate, self.term("screening_rate"))
        return self.production_rate

    @cached_property
    def load(self) -> Floats:
        """ρ = D·Ea/r: the share of the year in which a run is under way."""
        return self.demand * self.defects.ea / self.pace

    @property
    def spare(self) -> Floats:
        """λ − 1: by how much even the worst run's good output outruns demand."""
        return (1 - self.defects.worst()) * self.pace / self.demand - 1

    @cached_property
    def uneven(self) -> UnevenDemand:
        return UnevenDemand(
            daily=self.demand / DAYS_A_YEAR,
            variance=np.nan_to_num(self.term("weekly_demand_std")) ** 2 / 7,
            lead_days=self.term("lead_days"),
            lead_days_std=self.term("lead_days_std"),
            service_level=self.term("service_level"),
        )

    @cached_property
    def reorder_point(self) -> Floats:
        """With no calendar. Several results rest on it, and a quantile is slow."""
        return self.uneven.reorder_point()

    @property
    def has_freight_breaks(self) -> Mask:
        if self.freight:
            return self.freight.has_breaks
        return np.zeros(self.size, dtype=bool)

    def take(self, index: Index) -> "Batch":
        defects = self.defects.take(index)
        is_reworked = "rework_share" in self.optional
        return Batch(
            **{field.name: getattr(self, field.name)[index] for field in NUMBERS},
            defects=defects,
            mean_before_rework=self.mean_before_rework[index] if is_reworked else defects.mean,
            optional={name: values[index] for name, values in self.optional.items()},
            freight=self.freight and self.freight.take(index),
            blanks={name: where[index] for name, where in self.blanks.items()},
        )

    def slower_rate(self, index: int) -> str:
        """The name of the rate that sets an item's pace."""
        screening = self.optional.get("screening_rate")
        if screening is not None and screening[index] < self.production_rate[index]:
            return "screening_rate"
        return "production_rate"


def _check_salvage(terms: Mapping[str, Floats], faults: Faults) -> None:
    salvage = terms["salvage_value"]
    unit_cost = np.nan_to_num(terms.get("unit_cost", np.zeros(len(salvage))))

    def explain(i: int) -> InputError:
        remedy = "give a unit_cost of at least that"
        if unit_cost[i]:
            remedy = f"it must not be above unit_cost, {show(unit_cost[i])}"
        return InputError(f"salvage_value is {show(salvage[i])}: {remedy}.", "salvage_value", float(salvage[i]))

    faults.flag(salvage > unit_cost, explain)


def _check_capacity(batch: Batch, faults: Faults) -> None:
    demand = batch.demand
    ea = batch.defects.ea
    pace = batch.pace

    def explain(i: int) -> CapacityError:
        name = batch.slower_rate(i)
        return CapacityError(
            f"{name} is {show(pace[i])}: it must be above {show(demand[i] * ea[i], 8)} "
            f"to meet a demand of {show(demand[i])} after defects.",
            name,
            float(pace[i]),
        )

    with np.errstate(all="ignore"):
        (overloaded,) = in_chunks(lambda demand, ea, pace: (demand * ea / pace >= 1,), demand, ea, pace)
    faults.flag(overloaded, explain)


def _check_numbers(batch: Batch, faults: Faults) -> None:
    def is_suspect(name: str) -> bool:
        own = Faults(batch.size)
        check_range(FIELDS[name], getattr(batch, name), own)
        return own.any()

    # The search runs in threads, but faults are recorded in order, since an item keeps only its first.
    names = [field.name for field in NUMBERS]
    for name, suspect in zip(names, in_parallel(is_suspect, names, batch.size), strict=True):
        if suspect:
            check_range(FIELDS[name], getattr(batch, name), faults)


def _check_spread(terms: Mapping[str, Floats], faults: Faults) -> None:
    level = terms["service_level"]
    lacks_spread = np.isnan(terms.get("weekly_demand_std", np.nan))
    remedy = "it needs weekly_demand_std, the standard deviation of a week's demand. Enter that, or 0 for none"
    faults.flag(~np.isnan(level) & lacks_spread, fault_of("service_level", level, remedy))


def _checked_terms(numbers: Mapping[str, Floats], faults: Faults, apart: Mapping[Part, Faults]) -> dict[str, Floats]:
    """Where a part with faults of its own has one, all its inputs are left blank."""
    terms = {field.name: numbers[field.name] for field in NUMBER_TERMS if field.name in numbers}
    for name, values in terms.items():
        check_range(FIELDS[name], values, apart.get(FIELDS[name].part, faults), may_be_blank=True)
    if "salvage_value" in terms:
        _check_salvage(terms, apart.get(Part.DEFECT_COST, faults))
    if "service_level" in terms:
        _check_spread(terms, apart.get(Part.LEVELS, faults))
    for name, values in terms.items():
        if (own := apart.get(FIELDS[name].part)) and own.any():
            terms[name] = np.where(own.clear, values, np.nan)
    return terms


def checked_batch(
    numbers: Mapping[str, Floats],
    defects: Moments,
    freight: Freight | None,
    faults: Faults,
    apart: Mapping[Part, Faults] | None = None,
) -> Batch:
    """`numbers` has all the required inputs by name, and any optional ones, with NaN for a blank.

    `apart` takes the faults of some parts of the answer, which then cost no item its plan.
    """
    terms = _checked_terms(numbers, faults, apart or {})
    optional = {name: np.where(np.isnan(values), FIELDS[name].blank, values) for name, values in terms.items()}
    batch = Batch(
        **{field.name: numbers[field.name] for field in NUMBERS},
        defects=defects,
        mean_before_rework=defects.mean,
        optional=optional,
        freight=freight,
        blanks={name: np.isnan(values) for name, values in terms.items() if FIELDS[name].companion},
    )
    if "rework_share" in optional:
        scrapped = np.where(faults.clear, 1 - optional["rework_share"], 1)
        batch = replace(batch, defects=defects.times(scrapped))
    _check_numbers(batch, faults)
    _check_capacity(batch, faults)
    return batch

"""The inputs by which plans are run: service, lead times, stock, delivery days and trucks.

None of them is needed for a plan. So a fault in one costs its row only what rests on that input.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from deflot.cells.errors import ERROR_NUMBERS
from deflot.exceptions import InputError, RefusedError
from deflot.model.arrays import Floats, Mask, distinct
from deflot.model.codes import code_key
from deflot.model.faults import Faults, merged
from deflot.model.fields import ALL_LIMITS, NUMBER_TERMS, OF_A_ROUTE, Kind
from deflot.tables.demand import FEWEST_PERIODS, Sales, count_periods, spread_of
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.items.holding import read_unit_cost
from deflot.tables.notes import Source, assumed, doubt
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader, in_range
from deflot.tables.numbers.shares import read_shares
from deflot.tables.numbers.sources import Sources, conversion
from deflot.tables.vocabulary.inputs import COLUMNS, SIDE_INPUTS
from deflot.wording import counted

_SPREAD = "weekly_demand_std"
_OF_A_ROUTE = [field.name for field in OF_A_ROUTE]
_FOR_LEVELS = [f.name for f in (*NUMBER_TERMS, *ALL_LIMITS) if f.name in SIDE_INPUTS and f.name not in _OF_A_ROUTE]
_FOR_ORDERS = ("on_hand", "on_order")


class Running(NamedTuple):
    numbers: Mapping[str, Floats]  # Those that are given, with NaN for a blank or a fault.
    no_levels: Faults  # Why a row has no reorder point.
    wants_service: Mask  # It has a service level, readable or not.
    no_order: Faults
    no_calendar: Faults  # The faults in what a row says of its delivery days and truck.
    routes: list[str] | None  # None if no truck has a cost.
    suppliers: list[str]
    lines: list[str] | None
    price: Floats  # Of a unit, to the buyer; NaN if it is not known.
    remarks: Mapping[str, Mask]
    trail: Sources


def with_one_column_each(matched: MatchedTable) -> MatchedTable:
    """Where several tables have one of these inputs, the first is taken. So is the first of several names."""
    found = dict(matched.found)
    for name in SIDE_INPUTS & found.keys():
        columns = found[name]
        own = [column for column in columns if column.place == columns[0].place]
        found[name] = own[:1] if COLUMNS[name].kind is Kind.TEXT else own
        if len(own) < len(columns) and COLUMNS[name].kind is not Kind.TEXT:
            others = " and ".join(dict.fromkeys(column.place for column in columns if column not in own))
            matched = matched.noting(doubt(f"{name} was taken from {columns[0].place}, though {others} has it too."))
    return replace(matched, found=found)


def _from_column(reader: InputReader, name: str) -> Numbers:
    """A column that cannot be read as a whole is a fault of every row, unless the user named it."""
    try:
        is_share = COLUMNS[name].kind is Kind.SHARE
        return in_range(name, read_shares(reader, [name])[0] if is_share else reader.from_column(name))
    except RefusedError as error:
        if name in reader.matched.chosen:
            raise
        numbers = reader.nothing().noting(doubt(f"{name} is not used. {error}"))
        numbers.faults.flag(numbers.blank, lambda _: InputError(f"The column for {name} cannot be read.", name))
        return numbers._replace(blank=~numbers.blank)


def _names(reader: InputReader, name: str) -> tuple[list[str], Sources]:
    """An error cell, as from a lookup that failed, is no name."""
    texts, trail = reader.texts(name)
    if errors := sum(text in ERROR_NUMBERS for text in texts):
        trail += doubt(f"{name} is an error in {counted(errors, 'row')}, and was taken as blank.")
        texts = ["" if text in ERROR_NUMBERS else text for text in texts]
    if name in reader.settings.values:
        trail += reader.filling(name, np.array([not text for text in texts]))
        texts = [text or reader.settings.values[name] for text in texts]
    return texts, trail


def _spread(reader: InputReader, sales: Sales | None) -> tuple[Numbers, Mapping[str, Mask]]:
    """Its own column comes first, then the history, then --set."""
    own = _from_column(reader, _SPREAD)
    if not sales:
        return reader.filled(_SPREAD, own), {}
    span = sales.history.span
    if count_periods(span) < FEWEST_PERIODS:
        too_few = doubt(f"The history has {span}. Under eight weeks or months are too few for a spread of demand.")
        return reader.filled(_SPREAD, own.noting(too_few) if own.blank.any() else own), {}
    spread = spread_of(sales)
    lacking = (own.blank | ~own.faults.clear) & ~np.isnan(spread.weekly)
    if lacking.any():
        periods = counted(count_periods(span), "whole week" if span.grain == "day" else span.grain)
        how = "" if span.grain in ("day", "week") else ", scaled to a week by the root of the period"
        trail = conversion(_SPREAD, f"{_SPREAD} is the standard deviation of each item's {periods}{how}.")
        trail += Sources(sources=(Source(_SPREAD, f"{periods} of the history", "their spread"),))
        faults = Faults(reader.size)
        faults.adopt(own.faults, np.where(lacking, -1, np.arange(reader.size)))
        values = np.where(lacking, spread.weekly, own.values)
        own = Numbers(values, own.blank & ~lacking, own.percent, faults, own.trail + trail)
    return reader.filled(_SPREAD, own), spread.remarks


def _for_routes(reader: InputReader, names: list[str]) -> tuple[dict[str, Numbers], list[str]]:
    """One row may speak for its route, so --set fills only the routes of which none does. Also the routes' names."""
    keys, route = distinct(list(map(code_key, names)))
    is_named = np.array([bool(key) for key in keys])[route]

    def in_its_route(where: Mask) -> Mask:
        spoken_for: Mask = (np.bincount(route, where) > 0)[route]
        return np.asarray(where | (is_named & spoken_for))

    parts = {}
    for name in filter(reader.has, _OF_A_ROUTE):
        own = _from_column(reader, name)
        parts[name] = reader.filled(name, own._replace(blank=~in_its_route(~own.blank)))
    has_truck = ~parts["truck_cost"].blank if "truck_cost" in parts else np.zeros(reader.size, bool)
    return parts, [name if keep else "" for name, keep in zip(names, has_truck.tolist(), strict=True)]


def _price(reader: InputReader) -> tuple[Floats, Sources]:
    for name in filter(reader.has, ("buyer_unit_cost", "unit_cost", "vendor_unit_cost")):
        try:
            cost = in_range(name, read_unit_cost(reader, name))
        except RefusedError:
            continue
        return np.where(cost.faults.clear, cost.values, np.nan), cost.trail
    return reader.nothing().values, Sources()


def _about_lead_times(parts: Mapping[str, Numbers]) -> Sources:
    trail = Sources()
    lead = parts.get("lead_days")
    if "service_level" not in parts and "on_hand" in parts and (not lead or lead.blank.any()):
        trail += doubt("Where no lead time is given, orders are taken to arrive on the day. Give lead_days.")
    if "service_level" not in parts and parts.keys() & {"lead_days", "on_hand"}:
        trail += assumed("No service level is given, so the reorder points hold no safety stock.")
    return trail


def read_running(reader: InputReader, sales: Sales | None) -> Running:
    size = reader.size
    trail = Sources()
    texts = {}
    has_trucks = reader.has("truck_cost")
    for name in ("supplier", "route", "line"):
        if reader.has(name):
            texts[name], own = _names(reader, name)
            trail += own
    blanks = [""] * size

    names = [name for name in (*_FOR_LEVELS, *_FOR_ORDERS, "today_reorder_point") if name != _SPREAD]
    parts = {name: reader.filled(name, _from_column(reader, name)) for name in names if reader.has(name)}
    remarks: Mapping[str, Mask] = {}
    if reader.has("service_level") or reader.has(_SPREAD):
        parts[_SPREAD], remarks = _spread(reader, sales)
    routes = None
    if any(map(reader.has, _OF_A_ROUTE)):
        route_names = texts.get("route") or texts.get("supplier", blanks)
        of_routes, routes = _for_routes(reader, route_names if has_trucks else blanks)
        parts |= of_routes
    price = reader.nothing().values
    if "on_hand" in parts:
        price, price_trail = _price(reader)
        trail += price_trail

    def faults_of(names: list[str] | tuple[str, ...]) -> Faults:
        return merged(size, *(parts[name].faults for name in names if name in parts))

    needed = [name for name in _FOR_LEVELS if name != "unit_load" and (name != _SPREAD or "service_level" in parts)]
    no_levels = faults_of(needed)
    numbers = {name: np.where(part.faults.clear, part.values, np.nan) for name, part in parts.items()}
    return Running(
        numbers=numbers,
        no_levels=no_levels,
        wants_service=~parts["service_level"].blank if "service_level" in parts else np.zeros(size, bool),
        no_order=faults_of(_FOR_ORDERS),
        no_calendar=faults_of([*_OF_A_ROUTE, "unit_load"] if has_trucks else ["step_days"]),
        routes=routes if has_trucks else None,
        suppliers=texts.get("supplier") or texts.get("route", blanks),
        lines=texts.get("line"),
        price=price,
        remarks=remarks,
        trail=sum((part.trail for part in parts.values()), trail) + _about_lead_times(parts),
    )

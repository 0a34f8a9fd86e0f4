"""The inputs by which plans are run: service, lead times, stock, delivery days and trucks.

None of them is needed for a plan. So a fault in one costs its row only what rests on that input.
"""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from deflot.cells.errors import ERROR_NUMBERS
from deflot.exceptions import InputError, RefusedError
from deflot.model.arrays import Floats, Mask, distinct
from deflot.model.codes import code_key
from deflot.model.faults import Faults, merged
from deflot.model.fields import ALL_LIMITS, NUMBER_TERMS, OF_A_ROUTE
from deflot.tables.items.holding import read_unit_cost
from deflot.tables.items.rhythm import Rhythm, read_rhythm
from deflot.tables.notes import Notes, ask, assumed, doubt
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader, in_range
from deflot.tables.numbers.shares import own_numbers
from deflot.tables.numbers.sources import Sources
from deflot.tables.queries import NO, YES, Change, Moves
from deflot.tables.roles.open_orders import OrderLines
from deflot.tables.roles.reading import Tables
from deflot.tables.roles.suppliers import Suppliers
from deflot.tables.roles.supply import Supply
from deflot.tables.vocabulary.inputs import SIDE_INPUTS
from deflot.tables.vocabulary.meanings import tells_measures
from deflot.wording import counted

_SPREAD = "weekly_demand_std"
_OF_A_ROUTE = [field.name for field in OF_A_ROUTE]
_FOR_LEVELS = [f.name for f in (*NUMBER_TERMS, *ALL_LIMITS) if f.name in SIDE_INPUTS and f.name not in _OF_A_ROUTE]
FOR_THE_ERP = ("erp_unit", "erp_location", "record_id")
_OF_ODOO = {"buy", "manufacture", "dropship", "replenish on order (mto)"}  # Its routes are no trucks'.


class Running(NamedTuple):
    numbers: Mapping[str, Floats]  # Those that are given, with NaN for a blank or a fault.
    no_levels: Faults  # Why a row has no reorder point.
    wants_service: Mask  # It has a service level, readable or not.
    has_own_spread: Mask  # Otherwise its sales give it, or --set.
    no_order: Faults
    no_calendar: Faults  # The faults in what a row says of its delivery days and truck.
    routes: list[str] | None  # None if no truck has a cost.
    suppliers: list[str]
    lines: list[str] | None
    open_orders: OrderLines | None
    for_the_erp: Mapping[str, list[str]]
    rhythm: Rhythm
    no_vendor_stock: Faults
    held: Faults  # Why a row is not to be ordered.
    price: Floats  # Of a unit, to the buyer; NaN if it is not known.
    trail: Sources


def _from_column(reader: InputReader, name: str) -> Numbers:
    """A column that cannot be read as a whole is a fault of every row, unless the user named it."""
    try:
        numbers = own_numbers(reader, name)
        return in_range(name, numbers.or_else(reader.supplied[name]) if name in reader.supplied else numbers)
    except RefusedError as error:
        if name in reader.matched.chosen:
            raise
        numbers = reader.nothing().noting(doubt(f"{name} is not used. {error}"))
        numbers.faults.flag(numbers.blank, lambda _: InputError(f"The column for {name} cannot be read.", name))
        return numbers._replace(blank=~numbers.blank)


def _names(reader: InputReader, name: str, suppliers: Suppliers | None) -> tuple[list[str], Sources]:
    """An error cell, as from a lookup that failed, is no name."""
    texts, trail = reader.texts(name)
    if errors := sum(text in ERROR_NUMBERS for text in texts):
        trail += doubt(f"{name} is an error in {counted(errors, 'row')}, and was taken as blank.")
        texts = ["" if text in ERROR_NUMBERS else text for text in texts]
    if suppliers and name in suppliers.inputs:
        texts = [own or theirs for own, theirs in zip(texts, suppliers.texts(name), strict=True)]
    if name in reader.settings.values:
        trail += reader.filling(name, np.array([not text for text in texts]))
        texts = [text or reader.settings.values[name] for text in texts]
    return texts, trail


def _by_supplier(reader: InputReader, routes: list[str], suppliers: list[str]) -> tuple[list[str], Notes]:
    """A route that spans suppliers may be no truck's."""
    pairs = {
        (code_key(route), code_key(supplier))
        for route, supplier in zip(routes, suppliers, strict=True)
        if route and supplier
    }
    spanning = sorted(route for route, count in Counter(route for route, _ in pairs).items() if count > 1)
    keys = np.array(list(map(code_key, routes)), dtype=object)
    names = list(routes)
    choices = []
    for key in spanning:
        rows = np.flatnonzero(keys == key).tolist()
        choice = reader.settings.answers.choose(
            f"Items: one truck for {key}", (YES, NO), NO if key in _OF_ODOO else YES, routes[rows[0]]
        )
        choices.append(choice.changing(Change(Moves.ANYTHING, keys == key)))
        for row in rows if choice.taken == NO else ():
            names[row] = suppliers[row]
    return names, ask("These routes have several suppliers. Do those share a truck?", *choices)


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
        parts[name] = reader.set_filled(name, own._replace(blank=~in_its_route(~own.blank)))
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


def _supply(reader: InputReader, supply: Supply) -> tuple[dict[str, Numbers], OrderLines | None]:
    """With the values from --set."""
    parts = {}
    if supply.on_hand or reader.has("on_hand"):
        parts["on_hand"] = reader.set_filled("on_hand", supply.on_hand or reader.nothing())
        parts["allocated"] = reader.set_filled(
            "allocated", reader.nothing()._replace(values=supply.allocated, blank=supply.allocated == 0)
        )
    if supply.lines is None and reader.has("on_order"):
        parts["on_order"] = reader.set_filled("on_order", reader.nothing())
        return parts, OrderLines.undated(parts["on_order"].values)
    return parts, supply.lines


def _for_the_erp(reader: InputReader, texts: Mapping[str, list[str]]) -> dict[str, list[str]]:
    """A column of units comes before erp_unit, and an ID beside the item's code is its record's."""
    matched = reader.matched
    found = {name: texts[name] for name in FOR_THE_ERP if name in texts}
    for column in [each for each in matched.spare if tells_measures(each.header)][:1]:
        others = found.get("erp_unit") or [""] * reader.size
        found["erp_unit"] = [own or other for own, other in zip(reader.table.texts(column), others, strict=True)]
    for column in (*matched.candidates(["item"]), *matched.spare):
        if column.header.words == ("id",) and column not in matched.columns_of("item"):
            found.setdefault("record_id", reader.table.texts(column))
    return found


def read_running(reader: InputReader, tables: Tables) -> Running:
    size = reader.size
    trail = tables.supply.trail
    texts = {}
    for name in filter(reader.has, ("supplier", "route", "line", *FOR_THE_ERP)):
        texts[name], own = _names(reader, name, tables.suppliers)
        trail += own
    blanks = [""] * size

    names = [name for name in (*_FOR_LEVELS, "today_reorder_point", "vendor_stock") if reader.has(name)]
    if reader.has("service_level") and _SPREAD not in names:
        names.append(_SPREAD)
    own_parts = {name: _from_column(reader, name) for name in names}
    parts = {name: reader.set_filled(name, part) for name, part in own_parts.items()}
    stock, open_orders = _supply(reader, tables.supply)
    parts |= stock

    routes = None
    has_trucks = reader.has("truck_cost")
    if any(map(reader.has, _OF_A_ROUTE)):
        route_names = texts.get("route") or texts.get("supplier", blanks)
        if has_trucks and texts.keys() >= {"route", "supplier"}:
            route_names, notes = _by_supplier(reader, route_names, texts["supplier"])
            trail += notes
        of_routes, routes = _for_routes(reader, route_names if has_trucks else blanks)
        parts |= of_routes
    groups = [
        route or supplier for route, supplier in zip(routes or blanks, texts.get("supplier", blanks), strict=True)
    ]
    rhythm = read_rhythm(reader, tables.suppliers, groups, _from_column(reader, "fixed_truck_days"))
    if (is_fixed := ~np.isnan(rhythm.fixed_days)).any() or rhythm.no_calendar.any():
        steps = parts.get("step_days", reader.nothing())
        parts["step_days"] = steps._replace(values=np.where(is_fixed, rhythm.fixed_days, steps.values))
    price = reader.nothing().values
    if "on_hand" in parts:
        price, price_trail = _price(reader)
        trail += price_trail

    def faults_of(names: list[str]) -> Faults:
        return merged(size, *(parts[name].faults for name in names if name in parts))

    def is_filled(numbers: Numbers | None) -> Mask:
        return ~numbers.blank if numbers else np.zeros(size, bool)

    needed = [name for name in _FOR_LEVELS if name != "unit_load" and (name != _SPREAD or "service_level" in parts)]
    return Running(
        numbers={name: np.where(part.faults.clear, part.values, np.nan) for name, part in parts.items()},
        no_levels=faults_of(needed),
        wants_service=is_filled(parts.get("service_level")),
        has_own_spread=is_filled(own_parts.get(_SPREAD)),
        no_order=merged(size, tables.supply.faults, rhythm.no_order),
        no_calendar=merged(
            size, rhythm.no_calendar, faults_of([*_OF_A_ROUTE, "unit_load"] if has_trucks else ["step_days"])
        ),
        routes=routes if has_trucks else None,
        suppliers=texts.get("supplier") or texts.get("route", blanks),
        lines=texts.get("line"),
        open_orders=open_orders,
        for_the_erp=_for_the_erp(reader, texts),
        rhythm=rhythm,
        no_vendor_stock=faults_of(["vendor_stock"]),
        held=tables.held,
        price=price,
        trail=sum((part.trail for part in parts.values()), trail + rhythm.trail) + _about_lead_times(parts),
    )

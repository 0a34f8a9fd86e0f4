"""The table of inputs. The functions, the Python classes, `solve`, the templates and the docs all derive from it."""

import math
import re
from enum import Enum, auto
from typing import NamedTuple

MAX_COUNT = 1_000_000
DAYS_A_YEAR = 365
# Within these, no product in the model can overflow or underflow.
SMALLEST = 1e-30
LARGEST = 1e30


class Kind(Enum):
    """The kind of quantity, which says how a column of it is read and shown."""

    NUMBER = auto()
    COUNT = auto()
    MONEY = auto()
    SHARE = auto()
    UNITS = auto()
    SPREAD = auto()  # A week's standard deviation, in units. It scales with the root of the period.
    DAYS = auto()
    TEXT = auto()


class Role(Enum):
    """Where an input is given."""

    REQUIRED = auto()  # An argument of the functions and of `Item`.
    OPTIONAL = auto()  # In term_names, and a keyword of `Item`.
    LIMIT = auto()  # An argument of the functions and of `Limits`.
    NAMED_LIMIT = auto()  # In term_names, and an argument of `Limits`.
    LOAD = auto()  # A keyword of `Item` that only a route uses.
    ROUTE = auto()  # It belongs to a route.
    DECISION = auto()  # It states a plan that is to be costed.
    RAMP = auto()  # The same, for unequal shipments.


class Part(Enum):
    """A part of the answer. A fault in an input blanks the part that rests on it, and no other."""

    PLAN = auto()  # All the others rest on it.
    CALENDAR = auto()  # The plan of an item that has delivery days or a truck.
    DEFECT_COST = auto()
    LEVELS = auto()  # Also the plan, where delivery days are chosen with the safety stock in view.
    ORDERS = auto()
    REMARKS = auto()  # What is only shown beside the plans.


class Edge(NamedTuple):
    """An end of an input's usual range: plus + times·(the input `of`)^power. Past it, a value is more often a slip.

    It holds only where both inputs are above 0, unless `plus` gives it a meaning of its own.
    """

    side: str  # "high" or "low"
    hint: str
    plus: float = 0
    times: float = 0
    of: str = ""
    power: float = 1


class Companion(NamedTuple):
    """An input whose blank counts as 0, which is seldom meant once some others are above 0."""

    others: tuple[str, ...]
    effect: str


class Range(NamedTuple):
    """The values that an input may have, ends included."""

    words: str
    lowest: float
    highest: float = math.inf
    is_whole: bool = False
    example: str = ""


ZERO_OR_MORE = Range("0 or more", 0)
ABOVE_ZERO = Range("above 0", math.ulp(0))
ANY_NUMBER = Range("a number", -math.inf)
A_SHARE = Range("from 0 to 1", 0, 1, example=", such as 70% or 0.7")
A_COUNT = Range(f"a whole number from 1 to {MAX_COUNT:,}", 1, MAX_COUNT, is_whole=True)
A_SERVICE_LEVEL = Range("from 50% to 99.99%", 0.5, 0.9999 + 1e-15, example=", such as 95% or 0.95")
DAYS_IN_A_YEAR = Range(f"a whole number from 1 to {DAYS_A_YEAR}", 1, DAYS_A_YEAR, True, ", such as 7 for weekly")


class Headers(NamedTuple):
    """The headers by which `solve` knows an input's column, besides its name."""

    phrases: str = ""  # Between commas. Word order does not matter.
    optional: str = ""  # Words that may stand beside a phrase.
    per: str = ""  # Words that may follow "per".
    loose: str = ""  # Phrases that often mean something else.
    ordered: bool = False  # Only a phrase as it is written will do.


class Field(NamedTuple):
    """One input."""

    name: str
    label: str = ""
    unit: str = ""
    help: str = ""
    kind: Kind = Kind.NUMBER
    role: Role = Role.OPTIONAL
    allowed: Range = ZERO_OR_MORE
    blank: float = 0  # What an optional input is when it is left out.
    yearly: bool = False  # It is a rate by time, and the model takes a year's.
    symbol: str = ""
    headers: Headers = Headers()
    part: Part = Part.PLAN  # What rests on it.
    usual: tuple[Edge, ...] = ()
    companion: Companion | None = None
    in_words: str = ""  # What a value means, for a slip that no range can tell.


RUN_WORDS = "run batch lot cycle setup production order"
STOCK_WORDS = "cost unit stock inventory"
_SIZE_WORDS = "size qty unit"
_SPREADS = "spread, std, std dev, stdev, stddev, sd, standard deviation, sigma"
_WEEKS_A_YEAR = 52
_AN_AMOUNT = "give an amount, not a percentage"
_USUAL_HOLDING = (
    Edge("low", _AN_AMOUNT, times=0.01, of="unit_cost"),
    Edge("high", _AN_AMOUNT, times=5, of="unit_cost"),
)
# From a tenth of what pure chance gives, to ten times a week's mean. Slow movers may be lumpier still.
_USUAL_SPREAD = (
    Edge("low", "give units, not a percentage", times=round(0.1 / _WEEKS_A_YEAR**0.5, 4), of="demand", power=0.5),
    Edge("high", "give a week's standard deviation, not the variance", 100, round(10 / _WEEKS_A_YEAR, 2), "demand"),
)

# fmt: off
_TABLE = (
    Field(
        "demand", "Demand", "units a year", "Good units that the buyer uses",
        Kind.UNITS, Role.REQUIRED, ABOVE_ZERO, yearly=True, symbol="D", in_words="The buyer uses {} units a year",
        headers=Headers(
            "demand, demand forecast, forecast, usage, consumption, sales volume, sold, requirement, sales qty, "
            "unit sales, order demand",
            "unit qty total rate buyer",
            loose="volume",
        ),
    ),
    Field(
        "production_rate", "Production rate", "units a year",
        "Output if the line never stopped, defective units included",
        Kind.UNITS, Role.REQUIRED, ABOVE_ZERO, yearly=True, symbol="P", in_words="The line could make {} units a year",
        headers=Headers("production rate, production capacity, capacity, output rate, throughput", "unit vendor line"),
    ),
    Field(
        "setup_cost", "Setup cost", "per production run", "The vendor's cost of starting a run",
        Kind.MONEY, Role.REQUIRED, symbol="S_V", in_words="Each run costs the vendor {} to start",
        headers=Headers("setup cost", "vendor production run fixed", RUN_WORDS),
    ),
    Field(
        "order_cost", "Order cost", "per order", "The buyer's cost of placing an order",
        Kind.MONEY, Role.REQUIRED, symbol="S_B", in_words="Each order costs the buyer {} to place",
        headers=Headers("order cost", "buyer purchase fixed", "order"),
    ),
    Field(
        "shipment_cost", "Shipment cost", "per shipment", "The buyer's cost of one delivery",
        Kind.MONEY, Role.REQUIRED, symbol="g", in_words="Each delivery costs {}, whatever its size",
        headers=Headers("shipment cost, freight, freight cost", "buyer fixed", "shipment trip"),
    ),
    Field(
        "disposal_cost", "Disposal cost", "per disposal", "The vendor's cost of one scrap removal",
        Kind.MONEY, Role.REQUIRED, symbol="u", in_words="Each removal of scrap costs {}, whatever its size",
        headers=Headers("disposal cost", "vendor scrap fixed", "disposal trip pickup"),
    ),
    Field(
        "vendor_holding", "Vendor holding", "per unit a year", "The vendor's cost of keeping stock",
        Kind.MONEY, Role.REQUIRED, ABOVE_ZERO, yearly=True, symbol="h_V", usual=_USUAL_HOLDING,
        in_words="Keeping one unit for a whole year costs the vendor {}",
        headers=Headers("vendor holding", STOCK_WORDS, "unit item"),
    ),
    Field(
        "buyer_holding", "Buyer holding", "per unit a year", "The buyer's cost of keeping stock",
        Kind.MONEY, Role.REQUIRED, ABOVE_ZERO, yearly=True, symbol="h_B", usual=_USUAL_HOLDING,
        in_words="Keeping one unit for a whole year costs the buyer {}",
        headers=Headers("buyer holding", STOCK_WORDS, "unit item"),
    ),
    Field(
        "defects", "Defects", "share of a run",
        "A defect rate such as 2%, or text such as uniform(0; 4%), triangular(0; 1%; 5%) or beta(2; 38). "
        "0 means no defects",
        Kind.SHARE, Role.REQUIRED, symbol="β",
        headers=Headers("defect, defect distribution, scrap rate", "rate lot", RUN_WORDS),
    ),
    Field(
        "min_shipment", "Minimum shipment", "units", "The smallest shipment allowed",
        Kind.UNITS, Role.LIMIT,
        headers=Headers("min shipment", _SIZE_WORDS),
    ),
    Field(
        "max_shipment", "Maximum shipment", "units", "The largest shipment allowed",
        Kind.UNITS, Role.LIMIT,
        headers=Headers("max shipment", _SIZE_WORDS),
    ),
    Field(
        "pack_size", "Pack size", "units", "Shipments must be a whole number of packs",
        Kind.UNITS, Role.LIMIT,
        headers=Headers(
            "pack, case pack, case size, case qty, shipment multiple", _SIZE_WORDS,
            loose="order multiple, rounding value",
        ),
    ),
    Field(
        "unit_cost", "Unit cost", "per unit", "The vendor's cost of making and inspecting a unit",
        Kind.MONEY, part=Part.DEFECT_COST, in_words="Each unit costs {} to make",
        headers=Headers("unit cost, item cost, standard cost, unit value", "standard", "unit"),
    ),
    Field(
        "salvage_value", "Salvage value", "per unit",
        "Received for a scrapped unit, at most the unit cost. Negative for a fee",
        Kind.MONEY, allowed=ANY_NUMBER, part=Part.DEFECT_COST, in_words="Each scrapped unit brings in {}",
        headers=Headers("salvage", "value unit price", "unit", loose="scrap value"),
    ),
    Field(
        "rework_share", "Rework share", "share of defects", "The defective units that are reworked",
        Kind.SHARE, allowed=A_SHARE, symbol="θ",
        headers=Headers("rework rate", ordered=True),
    ),
    Field(
        "rework_cost", "Rework cost", "per unit reworked", "The cost of reworking a defective unit",
        Kind.MONEY, part=Part.DEFECT_COST, in_words="Each unit that is reworked costs {}",
        companion=Companion(("rework_share", "unit_cost"), "rework is taken to be free"),
        headers=Headers("rework cost", "unit", "unit"),
    ),
    Field(
        "screening_rate", "Screening rate", "units a year", "Units inspected, if slower than production",
        Kind.UNITS, allowed=ABOVE_ZERO, blank=math.inf, yearly=True,
        headers=Headers("screening rate, screening capacity, inspection capacity", "unit"),
    ),
    Field(
        "freight_rates", "Freight rates", "per unit", "One rate, or rates by shipment size such as 0: 2; 130: 1.5",
        Kind.MONEY,
        headers=Headers("freight breaks, freight tiers", ordered=True),
    ),
    Field(
        "service_level", "Service level", "chance", "The chance of not running out before a delivery",
        Kind.SHARE, allowed=A_SERVICE_LEVEL, blank=math.nan, part=Part.LEVELS,
        headers=Headers("service level", "target cycle rate"),
    ),
    Field(
        "weekly_demand_std", "Weekly demand spread", "units", "The standard deviation of a week's demand",
        Kind.SPREAD, blank=math.nan, part=Part.LEVELS, usual=_USUAL_SPREAD,
        in_words="A week's demand strays from its mean by about {} units",
        headers=Headers(f"demand {_SPREADS.replace(', ', ', demand ')}", "unit"),
    ),
    Field(
        "lead_days", "Lead time", "days", "From placing an order to having it in stock",
        Kind.DAYS, part=Part.LEVELS, in_words="An order takes {} days to arrive",
        usual=(Edge("high", "give a number of days, not a date", 3 * DAYS_A_YEAR),),
        companion=Companion(("service_level",), "orders are taken to arrive on the day"),
        headers=Headers(
            "lead time, planned shipment time, plifz", "vendor effective purchase shipment replenishment total calendar"
        ),
    ),
    Field(
        "lead_days_std", "Lead time spread", "days", "The standard deviation of the lead time",
        Kind.DAYS, part=Part.LEVELS, in_words="An order comes about {} days early or late",
        usual=(Edge("high", "give its standard deviation, in days", 5, 1.5, "lead_days"),),
        headers=Headers(f"lead time {_SPREADS.replace(', ', ', lead time ')}", "vendor"),
    ),
    Field(
        "min_order", "Minimum order", "units", "The fewest good units a run",
        Kind.UNITS, Role.NAMED_LIMIT,
        headers=Headers("min order, moq", _SIZE_WORDS, loose="min lot, min batch"),
    ),
    Field(
        "max_order", "Maximum order", "units", "The most good units a run",
        Kind.UNITS, Role.NAMED_LIMIT,
        headers=Headers("max order", _SIZE_WORDS, loose="max lot, max batch"),
    ),
    Field(
        "step_days", "Delivery step", "days", "Deliveries come a whole multiple of this many days apart: 7 for weekly",
        Kind.DAYS, Role.NAMED_LIMIT, DAYS_IN_A_YEAR, part=Part.CALENDAR,
        headers=Headers("shipment step", ordered=True),
    ),
    Field(
        "route", "Route", "a name", "Items with the same route share a truck. A blank is an item on its own",
        Kind.TEXT, Role.ROUTE, part=Part.CALENDAR,
        headers=Headers("route", "name code id number shipment"),
    ),
    Field(
        "truck_cost", "Truck cost", "per trip", "What a trip of the route's truck costs. One row may give it for all",
        Kind.MONEY, Role.ROUTE, part=Part.CALENDAR,
        headers=Headers("truck cost", per="trip"),
    ),
    Field(
        "truck_capacity", "Truck capacity", "load", "What the route's truck holds, in units or as unit_load counts",
        Kind.NUMBER, Role.ROUTE, ABOVE_ZERO, blank=math.inf, part=Part.CALENDAR,
        headers=Headers("truck capacity", "unit pallets kg"),
    ),
    Field(
        "unit_load", "Unit load", "load per unit", "What a unit takes of the truck: pallets or kilograms. Blank is 1",
        Kind.NUMBER, Role.LOAD, ABOVE_ZERO, blank=1, part=Part.CALENDAR,
        headers=Headers("unit load", per="unit"),
    ),
    Field(
        "shipment_size", "Shipment size", "units", "Good units in each shipment",
        Kind.UNITS, Role.DECISION, ABOVE_ZERO, symbol="Q",
    ),
    Field(
        "shipments", "Shipments", "per production run", "Shipments from one run",
        Kind.COUNT, Role.DECISION, A_COUNT, symbol="n",
    ),
    Field(
        "disposals", "Disposals", "per production run", "Scrap removals in one run",
        Kind.COUNT, Role.DECISION, A_COUNT, symbol="m",
    ),
    Field(
        "first_shipment", "First shipment", "units", "The first of shipments that grow to shipment_size",
        Kind.UNITS, Role.RAMP, ABOVE_ZERO, symbol="q₁",
    ),
)
# fmt: on
FIELDS = {field.name: field for field in _TABLE}


def with_role(*roles: Role) -> tuple[Field, ...]:
    return tuple(field for field in _TABLE if field.role in roles)


def named(names: str) -> tuple[Field, ...]:
    """The inputs whose names stand between spaces."""
    return tuple(FIELDS[name] for name in names.split())


# These two take text forms, and so have readers of their own.
DEFECTS = FIELDS["defects"]
FREIGHT = FIELDS["freight_rates"]

ITEM = with_role(Role.REQUIRED)
NUMBERS = tuple(field for field in ITEM if field is not DEFECTS)
ITEM_TERMS = with_role(Role.OPTIONAL, Role.LOAD)
NUMBER_TERMS = tuple(field for field in ITEM_TERMS if field is not FREIGHT)
LIMITS = with_role(Role.LIMIT)
ALL_LIMITS = with_role(Role.LIMIT, Role.NAMED_LIMIT)
DECISIONS = with_role(Role.DECISION)
# A route's rows must agree on these.
OF_A_ROUTE = named("truck_cost step_days truck_capacity")
# What term_names takes: to choose a plan, to plan a route, and to cost a given plan.
TERMS = with_role(Role.OPTIONAL, Role.NAMED_LIMIT)
ROUTE_TERMS = (*TERMS, FIELDS["truck_capacity"], *with_role(Role.LOAD))
GIVEN_TERMS = (*TERMS, *with_role(Role.RAMP), FIELDS["pack_size"])

# What the forecast and the vendor's runs take besides.
SALES = Field("history", allowed=ANY_NUMBER)
DAYS_AHEAD = Field("days", allowed=Range("from 0 to 3,650", 0, 10 * DAYS_A_YEAR))
QUANTITIES = Field("quantities")
VENDOR_STOCK = Field(
    "vendor_stock",
    "Vendor stock",
    "units",
    "The good units that the vendor has, which serve the first deliveries",
    Kind.UNITS,
    part=Part.ORDERS,
    headers=Headers("vendor stock, vendor inventory, vendor on hand", "qty unit"),
)
UNHONOURED_BY_RUNS = ("min_shipment", "max_shipment", "pack_size", "step_days", "freight_rates")
RUN_TERMS = (*(field for field in TERMS if field.name not in UNHONOURED_BY_RUNS), VENDOR_STOCK)


def plain_name(text: str) -> str:
    """Fold case, spaces and hyphens, so that "Total cost" is total_cost."""
    return re.sub(r"[\s_-]+", "_", text.strip().lower())

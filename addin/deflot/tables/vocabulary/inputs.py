"""The columns that `deflot solve` knows, and the headers by which it knows them."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from deflot.model.fields import (
    ANY_NUMBER,
    DAYS_IN_A_YEAR,
    DECISIONS,
    FIELDS,
    RUN_WORDS,
    STOCK_WORDS,
    VENDOR_STOCK,
    Field,
    Headers,
    Kind,
    Part,
    Role,
    with_role,
)
from deflot.tables.vocabulary.roles import Role as TableRole
from deflot.tables.vocabulary.words import Header, doubt_about_unit, read_header, without_month


class Recognised(NamedTuple):
    name: str
    how: str


LOOSE = "a loose synonym"
_DEFECT = "rate lot"
# From the likeliest to be a code to the least.
ITEM_LABELS = (
    "sku, sku code, sku id, sku number, item code, item id, item number, part number, part code, part id, "
    "product code, product id, product number, material number, material code, article number, stock code, "
    "matnr, variant sku, lineitem sku",
    "item, product, part, material, article, code, finished product",
    "id, number",
    "item name, product name, part name, name, description, item description, material description, "
    "product description",
)


def _by_name(*fields: Field) -> dict[str, Field]:
    return {field.name: field for field in fields}


def _known(
    name: str, kind: Kind, headers: Headers, help: str = "", yearly: bool = False, part: Part = Part.PLAN
) -> Field:
    """An input that only a table has: it leads to one of the model's, or says what a row is."""
    return Field(name, help=help, kind=kind, yearly=yearly, headers=headers, part=part)


def _todays(field: Field, headers: Headers) -> Field:
    return field._replace(name=f"today_{field.name}", symbol="", headers=headers)


_TODAY_HEADERS = (
    Headers("today shipment size, today shipment qty, today q", "unit"),
    Headers("today shipments, today n", "number", RUN_WORDS),
    Headers("today disposals, today m", "number", RUN_WORDS),
)
_OF_COST = "A share of unit_cost a year, in place of that side's holding cost"
_DATES = "date, posting date, invoice date, order date, sales date, transaction date, shipment date"
ITEM_COLUMNS = _by_name(
    _known("item", Kind.TEXT, Headers(", ".join(ITEM_LABELS)), "The item's code"),
    *(field for field in FIELDS.values() if field not in with_role(Role.DECISION, Role.RAMP)),
    _known(
        "capacity_multiple",
        Kind.NUMBER,
        Headers("capacity multiple"),
        "Production rate over demand, in place of production_rate",
    ),
    _known("vendor_holding_rate", Kind.SHARE, Headers("vendor holding rate", STOCK_WORDS), _OF_COST, yearly=True),
    _known("buyer_holding_rate", Kind.SHARE, Headers("buyer holding rate", STOCK_WORDS), _OF_COST, yearly=True),
    _known(
        "holding_rate",
        Kind.SHARE,
        Headers("holding rate", STOCK_WORDS),
        "A share of unit_cost a year, in place of the two holding costs",
        yearly=True,
    ),
    _known("vendor_unit_cost", Kind.MONEY, Headers("vendor unit cost, unit production cost", per="unit")),
    _known(
        "buyer_unit_cost",
        Kind.MONEY,
        Headers("buyer unit cost, purchase price, unit purchase price, unit purchase cost", per="unit"),
    ),
    _known("price_unit", Kind.NUMBER, Headers("price unit, pricing unit, price qty, price per", ordered=True)),
    _known("yield", Kind.SHARE, Headers("yield, fpy", "rate first pass process production")),
    _known("defect_low", Kind.SHARE, Headers("defect min, scrap min", _DEFECT, RUN_WORDS)),
    _known("defect_mode", Kind.SHARE, Headers("defect mode, scrap mode", f"{_DEFECT} most", RUN_WORDS)),
    _known("defect_high", Kind.SHARE, Headers("defect max, scrap max", _DEFECT, RUN_WORDS)),
    _known("defect_kind", Kind.TEXT, Headers("defect kind")),
    *(_known(f"defect_{place}", Kind.NUMBER, Headers(f"defect {place}")) for place in (1, 2, 3)),
    *map(_todays, DECISIONS, _TODAY_HEADERS),
    _known(
        "supplier",
        Kind.TEXT,
        Headers("vendor", "name code id number preferred primary main default"),
        part=Part.REMARKS,
    ),
    _known(
        "on_hand",
        Kind.UNITS,
        Headers(
            "on hand, stock, inventory, soh",
            "stock inventory qty unit today end ending closing variant total now level",
        ),
        "The units in stock, for the order list",
        part=Part.ORDERS,
    )._replace(allowed=ANY_NUMBER),
    _known(
        "on_order",
        Kind.UNITS,
        Headers("on order, open order, open qty, transit, outstanding qty", "qty unit order purch purchase total"),
        "The units that are ordered, and not yet in stock",
        part=Part.ORDERS,
    ),
    _known("line", Kind.TEXT, Headers("line, work center, work centre", "production name code"), part=Part.REMARKS),
    _known(
        "today_reorder_point",
        Kind.UNITS,
        Headers("reorder point, reorder level, re order point, re order level, rop, minbe", "today unit qty"),
        part=Part.REMARKS,
    ),
    _known("order_day", Kind.DAYS, Headers(), "Any date on which the supplier's truck is ordered", part=Part.ORDERS),
    _known(
        "fixed_truck_days",
        Kind.DAYS,
        Headers(),
        "The days between a supplier's trucks, if they are set",
        part=Part.CALENDAR,
    )._replace(allowed=DAYS_IN_A_YEAR),
    _known("shelf_days", Kind.DAYS, Headers("shelf life", "total"), "No run or order lasts longer than this"),
    VENDOR_STOCK,
    _known(
        "record_id",
        Kind.TEXT,
        Headers("record id, external id, order point id"),
        "The id of the item's levels in your ERP",
        part=Part.REMARKS,
    ),
    _known(
        "erp_unit",
        Kind.TEXT,
        Headers(),
        "The unit's name in your ERP, where Items has no column for it",
        part=Part.REMARKS,
    ),
    _known(
        "erp_location", Kind.TEXT, Headers(), "The location in your ERP to which the levels belong", part=Part.REMARKS
    ),
    _known("currency", Kind.TEXT, Headers("currency, currency code")),
    _known(
        "period",
        Kind.TEXT,
        Headers(_DATES, "calendar fiscal start ending"),
        "For demand by period: the month, week or date of each row",
    ),
)
LOT_COLUMNS = _by_name(
    ITEM_COLUMNS["item"]._replace(name="lot_item", help="The item's code in the lot log"),
    _known(
        "inspected",
        Kind.COUNT,
        Headers(
            "inspected, checked, tested, sample, sampled, sample size",
            "unit qty number total part parts",
            loose="produced, lot size, batch size, lot qty",
        ),
    ),
    _known(
        "defective", Kind.COUNT, Headers("defect, scrap, failed, bad", "unit qty number count total found part parts")
    ),
    _known("lot", Kind.TEXT, Headers("lot, batch", "id number code")),
    _known("defect_type", Kind.TEXT, Headers("defect type")),
    _known("lot_rate", Kind.SHARE, Headers("defect rate, scrap rate", "lot")),
)
_OF_STOCK = "qty unit stock inventory total today not editable"


def _of_a_role(name: str, kind: Kind, phrases: str, optional: str, help: str = "") -> Field:
    return _known(name, kind, Headers(phrases, optional), help, part=Part.ORDERS)._replace(allowed=ANY_NUMBER)


# These mean what they do only in a table of that role.
STOCK_COLUMNS = _by_name(
    _of_a_role("on_hand", Kind.UNITS, "on hand, today qty, physical, balance, closing, unrestricted, labst", _OF_STOCK),
    _of_a_role(
        "allocated",
        Kind.UNITS,
        "allocated, committed, reserved, on sales order, outgoing",
        _OF_STOCK,
        "The units in stock that are promised to customers",
    ),
    _of_a_role("available", Kind.UNITS, "available, free, free to use", f"{_OF_STOCK} for sale"),
    _of_a_role("on_order", Kind.UNITS, "incoming, inbound, ordered, on purchase order", _OF_STOCK),
)
ORDER_COLUMNS = _by_name(
    _of_a_role("on_order", Kind.UNITS, "open, remaining, pending, outstanding, balance, to receive", "qty unit order"),
    _of_a_role(
        "ordered", Kind.UNITS, "ordered, order qty, qty, purchase qty, menge", "qty unit order line product item"
    ),
    _of_a_role("received", Kind.UNITS, "received, delivered", "qty unit total"),
    _of_a_role(
        "due_date",
        Kind.TEXT,
        "due, eta, shipment date, receipt date, arrival, promised, required by, required date, need by, schedule date, "
        "scheduled date, planned date, liefertermin, lieferdatum",
        "date shipment receipt planned confirmed on",
        "The day on which an open order is to be in stock",
    ),
    _of_a_role("order_number", Kind.TEXT, "order, document, order reference", "purchase number id doc"),
)
ROLE_COLUMNS = {TableRole.STOCK: STOCK_COLUMNS, TableRole.OPEN_ORDERS: ORDER_COLUMNS}
COLUMNS = STOCK_COLUMNS | ORDER_COLUMNS | ITEM_COLUMNS | LOT_COLUMNS
# Most plans need none of these. So no fault in one refuses a table, and none decides how a table is read.
SIDE_INPUTS = frozenset(name for name, field in COLUMNS.items() if field.part not in (Part.PLAN, Part.DEFECT_COST))
LABELS = ("item", "lot_item")
KEYS = ("item", "period")
TEXTS = tuple(name for name, field in COLUMNS.items() if field.kind is Kind.TEXT)
_OF_A_QUANTITY = {"qty", "unit", "sales", "order", "line", "lineitem", "total", "net"}
_OF_A_QUANTITY |= {"ordered", "shipped", "invoiced", "billed", "delivered", "issued"}
# In brackets, these leave a header's meaning as it is.
_HARMLESS = "net total good forecast plan planned budget today est approx vendor buyer excl incl vat tax standard rate"
_UNITS = "unit qty item kg kgs lb lbs t tonnes l litres liters"
_SYMBOLS = {field.symbol.casefold().replace("_", ""): name for name, field in ITEM_COLUMNS.items() if field.symbol}
_SYMBOLS["beta"] = "defects"


@cache
def _phrases(text: str) -> list[tuple[str, ...]]:
    return [read_header(phrase).words for phrase in text.split(",") if phrase]


def _round_per(words: tuple[str, ...]) -> tuple[tuple[str, ...], set[str]]:
    head = words[: words.index("per")] if "per" in words else words
    return head, set(words[len(head) :]) - {"per"}


def _says(words: tuple[str, ...], headers: Headers, symbol: str = "") -> bool:
    """Whether the words are one of the phrases. "Cost per order" is, and "Freight per unit" is not."""
    optional = {*headers.optional.split(), *read_header(symbol).words}
    head, tail = _round_per(words)
    for phrase in _phrases(headers.phrases):
        rest = tail - set(phrase) - set(headers.per.split())
        if not (rest or headers.ordered) and set(phrase) <= {*head, *tail} and set(head) <= {*phrase, *optional}:
            return True
        if "".join(words) == "".join(phrase):
            return True
    return False


def is_a_price_each(header: Header) -> bool:
    """ "Price each" and "Price / unit" have the words of "Price unit", but hold money and not a count."""
    return bool(header.unit.currency or re.search(r"/|\b(each|ea|pcs?|pieces?|per unit)\b", header.text, re.IGNORECASE))


def _fits(header: Header, field: Field) -> bool:
    """Whether the unit that a header names is one that the input can have."""
    unit = header.unit
    if unit.share and field.kind is not Kind.SHARE:
        return False
    if unit.currency and field.kind in (Kind.UNITS, Kind.COUNT, Kind.SPREAD):
        return False
    if field.name == "price_unit" and is_a_price_each(header):
        return False
    if field.name == "freight_rates":  # "Freight rate" is as often the price of a shipment, or someone else's cost.
        return "rate" not in header.words or "rates" in header.text.casefold()
    if field.yearly or field.kind in (Kind.SHARE, Kind.DAYS, Kind.SPREAD) or field.name in LOT_COLUMNS:
        return True
    return not (unit.period or unit.unclear)  # "Setup cost per year" is a result, not the cost of one setup.


def _is_the_name(header: Header, words: tuple[str, ...], field: Field) -> bool:
    """A name such as step_days has a unit in it, without which its other words may mean anything."""
    if field.kind in (Kind.DAYS, Kind.SPREAD) and not (header.unit.period or header.unit.unclear):
        return False
    return "".join(words) == "".join(read_header(field.name).words)


@cache
def _all_words() -> str:
    """Those of every name, symbol and phrase, run together as a header may have them."""
    fields = COLUMNS.values()
    texts = [text for field in fields for text in (field.name, field.symbol, *field.headers[:4])]
    return " ".join("".join(word for phrase in _phrases(text) for word in phrase) for text in [*texts, "qty sales"])


def _by_words(header: Header, words: tuple[str, ...], known: dict[str, Field]) -> Recognised | None:
    if words[-1].isdecimal() and words[-1] not in _all_words() and "per" not in words:
        return None  # Most cells that are tried end in a number, such as PO-4401.
    head, tail = _round_per(words)
    fitting = {name: field for name, field in known.items() if _fits(header, field)}
    symbol = _SYMBOLS.get("".join(head), "")
    if symbol in fitting and tail <= set(known[symbol].headers.per.split()):
        return Recognised(symbol, "the paper's symbol")
    readings = [words]
    if header.unit.share:  # A percent sign says "rate", as in "Scrap %".
        readings += [(*words, "rate"), ("rate", *words)]
    for said in readings:
        for name, field in fitting.items():
            if _is_the_name(header, said, field):
                return Recognised(name, "its name")
            if _says(said, field.headers, field.symbol):
                return Recognised(name, "a synonym")
    for name, field in fitting.items():
        loose = field.headers.loose
        if name == "demand" and header.unit.period:
            loose += ", qty, sales"
        if _says(words, field.headers._replace(phrases=loose), field.symbol):
            # A volume that has a period is no cubic one.
            return Recognised(name, "a synonym" if header.unit.period and "volume" in words else LOOSE)
    return None


def _is_harmless(header: Header, name: str) -> bool:
    """Whether a remark in brackets is understood. One that leaves the unit open is asked about later."""
    field = COLUMNS[name]
    per = field.headers.per
    understood = {*_HARMLESS.split(), *per.split(), *header.plain_words, *read_header(field.symbol).words}
    if field.kind is Kind.UNITS or name in LOT_COLUMNS or "unit" in per:
        understood.update(_UNITS.split())
    return name in TEXTS or set(header.words) <= understood or bool(doubt_about_unit(header, field.yearly))


@lru_cache(maxsize=4096)
def recognise(header: Header, role: TableRole = TableRole.ITEMS) -> Recognised | None:
    known = LOT_COLUMNS if role is TableRole.LOTS else ITEM_COLUMNS
    if is_monthly_demand(header):
        return None
    if role is not TableRole.LOTS and _names_a_period(header):
        return Recognised("period", "its name" if header.unit.unclear else "a synonym")
    if header.words and (found := _by_words(header, header.words, known)):
        return found
    found = _by_words(header, header.plain_words, known) if header.plain_words else None
    return found if found and _is_harmless(header, found.name) else None


def recognise_in(known: dict[str, Field], header: Header) -> Recognised | None:
    """Among the columns of one role."""
    found = _by_words(header, header.words, known) if header.words else None
    return found or (_by_words(header, header.plain_words, known) if header.plain_words else None)


def suggests(header: Header) -> str:
    """The input that a header would name but for a remark in brackets, or that it names loosely."""
    found = recognise(header) or (_by_words(header, header.plain_words, ITEM_COLUMNS) if header.plain_words else None)
    return found.name if found and found.name not in TEXTS else ""


def _names_a_period(header: Header) -> bool:
    """Month, Fiscal week or Year-month, whose words are all taken for a unit."""
    said = header.unit.period or header.unit.unclear in ("period", "day")
    return (
        bool(said)
        and set(header.words) <= {"fiscal", "calendar", "number", "start", "ending", "date"}
        and not header.unit.currency
    )


def is_quantity(header: Header) -> bool:
    """Whether a header counts units and says no more, so that beside a date it is demand."""
    words = set(header.words)
    counts = words & {"qty", "unit", "sales"} and words <= _OF_A_QUANTITY and words != {"unit", "order"}
    return bool(counts) and not (header.unit.currency or header.unit.share)


def label_rank(header: Header) -> int:
    words = header.plain_words
    return next((rank for rank, text in enumerate(ITEM_LABELS) if _says(words, Headers(text))), len(ITEM_LABELS))


def is_a_description(header: Header) -> bool:
    return label_rank(header) == len(ITEM_LABELS) - 1


def is_monthly_demand(header: Header) -> bool:
    rest = without_month(header)
    return header.month is not None and (set(rest) <= {"unit", "qty"} or _says(rest, FIELDS["demand"].headers))


def is_only_a_unit(header: Header) -> bool:
    """Whether a cell above or below a header is there to give its unit."""
    said = header.unit.period or header.unit.share or header.unit.unclear or header.unit.scale != 1
    return bool(said) and set(header.words) <= {"unit", "per", "qty", "kg", "item"}


def names_an_amount(header: Header) -> bool:
    """Whether a cell is such as "units", "EUR" or "per run"."""
    return header.words[:1] == ("per",) or header.words == ("unit",) or bool(header.unit.currency and not header.words)

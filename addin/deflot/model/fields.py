"""Each input's name, symbol, unit, allowed range and help, written once."""

import re
from typing import NamedTuple

MAX_COUNT = 1_000_000
# Within these, no product in the model can overflow or underflow.
SMALLEST, LARGEST = 1e-30, 1e30


class Field(NamedTuple):
    name: str
    label: str
    symbol: str
    unit: str
    help: str
    zero_allowed: bool = True
    whole: bool = False

    @property
    def allowed(self) -> str:
        if self.whole:
            return f"a whole number from 1 to {MAX_COUNT:,}"
        return "0 or more" if self.zero_allowed else "above 0"


NUMBERS = (
    Field("demand", "Demand", "D", "units a year", "Good units that the buyer uses", False),
    Field(
        "production_rate",
        "Production rate",
        "P",
        "units a year",
        "Output if the line never stopped, defective units included",
        False,
    ),
    Field("setup_cost", "Setup cost", "S_V", "per production run", "The vendor's cost of starting a run"),
    Field("order_cost", "Order cost", "S_B", "per order", "The buyer's cost of placing an order"),
    Field("shipment_cost", "Shipment cost", "g", "per shipment", "The buyer's cost of one delivery"),
    Field("disposal_cost", "Disposal cost", "u", "per disposal", "The vendor's cost of one scrap removal"),
    Field(
        "vendor_holding",
        "Vendor holding",
        "h_V",
        "per unit a year",
        "The vendor's cost of keeping stock",
        False,
    ),
    Field("buyer_holding", "Buyer holding", "h_B", "per unit a year", "The buyer's cost of keeping stock", False),
)
DEFECTS = Field(
    "defects",
    "Defects",
    "β",
    "share of a run",
    "A defect rate such as 2%, or text such as uniform(0; 4%), triangular(0; 1%; 5%) or beta(2; 38). "
    "0 means no defects",
)
ITEM = (*NUMBERS, DEFECTS)
LIMITS = (
    Field("min_shipment", "Minimum shipment", "", "units", "The smallest shipment allowed"),
    Field("max_shipment", "Maximum shipment", "", "units", "The largest shipment allowed"),
    Field("pack_size", "Pack size", "", "units", "Shipments must be a whole number of packs"),
)
DECISIONS = (
    Field("shipment_size", "Shipment size", "Q", "units", "Good units in each shipment", False),
    Field("shipments", "Shipments", "n", "per production run", "Equal shipments from one run", False, True),
    Field("disposals", "Disposals", "m", "per production run", "Scrap removals in one run", False, True),
)
FIELDS = {field.name: field for field in (*ITEM, *LIMITS, *DECISIONS)}


def plain_name(text: str) -> str:
    """Fold case, spaces and hyphens, so that "Total cost" is total_cost."""
    return re.sub(r"[\s_-]+", "_", text.strip().lower())

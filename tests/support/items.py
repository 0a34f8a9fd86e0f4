"""Small item tables, and the plans that tests/cases/tables gives for them."""

import csv
import io
import re
from typing import NamedTuple

from pytest import approx

from tests.support.reference import CASES

TABLES = CASES / "tables"
COLUMNS = {
    "SKU": ["00417", "B-2"],
    "Demand": [12000, 1000],
    "Production rate": [48000, 3200],
    "Setup cost": [500, 400],
    "Order cost": [25, 0],
    "Shipment cost": [25, 25],
    "Disposal cost": [50, 1],
    "Vendor holding": [10, 4],
    "Buyer holding": [12, 5],
    "Defect rate": [0.02, 0.005],
}
ONE, TWO = BOTH = [approx([274.4523, 5, 1, 12242.5630], abs=5e-5), approx([110.3998, 5, 1, 1905.8007], abs=5e-5)]


def rows_of(changes=None, without=()):
    """The clean table, less the columns whose headers begin with any of `without`, and with others changed or added."""
    columns = {header: cells for header, cells in COLUMNS.items() if not header.startswith(without)} | (changes or {})
    return [list(columns), *map(list, zip(*columns.values(), strict=True))]


def as_csv(rows, separator=","):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator="\n").writerows(rows)
    return text.getvalue()


def table(changes=None, without=(), separator=","):
    return as_csv(rows_of(changes, without), separator)


class Outcome(NamedTuple):
    code: int
    text: str
    rows: list

    @property
    def plans(self):
        names = ("shipment_size", "shipments", "disposals", "total_cost")
        assert self.code != 2, self.text
        return [[float(row[name]) for name in names] if row["total_cost"] else None for row in self.rows]

    @property
    def statuses(self):
        return [row["status"] for row in self.rows]

    @property
    def demands(self):
        """As the model took them."""
        assert self.code != 2, self.text
        return [
            round(365 * float(r["order_size"]) / float(r["cycle_days"]), 6) if r["cycle_days"] else None
            for r in self.rows
        ]

    @property
    def defect_rates(self):
        scrapped = [float(row["scrapped_units"] or "nan") for row in self.rows]
        return [
            demand and round(scrap / (scrap + demand), 9) for scrap, demand in zip(scrapped, self.demands, strict=True)
        ]

    def doubts(self, *parts):
        section = re.split(r"To check:|to answer\.|$", self.text, maxsplit=1)[1].partition("Planned")[0]
        assert [part for part in parts if part not in section] == [], f"{parts} not in {section}"
        return self

    def says(self, *parts, code=None):
        assert code is None or self.code == code, self.text
        assert [part for part in parts if part not in self.text] == [], f"{parts} not in {self.text}"
        return self

    def is_refused(self, *parts):
        return self.says(*parts, code=2)

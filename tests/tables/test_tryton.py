"""Both files of `deflot export`, loaded into a real Tryton."""

import math
import shutil
from collections import defaultdict
from decimal import Decimal

import pytest

from tests.releases.test_format_1 import read_table
from tests.support.company import REPORT, edited, order_rows, setting, type_quantities
from tests.support.templates import READY_MADE

pytestmark = [pytest.mark.long, pytest.mark.filterwarnings("ignore")]
ORDER_FIELDS = {"Supplier": "party", "Item": "lines/product", "Quantity": "lines/quantity", "Unit": "lines/unit"}
ORDER_FIELDS |= {"Price": "lines/unit_price", "Due date": "lines/delivery_date_store"}
LEVEL_FIELDS = {"Item": "product", "Location": "location", "Minimum": "min_quantity", "Maximum": "target_quantity"}


class Tryton:
    """A company with the example's suppliers and products, on SQLite in memory."""

    def __init__(self, rows):
        from proteus import Model
        from trytond.modules.account.tests.tools import create_chart, get_accounts
        from trytond.modules.company.tests.tools import create_company
        from trytond.tests.tools import activate_modules

        self.config = activate_modules(["stock_supply", "purchase"], create_company, create_chart)
        self.config.skip_warning = True
        self.model = Model.get
        category = self.made(
            "product.category", name="Parts", accounting=True, account_expense=get_accounts()["expense"]
        )
        (unit,) = self.model("product.uom").find([("name", "=", "Unit")])
        for name in {row["Supplier"] for row in rows.values()}:
            self.made("party.party", name=name)
        for code, row in rows.items():
            goods = {"default_uom": unit, "type": "goods", "purchasable": True, "account_category": category}
            self.made("product.template", name=row["Description"], code=code, **goods)

    def made(self, model, **fields):
        record = self.model(model)(**fields)
        record.save()
        return record

    def load(self, model, path, fields, more=()):
        rows = [[*(str(line[header]) for header in fields), *(text for _, text in more)] for line in read_table(path)]
        names = [*fields.values(), *(name for name, _ in more)]
        self.model(model)._proxy.import_data(names, rows, self.config.context)
        return self.model(model).find([])

    def put_in_stock(self, rows):
        places = {each.code: each for each in self.model("stock.location").find([])}
        for product in self.model("product.product").find([]):
            ends = {"from_location": places["SUP"], "to_location": places["STO"]}
            price = {"unit_price": Decimal(1), "currency": self.model("currency.currency").find([])[0]}
            self.made("stock.move", product=product, quantity=rows[product.code]["Position"], **ends, **price).click(
                "do"
            )

    def requests(self):
        from proteus import Wizard

        Wizard("stock.supply").execute("create_")
        return {request.product.code: request.quantity for request in self.model("purchase.request").find([])}


def test_tryton_takes_both_files_and_buys_what_we_would(run):
    shutil.copy(READY_MADE / "company.xlsx", "company.xlsx")
    with edited("company.xlsx") as book:
        setting(book, "erp_location").value = "Warehouse"
    export = ["export", REPORT, "--orders", "orders.csv", "--levels", "levels.csv", "--grouped", "--force"]
    assert run("solve", "company.xlsx")[0] == 0
    rows = order_rows(REPORT)
    type_quantities(REPORT, {"00410": 48})
    assert run(*export)[0] == 0
    tryton = Tryton(rows)
    tryton.put_in_stock(rows)

    levels = tryton.load("stock.order_point", "levels.csv", LEVEL_FIELDS)
    assert {each.product.code: each.min_quantity for each in levels} == {c: r["Reorder point"] for c, r in rows.items()}
    theirs = tryton.requests()
    assert set(theirs) == {code for code, row in rows.items() if row["Order"]}
    for code, units in theirs.items():  # Tryton knows no packs, and its maximum may be a pack higher.
        assert abs(math.floor(units / rows[code]["Pack"]) - rows[code]["Order"] / rows[code]["Pack"]) <= 1

    ours = defaultdict(set)
    for code, row in rows.items():
        if units := 48 if code == "00410" else row["Order"]:
            ours[row["Supplier"]].add((code, units, row["Price"], row["Due"].date()))
    purchases = tryton.load("purchase.purchase", "orders.csv", ORDER_FIELDS, [("lines/delivery_date_edit", "1")])
    assert len(purchases) == len(ours)
    assert ours == {
        each.party.name: {(x.product.code, x.quantity, float(x.unit_price), x.delivery_date) for x in each.lines}
        for each in purchases
    }

    # A second import needs each record's id, which comes from a column of Items.
    ids = {each.product.code: each.id for each in levels}
    with edited("company.xlsx") as book:
        for code, cell in zip(book["Items"]["A"], book["Items"]["J"], strict=True):
            cell.value = ids.get(code.value, "Record id")
        setting(book, "service_level").value = "99%"
    assert run("solve", "company.xlsx", "--force")[0] == run(*export)[0] == 0
    again = tryton.load("stock.order_point", "levels.csv", {"Record id": "id"} | LEVEL_FIELDS)
    assert {each.id: each.min_quantity for each in again} == {
        ids[c]: r["Reorder point"] for c, r in order_rows(REPORT).items()
    }
    assert all(each.min_quantity > rows[each.product.code]["Reorder point"] for each in again)

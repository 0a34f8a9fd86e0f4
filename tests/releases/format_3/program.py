"""A user's program against release 0.3.0, for routes and levels. It prints what it found as JSON."""

import contextlib
import dataclasses
import io
import json
from pathlib import Path

import numpy as np

import deflot
from deflot import udfs
from deflot.cli import main

HERE = Path(__file__).parent
ITEM = [12000, 48000, 500, 25, 25, 50, 10, 12, "uniform(0; 4%)"]
RESULTS = """shipment_size shipments disposals total_cost buyer_cost full_cost shipment_days safety_stock reorder_point
order_up_to safety_cost truck_days annual_truck""".split()  # noqa: SIM905
STOCK = {"service_level": 0.95, "weekly_demand_std": 60, "lead_days": 7, "lead_days_std": 2}
DEMANDS = [12000, 3000, 400, 9000]
ROUTES = ["North", "North", "North", None]
found = {}


def record(name, plan):
    found[name] = [np.ravel(getattr(plan, result)).tolist() for result in RESULTS]
    found[f"{name}: columns"] = list(plan.to_dict())[:32]


def command(*words):
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        return main([str(word) for word in words])


item = deflot.Item(*ITEM, **STOCK)
weekly = deflot.Limits(pack_size=12, step_days=7)
record("levels", deflot.optimize(item))
record("weekly", deflot.optimize(item, limits=weekly))
record("given", deflot.evaluate(item, 230, 6, 1, pack_size=12, step_days=7))
several = dataclasses.replace(item, demand=DEMANDS, unit_load=[1, 2, 1, 1])
trucks = {"truck_cost": [300, None, None, None], "truck_capacity": [1500, None, None, None]}
record("routes", deflot.optimize_routes(item=several, route=ROUTES, limits=weekly, **trucks))

columns = [[[name] for name in ROUTES], [[300], [None], [None], [None]], [[demand] for demand in DEMANDS]]
found["functions"] = [
    udfs.DEFLOT_OPT(*ITEM, RESULTS, "integrated", None, None, 12, [*STOCK, "step_days"], [*STOCK.values(), 7]),
    udfs.DEFLOT_ROUTE(*columns, *ITEM[1:]),
    udfs.DEFLOT_ROUTE(*columns, *ITEM[1:], RESULTS, 50, 2000, 12, list(STOCK), list(STOCK.values())),
    udfs.DEFLOT_ROUTE("North", 300, *ITEM, result="status", term_names="truck_capacity", term_values=900),
]

tables = [HERE / "parts.csv", "--history", HERE / "lots.csv", "--settings", HERE / "settings.csv"]
tables += [word for name in ("costs", "sales", "stock", "open_orders") for word in ("--with", HERE / f"{name}.csv")]
found["commands"] = [
    command("solve", *tables, "--as-of", "2027-01-04", "--orders", "orders.xlsx", "-o", "plan.xlsx"),
    command("solve", *tables, "--where", "Part number!=01039", "--set", "line=Press", "-o", "plan.csv"),
    command("solve", *tables, "--as-of", "soon", "-o", "refused.csv"),
]
print(json.dumps(found))

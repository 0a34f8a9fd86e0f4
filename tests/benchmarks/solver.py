"""The solver and the worksheet functions."""

import os
import subprocess
import sys
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
from scipy.optimize import differential_evolution
from scipy.special import gammaincinv
from stockpyl.eoq import economic_production_quantity, joint_replenishment_problem_silver_heuristic

import deflot
from deflot.model.arrays import Floats
from deflot.udfs import DEFLOT_OPT, DEFLOT_ROUTE
from tests.benchmarks.measuring import Figure, medians, ordinary_items, ratio


def _optimize(numbers: dict[str, Floats], worst: Floats, pack: float = 0, policy: str = "integrated") -> object:
    item = deflot.Item(**numbers, defects=deflot.Uniform(0, worst))
    plan = deflot.optimize(item, policy, limits=deflot.Limits(pack_size=pack) if pack else None)
    return plan.shipment_size, plan.shipments, plan.disposals, plan.total_cost


def _many_items() -> Iterator[Figure]:
    numbers, worst = ordinary_items(1_000_000)

    def eoq() -> object:
        size = np.sqrt(2 * numbers["setup_cost"] * numbers["demand"] / numbers["buyer_holding"])
        return size, size * numbers["buyer_holding"]

    packs, fewer = (1, 12, 144), ordinary_items(100_000)
    plain, bare = medians(partial(_optimize, numbers, worst), eoq, repeats=21)
    yield ratio("optimize, 1,000,000 items / bare numpy EOQ", plain, bare, 25)
    jobs = [partial(_optimize, numbers, worst, pack) for pack in (0, *packs)]
    tenth, plain, *packed = medians(partial(_optimize, *fewer), *jobs)
    yield ratio("optimize, 1,000,000 items / 100,000 items", plain, tenth, 15)
    for pack, seconds in zip(packs, packed, strict=True):
        yield ratio(f"optimize with packs of {pack} / without", seconds, plain, 5)
    for pack in (0, *packs):
        seconds, equal = medians(partial(_optimize, *fewer, pack, "unequal"), partial(_optimize, *fewer), repeats=5)
        name = f"unequal in packs of {pack}" if pack else "unequal"
        yield ratio(f"{name}, 100,000 items / integrated without packs", seconds, equal, 300 if pack else 60)
    tracemalloc.start()
    _optimize(*ordinary_items(1_000_000))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    yield Figure("optimize, 1,000,000 items: peak MB, inputs included", peak / 1e6, 400)


def _ranges() -> Iterator[Figure]:
    numbers, worst = ordinary_items(10_000)
    columns = [values[:, None].tolist() for values in numbers.values()]
    names = ("setup_cost", "vendor_holding", "demand", "production_rate")
    rows = list(zip(*(numbers[name].tolist() for name in names), strict=True))
    forms = {"rates": worst[:, None].tolist(), "text forms": [[f"uniform(0; {rate:.1%})"] for rate in worst]}
    for kind, defects in forms.items():
        ours, theirs = medians(
            partial(DEFLOT_OPT, *columns, defects), lambda: [economic_production_quantity(*row) for row in rows]
        )
        yield ratio(f"DEFLOT_OPT, 10,000 rows with {kind} / stockpyl's EPQ loop", ours, theirs, 6)


def _one_item() -> Figure:
    d, p, sv, sb, g, u, hv, hb = example = 12000, 48000, 500, 25, 25, 50, 10, 12
    ea, eb = np.log(1 / 0.96) / 0.04, 1 / 0.96

    def cost(plan: Floats) -> Any:
        q, n, m = plan
        stock = (n - 1) + (2 - n) * d / p * ea + n * d / (m * p) * (eb - ea)
        return q / 2 * (hv * stock + hb) + d * (sv + sb + g * n + u * m) / (n * q)

    theirs, ours = medians(
        lambda: differential_evolution(cost, [(1, 5000), (1, 50), (1, 50)], integrality=[0, 1, 1], seed=1),
        lambda: [deflot.optimize(deflot.Item(*example, deflot.Uniform(0, 0.04))).total_cost for _ in range(50)],
    )
    return ratio("differential_evolution / optimize, one item", theirs, ours / 50, 100, at_least=True)


def _route_call(count: int, routes: int, demands: tuple[float, float] = (200, 200_000)) -> Callable[[], object]:
    numbers, worst = ordinary_items(count, demands)
    columns = [values[:, None].tolist() for values in (*numbers.values(), worst)]
    names = [[f"R{index % routes}"] for index in range(count)]
    spreads = numbers["demand"] / 52 * np.random.default_rng(1).uniform(0.1, 1, count)
    terms = [["service_level", "weekly_demand_std", "lead_days"], [[0.95, each, 10.0] for each in spreads.tolist()]]
    return partial(DEFLOT_ROUTE, names, 300, *columns, None, None, None, None, *terms)


def _routes() -> Iterator[Figure]:
    numbers, worst = ordinary_items(10_000)
    plain = partial(DEFLOT_OPT, *(values[:, None].tolist() for values in (*numbers.values(), worst)))
    routed, bare = medians(_route_call(10_000, 200), plain)
    yield ratio("DEFLOT_ROUTE, 10,000 items on 200 routes / DEFLOT_OPT", routed, bare, 50)
    slow, fast = medians(_route_call(10_000, 200, (1, 100)), _route_call(10_000, 200, (1000, 100_000)))
    yield ratio("the same, with demands of 1 to 100 / of 1,000 to 100,000", slow, fast, 4)
    for name, routes in (("2,000 routes", 2000), ("one route", 1)):
        job = _route_call(100_000, routes)
        yield ratio(f"100,000 items on {name} / 10,000 on 200", *medians(job, _route_call(10_000, 200), repeats=3), 12)
        tracemalloc.start()
        job()
        yield Figure(f"100,000 items on {name}: peak MB", tracemalloc.get_traced_memory()[1] / 1e6, 500)
        tracemalloc.stop()


def _safety_stock() -> Figure:
    numbers, worst = ordinary_items(100_000)
    stock = {"service_level": 0.95, "weekly_demand_std": numbers["demand"] / 130, "lead_days": 10}
    shapes = np.full(len(worst), 10.0)  # About that of these items' demand over a lead time.
    with_stock, without, bare = medians(
        lambda: deflot.optimize(deflot.Item(**numbers, defects=worst, **stock)).safety_cost,
        lambda: deflot.optimize(deflot.Item(**numbers, defects=worst)).total_cost,
        lambda: gammaincinv(shapes, 0.95),
    )
    return ratio("safety stock on top of the plan / scipy's gamma quantile", with_stock - without, bare, 2)


def _against_stockpyl() -> Iterator[Figure]:
    """On the joint replenishment problem, which has no vendor and no defects."""
    random = np.random.default_rng(1976)
    problems = [(10, [1.87, 5.27, 7.94, 8.19, 8.87], [0.2] * 5, [1736, 656, 558, 170, 142])]
    for _ in range(200):
        demands = np.exp(random.uniform(np.log(100), np.log(20_000), 12))
        problems.append((random.uniform(20, 300), random.uniform(5, 100, 12), random.uniform(0.2, 3, 12), demands))
    shares = []
    for truck, lines, holding, demands in problems:
        theirs = joint_replenishment_problem_silver_heuristic(truck, list(lines), list(holding), list(demands))[3]
        plan = deflot.optimize_routes(deflot.Item(demands, 1e12, 0, 0, lines, 0, 1e-9, holding, 0), "R", truck)
        shares.append(plan.total_cost.sum() / theirs)
    yield Figure("our cost / stockpyl's heuristic, on Silver's example", shares[0], 1, f"{shares[0]:.4f}")
    detail = f"mean {np.mean(shares[1:]):.4f}, from {min(shares[1:]):.4f} to {max(shares[1:]):.4f}"
    yield Figure("the same, on 200 seeded routes of 12 items", float(np.mean(shares[1:])), 1, detail)


def figures() -> Iterator[Figure]:
    yield from _many_items()
    yield from _ranges()
    yield _one_item()
    yield from _routes()
    yield _safety_stock()
    yield from _against_stockpyl()
    imports = [[sys.executable, "-c", f"import {modules}"] for modules in ("deflot.udfs", "xlwings, numpy")]
    # An installed package has its bytecode on disk, so the checkout is allowed to write its own.
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    ours, theirs = medians(*(partial(subprocess.run, command, check=True, env=environment) for command in imports))
    yield ratio("import deflot.udfs / import xlwings, numpy", ours, theirs, 1.3)

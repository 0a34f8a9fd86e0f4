"""The worksheet functions. Their docstrings are the help that users see."""

import numpy as np

from deflot.cells.call import Call
from deflot.cells.dated import FORECAST_RESULTS, forecast_cells, run_cells
from deflot.cells.declarations import FUNCTIONS, declare
from deflot.cells.grid import Grid, blank_error, describe
from deflot.cells.results import report, statuses
from deflot.cells.values import Answer, Arguments
from deflot.exceptions import InputError, UnreadableError
from deflot.model.defects.laws import KINDS, Observed, lot_rates, text_form
from deflot.model.faults import Faults, quoted, show
from deflot.model.fields import ALL_LIMITS, DECISIONS, FIELDS, GIVEN_TERMS, ITEM, LIMITS, ROUTE_TERMS, Field, plain_name
from deflot.model.labels import common_labels
from deflot.model.results import HEADLINE, headline
from deflot.model.routes.trucks import decide_with_routes, left_behind
from deflot.model.schedule import schedule
from deflot.model.solver.policies import UNEQUAL
from deflot.model.solver.sizes import allowed_sizes
from deflot.model.warnings import find_warnings

__all__ = ["FUNCTIONS", "TYPED_KINDS"]
TYPED_KINDS = ("fixed", "uniform", "triangular", "beta")
_ITEM = " ".join(field.name for field in ITEM)
_LIMITS = " ".join(field.name for field in LIMITS)
_PLAN = " ".join(field.name for field in DECISIONS)
_TERMS = "term_names term_values"
_GIVEN_TERMS_HELP = (
    "Optional. The name of an optional input, or a row of them. first_shipment and pack_size state unequal shipments, "
    "and step_days makes the size the mean of deliveries on set days."
)
# The policy is for the items that are on no route, and the item is what a message calls a row.
_ROUTE_TERMS = (*ROUTE_TERMS, Field("policy", "Policy"), Field("item", "Item"))
_RESULT_HELP = "Optional. What to give, such as total_cost, vendor_cost or cycle_days, or a row of such names."


@declare(_ITEM, f"result policy {_LIMITS} {_TERMS}", result=f"{_RESULT_HELP} Omitted: the plan and its cost.")
def deflot_opt(arguments: Arguments) -> Answer:
    """The best plan for a vendor and a buyer: shipment size, shipments a run, disposals a run and cost a year.
    Under the policy unequal, the first shipment too."""
    call = Call(arguments)
    batch = call.items()
    plan, unequal = call.best_plans(batch)
    return report(call, batch, plan, arguments["result"], headline(bool(unequal.any())))


@declare(
    f"{_PLAN} {_ITEM}", f"result {_TERMS}", result=f"{_RESULT_HELP} Omitted: total_cost.", term_names=_GIVEN_TERMS_HELP
)
def deflot_cost(arguments: Arguments) -> Answer:
    """The expected cost a year of any plan, such as the one in use today."""
    call = Call(arguments, GIVEN_TERMS)
    return report(call, *call.given_plans(), arguments["result"], ("total_cost",))


@declare("defects")
def deflot_ea(arguments: Arguments) -> Answer:
    """Ea, the expected value of 1/(1 - defect rate): units made for each good one."""
    call = Call(arguments)
    return call.cells(call.defects().ea.tolist())


@declare("defects")
def deflot_eb(arguments: Arguments) -> Answer:
    """Eb, the expected value of 1/(1 - defect rate)^2."""
    call = Call(arguments)
    moments = call.defects()
    with np.errstate(all="ignore"):
        return call.cells((moments.ea + moments.excess).tolist())


def _kind_named(value: object) -> str:
    name = plain_name(value) if isinstance(value, str) else ""
    if name not in TYPED_KINDS:
        reason = f"kind is {quoted(value)}: use {', '.join(TYPED_KINDS)}, or DEFLOT_HISTORY for lot records."
        raise UnreadableError(reason, "kind", value)
    return name


@declare(
    "kind first",
    "second third",
    gives_text=True,
    kind=f"One of {', '.join(TYPED_KINDS)}.",
    first="The rate (fixed), the lowest rate (uniform, triangular) or a (beta).",
    second="Optional. The highest rate (uniform), the most likely rate (triangular) or b (beta).",
    third="Optional. The highest rate (triangular).",
)
def deflot_defects(arguments: Arguments) -> Answer:
    """The text form of a defect distribution, built from cells, for use as the defects argument."""
    call = Call(arguments)
    kinds = call.names("kind", _kind_named)
    numbers = {name: call.numbers(name, np.nan) for name in ("first", "second", "third")}
    texts = [""] * call.size
    for name, chosen in kinds.items():
        count = len(KINDS[name].parameters())
        for position, (argument, values) in enumerate(numbers.items()):

            def explain(i: int, name: str = name, argument: str = argument) -> InputError:
                if np.isnan(numbers[argument][i]):
                    return blank_error(argument)
                reason = f"{argument} is {show(numbers[argument][i])}, but {name} does not use it: leave it blank."
                return UnreadableError(reason, argument)

            call.faults.flag(chosen & (np.isnan(values) == (position < count)), explain)
        index = np.flatnonzero(chosen)
        parameters = np.array([values[index] for values in numbers.values()][:count])
        own = Faults(len(index))
        with np.errstate(all="ignore"):
            KINDS[name].measure(own, *parameters)
        call.faults.adopt_at(own, index)
        for i, row in zip(index.tolist(), parameters.T.tolist(), strict=True):
            texts[i] = text_form(name, row)
    return call.cells(texts)


@declare(
    "defective",
    "inspected",
    gives_text=True,
    defective="Each lot's count of defective units, or its defect rate. Blank cells are skipped.",
    inspected="Optional. Each lot's size, or one size for all. Omit it when the lots are given as rates.",
)
def deflot_history(arguments: Arguments) -> Answer:
    """The text form of the defects seen in recorded lots, for use as the defects argument."""
    common_labels(arguments)
    counts = Grid("defective", arguments["defective"])
    sizes = Grid("inspected", arguments["inspected"])
    values, faults = counts.numbers(np.nan)
    lots = ~counts.blanks()
    lot_sizes = None
    if sizes.shape != (1, 1) or not sizes.blanks().all():
        if sizes.shape not in (counts.shape, (1, 1)):
            reason = "inspected and defective differ in size: give two ranges of one size."
            raise UnreadableError(reason, "inspected")
        lot_sizes, unreadable = sizes.numbers()
        source = sizes.spread(counts.shape)
        faults.adopt(unreadable, np.where(lots, source, -1))
        lot_sizes = np.where(lots, lot_sizes[source], 1)
    rates = lot_rates(np.where(lots, values, 0), lot_sizes, faults)
    for index, error in faults.errors():
        error.reason = f"In {describe(counts.shape, index)} of the lots, {error.reason}"
        raise error
    if not lots.any():
        raise UnreadableError("defective is blank: give at least one lot.", "defective")
    return str(Observed.from_lots(rates[lots]))


@declare(_ITEM, f"policy {_LIMITS} {_TERMS}", gives_text=True)
def deflot_check(arguments: Arguments) -> Answer:
    """OK, or in words why DEFLOT_OPT gives an error for these inputs, or what it warns of."""
    try:
        call = Call(arguments)
    except InputError as error:
        return error.reason
    batch = call.items()
    texts = statuses(call, find_warnings(batch, *call.best_plans(batch)))
    return call.cells(texts, errors=False)


@declare(f"{_PLAN} {_ITEM}", _TERMS, term_names=_GIVEN_TERMS_HELP)
def deflot_schedule(arguments: Arguments) -> Answer:
    """One item's run, a row for each event in order of time: the day, the event and its units."""
    call = Call(arguments, GIVEN_TERMS)
    if call.size > 1:
        name = next(name for name, grid in call.grids.items() if len(grid.cells) > 1)
        raise UnreadableError(f"{name} is a range, but a schedule is for one item: give one cell.", name)
    batch, plan = call.given_plans()
    for _, error in call.faults.errors():
        raise error
    return [[day, event, units] for day, event, units in schedule(batch, plan)]


@declare(
    f"route truck_cost {_ITEM}",
    f"result {_LIMITS} {_TERMS}",
    route=f"{FIELDS['route'].help}.",
    result="Optional. As for DEFLOT_OPT, or status for what DEFLOT_CHECK would say. Omitted: the plan and its days.",
    term_names="Optional. Those of DEFLOT_OPT, truck_capacity, unit_load, policy or item (a name); or a row of them.",
)
def deflot_route(arguments: Arguments) -> Answer:
    """The best plans for items that share a truck, a row an item: shipment size, shipments a run, disposals a run,
    cost a year, days between deliveries and days between trucks."""
    call = Call(arguments, _ROUTE_TERMS)
    routes = call.routes()
    batch = call.items()
    policies = call.policies()
    sizes = allowed_sizes(call.optional(ALL_LIMITS), call.faults)
    plan = decide_with_routes(batch, sizes, policies, routes, call.faults)

    def status() -> list[str]:
        warnings = find_warnings(batch, plan, policies.get(UNEQUAL, False))
        for index, text in left_behind(routes, call.faults, call.describe).items():
            warnings.setdefault(index, []).insert(0, text)
        return statuses(call, warnings)

    return report(call, batch, plan, arguments["result"], (*HEADLINE, "shipment_days", "truck_days"), status)


@declare(
    "history period",
    "result days service_level",
    history="Sales with a row an item, oldest first. A blank is a period that is not known. The rows share a season.",
    period='"week" or "month".',
    result=f"Optional. One of {', '.join(FORECAST_RESULTS)}, or a row of them. Omitted: the next year by period.",
    days="Optional. How long the stock must last: the lead time and the days between orders. Omitted: one period.",
    service_level="Optional. For level: the chance that it lasts those days, such as 95%.",
)
def deflot_forecast(arguments: Arguments) -> Answer:
    """A forecast from sales by week or month: the next year by period, or its demand, its spread or a stock level."""
    return forecast_cells(arguments)


@declare(
    f"dates quantities {_ITEM}",
    _TERMS,
    dates="The day of each delivery, in any order.",
    quantities="The good units of each delivery. Zeros and blanks are skipped.",
    term_names="Optional. min_order, max_order, vendor_stock, rework_share or screening_rate; or a row of them.",
)
def deflot_runs(arguments: Arguments) -> Answer:
    """The vendor's cheapest runs for dated deliveries, a row a run: start, end, units started, good units, scrap,
    disposals, cost and status."""
    return run_cells(arguments)

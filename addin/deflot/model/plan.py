"""The Python interface's answers: `optimize`, `evaluate` and the `Plan` that they give."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike

from deflot.exceptions import InputError
from deflot.model.arrays import Count, Figure, Shape, common_shape, flatten, to_floats, unflatten
from deflot.model.batch import Batch
from deflot.model.faults import Raising
from deflot.model.fields import DECISIONS, Kind, named
from deflot.model.item import Item, Limits, as_objects
from deflot.model.keywords import documented
from deflot.model.labels import Labels, common_labels, refuse_frame_beside_series, with_labels
from deflot.model.results import RESULTS, Result, compute, headline
from deflot.model.routes.grouping import group
from deflot.model.routes.trucks import decide_with_routes
from deflot.model.schedule import Event, schedule
from deflot.model.solver.decisions import Decisions
from deflot.model.solver.given import WITH_A_PLAN, given
from deflot.model.solver.policies import DEFAULT_POLICY, UNEQUAL, decide, policy_named
from deflot.model.warnings import find_warnings


class _ResultAttribute:
    """One of `RESULTS` as an attribute, worked out when it is first read."""

    def __init__(self, result: Result) -> None:
        self._result = result
        self.__doc__ = result.help

    def __get__(self, plan: "Plan | None", _: type | None = None) -> Any:
        if plan is None:
            return self
        values: np.ndarray = compute(self._result.name, plan._batch, plan._decisions)
        if self._result.kind is Kind.COUNT:
            values = values.astype(np.int64)
        shown = vars(plan)[self._result.name] = unflatten(values, plan.shape)
        return shown


@dataclass(frozen=True, eq=False, repr=False)
class Plan:
    """A plan and its costs. Every `result` name of the worksheet functions is an attribute.

    Attributes are numbers for one product, and arrays of the inputs' shape for many. `optimize` and `evaluate` make it.

    >>> plan = optimize(Item(12000, 48000, 500, 25, 25, 50, 10, 12, "uniform(0; 4%)"))  # Example 1
    >>> round(plan.buyer_cost, 1), plan.warnings
    (2958.4, ())
    """

    shape: Shape
    _batch: Batch
    _decisions: Decisions
    _policy: str = ""
    _labels: Labels = None

    if TYPE_CHECKING:  # The results are added below the class, where a type checker cannot see them.
        shipments: ClassVar[Count]
        disposals: ClassVar[Count]

        def __getattr__(self, name: str) -> Figure: ...

    else:

        def __getattr__(self, name):
            raise AttributeError(f"A plan has no {name!r}. It has {', '.join(RESULTS)} and warnings.")

    def __repr__(self) -> str:
        names = headline(self._decisions.ramp is not None)
        return f"Plan({', '.join(f'{name}={getattr(self, name)!r}' for name in names)})"

    @property
    def warnings(self) -> tuple[str, ...]:
        """What deserves a second look. For many products, each begins with its position."""
        found = []
        for index, texts in sorted(find_warnings(self._batch, self._decisions, self._policy == UNEQUAL).items()):
            position = ", ".join(map(str, np.unravel_index(index, self.shape)))
            found += [f"At position {position}: {text}" if position else text for text in texts]
        return tuple(found)

    def to_dict(self) -> dict[str, ArrayLike]:
        """Every result as a flat column, ready for `pandas.DataFrame`. If the inputs were Series, so are these.

        >>> optimize(Item(12000, 48000, 500, 25, 25, 50, 10, 12, 0.02)).to_dict()["shipments"].tolist()
        [5]
        """
        labels = self._labels if self._labels is not None and len(self._labels) == self._batch.size else None
        return {name: with_labels(np.ravel(getattr(self, name)), labels) for name in RESULTS}

    def schedule(self, position: int | tuple[int, ...] = ()) -> list[Event]:
        """One run as events in order of time.

        Parameters:
            position: For a plan of many products, the index of one.

        >>> optimize(Item(12000, 48000, 500, 25, 25, 50, 10, 12, 0.02)).schedule()[1].event
        'shipment'
        """
        index = np.arange(self._batch.size).reshape(self.shape)[position].reshape(-1)
        if len(index) != 1:
            raise InputError(f"A schedule is for one product, and this plan has {len(index):,}: use schedule(0).")
        return schedule(self._batch.take(index), self._decisions.take(index))


for _result in RESULTS.values():
    setattr(Plan, _result.name, _ResultAttribute(_result))


def require(name: str, value: object, kind: type) -> None:
    if not isinstance(value, kind):
        remedy = f"give a deflot.{kind.__name__}. From a DataFrame with only its columns: {kind.__name__}(**frame)"
        raise InputError(f"{name} is a {type(value).__name__}: {remedy}.", name)


def optimize(item: Item, policy: str = DEFAULT_POLICY, limits: Limits | None = None) -> Plan:
    """The best plan.

    Parameters:
        item: The product, or many.
        policy: How the plan is chosen: integrated, unequal, single_disposal, non_integrated or rounded.
        limits: What a shipment and an order may be, or None.

    >>> plan = optimize(Item(12000, 48000, 500, 25, 25, 50, 10, 12, "uniform(0; 4%)"))  # Example 1
    >>> round(plan.shipment_size, 2), plan.shipments, plan.disposals, round(plan.total_cost, 1)
    (274.44, 5, 1, 12242.9)
    """
    require("item", item, Item)
    if limits is not None:
        require("limits", limits, Limits)
    labels = common_labels({"item": item, "limits": limits})
    policy = policy_named(policy)
    shape = common_shape({"item": item.shape, "limits": limits.shape if limits else ()})
    batch = item.batch(shape)
    sizes = limits.sizes(shape) if limits else None
    return Plan(shape, batch, decide(batch, sizes, policy, Raising(shape)), policy, labels)


@documented(named("truck_cost truck_capacity"))
def optimize_routes(
    item: Item,
    route: ArrayLike,
    truck_cost: ArrayLike,
    limits: Limits | None = None,
    truck_capacity: ArrayLike | None = None,
) -> Plan:
    """The best plan for items that share trucks: how often each truck goes, and which trips each item rides.

    A route's `truck_cost`, `truck_capacity` and `step_days` may stand with any of its items, and be None or NaN
    with the others. An item's `shipment_cost` is only what its own line adds to a trip.

    Parameters:
        item: The products.
        route: The name of each product's route. None is a product on its own.
        limits: What a shipment and an order may be, and the step of the delivery days; or None.
        {inputs}

    >>> lines = Item([86000, 12500, 1400, 3000], 1e9, 0, 0, 15, 0, 1e-9, 0.24, 0)  # Silver, Pyke and Peterson's
    >>> plan = optimize_routes(lines, "North", 40)
    >>> plan.shipment_days.tolist(), round(float(plan.total_cost.sum()), 2)
    ([28.0, 28.0, 112.0, 84.0], 2067.7)
    """
    require("item", item, Item)
    if limits is not None:
        require("limits", limits, Limits)
    own = {"truck_cost": truck_cost, "truck_capacity": truck_capacity}
    labels = common_labels({"item": item, "limits": limits, "route": route} | own)
    refuse_frame_beside_series({"route": route} | own)
    names = as_objects(route)
    arrays = {name: to_floats(name, value, np.nan) for name, value in own.items()}
    shapes = {"item": item.shape, "limits": limits.shape if limits else (), "route": names.shape}
    shape = common_shape(shapes | {name: array.shape for name, array in arrays.items()})

    batch = item.batch(shape)
    sizes = limits.sizes(shape) if limits else None
    numbers = {name: flatten(array, shape) for name, array in arrays.items()}
    if sizes:
        numbers["step_days"] = np.where(sizes.limit("step_days") > 0, sizes.limit("step_days"), np.nan)
    faults = Raising(shape)
    routes = group(flatten(names, shape).tolist(), numbers, faults, "position {}".format, faults)
    decisions = decide_with_routes(batch, sizes, {DEFAULT_POLICY: faults.clear}, routes, faults)
    return Plan(shape, batch, decisions, DEFAULT_POLICY, labels)


@documented((*DECISIONS, *WITH_A_PLAN))
def evaluate(
    item: Item,
    shipment_size: ArrayLike,
    shipments: ArrayLike,
    disposals: ArrayLike,
    first_shipment: ArrayLike | None = None,
    pack_size: ArrayLike | None = None,
    step_days: ArrayLike | None = None,
) -> Plan:
    """Any plan's expected cost a year (Eq. 15), for Q units a shipment and n and m a run.

    With `first_shipment`, the shipments grow from that to Q as fast as the worst run allows, in whole packs.
    With `step_days`, Q is the mean of deliveries on set days.

    Parameters:
        item: The product, or many.
        {inputs}

    >>> item = Item(12000, 48000, 500, 25, 25, 50, 10, 12, "uniform(0; 4%)")  # Example 1
    >>> round(evaluate(item, 274.44, 5, 1).total_cost, 1)
    12242.9
    """
    require("item", item, Item)
    required = {"shipment_size": shipment_size, "shipments": shipments, "disposals": disposals}
    optional = {"first_shipment": first_shipment, "pack_size": pack_size, "step_days": step_days}
    labels = common_labels({"item": item} | required | optional)
    refuse_frame_beside_series(required | optional)
    chosen = {name: to_floats(name, value) for name, value in required.items()}
    chosen |= {name: to_floats(name, value, np.nan) for name, value in optional.items() if value is not None}
    shape = common_shape({"item": item.shape} | {name: array.shape for name, array in chosen.items()})
    batch = item.batch(shape)
    decisions = given(batch, {name: flatten(array, shape) for name, array in chosen.items()}, Raising(shape))
    return Plan(shape, batch, decisions, _labels=labels)

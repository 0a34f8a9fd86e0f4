"""Exact vendor-buyer lot sizing with defective items."""

from deflot.exceptions import (
    CapacityError,
    CountLimitError,
    DeflotError,
    InputError,
    NoOptimumError,
    RefusedError,
    UnreadableError,
)
from deflot.model.dated import Forecast, RunPlan, forecast, plan_runs
from deflot.model.defects.laws import Beta, Distribution, Fixed, Observed, Triangular, Uniform
from deflot.model.fields import MAX_COUNT
from deflot.model.item import Item, Limits
from deflot.model.plan import Plan, evaluate, optimize, optimize_routes
from deflot.model.schedule import Event

__version__ = "0.4.0"

__all__ = [
    "MAX_COUNT",
    "Beta",
    "CapacityError",
    "CountLimitError",
    "DeflotError",
    "Distribution",
    "Event",
    "Fixed",
    "Forecast",
    "InputError",
    "Item",
    "Limits",
    "NoOptimumError",
    "Observed",
    "Plan",
    "RefusedError",
    "RunPlan",
    "Triangular",
    "Uniform",
    "UnreadableError",
    "evaluate",
    "forecast",
    "optimize",
    "optimize_routes",
    "plan_runs",
]

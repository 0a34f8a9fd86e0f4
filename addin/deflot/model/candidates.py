"""The quick routes: try the whole numbers next to the real optimum, and prove the best by a bound.

The cost with the other variables left real rises on both sides of its optimum. So if it is above the
best candidate at the nearest counts not tried, it is at all others too. What no route proves goes to
`search`. NaN proves nothing, which covers the cases that a route does not suit.
"""

from collections.abc import Callable

import numpy as np

from deflot.model.arrays import Floats, Mask
from deflot.model.cost import Terms
from deflot.model.sizes import TIE, Sizes, best_count

Found = tuple[Floats, Floats, Mask]  # Shipments, disposals, and whether they are proven best.


def _at_least_one(square: Floats) -> Floats:
    return np.sqrt(np.fmax(square, 1))


def _outside(value_at: Callable[[Floats], Floats], first: Floats) -> Floats:
    """The lower of the values just outside `first` and `first` + 1."""
    # Below 1 there is nothing: dividing by False gives infinity.
    return np.minimum(value_at(np.maximum(first - 1, 1)) / (first > 1), value_at(first + 2))


def _factors(t: Terms, shipments: Floats) -> tuple[Floats, Floats]:
    """The two factors of F = (S + g·n + u·m)·(B + A/n + C/m), without their m terms."""
    return t.S + t.g * shipments, (t.first + t.B * (shipments - 1)) / shipments


def _real_disposals(t: Terms, fixed: Floats, holding: Floats) -> Floats:
    return _at_least_one(t.C * fixed / (t.u * holding))


def _shipments_to_try(t: Terms) -> tuple[Floats, Floats]:
    """n₁, and a lower bound on F for all shipments but n₁ and n₁ + 1."""

    def lowest(shipments: Floats) -> Floats:
        fixed, holding = _factors(t, shipments)
        disposals = _real_disposals(t, fixed, holding)
        return (fixed + t.u * disposals) * (holding + t.C / disposals)

    disposals = _real_disposals(t, t.S, t.B)
    first = np.floor(_at_least_one(t.A * (t.S + t.u * disposals) / (t.g * (t.B + t.C / disposals))))
    return first, _outside(lowest, first)


def without_limits(t: Terms, _: Sizes | None = None) -> Found:
    """Two shipment counts, each with its best disposals."""

    def with_best_disposals(shipments: Floats) -> tuple[Floats, Floats]:
        fixed, holding = _factors(t, shipments)
        disposals = best_count(t.C * fixed / (t.u * holding))
        return disposals, (fixed + t.u * disposals) * (holding + t.C / disposals)

    first, bound = _shipments_to_try(t)
    (disposals, value), (next_disposals, next_value) = (
        with_best_disposals(first),
        with_best_disposals(first + 1),
    )
    # Multiplying by 0 or 1 is several times as fast as np.where on a random mask.
    step = (next_value < value * (1 - 2 * TIE)).astype(np.float64)
    proven = np.minimum(value, next_value) * (1 + 2 * TIE) < bound
    return first + step, disposals + step * (next_disposals - disposals), proven


class _Contest:
    """The cheapest plan offered, and the least that any other plan can cost."""

    def __init__(self, bound: Floats) -> None:
        self.rival = bound
        self.cost = np.full(len(bound), np.inf)
        self.shipments = self.disposals = np.ones(len(bound))

    def bound(self, cost: Floats) -> None:
        self.rival = np.minimum(self.rival, cost)

    def offer(self, cost: Floats, shipments: Floats, disposals: Floats) -> None:
        step = (cost < self.cost).astype(np.float64)
        self.shipments = self.shipments + step * (shipments - self.shipments)
        self.disposals = self.disposals + step * (disposals - self.disposals)
        self.bound(np.maximum(self.cost, cost))
        self.cost = np.minimum(self.cost, cost)

    def found(self) -> Found:
        return self.shipments, self.disposals, self.cost * (1 + TIE) < self.rival


def _for_fine_packs(t: Terms, sizes: Sizes) -> Found:
    """Two shipment counts by two disposal counts, each at its best allowed size."""
    first, bound = _shipments_to_try(t)
    contest = _Contest(np.sqrt(2 * t.D * bound))

    def try_shipments(shipments: Floats) -> None:
        fixed, holding = _factors(t, shipments)
        fewer = np.floor(_real_disposals(t, fixed, holding))
        contest.bound(np.sqrt(2 * t.D * _outside(lambda m: (fixed + t.u * m) * (holding + t.C / m), fewer)))
        for disposals in (fewer, fewer + 1):
            per_size, per_unit = (
                t.D * (fixed + t.u * disposals) / shipments,
                shipments * (holding + t.C / disposals) / 2,
            )
            size = sizes.best(np.sqrt(per_size / per_unit))
            contest.offer(per_size / size + per_unit * size, shipments, disposals)

    try_shipments(first)
    try_shipments(first + 1)
    return contest.found()


def _offer_size(contest: _Contest, t: Terms, sizes: Sizes, size: Floats, shipments: Floats) -> None:
    disposals = t.best_disposals(size * shipments)
    allowed = (size >= sizes.low * (1 - TIE)) & (size <= sizes.high * (1 + TIE))
    contest.offer(t.cost(size, shipments, disposals) / allowed, shipments, disposals)


def _with_real_disposals(t: Terms, size: Floats, shipments: Floats) -> Floats:
    return t.cost(size, shipments, _at_least_one((size * shipments) ** 2 * t.C / (2 * t.D * t.u)))


def _for_medium_packs(t: Terms, sizes: Sizes) -> Found:
    """Two shipment counts by two sizes, each with its best disposals."""
    first, bound = _shipments_to_try(t)
    contest = _Contest(np.sqrt(2 * t.D * bound))

    def try_shipments(shipments: Floats) -> None:
        ideal = t.best_size(shipments, _real_disposals(t, *_factors(t, shipments)), None)[0]
        packs = np.maximum(np.floor(ideal / sizes.pack), 1)
        contest.bound(_outside(lambda k: _with_real_disposals(t, k * sizes.pack, shipments), packs))
        for count in (packs, packs + 1):
            _offer_size(contest, t, sizes, count * sizes.pack, shipments)

    try_shipments(first)
    try_shipments(first + 1)
    return contest.found()


def _for_coarse_packs(t: Terms, sizes: Sizes) -> Found:
    """Two sizes by two shipment counts, each with its best disposals."""
    disposals = _real_disposals(t, t.S, t.B)
    order = np.sqrt(2 * t.D * (t.S + t.u * disposals) / (t.B + t.C / disposals))
    own_size = np.sqrt(2 * t.D * t.g / t.A)
    one_shipment = np.ones(len(order))
    whole_order = t.best_size(one_shipment, _real_disposals(t, *_factors(t, one_shipment)), None)[0]
    packs = np.maximum(np.floor(np.where(own_size <= order, own_size, whole_order) / sizes.pack), 1)

    def lowest(count: Floats) -> Floats:
        return _with_real_disposals(t, count * sizes.pack, np.maximum(order / (count * sizes.pack), 1))

    contest = _Contest(_outside(lowest, packs))

    def try_size(size: Floats) -> None:
        fewer = np.maximum(np.floor(order / size), 1)
        contest.bound(_outside(lambda n: _with_real_disposals(t, size, n), fewer))
        for shipments in (fewer, fewer + 1):
            _offer_size(contest, t, sizes, size, shipments)

    try_size(packs * sizes.pack)
    try_size((packs + 1) * sizes.pack)
    return contest.found()


WITH_LIMITS = (_for_fine_packs, _for_medium_packs, _for_coarse_packs)

"""The expected cost a year (the paper's Eq. 15), in the form that the search works on."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Index, taken
from deflot.model.batch import Batch
from deflot.model.solver.sizes import Sizes, best_count


class Coefficients(NamedTuple):
    """TC(Q, n, m) = Q·(A + B·n + C·n/m)/2 + D·(S + g·n + u·m)/(n·Q), with docs/model.md's letters."""

    D: Floats
    S: Floats
    g: Floats
    u: Floats
    A: Floats
    B: Floats
    C: Floats
    first: Floats  # A + B, kept apart because that sum can cancel.

    @classmethod
    def joint(cls, batch: Batch) -> "Coefficients":
        running = batch.vendor_holding * batch.load
        first = batch.buyer_holding + running
        rest = batch.vendor_holding - running
        if "screening_rate" in batch.optional:  # What is made faster than it is inspected waits in stock.
            eb = batch.defects.ea + batch.defects.excess
            waiting = batch.vendor_holding * batch.demand * eb * (1 / batch.pace - 1 / batch.production_rate)
            first = first + waiting
            rest = rest + waiting
        return cls(
            D=batch.demand,
            S=batch.setup_cost + batch.order_cost,
            g=batch.shipment_cost,
            u=batch.disposal_cost,
            A=batch.buyer_holding - batch.vendor_holding + 2 * running,
            B=rest,
            C=running * batch.defects.excess / batch.defects.ea,
            first=first,
        )

    @classmethod
    def vendor(cls, batch: Batch) -> "Coefficients":
        """The vendor's own cost (Eq. 29)."""
        nothing = np.zeros(batch.size)
        return cls.joint(replace(batch, order_cost=nothing, shipment_cost=nothing, buyer_holding=nothing))

    def with_single_disposal(self) -> "Coefficients":
        """The same cost with m = 1 built in, so that m no longer matters."""
        nothing = np.zeros(len(self.D))
        return self._replace(S=self.S + self.u, u=nothing, B=self.B + self.C, C=nothing, first=self.first + self.C)

    def take(self, index: Index) -> "Coefficients":
        return taken(self, index)

    def holding(self, shipments: Floats, disposals: Floats) -> Floats:
        """A + B·n + C·n/m."""
        return self.first + self.B * (shipments - 1) + self.C * shipments / disposals

    def fixed(self, shipments: Floats, disposals: Floats) -> Floats:
        """D·(S + g·n + u·m)/n."""
        return self.D * ((self.S + self.u * disposals) / shipments + self.g)

    def cost(self, size: Floats, shipments: Floats, disposals: Floats) -> Floats:
        return size * self.holding(shipments, disposals) / 2 + self.fixed(shipments, disposals) / size

    def best_size(self, shipments: Floats, disposals: Floats, sizes: Sizes | None) -> tuple[Floats, Floats]:
        """The best allowed Q for given counts (Eq. 18), and its cost: infinite if no size is allowed."""
        holding = self.holding(shipments, disposals) / 2
        fixed = self.fixed(shipments, disposals)
        size = np.sqrt(fixed / holding)
        if sizes is not None:
            sizes = sizes.for_count(shipments)
            size = sizes.best(size)
        cost = size * holding + fixed / size
        if sizes and sizes.orders:
            cost = np.where(sizes.is_empty, np.inf, cost)
        return size, cost

    def best_disposals(self, order_size: Floats) -> Floats:
        return best_count(order_size**2 * self.C / (2 * self.D * self.u))

    def real_disposals(self, order_size: Floats) -> Floats:
        """The best m if it need not be whole. With no scrap and a free disposal the root is NaN, which gives 1."""
        return np.fmax(order_size * np.sqrt(self.C / (2 * self.D * self.u)), 1)

    def least_cost(self, size: Floats, shipments: Floats) -> Floats:
        """With m real, and so a bound."""
        return self.cost(size, shipments, self.real_disposals(size * shipments))

    def best_size_alone(self) -> Floats:
        """The best Q, if the order did not depend on it."""
        return np.where(self.A > 0, np.sqrt(2 * self.D * self.g / self.A), np.inf)

    def of_the_order(self, order_size: Floats) -> Floats:
        """The part of the cost that rests on L alone, with m real."""
        disposals = self.real_disposals(order_size)
        return order_size * (self.B + self.C / disposals) / 2 + self.D * (self.S + self.u * disposals) / order_size

    def best_order(self) -> Floats:
        """The best real L, with m real. It does not depend on the size."""
        one_disposal = (self.S + self.u) / (self.B + self.C)
        return np.sqrt(2 * self.D * np.maximum(self.S / self.B, one_disposal))

    def _relaxed(self, holding: Floats, each: Floats) -> Floats:
        """A real count: 0 where more only costs more, and infinite where more is free."""
        count = np.where(each > 0, np.sqrt(holding * self.S / (self.B * each)), np.inf)
        return np.where(holding > 0, count, 0.0)

    def relaxed_shipments(self) -> Floats:
        """n# (Eq. 26)."""
        return self._relaxed(self.A, self.g)

    def relaxed_disposals(self) -> Floats:
        """m# (Eq. 25)."""
        return self._relaxed(self.C, self.u)


def annual_freight(batch: Batch, size: Floats) -> Floats:
    return batch.demand * batch.freight.rate_at(size) if batch.freight else np.zeros(batch.size)

"""The non-integrated policy in plain formulas: a scan of the vendor's cost over the shipments a run."""

from collections.abc import Callable, Sequence

from deflot.workbooks.templates.plain_solver import ENDLESS, TIE, best_count
from deflot.workbooks.templates.table import Column, Table, only_if

COUNTS = 120


def write_scan(cases: Table, index: int, label: str, block: Callable[[Sequence[Column], int], Table]) -> dict[str, str]:
    """Gives the formulas that bring the scan's answer back to the case's row.

    With the order L = n·Q the vendor pays Q·(A − h_B)/2 + L·(B + C/m)/2 + D·(S_V + u·m)/L. As n grows Q falls and
    L rises, so outside the scan each part is least at an end, or at the vendor's own best order.
    """
    names = "solvable demand setup_cost order_cost shipment_cost disposal_cost buyer_holding A B C"
    go, d, setup, order, g, u, h, a, b, c = (cases.at(index, f"[{name}]", True) for name in names.split())

    def size(count: str) -> str:
        return f"SQRT(2*{d}*({order}/{count}+{g})/{h})"

    def by_order(lot: str, disposals: str) -> str:
        return f"{lot}*({b}+{c}/{disposals})/2+{d}*({setup}+{u}*{disposals})/{lot}"

    def bound(lot: str, one: str, other: str) -> str:
        disposals = f"IF({c}>0,MAX(1,{lot}*SQRT({c}/(2*{d}*{u}))),1)"
        return f"MIN(({a}-{h})*{size(one)},({a}-{h})*{size(other)})/2+{by_order(lot, disposals)}"

    before, after = "MAX(1,[first]-1)", f"([first]+{COUNTS})"
    centre = f"IF([square]>0,2*[square]/({order}+SQRT({order}^2+4*{g}*[square])),0)"
    frame = block(
        only_if(
            go,
            Column("m", "The vendor's real m", f"IF({c}>0,MAX(1,SQRT({c}*{setup}/({b}*{u}))),1)"),
            Column("lot", "The vendor's best order", f"SQRT(2*{d}*({setup}+{u}*[m])/({b}+{c}/[m]))"),
            Column("square", "g·n² + S_B·n there", f"[lot]^2*{h}/(2*{d})"),
            Column("first", "First n scanned", f"MAX(1,INT({centre})-{COUNTS // 2})"),
            Column("lot_below", "Best order below", f"MIN([lot],{before}*{size(before)})"),
            Column("lot_above", "Best order above", f"MAX([lot],{after}*{size(after)})"),
            Column("below", "Bound below", f"IF([first]>1,{bound('[lot_below]', '1', before)},{ENDLESS})"),
            Column("above", "Bound above", bound("[lot_above]", after, ENDLESS)),
        ),
        1,
    )
    frame.write(f"{label}: where to scan, and bounds on the vendor's cost outside")
    scan = block(
        [
            Column("step", "Step"),
            *only_if(
                go,
                Column("n", "Shipments n", frame.at(0, "[first]", True) + "+[step]"),
                Column("Q", "The buyer's size", size("[n]")),
                Column("m", "Best m", f"IF({c}>0,{best_count(f'([n]*[Q])^2*{c}/(2*{d}*{u})')},1)"),
                Column("cost", "Vendor cost", f"[Q]*({a}-{h})/2+{by_order('([n]*[Q])', '[m]')}"),
            ),
        ],
        COUNTS,
    )
    scan.write(f"{label}: the scan", [{"step": step} for step in range(COUNTS)])
    shipments, disposals, costs = (scan.span(name, local=True) for name in ("n", "m", "cost"))
    best = f"MATCH(MIN({costs}),{costs},0)"
    return {
        "alone_n": f'=IF({go},INDEX({shipments},{best}),"")',
        "alone_m": f'=IF({go},INDEX({disposals},{best}),"")',
        "alone_proven": f'=IF({go},{frame.at(0, "MIN([below],[above])", True)}*{TIE}>=MIN({costs}),"")',
    }

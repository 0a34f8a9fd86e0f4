"""The standard edition's solver: four candidate plans, and the bound that proves the best of them."""

from deflot.workbooks.templates.checks import first_of
from deflot.workbooks.templates.table import Column, only_if

# Costs this close differ only by rounding. The tie goes to the smaller count.
TIE = "(1+1E-12)"
ENDLESS = "1E+300"


def best_count(ratio: str) -> str:
    """The smallest whole x ≥ 1 with x·(x+1) ≥ ratio."""
    return f"ROUNDUP(SQRT(MAX(1,{ratio})/{TIE}+1/4)-1/2,0)"


def holding(shipments: str, disposals: str) -> str:
    return f"([A]+[B]*{shipments}+[C]*{shipments}/{disposals})"


def fixed(shipments: str, disposals: str) -> str:
    return f"([S]+[shipment_cost]*{shipments}+[disposal_cost]*{disposals})"


def _best_shipments(disposals: str) -> str:
    ratio = f"[A]*([S]+[disposal_cost]*{disposals})/([shipment_cost]*([B]+[C]/{disposals}))"
    return f"IF([A]>0,{best_count(ratio)},1)"


def _best_disposals(shipments: str) -> str:
    ratio = f"[C]*([S]+[shipment_cost]*{shipments})/([disposal_cost]*([B]+[A]/{shipments}))"
    return f"IF([C]>0,{best_count(ratio)},1)"


def _bound(first: str, each: str, stock: str, others: str) -> str:
    """The least F at the counts on both sides of `first` and `first` + 1, with the other count left real."""

    def lowest(count: str) -> str:
        return f"(SQRT(([S]+{each}*{count})*([B]+{stock}/{count}))+SQRT({others}))^2"

    below = f"IF({first}>1,{lowest(f'({first}-1)')},{ENDLESS})"
    return f"IF(AND([A]>0,[C]>0),MIN({below},{lowest(f'({first}+2)')}),{ENDLESS})"


def solver_columns(policies: bool) -> list[Column]:
    """With `policies`, a row may also ask for one disposal, or take the counts of the scan in `deciding_alone`."""
    pairs = [("[n_for_m1]", "[m1]"), ("[n_for_m2]", "([m1]+1)"), ("[n1]", "[m_for_n1]"), ("([n1]+1)", "[m_for_n2]")]
    cheapest = ",".join(f"IF([F{i}]<=[F]*{TIE},{n},{ENDLESS})" for i, (n, _) in enumerate(pairs, 1))
    shipments, disposals = f"MIN({cheapest})", _best_disposals("[n]")
    size = f"SQRT(2*[demand]*{fixed('[n]', '[m]')}/([n]*{holding('[n]', '[m]')}))"
    proven = f"MAX([bound_m],[bound_n])*{TIE}>=[F]"
    if policies:
        single, alone = '[policy]="single_disposal"', '[policy]="non_integrated"'
        shipments = first_of((single, _best_shipments("1")), (alone, "[alone_n]"), otherwise=shipments)
        disposals = first_of((single, "1"), (alone, "[alone_m]"), otherwise=disposals)
        size = f"IF({alone},SQRT(2*[demand]*([order_cost]/[n]+[shipment_cost])/[buyer_holding]),{size})"
        proven = first_of((single, "TRUE"), (alone, "[alone_proven]"), otherwise=proven)
    return only_if(
        "[solvable]",
        Column("m1", "m₁, the whole part of m#", "IF([C]>0,MAX(1,INT(SQRT([C]*[S]/([B]*[disposal_cost])))),1)"),
        Column("n1", "n₁, the whole part of n#", "IF([A]>0,MAX(1,INT(SQRT([A]*[S]/([B]*[shipment_cost])))),1)"),
        Column("n_for_m1", "Best n for m₁", _best_shipments("[m1]")),
        Column("n_for_m2", "Best n for m₁ + 1", _best_shipments("([m1]+1)")),
        Column("m_for_n1", "Best m for n₁", _best_disposals("[n1]")),
        Column("m_for_n2", "Best m for n₁ + 1", _best_disposals("([n1]+1)")),
        *(
            Column(f"F{i}", f"F of candidate {i}", f"{fixed(n, m)}*([B]+[A]/{n}+[C]/{m})")
            for i, (n, m) in enumerate(pairs, 1)
        ),
        Column("F", "Least F", "MIN([F1]:[F4])"),
        Column("bound_m", "Bound on F at other m", _bound("[m1]", "[disposal_cost]", "[C]", "[A]*[shipment_cost]")),
        Column("bound_n", "Bound on F at other n", _bound("[n1]", "[shipment_cost]", "[A]", "[C]*[disposal_cost]")),
        Column("proven", "Proven best", proven),
        Column("n", "Shipments n", shipments),
        Column("m", "Disposals m", disposals),
        Column("Q", "Size Q", size),
    )

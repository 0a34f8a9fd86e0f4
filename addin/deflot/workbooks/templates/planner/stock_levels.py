"""The points of the paper's Figure 1: both sides' stock of good units over one run."""

from deflot.model.results import DAYS_A_YEAR
from deflot.workbooks.templates.planner.workings import Workings
from deflot.workbooks.templates.table import Column, Table, only_if

MOST_SHIPMENTS = 60


def write(workings: Workings) -> Table:
    names = "planned demand shipment_size shipments load"
    planned, demand, size, shipments, load = (workings.selected(f"[{name}]", True) for name in names.split())
    # Time is counted in gaps between shipments. The first leaves at `load`, and production ends at n·load.
    leaves = f"([shipment]-1+{load})"
    moment = f'IF([event]="between",MEDIAN({leaves},{shipments}*{load},{leaves}+1),{leaves})'
    columns = only_if(
        planned,
        Column("time", "Time, in gaps", f"MEDIAN(0,{moment},{shipments})"),
        Column("shipped", "Shipments gone", f'MIN({shipments},[shipment]-IF([event]="before",1,0))'),
        Column("day", "Day", f"[time]*{DAYS_A_YEAR}*{size}/{demand}"),
        Column("vendor", "The vendor's stock", f"{size}*MAX(0,MIN([time]/{load},{shipments})-[shipped])"),
        Column("buyer", "The buyer's stock", f"{size}*MAX(0,{load}+[shipped]-[time])"),
    )
    events = [(k, event) for k in range(1, MOST_SHIPMENTS + 1) for event in ("before", "after", "between")]
    events = [(0, "after"), *events, (MOST_SHIPMENTS + 1, "before")]
    table = workings.block([Column("event", "Event"), Column("shipment", "Shipment"), *columns], len(events))
    table.write("Stock over one run", [{"shipment": k, "event": event} for k, event in events])
    return table

"""The planner's Schedule sheet: the coming runs and shipments, by date."""

import datetime

from deflot.model.fields import DAYS_A_YEAR
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import NAVY, ONE_PLACE, WASH, WHOLE
from deflot.workbooks.templates import checks, entry
from deflot.workbooks.templates.planner.workings import Workings
from deflot.workbooks.templates.table import Block, Working, first_of, only_if

_EVENTS, _HEADER = 44, 6
_START, _DATE = datetime.date(2027, 1, 4), "ddd d mmm yyyy"


def _events(workings: Workings, shipments: Block, start: str) -> Block:
    """A run's last shipment leaves before the next run starts, so the events come a run at a time."""
    names = "planned n m order demand load ea"
    planned, count, disposals, order, demand, load, ea = (workings.selected(f"[{n}]", True) for n in names.split())

    def of_shipment(name: str) -> str:
        return f"INDEX({shipments.span(name, local=True)},[shipment])"

    def date(day: str) -> str:
        return f'IF(N({start})>0,INT({start}+{day}+1E-9),"")'

    times = f'{disposals}&IF({disposals}=1," disposal"," disposals")'
    scrap = f'IF({ea}>1,"About "&FIXED({order}*({ea}-1),0)&" units, in "&{times},"")'
    day, shipped, made = "[exact]", of_shipment("units"), order
    if workings.addin:
        on_calendar, step, pack, size = (
            workings.selected(f"[{n}]", True) for n in ("on_calendar", "step_days", "pack", "Q")
        )
        # The run starts as late as brings the shipments onto the delivery days, which count from the start date.
        first = f"{shipments.at(0, '[leaves]', True)}*{DAYS_A_YEAR}/{demand}"
        day = f"IF({on_calendar},INT([exact]+{step}*ROUNDUP({first}/{step},0)-{first}+1E-6),[exact])"

        def in_packs(last: str, back: str, otherwise: str) -> str:
            """The size is then a mean, so what is due so far is rounded up."""
            so_far = (f"ROUNDUP(ROUND(({each})*{size}/{pack},9),0)" for each in (last, f"{last}-{back}"))
            return f"IF(AND({on_calendar},{pack}>0),{pack}*({'-'.join(so_far)}),{otherwise})"

        shipped = in_packs(f"([run]-1)*{count}+[shipment]", "1", shipped)
        made = in_packs(f"[run]*{count}", count, made)
    columns = only_if(
        planned,
        Working("run", "Run", f"INT([step]/({count}+1))+1"),
        Working("shipment", "Shipment, or 0", f"MOD([step],{count}+1)"),
        Working(
            "exact",
            "Day, from the run's start",
            f"(([run]-1)*{order}+IF([shipment]=0,0,{of_shipment('leaves')}))*{DAYS_A_YEAR}/{demand}",
        ),
        Working("day", "Day", day),
        Working("date", "Date", date("[day]")),
        Working("event", "Event", f'IF([shipment]=0,"Run "&[run]&" starts","Shipment "&[shipment]&" of "&{count})'),
        Working("units", "Units", f"IF([shipment]=0,{made}*{ea},{shipped})"),
        Working("ends", "The run ends", f'IF([shipment]=0,{date(f"[day]+{order}*{load}*{DAYS_A_YEAR}/{demand}")},"")'),
        Working("scrap", "Scrap", f'IF([shipment]=0,{scrap},"")', is_text=True),
    )
    table = workings.block([Working("step", "Step"), *columns], _EVENTS)
    table.write("The schedule", [{"step": step} for step in range(_EVENTS)])
    return table


def write(book: Book, workings: Workings, shipments: Block) -> Page:
    page = Page(book, "Schedule", [19, 9, 22, 12, 19, 36])
    settings = workings.block([Working("start", "Start date", checks.read("INDEX(Schedule!$C$4:$E$4,2)"))], 1)
    settings.write("The start of the schedule")
    start = settings.at(0, "[start]")
    events = _events(workings, shipments, settings.at(0, "[start]", local=True))
    page.heading(
        workings.settings.at(0, '="Schedule: "&[title]'),
        f"The next {_EVENTS} events, for runs with the expected yield. Each shipment arrives as the buyer runs out.",
    )
    no_date = (f"N({start})<=0", '"Warning: enter a date for the first run, to see the other dates."')
    page.banner(3, workings.selected("=" + first_of(('[problem]<>""', "[problem]"), no_date)))
    starts = "The first run starts on"
    label = workings.selected(f'=IF([on_calendar],"Delivery days count from","{starts}")') if workings.addin else starts
    page.put("B4", label, "strong")
    page.put("D4", _START, "input", _DATE)
    entry.allow_date(page, "D4", "Start date")
    book.name("start_date", page.ref("D4"))
    page.height(5, 8)
    page.row(f"B{_HEADER}", ["Date", "Day", "Event", "Units", "The run ends", "Scrap"], "number header")
    for letter, title in (("D", "Event"), ("G", "Scrap")):
        page.put(f"{letter}{_HEADER}", title, "header")
    formats = {"date": _DATE, "day": ONE_PLACE, "event": "", "units": WHOLE, "ends": _DATE, "scrap": ""}
    for index, row in enumerate(range(_HEADER + 1, _HEADER + 1 + _EVENTS)):
        for letter, (name, form) in zip("BCDEFG", formats.items(), strict=True):
            page.put(f"{letter}{row}", events.at(index, f"=[{name}]"), "number" if form else "label", form)
    first = _HEADER + 1
    page.when(f"B{first}:G{row}", f'LEFT($D{first},3)="Run"', NAVY, WASH, bold=True)
    page.sheet.freeze_panes = f"A{first}"
    page.print_to(row, one_page=True)
    return page

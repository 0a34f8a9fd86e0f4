"""The add-in edition's solver: a few calls for a whole table, and a stamp that ties each answer to its inputs.

Sharing freezes the answers with the stamps that they were made for. A row whose stamp is not among those has no plan.
Nor has a row whose route has such a row, or has gained or lost one.
"""

import math
from collections.abc import Iterator
from itertools import count

from deflot.model.fields import LIMITS, NUMBERS, TERMS
from deflot.workbooks.templates.checks import AN_ERROR
from deflot.workbooks.templates.entry import Edition
from deflot.workbooks.templates.table import Block, Working, first_of, only_if

OUT_OF_DATE = "Out of date: the inputs have changed since the add-in made this plan. Recalculate it with the add-in."
NOT_RUNNING = "The deflot add-in is not running. Install it, or use the standard edition or a copy made for sharing."
# By the name that the other columns know it by, each result that is asked for.
_RESULTS = {
    "Q": "shipment_size",
    "n": "shipments",
    "m": "disposals",
    "first": "first_shipment",
    "order": "order_size",
    "vendor_stock": "annual_vendor_holding",
    "buyer_stock": "annual_buyer_holding",
    "freight": "annual_freight",
    **{name: name for name in ("safety_stock", "reorder_point", "order_up_to")},
    **{name: name for name in ("shipment_days", "truck_days", "annual_truck")},
}
# The calls go by these short names: VBA cannot enter an array formula of more than 255 characters.
_RANGES = {field.name: f"in_{field.symbol.replace('_', '')}" for field in NUMBERS} | {
    "defects": "in_defects",
    "policy": "in_policy",
    "min_shipment": "in_min",
    "max_shipment": "in_max",
    "pack_size": "in_pack",
    "today": "in_today",
}
# These only price the defects, which plain formulas do, so that a shared copy may still be repriced.
_NOT_SENT = ("unit_cost", "salvage_value", "rework_cost")
# A row gives these to its route even if it has no plan itself.
_OF_THE_ROUTE = ("route", "truck_cost", "truck_capacity", "step_days")
# The lots' figures are those after rework already.
_SENT_AS = {"rework_share": 'IF([kind]="lots",0,N([rework_share]))'}


def _weights() -> Iterator[float]:
    """Roots of primes, without end. No sum of some of them equals another, so no two inputs can be swapped unseen."""
    primes = (number for number in count(2) if all(number % divisor for divisor in range(2, number)))
    return (round(math.sqrt(prime), 9) for prime in primes)


def _item_terms(edition: Edition) -> list[str]:
    """Those that DEFLOT_COST takes as DEFLOT_OPT does."""
    left_out = (*_NOT_SENT, "step_days")
    return [field.name for field in edition.optional_numbers if field in TERMS and field.name not in left_out]


def _calendar_inputs(edition: Edition) -> list[str]:
    """The first two are arguments of DEFLOT_ROUTE, and the others go by name."""
    return [name for name in ("route", "truck_cost", "truck_capacity", "unit_load", "step_days") if edition.shows(name)]


def calendar_columns(edition: Edition) -> list[Working]:
    if not edition.shows("route"):
        return [Working("on_calendar", "It has delivery days", '[step_days]<>""')]
    has_days = 'OR([route]&[step_days]&[truck_capacity]<>"",N([truck_cost])>0)'
    # MATCH would take * and ? for patterns.
    plain = 'SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(LOWER(TRIM([route])),"~","¦a"),"*","¦b"),"?","¦c")'
    without_zeros = 'MID([route_text],FIND(LEFT(SUBSTITUTE([route_text],"0","")&"0",1),[route_text]),200)'
    return [
        Working("on_calendar", "It has delivery days", has_days),
        Working("route_text", "Route, plainly", f'IF([route]="{AN_ERROR}","",{plain})', is_text=True),
        Working("route_key", "Route, as compared", f'IF([route_text]="","","r"&{without_zeros})', is_text=True),
        Working("route_number", "First row of its route", 'IF([route_key]="",0,MATCH([route_key],[*route_key],0))'),
    ]


def _over_the_route(name: str) -> str:
    return f"IF([route_number]=0,0,SUMIF([*route_number],[route_number],[*{name}]))"


def _defects(lots: bool) -> str:
    """One rate goes as a number. Between semicolons a decimal comma, as `&` writes it in German, does no harm."""
    form = '[kind]&"("&[defect_1]&"; "&[defect_2]&IF([needs]>2,"; "&[defect_3],"")&")"'
    observed = '"observed("&MIN([kept]*[mean],[worst])&"; "&[ea]&"; "&([ea]+[excess])&"; "&[worst]&")"'
    return first_of(("[needs]=1", "[defect_1]"), *([('[kind]="lots"', observed)] if lots else []), otherwise=form)


def _stamp(edition: Edition) -> list[Working]:
    """Whole numbers read the same in every language, and add up to the same in any order."""
    typed = [name for name in (*_calendar_inputs(edition), *_item_terms(edition)) if name != "route"]
    numbers = [Working(f"sent_{f.name}", f"Sent: {f.label.lower()}", f"N([{f.name}])") for f in (*NUMBERS, *LIMITS)]
    numbers += [
        Working(
            "sent_today",
            "Sent: today's size",
            'IF(AND([today_bad]=0,[freight_rates]<>""),MAX(N([today_shipment_size]),1E-30),1)',
        ),
        Working("stamp_mean", "For the stamp: mean rate", "[mean]"),
        Working("stamp_excess", "For the stamp: Eb − Ea", "[excess]"),
        Working("stamp_rate", "For the stamp: highest rate", "IF([is_beta],[defect_2],[worst])"),
        Working("stamp_freight", "For the stamp: freight rate", "ABS(N([freight_rates]))"),
        *(Working(f"stamp_{name}", f"For the stamp: {name}", f'IF([{name}]="",0,[{name}]+1)') for name in typed),
    ]
    weights = _weights()
    last = numbers[-1].name
    checksum = f"ROUND(SUMPRODUCT([sent_demand]:[{last}]^0.1,[^^sent_demand]:[^^{last}])*1E9,0)"
    columns = only_if(
        "[solvable]",
        *(column._replace(note=next(weights)) for column in numbers),
        Working("checksum", "Checksum", checksum),
    )
    stamp = '[rule]&" "&[checksum]&" "&T([freight_rates])'
    if edition.shows("route"):
        truck = "ROUND(1E6*(ABS(N([truck_cost]))^0.1+2*ABS(N([truck_capacity]))^0.1+3*ABS(N([step_days]))^0.1),0)"
        columns.append(Working("route_part", "Its part of the route's", f"IF([solvable],MOD([checksum],1E9),{truck})"))
        stamp += f'&" "&[route_key]&" "&{_over_the_route("route_part")}'
    return [*columns, *only_if("[solvable]", Working("stamp", "Stamp", stamp, is_text=True))]


def _sent(edition: Edition) -> list[Working]:
    """The headers are the calls' term_names, and each call takes a run of these columns."""

    def sent(name: str) -> Working:
        test = "[solvable]"
        if name in _OF_THE_ROUTE and edition.shows("route"):
            test = "OR([solvable],[route_number]>0)"
        formula = _SENT_AS.get(name, f'IF([{name}]="","",[{name}])')
        return only_if(test, Working(f"sent_{name}", name, formula))[0]

    calendar = list(map(sent, _calendar_inputs(edition)))
    if edition.shows("route"):
        breaks = 'LEN([freight_rates])-LEN(SUBSTITUTE([freight_rates],":",""))>1'
        other = Working("sent_other", "policy", f'IF(OR([on_calendar],{breaks}),[rule],"unequal")')
        calendar.insert(2, *only_if("[solvable]", other))
        name = Working("sent_item", "item", 'IF([item]="","row "&[row],[item])', is_text=True)
        calendar.insert(4, *only_if("OR([solvable],[route_number]>0)", name))
    return [
        *calendar,
        *map(sent, _item_terms(edition)),
        *only_if(
            "[solvable]",
            Working("sent_freight_rates", "freight_rates", "[freight_rates]", is_text=True),
            Working("sent_policy", "policy", "[rule]"),
            Working("sent_defects", "Sent: defects", _defects(edition.kind == "planner"), is_text=True),
        ),
    ]


def solver_columns(edition: Edition) -> list[Working]:
    """In a list, which may be sorted, a row may find its answer in another row."""
    answers = _RESULTS | {"reason": "status", "today_freight": "DEFLOT_COST: today's freight"}
    is_own = "IFERROR([seen]=[stamp],FALSE)"
    own_row = "ROW()-ROW([^stamp])"
    slots = [Working("slot", "Row of its answer", f"IF([solvable],IF({is_own},{own_row},0),0)")]
    if edition.shows("route"):
        answers["unequal_cost"] = "Cost if unequal"
        found = f"IF([solvable],IF({is_own},{own_row},IFERROR(MATCH([stamp],[*seen],0),0)),0)"
        slots = [
            Working("found", "Row with its stamp", found),
            Working("unseen", "It has changed", "IF(AND([solvable],[found]=0),1,0)"),
            Working("slot", "Row of its answer", f"IF({_over_the_route('unseen')}>0,0,[found])"),
            Working("failed", "Its route, if it has no plan", 'IF(ISNUMBER([Q]),"",[route_number])'),
        ]
    return [
        *_stamp(edition),
        *_sent(edition),
        *(Working(f"got_{name}", header, is_text=name == "reason") for name, header in answers.items()),
        Working("seen", "Stamp at those calls", is_text=True),
        *slots,
        *only_if(
            "[slot]>0",
            *(
                Working(name, header, f'IFERROR(INDEX([*got_{name}],[slot]),"")', is_text=name == "reason")
                for name, header in answers.items()
            ),
        ),
    ]


_LEFT_BEHIND = '"Its route is planned without row "&INDEX([*row],MATCH([route_number],[*failed],0))&"."'
ROUTE_WARNING = Working("route_warning", "Warning: its route", f'IF([route_number]=0,"",IFERROR({_LEFT_BEHIND},""))')
ANSWER_PROBLEM = first_of(
    ("ISNUMBER([Q])", '""'),
    ("ISERROR([seen])", f'"{NOT_RUNNING}"'),
    ("[slot]=0", f'"{OUT_OF_DATE}"'),
    ('OR([reason]="",[reason]="OK")', '"The add-in gave no plan: recalculate, or click Repair formulas."'),
    otherwise='"The add-in says: "&[reason]',
)


def write_calls(table: Block, edition: Edition) -> None:
    def named(name: str, cells: str) -> str:
        table.page.book.name(name, cells)
        return name

    def terms(names: str, values: str, first: str, last: str) -> str:
        headers = table.at(0, f"[^sent_{first}]:[^sent_{last}]")
        return f"{named(names, headers)},{named(values, table.span(f'sent_{first}', to=f'sent_{last}'))}"

    def results(last: str) -> str:
        return named("in_results", table.at(0, f"[^got_Q]:[^got_{last}]"))

    sent = {name: named(short, table.span(f"sent_{name}")) for name, short in _RANGES.items()}
    item = ",".join([*(sent[field.name] for field in NUMBERS), sent["defects"]])
    limits = ",".join(sent[field.name] for field in LIMITS)
    of_the_item = terms("in_own_names", "in_own_terms", _item_terms(edition)[0], "freight_rates")
    calls = {
        "got_today_freight": f'DEFLOT_COST({sent["today"]},1,1,{item},"annual_freight",{of_the_item})',
        "seen": f"IF(DEFLOT_EA(0)=1,{table.span('stamp', local=True)})",
    }
    if edition.shows("route"):
        route = f"{named('in_route', table.span('sent_route'))},{named('in_truck', table.span('sent_truck_cost'))}"
        own = terms("in_names", "in_terms", "truck_capacity", "policy")
        table.fill_with_array("got_Q", "got_reason", f"DEFLOT_ROUTE({route},{item},{results('reason')},{limits},{own})")
        other = terms("in_other_names", "in_other", "other", "freight_rates")
        calls["got_unequal_cost"] = f'DEFLOT_ROUTE({route},{item},"total_cost",{limits},{other})'
    else:
        rest = f"{sent['policy']},{limits},{terms('in_names', 'in_terms', 'step_days', 'freight_rates')}"
        table.fill_with_array("got_Q", "got_annual_truck", f"DEFLOT_OPT({item},{results('annual_truck')},{rest})")
        calls["got_reason"] = f"DEFLOT_CHECK({item},{rest})"
    for name, formula in calls.items():
        table.fill_with_array(name, name, formula)

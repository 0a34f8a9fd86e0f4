"""The table at the heart of both templates: a row takes one case from its inputs to its plan and status."""

from deflot.model import warnings
from deflot.model.fields import DAYS_A_YEAR, MAX_COUNT
from deflot.workbooks.templates import addin_solver, checks, plain_solver
from deflot.workbooks.templates.column_checks import column_checks
from deflot.workbooks.templates.entry import TEXT_INPUTS, Edition
from deflot.workbooks.templates.moments import LotFigures, moment_columns
from deflot.workbooks.templates.table import Working, first_of, only_if

_NOT_PROVEN = (
    '"This plan is not proven to be the best, but costs at most "&FIXED(ROUNDUP(100*[gap],3),3)&"% more. '
    'The add-in edition and deflot solve find the best."'
)


def input_columns(edition: Edition) -> list[Working]:
    texts = [Working(field.name, field.label, is_text=True) for field in edition.fields if field.name in TEXT_INPUTS]
    return [*checks.number_columns(edition), *texts, *checks.DEFECT_COLUMNS, *checks.TODAY_COLUMNS]


def _coefficients(addin: bool, policies: bool) -> list[Working]:
    pace = "[production_rate]"
    rest, scrap = "[vendor_holding]*(1-[load])", "[vendor_holding]*[demand]*[excess]/[pace]"
    if addin:
        pace = 'IF([screening_rate]="",[production_rate],MIN([production_rate],[screening_rate]))'
        rest += "+[vendor_holding]*[demand]*([ea]+[excess])*(1/[pace]-1/[production_rate])"
    b, c, s, u = rest, scrap, "[setup_cost]+[order_cost]", "[disposal_cost]"
    if policies and not addin:  # One disposal a run is a part of the setup, and its scrap a part of the stock.
        single = '[policy]="single_disposal"'
        b, c, s, u = f"{b}+IF({single},{c},0)", f"IF({single},0,{c})", f"{s}+IF({single},{u},0)", f"IF({single},0,{u})"
    rule = 'IF([policy]="","integrated",LOWER(SUBSTITUTE(TRIM([policy])," ","_")))'
    return [
        *([Working("rule", "Policy in use", rule)] if addin else []),
        Working("pace", "Units made and inspected a year, r", pace),
        Working("load", "Load D·Ea/r", "[demand]*[ea]/[pace]"),
        Working("spare", "The worst run's spare output, λ − 1", "(1-[worst])*[pace]/[demand]-1"),
        Working("A", "A", "[buyer_holding]-[vendor_holding]+2*[vendor_holding]*[load]"),
        Working("B", "B", b),
        Working("C", "C", c),
        Working("S", "S", s),
        Working("u", "u", u),
        Working("pack", "Pack, or 0", "N([pack_size])"),
        Working(
            "smallest",
            "Smallest size allowed",
            "IF([pack]>0,MAX(1,ROUNDUP(N([min_shipment])/[pack]/(1+1E-12),0))*[pack],N([min_shipment]))",
        ),
        Working(
            "largest",
            "Largest size allowed",
            first_of(
                ("N([max_shipment])=0", "1E+100"),
                ("[pack]>0", "INT([max_shipment]/[pack]*(1+1E-12))*[pack]"),
                otherwise="[max_shipment]",
            ),
        ),
    ]


def _model_problems(addin: bool, policies: bool) -> list[Working]:
    hint = (
        '&" Columns O to Q hold limits here, and today\'s plan in the standard edition."'
        if addin and not policies
        else ""
    )
    slower = 'IF([pace]<[production_rate],"Screening","Production")&" rate is "' if addin else '"Production rate is "'
    rule = "[rule]" if addin else "[policy]" if policies else ""
    smaller_is_better = f'IF({rule}="non_integrated",[order_cost]=0,[A]>0)' if rule else "[A]>0"
    free = ["[shipment_cost]=0", "[smallest]=0", f"OR({smaller_is_better},[S]+[u]=0)"]
    endless_disposals = ["[u]=0", "[C]>0"]
    if addin:  # With these terms there may be a plan all the same, and the add-in says if there is none.
        free += ['[freight_rates]=""', "N([min_order])=0", "NOT([on_calendar])"]
        endless_disposals.append('[rule]<>"single_disposal"')
    return [
        Working(
            "limit_problem",
            "Problem with the rate or the limits",
            first_of(
                (
                    "[load]>=1",
                    f'{slower}&[pace]&": it must be above "&FIXED([demand]*[ea],2)&" to meet demand after defects."',
                ),
                (
                    "[smallest]>[largest]*(1+1E-14)",
                    '"No shipment size from "&N([min_shipment])&" to "&[max_shipment]'
                    '&IF([pack]>0," in packs of "&[pack],"")&" is possible: widen the limits."' + hint,
                ),
            ),
        ),
        Working(
            "free_problem",
            "Problem with a cost of 0",
            first_of(
                (
                    f"AND({','.join(free)})",
                    '"Shipment cost is 0, so smaller shipments are always cheaper: enter a cost above 0."',
                ),
                (
                    f"AND({','.join(endless_disposals)})",
                    '"Disposal cost is 0, so with defects more disposals are always cheaper: enter a cost above 0."',
                ),
            ),
        ),
    ]


def _vendor_stock(size: str, shipments: str, disposals: str) -> str:
    return f"{size}*([vendor_holding]*(2*[load]-1)+[B]*{shipments}+[C]*{shipments}/{disposals})/2"


def _levels() -> list[Working]:
    """The reorder point for stock that is looked at every day. docs/model.md has the formulas."""
    spread = "N([weekly_demand_std])^2/7"
    variance = f"{spread}*N([lead_days])+([daily]*N([lead_days_std]))^2+([daily]+[lumps])*([daily]+5*[lumps])/12"
    gamma = "GAMMAINV([service_level],[covered]^2/[uncertainty],[uncertainty]/[covered])"
    # GAMMAINV gives up only when the shape is so large that the distribution is all but normal.
    quantile = f"IFERROR({gamma},NORMINV([service_level],[covered],SQRT([uncertainty])))"
    return [
        Working("daily", "Demand a day, d", f"[demand]/{DAYS_A_YEAR}"),
        Working("lumps", "A day's variance over its mean, c", f"{spread}/[daily]"),
        Working("in_lead", "Demand in the lead time", "[daily]*N([lead_days])"),
        Working("covered", "With the mean undershoot", "[in_lead]+([daily]+[lumps])/2"),
        Working("uncertainty", "The variance of that", variance),
        Working("reorder_point", "Reorder point", f'IF([service_level]="",[in_lead],MAX([in_lead],{quantile}))'),
        Working("safety_stock", "Safety stock", "[reorder_point]-[in_lead]"),
        Working("order_up_to", "Order up to", "[reorder_point]+[Q]"),
    ]


def _plan(edition: Edition) -> list[Working]:
    addin = edition.addin
    has_levels = edition.shows("service_level")
    own = [
        Working("first", "First shipment", "[Q]"),
        Working("order", "Good units a run", "[Q]*[n]"),
        Working("vendor_stock", "The vendor's stock a year", _vendor_stock("[Q]", "[n]", "[m]")),
        Working("buyer_stock", "The buyer's stock a year", "[Q]*[buyer_holding]/2"),
    ]
    buyer = "[buyer_stock]+[runs]*([order_cost]+[shipment_cost]*[n])"
    reworked = "IF([kept]>0,[scrapped]*(1-[kept])/[kept],[demand]*[mean])"
    return [
        *([] if addin else own),
        *(_levels() if has_levels and not addin else []),
        Working("runs", "Runs a year", "[demand]/[order]"),
        Working("shipment_size", "Shipment size", "[Q]"),
        Working("shipments", "Shipments", "[n]"),
        Working("disposals", "Disposals", "[m]"),
        Working("first_shipment", "First shipment", "[first]"),
        Working("vendor_cost", "Vendor cost", "[vendor_stock]+[runs]*([setup_cost]+[disposal_cost]*[m])"),
        Working("buyer_cost", "Buyer cost", f"{buyer}+[freight]+[annual_truck]" if addin else buyer),
        Working("total_cost", "Total cost", "[vendor_cost]+[buyer_cost]"),
        Working("scrapped", "Units scrapped a year", "[demand]*MAX(0,[ea]-1)"),
        Working("reworked", "Units reworked a year", reworked),
        Working(
            "defect_cost", "Defect cost", "(N([unit_cost])-N([salvage_value]))*[scrapped]+N([rework_cost])*[reworked]"
        ),
        Working("safety_cost", "Safety stock's cost", "[buyer_holding]*[safety_stock]" if has_levels else "0"),
        Working("full_cost", "Full cost", "[total_cost]+[defect_cost]+[safety_cost]"),
    ]


def _today(addin: bool) -> list[Working]:
    size, shipments, disposals = "[today_shipment_size]", "[today_shipments]", "[today_disposals]"
    events = f"[demand]*([setup_cost]+[disposal_cost]*{disposals})/({shipments}*{size})"
    buyer = f"{size}*[buyer_holding]/2+[demand]*([order_cost]/{shipments}+[shipment_cost])/{size}"
    return [
        Working("today_vendor", "Today's vendor cost", f"{_vendor_stock(size, shipments, disposals)}+{events}"),
        Working("today_buyer", "Today's buyer cost", f"{buyer}+[today_freight]+[annual_truck]" if addin else buyer),
        Working("today_cost", "Today's cost", "[today_vendor]+[today_buyer]"),
        Working("saving", "Saving against today", "[today_cost]-[total_cost]"),
    ]


def _warnings(edition: Edition, lots: LotFigures | None) -> list[Working]:
    addin = edition.addin
    behind = (
        '"A bad run ("&FIXED([worst]*100,1)&IF([kept]<1,"% scrapped","% defective")'
        '&") falls behind demand, and the model allows no shortage."'
    )
    nothing_scrapped = f'IF([mean]>0,"{warnings.ALL_REWORKED}","{warnings.NO_DEFECTS}")'
    size = "[today_shipment_size]"
    whole_packs = f"IF([pack]>0,ABS({size}/[pack]-ROUND({size}/[pack],0))<1E-9,TRUE)"
    fits = [f"{size}>=[smallest]*(1-1E-9)", f"{size}<=[largest]*(1+1E-9)", whole_packs]
    if addin:
        order = f"{size}*[today_shipments]"
        fits += [f"{order}>=N([min_order])", f"OR(N([max_order])=0,{order}<=N([max_order]))"]
    outside = '"Today\'s plan does not meet the limits, so it may cost less."'
    *slips, slip = checks.slip_checks(edition)
    found = [
        slip,
        Working("half_warning", "Warning: defects", f'IF([mean]>=1/2,"{warnings.MOSTLY_DEFECTIVE}","")'),
        Working("behind_warning", "Warning: bad runs", f'IF([spare]<=0,{behind},"")'),
        Working(
            "disposal_warning", "Warning: disposals", f'IF(AND([excess]=0,[disposal_cost]>0),{nothing_scrapped},"")'
        ),
        Working(
            "today_warning",
            "Warning: today's plan",
            f'IF([compared],IF(AND({",".join(fits)}),"",{outside}),[today_problem])',
        ),
    ]
    if addin:
        unequal = first_of(
            ('[rule]<>"unequal"', '""'),
            ("[spare]<=0", f'"{warnings.NO_ROOM_TO_GROW}"'),
            ("[buyer_holding]<[vendor_holding]", f'"{warnings.CHEAPER_AT_THE_BUYER}"'),
            ("[first]<MIN(1,[Q])", '"The first shipment is under one unit: enter a minimum shipment."'),
        )
        found.append(Working("solver_warning", "Warning: unequal shipments", unequal))
    else:
        found.append(Working("solver_warning", "Warning: proof", f'IF([proven],"",{_NOT_PROVEN})'))
    if edition.kind == "items":
        found.insert(0, Working("column_warning", "Warning: its columns", "[column_doubt]"))
    if edition.shows("route"):
        found.insert(0, addin_solver.ROUTE_WARNING)
    if lots:
        found.append(Working("lots_warning", "Warning: lots", f'IF([kind]="lots",{lots.warning},"")'))
    joined = '&" "&'.join(f"[{column.name}]" for column in found)
    return [*slips, *found, Working("warnings", "All warnings", f"TRIM({joined})")]


def case_columns(edition: Edition, lots: LotFigures | None = None) -> list[Working]:
    """They follow the input columns, [used] and [earlier_problem]. `lots` is for the planner, which has [policy]."""
    addin = edition.addin
    policies = lots is not None
    is_list = edition.kind == "items"
    too_many = f'"The best plan has over {MAX_COUNT:,} shipments or disposals a run: check the units of the costs."'
    answer_problem = addin_solver.ANSWER_PROBLEM if addin else f'IF(MAX([n],[m])>{MAX_COUNT},{too_many},"")'

    def first_problem(*names: str) -> str:
        return first_of(*((f'[{name}]<>""', f"[{name}]") for name in names[:-1]), otherwise=f"[{names[-1]}]")

    return [
        *checks.number_checks(edition),
        *checks.defect_checks(lots.problem if lots else ""),
        *checks.today_checks(),
        *(column_checks(edition) if is_list else []),
        Working(
            "input_problem",
            "First problem with the inputs",
            first_problem("earlier_problem", "number_problem", "defect_problem", *(["column_problem"] * is_list)),
        ),
        Working("readable", "Inputs are readable", 'AND([used],[input_problem]="")'),
        *(addin_solver.calendar_columns(edition) if addin else []),
        *moment_columns(lots),
        *only_if("[readable]", *_coefficients(addin, policies), *_model_problems(addin, policies)),
        Working(
            "model_problem",
            "First problem before solving",
            first_problem("input_problem", "limit_problem", "free_problem"),
        ),
        Working("solvable", "A best plan exists", 'AND([used],[model_problem]="")'),
        *(addin_solver.solver_columns(edition) if addin else plain_solver.solver_columns(policies)),
        Working("problem", "First problem", f"IF([solvable],{answer_problem},[model_problem])"),
        Working("planned", "There is a plan", 'AND([used],[problem]="")'),
        *only_if("[planned]", *_plan(edition)),
        Working("compared", "Today's plan is usable", 'AND([planned],[today_problem]="",[today_shipment_size]<>"")'),
        *only_if("[compared]", *_today(addin)),
        *only_if("[planned]", *_warnings(edition, lots)),
        Working("status", "Status", 'IF([planned],IF([warnings]="","OK","Warning: "&[warnings]),[problem])'),
    ]

"""Columns that read a case's inputs and say in words what is wrong with them."""

from deflot.model.fields import ABOVE_ZERO, FIELDS, LARGEST, MAX_COUNT, NUMBERS, SMALLEST, Edge, Field
from deflot.model.warnings import lack, verdict
from deflot.workbooks.templates import entry
from deflot.workbooks.templates.entry import Edition
from deflot.workbooks.templates.table import Working, first_of, only_if

DEFECT_COLUMNS = [Working("defect_kind", "Defect kind"), *(Working(f"defect_{i}", f"Defect {i}") for i in (1, 2, 3))]
TODAY_COLUMNS = [Working(field.name, field.label) for field in entry.TODAY_FIELDS]
_TOTAL_WORDS = "|total|totals|subtotal|sub-total|sum|summe|gesamt|totaal|totale|average|mean|"
A_TOTAL = "A total, and so left out."
AN_ERROR, _A_BOOLEAN = "an error", "TRUE or FALSE"


def read(cell: str) -> str:
    """A cell as a number or as text: a blank becomes empty text, and never 0.

    `cell` should find its place by position, with INDEX. Cutting and pasting would redirect a plain reference.
    """
    return f'IFERROR(IF(ISLOGICAL({cell}),"{_A_BOOLEAN}",IF(TRIM({cell})="","",{cell})),"{AN_ERROR}")'


def shown(cell: str) -> str:
    """What was read, in words."""
    plain = f'OR(ISNUMBER({cell}),{cell}="{AN_ERROR}",{cell}="{_A_BOOLEAN}")'
    return f'IF({cell}="","blank",IF({plain},{cell},"the text """&LEFT({cell},20)&""""))'


def to_convert(words: str) -> str:
    """What to add to a remedy, if `shown` found text."""
    return f'IF(LEFT({words},8)="the text"," Type it again, or convert it with Data, Text to Columns.","")'


def is_total(name: str) -> str:
    """Whether a row's name says that it adds others up. An item may be called Total Care, but not Fixings Total."""
    word = f'LOWER(TRIM(SUBSTITUTE({name},":","")))'
    return f'OR(ISNUMBER(FIND("|"&{word}&"|","{_TOTAL_WORDS}")),RIGHT({word},6)=" total",LEFT({word},9)="subtotal ")'


def _optional_numbers(edition: Edition) -> list[Field]:
    """The salvage value comes last, as it alone may be negative."""
    return sorted(edition.optional_numbers, key=lambda field: field.allowed.lowest < 0)


def number_columns(edition: Edition) -> list[Working]:
    """Each has its remedy as its note."""
    fields = (*NUMBERS, *_optional_numbers(edition))
    return [Working(field.name, field.label, note=entry.wanted(field)) for field in fields]


def _is_outside(field: Field, cell: str) -> str:
    allowed = field.allowed
    if allowed is ABOVE_ZERO:
        return f"{cell}<=0"
    tests = [f"{cell}<{max(allowed.lowest, -1e300):G}"]
    if allowed.highest < LARGEST:
        tests.append(f"{cell}>{allowed.highest:.15G}")
    if allowed.is_whole:
        tests.append(f"{cell}<>INT({cell})")
    return f"OR({','.join(tests)})" if len(tests) > 1 else tests[0]


def fails(field: Field, cell: str, may_be_blank: bool) -> str:
    is_text_wrong = f'{cell}<>""' if may_be_blank else "TRUE"
    return f"IF(ISNUMBER({cell}),{_is_outside(field, cell)},{is_text_wrong})"


def number_checks(edition: Edition) -> list[Working]:
    fields = [*NUMBERS, *_optional_numbers(edition)]

    cases = [
        (fails(field, f"[{field.name}]", field not in NUMBERS), str(place)) for place, field in enumerate(fields, 1)
    ]
    groups = [cases[start : start + 5] for start in range(0, len(cases), 5)]
    # Each column looks at five inputs, and otherwise takes the answer of the next.
    searches = [
        Working(
            f"bad_{number}",
            f"First bad number from input {group[0][1]} on",
            first_of(*group, otherwise=f"[bad_{number + 1}]" if group is not groups[-1] else "0"),
        )
        for number, group in enumerate(groups)
    ]
    unsigned = f"[demand]:[{fields[-2].name}]"

    pairs = [
        (
            "N([salvage_value])>N([unit_cost])",
            '"Salvage value is "&[salvage_value]&": enter a unit cost of at least that."',
        )
    ]
    if edition.shows("service_level"):
        needs = '"A service level needs the weekly demand spread: enter that, or 0 for none."'
        pairs.append(('AND([service_level]<>"",[weekly_demand_std]="")', needs))
    if edition.shows("route"):
        pairs.append((f'[route]="{AN_ERROR}"', '"Route is an error: enter a name, or leave it blank."'))

    def of_bad(row: str) -> str:
        return f"INDEX([{row}demand]:[{row}salvage_value],[bad_0])"

    return only_if(
        "[used]",
        *searches,
        Working("pair_problem", "Problem with an input that needs another", first_of(*pairs)),
        Working("bad_value", "Its value", f'IF([bad_0]=0,"",{of_bad("")})'),
        Working("bad_words", "In words", shown("[bad_value]"), is_text=True),
        Working(
            "number_problem",
            "Problem with a number",
            first_of(
                (
                    "[bad_0]>0",
                    f'{of_bad("^")}&" is "&[bad_words]&": enter "&{of_bad("^^")}&"."&{to_convert("[bad_words]")}',
                ),
                (
                    f"MAX({unsigned},-N([salvage_value]),1/SMALL({unsigned},COUNTIF({unsigned},0)+1))>{LARGEST:G}",
                    f'"A number lies outside {SMALLEST:G} to {LARGEST:G}: change its unit."',
                ),
                otherwise="[pair_problem]",
            ),
        ),
    )


def defect_checks(lots_problem: str) -> list[Working]:
    """With `lots_problem`, lot records are a kind, and parameters that a kind does not use are let be."""
    kind = "LOWER(TRIM([defect_kind]))"
    kinds = "fixed, uniform, triangular or beta"
    arity = [('[kind]="fixed"', "1"), ('OR([kind]="uniform",[kind]="beta")', "2"), ('[kind]="triangular"', "3")]
    wrong = [(f"AND([needs]>={i},NOT(ISNUMBER([defect_{i}])))", str(i)) for i in (1, 2, 3)]
    aliases = [('[defect_kind]&[defect_2]&[defect_3]=""', '"fixed"')]
    if lots_problem:
        kinds = "fixed, uniform, triangular, beta or lots"
        arity.append(('[kind]="lots"', "0"))
        aliases.append((f'OR({kind}="observed",{kind}="history",{kind}="lot records")', '"lots"'))
    else:
        wrong += [(f'AND([needs]<{i},[defect_{i}]<>"")', str(i)) for i in (2, 3)]
    remedy = (
        'IF([wrong]>[needs],"leave it blank, as "&[kind]&" does not use it.",'
        '"enter a number. 0 means no defects."'
        f"&{to_convert('[wrong_words]')})"
    )
    rates = 'AND([form_problem]="",[kind]<>"beta",[kind]<>"lots")'
    beta = (
        f'AND([kind]="beta",OR(N([defect_1])<=0,N([defect_2])<=2,MAX([defect_1]:[defect_2])>{LARGEST:G}))',
        '"Defects are beta("&[defect_1]&"; "&[defect_2]&"): a must be above 0, and b above 2."',
    )
    return only_if(
        "[used]",
        Working("kind", "Kind of defects", first_of(*aliases, otherwise=kind)),
        Working("needs", "Numbers that it needs", first_of(*arity, otherwise="-1")),
        Working("wrong", "First bad one", first_of(("[needs]<0", "0"), *wrong, otherwise="0")),
        Working(
            "wrong_value", "Its value, or the kind", "CHOOSE([wrong]+1,[defect_kind],[defect_1],[defect_2],[defect_3])"
        ),
        Working("wrong_words", "In words", shown("[wrong_value]"), is_text=True),
        Working(
            "law_problem",
            "Problem with the distribution",
            first_of(beta, ('[kind]="lots"', lots_problem)) if lots_problem else first_of(beta),
        ),
        Working(
            "form_problem",
            "Problem with the kind",
            first_of(
                ("[needs]<0", f'"Defect kind is "&[wrong_words]&": choose {kinds}."'),
                ("[wrong]>0", f'"Defect "&[wrong]&" is "&[wrong_words]&": "&{remedy}'),
                otherwise="[law_problem]",
            ),
        ),
        Working("low", "Lowest rate", f"IF({rates},[defect_1],0)"),
        Working("mode", "Middle rate", f'IF(AND({rates},[kind]="triangular"),[defect_2],[low])'),
        Working("high", "Highest rate", f"IF({rates},CHOOSE([needs],[defect_1],[defect_2],[defect_3]),0)"),
        Working(
            "defect_problem",
            "Problem with the defects",
            first_of(
                ("MIN([low]:[high])<0", '"A defect rate is "&MIN([low]:[high])&": it must be 0 or more."'),
                (
                    "MAX([low]:[high])>=1",
                    '"A defect rate is "&MAX([low]:[high])&": it must be below 1. For "&MAX([low]:[high])'
                    '&" percent write "&MAX([low]:[high])&"%."',
                ),
                ("OR([low]>[mode],[mode]>[high])", '"The defect rates are out of order: give them from low to high."'),
                otherwise="[form_problem]",
            ),
        ),
    )


def today_checks() -> list[Working]:
    def not_a_count(name: str) -> str:
        return f"N([{name}])<>MEDIAN(1,INT(N([{name}])),{MAX_COUNT})"

    size, shipments, disposals = (column.name for column in TODAY_COLUMNS)
    remedy = f'IF([today_bad]=1,"a number above 0.","a whole number from 1 to {MAX_COUNT:,}.")'
    return only_if(
        "[used]",
        Working(
            "today_bad",
            "First bad figure of today",
            first_of(
                (f'[{size}]&[{shipments}]&[{disposals}]=""', "0"),
                (f"OR(N([{size}])<{SMALLEST:G},N([{size}])>{LARGEST:G})", "1"),
                (not_a_count(shipments), "2"),
                (not_a_count(disposals), "3"),
                otherwise="0",
            ),
        ),
        Working("today_value", "Its value", f'CHOOSE([today_bad]+1,"",[{size}],[{shipments}],[{disposals}])'),
        Working(
            "today_problem",
            "Problem with today's plan",
            f'IF([today_bad]=0,"",INDEX([^{size}]:[^{disposals}],[today_bad])&" is "&{shown("[today_value]")}'
            f'&": enter "&{remedy})',
        ),
    )


def _past(field: Field, edge: Edge) -> tuple[str, str]:
    value = f"N([{field.name}])"
    other = f"N([{edge.of}])" if edge.power == 1 else f"N([{edge.of}])^{edge.power}"
    bound = "+".join([f"{edge.plus:G}"] * bool(edge.plus) + [f"{edge.times:G}*{other}"] * bool(edge.of))
    test = f"AND({value}>0,{value}<{bound})" if edge.side == "low" else f"{value}>{bound}"
    if edge.side == "high" and not edge.plus:
        test = f"AND({other}>0,{test})"
    words = verdict(edge, FIELDS[edge.of].label.lower() if edge.of else "")
    return test, f'"{field.label} is "&[{field.name}]&"{words}"'


def slip_checks(edition: Edition) -> list[Working]:
    """The first input that is outside its usual range, or lacks its companion. The last column has the words."""
    cases = []
    for field in edition.fields:
        cases += [_past(field, edge) for edge in field.usual]
        if field.companion:
            tests = [f'[{field.name}]=""', *(f"N([{name}])>0" for name in field.companion.others)]
            cases.append((f"AND({','.join(tests)})", f'"{lack(field.label, field.companion)}"'))
    columns = list[Working]()
    for end in range(len(cases), 0, -3):
        formula = first_of(*cases[max(end - 3, 0) : end], otherwise=f"[{columns[-1].name}]" if columns else '""')
        columns.append(Working(f"slip_{end}_warning", "Warning: an unusual input", formula))
    return [*columns[:-1], columns[-1]._replace(name="slip_warning")]

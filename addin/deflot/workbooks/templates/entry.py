"""Input cells: what may be typed into them, and the help that they show."""

from typing import Any, NamedTuple

from openpyxl.worksheet.datavalidation import DataValidation

from deflot.cells.functions import TYPED_KINDS
from deflot.model.fields import (
    ABOVE_ZERO,
    ALL_LIMITS,
    DECISIONS,
    LARGEST,
    NUMBER_TERMS,
    Field,
    Kind,
    Range,
    Role,
    named,
    with_role,
)
from deflot.wording import LARGE_AMOUNTS
from deflot.workbooks.look.page import Page
from deflot.workbooks.look.styles import WHOLE
from deflot.workbooks.templates.table import first_of

FORMAT_VERSION = 4
DEFECT_FIELDS = (
    Field("defect_kind", "Defect kind", "distribution", "How the defective share of a run varies", symbol="β"),
    Field(
        "defect_1",
        "Defect 1",
        "the rate, or the lowest",
        "fixed: the rate. uniform, triangular: the lowest rate. beta: a",
    ),
    Field(
        "defect_2",
        "Defect 2",
        "highest, or likeliest",
        "uniform: the highest rate. triangular: the most likely. beta: b",
    ),
    Field("defect_3", "Defect 3", "highest", "triangular: the highest rate"),
)
TODAY_FIELDS = tuple(
    field._replace(name=f"today_{field.name}", label=f"Today's {field.label.lower()}", symbol="") for field in DECISIONS
)
_POLICIES = ("integrated", "unequal", "single_disposal", "non_integrated")
_POLICY = Field("policy", "Policy", "a name", "Blank is integrated: equal shipments. unequal lets them grow", Kind.TEXT)


class Group(NamedTuple):
    title: str
    fields: tuple[Field, ...]


# A template shows only the inputs that are listed here, in this order. A new one goes last, so that no cell moves.
_REQUIRED = Group(
    "Volumes and costs",
    named("demand production_rate setup_cost order_cost shipment_cost disposal_cost vendor_holding buyer_holding"),
)
_LIMITS = Group("Limits (optional)", named("min_shipment max_shipment pack_size"))
_DEFECT_COSTS = Group("The cost of defects (optional)", named("unit_cost salvage_value rework_share rework_cost"))
_MORE = Group("More inputs (optional)", (*named("screening_rate freight_rates min_order max_order"), _POLICY))
_STOCK = Group("When to order (optional)", named("service_level weekly_demand_std lead_days lead_days_std"))
_DAYS = Group("Delivery days (optional)", named("step_days"))
_TRUCKS = Group("Delivery days and trucks (optional)", named("step_days route truck_cost truck_capacity unit_load"))
TEXT_INPUTS = ("freight_rates", "policy", "route")


class Edition(NamedTuple):
    """One of the four templates."""

    kind: str  # planner or items
    addin: bool

    @property
    def by_format(self) -> list[list[Group]]:
        """The inputs that each format added."""
        today = Group("Today's plan (optional)", TODAY_FIELDS)
        first = [_REQUIRED, Group("Defects", DEFECT_FIELDS)]
        if self.addin:
            third = [_STOCK, _DAYS if self.kind == "planner" else _TRUCKS]
            return [[*first, _LIMITS, today], [_DEFECT_COSTS, _MORE], third]
        return [[*first, today], [_LIMITS, _DEFECT_COSTS], [_STOCK] if self.kind == "planner" else []]

    @property
    def groups(self) -> list[Group]:
        return [group for groups in self.by_format for group in groups]

    @property
    def fields(self) -> list[Field]:
        return [field for group in self.groups for field in group.fields]

    def shows(self, name: str) -> bool:
        return any(field.name == name for field in self.fields)

    @property
    def optional_numbers(self) -> list[Field]:
        """The model's optional inputs that are shown, and are numbers."""
        return [field for field in (*ALL_LIMITS, *NUMBER_TERMS, *with_role(Role.ROUTE)) if self._is_number(field)]

    def _is_number(self, field: Field) -> bool:
        return self.shows(field.name) and field.name not in TEXT_INPUTS


def _add(page: Page, cells: str, label: str, prompt: str, remedy: str, **rule: Any) -> None:
    validation = DataValidation(
        allow_blank=True, showErrorMessage=True, showInputMessage=bool(prompt), errorTitle=label, error=remedy, **rule
    )
    if prompt:
        validation.promptTitle, validation.prompt = label, prompt
    validation.add(cells)
    page.sheet.add_data_validation(validation)


def allow_choices(page: Page, cells: str, label: str, choices: tuple[str, ...], prompt: str = "") -> None:
    _add(
        page,
        cells,
        label,
        prompt,
        f"Choose one of {', '.join(choices)}.",
        type="list",
        formula1=f'"{",".join(choices)}"',
    )


def allow_date(page: Page, cells: str, label: str) -> None:
    _add(page, cells, label, "", "Enter a date.", type="date", operator="greaterThan", formula1="366")


def allow(page: Page, cells: str, field: Field, prompt: bool = False, lots: bool = False) -> None:
    """What an input takes. With `prompt`, its help shows while the cell is selected."""
    text = f"{field.help}." if prompt else ""
    if field.name == "defect_kind":
        kinds = (*TYPED_KINDS, "lots") if lots else TYPED_KINDS
        allow_choices(page, cells, field.label, kinds, text and f"{text} Leave it blank for one fixed rate.")
    elif field is _POLICY:
        allow_choices(page, cells, field.label, _POLICIES, text)
    elif field.name in TEXT_INPUTS:
        _add(
            page,
            cells,
            field.label,
            text,
            "Enter at most 200 characters.",
            type="textLength",
            operator="lessThan",
            formula1="201",
        )
    else:
        _add(page, cells, field.label, text, f"Enter {wanted(field)}.", **_rule(field.allowed))


def wanted(field: Field) -> str:
    """What to enter, in words."""
    words = field.allowed.words
    if field.kind is Kind.SHARE:
        return f"a share {words}{field.allowed.example}"
    if words.startswith("a "):
        return words
    return f"a number of {words}" if words[0].isdigit() else f"a number {words}"


def _rule(allowed: Range) -> dict[str, str]:
    kind = "whole" if allowed.is_whole else "decimal"
    lowest = f"{max(allowed.lowest, -LARGEST):.15G}"
    if allowed is ABOVE_ZERO:
        return {"type": kind, "operator": "greaterThan", "formula1": "0"}
    if allowed.highest > LARGEST:
        return {"type": kind, "operator": "greaterThanOrEqual", "formula1": lowest}
    return {"type": kind, "operator": "between", "formula1": lowest, "formula2": f"{allowed.highest:.15G}"}


def show_numbers(page: Page, cells: str, first: str, field: Field) -> None:
    """As a rule, not a format, so that what is typed keeps its decimals."""
    if field.kind is Kind.SHARE:
        page.when(cells, f"ISNUMBER({first})", form="0.0#%")
    else:
        page.when(cells, f"IF(ISNUMBER({first}),{first}=INT({first}))", form=WHOLE)
        # Typing 18% makes the cell show a percentage, which this input is not.
        unit = '" a unit"' if field.unit.startswith("per unit") else ""
        page.when(cells, f"IF(ISNUMBER({first}),ABS({first})<1)", form=f"0.00####{unit}")


def money_prefix(cell: str) -> str:
    """A currency label as it stands before an amount: $12, but EUR 12."""
    return f'IFERROR(LEFT(TRIM({cell}),6)&IF(LEN(TRIM({cell}))>1," ",""),"")'


def digits(amount: str, short: bool = False, places: str = "0") -> str:
    """An amount as text. A `short` one fits in a tile."""
    steps = [(f"{amount}>={100 * size:G}", f'FIXED({amount}/{size:G},0)&" {word}"') for size, word in LARGE_AMOUNTS]
    in_full = f"FIXED({amount},{places})"
    return first_of(*steps, otherwise=in_full) if short else in_full


def show_rates_as_percent(page: Page, cells: str, kind: str) -> None:
    """As a rule, not a format: in a cell formatted as percent, Excel would take beta's 2 for 2%."""
    page.when(cells, f'TRIM({kind})<>"beta"', form="0.0###%")

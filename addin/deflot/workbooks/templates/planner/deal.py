"""The planner's Deal sheet: the price that shares the joint gain, and a page for each side."""

from openpyxl.worksheet.pagebreak import Break

from deflot.model.fields import A_SHARE, DAYS_A_YEAR, Field, Kind
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import BROWN, CHANGE, WHOLE
from deflot.workbooks.templates import checks, entry
from deflot.workbooks.templates.planner.proposal import PLAN, Proposal
from deflot.workbooks.templates.planner.proposal_inputs import is_wrong
from deflot.workbooks.templates.planner.wording import Money
from deflot.workbooks.templates.planner.workings import SELECTED, Workings
from deflot.workbooks.templates.table import Block, Working, first_of, only_if
from deflot.workbooks.templates.typed_numbers import reading

_SHARE = Field("buyer_share", "The buyer's share", kind=Kind.SHARE, allowed=A_SHARE)
_SHARE_ROW = 8
_SIDES = ("vendor", "buyer")
_PRICE = "+#,##0.0000;-#,##0.0000;0"
_STARTS = ("today's plan", "planning separately", "the best plan now")
_TODAYS = (
    "[today_shipment_size]",
    f"{DAYS_A_YEAR}*[today_shipment_size]/[demand]",
    "[today_shipments]",
    "[today_disposals]",
)
_LINES = {
    "before": ("Cost a year before", WHOLE),
    "after": ("Cost a year with the new plan", WHOLE),
    "burden": ("Investment and running cost, a year", WHOLE),
    "gain": ("Gain at the old price", CHANGE),
    "priced": ("From the change in price", CHANGE),
    "net": ("Net gain a year", CHANGE),
}
_BOTH = "This workbook holds both sides' costs. Hand over only that side's page, below, and never the file."


class Deal:
    def __init__(self, book: Book, workings: Workings, proposal: Proposal, alone: int) -> None:
        """`alone` is the place of the case in which each side plans for itself."""
        self.page = Page(book, "Deal", [42, 17, 17, 17])
        self._workings = workings
        self._proposal = proposal
        self._alone = alone
        self._row = _SHARE_ROW

    def _at_the_start(self, todays: str, formula: str) -> str:
        cases = self._workings.cases
        figures = (cases.at(SELECTED, todays, True), *(cases.at(at, formula, True) for at in (self._alone, SELECTED)))
        return f"CHOOSE([start],{','.join(figures)})"

    def _side_columns(self, side: str) -> list[Working]:
        proposal, cases = self._proposal, self._workings.cases
        further = "[defect_cost]" if side == "vendor" else "[safety_cost]"
        after = cases.at(proposal.case, f"[{side}_cost]+{further}", True)
        pays = "[vendor_pays]" if side == "vendor" else "(1-[vendor_pays])"
        formulas = {
            "before": self._at_the_start(f"[today_{side}]+{further}", f"[{side}_cost]+{further}"),
            "after": after + proposal.figures.at(0, "+[dearer]" * (side == "vendor"), True),
            "burden": proposal.figures.at(0, f"{pays}*([investment]/[annuity]+[running])", True),
            "gain": f"[{side}_before]-[{side}_after]-[{side}_burden]",
        }
        return [
            Working(f"{side}_{name}", f"The {side}: {_LINES[name][0].lower()}", text) for name, text in formulas.items()
        ]

    def _figures(self) -> Block:
        workings, cases = self._workings, self._workings.cases
        may_compare = cases.at(self._alone, "[planned]", True)
        if workings.addin:
            may_compare = f"AND({may_compare},{workings.selected('NOT([on_calendar])', True)})"
        typed = checks.read(f"INDEX(Deal!$B${_SHARE_ROW}:$D${_SHARE_ROW},2)")
        earlier = self._proposal.figures.at(0, "[problem]", True)
        figures = only_if(
            "[is_sound]",
            Working("start", "It starts from", f"IF({workings.selected('[compared]', True)},1,IF({may_compare},2,3))"),
            Working("demand", "Demand", cases.at(self._proposal.case, "[demand]", True)),
            *(column for side in _SIDES for column in self._side_columns(side)),
            Working("joint_gain", "Joint gain", "[vendor_gain]+[buyer_gain]"),
            Working("price_change", "Price change", "([buyer_gain]-[share]*[joint_gain])/[demand]"),
            Working("vendor_priced", "The vendor gets", "[price_change]*[demand]"),
            Working("buyer_priced", "The buyer gets", "0-[vendor_priced]"),
            Working("buyer_net", "The buyer's net", "[share]*[joint_gain]"),
            Working("vendor_net", "The vendor's net", "[joint_gain]-[buyer_net]"),
            Working("lowest", "Lowest price change", 'IF([joint_gain]>0,0-[vendor_gain]/[demand],"")'),
            Working("highest", "Highest price change", 'IF([joint_gain]>0,[buyer_gain]/[demand],"")'),
            *(
                Working(f"plan_{place}", f"Before: {label.lower()}", self._at_the_start(todays, formula))
                for place, (todays, (label, (formula, _))) in enumerate(zip(_TODAYS, PLAN.items(), strict=True))
            ),
        )
        problem = first_of((f'{earlier}<>""', earlier), is_wrong(_SHARE, "[share]"))
        columns = [Working("problem", "First problem", problem), Working("is_sound", "It has figures", '[problem]=""')]
        table = workings.block([*reading([Working("share", _SHARE.label)], {"share": typed}), *columns, *figures], 1)
        table.write("The deal")
        return table

    def _shown(self, formula: str) -> str:
        return self._deal.at(0, f'=IF([is_sound],{formula},"")')

    def _next_row(self) -> int:
        self._row += 1
        return self._row

    def _header(self, *titles: str | None) -> None:
        self._row += 2
        self.page.put(f"B{self._row}", titles[0], "header")
        self.page.row(f"C{self._row}", titles[1:], "number header")

    def _line(self, label: str, formulas: list[str | None], form: str, is_total: bool = False) -> None:
        self.page.put(f"B{self._next_row()}", label, "total label" if is_total else "label")
        cells = [formula and self._shown(formula) for formula in formulas]
        self.page.row(f"C{self._row}", cells, "total" if is_total else "number", [form] * len(cells))

    def _lead(self, row: int, first: str, second: str) -> None:
        has_none = (
            ("NOT([is_sound])", '"The deal has no figures."'),
            ("[joint_gain]<=0", '"There is no deal: together, the sides gain nothing."'),
        )
        reason = first_of(("NOT([is_sound])", "[problem]"), ("[joint_gain]>0", second))
        for at, text, style, height in (
            (row, first_of(*has_none, otherwise=first), "lead", 28),
            (row + 1, reason, "lead note", 22),
        ):
            self.page.put(self.page.across(at), self._deal.at(0, f"={text}"), style)
            self.page.height(at, height)

    def _for_both(self, price: str, money: Money) -> None:
        page = self.page
        page.heading(self._workings.settings.at(0, '="The deal: "&[title]'), _BOTH)
        page.when("B2", "TRUE", BROWN, bold=True)
        start = "CHOOSE([start],{})".format(",".join(f'"{words}"' for words in _STARTS))
        self._lead(3, price, f'"That shares a joint gain of "&{money("[joint_gain]")}&" a year, against "&{start}&"."')
        figures = self._proposal.figures
        better_without = '"⚠ Both sides do better without the proposal: its net present value is negative."'
        what = 'IF([is_made],"It includes the proposal.","With no proposal, it shares the gain of planning together.")'
        for row, text in ((5, f"IF([net_present_value]<0,{better_without},{what})"), (6, "[revenue_warning]")):
            page.put(f"B{row}", figures.at(0, f'=IF([is_sound],{text},"")'))
        page.when("B5:B6", 'LEFT(B5,1)="⚠"', BROWN, bold=True)
        page.put(f"B{_SHARE_ROW}", f"{_SHARE.label} of the joint gain", "strong")
        page.put(f"C{_SHARE_ROW}", 0.5, "input", "0%")
        entry.allow(page, f"C{_SHARE_ROW}", _SHARE)
        page.book.name(_SHARE.name, page.ref(f"C{_SHARE_ROW}"))

        self._header("All in", "The vendor", "The buyer", "Both")
        for name, (label, form) in _LINES.items():
            both = "[joint_gain]" if name == "net" else f"[vendor_{name}]+[buyer_{name}]"
            self._line(label, [*(f"[{side}_{name}]" for side in _SIDES), both], form, is_total=name == "net")
        for name, letter in (("vendor_net", "C"), ("buyer_net", "D"), ("joint_gain", "E")):
            page.book.name(name, page.ref(f"{letter}{self._row}"))
        self._header("The price of a unit. Above 0, the buyer pays more", None, None, "Change")
        self._line("For this split", [None, None, "[price_change]"], _PRICE, is_total=True)
        page.book.name("price_change", page.ref(f"E{self._row}"))
        self._line("Both sides still gain from", [None, None, "[lowest]"], _PRICE)
        self._line("up to", [None, None, "[highest]"], _PRICE)

    def _for_one(self, side: str, price: str, money: Money) -> None:
        """Nothing here tells the other side's costs, its gain or the split."""
        page, cases = self.page, self._workings.cases
        page.sheet.row_breaks.append(Break(self._next_row()))
        page.put(f"B{self._next_row()}", self._workings.settings.at(0, f'="For the {side}: "&[title]'), "title")
        page.height(self._row, 32)
        self._lead(
            self._row + 1, price, f'"With this plan and that price, you gain "&{money(f"[{side}_net]")}&" a year."'
        )
        self._row += 2
        self._header("The plan", None, "Before", "From now on")
        for place, (label, (formula, form)) in enumerate(PLAN.items()):
            self._line(label, [None, f"[plan_{place}]", cases.at(self._proposal.case, formula)], form)
        self._line("Units a year", [None, self._workings.selected("[demand]"), "[demand]"], WHOLE)
        self._header("Your own figures", None, None, None)
        for name, (label, form) in _LINES.items():
            self._line(label, [None, None, f"[{side}_{name}]"], form, is_total=name == "net")

    def write(self, money: Money) -> None:
        self._deal = self._figures()
        amount = money.a_unit("[price_change]")
        words = (
            'IF(ABS([price_change])<5E-5,"The price stays as it is.","The price '
            f'"&IF([price_change]>0,"rises","falls")&" by "&{amount}&" a unit.")'
        )
        price = self._workings.block([Working("words", "In words", is_text=True)], 1)
        price.write("The price in words", [{"words": self._shown(words).replace("Workings!", "")}])
        self._for_both(price.at(0, "[words]"), money)
        for side in _SIDES:
            self._for_one(side, price.at(0, "[words]"), money)
        self.page.print_to(self._row)

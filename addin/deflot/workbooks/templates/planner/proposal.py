"""The planner's Proposal sheet: what a change to any inputs is worth. docs/model.md has the formulas."""

from functools import partial

from openpyxl.worksheet.pagebreak import Break

from deflot.model.fields import DAYS_A_YEAR
from deflot.workbooks.look import charts
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import BLUE, BROWN, CHANGE, ONE_PLACE, WHOLE, padded
from deflot.workbooks.templates.planner.proposal_inputs import ProposalInputs
from deflot.workbooks.templates.planner.wording import Money
from deflot.workbooks.templates.planner.workings import SELECTED, Workings, parts_of_the_cost
from deflot.workbooks.templates.table import Block, Working, first_of, only_if

PLAN = {
    "Units a shipment": ("[Q]", ONE_PLACE),
    "Days between shipments": (f"{DAYS_A_YEAR}*[order]/[n]/[demand]", ONE_PLACE),
    "Shipments a run": ("[n]", WHOLE),
    "Disposals a run": ("[m]", WHOLE),
}
_CUTS = (0.1, 0.25, 0.5, 0.75, 0.9)
_RESULTS = {
    "yearly_gain": ("The gain a year, after any running cost", WHOLE),
    "payback_years": ("Years until it has paid back", "#,##0.0"),
    "net_present_value": ("Net present value", WHOLE),
    "worth_spending": ("The most that is worth spending", WHOLE),
}
_CHART_ROWS = 10


class Proposal:
    def __init__(self, book: Book, workings: Workings) -> None:
        self.page = Page(book, "Proposal", [18, 14, 19, 15, 15, 15])
        self._workings = workings
        self.inputs = ProposalInputs(self.page, workings)
        self.case = workings.add_variant("The proposal", self.inputs.changes())
        self._cuts = [workings.add_multiple(f"Defects cut by {cut:.0%}", "defects", f"{1 - cut:g}") for cut in _CUTS]
        self._row = self.inputs.last_row

    def _problem(self) -> str:
        """Why it has no figures."""
        now, proposed = (partial(self._workings.cases.at, at, local=True) for at in (SELECTED, self.case))
        unused = ",".join(f'AND({proposed("[needs]")}<{i},{self.inputs.value(f"defect_{i}")}<>"")' for i in (1, 2, 3))
        return first_of(
            (now("NOT([planned])"), now("[problem]")),
            (proposed("NOT([planned])"), proposed('"With the proposal: "&[problem]')),
            (
                f"OR({unused})",
                proposed('"A defect figure is proposed that the kind "&[kind]&" does not use: clear it."'),
            ),
            (
                f'AND({now("[unit_cost]")}="",{proposed("[unit_cost]")}<>"")',
                '"A unit cost is proposed, and today has none: enter today\'s on the Inputs sheet."',
            ),
            otherwise="[terms_problem]",
        )

    def _figures(self) -> Block:
        def change(formula: str) -> str:
            return "({}-{})".format(*(self._workings.cases.at(at, formula, True) for at in (self.case, SELECTED)))

        demand = self._workings.cases.at(self.case, "[demand]", True)
        value = self.inputs.value
        rate, years = value("discount_rate"), value("years")
        is_the_same = f"{change('[demand]')}=0,{change('N([service_level])')}=0"
        figures = only_if(
            "[is_sound]",
            Working("investment", "Investment", f"N({value('investment')})"),
            Working("running", "Running cost", f"N({value('running_cost')})"),
            Working("years", "Years", years),
            Working("vendor_pays", "The vendor pays", f'IF(TRIM({value("payer")})="Vendor",1,0)'),
            Working(
                "annuity", "The worth today of 1 a year", f"IF({rate}<1E-9,[years],(1-1/(1+{rate})^[years])/{rate})"
            ),
            Working("dearer", "What the good units cost more", f"{demand}*{change('N([unit_cost])')}"),
            Working("yearly_gain", "Gain a year", f"0-{change('[full_cost]')}-[dearer]-[running]"),
            Working("net_present_value", "Net present value", "[annuity]*[yearly_gain]-[investment]"),
            Working("payback_years", "Payback", 'IF([yearly_gain]>0,[investment]/[yearly_gain],"")'),
            Working("worth_spending", "Worth spending", "MAX(0,[annuity]*[yearly_gain])"),
            Working(
                "revenue_warning",
                "Warning: revenue",
                (
                    f'IF(AND({is_the_same}),"","⚠ The proposal changes demand or the service level, and revenue is '
                    'left out.")'
                ),
            ),
        )
        table = self._workings.block(
            [
                *self.inputs.terms_problem(),
                Working("problem", "First problem", self._problem()),
                Working("is_sound", "It has figures", '[problem]=""'),
                *figures,
                Working(
                    "is_made",
                    "There is a proposal",
                    f"{self.inputs.count('value')}+N([investment])+ABS(N([running]))>0",
                ),
            ],
            1,
        )
        table.write("What the proposal is worth")
        return table

    def _if_sound(self, formula: str) -> str:
        return self.figures.at(0, f'=IF([is_sound],{formula},"")')

    def _answer(self, money: Money) -> tuple[str, str]:
        """In a sentence, and a second."""
        verdict = first_of(
            ("NOT([is_sound])", '"The proposal has no figures."'),
            ("NOT([is_made])", '"There is no proposal yet: change an input in a cream cell."'),
            ("[yearly_gain]<=0", f'"Not worth doing: it loses "&{money("ABS([yearly_gain])")}&" a year."'),
            ("[net_present_value]<0", '"Not worth doing: it gains "&[gain]&" a year, too little for its price."'),
            ("[investment]=0", '"Worth doing: it gains "&[gain]&" a year, with no investment."'),
            otherwise='"Worth doing: it gains "&[gain]&" a year, and pays back in "&FIXED([payback_years],1)&" years."',
        ).replace("[gain]", money("[yearly_gain]"))
        spending = (
            f'"Over "&[years]&IF([years]=1," year"," years")&" it is worth spending up to "&{money("[worth_spending]")}'
            f'&", and the investment is "&{money("[investment]")}&"."'
        )
        reason = first_of(("NOT([is_sound])", "[problem]"), ("[is_made]", spending))
        words = self._workings.block([Working(name, "In words", is_text=True) for name in ("verdict", "reason")], 1)
        texts = (self.figures.at(0, f"={text}", True).replace("Workings!", "") for text in (verdict, reason))
        words.write("The proposal in words", [dict(zip(("verdict", "reason"), texts, strict=True))])
        return words.at(0, "=[verdict]"), words.at(0, "=[reason]")

    def _next_row(self) -> int:
        self._row += 1
        return self._row

    def _table(self, title: str) -> None:
        self.page.height(self._next_row(), 8)
        self.page.row(f"B{self._next_row()}", [title, None, None], "header")
        self.page.row(f"E{self._row}", ["Today's best", "Proposed", "Change"], "number header")

    def _line(self, label: str, formula: str, form: str = WHOLE, added: str = "", is_total: bool = False) -> None:
        """`added` counts only with the proposal."""
        page, row, cases = self.page, self._next_row(), self._workings.cases
        page.put(f"B{row}:D{row}", label, "total label" if is_total else "label")
        figures = [cases.at(SELECTED, formula), cases.at(self.case, formula) + added, f"F{row}-E{row}"]
        change = CHANGE if form == WHOLE else "+#,##0.0;-#,##0.0;0"
        page.row(f"E{row}", list(map(self._if_sound, figures)), "total" if is_total else "number", [form, form, change])

    def _costs(self) -> None:
        self._table("Cost a year")
        parts = parts_of_the_cost(self._workings.addin)
        for side, total, added in (
            ("Vendor", "[vendor_cost]+[defect_cost]", "+[dearer]"),
            ("Buyer", "[buyer_cost]+[safety_cost]", ""),
        ):
            for label in (label for label in parts if label.startswith(side)):
                self._line(label, parts[label])
            if added:
                self._line("Vendor: a change in the unit cost", "0", added=added)
            self._line(f"The {side.lower()} in all", total, added=added, is_total=True)
        self._line("Running cost", "0", added="+[running]")
        self._line("All in", "[full_cost]", added="+[dearer]+[running]", is_total=True)

    def _results(self) -> None:
        page = self.page
        page.height(self._next_row(), 8)
        for name, (label, form) in _RESULTS.items():
            page.put(f"B{self._next_row()}:F{self._row}", label, "label")
            page.put(f"G{self._row}", self.figures.at(0, f"=[{name}]"), "total", form)
            page.book.name(name, page.ref(f"G{self._row}"))

    def _chart(self) -> None:
        workings, page = self._workings, self.page
        gain = f"{workings.selected('[full_cost]', local=True)}-[full_cost]"
        points = workings.block([Working("cut", "Cut in defects"), Working("gain", "Gain a year")], len(_CUTS))
        points.write(
            "The gain from fewer defects",
            [
                {"cut": f"A cut of {cut:.0%}", "gain": workings.variant(index, gain, local=True)}
                for cut, index in zip(_CUTS, self._cuts, strict=True)
            ],
        )
        page.section(self._next_row(), "The gain a year from fewer defects alone")
        unpriced = "The scrap's value is left out: enter a unit cost on Inputs to count it."
        page.put(f"B{self._next_row()}", workings.selected(f'=IF([unit_cost]="","{unpriced}","")'), "note")
        chart = charts.bars(
            points.span("cut"),
            [charts.Data("Gain", points.to_chart("gain", WHOLE), BLUE)],
            horizontal=False,
            labelled=True,
        )
        page.chart(
            chart, f"B{self._row + 1}:G{self._row + _CHART_ROWS}", "Column chart of the gain by the cut in defects"
        )
        self._row += _CHART_ROWS

    def write(self, money: Money) -> None:
        page, workings = self.page, self._workings
        self.inputs.write(workings.cases, self.case)
        self.figures = self._figures()
        verdict, reason = self._answer(money)
        title = workings.settings.at(0, '="Proposal: "&[title]')
        page.heading(title, "Type a new value beside any input. A blank keeps today's. The full answer is below.")
        page.put(page.across(3), f"=IF({self.figures.at(0, '[is_sound]')},{verdict[1:]},{reason[1:]})", "strong")
        page.when(page.across(3), 'AND(LEFT($B$3,5)<>"Worth",LEFT($B$3,5)<>"There")', BROWN)
        page.height(4, 8)
        page.sheet.freeze_panes = "A4"
        page.sheet.row_breaks.append(Break(self._next_row()))
        page.put(f"B{self._next_row()}", title, "title")
        page.height(self._row, 32)
        for text, style, height in ((verdict, "lead", 28), (reason, "lead note", 22)):
            page.put(page.across(self._next_row()), text, style)
            page.height(self._row, height)
        doubt = workings.cases.at(self.case, 'IF([warnings]="","","⚠ With the proposal: "&[warnings])')
        warning = self._if_sound(f'IF([revenue_warning]="",{doubt},[revenue_warning])')
        page.put(f"B{self._next_row()}", warning, "note")
        page.when(f"B{self._row}", "TRUE", BROWN, bold=True)
        self._results()
        self._table("The best plan")
        for label, (formula, form) in PLAN.items():
            self._line(label, formula, form)
        top = self._row + 1
        self._costs()
        page.when(f"G{top}:G{self._row}", f"ABS(N(G{top}))<0.5", form=padded('"0";"0"'))
        self._chart()
        page.print_to(self._row)
        page.sheet.sheet_format.defaultRowHeight = 16

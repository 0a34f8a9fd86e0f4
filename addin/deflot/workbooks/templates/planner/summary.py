"""The planner's Summary sheet: one printed page for a manager."""

from openpyxl.styles import Alignment

from deflot.model.fields import DAYS_A_YEAR
from deflot.workbooks.look import charts
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import AMBER, BLUE, BROWN, GREEN, GREY, PERCENT, TEAL, TWO_PLACES, WHOLE, font, padded
from deflot.workbooks.templates.planner import stock_levels
from deflot.workbooks.templates.planner.inputs import SCENARIOS
from deflot.workbooks.templates.planner.wording import Money, rounded
from deflot.workbooks.templates.planner.workings import SELECTED, Workings, parts_of_the_cost
from deflot.workbooks.templates.published import EXAMPLES
from deflot.workbooks.templates.table import Block, Entry, Working, first_of, only_if

_PLAN = ("shipment_size", "shipments", "disposals", "vendor_cost", "buyer_cost", "total_cost")
_TODAY = ("today_shipment_size", "today_shipments", "today_disposals", "today_vendor", "today_buyer", "today_cost")
_TILES, _COSTS, _PLANS, _SHARING, _DEFECTS, _STOCK, _CHECKS = 7, 11, 23, 31, 35, 40, 53
_BEST, _TODAYS, _ALONE, _SINGLE, _OTHER = range(_PLANS + 2, _PLANS + 7)
_ALL_IN = {"vendor": "([vendor_cost]+[defect_cost])", "buyer": "([buyer_cost]+[safety_cost])"}
_TOTAL = f"$I${_BEST}"


class Summary:
    def __init__(self, book: Book, workings: Workings) -> None:
        self.page, self.workings = Page(book, "Summary", [12.2] * 10), workings
        any_time: dict[str, Entry] = {"step_days": None} if workings.addin else {}
        self.rows = {
            _BEST: SELECTED,
            _ALONE: workings.add_variant("Planning separately", {"policy": "non_integrated", **any_time}),
            _SINGLE: workings.add_variant("One disposal", {"policy": "single_disposal", **any_time}),
        }
        if workings.addin:
            breaks = 'LEN([freight_rates])-LEN(SUBSTITUTE([freight_rates],":",""))>1'
            other = workings.selected(f'=IF(OR([rule]="unequal",{breaks}),"integrated","unequal")', local=True)
            self.rows[_OTHER] = workings.add_variant("The other shape of shipments", {"policy": other, **any_time})
            self._free = workings.add_variant("Without delivery days", any_time)
        self.alone = self.rows[_ALONE]
        self._on_calendar = workings.selected("[on_calendar]") if workings.addin else "FALSE"
        self._scrapping = workings.add_variant("Nothing reworked", {"rework_share": 0})
        self._mending = workings.add_variant("All reworked", {"rework_share": 1})

    def _planned(self, formula: str) -> str:
        return self.workings.selected(f'=IF([planned],{formula},"")')

    def _write_form(self) -> None:
        workings, settings = self.workings, self.workings.settings
        todays = [f"[{name}]" for name in _TODAY[:3]]
        same = [
            "AND({})".format(",".join(f"{cell}={example[cell[1:-1]]}" for cell in todays))
            for example in EXAMPLES.values()
        ]
        made_up = f"CHOOSE({settings.at(0, '[choice]', True)}+1,FALSE,{workings.selected(','.join(same), True)},FALSE)"
        assert len(same) == len(SCENARIOS) - 1
        columns = [
            Working("made_up", "Today's plan is made up", made_up),
        ]
        self._form = workings.block(columns, 1)
        self._form.write("How the Summary is worded")

    def write(self, shipments: Block, inputs_warning: str, money: Money) -> None:
        page, selected = self.page, self.workings.selected
        self._money = money
        self._write_form()
        page.heading(
            self.workings.settings.at(0, '="Shipping plan: "&[title]'),
            "The cheapest way for a vendor and a buyer to make and ship this product, when some units are defective.",
        )
        notice = first_of(
            ("NOT([planned])", "[problem]"),
            (f'[warnings]&{inputs_warning}<>""', '"Warning: see the checks at the foot of this page."'),
        )
        page.banner(3, selected(f"={notice}"))
        self._headline()
        self._costs()
        self._plans()
        self.page.height(_PLANS, 32)
        self._sharing()
        self._defects()
        self._stock(shipments)
        last_row = self._checks(inputs_warning)
        self._ordering()
        for row in (_SHARING - 1, _DEFECTS - 1, _STOCK - 1):
            page.height(row, 9)
        page.book.name("status", self.workings.selected("[status]"))
        page.print_to(last_row, one_page=True)

    def _headline(self) -> None:
        def base(formula: str) -> str:
            return self.workings.selected(formula, local=True)

        def size(units: str) -> str:
            return f"IF(AND({units}<100,{units}<>INT({units})),FIXED({units},IF({units}<1,3,1)),FIXED({units},0))"

        # On delivery days the size is a mean, and each shipment is whole packs.
        is_uneven = "IF([pack]>0,ABS([Q]/[pack]-ROUND([Q]/[pack],0))>1E-6,FALSE)"
        packs = '&" or "&'.join(
            f"FIXED([pack]*{count},IF([pack]=INT([pack]),0,2))" for count in ("INT([Q]/[pack])", "INT([Q]/[pack]+1)")
        )
        times = 'IF([m]=1,"once",IF([m]=2,"twice",FIXED([m],0)&" times"))'
        pieces = {
            "first": ("First shipment", size("[first]")),
            "size": ("Shipment size", f"IF({is_uneven},{packs},{size('[Q]')})"),
            "gap": ("Days between shipments", size(f"ROUND({DAYS_A_YEAR}*[Q]/[demand],9)")),
            "count": ("Shipments", 'FIXED([n],0)&IF([n]=1," shipment"," shipments")'),
            "scrap": ("Scrap", f'IF([excess]=0,"",", and dispose of scrap "&{times}&" a run")'),
            "cycle": ("Days between runs", rounded(f"{DAYS_A_YEAR}/[runs]")),
            "takes": ("Days that a run takes", rounded(f"{DAYS_A_YEAR}/[runs]*[load]")),
            "made": ("Units made", rounded("[order]*[ea]")),
            "good": ("Good units", rounded("[order]")),
        }
        words = self.workings.block(
            only_if(base("[planned]"), *(Working(n, h, base(f)) for n, (h, f) in pieces.items())), 1
        )
        words.write("The plan in words")
        equal = words.at(0, '"Ship "&[size]&" units every "&[gap]&" days, "&[count]&" a run"')
        growing = words.at(0, '"Make "&[count]&" a run, growing from "&[first]&" to "&[size]&" units"')
        sentence = f'IF([first]<[Q],{growing},{equal})&{words.at(0, "[scrap]")}&"."'
        run = words.at(
            0,
            '"The vendor starts a run every "&[cycle]&" days. It takes "&[takes]&" days and makes about "&[made]'
            '&" units, of which "&[good]&" are good."',
        )
        page = self.page
        page.put(
            page.across(4), self.workings.selected(f'=IF([planned],{sentence},"There is no plan to show.")'), "lead"
        )
        page.put(page.across(5), self._planned(run), "lead note")
        page.height(4, 30)
        page.height(5, 24)

        self._tiles()

    def _tiles(self) -> None:
        def share(label: str, part: str) -> tuple[str, str, str]:
            remark = f'FIXED(100*{part}/[full_cost],0)&"% of the all-in cost"'
            return label, self._planned(self._money(part, short=True)), self._planned(remark)

        def saving(label: str, row: int, missing: str, made_up: str = "FALSE") -> tuple[str, str, str]:
            amount = f'IF($J${row}="","–",{self._money.signed(f"$J${row}")})'
            percent = f"FIXED(100*$J${row}/([full_cost]+$J${row}),1)"
            share = f'IF({made_up},"on a made-up plan of today","a year, or "&{percent}&"%")'
            return label, self._planned(amount), self._planned(f'IF($J${row}="",{missing},{share})')

        papers = (
            f'IF([full_cost]=[total_cost],"for both sides, expected","the paper\'s cost: "&{self._money(_TOTAL, True)})'
        )
        no_comparison = f'IF({self._on_calendar},"not with delivery days","see the checks below")'
        self.page.tiles(
            _TILES,
            [
                ("All-in cost a year", self._planned(self._money("[full_cost]", True)), self._planned(papers)),
                saving(
                    "Saving against today", _TODAYS, '"enter today\'s plan on Inputs"', self._form.at(0, "[made_up]")
                ),
                saving("Saved by planning together", _ALONE, no_comparison),
                share("The vendor bears", _ALL_IN["vendor"]),
                share("The buyer bears", _ALL_IN["buyer"]),
            ],
        )

    def _ordering(self) -> None:
        """When to order, below the plan. In the add-in edition, what the delivery days cost, below the tiles."""
        page, workings = self.page, self.workings
        safety = (
            f'" Safety stock is "&{rounded("[safety_stock]")}&" units, '
            'for "&ROUND(100*[service_level],2)&"% service '
            f'at "&{self._money("[safety_cost]")}&" a year."'
        )
        when = f'"Order when stock and open orders fall below "&{rounded("[reorder_point]")}&" units."'
        when = f'IF([reorder_point]>0,{when},"Order as the stock runs out.")'
        if workings.addin:
            on_days = (
                f'"Every "&IF([step_days]=1,"day",[step_days]&" days")&", if stock and open orders are below "'
                f'&{rounded("[reorder_point]")}&", order up to "&{rounded("[order_up_to]")}&" units."'
            )
            when = f"IF([on_calendar],{on_days},{when})"
        none = '" For safety stock, enter a service level on Inputs."'
        parts = [
            Working("when", "When to order", when),
            Working("safety", "Safety", f'IF([service_level]="",{none},{safety})'),
        ]
        words = workings.block(
            [part._replace(formula=self._planned(part.formula)[1:], is_text=True) for part in parts], 1
        )
        words.write("When to order")
        page.put(page.across(_TILES - 1), words.at(0, "=[when]&[safety]"), "lead note")
        page.height(_TILES - 1, 22)
        if not workings.addin:
            page.height(_COSTS - 1, 9)
            return
        free = workings.cases.at(self._free, "[full_cost]")
        size = workings.cases.at(self._free, rounded("[Q]"))
        extra = self._money(f"ABS([full_cost]-{free})")
        costs = f'"These delivery days cost "&{extra}&IF([full_cost]<{free}," less"," more")'
        sentence = f'{costs}&" a year than the free plan of "&{size}&" units a shipment, safety stock included."'
        page.put(f"B{_COSTS - 1}", self._planned(f'IF(AND([on_calendar],ISNUMBER({free})),{sentence},"")'))

    def _costs(self) -> None:
        page, first = self.page, _COSTS + 2
        page.section(_COSTS, "Where the money goes")
        page.put(f"B{first - 1}:C{first - 1}", "Part", "header")
        page.row(f"D{first - 1}", ["A year", "Share"], "number header")
        all_parts = parts_of_the_cost(self.workings.addin)
        parts = dict(list(all_parts.items())[:6])
        sums = {
            "The vendor's part": "[vendor_cost]",
            "The buyer's part": "[buyer_cost]",
            "The paper's cost": "[total_cost]",
        }
        for row, (label, formula) in enumerate((parts | sums).items(), first):
            page.put(f"B{row}:C{row}", label, "total label" if label in sums else "label")
            figures = [self._planned(formula), self._planned(f"D{row}/{_TOTAL}")]
            page.row(f"D{row}", figures, "total" if label in sums else "number", [WHOLE, PERCENT])
        page.when(f"D{first}:D{first + 8}", f"N({_TOTAL})<1000", form=padded(TWO_PLACES))
        self._all_in(all_parts, first - 1)

    def _all_in(self, parts: dict[str, str], top: int) -> None:
        """The chart has all the parts, and a line below it adds them up."""
        page, money = self.page, self._money
        labels = sorted(parts, key=lambda label: label.startswith("Buyer"))
        table = self.workings.block([Working("part", "Part"), Working("cost", "Cost a year")], len(parts))
        table.write("The all-in cost", [{"part": label, "cost": self._planned(parts[label])} for label in labels])
        bars = charts.Data("Cost a year", table.to_chart("cost", WHOLE), BLUE, [BLUE] * 4 + [TEAL] * 4)
        chart = charts.bars(table.span("part"), [bars], labelled=True)
        page.chart(chart, f"F{top}:K{_PLANS - 2}", "Bar chart of the parts of the all-in cost a year")
        sentence = (
            f'"All in: "&{money("[full_cost]")}&". To the paper\'s cost, defects add "&{money("[defect_cost]")}'
            f'&" for the vendor, and safety stock "&{money("[safety_cost]")}&" for the buyer."'
        )
        unpriced = '"That is also the all-in cost, until defects or safety stock are priced."'
        page.put(
            page.across(_PLANS - 1), self._planned(f"IF([full_cost]=[total_cost],{unpriced},{sentence})"), "total label"
        )

    def _plans(self) -> None:
        page = self.page
        page.section(_PLANS, "Against other plans")
        page.put(f"B{_PLANS + 1}:C{_PLANS + 1}", "Plan", "header")
        headers = ["Units a shipment", "Shipments a run", "Disposals a run", "Vendor's cost", "Buyer's cost"]
        page.row(f"D{_PLANS + 1}", [*headers, "The paper's cost", "This plan saves", "As a share"], "number header")
        page.height(_PLANS + 1, 29)
        labels = {
            _BEST: "This plan",
            _TODAYS: f"""=IF({self._form.at(0, "[made_up]")},"Today's plan (made up)","Today's plan")""",
            _ALONE: "Planning separately",
            _SINGLE: "One disposal a run",
        }
        if self.workings.addin:
            labels[_OTHER] = self.workings.cases.at(
                self.rows[_OTHER], '=IF([policy]="unequal","Unequal shipments","Equal shipments")'
            )
        else:
            page.height(_OTHER, 1)
        for row, label in labels.items():
            if row == _TODAYS:
                figures = [self.workings.selected(f'=IF([compared],[{name}],"")') for name in _TODAY]
            else:
                figures = [self.workings.variant(self.rows[row], f"[{name}]") for name in _PLAN]
            # The other plans know no delivery days, so a difference would be no saving.
            is_unlike = "FALSE" if row == _TODAYS else self._on_calendar
            saving = (
                f'=IF(OR({is_unlike},COUNT(I{row},{_TOTAL})<2),"",IF(ABS(I{row}/{_TOTAL}-1)<1E-12,0,I{row}-{_TOTAL}))'
            )
            savings = [None, None] if row == _BEST else [saving, f'=IF(J{row}="","",J{row}/I{row})']
            page.put(f"B{row}:C{row}", label, "total label" if row == _BEST else "label")
            formats = [TWO_PLACES, *[WHOLE] * 6, PERCENT]
            page.row(f"D{row}", [*figures, *savings], "total" if row == _BEST else "number", formats)
        page.when(f"G{_BEST}:J{_OTHER}", f"N({_TOTAL})<1000", form=padded(TWO_PLACES))
        for name, column in zip(_PLAN, "DEFGHI", strict=True):
            page.book.name(name, page.ref(f"{column}{_BEST}"))

    def _sharing(self) -> None:
        def between(payer: str, payee: str) -> str:
            least, most = self._money(f"-[{payee}]"), self._money(f"[{payer}]")
            return f'"both sides gain if the {payer} pays the {payee} between "&{least}&" and "&{most}&" a year."'

        neither = (
            f'"both sides gain unpaid, and still do if the vendor pays up to "&{self._money("[vendor]")}'
            f'&" or the buyer up to "&{self._money("[buyer]")}&" a year."'
        )
        words = first_of(
            ("[saving]<=0", '"there is no saving to share."'),
            ("[buyer]<0", between("vendor", "buyer")),
            ("[vendor]<0", between("buyer", "vendor")),
            otherwise=neither,
        )
        gains = [Working("against", "Against"), Working("saving", "Saving")]
        gains += [Working("vendor", "The vendor gains"), Working("buyer", "The buyer gains")]
        table = self.workings.block(
            [*gains, *only_if('[saving]<>""', Working("words", "In words", words, is_text=True))], 2
        )
        given: list[dict[str, Entry]] = []
        self.page.section(_SHARING, "Sharing the saving")
        for index, (row, against) in enumerate(((_ALONE, "planning separately"), (_TODAYS, "today's plan"))):
            gain = {
                side: f'=IF([saving]="","",Summary!{column}{row}-Summary!{column}{_BEST})'
                for side, column in (("vendor", "G"), ("buyer", "H"))
            }
            given.append({"against": against, "saving": f"=Summary!J{row}", **gain})
            line = table.at(index, '=IF([words]="","","Against "&[against]&", "&[words])')
            self.page.put(f"B{_SHARING + 1 + index}", line)
        table.write("The payment that leaves both sides better off", given)
        pointer = self.page.put(f"K{_SHARING}", "The Deal sheet turns this into a price.", "section")
        pointer.font, pointer.alignment = font(9, GREY), Alignment("right", "center")

    def _defects(self) -> None:
        """And, in the add-in edition, the other saving that the paper leaves out."""
        page, workings, cases = self.page, self.workings, self.workings.cases
        full = workings.selected("[full_cost]", local=True)
        scrapping, reworking = (
            workings.variant(i, "[full_cost]", local=True) for i in (self._scrapping, self._mending)
        )
        plan_cost = cases.at(self._mending, "([total_cost]+[safety_cost])", True)
        reworked = cases.at(self._mending, "[reworked]", True)
        per_unit = f'IF(AND([gain]<>"",N({reworked})>0),([scrapping_all]-{plan_cost})/{reworked},"")'
        table = workings.block(
            [
                Working("scrapping_all", "Full cost if nothing is reworked", scrapping[1:]),
                Working("reworking_all", "Full cost if all is reworked", reworking[1:]),
                Working(
                    "share",
                    "Share reworked in the comparison",
                    workings.selected("IF(N([rework_share])>0,[rework_share],1)", True),
                ),
                Working("reworking", "Full cost at that share", f"IF([share]<1,{full},[reworking_all])"),
                Working(
                    "gain", "Reworking saves", 'IF(COUNT([scrapping_all],[reworking])<2,"",[scrapping_all]-[reworking])'
                ),
                Working("even", "Rework cost at which it breaks even", per_unit),
            ],
            1,
        )
        table.write("Reworking against scrapping")
        gain, even = table.at(0, "[gain]"), table.at(0, "[even]")
        share = table.at(0, 'IF([share]<1,FIXED(100*[share],0)&"% of the defects","all the defects")')
        currency = self._money.currency
        verdict = first_of(
            ('OR([unit_cost]="",[mean]=0)', '""'),
            (f'{gain}=""', '"Reworking cannot be set against scrapping, as one of them leaves no plan."'),
            (
                '[rework_cost]=""',
                f'"Reworking beats scrapping if it costs under "&{currency}&FIXED({even},2)&" a unit."',
            ),
            otherwise=f'"Reworking "&{share}&IF({gain}>=0," beats"," loses to")&" scrapping, by "'
            f'&{self._money(f"ABS({gain})")}&" a year."',
        )
        cost = (
            f'"Defects cost "&{self._money("[defect_cost]")}&" a year on top of the plan, which makes "'
            f'&{self._money("[full_cost]")}&" in all."'
        )
        unpriced = (
            '"About "&FIXED([scrapped],0)&" units a year are scrapped. To price them, enter a unit cost on Inputs."'
        )
        page.section(_DEFECTS, "Defects, and unequal shipments" if workings.addin else "What defects cost")
        page.put(f"B{_DEFECTS + 1}", self._planned(f'IF([unit_cost]="",{unpriced},{cost})'))
        page.put(f"B{_DEFECTS + (3 if workings.addin else 2)}", self._planned(verdict))
        if workings.addin:
            saving = f"$J${_OTHER}"
            words = first_of(
                ("[on_calendar]", '"Delivery days need equal shipments. The other plans above may arrive on any day."'),
                (f"N({saving})=0", '"Unequal shipments save nothing here, or cannot be had with freight breaks."'),
                ('[rule]="unequal"', f'"Unequal shipments save "&{self._money(saving)}&" a year against equal ones."'),
                (
                    f"{saving}<0",
                    f'$B${_OTHER}&" would save "&{self._money(f"-{saving}")}&" a year more: change Policy on Inputs."',
                ),
            )
            page.put(f"B{_DEFECTS + 2}", self._planned(words))
        else:
            page.height(_DEFECTS + 3, 1)
        for name in ("defect_cost", "full_cost", "safety_stock", "reorder_point", "order_up_to", "safety_cost"):
            page.book.name(name, workings.selected(f"[{name}]"))

    def _stock(self, shipments: Block) -> None:
        most = stock_levels.MOST_SHIPMENTS
        title = f'="Stock of good units over one run"&IF(N([shipments])>{most},": the first {most} shipments","")'
        self.page.section(_STOCK, self.workings.selected(title))
        points = stock_levels.write_points(self.workings, shipments)
        sides = [charts.Data("Vendor", points.span("vendor"), BLUE), charts.Data("Buyer", points.span("buyer"), TEAL)]
        sides.append(charts.Data("Reorder point", points.span("reorder"), AMBER))
        chart = charts.lines(points.span("day"), sides, ("Days from the start of a run", "Units"))
        self.page.chart(chart, f"B{_STOCK + 1}:K{_CHECKS - 1}", "Line chart of both sides' stock over one run")

    def _checks(self, inputs_warning: str) -> int:
        addin, page = self.workings.addin, self.page
        proven = (
            '"✓ This plan is proven to be the cheapest"&IF(OR([smallest]>0,[largest]<1E+100)," within the limits.",".")'
        )
        alone_proof = (
            '""'
            if addin
            else 'IF([proven],"","The plan for planning separately is not proven: use the add-in edition.")'
        )
        alone = f'IF([planned],{alone_proof},"No plan for planning separately. "&[problem])'
        others = [*(f"[{name}_warning]" for name in ("slip", "half", "disposal", "lots", "today")), inputs_warning]
        others.append(self.workings.cases.at(self.rows[_ALONE], alone))
        if addin:
            proven = first_of(
                ("[on_calendar]", '"✓ This plan is proven to be the cheapest on these delivery days."'),
                ('[rule]="integrated"', '"✓ This plan is proven to be the cheapest with equal shipments."'),
                ('[rule]<>"unequal"', '"⚠ This is the plan of the policy "&[rule]&", which need not be the cheapest."'),
                ("[pack]>0", '"✓ This plan is within 0.01% of the cheapest in whole packs."'),
                otherwise='"✓ This plan is proven to be the cheapest of all schedules."',
            )
        # The rarer warnings close ranks, so that the list has no gaps.
        table = self.workings.block(
            [Working("rank", "Place in the list"), Working("text", "Warning", is_text=True)], len(others)
        )
        counts = [f'=SUMPRODUCT(--({table.span("text", 0, i + 1, local=True)}<>""))' for i in range(len(others))]
        table.write("Warnings", [{"text": self._planned(t), "rank": n} for t, n in zip(others, counts, strict=True)])
        lines = [
            f'IF([solver_warning]="",{proven},"⚠ "&[solver_warning])',
            'IF([behind_warning]="","✓ Even a bad run ("&FIXED([worst]*100,1)'
            '&IF([kept]<1,"% scrapped","% defective")&") keeps up with demand.",'
            '"⚠ "&[behind_warning])',
            *(
                f'IFERROR("⚠ "&INDEX({table.span("text")},MATCH({place},{table.span("rank")},0)),"")'
                for place in range(1, len(others) + 1)
            ),
        ]
        page.section(_CHECKS, "Checks")
        for row, line in enumerate(lines, _CHECKS + 1):
            page.put(f"B{row}", self._planned(line))
        cells = f"B{_CHECKS + 1}:B{_CHECKS + len(lines)}"
        page.when(cells, f'LEFT(B{_CHECKS + 1},1)="✓"', GREEN)
        page.when(cells, f'LEFT(B{_CHECKS + 1},1)="⚠"', BROWN, bold=True)
        return _CHECKS + len(lines)

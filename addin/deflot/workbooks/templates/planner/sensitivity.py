"""The planner's Sensitivity sheet: the best plan again, with one input changed at a time."""

from openpyxl.styles import Alignment
from openpyxl.worksheet.pagebreak import Break

from deflot.model.fields import FIELDS, Field
from deflot.workbooks.look import charts
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import AMBER, BLUE, CHANGE, NAVY, PERCENT_CHANGE, TWO_PLACES, WHOLE, font
from deflot.workbooks.templates import checks, entry, published
from deflot.workbooks.templates.planner import heat_map
from deflot.workbooks.templates.planner.workings import Workings
from deflot.workbooks.templates.table import Working

_STEPS = [0.8, 0.9, 1, 1.1, 1.2]
_WIDE_STEPS = [0.5, 0.75, 1, 1.5, 2]
_PAPERS = {
    name: [value / published.EXAMPLE_1[name] for value in plans] for name, (_, plans) in published.TABLES.items()
}
MULTIPLES = dict.fromkeys(_PAPERS, _WIDE_STEPS) | {"demand": _STEPS, "production_rate": _STEPS, "defects": _WIDE_STEPS}
LABELS = {name: FIELDS[name].label for name in MULTIPLES} | {"defects": "Defect rate"}
_SWING, _TORNADO_END, _HEAT_MAP, _FIRST_BLOCK, _BLOCK_ROWS, _BLOCKS_A_PAGE = 5, 23, 25, 37, 10, 5
_UNPRICED = '"The scrap\'s value is left out: enter a unit cost on Inputs to count it."'
_PRICED = '"Costs are full costs: they include defects and safety stock."'
_MULTIPLE = Field("multiple", "Multiple")


def _read(row: int, position: int) -> str:
    return checks.read(f"INDEX(Sensitivity!$B${row}:$H${row},{position + 2})")


class Sensitivity:
    def __init__(self, book: Book, workings: Workings) -> None:
        self.page, self.workings = Page(book, "Sensitivity", [21] + [11.5] * 9), workings
        self.tops = {name: _FIRST_BLOCK + index * _BLOCK_ROWS for index, name in enumerate(MULTIPLES)}
        self.points = {
            name: [
                workings.add_multiple(f"{LABELS[name]}, point {i + 1}", name, self._multiple(name, i)) for i in range(5)
            ]
            for name, top in self.tops.items()
        }
        swing = _read(_SWING, 0)
        self.swings = {
            name: [
                workings.add_multiple(f"{LABELS[name]}, {word}", name, f'IF(ISNUMBER({swing}),1{sign}{swing},"")')
                for word, sign in (("lower", "-"), ("higher", "+"))
            ]
            for name in MULTIPLES
        }

    def _multiple(self, name: str, place: int) -> str:
        """The user's own; else, for Example 1, that of the paper's table; else a round one."""
        own, usual = _read(self.tops[name] + 1, place), MULTIPLES[name][place]
        is_the_papers = self.workings.settings.at(0, "[choice]=1", local=True)
        default = f"IF({is_the_papers},{_PAPERS[name][place]!r},{usual})" if name in _PAPERS else usual
        return f'IF({own}="",{default},{own})'

    def _change(self, index: int) -> str:
        base = self.workings.selected("[full_cost]", local=True)
        return self.workings.variant(index, f"[full_cost]-{base}", local=True)

    def _remark(self, indices: list[int], label: str, prefix: str = "") -> str:
        """Why the first of some neighbouring cases that has no sound plan has none."""

        def span(name: str) -> str:
            return self.workings.cases.span(name, indices[0], len(indices))

        first = f"MATCH(1,{span('doubted')},0)"
        remark = f'{prefix}INDEX({span(label)},{first})&": "&INDEX({span("doubt")},{first})'
        return f'=IF(AND({self.workings.selected("[planned]")},SUM({span("doubted")})>0),{remark},"")'

    def write(self) -> None:
        page, workings = self.page, self.workings
        page.heading(
            workings.settings.at(0, '="Sensitivity: "&[title]'),
            workings.selected(
                f'="The best plan again, with one input changed. "&IF([unit_cost]="",{_UNPRICED},{_PRICED})'
            ),
        )
        page.banner(3, workings.selected("=[problem]"))
        self._tornado()
        heat_map.write(page, _HEAT_MAP, workings)
        labels = workings.block([Working("label", "Label")], 5 * len(MULTIPLES))
        indices = [index for points in self.points.values() for index in points]
        label = '=IF(ISNUMBER([multiple]),"×"&ROUND([multiple],3),"")'
        labels.write(
            "Labels of the sensitivity charts", [{"label": workings.cases.at(i, label, True)} for i in indices]
        )
        changes = ",".join(page.ref(f"C{top + 7}:G{top + 7}") for top in self.tops.values())
        scale = workings.block([Working("end", "End")], 2)
        scale.write(
            "The scale that those charts share", [{"end": f"={end}(0,{changes})*1.3"} for end in ("MIN", "MAX")]
        )
        for number, name in enumerate(MULTIPLES):
            self._block(name, labels.span("label", 5 * number, 5), scale.span("end"))
            if number % _BLOCKS_A_PAGE == 0:
                page.sheet.row_breaks.append(Break(self.tops[name] - 1))
        page.print_to(_FIRST_BLOCK + len(MULTIPLES) * _BLOCK_ROWS - 1)

    def _tornado(self) -> None:
        page, workings = self.page, self.workings
        page.section(_SWING - 1, "Which inputs matter most")
        page.put(f"B{_SWING}", "Move each input by")
        page.put(f"C{_SWING}", 0.2, "input", "0%")
        entry.allow(page, f"C{_SWING}", _MULTIPLE._replace(label="Change"))
        swing = "MAX(ABS(N([lower])),ABS(N([higher])))"
        columns = [Working("input", "Input"), Working("place", "Place")]
        columns += [Working("lower", "Change in cost if lower"), Working("higher", "Change in cost if higher")]
        # The last term keeps equal swings apart.
        columns.append(Working("key", "Swing", f"({swing}+1E-200)*(1-[place]*1E-9)"))
        table = workings.block(columns, len(MULTIPLES))
        table.write(
            "Tornado",
            [
                {"input": LABELS[name], "place": place, "lower": self._change(low), "higher": self._change(high)}
                for place, (name, (low, high)) in enumerate(self.swings.items(), 1)
            ],
        )
        keys = table.span("key", local=True)
        ranked = [
            Working(c.name, c.header, f"INDEX({table.span(c.name, local=True)},[row])")
            for c in columns[:1] + columns[2:4]
        ]
        order = workings.block(
            [*ranked, Working("rank", "Rank"), Working("row", "Row", f"MATCH(LARGE({keys},[rank]),{keys},0)")],
            table.rows,
        )
        order.write("Tornado, largest first", [{"rank": rank + 1} for rank in range(table.rows)])
        sides = [
            charts.Data("Input lower", order.span("lower"), BLUE),
            charts.Data("Input higher", order.span("higher"), AMBER),
        ]
        chart = charts.bars(order.span("input"), sides, CHANGE, value_title="Change in the full cost a year")
        page.chart(chart, f"B{_SWING + 1}:K{_TORNADO_END}", "Tornado chart of the change in cost for each input")
        indices = [index for pair in self.swings.values() for index in pair]
        page.put(f"B{_TORNADO_END + 1}", self._remark(indices, "case"), "note")

    def _block(self, name: str, labels: str, scale: str) -> None:
        page, top, points, variant = self.page, self.tops[name], self.points[name], self.workings.variant
        page.section(top, LABELS[name])
        for letter, index in zip("CDEFG", points, strict=True):
            cell = page.put(f"{letter}{top}", self.workings.cases.at(index, "=[multiple]"), "section", '"×"0.0##_0')
            cell.font, cell.alignment = font(10, NAVY, True), Alignment("right", "center", shrink_to_fit=True)
        page.put(f"B{top + 1}", "Or your own multiple", "label")
        page.row(f"C{top + 1}", [None] * 5, "input", ["0.0##"] * 5)
        entry.allow(page, f"C{top + 1}:G{top + 1}", _MULTIPLE)
        value = ("Mean rate", "[mean]", "0.00%") if name == "defects" else ("Value", f"[{name}]", TWO_PLACES)
        lines = [
            value,
            ("Shipment size", "[shipment_size]", TWO_PLACES),
            ("Shipments a run", "[shipments]", WHOLE),
            ("Disposals a run", "[disposals]", WHOLE),
            ("Full cost a year", "[full_cost]", "#,##0.0"),
        ]
        for row, (label, formula, number_format) in enumerate(lines, top + 2):
            page.put(f"B{row}", label, "label")
            page.row(
                f"C{row}", [variant(index, formula, "[readable]") for index in points], "number", [number_format] * 5
            )
        page.put(f"B{top + 7}", "Change in cost", "total label")
        change = f"[full_cost]/{self.workings.selected('[full_cost]')}-1"
        page.row(f"C{top + 7}", [variant(index, change) for index in points], "total", [PERCENT_CHANGE] * 5)
        page.put(f"B{top + 8}", self._remark(points, "multiple", '"×"&'), "note")
        page.height(top + 9, 6)
        changes = charts.Data("Change in cost", page.ref(f"C{top + 7}:G{top + 7}"), BLUE)
        chart = charts.bars(labels, [changes], PERCENT_CHANGE, horizontal=False, labelled=True, scale=scale)
        page.chart(chart, f"H{top + 1}:K{top + 7}", f"Column chart of the change in cost by {LABELS[name].lower()}")

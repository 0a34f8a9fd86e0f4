"""The Replay sheet: how the levels did on days that they were not fitted on."""

import numpy as np
from openpyxl.worksheet.pagebreak import Break

from deflot.model.arrays import Mask
from deflot.model.ordering import Replay
from deflot.tables.orders.replaying import Trial
from deflot.tables.output.report.listing_sheet import ListingSheet, shortened
from deflot.tables.output.sentences import pooled, service_asked
from deflot.tables.plans import Plans
from deflot.wording import counted
from deflot.workbooks.look import charts
from deflot.workbooks.look.page import Book
from deflot.workbooks.look.styles import AMBER, BLUE, GREY, PERCENT, TEAL, WHOLE

_WORST, _CHART_ROWS = 10, 14
_GOT = {"Service got": PERCENT, "Fill rate": PERCENT, "Mean stock, units": WHOLE, "Cost of stock a year": WHOLE}
_OVERALL = {"Reorder points": "", "Items": WHOLE, "Service asked": PERCENT} | _GOT
_CURVE = {"With every item at one level": "", "Items": WHOLE, "Service asked": PERCENT} | _GOT
_ITEMS = {"Item": "", "Units short": WHOLE, "Service asked": PERCENT} | _GOT


class _ReplaySheet:
    def __init__(self, book: Book, plans: Plans, trial: Trial) -> None:
        self.plans = plans
        self.trial = trial
        span = trial.span
        fitted = f"{span.named(0)} to {span.named(trial.half - 1)}"
        played = f"{span.named(trial.half)} to {span.named(span.length - 1)}"
        note = f"Plans and levels were fitted on {fitted}, and played day by day on {played}."
        self.sheet = ListingSheet(book, "Replay", note, [35, 9, 10, 10, 10, 12, 13])

    def _got(self, result: Replay, items: Mask) -> list[float]:
        stock = result.mean_stock[items]
        return [*pooled(result, items), float(stock.sum()), float(stock @ self.plans.items.batch.buyer_holding[items])]

    def overall(self) -> None:
        sheet, trial = self.sheet, self.trial

        def line(label: str, result: Replay, items: Mask, asked: float | None) -> None:
            sheet.line(_OVERALL, [label, int(items.sum()), asked, *self._got(result, items)])

        sheet.section("The service asked for, and the service got")
        sheet.header(_OVERALL)
        line("These plans'", trial.result, trial.played, service_asked(trial, trial.played))
        if trial.today:
            if (trial.with_today != trial.played).any():
                line(
                    "These plans', where today's are given",
                    trial.result,
                    trial.with_today,
                    service_asked(trial, trial.with_today),
                )
            line("Today's", trial.today, trial.with_today, None)
        sheet.say(
            "Service counts the deliveries that came before a shortage, and fill rate the units served at once.",
            "note",
        )
        if skipped := int((self.plans.planned & ~trial.played).sum()):
            sheet.say(
                f"Not played: {counted(skipped, 'item')} with no service level, or no plan from the first half.", "note"
            )
        if trial.span.grain != "day":
            sheet.say(
                f"Each {trial.span.grain}'s sales were spread evenly over its days, which flatters the result.", "note"
            )

    def curve(self) -> None:
        sheet, trial = self.sheet, self.trial
        sheet.section("What more service costs")
        sheet.header(_CURVE)
        first = sheet.row + 1
        for level, result in trial.curve.items():
            sheet.line(_CURVE, [f"{level:.0%}", int(trial.played.sum()), level, *self._got(result, trial.played)])
        page = sheet.page
        fill_rates = charts.Data("Fill rate", page.ref(f"F{first}:F{sheet.row}"), BLUE)
        titles = ("Cost of stock a year", "Fill rate")
        chart = charts.lines(page.ref(f"H{first}:H{sheet.row}"), [fill_rates], titles, PERCENT, as_curve=True)
        self._place(chart, "Line chart of the fill rate against the cost of stock")

    def _place(self, chart: object, description: str) -> None:
        sheet = self.sheet
        sheet.page.chart(chart, f"B{sheet.row + 1}:H{sheet.row + _CHART_ROWS}", description)
        sheet.row += _CHART_ROWS

    def worst(self) -> None:
        sheet, trial = self.sheet, self.trial
        short = trial.result.asked - trial.result.served
        order = [index for index in np.argsort(-short, kind="stable")[:_WORST].tolist() if short[index] >= 0.5]
        sheet.page.sheet.row_breaks.append(Break(sheet.row + 1))
        sheet.section("The items that fared worst, by units short" if order else "No item was short")
        if order:
            sheet.header(_ITEMS)
        for index in order:
            got = self._got(trial.result, np.arange(len(short)) == index)
            sheet.line(_ITEMS, [self.plans.items.listing.name(index), short[index], trial.asked[index], *got])

    def stock(self) -> None:
        """The figures stand to the right of what prints."""
        sheet, page = self.sheet, self.sheet.page
        sheet.section("Stock by day, for the largest items. Below 0 is a shortage")
        series = []
        days = len(next(iter(self.trial.stock_by_day.values())))
        page.put("K4", "Day", "number header")
        for day in range(1, days + 1):
            page.sheet[f"K{4 + day}"] = day
        for (index, stock), letter, color in zip(
            self.trial.stock_by_day.items(), "LMNO", (BLUE, TEAL, AMBER, GREY), strict=False
        ):
            name = shortened(self.plans.items.listing.name(index), 24)
            page.text(f"{letter}4", name, "number header")
            page.sheet.column_dimensions[letter].width = 26
            for row, units in enumerate(stock.round().tolist(), 5):
                page.sheet[f"{letter}{row}"] = units
            series.append(charts.Data(name, page.ref(f"{letter}5:{letter}{4 + days}"), color))
        chart = charts.lines(page.ref(f"K5:K{4 + days}"), series, ("Day of the replay", "Units"))
        chart.y_axis.scaling.min = None
        self._place(chart, "Line chart of the largest items' stock by day")


def write(book: Book, plans: Plans, trial: Trial) -> None:
    writer = _ReplaySheet(book, plans, trial)
    writer.overall()
    writer.curve()
    writer.worst()
    writer.stock()
    writer.sheet.finish()

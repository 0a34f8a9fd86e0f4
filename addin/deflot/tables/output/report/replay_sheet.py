"""The Replay sheet: how the levels did on days that they were not fitted on."""

import numpy as np

from deflot.model.arrays import Mask
from deflot.model.ordering import Replay
from deflot.tables.orders.replaying import Trial
from deflot.tables.output.report.listing_sheet import ListingSheet, Report, shortened
from deflot.tables.output.sentences import pooled, service_asked, shortfall_sentence
from deflot.tables.plans import Plans
from deflot.wording import counted
from deflot.workbooks.look import charts
from deflot.workbooks.look.styles import AMBER, BLUE, GREY, PERCENT, TEAL, WHOLE

_WORST, _CHART_ROWS = 10, 14
_GOT = {"Service got": PERCENT, "Fill rate": PERCENT, "Mean stock, units": WHOLE, "Cost of stock a year": WHOLE}
_OVERALL = {"Reorder points": "", "Items": WHOLE, "Service asked": PERCENT} | _GOT
_CURVE = {"With every item at one level": "", "Items": WHOLE, "Service asked": PERCENT} | _GOT
_ITEMS = {"Item": "", "Units short": WHOLE, "Service asked": PERCENT} | _GOT


class _ReplaySheet:
    def __init__(self, book: Report, plans: Plans, trial: Trial) -> None:
        self.plans = plans
        self.trial = trial
        span = trial.span
        played = f"{span.named(trial.half)} to {span.named(trial.end - 1)}"
        note = (
            f"Plans and levels were fitted on {span.named(0)} to {span.named(trial.half - 1)}, and played day by day "
            f"on {played}."
        )
        if trial.average:
            note = f"Played day by day on {played}, with levels renewed every period from what was known by then."
        self.sheet = ListingSheet(book, "Replay", note, [35, 9, 10, 10, 10, 12, 13], has_charts=True)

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
        if trial.average:
            line("By the plain average", trial.average, trial.played, service_asked(trial, trial.played))
        if trial.today:
            if (trial.with_today != trial.played).any():
                line(
                    "These plans', where today's are given",
                    trial.result,
                    trial.with_today,
                    service_asked(trial, trial.with_today),
                )
            line("Today's, ordering on any day", trial.today, trial.with_today, None)
        sheet.say(shortfall_sentence(self.plans, trial), "strong")
        sheet.say(
            "Service counts the deliveries that came before a shortage, and fill rate the units served at once.", "note"
        )
        if skipped := int((self.plans.planned & ~trial.played).sum()):
            sheet.say(
                f"Not played: {counted(skipped, 'item')} with no service level, or no plan from the first half.", "note"
            )
        if trial.span.grain != "day":
            sheet.say(
                f"Each {trial.span.grain}'s sales were spread evenly over its days, which flatters the result.", "note"
            )

    def curves(self) -> None:
        sheet, trial = self.sheet, self.trial
        sheet.section("What more service costs")
        sheet.header(_CURVE)
        series = []
        for name, curve, color in (
            ("Forecast" if trial.average else "All at", trial.curve, BLUE),
            ("Average", trial.average_curve, AMBER),
        ):
            first = sheet.row + 1
            for level, result in curve.items():
                sheet.line(
                    _CURVE,
                    [f"{name} {100 * level:g}%", int(trial.played.sum()), level, *self._got(result, trial.played)],
                )
            if curve:
                series.append(
                    charts.Data(
                        name,
                        sheet.page.ref(f"F{first}:F{sheet.row}"),
                        color,
                        times=sheet.page.ref(f"H{first}:H{sheet.row}"),
                    )
                )
        chart = charts.lines("", series, ("Cost of stock a year", "Fill rate"), PERCENT, as_curve=True)
        chart.y_axis.scaling.max = 1
        sheet.chart(chart, "Line chart of the fill rate against the cost of stock")

    def worst(self) -> None:
        sheet, trial = self.sheet, self.trial
        short = trial.result.asked - trial.result.served
        order = [index for index in np.argsort(-short, kind="stable")[:_WORST].tolist() if short[index] >= 0.5]
        sheet.new_page()
        sheet.section("The items that fared worst, by units short" if order else "No item was short")
        if order:
            sheet.header(_ITEMS)
        for index in order:
            got = self._got(trial.result, np.arange(len(short)) == index)
            sheet.line(_ITEMS, [self.plans.items.listing.name(index), short[index], trial.asked[index], *got])

    def stock(self) -> None:
        """The figures stand below what prints."""
        sheet, page, stocks = self.sheet, self.sheet.page, self.trial.stock_by_day
        sheet.section("Stock by day, for the largest items. Below 0 is a shortage")
        names = [shortened(self.plans.items.listing.name(index), 24) for index in stocks]
        table = np.column_stack(list(stocks.values())).round()
        first = sheet.row + _CHART_ROWS + 3
        last = first + len(table) - 1
        colors = (BLUE, TEAL, AMBER, GREY)
        series = [
            charts.Data(name, page.ref(f"{letter}{first}:{letter}{last}"), color)
            for name, letter, color in zip(names, "CDEF", colors, strict=False)
        ]
        chart = charts.lines(page.ref(f"B{first}:B{last}"), series, ("Day of the replay", "Units"))
        chart.y_axis.scaling.min = None
        sheet.chart(chart, "Line chart of the largest items' stock by day", _CHART_ROWS)
        sheet.finish()
        sheet.row += 1
        sheet.cells(["Day", *names], [sheet.look("number header")] * 5, 41)
        for day, row in enumerate(table.tolist(), 1):
            sheet.cells([day, *row], [sheet.look("number", WHOLE)] * 5)


def write(book: Report, plans: Plans, trial: Trial) -> None:
    writer = _ReplaySheet(book, plans, trial)
    writer.overall()
    writer.curves()
    writer.worst()
    writer.stock()

"""The Forecast sheet: any item's sales and forecast by a drop-down, the list's total, and the largest changes."""

from collections import Counter

import numpy as np
from openpyxl.utils.cell import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from deflot.model.arrays import Floats
from deflot.model.forecast.method import PERIOD_DAYS, PERIODS_A_YEAR
from deflot.tables.demand.forecasting import SalesForecast
from deflot.tables.orders.outlook import Outlook
from deflot.tables.output.report.listing_sheet import WRAPPED, Formula, ListingSheet, Report, shortened
from deflot.tables.vocabulary.dates import EXCEL_DAY_0
from deflot.workbooks.look import charts
from deflot.workbooks.look.styles import AMBER, BLUE, PERCENT_CHANGE, WHOLE

_DATA = "Forecasts"
_FIRST_FIGURE = 5  # The column of the hidden sheet at which the periods begin.
_MANY_ITEMS, _LISTED = 2_000, 10
_BAND = 1.2816  # Standard deviations either way, which hold 80%.
_PALE = "F0CF9E"
_CHANGES = {"Item": "", "Average a year": WHOLE, "Forecast a year": WHOLE, "Change": PERCENT_CHANGE, "How": WRAPPED}


class _ForecastSheet:
    def __init__(self, book: Report, outlook: Outlook, forecast: SalesForecast) -> None:
        timeline = forecast.timeline
        timetable = outlook.timetable
        self.items = outlook.plans.items
        self.period = timeline.period
        note = f"Units a {self.period}. The band holds about four {self.period}s in five."
        self.sheet = ListingSheet(book, "Forecast", note, [30, 10, 10, 9, 40], has_charts=True)
        self.data = ListingSheet(book, _DATA, "What the Forecast sheet draws.", [30, 40, 10])
        self.data.page.sheet.sheet_state = "hidden"

        foreseen = forecast.over(self.items.batch.term("lead_days") + timetable.rule.order_days)
        year = PERIODS_A_YEAR[self.period]
        is_long = len(timeline.items) > _MANY_ITEMS
        first = max(timeline.sold - (year if is_long else 2 * year), 0)
        self.shown = np.flatnonzero(forecast.has_history | foreseen.is_expected)
        self.past = np.nan_to_num(forecast.by_item(timeline.history[first : timeline.sold]))[:, self.shown]
        self.coming = foreseen.by_period[: year // 2 if is_long else year, self.shown]
        self.yearly = foreseen.by_period.sum(axis=0)[self.shown]
        # The variance goes with the forecast, period by period.
        variance = timetable.uneven.variance if self.items.has("weekly_demand_std") else foreseen.variance
        usual = np.maximum(np.maximum(self.coming[0], self.yearly / year), 1e-9)
        self.lumpiness = np.nan_to_num(variance[self.shown]) * PERIOD_DAYS[self.period] / usual
        days = np.append(
            timeline.edges(forecast.today, first, len(self.past) - 1),
            timeline.edges(forecast.today, timeline.span.length, len(self.coming) - 1),
        )
        self.days = (forecast.today - EXCEL_DAY_0).days + days

        column = dict(zip(timeline.items.tolist(), range(len(timeline.items)), strict=True))
        self.methods = [
            "; ".join(
                [
                    *([foreseen.forecasts.method(column[item])] if item in column else []),
                    *["your own figures, where Expected has them"] * bool(foreseen.is_expected[item]),
                ]
            )
            for item in self.shown.tolist()
        ]
        names = [shortened(self.items.listing.name(item), 60) for item in self.shown.tolist()]
        counts = Counter(map(str.casefold, names))
        self.names = [
            name if counts[name.casefold()] == 1 else f"{name}, row {self.items.listing.rows[item]}"
            for name, item in zip(names, self.shown.tolist(), strict=True)
        ]
        self.chosen = int(self.yearly.argmax())

    def write_data(self) -> None:
        figures = np.vstack([self.lumpiness, self.past, self.coming]).T.round(2)
        looks = [self.data.look("body")] * (figures.shape[1] + 2)
        for name, method, row in zip(self.names, self.methods, figures.tolist(), strict=True):
            self.data.cells([name, method, *row], looks)

    def _column(self, number: int) -> str:
        letter = get_column_letter(number)
        return f"{_DATA}!${letter}$3:${letter}${self.data.row}"

    def _chart(self, top: int, letters: str, description: str) -> None:
        """`letters` are the columns of the sales and the forecast, and of any band."""
        page = self.sheet.page
        split = top + len(self.past)
        last = split + len(self.coming) - 1
        series = [
            charts.Data(
                "Sales",
                page.ref(f"{letters[0]}{top}:{letters[0]}{split - 1}"),
                BLUE,
                times=page.ref(f"B{top}:B{split - 1}"),
            )
        ]
        for name, letter, color in zip(("Forecast", "Low", "High"), letters[1:], (AMBER, _PALE, _PALE), strict=False):
            series.append(
                charts.Data(
                    name, page.ref(f"{letter}{split}:{letter}{last}"), color, times=page.ref(f"B{split}:B{last}")
                )
            )
        chart = charts.lines("", series, ("", f"Units a {self.period}"))
        charts.with_dates(chart, self.days[0], self.days[-1])
        self.sheet.chart(chart, description, 12)

    def page(self) -> None:
        sheet = self.sheet
        sheet.section("One item. Choose it in the cream cell")
        sheet.cells([self.names[self.chosen]], [sheet.look("text input")], 30)
        choice = f"$B${sheet.row}"
        choices = DataValidation(type="list", formula1=self._column(2), showErrorMessage=True)
        choices.add(choice.replace("$", ""))
        sheet.page.sheet.add_data_validation(choices)
        changes = self._changes()
        top = sheet.row + 36 + len(changes)  # Of the figures, which stand below what prints.
        place = f"$B${top - 2}"
        words = f"The forecast is {self.methods[self.chosen]}."
        sheet.say(
            Formula(
                (
                    f'IF({place}>0,"The forecast is "&INDEX({self._column(3)},{place})&".","Choose an item from the '
                    'list.")'
                ),
                words,
            ),
            "strong",
        )
        self._chart(top, "CCDE", "Line chart of the chosen item's sales, its forecast and the band")
        sheet.section("All the items")
        self._chart(top, "FF", "Line chart of the whole list's sales and forecast")
        sheet.section("Furthest from their average")
        sheet.header(_CHANGES)
        for row in changes:
            sheet.line(_CHANGES, row)
        sheet.finish(one_page=True)
        sheet.row = top - 3
        # MATCH would take * and ? in a name for patterns.
        sheet.cells(
            [Formula(f"SUMPRODUCT(MAX(({self._column(2)}={choice})*(ROW({self._column(2)})-2)))", self.chosen + 1)],
            [sheet.look("note")],
        )
        self._figures(place)

    def _changes(self) -> list[list[object]]:
        average = self.items.company.numbers["demand"][self.shown]
        gaps = np.nan_to_num(np.abs(self.yearly - average))
        order = np.argsort(-gaps, kind="stable")[:_LISTED].tolist()
        return [
            [self.names[at], average[at], self.yearly[at], self.yearly[at] / average[at] - 1, self.methods[at]]
            for at in order
        ]

    def _figures(self, place: str) -> None:
        sheet = self.sheet
        columns = {
            self.period.capitalize(): "d mmm yyyy",
            "The item": WHOLE,
            "Low": WHOLE,
            "High": WHOLE,
            "All the items": WHOLE,
        }
        sheet.header(columns)
        figures: Floats = np.vstack([self.past, self.coming])
        lumpiness = round(float(self.lumpiness[self.chosen]), 2)
        for period, (day, row) in enumerate(zip(self.days.tolist(), figures, strict=True)):
            own, cell = round(float(row[self.chosen]), 2), f"C{sheet.row + 1}"
            value = Formula(f"IF({place}>0,INDEX({self._column(_FIRST_FIGURE + period)},{place}),0)", own)
            text, width = (
                f"{_BAND}*SQRT({cell}*INDEX({self._column(4)},MAX({place},1)))",
                _BAND * (max(own, 0) * lumpiness) ** 0.5,
            )
            band = [Formula(f"MAX(0,{cell}-{text})", max(0, own - width)), Formula(f"{cell}+{text}", own + width)]
            sheet.line(columns, [day, value, *(band if period >= len(self.past) else [None, None]), row.sum()])


def write(book: Report, outlook: Outlook) -> None:
    forecast = outlook.plans.items.demand.forecast
    if forecast and forecast.timeline.items.size:
        writer = _ForecastSheet(book, outlook, forecast)
        writer.write_data()
        writer.page()

"""Native charts in the house style, with the settings that Excel needs and openpyxl leaves out."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from openpyxl.chart import BarChart, ScatterChart
from openpyxl.chart.axis import ChartLines
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumFmt, NumRef, StrRef
from openpyxl.chart.label import DataLabelList
from openpyxl.chart.legend import Legend
from openpyxl.chart.marker import DataPoint, Marker
from openpyxl.chart.series import Series, SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import (
    CharacterProperties,
    Paragraph,
    ParagraphProperties,
    RegularTextRun,
    RichTextProperties,
)

from deflot.wording import printable
from deflot.workbooks.look.styles import GREY, RULE, WHOLE

_POINT = 12700


class Data(NamedTuple):
    name: str
    cells: str
    color: str
    point_colors: Sequence[str] = ()
    times: str = ""  # Of a line that has its own.


def _small(text: str = "", upright: bool = False) -> RichText:
    letters = CharacterProperties(sz=900, b=False, solidFill=GREY)
    runs = [RegularTextRun(letters, text)] if text else []
    paragraph = Paragraph(ParagraphProperties(defRPr=letters), None if text else letters)
    paragraph.r = runs
    return RichText(RichTextProperties(rot=-5400000, vert="horz") if upright else None, p=[paragraph])


def _stroke(color: str, points: float = 0.75) -> GraphicalProperties:
    return GraphicalProperties(ln=LineProperties(solidFill=color, w=int(points * _POINT)))


def _no_line(color: str | None = None) -> GraphicalProperties:
    return GraphicalProperties(solidFill=color, ln=LineProperties(noFill=True))


def _finish(chart: Any, value_format: str, titles: tuple[str, str]) -> None:
    chart.varyColors, chart.roundedCorners, chart.graphical_properties = False, False, _no_line()
    chart.legend = Legend("t", overlay=False, txPr=_small()) if len(chart.series) > 1 else None
    chart.y_axis.majorGridlines = ChartLines(_stroke(RULE, 0.5))
    chart.y_axis.numFmt, chart.y_axis.spPr = NumFmt(value_format, False), _no_line()
    chart.x_axis.majorGridlines, chart.x_axis.spPr, chart.x_axis.tickLblPos = None, _stroke(GREY), "low"
    chart.y_axis.tickLblPos = "nextTo"
    for axis, title in zip((chart.x_axis, chart.y_axis), titles, strict=True):
        axis.crosses = "autoZero"
        axis.delete, axis.txPr, axis.majorTickMark, axis.minorTickMark = False, _small(), None, None
        if title:
            axis.title = Title(Text(rich=_small(title, upright=axis.axPos == "l")), overlay=False)


def bars(
    categories: str,
    series: Sequence[Data],
    value_format: str = WHOLE,
    horizontal: bool = True,
    labelled: bool = False,
    value_title: str = "",
    scale: str = "",
    side_by_side: bool = False,
) -> BarChart:
    """Several series overlap, as in a tornado. `labelled` puts each figure on its bar instead of on a scale.

    An axis cannot take its ends from cells. So the cells `scale` are drawn as bars that cannot be seen.
    """
    chart: Any = BarChart(gapWidth=55, overlap=0 if side_by_side else 100)
    chart.type = "bar" if horizontal else "col"
    for index, data in enumerate(series):
        drawn = Series(index, index, SeriesLabel(v=printable(data.name)), _no_line(data.color), invertIfNegative=False)
        drawn.cat, drawn.val = AxDataSource(strRef=StrRef(categories)), NumDataSource(NumRef(data.cells))
        drawn.dPt = [DataPoint(i, False, spPr=_no_line(color)) for i, color in enumerate(data.point_colors)]
        if labelled:
            off = ("showLegendKey", "showCatName", "showSerName", "showPercent", "showBubbleSize")
            drawn.dLbls = DataLabelList(txPr=_small(), dLblPos="outEnd", showVal=True, **dict.fromkeys(off, False))
            # Excel plots empty text as 0, so a zero gets no label.
            drawn.dLbls.numFmt = ";".join([*value_format.split(";"), f"-{value_format}"][:2]) + ";"
        chart.series.append(drawn)
    if scale:
        clear = GraphicalProperties(noFill=True, ln=LineProperties(noFill=True))
        unseen = Series(len(series), len(series), SeriesLabel(v="Scale"), clear, invertIfNegative=False)
        unseen.cat, unseen.val = AxDataSource(strRef=StrRef(categories)), NumDataSource(NumRef(scale))
        chart.series.append(unseen)
    chart.x_axis.axPos, chart.y_axis.axPos = ("l", "b") if horizontal else ("b", "l")
    _finish(chart, value_format, ("", value_title))
    chart.x_axis.tickLblSkip, chart.y_axis.crossBetween = 1, "between"
    if horizontal:  # The first category goes on top, and the scale stays below.
        chart.x_axis.scaling.orientation, chart.y_axis.crosses = "maxMin", "max"
    if scale:
        chart.legend = None
    if labelled:
        chart.y_axis.majorGridlines, chart.y_axis.numFmt = None, NumFmt(";;;", False)
    return chart  # type: ignore[no-any-return]


def lines(
    times: str, series: Sequence[Data], titles: tuple[str, str], value_format: str = WHOLE, as_curve: bool = False
) -> ScatterChart:
    """A curve marks its few points, and its axes need not start at 0."""
    chart: Any = ScatterChart(scatterStyle="lineMarker")
    for index, data in enumerate(series):
        drawn = XYSeries(index, index, SeriesLabel(v=printable(data.name)), _stroke(data.color, 1.75), smooth=False)
        drawn.xVal, drawn.yVal = AxDataSource(NumRef(data.times or times)), NumDataSource(NumRef(data.cells))
        drawn.marker = Marker("circle", 6, _no_line(data.color)) if as_curve else Marker("none")
        chart.series.append(drawn)
    chart.x_axis.axPos, chart.x_axis.numFmt = "b", NumFmt(WHOLE if as_curve else "General", False)
    chart.x_axis.crossBetween = chart.y_axis.crossBetween = "midCat"
    if not as_curve:
        chart.x_axis.scaling.min = chart.y_axis.scaling.min = 0
    _finish(chart, value_format, titles)
    return chart  # type: ignore[no-any-return]


def with_dates(chart: Any, first: float, last: float) -> None:
    """For lines whose times are days, as a spreadsheet counts them."""
    chart.x_axis.scaling.min, chart.x_axis.scaling.max = float(first), float(last)
    chart.x_axis.majorUnit = 365.25 / (12 if last - first < 300 else 4)
    chart.x_axis.numFmt, chart.y_axis.crosses = NumFmt("mmm yy", False), "min"

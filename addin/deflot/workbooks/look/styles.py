"""Colours, number formats and named cell styles."""

from typing import Any

from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Protection, Side

NAVY, BLUE, TEAL, AMBER = "1B365D", "2F6690", "3AA99F", "E09F3E"
INK, GREY, RULE, WASH, WHITE = "222B36", "5F6B7A", "D5DBE3", "EEF2F7", "FFFFFF"
RED, RED_WASH, BROWN, AMBER_WASH, GREEN, GREEN_WASH = "A4161A", "FDE7E7", "7A4B00", "FFF1D6", "1E6B45", "CDEBDD"
SILVER = "B8C1CC"
INPUT_INK, INPUT_WASH = "0B3FB5", "FFFBEA"

WHOLE, ONE_PLACE, TWO_PLACES, PERCENT = "#,##0", "#,##0.0", "#,##0.00", "0.0%"
CHANGE, PERCENT_CHANGE, TEXT = "+#,##0;-#,##0;0", "+0.0%;-0.0%;0.0%", "@"


# These are indented by their number format: LibreOffice drops a real indent between unlike formats.
FIGURE_STYLES = ("number", "total")


def padded(number_format: str) -> str:
    return ";".join(f"{section}_0" for section in number_format.split(";"))


def font(size: float = 10, color: str = INK, bold: bool = False) -> Font:
    return Font(name="Calibri", family=2, size=size, color=f"FF{color}", bold=bold)


def fill(color: str) -> PatternFill:
    # A cell reads the first colour, and a conditional format the second.
    return PatternFill("solid", fgColor=f"FF{color}", bgColor=f"FF{color}")


def _line(color: str = RULE, style: Any = "thin") -> Side:
    return Side(style=style, color=f"FF{color}")


_EDGE = _line("E3D9AE")
INPUT_BORDER = Border(_EDGE, _EDGE, _EDGE, _EDGE)


def named_styles() -> list[NamedStyle]:
    def style(name: str, text: Font, across: Any = "left", wrap: bool = False, **parts: Any) -> NamedStyle:
        # A number that is too wide shrinks; it would otherwise show as ###.
        shrink, indent = across == "right" and not wrap, across != "center" and name not in FIGURE_STYLES
        alignment = Alignment(across, "center", wrap_text=wrap, shrink_to_fit=shrink, indent=int(indent))
        parts.setdefault("border", Border())
        return NamedStyle(f"deflot {name}", text, alignment=alignment, **parts)

    ruled = Border(bottom=_line())
    typed: dict[str, Any] = {
        "fill": fill(INPUT_WASH),
        "border": INPUT_BORDER,
        "protection": Protection(locked=False),
    }
    header: dict[str, Any] = {"fill": fill(NAVY), "wrap": True}
    styles = [
        style("title", font(20, NAVY, True)),
        style("lead", font(14, WHITE, True), fill=fill(NAVY)),
        style("lead note", font(10.5, WHITE), fill=fill(NAVY)),
        style("section", font(12, NAVY, True), border=Border(bottom=_line(NAVY, "medium"))),
        style("body", font()),
        style("strong", font(bold=True)),
        style("paragraph", font(), wrap=True),
        style("note", font(9, GREY)),
        style("header", font(9.5, WHITE, True), **header),
        style("number header", font(9.5, WHITE, True), "right", **header),
        style("unit", font(8.5, GREY), "right", True, fill=fill(WASH)),
        style("label", font(), border=ruled),
        style("help", font(9, GREY), wrap=True, border=ruled),
        style("message", font(9), wrap=True, border=ruled),
        style("working", font(9), "right", border=ruled),
        style("working text", font(9), border=ruled),
        style("remark", font(9), "right", True, border=ruled),
        style("number", font(), "right", border=ruled),
        style("mark", font(bold=True), "center", border=ruled),
        style("total label", font(bold=True), border=ruled, fill=fill(WASH)),
        style("total", font(bold=True), "right", border=ruled, fill=fill(WASH)),
        style("tile label", font(9, GREY), fill=fill(WASH)),
        style("tile", font(17, NAVY, True), fill=fill(WASH)),
        style("input", font(color=INPUT_INK), "right", **typed),
        style("text input", font(color=INPUT_INK), wrap=True, **typed),
    ]
    return styles

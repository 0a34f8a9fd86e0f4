"""A table of settings as CSV, or as a sheet with the input's headers to pick from."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from deflot.model.fields import NUMBERS
from deflot.tables.headers.matching import MatchedTable, column_text, titled
from deflot.tables.output.csv_file import fields
from deflot.tables.questions import Questions
from deflot.tables.settings.options import OPTIONS
from deflot.tables.settings.sheet import ANSWER, ASSUMED, FORECAST, NO_COLUMN, SHEET_HELP, SHEET_ROLES, Row
from deflot.tables.settings.values import CHOICES, OR, SETTINGS_SHEET, Settings
from deflot.tables.vocabulary.inputs import COLUMNS, LOT_COLUMNS, SIDE_INPUTS
from deflot.tables.vocabulary.roles import Role

LACKING = "LACKING"
_OFFERED = "item period defects unit_cost holding_rate capacity_multiple min_shipment max_shipment pack_size min_order"
_OFFERED += " vendor_holding_rate buyer_holding_rate service_level lead_days step_days truck_cost on_hand on_order"
_HEADERS = ("Input", "Column", "Value", "Unit", "Note")


def _sheet_rows(settings: Settings) -> list[Row]:
    """Only a workbook has other sheets to name."""
    if not settings.table.path.suffix.lower().startswith((".xl", ".ods")):
        return []
    rows = []
    for name, role in SHEET_ROLES.items():
        sheets = [
            each.sheet or "" for each in settings.others if each.role is role and each.path == settings.table.path
        ]
        rows += [
            Row(name, value=sheet, note=SHEET_HELP[name]) for sheet in sheets or [""] * (3 if name == "with" else 1)
        ]
    return rows


def _columns(name: str, tables: Sequence[MatchedTable], settings: Settings) -> tuple[list[str], str]:
    """The headers to write for an input, and what to say of them."""
    if name in settings.columns:
        return [text or NO_COLUMN for text in settings.columns[name].split(OR)], ""
    found = [(each, columns) for each in tables if (columns := each.candidates([name]))]
    if name in ("item", "lot_item"):
        return list(dict.fromkeys(column_text(each.table, each.best_labels()[0]) for each, _ in found)), ""
    if name in SIDE_INPUTS and sum(len(columns) for _, columns in found) > 1:
        return [], ""
    if name == "period":  # Whether a table is by period is decided anew each time.
        return [], ""

    def is_shared(title: str) -> bool:
        return len(found) > 1 or sum(bool(titled(each.table.cells, title)) for each in tables) > 1

    texts = [column_text(each.table, column, is_shared(column.title)) for each, columns in found for column in columns]
    return ([], f"{LACKING}: choose one of {', '.join(texts)}") if len(texts) > 1 else (texts, "")


def _rows(tables: Sequence[MatchedTable], settings: Settings, lacking: Mapping[str, str]) -> list[Row]:
    """What was matched and given, what is lacking, and the inputs that are most often added."""
    offered = {*_OFFERED.split(), *(field.name for field in NUMBERS), *lacking}
    offered |= {name for name in LOT_COLUMNS if settings.has(Role.LOTS)}
    rows = []
    for name in COLUMNS:
        columns, note = _columns(name, tables, settings)
        value = settings.values.get(name, "")
        unit = settings.units.get(name, "")
        field = COLUMNS[name]
        meaning = f"{field.help} ({field.unit})" if field.unit else field.help
        if name in lacking:
            note = "; ".join(filter(None, [f"{LACKING}: give a column or a value", lacking[name]]))
            note = f"{note}. {meaning}" if meaning else note
        if columns or value or unit or note or name in offered:
            rows.append(Row(name, columns[0] if columns else "", value, unit, note or meaning))
            rows += [Row(name, column, note="The same, in another table") for column in columns[1:]]
    rows += [
        Row(name, value=settings.values.get(name, ""), note=f"{field.help} ({field.unit})")
        for name, field in OPTIONS.items()
    ]
    rows += [Row("blank_month", value=settings.values["blank_month"])] if "blank_month" in settings.values else []
    rows += [Row(FORECAST, value="yes" * settings.forecast, note="yes, to plan by a forecast of the sales")]
    rows += _sheet_rows(settings)
    rows += [Row("where", value=str(condition)) for condition in settings.where]
    return rows + [Row(name, value=getattr(settings, name)) for name in CHOICES if getattr(settings, name)]


def _workbook(rows: Sequence[Row], headers: Sequence[str], questions: Questions) -> bytes:
    from openpyxl.worksheet.datavalidation import DataValidation

    from deflot.tables.output.report import question_list
    from deflot.workbooks.look.page import Book, Page
    from deflot.workbooks.look.styles import RED, RED_WASH, TEXT

    book = Book("deflot settings")
    page = Page(book, SETTINGS_SHEET, [32, 22, 14, 72, 2, 32], landscape=True, margin=24)
    page.row("A1", _HEADERS, "header")
    for number, row in enumerate(rows, 2):
        for letter, text, style in zip("ABCDE", row[:5], ("label", *["text input"] * 3, "help"), strict=True):
            cell = page.text(f"{letter}{number}", text, style) if text else page.put(f"{letter}{number}", None, style)
            if style == "text input":
                cell.number_format = TEXT  # What is typed stays as it is typed, in any language.
        page.height(number, 5 + 12.5 * (1 + len(row.note) // 85))
    last = len(rows) + 1
    page.when(f"A2:E{last}", 'AND(LEFT($E2,7)="LACKING",$B2&$C2="")', RED, RED_WASH)
    if headers:
        page.put("G1", "Headers to choose from", "header")
        for number, header in enumerate(headers, 2):
            page.text(f"G{number}", header, "label")
        choices = DataValidation(type="list", formula1=f"$G$2:$G${len(headers) + 1}", allow_blank=True)
        choices.add(f"B2:B{last}")
        page.sheet.add_data_validation(choices)
    page.sheet.freeze_panes = "B2"
    question_list.write(book, questions)
    return book.package().to_bytes()


def _answer_rows(questions: Questions) -> list[Row]:
    return [
        Row(
            ANSWER,
            line.key,
            line.answer,
            f"{line.total:.0f}".replace("nan", ""),
            line.in_full,
            line.assumed,
            " | ".join(line.options),
        )
        for line in questions.lines
    ]


def settings_table(
    path: Path, tables: Sequence[MatchedTable], settings: Settings, lacking: Mapping[str, str], questions: Questions
) -> bytes:
    rows = _rows(tables, settings, lacking)
    if path.suffix.lower() == ".xlsx":
        headers = [column_text(each.table, column) for each in tables for column in each.table.cells]
        return _workbook(rows, list(dict.fromkeys(headers)), questions)
    lines = ((*_HEADERS, ASSUMED, "Answers"), *rows, *_answer_rows(questions))
    return "".join(",".join(fields(line)) + "\r\n" for line in lines).encode("utf-8-sig")

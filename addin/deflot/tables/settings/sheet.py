"""Settings as a table that an analyst keeps and edits: Input, Column, Value, Unit."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from deflot.cells.number_text import read_number
from deflot.exceptions import DeflotError, RefusedError
from deflot.model.fields import NUMBERS, plain_name
from deflot.tables.files.sheet import Cell, Percent, Rows, as_text
from deflot.tables.files.table_file import TableFile
from deflot.tables.headers.matching import MatchedTable, column_text
from deflot.tables.settings import flags
from deflot.tables.settings.values import CHOICES, OR, SETTINGS_SHEET, Condition, Location, Settings
from deflot.tables.vocabulary.inputs import COLUMNS, LOT_COLUMNS, SIDE_INPUTS

HEADERS = ("Input", "Column", "Value", "Unit")
NO_COLUMN = "(none)"
LACKING = "LACKING"
_OFFERED = "item period defects unit_cost holding_rate capacity_multiple min_shipment max_shipment pack_size min_order"
_OFFERED += " vendor_holding_rate buyer_holding_rate service_level lead_days step_days truck_cost on_hand on_order"
_SHEETS = {
    "with": "Under Value, another sheet of this workbook to join by item code: sales, stock or open orders",
    "history": "Under Value, the sheet of this workbook that has a log of inspected lots",
}


class Row(NamedTuple):
    input: str
    column: str = ""
    value: str = ""
    unit: str = ""
    note: str = ""


def _text(cell: Cell) -> str:
    """A number stays itself: as text, 1.234 might be read as 1234."""
    text = as_text(cell).strip()
    if isinstance(cell, float) and read_number(text).only_meaning is None:
        return text.replace("%", "0%") if isinstance(cell, Percent) else f"{text}0"
    return text[1:] if text[:1] == "'" and text[1:2] in tuple("=+-@") else text


def _count_headers(rows: Rows) -> int:
    return max((len({as_text(cell).strip().title() for cell in row} & set(HEADERS)) for row in rows), default=0)


def _rows(file: TableFile, sheet: str, place: str) -> Iterator[tuple[int, Row]]:
    rows = file.read(sheet, _count_headers).rows
    top = next((index for index, row in enumerate(rows) if _count_headers([row]) > 1), None)
    titles = [] if top is None else [as_text(cell).strip().title() for cell in rows[top]]
    if top is None or "Input" not in titles:
        raise RefusedError(f"{place} needs the headers {', '.join(HEADERS)}. --save-settings writes such a table.")
    for number, row in enumerate(rows[top + 1 :], top + 2):
        cells = dict(zip(titles, row, strict=False))
        yield number, Row(*(_text(cells.get(header, "")) for header in HEADERS))


def settings_sheet(file: TableFile) -> str | None:
    return next((name for name in file.sheets if name.strip().casefold() == SETTINGS_SHEET), None)


def _with_sheet(settings: Settings, name: str, sheet: str) -> Settings:
    """Another sheet of the items' own workbook, as --with or --history would name it."""
    if not sheet:
        return settings
    location = Location(settings.table.path, sheet, f"The setting {name} ")
    if name == "history":
        return replace(settings, history=location)
    return replace(settings, joined=(*settings.joined, location))


def _sheet_rows(settings: Settings) -> list[Row]:
    """Only a workbook has other sheets to name."""
    if not settings.table.path.suffix.lower().startswith((".xl", ".ods")):
        return []
    rows = []
    for name, locations in (("with", settings.joined), ("history", filter(None, [settings.history]))):
        sheets = [each.sheet or "" for each in locations if each.path == settings.table.path]
        rows += [Row(name, value=sheet, note=_SHEETS[name]) for sheet in sheets or [""] * (3 if name == "with" else 1)]
    return rows


def _conditions(row: Row) -> list[Condition]:
    """Its header stands before the value, or under Column."""
    sign = "" if not row.column or row.value.startswith(("=", "!=")) else "="
    return [flags.condition(f"{row.column}{sign}{row.value}")] if row.column or row.value else []


def read_settings(file: TableFile, blank: Settings) -> Settings:
    """`blank` gives the tables."""
    sheet = settings_sheet(file) or (file.visible or file.sheets or [""])[0]
    place = f'sheet "{sheet}" of {file.name}' if sheet else file.name
    pairs: dict[str, list[str]] = {"columns": [], "values": [], "units": []}
    found = Settings(blank.table)
    for number, row in _rows(file, sheet, place):
        name = plain_name(row.input)
        try:
            if name in _SHEETS:
                found = _with_sheet(found, name, row.value or row.column)
                continue
            if name == "where":
                found = replace(found, where=(*found.where, *_conditions(row)))
                continue
            if name in CHOICES and row.value:
                found = replace(found, **{name: flags.choice(name, row.value)})  # type: ignore[arg-type]
            for kind, text in (
                ("columns", row.column),
                ("values", "" if name in CHOICES else row.value),
                ("units", row.unit),
            ):
                if text:
                    pairs[kind].append(f"{row.input}={'' if text.lower() == NO_COLUMN else text}")
                    found = replace(found, **{kind: getattr(flags, kind)(pairs[kind])})
        except DeflotError as error:
            raise RefusedError(f"In row {number} of {place}: {error}") from None
    return found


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
    texts = [column_text(each.table, column, len(found) > 1) for each, columns in found for column in columns]
    return ([], f"{LACKING}: choose one of {', '.join(texts)}") if len(texts) > 1 else (texts, "")


def settings_rows(tables: Sequence[MatchedTable], settings: Settings, lacking: Mapping[str, str]) -> list[Row]:
    """What was matched and given, what is lacking, and the inputs that are most often added."""
    offered = {*_OFFERED.split(), *(field.name for field in NUMBERS), *lacking}
    offered |= {name for name in LOT_COLUMNS if settings.history}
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
    rows += _sheet_rows(settings)
    rows += [Row("where", value=str(condition)) for condition in settings.where]
    return rows + [Row(name, value=getattr(settings, name)) for name in CHOICES if getattr(settings, name)]

"""Which column gives which input. Where two could, the user must choose."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from deflot.exceptions import RefusedError
from deflot.model.fields import NUMBERS
from deflot.tables.headers.likeness import likeliest, money_factors
from deflot.tables.headers.table import Column, Table
from deflot.tables.headers.wide import Wide, chosen_range, find_wide, period_columns
from deflot.tables.notes import Notes, assumed, doubt
from deflot.tables.settings.values import OR, Settings
from deflot.tables.shell import is_safe_in_any_shell, shell_word
from deflot.tables.vocabulary.inputs import (
    ITEM_COLUMNS,
    KEYS,
    LABELS,
    LOOSE,
    LOT_COLUMNS,
    SIDE_INPUTS,
    TEXTS,
    is_quantity,
    label_rank,
    recognise,
)
from deflot.tables.vocabulary.words import read_header
from deflot.wording import counted, some_of


class LackingError(RefusedError):
    def __init__(self, message: str, hints: Mapping[str, str]) -> None:
        super().__init__(message)
        self.hints = hints  # By the input that is lacking, what else to say of it.


def titled(columns: Iterable[Column], text: str) -> list[Column]:
    if lettered := re.fullmatch(r"column:([A-Z]{1,3})", text, re.IGNORECASE):
        return [column for column in columns if column.letter == lettered[1].upper()]
    wanted = read_header(text).text.casefold()
    return [c for c in columns if wanted in (read_header(c.title).text.casefold(), c.header.text.casefold())]


def _named(table: Table, text: str) -> list[Column]:
    """A header or column:C, which may have its table's name and a colon before it."""
    for label in (table.label, table.label.partition("#")[0]):
        if text.casefold().startswith(f"{label.casefold()}:"):
            return titled(table.cells, text[len(label) + 1 :].strip())
    return [] if table.is_joined and text.lower().startswith("column:") else titled(table.cells, text)


def column_text(table: Table, column: Column, with_table: bool = False, for_shell: bool = False) -> str:
    """How --column names a column: by its letter if its header is not unique, or is unsafe in a shell."""
    title = read_header(column.title).text
    others = [each for each in table.cells if each.place == column.place or not with_table]
    plain = (
        title
        and not column.is_summed
        and titled(others, title) == [column]
        and (is_safe_in_any_shell(title) or not for_shell)
    )
    text = title if plain else f"column:{column.letter}"
    joined = column.place != table.place or table.is_joined
    return f"{column.table}:{text}" if with_table or (joined and not plain) else text


def column_flag(table: Table, name: str, column: Column, with_table: bool = False) -> str:
    return f"--column {shell_word(f'{name}={column_text(table, column, with_table, for_shell=True)}')}"


def _rivals(table: Table, name: str, columns: Sequence[Column]) -> RefusedError:
    return RefusedError(
        f"In {table.place}, {name} could be {' or '.join(map(str, columns[:8]))}. "
        f"Choose with {' or '.join(column_flag(table, name, column) for column in columns[:8])}"
    )


def _headers(columns: Iterable[Column]) -> str:
    titles = [f'"{column.header.text[:40]}"' for column in columns if column.title]
    return f"Its headers are {some_of(titles, 30)}." if titles else "It has no headers."


@dataclass(frozen=True)
class MatchedTable:
    table: Table
    found: Mapping[str, Sequence[Column]]  # By input, the columns that may give it.
    how: Mapping[Column, str]
    chosen: frozenset[str]  # The inputs that --column names.
    wide: Wide | None  # The columns that are each a period's demand.
    needs_codes: bool  # Otherwise an item's code is only a label.

    def __contains__(self, name: str) -> bool:
        return bool(self.found.get(name))

    def best_labels(self) -> list[Column]:
        columns = self.candidates(LABELS)
        best = min((label_rank(column.header) for column in columns), default=0)
        return [column for column in columns if label_rank(column.header) == best]

    def get(self, name: str) -> Column | None:
        columns = self.found.get(name, [])
        if name in LABELS and columns:
            columns = self.best_labels() if self.needs_codes else self.best_labels()[:1]
        if len(columns) > 1:
            raise _rivals(self.table, name, columns)
        return columns[0] if columns else None

    def candidates(self, names: Iterable[str]) -> list[Column]:
        return [column for name in names for column in self.found.get(name, [])]

    def noting(self, notes: Notes) -> "MatchedTable":
        return replace(self, table=self.table.noting(notes))

    def with_column(self, name: str, column: Column, how: str) -> "MatchedTable":
        return replace(self, found={**self.found, name: [column]}, how={**self.how, column: how})

    @property
    def periods(self) -> Sequence[Column]:
        return self.wide.columns if self.wide else ()

    @property
    def label(self) -> Column | None:
        return self.get("lot_item" if self.table.of_lots else "item")

    @property
    def spare(self) -> list[Column]:
        return [column for column in self.table.cells if column not in self.how and column not in self.periods]

    @property
    def numeric(self) -> list[Column]:
        """The columns that should hold numbers, the surest first."""
        names = [name for name in (LOT_COLUMNS if self.table.of_lots else ITEM_COLUMNS) if name not in TEXTS]
        names = [name for name in names if name not in SIDE_INPUTS]
        return list(dict.fromkeys([*self.candidates(names), *self.periods]))

    @property
    def side_numeric(self) -> list[Column]:
        return self.candidates(name for name in ITEM_COLUMNS if name in SIDE_INPUTS and name not in TEXTS)

    def missing(self, hints: Mapping[str, str], settings: Settings) -> LackingError:
        """`hints` has, for each input that is lacking, what else to say of it."""
        table = self.table
        units = {field.name: field.unit for field in NUMBERS}
        lines = []
        flags = []
        notes = dict(hints)
        for name, hint in hints.items():
            line = f"  {name} ({units[name]})" if name in units else f"  {name}"
            if hint:
                line += f": {hint}"
            others = self.candidates(["buyer_unit_cost", "vendor_unit_cost"]) if name == "unit_cost" else []
            if column := next(iter(others), None) or likeliest(name, self.spare, table):
                line += f"{'.' if hint else ':'} If it is {column}, use {column_flag(table, name, column)}"
                if name == "demand" and (dates := self.candidates(["period"])):  # Each row is then no year's.
                    line += f" {column_flag(table, 'period', dates[0])}"
                notes[name] = f'Is it "{column.title}"?'
            lines.append(line)
            flags.append(f"--column {name}=HEADER" if table.of_lots or name in KEYS else f"--set {name}=VALUE")
        command = " ".join(["deflot", *map(shell_word, settings.typed), *flags])
        ways = "Name a column with --column NAME=HEADER"
        if not table.of_lots:
            ways += ", or give all items one value"
        is_saving = any(word.startswith("--save-settings") for word in settings.typed)
        sheet = [] if is_saving else ["--save-settings settings.xlsx writes a sheet on which to fill these in."]
        heading = f"{counted(len(hints), 'input')} not found in {table.place}:"
        return LackingError(
            "\n".join([heading, *lines, _headers(table.cells), *sheet, f"{ways}:", f"  {command}"]), notes
        )


def _range(table: Table, text: str, stated: str) -> Wide | None:
    first, last = (_named(table, end) for end in text.split("..", 1))
    if len(first) != 1 or len(last) != 1:
        return None
    columns = [column for column in table.cells if first[0].position <= column.position <= last[0].position]
    return chosen_range(columns, text, stated) if columns else None


def _not_found(name: str, text: str, tables: Sequence[Table]) -> RefusedError:
    places = " or ".join(t.place for t in tables)
    columns = (column for t in tables for column in t.cells)
    return RefusedError(f'--column {name} is "{text}", which is not in {places}. {_headers(columns)}')


def check_chosen(tables: Sequence[MatchedTable], settings: Settings) -> None:
    """Each header that --column names must be in one of the item tables."""
    for name, texts in settings.columns.items():
        for text in filter(None, texts.split(OR)) if name in ITEM_COLUMNS else ():
            if not any(_named(each.table, text) or (name == "demand" and each.wide) for each in tables):
                raise _not_found(name, text, [each.table for each in tables])


def _chosen_columns(
    table: Table, chosen: Mapping[str, str], stated: str
) -> tuple[dict[str, list[Column]], Wide | None]:
    found: dict[str, list[Column]] = defaultdict(list)
    wide = None
    for name, texts in chosen.items():
        columns = next(filter(None, (_named(table, text) for text in texts.split(OR) if text)), [])
        if len(columns) > 1:
            raise _rivals(table, name, columns)
        if columns:
            found[name] = columns
        elif name == "demand" and ".." in texts:
            wide = _range(table, texts, stated)
        elif texts and table.of_lots:
            raise _not_found(name, texts, [table])
    return found, wide


def _stock_by_its_name(table: Table) -> str:
    """What a plain Quantity is, in a table that is called stock or open orders."""
    sheet_or_file = table.label.partition("#")[2] or table.label.rpartition(".")[0]
    words = {word.removesuffix("s") for word in read_header(sheet_or_file).words if not word.isdigit()}
    if words and words <= {"stock", "inventory", "on", "hand", "level", "today"}:
        return "on_hand"
    return "on_order" if words - {"purchase"} in ({"open", "order"}, {"on", "order"}, {"open", "po"}) else ""


def match_columns(table: Table, settings: Settings) -> MatchedTable:
    names = LOT_COLUMNS if table.of_lots else ITEM_COLUMNS
    chosen = {name: text for name, text in settings.columns.items() if name in names}
    stated = settings.units.get("period", "")
    found, wide = _chosen_columns(table, chosen, stated)
    how = {column: "--column" for columns in (wide.columns if wide else (), *found.values()) for column in columns}
    # Each table has its own codes and periods, so a header that is named for another table settles nothing here.
    settled = {name for name, text in chosen.items() if name not in KEYS or name in found or not text}
    for column in table.cells:
        known = recognise(column.header, table.of_lots)
        if known and known.name not in settled and column not in how:
            found[known.name].append(column)
            how[column] = known.how
    if table.is_joined and (name := _stock_by_its_name(table)) and name not in settled and not found[name]:
        quantities = [column for column in table.cells if column not in how and is_quantity(column.header)]
        if len(quantities) == 1 and not found["demand"]:
            found[name] = quantities
            how[quantities[0]] = LOOSE
    if not (table.of_lots or "demand" in chosen):
        wide = find_wide(period_columns(column for column in table.cells if column not in how), stated)
    matched = MatchedTable(
        table,
        {name: columns for name, columns in found.items() if columns},
        how,
        frozenset(settled),
        wide,
        bool(settings.history or settings.joined),
    )
    return without_loose_rivals(without_money(matched))


def without_money(matched: MatchedTable) -> MatchedTable:
    """A column that is another times a price is never units, whatever its header."""
    for name in ("demand", "inspected", "defective"):
        for column in matched.candidates([name]):
            if not (factors := money_factors(column, matched.table)):
                continue
            finding = f"In {column.place}, {column} is {factors[0]} times {factors[1]}, and so looks like money"
            if matched.how[column] == "--column":
                matched = matched.noting(doubt(f"{finding}. It was taken for {name}, as --column says."))
                continue
            found = {**matched.found, name: [each for each in matched.found[name] if each != column]}
            how = {each: way for each, way in matched.how.items() if each != column}
            matched = replace(matched, found=found, how=how).noting(assumed(f"{finding}: it was not taken for {name}."))
    return matched


def without_loose_rivals(matched: MatchedTable) -> MatchedTable:
    """A loose synonym loses to any better column."""
    found = dict(matched.found)
    how = dict(matched.how)
    for name, columns in matched.found.items():
        loose = [column for column in columns if how[column] == LOOSE]
        if len(loose) < len(columns) or (name == "demand" and matched.wide):
            found[name] = [column for column in columns if column not in loose]
            how = {column: way for column, way in how.items() if column not in loose}
    return replace(matched, found=found, how=how)

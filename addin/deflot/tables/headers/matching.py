"""Which column gives which input. Where two could, the user must choose."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from deflot.exceptions import RefusedError
from deflot.model.fields import NUMBERS, Kind
from deflot.tables.headers.likeness import likeliest, money_factors
from deflot.tables.headers.table import Column, Table
from deflot.tables.headers.wide import Wide, chosen_range, find_wide, holds_periods, period_columns
from deflot.tables.notes import Notes, assumed, doubt
from deflot.tables.settings.values import OR, Settings
from deflot.tables.shell import is_safe_in_any_shell, shell_word
from deflot.tables.vocabulary.inputs import (
    COLUMNS,
    ITEM_COLUMNS,
    KEYS,
    LABELS,
    LOOSE,
    LOT_COLUMNS,
    ROLE_COLUMNS,
    SIDE_INPUTS,
    TEXTS,
    label_rank,
    recognise,
    recognise_in,
)
from deflot.tables.vocabulary.roles import Role
from deflot.tables.vocabulary.words import read_header
from deflot.wording import counted, some_of

_MOST_SIGNS = 40
JOINT = " / "  # Between the parts of a code.


class Term(NamedTuple):
    """A column of a sum, a difference or a product."""

    sign: str
    column: Column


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
    for label in (table.label, table.label.partition("#")[0], table.role.value):
        if text.casefold().startswith(f"{label.casefold()}:"):
            return titled(table.cells, text[len(label) + 1 :].strip())
    is_elsewhere = text.lower().startswith("column:") and table.role not in (Role.ITEMS, Role.LOTS)
    return [] if is_elsewhere else titled(table.cells, text)


def _formula(table: Table, text: str) -> list[Term]:
    """A header, or several with +, - or * between them. Empty unless the table has them all."""
    if columns := _named(table, text):
        return [Term("+", column) for column in columns[:1]]
    # A sign may also be a part of a header, so each is tried as the last.
    for sign in reversed(list(re.finditer(r"[-+*]", text))[:_MOST_SIGNS]):
        last = _named(table, text[sign.end() :].strip())
        if len(last) == 1 and (before := _formula(table, text[: sign.start()].strip())):
            return [*before, Term(sign[0], last[0])]
    return []


def column_text(table: Table, column: Column, with_table: bool = False, for_shell: bool = False) -> str:
    """How --column names a column: by its letter if its header is not unique, or is unsafe in a shell."""
    title = read_header(column.title).text
    others = [each for each in table.cells if each.place == column.place or not with_table]
    plain = title and titled(others, title) == [column] and (is_safe_in_any_shell(title) or not for_shell)
    text = title if plain else f"column:{column.letter}"
    joined = column.place != table.place or table.role not in (Role.ITEMS, Role.LOTS)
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
    terms: Mapping[str, Sequence[Term]] = field(default_factory=dict)  # By input, what follows its first column.
    elsewhere: frozenset[str] = frozenset()  # The inputs that tables of other roles give.

    def __contains__(self, name: str) -> bool:
        return bool(self.found.get(name))

    def best_labels(self) -> list[Column]:
        columns = self.candidates(LABELS)
        best = min((label_rank(column.header) for column in columns), default=0)
        return [column for column in columns if label_rank(column.header) == best]

    def get(self, name: str) -> Column | None:
        columns = self.found.get(name, [])
        if name in LABELS and len(columns) > 1:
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
        return self.get(self.key)

    @property
    def key(self) -> str:
        return "lot_item" if self.table.role is Role.LOTS else "item"

    def columns_of(self, name: str) -> list[Column]:
        first = self.get(name)
        return [first, *(term.column for term in self.terms.get(name, ()))] if first else []

    def title_of(self, name: str) -> str:
        """As --column would have it."""
        first = self.get(name)
        parts = [Term("", first), *self.terms.get(name, ())] if first else []
        return " ".join(f"{sign} {column.title or column}" for sign, column in parts).strip()

    def codes(self) -> list[str]:
        """Each row's item. It is empty where there is none."""
        parts = list(map(self.table.texts, self.columns_of(self.key)))
        if len(parts) < 2:
            return parts[0] if parts else [""] * self.table.size
        return [JOINT.join(each) if any(each) else "" for each in zip(*parts, strict=True)]

    def keyed_by(self, columns: Sequence[Column], how: str) -> "MatchedTable":
        terms = {**self.terms, self.key: [Term("+", column) for column in columns[1:]]}
        return replace(self.with_column(self.key, columns[0], how), terms=terms).using(columns, how)

    def using(self, columns: Iterable[Column], how: str) -> "MatchedTable":
        return replace(self, how=dict.fromkeys(columns, how) | dict(self.how))

    def as_role(self, role: Role) -> "MatchedTable":
        return replace(self, table=replace(self.table, role=role))

    def without_inputs(self, names: Iterable[str]) -> "MatchedTable":
        dropped = set(names)
        return replace(self, found={name: columns for name, columns in self.found.items() if name not in dropped})

    @property
    def spare(self) -> list[Column]:
        return [column for column in self.table.cells if column not in self.how and column not in self.periods]

    @property
    def numeric(self) -> list[Column]:
        """The columns that should hold numbers, the surest first."""
        names = [name for name in (LOT_COLUMNS if self.table.role is Role.LOTS else ITEM_COLUMNS) if name not in TEXTS]
        names = [name for name in names if name not in SIDE_INPUTS]
        return list(dict.fromkeys([*self.candidates(names), *self.periods]))

    @property
    def side_numeric(self) -> list[Column]:
        return self.candidates(name for name in COLUMNS if name in SIDE_INPUTS and name not in TEXTS)

    def date_columns(self) -> list[Column]:
        """Those that are known to date the rows, or else any that hold dates, the fullest first."""
        unnamed = [column for column in self.spare if holds_periods(self.table, column)]
        return self.candidates(["period"]) or sorted(unnamed, key=lambda column: self.table.texts(column).count(""))

    def repeats_codes(self) -> bool:
        return len(set(self.codes())) < self.table.size

    def missing(self, hints: Mapping[str, str], settings: Settings) -> LackingError:
        """`hints` has, for each input that is lacking, what else to say of it."""
        table = self.table
        units = {field.name: field.unit for field in NUMBERS}
        lines = []
        flags = []
        notes = dict(hints)
        is_a_list = bool(self.label) and len(set(table.texts(self.columns_of(self.key)[-1]))) == table.size
        for name, hint in hints.items():
            line = f"  {name} ({units[name]})" if name in units else f"  {name}"
            if hint:
                line += f": {hint}"
            others = self.candidates(["buyer_unit_cost", "vendor_unit_cost"]) if name == "unit_cost" else []
            if column := next(iter(others), None) or likeliest(name, self.spare, table):
                line += f"{'.' if hint else ':'} If it is {column}, use {column_flag(table, name, column)}"
                if name == "demand" and (dates := self.date_columns()) and not is_a_list:  # Each row is no year's.
                    line += f" {column_flag(table, 'period', dates[0])}"
                notes[name] = f'Is it "{column.title}"?'
            lines.append(line)
            flags.append(
                f"--column {name}=HEADER" if table.role is not Role.ITEMS or name in KEYS else f"--set {name}=VALUE"
            )
        command = " ".join(["deflot", *map(shell_word, settings.typed), *flags])
        ways = "Name a column with --column NAME=HEADER"
        if table.role is Role.ITEMS:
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
        for text in filter(None, texts.split(OR)) if name not in LOT_COLUMNS else ():
            is_a_letter = name == "item" and text.lower().startswith("column:")
            if not any(
                _formula(each.table, text) or is_a_letter or (name == "demand" and each.wide) for each in tables
            ):
                raise _not_found(name, text, [each.table for each in tables])


def _chosen_formula(table: Table, name: str, texts: str) -> list[Term]:
    for text in filter(None, texts.split(OR)):
        if len(columns := _named(table, text)) > 1:
            raise _rivals(table, name, columns)
        if terms := _formula(table, text):
            if any(term.sign != "+" for term in terms) and name in TEXTS:
                raise RefusedError(f'--column {name} is "{text}": join its columns with +.')
            if len(terms) > 1 and name not in LABELS and COLUMNS[name].kind in (Kind.TEXT, Kind.SHARE):
                raise RefusedError(f'--column {name} is "{text}": give one column, as {name} is no amount.')
            return terms
    return []


def _inputs_of(role: Role) -> list[str]:
    if role is Role.LOTS:
        return list(LOT_COLUMNS)
    names = [name for name in COLUMNS if name not in LOT_COLUMNS]
    return [name for name in names if name != "demand"] if role in ROLE_COLUMNS else names


def match_columns(table: Table, settings: Settings) -> MatchedTable:
    names = _inputs_of(table.role)
    chosen = {name: text for name, text in settings.columns.items() if name in names}
    stated = settings.units.get("period", "")
    formulas = {name: terms for name, texts in chosen.items() if (terms := _chosen_formula(table, name, texts))}
    if table.role is Role.LOTS and (lacking := [name for name in chosen if chosen[name] and name not in formulas]):
        raise _not_found(lacking[0], chosen[lacking[0]], [table])
    found = defaultdict[str, list[Column]](list, {name: [terms[0].column] for name, terms in formulas.items()})
    wide = _range(table, chosen["demand"], stated) if ".." in chosen.get("demand", "") and not found["demand"] else None
    named = [*(term.column for terms in formulas.values() for term in terms), *(wide.columns if wide else ())]
    how = dict.fromkeys(named, "--column")

    # Each table has its own codes and periods, so a header that is named for another table settles nothing here.
    is_apart = table.role in (Role.SUPPLIERS, Role.EXPECTED)
    settled = {name for name, text in chosen.items() if name in formulas or not text or not (name in KEYS or is_apart)}
    for column in table.cells:
        known = recognise(column.header, table.role)
        if known and known.name in names and known.name not in settled and column not in how:
            found[known.name].append(column)
            how[column] = known.how
    if "demand" in names and "demand" not in settled:
        wide = find_wide(period_columns(column for column in table.cells if column not in how), stated)

    matched = MatchedTable(
        table,
        {name: columns for name, columns in found.items() if columns},
        how,
        frozenset(settled),
        wide,
        bool(settings.others),
        {name: terms[1:] for name, terms in formulas.items()},
    )
    return with_columns_of(table.role, without_loose_rivals(without_money(matched)))


def with_columns_of(role: Role, matched: MatchedTable) -> MatchedTable:
    """With the columns that only a table of that role has. Of several, the first is taken, and the rest are asked."""
    for column in [*matched.spare, *matched.candidates(["period"])] if role in ROLE_COLUMNS else ():
        known = recognise_in(ROLE_COLUMNS[role], column.header)
        if not known or known.name in matched or known.name in matched.chosen or matched.how.get(column) == "--column":
            continue
        if known.name in TEXTS or matched.table.holds_numbers(column) or not matched.table.sample(column):
            dates = [each for each in matched.candidates(["period"]) if each != column]
            matched = replace(matched, found={**matched.found, "period": dates}).with_column(
                known.name, column, known.how
            )
    return matched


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

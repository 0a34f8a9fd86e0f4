"""Each table, matched and tidied, with the role that it was given or that its columns show."""

from dataclasses import replace
from typing import NamedTuple

from deflot.tables.headers.matching import MatchedTable, column_text, match_columns, with_columns_of
from deflot.tables.headers.table import Column, Table
from deflot.tables.headers.tidying import require_rows, tidy
from deflot.tables.notes import assumed, doubt, offer
from deflot.tables.roles.catalogue import Catalogue
from deflot.tables.roles.extras import may_count_units
from deflot.tables.roles.open_orders import with_order_heads
from deflot.tables.roles.sales.layout import Long, find_layout
from deflot.tables.settings.values import OR, Settings
from deflot.tables.shell import shell_word
from deflot.tables.vocabulary.inputs import KEYS, LOOSE, is_quantity
from deflot.tables.vocabulary.roles import Role
from deflot.tables.vocabulary.words import read_header

_QUANTITIES = {Role.STOCK: ("on_hand", "available"), Role.OPEN_ORDERS: ("on_order", "ordered")}


class Found(NamedTuple):
    matched: MatchedTable
    long: Long | None = None  # If it has sales, with a row a period.

    @property
    def role(self) -> Role:
        return self.matched.table.role


def _name_of(table: Table) -> set[str]:
    sheet_or_file = table.label.partition("#")[2] or table.label.rpartition(".")[0]
    return {word.removesuffix("s") for word in read_header(sheet_or_file).words if not word.isdigit()}


def _role_by_name(table: Table) -> Role | None:
    words = _name_of(table)
    if words and words <= {"stock", "inventory", "on", "hand", "level", "today"}:
        return Role.STOCK
    return Role.OPEN_ORDERS if words - {"purchase"} in ({"open", "order"}, {"on", "order"}, {"open", "po"}) else None


def _role_by_columns(matched: MatchedTable) -> Role:
    """Sales are found later, by their layout."""
    if "supplier" in matched and not matched.candidates(["item", "demand", "on_hand", "on_order"]) and not matched.wide:
        return Role.SUPPLIERS
    if "on_hand" not in matched and "received" in with_columns_of(Role.OPEN_ORDERS, matched):
        return Role.OPEN_ORDERS
    has_sales = matched.wide or ("period" in matched and any(is_quantity(column.header) for column in matched.spare))
    named = _role_by_name(matched.table)
    if named and not matched.wide and all(is_quantity(column.header) for column in matched.candidates(["demand"])):
        return Role.STOCK if "on_hand" in matched else named
    if "demand" in matched or (has_sales and "on_order" not in matched):
        return Role.DETAILS
    as_stock = with_columns_of(Role.STOCK, matched)
    if "on_hand" in as_stock or "available" in as_stock:
        return Role.STOCK
    return Role.OPEN_ORDERS if "on_order" in matched else Role.DETAILS


def _quantity_columns(matched: MatchedTable) -> list[Column]:
    table = matched.table
    named = [column for column in matched.spare if is_quantity(column.header)]
    return named or [column for column in matched.spare if may_count_units(table, column)]


def _sum_flag(matched: MatchedTable, name: str, columns: list[Column]) -> str:
    text = " + ".join(column_text(matched.table, column, for_shell=True) for column in columns)
    return f"--column {shell_word(f'{name}={text}')}"


def _with_a_quantity(matched: MatchedTable, is_stated: bool, settings: Settings) -> MatchedTable:
    """A table of stock or open orders needs no known header for its only column of quantities."""
    table = matched.table
    name = _QUANTITIES[table.role][0]
    if matched.candidates(_QUANTITIES[table.role]):
        return matched
    columns = _quantity_columns(matched)
    if len(columns) == 1 and settings.columns.get(name) != "":
        return matched.with_column(name, columns[0], LOOSE)
    if not is_stated:
        return matched.as_role(Role.OPEN_ORDERS if "on_order" in matched else Role.DETAILS)
    hint = f"If it is the sum of several, use {_sum_flag(matched, name, columns)}" if columns else ""
    raise matched.missing({name: hint}, settings)


def _without_inputs(matched: MatchedTable, settings: Settings) -> MatchedTable:
    place = matched.table.place
    columns = _quantity_columns(matched)
    if columns and not _name_of(matched.table).isdisjoint({"stock", "inventory"}) and "on_hand" not in matched.chosen:
        text = f"{place} gives no input. Are its figures the stock on hand?"
        return matched.noting(offer(settings.answers, text, _sum_flag(matched, "on_hand", columns)))
    return matched.noting(
        doubt(f"{place} gives no input. If one of its columns is one, name it with --column NAME=HEADER.")
    )


def with_role(matched: MatchedTable, settings: Settings) -> MatchedTable:
    """A table from --with is matched again, as what it turns out to be."""
    is_stated = matched.table.role is not Role.DETAILS
    if not is_stated and (role := _role_by_columns(matched)) is not Role.DETAILS:
        matched = match_columns(replace(matched.table, role=role), settings)
    return _with_a_quantity(matched, is_stated, settings) if matched.table.role in _QUANTITIES else matched


def _keyed(matched: MatchedTable, catalogue: Catalogue | None, settings: Settings) -> MatchedTable:
    """A column's letter for `item` holds in a further table that has no code of its own."""
    if not catalogue or matched.label or matched.table.role in (Role.SUPPLIERS, Role.LOTS):
        return matched
    keyed = catalogue.keyed(matched).matched
    letters = [text.lower() for text in settings.columns.get("item", "").split(OR)]
    named = [column for column in matched.spare if f"column:{column.letter}".lower() in letters]
    return keyed if keyed.label or not named else matched.keyed_by(named[:1], "--column")


def find(matched: MatchedTable, catalogue: Catalogue | None, is_stated: bool, settings: Settings) -> Found:
    """`catalogue` is None for the first table. Only sales by row are read a piece at a time."""
    if matched.table.role not in (Role.ITEMS, Role.DETAILS, Role.SALES, Role.EXPECTED):
        matched = replace(matched, table=matched.table.whole())
    matched = _keyed(matched, catalogue, settings)
    role = matched.table.role
    if role is Role.OPEN_ORDERS:
        found = Found(tidy(with_order_heads(matched), settings.where))
    elif role in (Role.STOCK, Role.SUPPLIERS, Role.LOTS):
        found = Found(require_rows(tidy(matched, settings.where)))
    else:
        found = _with_layout(matched, settings)
    if is_stated:
        return found
    if found.long or found.matched.wide:
        matched = found.matched.as_role(Role.SALES)
        found = Found(matched, found.long and found.long._replace(matched=matched))
    if found.role is Role.DETAILS and not found.matched.found.keys() - set(KEYS):
        return Found(_without_inputs(found.matched, settings))
    matched = found.matched.noting(assumed(f"{matched.table.place} was taken for: {found.role.value}."))
    return Found(matched, found.long and found.long._replace(matched=matched))


def _with_layout(matched: MatchedTable, settings: Settings) -> Found:
    table = matched.table
    # The first piece of a long file may hold none of the rows that --where keeps.
    layout = find_layout(require_rows(tidy(matched, () if table.rest else settings.where)), settings)
    if table.rest and isinstance(layout, Long) and not layout.across:
        layout = layout._replace(matched=tidy(layout.matched, settings.where))
    elif table.rest:
        return _with_layout(replace(matched, table=table.whole()), settings)
    return Found(layout.matched, layout) if isinstance(layout, Long) else Found(layout)

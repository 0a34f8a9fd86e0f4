"""--where: keeping only some rows, by what one of their cells holds."""

from collections.abc import Sequence

import numpy as np

from deflot.exceptions import RefusedError
from deflot.model.arrays import distinct
from deflot.model.codes import code_key
from deflot.tables.headers.matching import titled
from deflot.tables.headers.table import Table
from deflot.tables.notes import assumed, doubt
from deflot.tables.settings.values import Condition
from deflot.tables.vocabulary.roles import Role
from deflot.wording import counted, some_of


def check_conditions(tables: Sequence[Table], conditions: Sequence[Condition]) -> None:
    for condition in conditions:
        if not any(titled(table.cells, condition.header) for table in tables):
            headers = some_of([f'"{column.title[:40]}"' for table in tables for column in table.cells], 30)
            raise RefusedError(f'--where is "{condition}", but no table has that column. The headers are {headers}.')


def filtered(table: Table, conditions: Sequence[Condition]) -> Table:
    """Several values to keep in one column are alternatives. All else must hold together."""
    is_a_piece = table.is_a_piece
    for column in table.cells if conditions and table.size else ():
        own = [condition for condition in conditions if titled([column], condition.header)]
        if not own:
            continue
        texts, places = distinct(table.texts(column))
        wanted = {code_key(each.value) for each in own if each.keeps}
        unwanted = {code_key(each.value) for each in own if not each.keeps}
        keys = list(map(code_key, texts))
        kept = np.array([key not in unwanted and (key in wanted or not wanted) for key in keys], dtype=bool)[places]

        said = " and ".join(f'"{each}"' for each in own)
        values = some_of([f'"{text[:30]}"' for text in texts])
        if not (kept.any() or is_a_piece or table.role is Role.OPEN_ORDERS):
            raise RefusedError(f"--where {said} leaves no row of {table.place}. That column holds {values}.")
        rows = "" if is_a_piece else f"{counted(int((~kept).sum()), 'row')} of "
        table = table.noting(assumed(f"Left out {rows or 'some rows of '}{table.place}, by {said}."))
        if not is_a_piece and (wanted | unwanted) - set(keys):
            table = table.noting(
                doubt(f"In {table.place}, a value of {said} is in no row. That column holds {values}.")
            )
        table = table.without(set(np.flatnonzero(~kept).tolist()))
    return table

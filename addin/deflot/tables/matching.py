"""Which column gives which input. Where two could, the user must choose."""

import difflib
import re
from collections import defaultdict

from deflot.exceptions import RefusedError
from deflot.model.fields import NUMBERS
from deflot.tables.headers import read_header
from deflot.tables.request import Request, is_safe_in_any_shell, shell_word
from deflot.tables.table import Column, Table
from deflot.tables.vocabulary import ITEMS, LABELS, LOTS, is_monthly_demand, label_rank, recognise
from deflot.wording import counted, some_of


class Matches:
    def __init__(self, table: Table, request: Request) -> None:
        self.table, self.request = table, request
        names = LOTS if table.of_lots else ITEMS
        self.chosen = {name: text for name, text in request.columns.items() if name in names}
        self.months: list[Column] = []
        self._candidates: dict[str, list[Column]] = defaultdict(list)
        self.how: dict[Column, str] = {}
        for name, text in self.chosen.items():
            if text:
                self._choose(name, text)
        for column in table.cells:
            found = recognise(column.header, table.of_lots)
            if found and found.name not in self.chosen and column not in self.how:
                self._candidates[found.name].append(column)
                self.how[column] = found.how
        if not (table.of_lots or "demand" in self.chosen):
            self.months = [c for c in table.cells if is_monthly_demand(c.header) and c not in self.how]

    def _named(self, text: str) -> list[Column]:
        if lettered := re.fullmatch(r"column:([A-Z]{1,3})", text, re.IGNORECASE):
            return [column for column in self.table.cells if column.letter == lettered[1].upper()]
        wanted = read_header(text).text.casefold()
        return [
            c for c in self.table.cells if wanted in (read_header(c.title).text.casefold(), c.header.text.casefold())
        ]

    def _one(self, name: str, text: str) -> Column:
        found = self._named(text)
        if not found:
            raise RefusedError(f'--column {name} is "{text}", which is not in {self.table.place}. {self.headers()}')
        if len(found) > 1:
            raise self._rivals(name, found)
        return found[0]

    def _choose(self, name: str, text: str) -> None:
        if name == "demand" and ".." in text and not self._named(text):
            first, last = (self._one(name, end).position for end in text.split("..", 1))
            columns = self.months = [column for column in self.table.cells if first <= column.position <= last]
            if len(columns) != 12:
                raise RefusedError(f'--column demand is "{text}", which spans {len(columns)} columns: give twelve.')
        else:
            columns = self._candidates[name] = [self._one(name, text)]
        self.how |= dict.fromkeys(columns, "--column")

    def option(self, name: str, column: Column) -> str:
        """The flag that picks a column: by its letter if its header is not unique, or is unsafe in a shell."""
        title = read_header(column.title).text
        plain = title and is_safe_in_any_shell(title) and self._named(title) == [column]
        return f"--column {shell_word(f'{name}={title}' if plain else f'{name}=column:{column.letter}')}"

    def _rivals(self, name: str, columns: list[Column]) -> RefusedError:
        return RefusedError(
            f"In {self.table.place}, {name} could be {' or '.join(map(str, columns[:8]))}. "
            f"Choose with {' or '.join(self.option(name, column) for column in columns[:8])}"
        )

    def __contains__(self, name: str) -> bool:
        return bool(self._candidates.get(name))

    def get(self, name: str) -> Column | None:
        columns = self._candidates.get(name, [])
        if name in LABELS and columns:
            best = min(label_rank(column.header) for column in columns)
            columns = [column for column in columns if label_rank(column.header) == best]
            if not self.request.history:  # It is then only a label.
                return columns[0]
        if len(columns) > 1:
            raise self._rivals(name, columns)
        return columns[0] if columns else None

    def candidates(self, names: list[str]) -> list[Column]:
        return [column for name in names for column in self._candidates.get(name, [])]

    def headers(self) -> str:
        titles = [f'"{column.header.text[:40]}"' for column in self.table.cells if column.title]
        return f"Its headers are {some_of(titles, 30)}." if titles else "It has no headers."

    def missing(self, hints: dict[str, str]) -> RefusedError:
        """`hints` has, for each input that is lacking, what else to say of it."""
        spare = {" ".join(c.header.words): c for c in self.table.cells if c not in self.how and c.title}
        units = {field.name: field.unit for field in NUMBERS}
        lines, flags = [], []
        for name, hint in hints.items():
            near = difflib.get_close_matches(" ".join(read_header(name).words), spare, n=1, cutoff=0.7)
            near += [words for words in spare if "holding" in words and "holding" in name]
            line = f"  {name}" + (f" ({units[name]})" if name in units else "") + f": {hint}" * bool(hint)
            if near:
                line += f"{'.' if hint else ':'} If it is {spare[near[0]]}, use {self.option(name, spare[near[0]])}"
            lines.append(line)
            if self.table.of_lots or name == "item":
                flags.append(f"--column {name}=HEADER")
            else:
                flags.append(f"--set {name}=VALUE")
        command = " ".join(["deflot", *map(shell_word, self.request.typed), *flags])
        ways = "Name a column with --column NAME=HEADER" + ", or give all items one value" * (not self.table.of_lots)
        heading = f"{counted(len(hints), 'input')} not found in {self.table.place}:"
        return RefusedError("\n".join([heading, *lines, self.headers(), f"{ways}:", f"  {command}"]))

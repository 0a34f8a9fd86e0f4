"""The table of plans as CSV."""

import re
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import groupby
from pathlib import Path

import numpy as np
import orjson

from deflot.model.arrays import Floats
from deflot.tables.files.packed_texts import joined
from deflot.tables.orders.schedule import as_date
from deflot.tables.plans import Plans
from deflot.tables.vocabulary.dates import EXCEL_DAY_0
from deflot.tables.vocabulary.results import AFTER_STATUS, DATES, heading

_CHUNK = 2_000
_NEEDS_CARE = '",\r\n\t-+=@'
_NEEDS_QUOTES = re.compile(r'[",\r\n]')
_FORMULA = re.compile(r"\t|\r|\s*[-+=@]")
_SIGNED_NUMBER = re.compile(r"[-+][0-9][0-9.,]*([eE][-+]?[0-9]+)?%?")


def _field(text: str) -> str:
    """An apostrophe keeps a spreadsheet from running text as a formula."""
    if _FORMULA.match(text) and not _SIGNED_NUMBER.fullmatch(text):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def fields(texts: Sequence[str]) -> Sequence[str]:
    whole = "".join(texts)
    if not any(character in whole for character in _NEEDS_CARE):
        return texts
    written = {text: _field(text) for text in set(texts)}
    return list(map(written.__getitem__, texts))


def _is_whole(values: Floats) -> bool:
    return bool(np.all((values == np.floor(values)) & (np.abs(values) < 1e15) | np.isnan(values)))


def _joined_numbers(columns: Sequence[Floats], whole: bool) -> list[bytes]:
    """Each row's numbers between commas: at full precision, and empty for NaN. orjson is ten times as fast as repr."""
    table = np.column_stack(columns) + 0.0  # No zero is then negative.
    has_blanks = not np.isfinite(table).all()
    numbers = table.astype(np.int64) if whole and not has_blanks else table
    text = orjson.dumps(numbers, option=orjson.OPT_SERIALIZE_NUMPY)[2:-2]
    if has_blanks and whole:
        text = text.replace(b".0", b"")
    if has_blanks:
        text = text.replace(b"null", b"")
    return text.split(b"],[")


def _joined_texts(columns: Sequence[Sequence[str]]) -> list[bytes]:
    """Each row's texts between commas."""
    lines = list(map(",".join, zip(*map(fields, columns), strict=True)))
    try:
        return list(map(str.encode, lines))
    except UnicodeEncodeError:  # Half of a surrogate pair.
        return [line.encode(errors="replace") for line in lines]


def number_texts(values: Floats) -> list[str]:
    return b",".join(_joined_numbers([values], _is_whole(values))).decode().split(",")


def _runs(columns: Iterable[Floats]) -> list[tuple[bool, list[Floats]]]:
    """Neighbouring columns that are all whole, or all not, are written in one step."""
    return [(whole, list(run)) for whole, run in groupby(columns, _is_whole)]


def _trailing_texts(name: str, values: Floats, part: slice, whole: bool) -> list[bytes]:
    if name in DATES:
        return [str(as_date(EXCEL_DAY_0, serial) or "").encode() for serial in values[part].tolist()]
    return _joined_numbers([values[part]], whole)


def write_csv(plans: Plans, order_notes: list[str] | None, path: Path, progress: Callable[[int], None]) -> None:
    listing = plans.items.listing
    size = len(plans.status)
    first = {name: values for name, values in plans.columns.items() if name not in AFTER_STATUS}
    trailing = {name: values for name, values in plans.columns.items() if name in AFTER_STATUS}
    titles = [column.title for column in listing.columns]
    titles += [heading(name, titles) for name in (*first, "status", *trailing, *["order_note"] * bool(order_notes))]
    own = [column.texts() for column in listing.columns]
    # Excel needs the byte-order mark to see UTF-8, and some programs trip on it: so only where it matters.
    plain = all(joined(texts).isascii() for texts in (titles, plans.status, order_notes or [], *own))
    is_whole = {name: _is_whole(values) for name, values in trailing.items()}
    first_runs = _runs(first.values())
    # The disk takes each piece while the next is made.
    with path.open("wb") as file, ThreadPoolExecutor(1) as disk:
        header = ",".join(fields(titles)) + "\r\n"
        written = disk.submit(file.write, header.encode("utf-8" if plain else "utf-8-sig", "replace"))
        for start in range(0, size, _CHUNK):
            part = slice(start, start + _CHUNK)
            columns = [_joined_texts([texts[part] for texts in own])] if own else []
            columns += [_joined_numbers([values[part] for values in run], whole) for whole, run in first_runs]
            columns.append(_joined_texts([plans.status[part]]))
            columns += [_trailing_texts(name, values, part, is_whole[name]) for name, values in trailing.items()]
            columns += [_joined_texts([order_notes[part]])] if order_notes else []
            piece = b"\r\n".join([*map(b",".join, zip(*columns, strict=True)), b""])
            written.result()
            written = disk.submit(file.write, piece)
            progress(min(part.stop, size))
        written.result()

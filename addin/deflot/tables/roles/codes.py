"""Matching one table's item codes with another's."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from deflot.model.arrays import Positions
from deflot.model.codes import code_key
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.notes import Notes, assumed, doubt
from deflot.wording import counted, some_of

_CUT = re.compile(r"\d[.,]\d+[eE]\+\d+|\d[eE]\+\d\d")


def quoted_list(codes: Iterable[str]) -> str:
    return some_of([f'"{code[:40]}"' for code in codes])


def about_codes(codes: Sequence[str], place: str) -> Notes:
    """Codes that a spreadsheet has cut, whose items can no longer be told apart."""
    cut = list(dict.fromkeys(filter(_CUT.fullmatch, codes))) if "+" in "".join(codes) else []
    if not cut:
        return Notes()
    return doubt(
        f"In {place}, {counted(len(cut), 'code')} lost digits in a spreadsheet, so different items may share one: "
        f"{quoted_list(cut)}. Export it again, with the codes as text."
    )


def places_of(codes: Iterable[str]) -> dict[str, int]:
    return {code: place for place, code in enumerate(dict.fromkeys(filter(None, codes)))}


def owners_of(codes: Sequence[str], known: dict[str, int], what: str) -> tuple[Positions, Notes]:
    """For each code, its item's place among the known ones, or -1."""
    owners = {code: known.get(code, -1) for code in dict.fromkeys(codes)}
    strangers = [code for code, owner in owners.items() if owner < 0]
    alike = defaultdict(list)
    for code in known if strangers else ():
        alike[code_key(code)].append(code)
    pairs = {code: alike[code_key(code)][0] for code in strangers if len(alike[code_key(code)]) == 1}
    owners |= {code: known[item] for code, item in pairs.items()}
    listed = some_of([f'"{code}" as "{item}"' for code, item in pairs.items()])
    notes = assumed(f"Matched {what} to items despite case or leading zeros: {listed}.") if pairs else Notes()
    return np.fromiter(map(owners.__getitem__, codes), np.intp, len(codes)), notes


def keyed_for(matched: MatchedTable, codes: Iterable[str]) -> MatchedTable:
    """With its likeliest column of codes, or another, such as a name, if only that matches any of these."""
    wanted = set(map(code_key, set(codes))) - {""}
    label = matched.label
    for column in filter(None, [label, *matched.candidates(["item"])]):
        if not wanted.isdisjoint(map(code_key, matched.table.texts(column))):
            return matched if column == label else matched.with_column("item", column, "its codes")
    return matched


def filled_down(codes: list[str], place: str) -> tuple[list[str], Notes]:
    """A code that is written once, or merged, above its other rows. If any is written twice, a blank is unknown."""
    if all(codes):
        return codes, Notes()
    counts = Counter(codes)
    blanks = counts.pop("", 0)
    if not (blanks and codes[0] and set(counts.values()) == {1}):
        return codes, Notes()
    filled = list(codes)
    for index, code in enumerate(codes):
        filled[index] = code or filled[index - 1]
    return filled, assumed(f"In {place}, {counted(blanks, 'row')} without a code took the code above.")

"""Matching one table's item codes with another's."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from deflot.model.arrays import Positions
from deflot.model.codes import code_key
from deflot.tables.headers.matching import JOINT
from deflot.tables.notes import Notes, assumed, doubt
from deflot.wording import counted, some_of

_BRACKETED = re.compile(r"\[([^\]]+)\]")
_CUT = re.compile(r"\d[.,]\d+[eE]\+\d+|\d[eE]\+\d\d")


def join_key(code: str) -> str:
    """A code in brackets before a name, as in "[00410] Pump housing", stands for the whole."""
    parts = (bracketed[1] if (bracketed := _BRACKETED.match(part)) else part for part in code.split(JOINT))
    return JOINT.join(map(code_key, parts))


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
        alike[join_key(code)].append(code)
    pairs = {code: alike[join_key(code)][0] for code in strangers if len(alike[join_key(code)]) == 1}
    owners |= {code: known[item] for code, item in pairs.items()}
    listed = some_of([f'"{code}" as "{item}"' for code, item in pairs.items()])
    notes = assumed(f"Matched {what} to items despite case, leading zeros or a name: {listed}.") if pairs else Notes()
    return np.fromiter(map(owners.__getitem__, codes), np.intp, len(codes)), notes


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

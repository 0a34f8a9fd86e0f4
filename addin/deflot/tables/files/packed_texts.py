"""A long column of texts in a tenth of the memory that separate strings would take."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, chain, islice
from typing import overload

BLOCK = 2_000


class PackedTexts(Sequence[str]):
    """Each block is some texts joined by zero characters, which no text file that is read may hold."""

    def __init__(self, blocks: Iterable[str]) -> None:
        self._blocks = list(blocks)
        self._starts = [0, *accumulate(block.count("\0") + 1 for block in self._blocks)]
        self._open: tuple[int, list[str]] = -1, []

    @classmethod
    def of(cls, texts: Iterable[str]) -> "PackedTexts":
        remaining = iter(texts)
        return cls(map("\0".join, iter(lambda: list(islice(remaining, BLOCK)), [])))

    def joined(self) -> str:
        return "\0".join(self._blocks)

    def __len__(self) -> int:
        return self._starts[-1]

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(block.split("\0") for block in self._blocks)

    def _from(self, index: int) -> tuple[list[str], int]:
        """The block that holds a text, and the text's place in it."""
        number = bisect_right(self._starts, index) - 1
        if self._open[0] != number:
            self._open = number, self._blocks[number].split("\0")
        return self._open[1], index - self._starts[number]

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> list[str]: ...
    def __getitem__(self, index: int | slice) -> str | list[str]:
        if not isinstance(index, slice):
            texts, place = self._from(range(len(self))[index])
            return texts[place]
        wanted = range(len(self))[index]
        found = list[str]()
        if wanted.step != 1:
            return [self[each] for each in wanted]
        while len(found) < len(wanted):
            texts, place = self._from(wanted.start + len(found))
            found += texts[place : place + len(wanted) - len(found)]
        return found


def joined(texts: Sequence[str]) -> str:
    return texts.joined() if isinstance(texts, PackedTexts) else "\0".join(texts)

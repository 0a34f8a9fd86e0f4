"""A table's control total: the one guard against a table that means something else."""

from collections.abc import Sequence

import numpy as np

from deflot.exceptions import RefusedError
from deflot.model.arrays import Floats
from deflot.tables.notes import Notes, ask
from deflot.tables.queries import NO, YES, Answers
from deflot.wording import counted


def in_total(by_item: Floats, labels: Sequence[str], source: str, unit: str = "units") -> str:
    by_item = np.nan_to_num(by_item)
    words = f"{by_item.sum():,.0f} {unit} of {counted(int(np.count_nonzero(by_item)), 'item')}, from {source}."
    if not by_item.any():
        return words
    largest = int(by_item.argmax())
    return f"{words} The most is {by_item[largest]:,.0f}, of {labels[largest][:40] or 'the only one'}."


def confirm(
    answers: Answers, key: str, text: str, total: float, others: Sequence[str] = (), assumed: str = YES
) -> tuple[str, Notes]:
    """Gives the answer, which may be one of the `others`. No refuses the run.

    `total` is that of all the rows, so that no other answer makes it halve or double.
    """
    choice = answers.choose(f"{key}: is it right", (YES, *others, NO), assumed, total=round(abs(total)))
    if choice.taken == NO:
        raise RefusedError(
            f'The answer is No to "{text}" Give another table, or name the right column with --column NAME=HEADER. '
            "If it is right after all, change the answer."
        )
    return choice.taken, ask(f"{text} Is that right?", choice, confirms=True)

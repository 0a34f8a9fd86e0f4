"""The questions in words, and as the rows of a sheet."""

from collections.abc import Iterator
from textwrap import wrap
from typing import NamedTuple

from deflot.tables.queries import MEMO
from deflot.tables.questions import Question, Questions
from deflot.tables.settings.sheet import ABOUT, ASSUMED, KEY, QUESTION, TOTAL, YOUR_ANSWER
from deflot.wording import counted, money, some_of

NOTE = 'Choose in each cream cell. "As assumed" is an answer too. What is answered is not asked again.'
HEADERS = (QUESTION, "It could change", ABOUT, ASSUMED, YOUR_ANSWER, KEY, TOTAL)
WIDTHS = (52, 16, 27, 21, 27)
HEADER_ROW = 4
FIRST_OPTION = 9  # The hidden column at which a row's options begin.
OPEN = "To answer"
AS_ASSUMED = "As assumed"
_MOST_OPTIONS = 20


class QuestionRow(NamedTuple):
    cells: tuple[str, ...]  # Under the headers, or a section's title alone.
    options: tuple[str, ...] = ()

    @property
    def is_section(self) -> bool:
        return len(self.cells) == 1

    @property
    def is_memo(self) -> bool:
        return not self.is_section and self.cells[5].startswith(MEMO)

    @property
    def height(self) -> float:
        lines = max(len(wrap(text[:1000], int(width))) for text, width in zip(self.cells, WIDTHS, strict=False))
        return 30 if self.is_section else min(400, 6 + 13 * max(lines, 1))


def effect_in_words(question: Question, has_orders: bool, currency: str) -> str:
    effect = question.effect
    what = "order" if has_orders else "plan"
    if question.confirms or effect.is_unbounded:
        return f"any {what}"
    if not effect:
        return ""
    return counted(effect.items, what) + (f", by {money(effect.money, currency)}" if effect.money >= 0.5 else "")


def in_a_line(question: Question, has_orders: bool, currency: str) -> str:
    if question.confirms:
        line = question.lines[0]
        return f"{line.in_full}" + ("" if line.assumed == line.options[0] else f" Assumed: {line.assumed}.")
    assumed = [
        f"{line.label} ({line.assumed})" if line.label else f"Assumed: {line.assumed}"
        for line in question.lines
        if line.assumed
    ]
    effect = f"[{effect_in_words(question, has_orders, currency) or 'no order'}]"
    return f"{effect} {question.text}" + ("" if "--" in question.text else f" {some_of(assumed, 4)}.")


def _rows(question: Question, effect: str) -> Iterator[QuestionRow]:
    for place, line in enumerate(question.lines):
        head = ("", "") if place else (question.text, effect.capitalize() if effect[:1].isalpha() else effect)
        total = f"{line.total:.0f}".replace("nan", "")
        options = (*[AS_ASSUMED] * bool(line.assumed), *line.options[:_MOST_OPTIONS])
        yield QuestionRow((*head, line.label, line.assumed, line.answer, line.key, total), options)


def question_rows(questions: Questions, currency: str) -> list[QuestionRow]:
    sections = {
        OPEN: questions.open,
        "These change no order today, and may wait": questions.idle,
        "Settled": questions.settled,
    }
    rows = [] if questions.open else [QuestionRow(("There is nothing to answer",))]
    for title, some in sections.items():
        rows += [QuestionRow((title,))] * bool(some)
        for question in some:
            rows += _rows(question, effect_in_words(question, questions.has_orders, currency) if title == OPEN else "")
    return rows

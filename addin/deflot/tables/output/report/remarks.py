"""The Problems and Assumed sheets."""

import math
from collections.abc import Iterable, Sequence
from itertools import islice
from textwrap import wrap

from deflot import __version__
from deflot.model.solver.policies import POLICIES
from deflot.tables.output.sentences import account_sentence
from deflot.tables.plans import Plans
from deflot.workbooks.look.page import Book, Page

MAX_LISTED = 2_000
_MODEL = (
    "The costs are those at steady demand, and the vendor ships whatever is ordered.",
    "With delivery days, a shipment size is the mean of the deliveries. Each order is in whole packs.",
    "The vendor inspects every unit and scraps the defective ones.",
    "Costs are expected values for a year. They leave out the price of the goods. Lost units are the defect cost.",
    "The model is that of Cheng, Wang, Wei and Lee (2018), Scientia Iranica, doi 10.24200/sci.2017.4414.",
)


class Lists:
    """Sections of users' texts, one under another."""

    def __init__(self, book: Book, title: str, note: str, widths: Sequence[float]) -> None:
        self.page = Page(book, title, widths)
        self.widths = widths
        self.row = 2
        self.page.heading(title, note)

    def _line(self, texts: Sequence[str], style: str) -> None:
        self.row += 1
        for letter, text in zip("BCD", texts, strict=True):
            self.page.text(f"{letter}{self.row}", text[:1000], style)
        lines = max(math.ceil(len(text[:1000]) / (width - 2)) for text, width in zip(texts, self.widths, strict=True))
        self.page.height(self.row, min(400, 5 + 12.5 * max(1, lines)))

    def section(self, title: str) -> None:
        self.row += 2
        self.page.section(self.row, title)

    def table(self, title: str, headers: Sequence[str], rows: Iterable[Sequence[str]], count: int) -> None:
        if count:
            self.section(title)
            self._line(headers, "header")
            for texts in islice(rows, min(count, MAX_LISTED)):
                self._line(texts, "help")
            if count > MAX_LISTED:
                self._line(["", "", f"And {count - MAX_LISTED:,} more."], "help")

    def sentences(self, title: str, sentences: Sequence[str]) -> None:
        """No cell is merged, so each sentence is broken into lines that run across the page."""
        if sentences:
            self.section(title)
        for sentence in sentences:
            for line in wrap(sentence, int(1.1 * sum(self.widths)), initial_indent="•  ", subsequent_indent="    "):
                self.row += 1
                self.page.text(f"B{self.row}", line)

    def finish(self) -> None:
        self.page.print_to(self.row)


def write_problems(book: Book, plans: Plans) -> None:
    notes = plans.notes
    lists = Lists(book, "Problems", "Rows and cells are those of the input file.", [15, 19, 66])
    lists.sentences("To check", notes.doubts)
    lists.table("Rows without a plan", ["Where", "Item", "Reason"], plans.problems(plans.left_out), len(plans.left_out))
    lists.table("Plans with a warning", ["Where", "Item", "Warning"], plans.problems(plans.warned), len(plans.warned))
    lists.table("Lots that were not used", ["Row of the log", "Item", "Reason"], notes.lots, len(notes.lots))
    if lists.row == 2:
        lists.sentences("None", ["Every row has a plan, and none has a warning."])
    lists.finish()


def write_assumed(book: Book, plans: Plans) -> None:
    notes = plans.notes
    lists = Lists(book, "Assumed", "How the input was read, and what the plans rest on.", [22, 60, 18])
    lists.table("Where each input came from", ["Input", "Source", "Matched by"], notes.sources, len(notes.sources))
    lists.sentences("The totals of the tables", list(map(account_sentence, notes.accounts)))
    lists.sentences("Converted, filled in or left out", notes.assumed)
    made = f"Made by deflot {__version__}. The figures are stored values: to change an input, run deflot solve again."
    policy = f"The policy is {plans.policy}. {POLICIES[plans.policy].help}."
    folded = "On the Plans sheet, the + above the last column unfolds further results."
    lists.sentences("The plans", [policy, *_MODEL, made, folded])
    lists.finish()

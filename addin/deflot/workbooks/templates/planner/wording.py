"""Formulas that put a number into a sentence."""

from deflot.workbooks.templates.entry import digits
from deflot.workbooks.templates.planner.workings import Workings
from deflot.workbooks.templates.table import Working


def rounded(number: str, places: int = 0) -> str:
    """With more decimals for a small number. FIXED, unlike TEXT, means the same in every language."""
    return f"FIXED({number},IF({number}<1,3,IF({number}<100,1,{places})))"


class Money:
    """Amounts with their currency, and with decimals if the plan is cheap."""

    def __init__(self, workings: Workings) -> None:
        columns = [
            Working("currency", "Currency", workings.settings.at(0, "[currency]", True)),
            Working("places", "Decimal places", workings.selected("IF(N([total_cost])<1000,2,0)", True)),
        ]
        form = workings.block(columns, 1)
        form.write("How amounts are worded")
        self.currency = form.at(0, "[currency]")
        self._places = form.at(0, "[places]")

    def __call__(self, amount: str, short: bool = False) -> str:
        return f"{self.currency}&{digits(amount, short, places=self._places)}"

    def signed(self, amount: str) -> str:
        return f'IF({amount}<0,"−","")&{self(f"ABS({amount})", short=True)}'

    def a_unit(self, amount: str) -> str:
        """Without its sign."""
        return f"{self.currency}&FIXED(ABS({amount}),IF(ABS({amount})<0.1,4,IF(ABS({amount})<10,3,2)))"

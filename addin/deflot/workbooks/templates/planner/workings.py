"""The planner's Workings sheet: its table of cases, to which the other sheets add rows and blocks."""

from collections.abc import Mapping, Sequence

from deflot.model.fields import NUMBERS
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.templates import addin_solver, checks, entry
from deflot.workbooks.templates.cases import case_columns, input_columns
from deflot.workbooks.templates.entry import TEXT_INPUTS, Edition
from deflot.workbooks.templates.planner.deciding_alone import write_scan
from deflot.workbooks.templates.planner.inputs import SCENARIOS, Inputs
from deflot.workbooks.templates.planner.lots import Lots
from deflot.workbooks.templates.table import Block, Entry, Working, first_of, shortened
from deflot.workbooks.templates.typed_numbers import reading

SELECTED = 0
_LOTS_ROW = 1200  # Below all the other blocks.
_EARLY_ROWS = 45  # Room above the cases.


def parts_of_the_cost(addin: bool) -> dict[str, str]:
    """The paper's six, and then the two that make it all in."""
    return {
        "Vendor: setups": "[setup_cost]*[runs]",
        "Vendor: scrap disposal": "[disposal_cost]*[m]*[runs]",
        "Vendor: holding stock": "[vendor_stock]",
        "Buyer: ordering": "[order_cost]*[runs]",
        "Buyer: shipping": "[shipment_cost]*[n]*[runs]" + "+[freight]" * addin,
        "Buyer: holding stock": "[buyer_stock]",
        "Vendor: defective units": "[defect_cost]",
        "Buyer: safety stock": "[safety_cost]",
    }


class Workings:
    def __init__(self, book: Book, edition: Edition, inputs: Inputs, lots: Lots) -> None:
        self.edition, self._inputs = edition, inputs
        self.addin = addin = edition.addin
        self.page = Page(book, "Workings", [], landscape=True)
        lots.place(self.page, _LOTS_ROW)
        columns = [
            Working("case", "Case", is_text=True),
            Working("multiple", "Multiple"),
            Working("scale", "Multiple of lot rates"),
            Working("used", "In use"),
            *input_columns(edition),
        ]
        if not addin:
            columns.append(Working("policy", "Policy"))
            columns += [Working(f"alone_{name}", f"Scan: {name}") for name in ("n", "m", "gap")]
        columns += [Working("earlier_problem", "Problem from elsewhere"), *case_columns(edition, lots.figures())]
        doubt = 'IF([planned],TRIM([behind_warning]&" "&[solver_warning]),[problem])'
        columns += [
            Working("doubt", "Why to doubt it", doubt, is_text=True),
            Working("doubted", "In doubt", 'IF([doubt]="",0,1)'),
        ]
        self.page.set_widths([column.width for column in columns])
        self.page.heading("Workings", "Nothing here needs changing. The letters are explained on the About sheet.")
        self.settings = self._settings(inputs)
        guards, given = inputs.guards()
        self._guards = Block(self.page, self.settings.last_row + Block.GAP, guards, len(given))
        self._guards.write("The Inputs sheet is as it was laid out", given)
        self._typed = self._as_typed(inputs, self._guards.last_row + Block.GAP)
        self.cases = Block(self.page, self._typed.last_row + _EARLY_ROWS, columns, 0)
        self._given: list[dict[str, Entry]] = []
        self._blocks: list[Block] = []
        self._add_scenarios(inputs)

    def _settings(self, inputs: Inputs) -> Block:
        choice = "+".join(f'{i}*(TRIM([scenario])="{name}")' for i, name in enumerate(SCENARIOS, 1))
        names = [f'IF([name_{i}]="","{name}",{shortened(f"[name_{i}]", 40)})' for i, name in enumerate(SCENARIOS)]
        columns = [
            Working("title", "Title", f'CHOOSE([choice]+1,"no scenario",{",".join(names)})'),
            Working("scenario", "Scenario", inputs.read("scenario")),
            Working("choice", "Its number", choice),
            Working("label", "Currency as typed", inputs.read("currency")),
            Working("currency", "Currency", entry.money_prefix("[label]")),
            *(Working(f"name_{i}", f"Name of {name}", inputs.read("name", i)) for i, name in enumerate(SCENARIOS)),
        ]
        table = Block(self.page, 6, columns, 1)
        table.write("Settings")
        return table

    def _as_typed(self, inputs: Inputs, top: int) -> Block:
        """A row for each input, with its value in each scenario."""
        scenarios = [Working(f"in_{index}", name) for index, name in enumerate(SCENARIOS)]
        columns = reading(scenarios, {column.name: "" for column in scenarios})
        table = Block(self.page, top, [Working("input", "Input", is_text=True), *columns], len(inputs.fields))
        given = []
        for field in inputs.fields:
            typed = {f"typed_in_{index}": f"={inputs.read(field.name, index)}" for index in range(len(SCENARIOS))}
            given.append({"input": field.label, **typed})
        table.write("The inputs, with numbers that were pasted as text converted", given)
        return table

    def _value(self, name: str, scenario: int) -> str:
        place = [field.name for field in self._inputs.fields].index(name)
        prefix = "typed_" if name in (*TEXT_INPUTS, "defect_kind") else ""
        return self._typed.at(place, f"=[{prefix}in_{scenario}]", local=True)

    def _first_misplaced(self, check: str) -> tuple[str, str]:
        """Whether an input fails one of the guards, and the first that does."""
        flags = self._guards.span(check, local=True)
        return f"NOT(AND({flags}))", f"INDEX({self._guards.span('input', local=True)},MATCH(FALSE,{flags},0))"

    def _add_scenarios(self, inputs: Inputs) -> None:
        names = [column.name for column in input_columns(self.edition)]
        choice = self.settings.at(0, "[choice]", local=True)
        self.scenario_rows = [SELECTED + 1 + i for i in range(len(SCENARIOS))]
        picked = {
            name: f'=CHOOSE({choice}+1,"",{",".join(self.cases.at(i, f"[{name}]", True) for i in self.scenario_rows)})'
            for name in [*names, "earlier_problem"]
        }
        reason = (
            f'"The scenario is "&{checks.shown("[scenario]")}&": on the Inputs sheet choose {", ".join(SCENARIOS)}."'
        )
        unknown = self.settings.at(0, reason, local=True)
        self.add_case(
            "Selected scenario", picked | {"earlier_problem": picked["earlier_problem"].replace('""', unknown)}
        )
        is_moved, label = self._first_misplaced("label")
        moved = (
            f'=IF({is_moved},"On the Inputs sheet, the row "&{label}&" was deleted, renamed or sorted: undo that.","")'
        )
        for index, scenario in enumerate(SCENARIOS):
            self.add_case(scenario, {name: self._value(name, index) for name in names} | {"earlier_problem": moved})

    def add_case(self, label: str, values: Mapping[str, Entry]) -> int:
        self._given.append({"case": label, "policy": "integrated", "scale": 1, "used": True, **values})
        self.cases.rows += 1
        return self.cases.rows - 1

    def selected(self, formula: str, local: bool = False) -> str:
        return self.cases.at(SELECTED, formula, local)

    def variant(self, index: int, formula: str, test: str = "[planned]", local: bool = False) -> str:
        """A figure of a variant, shown only while the selected scenario has a plan too."""
        return self.cases.at(index, f'=IF(AND({self.selected("[planned]", local)},{test}),{formula},"")', local)

    def add_variant(self, label: str, changes: Mapping[str, Entry]) -> int:
        """A case that is the selected scenario, but for some changes."""
        names = [c.name for c in input_columns(self.edition) if c not in checks.TODAY_COLUMNS]
        same = {name: self.selected(f"=[{name}]", True) for name in names}
        return self.add_case(label, {**same, "earlier_problem": self.selected("=[model_problem]", True), **changes})

    def add_multiple(self, label: str, name: str, multiple: str) -> int:
        """The selected scenario with one input multiplied. `multiple` is a formula that gives a number or text."""

        def times(name: str) -> str:
            base = self.selected(f"[{name}]", True)
            return f'IF(ISNUMBER({base}),{base}*N([multiple]),"")'

        bad = 'IF(IF(ISNUMBER([multiple]),[multiple]<0,TRUE),"The multiple must be a number, 0 or more.","")'
        base_problem = self.selected("[model_problem]", True)
        changes = {"multiple": f"={multiple}", "earlier_problem": f'=IF({base_problem}="",{bad},{base_problem})'}
        if name in (field.name for field in NUMBERS):
            return self.add_variant(label, changes | {name: f"={times(name)}"})
        # A beta's mean is multiplied, and a + b kept.
        same_sum = self.selected("N([defect_1])+N([defect_2])", True) + "-N([defect_1])"
        is_beta = self.selected('[kind]="beta"', True)
        changes |= {"scale": "=N([multiple])", "defect_1": f"={times('defect_1')}", "defect_3": f"={times('defect_3')}"}
        return self.add_variant(label, changes | {"defect_2": f"=IF({is_beta},{same_sum},{times('defect_2')})"})

    def block_above_the_cases(self, columns: Sequence[Working], rows: int) -> Block:
        """Room for the one table from which a case is made."""
        table = Block(self.page, self._typed.last_row + Block.GAP, columns, rows)
        assert table.last_row + Block.GAP <= self.cases.header_row
        return table

    def block(self, columns: Sequence[Working], rows: int) -> Block:
        """Room for a further table. Ask only once all the cases are added."""
        self._blocks.append(Block(self.page, (self._blocks or [self.cases])[-1].last_row + Block.GAP, columns, rows))
        assert self._blocks[-1].last_row + Block.GAP <= _LOTS_ROW
        return self._blocks[-1]

    def about_the_inputs(self) -> Block:
        """One row, with what the Inputs sheet says of itself."""
        is_moved, label = self._first_misplaced("named")
        shown = self._inputs.shown_results(self.cases, self.scenario_rows)
        mine = self.cases.at(self.scenario_rows[-1], 'IF([defect_kind]&[defect_1]="",{},[kind])', local=True)
        columns = [
            Working("kind", "Kind that the labels follow", mine.format(self.selected("[kind]", local=True))),
            *(Working(f"shown_{i}", f"{name} shows its plan", shown[i]) for i, name in enumerate(SCENARIOS)),
            Working(
                "warning",
                "Warning",
                first_of(
                    (
                        "NOT(AND([shown_0]:[shown_2]))",
                        '"A result on the Inputs sheet was typed over: do not rely on it."',
                    ),
                    (
                        is_moved,
                        f'"The cell for "&{label}&" was moved. The plan is right, but its defined name is not."',
                    ),
                ),
            ),
        ]
        table = self.block(columns, 1)
        table.write("The Inputs sheet")
        return table

    def finish(self) -> None:
        for index, given in enumerate(self._given):
            if given["policy"] == "non_integrated" and not self.addin:
                given |= write_scan(self.cases, index, str(given["case"]), self.block)
        self.cases.write("Cases: one row takes a case from its inputs to its plan", self._given)
        if self.addin:
            addin_solver.write_calls(self.cases, self.edition)
        self.page.sheet.freeze_panes = "C1"

"""The process that calculates for LibreOffice: a line of JSON in, a line of JSON out, until its input closes."""

import json
import sys
from pathlib import Path
from typing import Any

from deflot.cells.errors import split_marker
from deflot.cells.functions import FUNCTIONS
from deflot.cells.values import Cells
from deflot.model.defects.laws import KINDS
from deflot.model.fields import plain_name


def _with_blanks(given: dict[str, Any]) -> dict[str, Any]:
    """Calc passes a reference to one empty cell as 0. Where an optional argument cannot be 0, that is undone."""
    blanks: dict[str, Any] = {
        name: None for name in ("result", "policy", "inspected", "term_names") if given.get(name) == 0
    }
    names = blanks.get("term_names", given.get("term_names"))
    if given.get("term_values") == 0 and (not names or plain_name(str(names)) in ("screening_rate", "first_shipment")):
        blanks["term_values"] = None
    for position, name in enumerate(("second", "third"), 2):
        if given.get(name) == 0:
            blanks[name] = [
                [0.0 if _parameter_count(kind) >= position else None for kind in row] for row in given["kind"]
            ]
    return given | blanks


def _parameter_count(kind: object) -> int:
    name = plain_name(str(kind))
    return len(KINDS[name].parameters()) if name in KINDS else 0


def answer(name: str, arguments: list[Cells]) -> dict[str, object]:
    declaration = FUNCTIONS[name]
    # An extension from an earlier release sends fewer arguments.
    given = {argument.name: value for argument, value in zip(declaration.arguments, arguments, strict=False)}
    result = declaration.call(**_with_blanks(given))
    rows = result if isinstance(result, list) else [[result]]
    errors = [
        (r, c, marker[0])
        for r, row in enumerate(rows)
        for c, cell in enumerate(row)
        if type(cell) is str and (marker := split_marker(cell))
    ]
    return {"rows": rows, "errors": errors}


def serve() -> None:
    for line in sys.stdin.buffer:
        print(json.dumps(answer(*json.loads(line))), flush=True)


def press(button: str, path: str, argument: str) -> object:
    """The work of one of the buttons."""
    from deflot.hosts import buttons

    if button == "plan":
        print("Reading and planning ...", flush=True)
        return [str(part or "") for part in buttons.plan_sheet(Path(path), argument)]
    if button == "new":
        return str(buttons.new_workbook(Path(path), argument))
    return buttons.export_beside(Path(path), Path(argument), grouped=button == "grouped")


if __name__ == "__main__":
    if sys.argv[1:]:
        print(json.dumps(press(*sys.argv[1:])))
    else:
        serve()

"""Every declared input, with a value that changes a result, through every host. None may ignore it."""

import inspect
from functools import cache
from pathlib import Path

import pytest
from pytest import approx

import deflot
from deflot.cells.errors import MAX_TEXT
from deflot.cells.functions import FUNCTIONS
from deflot.cells.terms import with_names
from deflot.cli import main
from deflot.model.fields import ALL_LIMITS, FIELDS, ITEM, ITEM_TERMS, LIMITS, ROUTE_TERMS, Field, Role, with_role
from deflot.model.results import RESULTS
from deflot.workbooks.templates import entry, making
from tests.releases.test_format_1 import read_table
from tests.support.books import calculated, parts, with_cells
from tests.support.calc_session import Calc, private_profile, uno_python
from tests.support.items import as_csv
from tests.support.libreoffice import need
from tests.support.reference import EXAMPLE_1
from tests.support.templates import READY_MADE, filled_items, item_rows, shown, spread_defects

# For each input: a value, and the other inputs without which it would change nothing.
CHANGES = {
    "demand": (9000, {}),
    "production_rate": (30000, {}),
    "setup_cost": (900, {}),
    "order_cost": (90, {}),
    "shipment_cost": (60, {}),
    "disposal_cost": (2, {}),
    "vendor_holding": (7, {}),
    "buyer_holding": (20, {}),
    "defects": (0.1, {}),
    "min_shipment": (400, {}),
    "max_shipment": (150, {}),
    "pack_size": (144, {}),
    "unit_cost": (50, {}),
    "salvage_value": (5, {"unit_cost": 50}),
    "rework_share": (0.7, {}),
    "rework_cost": (20, {"rework_share": 0.7}),
    "screening_rate": (20000, {}),
    "freight_rates": ("0: 2; 600: 1.9", {}),
    "service_level": (0.95, {"weekly_demand_std": 60}),
    "weekly_demand_std": (200, {"service_level": 0.95, "weekly_demand_std": 60}),
    "lead_days": (10, {}),
    "lead_days_std": (3, {"service_level": 0.95, "weekly_demand_std": 60}),
    "step_days": (7, {}),
    "route": ("North", {"truck_cost": 0}),
    "truck_cost": (300, {}),
    "truck_capacity": (200, {"truck_cost": 300}),
    "unit_load": (2, {"truck_cost": 300, "truck_capacity": 400}),
    "min_order": (3000, {}),
    "max_order": (700, {}),
}
GIVEN_PLAN = {"shipment_size": 624, "shipments": 4, "disposals": 1}
PLAN_CHANGES = {"shipment_size": 500, "shipments": 3, "disposals": 2, "first_shipment": 48}
INPUTS = [field.name for field in FIELDS.values() if field not in with_role(Role.DECISION, Role.RAMP)]


def item_with(name, changed=True):
    value, others = CHANGES[name]
    return EXAMPLE_1 | others | ({name: value} if changed else {})


def part(item, fields):
    return {field.name: item[field.name] for field in fields if field.name in item}


@cache
def through_python(name, changed=True):
    item = item_with(name, changed)
    inputs, limits = deflot.Item(**part(item, ITEM + ITEM_TERMS)), deflot.Limits(**part(item, ALL_LIMITS))
    plan = deflot.optimize(inputs, limits=limits)
    if "truck_cost" in item:
        plan = deflot.optimize_routes(inputs, item.get("route"), item["truck_cost"], limits, item.get("truck_capacity"))
    return {result: getattr(plan, result) for result in RESULTS}


def assert_follows(name, found):
    """The host gives Python's figures, and one of them is not what it would be without the input."""
    found = {result: value for result, value in found.items() if result in RESULTS and value not in ("", None)}
    assert found == approx({result: through_python(name)[result] for result in found}, rel=1e-6), name
    assert found != approx({result: through_python(name, False)[result] for result in found}, rel=1e-6), name


def written(values):
    return ",".join(f'"{value}"' if isinstance(value, str) else str(value) for value in values)


@pytest.mark.parametrize("name", INPUTS)
def test_through_a_formula(name):
    item = item_with(name)
    terms = part(item, ROUTE_TERMS) or {"unit_cost": 0}
    limits = written(item.get(field.name, 0) for field in LIMITS)
    rest = f"{limits},{{{written(terms)}}},{{{written(terms.values())}}}"
    start = f"=DEFLOT_OPT({written(part(item, ITEM).values())}"
    if "truck_cost" in item:
        start = start.replace("OPT(", f"ROUTE({written([item.get('route', ''), item['truck_cost']])},")
    else:
        rest = f'"integrated",{rest}'
    sheet, _ = calculated(with_cells({f"A{row}": f'{start},"{r}",{rest})' for row, r in enumerate(RESULTS, 1)}))
    assert_follows(name, {result: sheet[f"A{row}"].value for row, result in enumerate(RESULTS, 1)})


@pytest.mark.parametrize("way", ["column", "label", "flag"])
@pytest.mark.parametrize("name", INPUTS)
def test_through_solve(run, name, way):
    item = item_with(name)
    flags = ["--set", f"{name}={item.pop(name)}"] if way == "flag" else []
    headers = [FIELDS[each].label if way == "label" else each for each in item]
    Path("in.csv").write_text(as_csv([headers, item.values()]))
    assert run("solve", "in.csv", "-o", "out.csv", *flags)[0] == 0
    (row,) = read_table("out.csv")
    assert_follows(name, {result: float(row[result]) for result in RESULTS if row.get(result)})


@pytest.mark.parametrize("name", [field.name for field in with_role(Role.DECISION, Role.RAMP)])
def test_what_states_a_given_plan(name):
    item = deflot.Item(**EXAMPLE_1)
    plan = GIVEN_PLAN | {name: PLAN_CHANGES[name]}
    cost = deflot.evaluate(item, **plan).total_cost
    first = ["first_shipment", plan.pop("first_shipment", None)]
    assert FUNCTIONS["DEFLOT_COST"].call(*plan.values(), *EXAMPLE_1.values(), None, *first) == approx(cost)
    assert cost != approx(deflot.evaluate(item, **GIVEN_PLAN).total_cost)


def shown_inputs(kind, addin):
    names = {field.name for group in entry.Edition(kind, addin).groups for field in group.fields}
    return [name for name in INPUTS if name in names or name == "defects"]


@pytest.mark.slow
@pytest.mark.parametrize("addin", [False, True])
def test_through_the_item_list(addin):
    names = shown_inputs("items", addin)
    rows = item_rows(shown(filled_items([item_with(name) for name in names], addin)))
    for name, row in zip(names, rows[: len(names)], strict=True):
        assert_follows(name, row)


@pytest.mark.slow
@pytest.mark.parametrize("addin", [False, True])
def test_through_the_planner(addin):
    """In LibreOffice, which calculates each change in a moment."""
    need(uno_python(), "LibreOffice with Python, on Linux,")
    path = READY_MADE / making.file_name("planner", addin)
    results = [name for name in RESULTS if f'name="{name}"'.encode() in parts(path.read_bytes())["xl/workbook.xml"]]
    with private_profile():
        assert not addin or main(["install", "--libreoffice"]) == 0
        with Calc() as calc:
            calc.open(path.as_uri())
            calc.paste("scenario", [["My product"]])
            before = {}
            for name in shown_inputs("planner", addin):
                cells = spread_defects(item_with(name))
                for field in cells | before:
                    if cells.get(field) != before.get(field):
                        calc.paste(f"my_{field}", [[cells.get(field, "")]])
                before = cells
                assert_follows(name, {result: calc.read(result)[0][0] for result in results})


def test_help_texts_fit_in_excel_however_many_inputs_there_are():
    many = [Field(f"a_long_name_{number}") for number in range(500)]
    assert len(with_names("Use ", many)) <= MAX_TEXT
    assert with_names("Use ", many[:2]) == "Use a_long_name_0, a_long_name_1."
    for function in FUNCTIONS.values():
        assert max(len(each.help) for each in (function, *function.arguments)) <= MAX_TEXT


@pytest.mark.parametrize("name", [name for name in deflot.__all__ if callable(getattr(deflot, name))])
def test_help_names_every_parameter_and_has_an_example(name):
    public = getattr(deflot, name)
    if isinstance(public, type) and issubclass(public, Exception) and public is not deflot.InputError:
        assert public.__doc__
        return
    parameters = (
        []
        if public in (deflot.Plan, deflot.Distribution, deflot.Forecast, deflot.RunPlan)
        else inspect.signature(public).parameters
    )
    assert [each for each in parameters if f" {each}: " not in public.__doc__] == []
    assert ">>>" in public.__doc__

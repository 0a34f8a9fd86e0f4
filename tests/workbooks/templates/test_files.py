"""The ready-made workbooks: current, complete, and free of what LibreOffice forgives and Excel does not."""

import io
import re
from pathlib import Path

import pytest
from lxml import etree
from openpyxl import load_workbook
from openpyxl.utils import FORMULAE
from openxml_audit import OpenXmlValidator

from deflot.cells.functions import FUNCTIONS
from deflot.workbooks.calculation.calculate import calculate
from deflot.workbooks.templates import making
from deflot.workbooks.xlsx.package import Package
from deflot.workbooks.xlsx.syntax import QUOTED
from deflot.workbooks.xlsx.worksheet import worksheets
from tests.support import reference
from tests.support.books import formulas, parts, values
from tests.support.templates import READY_MADE, item_rows, named

pytestmark = pytest.mark.slow
EDITIONS = [(kind, addin) for kind in making.KINDS for addin in (False, True)]


@pytest.fixture(scope="module", params=EDITIONS, ids=[making.file_name(*edition) for edition in EDITIONS])
def edition(request):
    return request.param


@pytest.fixture(scope="module")
def data(edition):
    return (READY_MADE / making.file_name(*edition)).read_bytes()


@pytest.fixture(scope="module")
def all_formulas(data):
    return [formula for sheet in worksheets(Package(data)) for formula in sheet.formulas]


def test_the_ready_made_copy_is_current(edition, data):
    def rounded(contents):
        # A logarithm's last digits differ between systems.
        return {n: re.sub(rb"\d\.\d{9,}", lambda m: b"%.5f" % float(m[0]), text) for n, text in contents.items()}

    made, kept = rounded(parts(making.make(*edition))), rounded(parts(data))
    assert [name for name in made | kept if made.get(name) != kept.get(name)] == [], "run python build.py"


def test_every_formula_and_chart_has_its_stored_value(data, all_formulas):
    stored = [f.sheet.stored(position) for f in all_formulas for position in f.area.positions()]
    assert all(value and value[0] != "e" for value in stored)
    charts = [etree.fromstring(text) for name, text in parts(data).items() if name.startswith("xl/charts/")]
    sources = [source for chart in charts for source in chart.iter("{*}numRef", "{*}strRef")]
    assert sources
    assert all(source.find(".//{*}pt") is not None for source in sources)


def test_formulas_stay_within_excel_2016(edition, all_formulas):
    texts = {formula.pattern for formula in all_formulas}
    used = {name for text in texts for name in re.findall(r"([\w.]+)\(", QUOTED.sub("", text))}
    assert used - set(FORMULAE) == (set(FUNCTIONS) if edition[1] else set())
    assert max(map(len, texts)) < 600
    assert max(len(literal) for text in texts for literal in QUOTED.findall(text)) <= 255
    # An array formula would block sorting and inserting, so none stands on a sheet that is edited.
    arrays = [formula for formula in all_formulas if formula.kind == "array"]
    assert {formula.sheet.name for formula in arrays} == ({"Workings"} if edition[1] else set())
    assert not any(formula.spills for formula in arrays)


def test_charts_have_the_settings_that_excel_needs(data):
    for name, text in parts(data).items():
        if name.startswith("xl/charts/"):
            chart = etree.fromstring(text)

            def settings(tag, chart=chart):
                return [element.get("val") for element in chart.iter(f"{{*}}{tag}")]

            assert settings("autoTitleDeleted") == ["1"]
            assert settings("delete") == ["0", "0"]
            assert settings("varyColors") == settings("roundedCorners") == ["0"]
            assert settings("overlay") == ["0"] * len(list(chart.iter("{*}title", "{*}legend")))
            assert all(element.get("sourceLinked") == "0" for element in chart.iter("{*}numFmt"))
            if chart.find(".//{*}scatterChart") is not None:
                assert (settings("scatterStyle"), settings("smooth")) == (["lineMarker"], ["0"] * 3)


@pytest.mark.long
def test_the_xml_follows_the_schema(edition, tmp_path):
    path = tmp_path / "small.xlsx"
    path.write_bytes(making.make(*edition, rows=3))
    found = map(str, OpenXmlValidator().validate(path).errors)
    assert [error for error in found if "inline-string" not in error] == []  # Valid; Excel only stores them otherwise.


def test_only_inputs_are_unlocked_and_rules_stay_within_excels_limits(data):
    book = formulas(data)
    assert book.sheetnames[0] == "Summary"
    assert book.defined_names["deflot_format"].attr_text == "4"
    assert not [name for name in book.defined_names if re.fullmatch(r"[a-z]{1,3}\d+|r|c", name)]
    for sheet in book:
        assert sheet.protection.sheet == (sheet.title not in ("Items", "Inputs", "Lots", "Functions"))
        assert not sheet.protection.password
        assert not sheet.merged_cells.ranges
        if sheet.title != "Workings":
            for cell in (cell for row in sheet.iter_rows() for cell in row):
                assert cell.protection.locked != cell.style.endswith("input")
                assert cell.protection.locked or cell.data_type != "f"
        for rule in sheet.data_validations.dataValidation:
            assert len(rule.errorTitle) <= 32
            assert max(len(text or "") for text in (rule.error, rule.prompt, rule.formula1)) <= 255
        assert not [
            f for group in sheet.conditional_formatting for rule in group.rules for f in rule.formula if "!" in f
        ]


@pytest.mark.parametrize("release", ["format_1", "format_2", "format_3"])
def test_a_release_keeps_its_names_sheets_and_item_columns(edition, data, release):
    old = load_workbook(Path(__file__).parents[2] / "releases" / release / making.file_name(*edition), read_only=True)
    new = load_workbook(io.BytesIO(data), read_only=True)
    assert set(old.defined_names) <= set(new.defined_names)
    assert set(old.sheetnames) <= set(new.sheetnames)
    if release != "format_1":
        for name, place in old.defined_names.items():
            # A list's names grow with its rows, and the hidden workings may move.
            assert (
                "Workings" in place.attr_text
                or name == "deflot_format"
                or new.defined_names[name].attr_text == place.attr_text
            )
    if "Items" in old:
        headers, now = ({cell.coordinate: cell.value for cell in book["Items"][6] if cell.value} for book in (old, new))
        assert headers.items() <= now.items()
    assert len(data) < 2_000_000


@pytest.mark.long
def test_filling_down_stores_what_calculating_every_row_would(edition):
    def cells(data):
        return {sheet.title: list(sheet.values) for sheet in values(data)}

    assert cells(making.make(*edition, rows=6)) == cells(calculate(making.uncalculated(*edition, rows=6)).data)


def test_new_writes_a_calculated_template(run):
    assert run("new", "items", "--rows", 4)[0] == 0
    rows = item_rows(values(Path("items.xlsx").read_bytes()))
    assert len(rows) == 4
    for case, row in zip(reference.PUBLISHED[0:4:3], rows, strict=False):
        reference.assert_matches(case, row["shipment_size"], row["shipments"], row["disposals"], row["total_cost"])
    assert run("new", "planner", "--addin", "my plan.xlsx")[0] == 0
    assert named(values(Path("my plan.xlsx").read_bytes()), "shipments").value == 5


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (["items", "--rows", 10**7], "deflot solve"),
        (["items", "--rows", 0], "--rows is 0"),
        (["planner", "--rows", 5], "one product"),
        (["planner", "plan.xls"], ".xlsx"),
        (["planner"], "--force"),
    ],
)
def test_new_refuses(run, arguments, reason):
    Path("planner.xlsx").write_text("mine")
    code, text = run("new", *arguments)
    assert (code, reason in text) == (2, True)

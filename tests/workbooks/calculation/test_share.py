import io
import re
from pathlib import Path

import pytest
from openxml_audit import OpenXmlValidator
from pytest import approx

from deflot import RefusedError
from deflot.workbooks.calculation.calculate import calculate
from deflot.workbooks.calculation.share import share
from tests.support.books import ITEM, block, edited, formulas, from_xlsxwriter, parts, saved, values, with_cells, zipped
from tests.support.libreoffice import recalculated
from tests.support.reference import EXAMPLE_1
from tests.support.templates import filled_planner, named, shown, text_of

RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
ADDIN = r"file:///C:\Users\a\AppData\Roaming\Microsoft\AddIns\deflot.xlam"
SHEET = "xl/worksheets/sheet1.xml"


def with_part(data, name, kind, content, number=""):
    data = zipped(parts(data) | {f"xl/{name}": content})
    link = f'<Relationship Id="{kind}{number}" Type="{RELATIONSHIPS}/{kind}" Target="{name}"/>'
    data = edited(data, "xl/_rels/workbook.xml.rels", "</Relationships>", f"{link}</Relationships>")
    media = f"application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"
    return edited(
        data, "[Content_Types].xml", "</Types>", f'<Override PartName="/xl/{name}" ContentType="{media}"/></Types>'
    )


def linked(data, *targets):
    """With external links as Excel writes them, each holding Prices!A1 = 7."""
    cached = '<sheetData sheetId="0"><row r="1"><cell r="A1"><v>7</v></cell></row></sheetData>'
    book = f'<sheetNames><sheetName val="Prices"/></sheetNames><sheetDataSet>{cached}</sheetDataSet>'
    for number, target in enumerate(targets, 1):
        inner = f'<externalBook r:id="p">{book}</externalBook>'
        link = f'<externalLink xmlns="{MAIN}" xmlns:r="{RELATIONSHIPS}">{inner}</externalLink>'
        data = with_part(data, f"externalLinks/externalLink{number}.xml", "externalLink", link, number)
        path = f'<Relationship Id="p" Type="{RELATIONSHIPS}/externalLinkPath" Target="{target}" TargetMode="External"/>'
        listing = f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{path}</Relationships>'
        data = zipped(parts(data) | {f"xl/externalLinks/_rels/externalLink{number}.xml.rels": listing})
    references = "".join(f'<externalReference r:id="externalLink{n + 1}"/>' for n in range(len(targets)))
    return edited(
        data, "xl/workbook.xml", "</sheets>", f"</sheets><externalReferences>{references}</externalReferences>"
    )


@pytest.fixture(scope="module")
def analysts_book():
    def fill(book, sheet):
        sheet.write_column("A1", [0.5, 0.75, 0.9])
        sheet.write_formula("B1", "=[1]!DEFLOT_EA(A1)+1", value=33)  # Stored values win, even wrong ones.
        sheet.write_formula("B2", "='C:\\my add-ins\\deflot.xlam'!DEFLOT_DEFECTS(\"fixed\",A2)", value="=1+1 ")
        sheet.write_array_formula("C1:C3", "{=[1]!DEFLOT_EA(A1:A3)}", value=2)
        sheet.write_dynamic_array_formula("D1:D3", "=[1]!DeflotFunctions.DEFLOT_EB(A1:A3)", value=4)
        sheet.write_column("C2", [4, 10])
        sheet.write_column("D2", [16, 100])
        sheet.write_formula("E1", "=SUM(SPILLED)+B1", value=153)
        sheet.write_formula("E2", "=[2]Prices!A1*C3", value=70)
        sheet.write_formula("E3", '="[2]Prices!A1 DEFLOT_EA(1)"', value="text")
        sheet.write_formula("F1", "=DEFLOT_EA(A1)", value=2)
        sheet.write_formula("F2", "=DEFLOT_EA(A2)", value=4)
        book.define_name("price", "=Plan!$A$1")
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": "=Plan!$C$1:$C$3"})
        sheet.insert_chart("H2", chart)
        sheet.insert_image("H20", "p.png", {"image_data": io.BytesIO(PIXEL)})

    data = from_xlsxwriter(fill)
    data = edited(data, SHEET, "<f>DEFLOT_EA(A1)</f>", '<f t="shared" ref="F1:F2" si="0">DEFLOT_EA(A1)</f>')
    data = edited(data, SHEET, "SPILLED", "_xlfn.ANCHORARRAY(D1)")
    data = edited(data, SHEET, "<f>DEFLOT_EA(A2)</f>", '<f t="shared" si="0"/>')
    data = edited(data, "xl/workbook.xml", "Plan!$A$1", "'[2]Prices'!$A$1")
    chain = f'<calcChain xmlns="{MAIN}"><c r="B1" i="1"/><c r="E1"/></calcChain>'
    return with_part(linked(data, ADDIN, "prices.xlsx"), "calcChain.xml", "calcChain", chain)


PIXEL = bytes.fromhex(
    "89504e470d0a1a0a0000000d49484452000000010000000108000000003a7e9b550000000a49444154789c63600000000200015c5eff690000000049454e44ae426082"
)


def test_every_kind_of_call_becomes_its_stored_value_and_the_rest_stays_live(analysts_book):
    result = share(analysts_book)
    assert block(formulas(result.data).active, "B1:F3") == [
        [33, 2, 4, "=SUM($D$1:$D$3)+B1", 2],
        ["=1+1 ", 4, 16, "=[1]Prices!A1*C3", 4],
        [None, 10, 100, '="[2]Prices!A1 DEFLOT_EA(1)"', None],
    ]
    assert formulas(result.data).active["B2"].data_type == "s"
    assert result.report()[:2] == [
        "Froze 6 formulas in 10 cells, with values as stored in the file:",
        "  Plan: B1, C1:C3, D1:D3, F1, B2, F2",
    ]


def test_the_link_goes_and_all_other_parts_are_as_they_were(analysts_book, tmp_path):
    copy = share(analysts_book).data
    before, after = parts(analysts_book), parts(copy)
    changed = {name for name in before if before[name] != after.get(name)}
    assert changed - set(after) == {
        "xl/calcChain.xml",
        "xl/externalLinks/externalLink1.xml",
        "xl/externalLinks/_rels/externalLink1.xml.rels",
    }
    assert changed & set(after) == {SHEET, "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "[Content_Types].xml"}
    assert not re.search(rb"deflot\.xlam|calcChain|externalLink1| cm=", b"".join(after.values()))
    assert formulas(copy).defined_names["price"].attr_text == "'[1]Prices'!$A$1"
    (tmp_path / "copy.xlsx").write_bytes(copy)
    assert [
        e for e in map(str, OpenXmlValidator().validate(tmp_path / "copy.xlsx").errors) if "inline-string" not in e
    ] == []


@pytest.mark.slow
def test_libreoffice_recalculates_the_copy(analysts_book):
    assert block(values(recalculated(share(analysts_book).data)[0]).active, "E1:E2") == [[153], [70]]


def test_values_are_calculated_when_there_are_none():
    def fill(book, sheet):
        sheet.write_dynamic_array_formula("A1:A1", f"=DEFLOT_OPT({ITEM})")
        sheet.write_formula("A2", "=D1*2")

    copy = share(from_xlsxwriter(fill)).data
    assert block(formulas(copy).active, "A1:D1")[0] == approx([274.44, 5, 1, 12242.92], abs=0.005)
    assert (formulas(copy).active["A2"].value, values(copy).active["A2"].value) == ("=D1*2", approx(24485.84, abs=0.01))


def test_an_indented_empty_value_is_calculated_not_frozen():
    data = edited(saved(with_cells({"A1": "=DEFLOT_EA(0.5)"})), SHEET, "><", ">\n  <")
    assert formulas(share(data).data).active["A1"].value == 2


def test_a_table_column_does_not_bring_the_formula_back():
    def fill(book, sheet):
        columns = [
            {"header": "2"},
            {"header": "ea", "formula": "=DEFLOT_EA([@2])"},
            {"header": "x", "formula": "=SUM(Table1[2])"},
        ]
        sheet.add_table("A1:C2", {"data": [[0.5]], "columns": columns})

    copy = share(linked(from_xlsxwriter(fill), ADDIN)).data
    assert block(formulas(copy).active, "B2:C2") == [[2, "=SUM(Table1[2])"]]
    assert not re.search(rb"DEFLOT|externalReferences", b"".join(parts(copy).values()))


def test_a_link_to_a_workbook_with_imported_functions_goes_only_if_nothing_else_uses_it():
    for other, remaining in (("=1", 0), ("=[1]Prices!A1", 1)):
        data = from_xlsxwriter(
            lambda _, s, f=other: [s.write_formula("A1", "=[1]!DEFLOT_EA(0.5)", value=2), s.write("A2", f)]
        )
        assert (
            parts(share(linked(data, "tools.xlsm")).data)["xl/workbook.xml"].count(b"<externalReference ") == remaining
        )


@pytest.mark.parametrize(
    ("fill", "place"),
    [
        (lambda book, sheet: sheet.write_formula("B7", "=DEFLOT_EA(0)", value="#NAME?"), "Plan!B7 is #NAME?"),
        (lambda book, sheet: book.define_name("made", "=DEFLOT_EA(0)"), "the defined name made"),
        (
            lambda book, sheet: sheet.conditional_format("A1:A9", {"type": "formula", "criteria": "=DEFLOT_EA(A1)>1"}),
            "a conditional format on A1:A9 in sheet Plan",
        ),
        (
            lambda book, sheet: sheet.data_validation("C2", {"validate": "custom", "value": "=DEFLOT_EA(C2)>1"}),
            "a data validation on C2",
        ),
        (lambda book, sheet: sheet.write_formula("B2", "=DEFLOT_EA(NOSUCH())"), "Plan!B2 has no stored value"),
        (lambda book, sheet: sheet.write_formula("B3", "=[1]!OtherFunction()"), "cell B3 of sheet Plan also uses"),
    ],
)
def test_what_cannot_be_frozen_is_refused_by_its_place(fill, place):
    with pytest.raises(RefusedError, match=re.escape(place)):
        share(linked(from_xlsxwriter(fill), ADDIN))


@pytest.fixture(scope="module")
def shared_planner():
    return share(calculate(filled_planner(EXAMPLE_1 | {"max_shipment": 240}, addin=True)).data).data


@pytest.mark.parametrize(
    ("name", "value"),
    [("my_setup_cost", 501), ("my_max_shipment", 200), ("my_max_shipment", None), ("scenario", "Example 2")],
)
@pytest.mark.long
def test_a_shared_planner_withdraws_its_plan_when_it_is_edited(shared_planner, name, value):
    assert named(values(shared_planner), "status").value == "OK"
    book = formulas(shared_planner)
    named(book, name).value = value
    book = shown(saved(book))
    assert "Out of date" in text_of(book["Summary"])
    assert not named(book, "total_cost").value


def test_the_command_names_its_copy_and_reports_errors(run):
    with_cells({"A1": "=DEFLOT_EA(0.5)", "A2": "=DEFLOT_EA(2)"}).save("my plan.xlsx")
    code, text = run("share", "my plan.xlsx")
    assert (code, "Sheet!A2: #NUM! defects has the rate 2" in text) == (1, True)
    assert block(formulas(Path("my plan_shared.xlsx").read_bytes()).active, "A1:A2") == [[2], ["#NUM!"]]
    assert run("share", "my plan.xlsx")[0] == 2
    assert "nothing was frozen" in run("share", "my plan_shared.xlsx", "-o", "again.xlsx")[1]
    Path("cut.xlsx").write_bytes(Path("again.xlsx").read_bytes()[:900])
    assert "damaged" in run("share", "cut.xlsx")[1]


def test_formulas_that_have_no_value_are_named(run):
    Path("in.xlsx").write_bytes(saved(with_cells({"A1": "=DEFLOT_EA(0.5)", "B1": "=UNHEARD_OF(1)", "C1": "=B1+1"})))
    code, text = run("share", "in.xlsx")
    assert (code, "2 formulas without a value" in text, "Sheet!B1" in text, "Sheet!C1" in text) == (1, True, True, True)

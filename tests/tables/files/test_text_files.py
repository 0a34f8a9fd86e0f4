"""Text files as people save them."""

import csv

import pytest

from deflot import RefusedError
from deflot.tables.files import sheet
from deflot.tables.files.text_files import read_text
from tests.support.items import BOTH, COLUMNS, ONE, TABLES, TWO, as_csv, rows_of, table

CLEAN = table()
HEADER, FIRST, SECOND = CLEAN.splitlines(keepends=True)


@pytest.mark.parametrize(
    ("name", "plans", "said"),
    [
        ("clean", BOTH, "Planned 2 of 2"),
        ("european", BOTH, "Windows-1252"),
        ("accounting", BOTH, "Left out the total row 4"),
        ("monthly", [ONE], "multiplied by 12"),
    ],
)
def test_the_example_tables(solve, name, plans, said):
    outcome = solve(TABLES / f"{name}.csv").says(said, code=0)
    assert outcome.plans == plans
    assert next(iter(outcome.rows[0].values())) == ("Gehäuse" if name == "european" else "00417")


def test_each_bad_row_keeps_its_place_and_has_its_own_reason(solve):
    outcome = solve(TABLES / "bad_rows.csv").says("Cell B3 (IDLE)", "Cell D6 (LOOKUP)", code=1)
    assert outcome.plans == [ONE, *[None] * 5, TWO]
    starts = ["OK", "demand is 0", "production_rate is 3,200", "defects is blank", "setup_cost is #N/A", "defects has"]
    assert [status[: len(start)] for status, start in zip(outcome.statuses, starts, strict=False)] == starts


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t|")
def test_encodings_and_separators(solve, encoding, separator):
    outcome = solve(table({"SKU": ["Gehäuse, groß", "€;2"]}, separator=separator).encode(encoding))
    assert (outcome.plans, [row["SKU"] for row in outcome.rows]) == (BOTH, ["Gehäuse, groß", "€;2"])


@pytest.mark.parametrize(("name", "encoding"), [("Корпус", "cp1251"), ("ねじまわし", "shift_jis")])
def test_another_code_page_needs_its_name(solve, name, encoding):
    data = table({"SKU": [name, "B"]}).encode(encoding)
    solve(data).is_refused("line 2", "--encoding")
    assert solve(data, "--encoding", encoding).rows[0]["SKU"] == name
    solve(data, "--encoding", "klingon").is_refused("klingon")


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",\r\n") + "\x1a",
        CLEAN.replace(",", " , "),
        CLEAN.replace("00417", '="00417"'),
        "sep=|\n" + table(separator="|"),
        f"Demand report; 2027\n\n,,,\n{HEADER}\n{FIRST},,,,,,,,,\n{SECOND}\n\n",
        f"{HEADER}{FIRST}{HEADER}{SECOND}",
        f"{HEADER}code,units,units,EUR,EUR,EUR,EUR,EUR,EUR,-\n{FIRST}{SECOND}",
        f"{HEADER}{'---,' * 9}---\n{FIRST}{SECOND}======\n",
        f"{HEADER}{FIRST[:-1]},\n{SECOND[:-1]},\n",
        f"{CLEAN}\nConfidential\n",
        f"{CLEAN}Source: the ledger\n",
        f"{CLEAN}Grand Total,13000,51200,900,25,50,51,14,17,0.025\n",
        f"{CLEAN},13000,51200,900,25,50,51,14,17,0.025\n",
        f"{HEADER}{FIRST}Pumps Total,{FIRST[6:]}{SECOND}Seals Total,1000,,,,,,,,\nTotal all,13000,9,9,9,9,9,9,9,0\n",
    ],
)
def test_what_is_not_an_item_is_left_out(solve, text):
    outcome = solve(text)
    assert (outcome.plans, outcome.statuses, outcome.rows[0]["SKU"].strip()) == (BOTH, ["OK", "OK"], "00417")


def test_an_item_is_not_taken_for_a_total_or_a_footnote(solve):
    outcome = solve(table({"SKU": ["Sum cog", "Total Care 500"]}) + "C-3,,,,,,,,,\n")
    assert outcome.plans == [*BOTH, None]
    assert solve(table({"Grade": ["Average", "Good"]}, "SKU")).plans == BOTH
    assert solve(table({"SKU": [1, 2], "Grade": ["Good", "Average"]})).plans == BOTH
    assert solve(table(without="SKU") + "13000,,,,,,,,\n").says("total row 4").plans == BOTH


def test_a_shifted_row_is_never_planned_in_silence(solve):
    outcome = solve(CLEAN + "C,12,000,48000,500,25,25,50,10,12,0.02\n", "--unit", "defects=fraction")
    assert (outcome.plans, "more cells than the header" in outcome.statuses[2]) == ([*BOTH, None], True)
    outcome = solve(table({"Pack size": ["", ""]}) + FIRST)
    assert outcome.statuses[2].startswith("Warning: The row has fewer cells")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (" \n", "is empty"),
        (HEADER, "no rows below the header"),
        (CLEAN.replace("00417", '"00417'), "Row 2 of in.csv opens a quote"),
        (CLEAN + as_csv(row[::-1] for row in rows_of()), "Row 4 of in.csv begins a second table"),
        (as_csv([header, *cells] for header, cells in COLUMNS.items()), "Transpose"),
        ("<html><p>Log in", "may be XML"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\r", "neither a text table nor a workbook"),
        (b"PK\3\4 cut short", "damaged"),
    ],
)
def test_what_is_no_table_is_refused_with_its_cause(solve, data, cause):
    solve(data).is_refused(cause)


def test_more_rows_than_excel_has_are_refused(solve, monkeypatch):
    solve(HEADER + "x\n" * 1_048_576).is_refused("more than 1,048,576 rows")
    monkeypatch.setattr(sheet, "MAX_ROWS", 3)
    assert solve(CLEAN).plans == BOTH
    solve(CLEAN + '"x"\n').is_refused("more than 3 rows")


def test_a_long_file_without_quotes_is_split_as_the_csv_module_splits_it():
    lines = [f"{n},a b,{n / 8}" for n in range(9_000)]
    lines[2_500], lines[2_501], lines[4_100], lines[6_100] = "", "1,2,3,4,5", "1, 2,3", "x,,"
    text = "\r\n".join(lines[:7_000]) + "\r" + "\n".join(lines[7_000:])
    found = read_text(text, "a.csv", len)
    columns = ["\0".join(blocks).split("\0") for blocks in found.blocks]
    expected = list(csv.reader(text.splitlines(), skipinitialspace=True))[len(found.rows) :]
    assert [list(row[:length]) for *row, length in zip(*columns, found.lengths, strict=True)] == expected


def test_too_many_columns_are_refused_before_any_header_is_matched():
    def score(rows):
        raise AssertionError("The headers were matched.")

    with pytest.raises(RefusedError, match="16,000 columns"):
        read_text(",".join(f"h{number}" for number in range(17_000)), "wide.csv", score)

"""The functions as the stock xlwings add-in calls them."""

import io
import subprocess
import sys
from types import SimpleNamespace

import pytest
from pytest import approx

import deflot.udfs
from tests.support.reference import EXAMPLE_1
from tests.support.windows import OMITTED, com_error

ITEM = list(EXAMPLE_1.values())


@pytest.mark.windows
def test_example_1_with_omitted_and_blank_options(server):
    result = server.call("deflot.udfs", "DEFLOT_OPT", [*ITEM, OMITTED, None, OMITTED, OMITTED, OMITTED])
    assert result == approx([274.44, 5, 1, 12242.92], abs=0.005)


@pytest.mark.windows
def test_a_column_stays_a_column_and_errors_are_not_blanks(server):
    cells = ((0.5,), (None,), (com_error(2042),), (com_error(2045),))
    rows = server.call("deflot.udfs", "DEFLOT_EA", [cells])
    assert [str(row[0])[:7] for row in rows] == ["2.0", "", "#N/A de", "#SPILL!"]


@pytest.mark.windows
def test_import_functions_finds_all_with_their_help():
    text = io.StringIO()
    deflot.udfs.xw.udfs.generate_vba_wrapper("deflot.udfs", deflot.udfs, text, SimpleNamespace(Name="Book.xlsm"))
    assert text.getvalue().count("\nEnd Function") == 11
    assert "Function DEFLOT_HISTORY(defective, Optional inspected)" in text.getvalue()
    assert "units a year" in deflot.udfs.DEFLOT_OPT.__xlfunc__["args"][0]["doc"]


def test_the_first_cell_waits_for_no_heavy_library():
    code = (
        "import sys, xlwings; before = set(sys.modules); import deflot.udfs as u; u.DEFLOT_EA('beta(2; 38)');"
        "print({m.split('.')[0] for m in set(sys.modules) - before} & {'scipy', 'openpyxl', 'lxml', 'formualizer'})"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"

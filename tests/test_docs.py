"""The docs say what the product does."""

import ast
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from openpyxl.worksheet.formula import ArrayFormula
from pytest import approx

import build
from deflot.cli import main
from deflot.hosts.libreoffice import installer
from deflot.tables.vocabulary.inputs import COLUMNS
from tests.support import reference, templates
from tests.support.books import ITEM, block, calculated, values, with_cells
from tests.support.calc_session import private_profile, uno_python
from tests.support.libreoffice import need
from tests.support.manual import DOCS, commands, follow_the_tutorial, quotes, table_under, text_of

PAGES = ["../README.md", "../CONTRIBUTING.md", *sorted(page.name for page in DOCS.glob("*.md"))]
EXAMPLES = [found for page in PAGES for found in re.findall(r"\| `(=DEFLOT.*)` \| (.*?) \|", text_of(page))]
RUN_ON_THEIR_OWN = ("libreoffice.md",)


@pytest.fixture
def example(run):
    shutil.copytree(DOCS / "example", Path(), dirs_exist_ok=True)


def result(formula, rows, columns):
    cells = {}
    area = f"D1:{'DEFGH'[columns - 1]}{rows}"
    cells["D1"] = ArrayFormula(area, formula.replace("ITEM", ITEM))
    return block(calculated(with_cells(cells))[0], area)


def test_the_function_reference_is_current():
    assert build.FUNCTIONS_PAGE.read_text("utf-8") == build.functions_page(), "Run python build.py"


@pytest.mark.parametrize(("formula", "shown"), EXAMPLES)
def test_a_formula_gives_its_result(formula, shown):
    figures = ast.literal_eval(f"[{shown}]")
    assert result(formula, 1, len(figures)) == [approx(figures, abs=0.005)]


def test_the_schedule_is_as_shown_and_no_formula_goes_untested():
    (formula,) = {each for page in PAGES for each in re.findall(r"=DEFLOT_\w+\(.+\)", text_of(page))} - dict(
        EXAMPLES
    ).keys()
    events = table_under("decisions.md", "| Day")
    expected = [[approx(float(day), abs=0.05), event, approx(float(units), abs=0.05)] for day, event, units in events]
    assert result(formula, 8, 3) == expected


@pytest.mark.slow
def test_the_tutorial(run):
    books = [values(path.read_bytes()) for path in follow_the_tutorial()]
    texts = ["\n".join(templates.text_of(sheet) for sheet in book if sheet.title != "Workings") for book in books]
    places = [0, 0, 0, 1, 2, 3]
    assert [
        quote for quote, place in zip(quotes("tutorial.md"), places, strict=True) if quote not in texts[place]
    ] == []
    assert ["Draft" in text for text in texts[1:]] == [False, True, False]
    assert (",00410,48," in Path("orders.csv").read_text(), Path("orders_levels.csv").exists()) == (True, True)


def test_the_readme_lists_the_inputs_that_item_stands_for():
    rows = table_under("../README.md", "| Input | Value")
    assert ",".join(row[place] for place in (1, 3) for row in rows if row[place]) == ITEM


@pytest.mark.parametrize("page", PAGES)
def test_each_row_of_a_table_has_the_cells_of_its_header(page):
    for table in re.findall(r"(?m)(?:^\|.*\n)+", text_of(page)):
        header, rule, *rows = (line.replace("\\|", "") for line in table.splitlines())
        assert set(rule) == set("|-"), header
        assert [row for row in (rule, *rows) if row.count("|") != header.count("|")] == []


@pytest.mark.slow
@pytest.mark.parametrize("page", [page for page in PAGES if commands(page) and page not in RUN_ON_THEIR_OWN])
def test_the_commands_of_a_page(run, example, page):
    for words, _ in commands(page):
        if words[0] == "deflot":
            assert run(*words[1:])[0] == (words[2] == "parts.csv"), words  # One of the example's rows has no plan.
        else:  # .ci/run runs these.
            assert words[:2] == ["python", "build.py"]
            assert set(words[2:3]) <= set(build.COMMANDS)


@pytest.mark.slow
def test_the_commands_for_libreoffice(run):
    need(uno_python() and not next(installer.checks()).remedy, "LibreOffice 25.2 with Python, on Linux,")
    with private_profile():
        assert [run(*words[1:])[0] for words, _ in commands("libreoffice.md")] == [0, 0, 0]


def test_every_flag_that_is_named_exists(capsys):
    for command in ("new", "solve", "export", "calc", "share", "install"):
        with pytest.raises(SystemExit):
            main([command, "--help"])
    known = set(re.findall(r"--[a-z][a-z-]*", capsys.readouterr().out))
    assert {flag for page in PAGES for flag in re.findall(r"`(--[a-z][a-z-]*)", text_of(page))} <= known


@pytest.mark.parametrize("row", table_under("inputs.md", "| Input | How to estimate it | The usual mistake | Extra"))
def test_what_an_error_of_a_half_costs(row):
    name = row[0].strip("`")
    truth = reference.by_quadrature("uniform", 0, 0.04)
    best = reference.exhaustive(reference.EXAMPLE_1, *truth)[3]
    extra = []
    for factor in (0.5, 1.5):
        if name == "defects":
            plan = reference.exhaustive(reference.EXAMPLE_1, *reference.by_quadrature("uniform", 0, 0.04 * factor))
        else:
            plan = reference.exhaustive(reference.EXAMPLE_1 | {name: reference.EXAMPLE_1[name] * factor}, *truth)
        extra.append(abs(sum(reference.costs(reference.EXAMPLE_1, *truth, *plan[:3])) / best - 1))
    assert row[3] == f"{extra[0]:.1%}, {extra[1]:.1%}"


@pytest.mark.parametrize("row", table_under("inputs.md", "| Input | How to estimate it | The usual mistake | Reorder"))
def test_what_an_error_of_a_half_does_to_the_reorder_point(row):
    given = {"service_level": 0.95, "weekly_demand_std": 60, "lead_days": 7}
    name = row[0].strip("`")
    names = ",".join(f'"{each}"' for each in given)
    for factor, shown in zip((0.5, 1.5), row[3].split(","), strict=True):
        figures = ",".join(map(str, (given | {name: given[name] * factor}).values()))
        formula = f'=DEFLOT_OPT(ITEM,"reorder_point",,,,,{{{names}}},{{{figures}}})'
        assert np.ravel(result(formula, 1, 1)) == approx(float(shown), abs=0.5)


def test_every_column_that_solve_knows_is_documented():
    template_only = {"defect_kind", "defect_1", "defect_2", "defect_3"}
    assert {name for name in COLUMNS if f"`{name}`" not in text_of("tables.md")} == template_only


def test_the_manual_stays_short():
    assert sum(len(re.findall(r"\S*\w\S*", text_of(page))) for page in PAGES if page != "functions.md") < 15_300


@pytest.mark.parametrize("page", PAGES)
def test_links_and_pictures_lead_somewhere(page):
    for link in re.findall(r'(?:\]\(|src=")([^)"]+)', text_of(page)):
        target, _, anchor = link.partition("#")
        path = (DOCS / page).parent / target if target else DOCS / page
        assert path.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings], link

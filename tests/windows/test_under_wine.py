"""From an unpacked folder to an installed add-in, on which the tests marked `windows` then run."""

import re
import shutil

import pytest

from deflot import __version__
from tests.support.libreoffice import need
from tests.windows import wine

pytestmark = pytest.mark.long
# Besides those marked `windows`: what touches files, paths and the console.
PORTABLE = ["tests/test_cli.py", "tests/test_files.py", "tests/tables/files", "tests/tables/output/test_results.py"]
PORTABLE += ["tests/tables/test_settings_file.py", "tests/tables/test_company.py", "tests/workbooks/calculation"]


@pytest.fixture(scope="module")
def folder():
    need(wine.is_ready(), "Wine (python build.py wine), for install.cmd and all tests marked windows,")
    shutil.rmtree(wine.INSTALLED.parents[2], ignore_errors=True)
    with wine.running():
        yield wine.checkout()


@pytest.fixture(scope="module")
def installation(folder):
    outcome = wine.install(folder)
    assert wine.run(wine.INSTALLED, "-m", "pip", "install", "-q", *wine.TEST_TOOLS)[0] == 0, outcome[1]
    return outcome


def passes(folder, *arguments):
    code, text = wine.run(
        wine.INSTALLED,
        "-m",
        "pytest",
        "-q",
        "--tb=short",
        "-o",
        "addopts=--import-mode=importlib -p no:faulthandler",
        *arguments,
        folder=folder,
    )
    print(text)
    return code == 0 and re.search(r"\d+ passed", text) and "skipped" not in text


def test_without_python_it_says_where_to_get_it(folder):
    code, text = wine.install(folder, WINEPATH="")
    assert (code, "python.org" in text) == (2, True)


def test_a_python_that_is_a_batch_file_as_with_pyenv(folder):
    shims = wine.DRIVE / "shims"
    shims.mkdir(exist_ok=True)
    (shims / "python.bat").write_text(f"@{wine.on_windows(wine.PYTHON)} %*\r\n")
    trial = wine.DRIVE / "trial"
    trial.mkdir(exist_ok=True)
    shutil.copy(folder / "install.cmd", trial)
    (trial / "install.py").write_text("print('reached'); raise SystemExit(7)")
    code, text = wine.install(trial, WINEPATH=wine.on_windows(shims))
    assert (code, "reached" in text) == (7, True), text


def test_one_step_installs_and_checks(installation):
    code, text = installation
    assert (code, "through the DLL: Example 1 costs 12,242.92" in text, "FAULT" in text) == (0, True, False), text


def test_the_tests_that_need_windows(folder, installation):
    marked = ["tests/hosts/excel", "tests/test_udfs.py", "tests/releases", "--ignore=tests/hosts/excel/test_xlam.py"]
    assert passes(folder, "-m", "windows", *marked)


def test_files_paths_and_the_console(folder, installation):
    assert passes(folder, "-m", "not slow and not long", *PORTABLE)


def test_a_second_run_upgrades_and_a_new_terminal_knows_the_command(folder, installation):
    source = folder / "addin/deflot/__init__.py"
    source.write_text(source.read_text().replace(__version__, "9.0.0"))
    assert wine.install(folder)[0] == 0
    assert wine.run("cmd", "/c", "deflot", "--version") == (0, "deflot 9.0.0\n")


def test_the_build_in_a_folder_with_an_accent(folder):
    code, text = wine.run(wine.PYTHON, "build.py", folder=folder)
    assert (code, "12242.92" in text) == (0, True), text

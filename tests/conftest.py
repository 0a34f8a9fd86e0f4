import gc
import os
from pathlib import Path

import pytest

from deflot.cli import main
from deflot.hosts.excel import dll, installer, windows
from deflot.hosts.excel.server import start_command
from deflot.hosts.excel.xlam import build_xlam, interpreter_of
from tests.support.windows import DLL, PYTHON, Server


def pytest_collection_modifyitems(config, items):
    """Outside Wine, tests/windows stands for the tests marked `windows`: it runs them there, or says why not."""
    if not os.environ.get("DEFLOT_INSIDE_WINE"):
        config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("windows")])
        items[:] = [item for item in items if not item.get_closest_marker("windows")]
        items.sort(
            key=lambda item: not item.nodeid.startswith("tests/windows")
        )  # It takes longest, so it starts first.


def pytest_collection_finish():
    gc.freeze()  # Each run of `solve` collects garbage, and would walk through all that the tests import.


@pytest.fixture(scope="module")
def installed():
    """The add-in in the user's own folder."""
    pc = windows.this_pc()
    installer.install(pc)
    return Path(pc.addins, installer.ADDIN)


@pytest.fixture(scope="module")
def server(installed):
    return Server(dll.activate(DLL, start_command(interpreter_of(installed.read_bytes()))))


@pytest.fixture(scope="session")
def xlam(tmp_path_factory):
    path = tmp_path_factory.mktemp("addin") / "deflot.xlam"
    path.write_bytes(build_xlam(PYTHON, r"C:\env"))
    return path


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Run the command in an empty folder. Gives its exit code and all that it printed."""
    monkeypatch.chdir(tmp_path)

    def run_command(*arguments):
        code = main([str(argument) for argument in arguments])
        return code, "".join(capsys.readouterr())

    return run_command

"""The installer, against a substitute profile and registry."""

import sys
from contextlib import nullcontext
from pathlib import Path

import pytest

from deflot.hosts.excel import windows
from deflot.hosts.excel.registry import AddinList
from deflot.hosts.excel.xlam import build_xlam, interpreter_of
from deflot.hosts.libreoffice import installer as libreoffice

OPTIONS = r"Software\Microsoft\Office\16.0\Excel\Options"


class Registry:
    """The part of winreg that the installer uses."""

    HKEY_CURRENT_USER, REG_SZ = "user", 1

    def __init__(self):
        self.keys = {OPTIONS: {"OPEN": '/R "SOLVER.XLAM"', "OPEN1": '"C:\\not-deflot.xlam"', "OpenDir": "x"}}

    def OpenKey(self, root, path):
        if path not in self.keys:
            raise FileNotFoundError
        return nullcontext(self.keys[path])

    def CreateKey(self, root, path):
        return nullcontext(self.keys.setdefault(path, {}))

    def QueryInfoKey(self, key):
        return 0, len(key), 0

    def EnumValue(self, key, index):
        return *list(key.items())[index], self.REG_SZ

    def SetValueEx(self, key, name, reserved, kind, value):
        key[name] = value

    def DeleteValue(self, key, name):
        del key[name]


@pytest.fixture
def registry():
    return Registry()


@pytest.fixture
def pc(tmp_path, monkeypatch, registry):
    for name in windows.dll_names():
        (tmp_path / name).touch()
    addins = tmp_path / "Zoë Müller & Co" / "Microsoft" / "AddIns"
    pc = windows.Windows(addins, AddinList(registry), Path(sys.executable), tmp_path, code_page="cp1252")
    pc.excel_is_running = lambda: False
    monkeypatch.setattr(windows, "this_pc", lambda: pc)
    monkeypatch.setattr(libreoffice, "find_program", lambda name: None)
    return pc


def test_install_twice_and_uninstall_leave_other_addins_as_they_were(run, pc, registry):
    before = dict(registry.keys[OPTIONS])
    assert [run("install")[0], run("install")[0]] == [0, 0]
    assert registry.keys[OPTIONS] == before | {"OPEN2": f'/R "{pc.addins / "deflot.xlam"}"'}
    assert interpreter_of((pc.addins / "deflot.xlam").read_bytes()) == sys.executable
    assert "DEFLOT_HISTORY(defective" in (pc.addins / "deflot-help.html").read_text("utf-8")
    code, text = run("doctor")
    assert (code, text.count("ok  "), "12,242.92" in text) == (0, 5, True)
    registry.keys[OPTIONS]["OPEN3"] = "later.xlam"
    assert run("uninstall")[0] == 0
    assert registry.keys[OPTIONS] == before | {"OPEN2": "later.xlam"}
    assert list(pc.addins.iterdir()) == []
    assert run("uninstall") == (0, "The Excel add-in is not installed.\n")


def test_install_makes_the_key_and_replaces_an_entry_for_another_copy(run, pc, registry):
    for keys in ({}, {OPTIONS: {"OPEN": '"D:\\old\\Deflot.xlam"'}}):
        registry.keys = keys
        run("install")
        assert registry.keys[OPTIONS] == {"OPEN": f'/R "{pc.addins / "deflot.xlam"}"'}


@pytest.mark.parametrize(
    ("harm", "finding", "remedy"),
    [
        (lambda pc, keys: (pc.addins / "deflot.xlam").write_text("x"), "missing or damaged", "deflot install"),
        (
            lambda pc, keys: (pc.addins / "deflot.xlam").write_bytes(build_xlam("gone.exe", "")),
            "is gone",
            "deflot install",
        ),
        (
            lambda pc, keys: (pc.addins / "deflot.xlam").write_bytes(build_xlam(sys.executable, "")),
            "another version",
            "install",
        ),
        (lambda pc, keys: (pc.dll_folder / windows.dll_names()[1]).unlink(), "lacks xlwings64", "antivirus"),
        (lambda pc, keys: keys[OPTIONS].pop("OPEN2"), "not in Excel's list", "deflot install"),
        (
            lambda pc, keys: keys.update(
                {OPTIONS.replace("Options", r"Resiliency\DisabledItems"): {"1": "c:\\deflot.xlam".encode("utf-16-le")}}
            ),
            "has disabled",
            "Disabled Items",
        ),
    ],
)
def test_doctor_finds_each_fault_and_gives_its_remedy(run, pc, registry, harm, finding, remedy):
    run("install")
    harm(pc, registry.keys)
    code, text = run("doctor")
    assert (code, text.count("FAULT")) == (1, 1)
    assert remedy in text.partition(finding)[2]


def test_doctor_reports_a_python_that_cannot_calculate(run, pc, monkeypatch, tmp_path):
    run("install")
    (tmp_path / "numpy.py").write_text("raise RuntimeError('numpy is broken')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    code, text = run("doctor")
    assert (code, "numpy is broken" in text) == (1, True)


def test_a_path_outside_the_code_page_goes_by_its_short_name_or_is_refused(run, pc):
    pc.interpreter, pc.short_name = Path("Łucja/python.exe"), lambda path: "UCJA~1/python.exe"
    assert run("install")[0] == 0
    assert interpreter_of((pc.addins / "deflot.xlam").read_bytes()) == "UCJA~1/python.exe"
    pc.short_name = str
    assert "plainer name" in run("install")[1]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"excel_is_running": lambda: True}, "Close it"),
        ({"is_store_python": True}, "Store"),
        ({"dll_folder": Path("x")}, "lacks"),
    ],
)
def test_install_refuses_what_would_not_work(run, pc, change, reason):
    vars(pc).update(change)
    code, text = run("install")
    assert (code, reason in text, pc.addins.exists()) == (2, True, False)


def test_elsewhere_the_commands_say_what_works(run, pc, monkeypatch):
    monkeypatch.setattr(windows, "this_pc", lambda: None)
    results = [run(command) for command in ("install", "uninstall", "doctor")]
    assert [code for code, _ in results] == [2, 2, 0]
    assert all("deflot install --libreoffice" in text for _, text in results)

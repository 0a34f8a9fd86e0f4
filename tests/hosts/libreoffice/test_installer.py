import pytest

from deflot.hosts.libreoffice import installer


@pytest.mark.parametrize(("command", "code"), [("install", 2), ("doctor", 1)])
def test_an_old_libreoffice_is_named(run, monkeypatch, command, code):
    monkeypatch.setattr(installer, "find_program", lambda name: name)
    monkeypatch.setattr(installer, "_run", lambda *_: (True, "LibreOffice 7.4.7.2 40(Build:2)"))
    result = run(command, "--libreoffice")
    assert (result[0], "version 7.4 is too old" in result[1], "25.2 or later" in result[1]) == (code, True, True)


def test_a_missing_libreoffice_is_named(run, monkeypatch):
    monkeypatch.setattr(installer, "find_program", lambda name: None)
    code, text = run("install", "--libreoffice")
    assert (code, "was not found" in text) == (2, True)

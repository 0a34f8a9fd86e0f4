"""LibreOffice as a second engine, in a private profile."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

from deflot.workbooks.xlsx.package import Package
from deflot.workbooks.xlsx.worksheet import worksheets

SOFFICE = shutil.which("soffice")


def need(present, what):
    """Skip what this machine cannot run. On CI, which installs everything, that is a failure."""
    if not present:
        (pytest.fail if os.environ.get("DEFLOT_NO_SKIPS") else pytest.skip)(f"{what} is not installed")


def without_values(data):
    """LibreOffice trusts stored values, so an independent check starts from a file that has none."""
    package = Package(data)
    for sheet in worksheets(package):
        for formula in sheet.formulas:
            for position in formula.area.positions():
                sheet.clear(position)
    return package.to_bytes()


def set_up_profile(profile, locale):
    """The locale is as the system's regional setting would give it: de-DE has a decimal comma."""
    settings = {
        "Setup/L10N": ("ooSetupSystemLocale", locale),
        "Office.Common/Misc": ("ShowTipOfTheDay", "false"),
        "Setup/Product": ("ooSetupLastVersion", "99.9"),  # No window then tells what is new.
        "Office.Calc/Input": ("ReplaceCellsWarning", "false"),  # With no screen, its question would cancel a paste.
    }
    items = "".join(
        f'<item oor:path="/org.openoffice.{path}"><prop oor:name="{name}"><value>{value}</value></prop></item>'
        for path, (name, value) in settings.items()
    )
    Path(profile, "user").mkdir(parents=True, exist_ok=True)
    Path(profile, "user", "registrymodifications.xcu").write_text(
        f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>'
    )


def converted(books, source="xlsx", target="xlsx", locale="en-US"):
    """Each file as LibreOffice saves it, in a profile that has no extension."""
    need(SOFFICE, "LibreOffice")
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"{number}.{source}") for number in range(len(books))]
        for path, data in zip(paths, books, strict=True):
            path.write_bytes(data)
        set_up_profile(Path(folder, "profile"), locale)
        profile = f"-env:UserInstallation={Path(folder, 'profile').as_uri()}"
        command = [SOFFICE, "--headless", profile, "--convert-to", target, "--outdir", Path(folder, "out"), *paths]
        subprocess.run(command, check=True, capture_output=True, timeout=600)
        return [Path(folder, "out", f"{path.stem}.{target}").read_bytes() for path in paths]


def recalculated(*books, locale="en-US"):
    return converted([without_values(data) for data in books], locale=locale)

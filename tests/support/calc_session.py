"""A real headless LibreOffice with the extension, in a profile of its own. For Linux."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path
from unittest import mock

from deflot.hosts.libreoffice.installer import office_environment
from tests.support.libreoffice import set_up_profile

_UNOPKG = shutil.which("unopkg")
# unopkg installs nothing for root, so under root it is run as nobody, on the same private profile.
_AS_NOBODY = """#!/bin/sh
for argument; do case "$argument" in *.oxt) chmod a+rx "$(dirname "$argument")";; esac; done
chown -R nobody "$HOME" && cd "$HOME" && setpriv --reuid nobody --regid nogroup --clear-groups {unopkg} "$@"
status=$?
chown -R root "$HOME"
exit $status
"""


def uno_python():
    """A Python that can drive LibreOffice, or None."""
    office = shutil.which("soffice")
    if office and sys.platform == "linux":
        for python in (Path(office).resolve().with_name("python"), Path("/usr/bin/python3")):
            if python.exists() and subprocess.run([python, "-c", "import uno"], capture_output=True).returncode == 0:
                return python
    return None


@contextmanager
def private_profile(locale="en-US"):
    with tempfile.TemporaryDirectory() as home:
        if os.geteuid() == 0:
            Path(home, "unopkg").write_text(_AS_NOBODY.format(unopkg=_UNOPKG))
            Path(home, "unopkg").chmod(0o755)
        path = os.pathsep.join([home, os.environ["PATH"]])
        with mock.patch.dict(os.environ, HOME=home, XDG_CONFIG_HOME=home, PATH=path):
            set_up_profile(Path(home, "libreoffice", "4"), locale)
            # LibreOffice aborts on a profile that it has never opened and that another user's unopkg has filled.
            subprocess.run(["soffice", "--headless", "--terminate_after_init"], capture_output=True, timeout=120)
            yield Path(home)


class Calc:
    """Has the methods of calc_driver.Driver."""

    def __init__(self, display=None):
        """With an X `display` it has windows."""
        pipe = f"deflot-{os.urandom(8).hex()}"
        self.office = subprocess.Popen(
            ["soffice", "--nologo" if display else "--headless", "--norestore", f"--accept=pipe,name={pipe};urp;"],
            start_new_session=True,
            env=office_environment() | ({"DISPLAY": display, "SAL_USE_VCLPLUGIN": "gen"} if display else {}),
        )
        command = [uno_python(), "-P", Path(__file__).with_name("calc_driver.py"), pipe]
        self.driver = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def __getattr__(self, method):
        def call(*arguments):
            print(json.dumps([method, arguments]), file=self.driver.stdin, flush=True)
            result, error = json.loads(self.driver.stdout.readline())
            if error:
                raise OSError(f"{method}{arguments}: {error}")
            return result

        return call

    def workers(self):
        """The ids of the live worker processes that this LibreOffice started."""
        found = []
        for process in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                if (
                    os.getsid(int(process.name)) == self.office.pid
                    and b"libreoffice.worker" in (process / "cmdline").read_bytes()
                ):
                    found.append(int(process.name))
        return found

    def __enter__(self):
        return self

    def __exit__(self, *_):
        try:
            with suppress(OSError, ValueError):
                self.quit()
            self.driver.communicate(timeout=60)
            self.office.wait(20)
        finally:
            if self.office.poll() is None:
                os.killpg(self.office.pid, 9)

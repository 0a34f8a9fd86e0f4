"""What the installer needs to know of this PC. Tests put a substitute in its place."""

import importlib
import os
import subprocess
import sys
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path

from deflot.hosts.excel.registry import AddinList


def dll_names() -> list[str]:
    """Excel's own bitness decides which is loaded."""
    return [f"xlwings{bits}-{metadata.version('xlwings')}.dll" for bits in (32, 64)]


def dll_folder() -> Path:
    """Where pip put the DLLs: the environment's root, or the user's own folder after pip install --user."""
    installed = [file for file in metadata.files("xlwings") or () if file.name in dll_names()]
    return Path(str(installed[0].locate())).resolve().parent if installed else Path(sys.prefix)


@dataclass
class Windows:
    addins: Path
    registry: AddinList
    interpreter: Path
    dll_folder: Path
    is_store_python: bool = False
    code_page: str = "mbcs"

    def excel_is_running(self) -> bool:
        try:
            user = f"USERNAME eq {os.environ.get('USERNAME', '')}"
            command = ["tasklist", "/NH", "/FI", "IMAGENAME eq EXCEL.EXE", "/FI", user]
            return b"excel.exe" in subprocess.run(command, capture_output=True, timeout=30).stdout.lower()
        except (OSError, subprocess.TimeoutExpired):
            return False

    def short_name(self, path: Path) -> str:
        return str(importlib.import_module("win32api").GetShortPathName(str(path)))


def this_pc() -> Windows | None:
    if os.name != "nt":
        return None
    return Windows(
        Path(os.environ["APPDATA"], "Microsoft", "AddIns"),
        AddinList(importlib.import_module("winreg")),
        Path(sys.executable),
        dll_folder(),
        is_store_python="windowsapps" in sys.base_prefix.lower(),
    )

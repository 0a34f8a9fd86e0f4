"""Set up, build, test and measure deflot. Needs only Python 3.11 or later.

python build.py           build everything, and print Example 1 from a calculated workbook
python build.py test      run the tests, less the longest; further arguments go to pytest
python build.py long      run the longest: those in Wine, in Tryton and in a LibreOffice window
python build.py quick     run all but the slow tests
python build.py check     check the lint, the format, the types and the direction of the imports
python build.py wine      set up the Windows in which the tests run too; it needs Wine
python build.py pictures  make the manual's pictures; it needs LibreOffice and poppler-utils
python build.py bench     run the benchmarks; name some of the groups in docs/speed.md to run only those
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
FUNCTIONS_PAGE = ROOT / "docs/functions.md"
GENERATED = "<!-- build.py writes the rest of this page from the function declarations. -->"
_DEVELOPING = [["-e", ".[dev]"]]
# For each command: what pip installs for it, and the arguments of each Python that it then runs.
COMMANDS = {
    "build": ([["-e", "."]], [["-c", "import build; build.build_everything()"]]),
    "test": (_DEVELOPING, [["-m", "pytest", "-n", "auto", "-m", "not long", "--durations=10"]]),
    "long": ([*_DEVELOPING, ["-e", ".[erp]"]], [["-m", "pytest", "-n", "auto", "-m", "long", "--durations=10"]]),
    "quick": (_DEVELOPING, [["-m", "pytest", "-n", "auto", "-q", "-m", "not slow and not long"]]),
    "check": (
        _DEVELOPING,
        [
            ["-m", "ruff", "check", "."],
            ["-m", "ruff", "format", "--check", "."],
            ["-m", "mypy"],
            ["-c", "from importlinter.cli import lint_imports_command as lint; lint(['--no-logo'])"],
        ],
    ),
    "wine": (_DEVELOPING, [["-m", "tests.windows.wine"]]),
    "pictures": ([["-e", ".[dev]"], ["matplotlib"]], [["-m", "tests.pictures"]]),
    # stockpyl's own requirements are documentation tools that its EOQ module does not use.
    "bench": ([["-e", ".[dev]"], ["polars"], ["--no-deps", "stockpyl==1.0.2"]], [["-m", "tests.benchmarks"]]),
}


def build_everything() -> None:
    """Runs inside the environment."""
    import openpyxl

    from deflot.hosts.excel.windows import dll_folder
    from deflot.hosts.excel.xlam import build_xlam
    from deflot.hosts.libreoffice.oxt import build_oxt
    from deflot.hosts.lite import script, starter
    from deflot.tables.company.book import company_book
    from deflot.workbooks.templates import making
    from deflot.workbooks.templates.check import check_book

    for kind in making.KINDS:
        for addin in (False, True):
            write(ROOT / "workbook_templates" / making.file_name(kind, addin), making.make(kind, addin))
    write(ROOT / "workbook_templates/check.xlsx", check_book())
    write(ROOT / "workbook_templates/company.xlsx", company_book(with_example=True))
    write(ROOT / "workbook_templates" / f"{starter.NAME}.py", script.script().encode())
    write(ROOT / "workbook_templates" / f"{starter.NAME}.xlsx", starter.starter())
    write(ROOT / "dist/deflot.xlam", build_xlam(sys.executable, str(dll_folder())))
    write(ROOT / "dist/deflot.oxt", build_oxt(sys.executable))
    write(FUNCTIONS_PAGE, functions_page().encode())

    book = openpyxl.load_workbook(ROOT / "workbook_templates/planner_addin.xlsx", data_only=True)
    print("\nExample 1, as DEFLOT_OPT calculated it in planner_addin.xlsx:")
    for name, places in {"shipment_size": 2, "shipments": 0, "disposals": 0, "total_cost": 2}.items():
        sheet, cell = next(book.defined_names[name].destinations)
        print(f"  {name:<14}{book[sheet][cell].value:>10.{places}f}")


def functions_page() -> str:
    """The page as it is written, with the tables below its mark made anew from the declarations."""
    from deflot.cells.manual import sections

    lines = [FUNCTIONS_PAGE.read_text("utf-8").partition(GENERATED)[0] + GENERATED]
    for title, (first, second), rows in sections():
        lines += [f"\n## {title}\n", f"| {first} | {second} |", "|---|---|"]
        lines += [f"| `{name}` | {text} |" for name, text in rows]
    return "\n".join(lines) + "\n"


def write(path: Path, data: bytes) -> None:
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(data)
    print(f"Built {path.relative_to(ROOT)}", flush=True)


def install(requirement: list[str]) -> None:
    """Runs pip once for each requirement, and again when pyproject.toml changes or the folder moves."""
    state = repr((requirement, str(ROOT))).encode() + (ROOT / "pyproject.toml").read_bytes()
    stamp = ENVIRONMENT / f"installed-{hashlib.sha256(state).hexdigest()[:16]}"
    if not stamp.exists():
        print(f"Installing {requirement[-1]} into {ENVIRONMENT.name} ...", flush=True)
        pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        subprocess.run([*pip, *requirement], cwd=ROOT, check=True)
        # pip writes the source's path in UTF-8, and Python 3.11 on Windows reads it in the code page.
        for pointer in ENVIRONMENT.glob("[Ll]ib/**/site-packages/*deflot*.pth"):
            pointer.write_text(os.path.relpath(ROOT / "addin", pointer.parent.resolve()) + "\n")
        stamp.touch()


def main(arguments: list[str]) -> int:
    command, *rest = arguments or ["build"]
    if command not in COMMANDS or sys.version_info < (3, 11):
        print(__doc__)
        return 0 if command in ("-h", "--help") else 2
    requirements, steps = COMMANDS[command]
    try:
        if not (PYTHON.exists() and any(ENVIRONMENT.glob("installed-*"))):
            venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
        for requirement in requirements:
            install(requirement)
    except subprocess.CalledProcessError:
        print(f"Setting up failed. Fix the cause above, or delete {ENVIRONMENT}, and run this again.", file=sys.stderr)
        return 2
    codes = [subprocess.run([str(PYTHON), *step, *rest], cwd=ROOT).returncode for step in steps]
    return next(filter(None, codes), 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

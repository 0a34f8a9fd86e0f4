"""The `deflot` command. Exit 0: done. 1: done, with some items or cells in error. 2: refused."""

import argparse
import io
import sys
from collections.abc import Sequence
from pathlib import Path

from deflot import __version__
from deflot.exceptions import DeflotError, RefusedError
from deflot.files import check_output, read_file, write_file
from deflot.wording import counted

DONE, DONE_WITH_ERRORS, REFUSED = 0, 1, 2
# Each command imports its own modules, so that none waits for the libraries of the others.


def _list(heading: str, entries: Sequence[object]) -> None:
    if entries:
        print(heading, *(f"  {entry}" for entry in entries), sep="\n")


def _check_copy(book: Path, output: Path, force: bool) -> None:
    check_output(output, force, [book])
    if output.suffix.lower() != book.suffix.lower():
        raise RefusedError(f"{output.name} must end in {book.suffix}, like {book.name}, or Excel will not open it.")


def _calc(options: argparse.Namespace) -> int:
    from deflot.workbooks.calculate import calculate

    data = read_file(options.book)
    _check_copy(options.book, options.output, options.force)
    result = calculate(data, options.book.name)
    write_file(options.output, result.data)
    print(f"Calculated {counted(result.calculated, 'formula')} and wrote {options.output}.")
    _list(f"{counted(len(result.errors), 'DEFLOT_ cell')} in error:", result.errors)
    _list(f"{counted(len(result.left), 'formula')} not calculated (a value stored earlier stays):", result.left)
    return DONE_WITH_ERRORS if result.errors or result.left else DONE


def _new(options: argparse.Namespace) -> int:
    from deflot.workbooks.templates import making
    from deflot.workbooks.templates.items.book import DEFAULT_ROWS, MAX_ROWS, MIN_ROWS

    rows = DEFAULT_ROWS if options.rows is None else options.rows
    if options.rows is not None and options.kind != "items":
        raise RefusedError("--rows is for the items template. The planner takes one product.")
    if not MIN_ROWS <= rows <= MAX_ROWS:
        raise RefusedError(f"--rows is {rows}: give {MIN_ROWS} to {MAX_ROWS:,}. For a longer table use deflot solve.")
    path = options.file or Path(making.file_name(options.kind, options.addin))
    check_output(path, options.force)
    if path.suffix.lower() != ".xlsx":
        raise RefusedError(f"{path.name} must end in .xlsx, or Excel will not open it.")
    if rows > DEFAULT_ROWS:
        print(f"Writing and calculating {rows:,} rows ...", file=sys.stderr, flush=True)
    write_file(path, making.make(options.kind, options.addin, rows))
    print(f"Wrote {path}.")
    return DONE


def _share(options: argparse.Namespace) -> int:
    from deflot.workbooks.share import share

    data = read_file(options.book)
    output = options.output or options.book.with_stem(f"{options.book.stem}_shared")
    _check_copy(options.book, output, options.force)
    result = share(data, options.book.name)
    write_file(output, result.data)
    print(*result.report(), f"Wrote {output}.", sep="\n")
    _list(f"{counted(len(result.errors), 'frozen cell')} in error:", result.errors)
    return DONE_WITH_ERRORS if result.errors else DONE


def _manage(options: argparse.Namespace) -> int:
    from deflot.hosts import manage

    print(getattr(manage, options.command)(options.libreoffice, options.shared))
    return DONE


def _doctor(options: argparse.Namespace) -> int:
    from deflot.hosts.manage import doctor

    faults = 0
    for line in doctor(options.libreoffice):
        print(line, flush=True)
        faults += not isinstance(line, str) and bool(line.remedy)
    return DONE_WITH_ERRORS if faults else DONE


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="deflot", description="Exact vendor-buyer lot sizing with defective items.", epilog=__doc__
    )
    parser.add_argument("--version", action="version", version=f"deflot {__version__}")
    commands = parser.add_subparsers(title="commands", dest="command", required=True, metavar="COMMAND")

    def command(name: str, run: object, summary: str, writes: bool = True) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        sub.set_defaults(run=run)
        if writes:
            sub.add_argument("--force", action="store_true", help="replace the output file if it exists")
        return sub

    new = command("new", _new, "write a template workbook")
    new.add_argument("kind", choices=["planner", "items"], help="planner: one product in depth. items: a row a product")
    new.add_argument("file", metavar="FILE", nargs="?", type=Path, help="the .xlsx to write")
    new.add_argument(
        "--addin", action="store_true", help="the edition that uses the DEFLOT_ functions and takes limits"
    )
    new.add_argument("--rows", metavar="N", type=int, help="rows ready in the items template (500)")

    calc = command("calc", _calc, "calculate a workbook without Excel, and store the values beside the formulas")
    calc.add_argument("book", metavar="BOOK", type=Path, help="an .xlsx or .xlsm workbook")
    calc.add_argument("-o", "--output", metavar="OUT", type=Path, required=True, help="the copy to write")

    share = command("share", _share, "write a copy of a workbook that needs no add-in")
    share.add_argument("book", metavar="BOOK", type=Path, help="an .xlsx or .xlsm workbook")
    share.add_argument("-o", "--output", metavar="OUT", type=Path, help="the copy to write (BOOK_shared.xlsx)")

    for name, run, summary in (
        ("install", _manage, "install the Excel add-in for this user"),
        ("uninstall", _manage, "remove the Excel add-in"),
        ("doctor", _doctor, "check the installation, and say how to mend it"),
    ):
        host = command(name, run, summary, writes=False)
        host.add_argument("--libreoffice", action="store_true", help="the LibreOffice Calc extension instead")
        if run is _manage:
            host.add_argument("--shared", action="store_true", help="with --libreoffice: for all users")
    return parser


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = _parser()
    options, rest = parser.parse_known_args(arguments)
    # Before Python 3.12, argparse loses an optional name that follows a flag: new planner --addin FILE.
    if rest and not rest[0].startswith("-") and getattr(options, "file", "") is None:
        options.file = Path(rest.pop(0))
    if rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    return options


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # A Windows pipe cannot show every item's name.
    options = _parse(arguments)
    try:
        return int(options.run(options))
    except (DeflotError, OSError) as error:
        print(f"deflot: {error}", file=sys.stderr)
    except KeyboardInterrupt:
        print("deflot: stopped.", file=sys.stderr)
    return REFUSED

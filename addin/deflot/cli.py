"""The `deflot` command. Exit 0: done. 1: done, with some items or cells in error. 2: refused."""

import argparse
import io
import signal
import sys
import threading
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from deflot import __version__
from deflot.exceptions import DeflotError, RefusedError
from deflot.files import check_output, is_lack_of_room, no_room_refusal, read_file, write_file
from deflot.model.solver.policies import POLICIES, policy_named
from deflot.tables.vocabulary.roles import Role
from deflot.wording import counted, printable

DONE, DONE_WITH_ERRORS, REFUSED = 0, 1, 2
_UNVERIFIED = "Calculated here, but not verified against Excel. Check these in a spreadsheet program:"
_FIRST_FEW = 10
# Each command imports its own modules, so that none waits for the libraries of the others.


def _list(heading: str, entries: Sequence[object], limit: int | None = None) -> None:
    if entries:
        print(heading, *(printable(f"  {entry}") for entry in entries[:limit]), sep="\n")
    if limit and len(entries) > limit:
        print(f"  and {len(entries) - limit:,} more")


def _check_copy(book: Path, output: Path, force: bool) -> None:
    check_output(output, force, [book])
    if output.suffix.lower() != book.suffix.lower():
        raise RefusedError(f"{output.name} must end in {book.suffix}, like {book.name}, or Excel will not open it.")


def _calc(options: argparse.Namespace) -> int:
    from deflot.workbooks.calculation.calculate import calculate

    data = read_file(options.book)
    _check_copy(options.book, options.output, options.force)
    result = calculate(data, options.book.name, replace_all=options.replace_all)
    write_file(options.output, result.data)
    print(f"Calculated {counted(result.calculated, 'formula')} and wrote {options.output}.")
    _list(f"{counted(len(result.errors), 'DEFLOT_ cell')} in error:", result.errors)
    _list(f"{counted(len(result.left), 'formula')} not calculated (a value stored earlier stays):", result.left)
    _list(f"{counted(len(result.changed), 'stored value')} changed:", result.changed, _FIRST_FEW)
    _list(f"{counted(len(result.kept), 'stored value')} kept, against the engine's own:", result.kept)
    if result.kept:
        print("If inputs have changed since those were stored, add --replace-all.")
    _list(_UNVERIFIED, result.unverified)
    return DONE_WITH_ERRORS if result.errors or result.left or result.kept else DONE


def _new_lite(options: argparse.Namespace) -> int:
    from deflot.hosts.lite import script, starter

    path = options.file or Path(f"{starter.NAME}.xlsx")
    check_output(path, options.force)
    if path.suffix.lower() not in (".py", ".xlsx"):
        raise RefusedError(
            f"{path.name} must end in .py, for code to paste, or in .xlsx, for a workbook that holds it."
        )
    is_code = path.suffix.lower() == ".py"
    write_file(path, script.script().encode() if is_code else starter.starter())
    print(f"Wrote {path}.", "Its first lines say where to paste it." if is_code else "Its first sheet has the steps.")
    return DONE


def _new(options: argparse.Namespace) -> int:
    if options.empty and options.kind != "company":
        raise RefusedError("--empty is for the company workbook. Leave it out.")
    if options.kind not in ("planner", "items") and (options.addin or options.rows is not None):
        raise RefusedError("--addin and --rows are for the templates planner and items. Leave them out.")
    if options.kind == "lite":
        return _new_lite(options)
    from deflot.tables.company.book import company_book
    from deflot.workbooks.templates import making
    from deflot.workbooks.templates.check import check_book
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
    others = {"company": lambda: company_book(not options.empty), "check": check_book}
    write_file(
        path, others[options.kind]() if options.kind in others else making.make(options.kind, options.addin, rows)
    )
    print(f"Wrote {path}.")
    return DONE


def _share(options: argparse.Namespace) -> int:
    from deflot.workbooks.calculation.share import share

    data = read_file(options.book)
    output = options.output or options.book.with_stem(f"{options.book.stem}_shared")
    _check_copy(options.book, output, options.force)
    result = share(data, options.book.name)
    write_file(output, result.data)
    print(*result.report(), f"Wrote {output}.", sep="\n")
    _list(f"{counted(len(result.errors), 'frozen cell')} in error:", result.errors)
    _list(_UNVERIFIED, result.unverified)
    if result.without_value:
        heading = f"{counted(len(result.without_value), 'formula')} without a value, and so empty in a preview:"
        _list(heading, result.without_value, _FIRST_FEW)
        print("Open the workbook in a spreadsheet program, save it, and share that.")
    return DONE_WITH_ERRORS if result.errors or result.without_value else DONE


def _solve(options: argparse.Namespace) -> int:
    from deflot.tables.output.terminal import summary_lines
    from deflot.tables.settings import flags
    from deflot.tables.settings.values import Location, Settings
    from deflot.tables.solve import Files, solve

    if (options.history_sheet or options.lots) and not options.history:
        raise RefusedError("--history-sheet and --lots go with --history, which names the file.")
    others = [flags.location(role, text) for role, text in options.others]
    if options.history:
        others.append(Location(options.history, options.history_sheet, "--history-sheet ", Role.LOTS))
    settings = Settings(
        table=Location(options.table, options.sheet),
        others=tuple(others),
        policy=None if options.policy is None else policy_named(options.policy),
        columns=flags.columns(options.column),
        values=flags.values(options.set),
        units=flags.units(options.unit),
        as_of=None if options.as_of is None else flags.day(options.as_of),
        where=tuple(map(flags.condition, options.where)),
        **{name: getattr(options, name) for name in ("lots", "decimal", "encoding", "currency", "typed", "forecast")},
    )
    files = Files(options.settings, options.save_settings, options.orders, options.answers)
    outlook, questions, output = solve(settings, options.output, options.force, files)
    report = output if output.suffix.lower() == ".xlsx" else None
    written = [f"Wrote {path}." for path in (options.save_settings, output, options.orders) if path]
    print(*map(printable, summary_lines(outlook, questions, report, options.verbose)), *written, sep="\n")
    return DONE if outlook.plans.planned.all() else DONE_WITH_ERRORS


def _export(options: argparse.Namespace) -> int:
    from deflot.tables.export import export

    said = export(options.report, options.orders, options.levels, options.grouped, options.force)
    print(*map(printable, said), sep="\n")
    return DONE


def _add_export_options(export: argparse.ArgumentParser) -> None:
    add = export.add_argument
    add("report", metavar="REPORT", type=Path, help="a report with an Orders sheet and no open question")
    add("--orders", metavar="FILE", type=Path, help="the orders, with your own quantities, as .csv or .xlsx")
    add("--levels", metavar="FILE", type=Path, help="each item's minimum and maximum, as .csv or .xlsx")
    add("--grouped", action="store_true", help="name a supplier on its first line only, as Tryton and Odoo expect")


def _pair(role: Role, text: str) -> tuple[Role, str]:
    return role, text


def _add_solve_options(solve: argparse.ArgumentParser) -> None:
    add = solve.add_argument
    add("table", metavar="TABLE", type=Path, help="a row an item: .csv, .tsv, .xlsx, .xlsm, .xls, .xlsb or .ods")
    add("-o", "--output", metavar="OUT", type=Path, help="an .xlsx report (TABLE_plan.xlsx), or a .csv of the table")
    add("--sheet", metavar="S", help="the sheet that holds the table")
    for role, summary in (
        (Role.SALES, "what was sold: a row a sale, or a column a period"),
        (Role.STOCK, "what is on hand, and what of it is allocated"),
        (Role.OPEN_ORDERS, "what is on its way from suppliers, with due dates"),
        (Role.SUPPLIERS, "a row a supplier, with values for the blanks of its items"),
        (Role.EXPECTED, "like the sales, for what you expect in place of the forecast"),
        (Role.DETAILS, "any table, whose role is then found; also further columns for the items"),
    ):
        summary += ". FILE#SHEET names a sheet"
        add(
            role.flag,
            dest="others",
            metavar="TABLE",
            action="append",
            default=[],
            type=partial(_pair, role),
            help=summary,
        )
    add("--forecast", action="store_true", help="plan by a forecast of the sales, in place of their average")
    add("--answers", metavar="REPORT", type=Path, help="a report whose Questions sheet is filled in; it may be OUT")
    add("--verbose", action="store_true", help="also print how each table was read")
    add("--settings", metavar="FILE", type=Path, help="a table of settings; a sheet named deflot is used unasked")
    add("--save-settings", metavar="FILE", type=Path, help="write the settings to fill in, even if the run is refused")
    for flag, value, summary in (
        ("--set", "VALUE", 'a value for the rows that lack one, as in "defects=uniform(0; 4%%)"'),
        (
            "--column",
            "HEADER",
            "the column that gives an input, by its header, as column:C, or as A + B, A - B or A * B; NAME= for none",
        ),
        ("--unit", "UNIT", "a column's unit: percent, fraction, ppm, year, quarter, month, week, or a multiplier"),
    ):
        add(flag, metavar=f"NAME={value}", action="append", default=[], help=summary)
    keeping = "keeps only such rows of each table that has this column; HEADER!=VALUE drops them"
    add("--where", metavar="HEADER=VALUE", action="append", default=[], help=keeping)
    add("--as-of", metavar="DATE", help="the day of the stock figures, as in 2026-12-31; today by default")
    add("--orders", metavar="FILE", type=Path, help="also write the order list, as .csv or .xlsx, for an ERP's import")
    add("--policy", metavar="P", help=f"one of {', '.join(POLICIES)}; the first by default")
    add("--history", metavar="TABLE", type=Path, help="a log of inspected lots, from which each item's defects come")
    add("--history-sheet", metavar="S", help="the sheet that holds the log")
    add(
        "--lots", choices=["each", "pooled"], help="each lot weighs the same (the default), or one rate from the totals"
    )
    add("--decimal", choices=["point", "comma"], help="the decimal mark, where the numbers do not show it")
    add("--encoding", metavar="E", help="a text file's encoding, if it is not Unicode or Windows-1252")
    add("--currency", metavar="LABEL", help="the label for amounts in the report")


def _manage(options: argparse.Namespace) -> int:
    from deflot.hosts import manage

    print(getattr(manage, options.command)(options.libreoffice, options.shared))
    return DONE


def _doctor(options: argparse.Namespace) -> int:
    from deflot.hosts.manage import doctor

    faults = 0
    for line in doctor(options.libreoffice):
        print(line, flush=True)
        if not isinstance(line, str) and line.remedy:
            faults += 1
    print("To check it in your spreadsheet program, open workbook_templates/check.xlsx, or make one: deflot new check")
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
    kinds = "planner: one product in depth. items: a row a product. company: the weekly orders. "
    kinds += "check: a test of your spreadsheet program. lite: the functions, for xlwings Lite"
    new.add_argument("kind", choices=["planner", "items", "company", "check", "lite"], help=kinds)
    new.add_argument("--empty", action="store_true", help="the company workbook without its example")
    new.add_argument("file", metavar="FILE", nargs="?", type=Path, help="the .xlsx to write; for lite, a .py too")
    new.add_argument(
        "--addin",
        action="store_true",
        help="the edition that uses the DEFLOT_ functions and takes all the optional inputs",
    )
    new.add_argument("--rows", metavar="N", type=int, help="rows ready in the items template (500)")

    calc = command("calc", _calc, "calculate a workbook without Excel, and store the values beside the formulas")
    calc.add_argument("book", metavar="BOOK", type=Path, help="an .xlsx or .xlsm workbook")
    calc.add_argument("-o", "--output", metavar="OUT", type=Path, required=True, help="the copy to write")
    calc.add_argument(
        "--replace-all",
        action="store_true",
        help="replace stored values even where a formula is not verified against Excel",
    )

    share = command("share", _share, "write a copy of a workbook that needs no add-in")
    share.add_argument("book", metavar="BOOK", type=Path, help="an .xlsx or .xlsm workbook")
    share.add_argument("-o", "--output", metavar="OUT", type=Path, help="the copy to write (BOOK_shared.xlsx)")

    _add_solve_options(command("solve", _solve, "plan every item in a table, and write a report"))
    _add_export_options(command("export", _export, "write a report's orders and levels for an ERP"))

    for name, run, summary in (
        ("install", _manage, "install the Excel add-in for this user"),
        ("uninstall", _manage, "remove the Excel add-in"),
        ("doctor", _doctor, "check the installation, and say how to fix it"),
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
    options.typed = tuple(sys.argv[1:] if arguments is None else arguments)
    return options


def _as_refusal(error: Exception) -> str:
    """Exit 1 means "done", so not even a fault of our own may end in a bare traceback."""
    if isinstance(error, DeflotError):
        return str(error)
    if is_lack_of_room(error):
        return str(no_room_refusal())
    if isinstance(error, OSError):
        return str(error)
    traceback.print_exception(error)
    return "This is a fault in deflot, and nothing was written. Please report the lines above."


@contextmanager
def _stopping_cleanly() -> Iterator[None]:
    """A request to end acts as Ctrl+C does, so that drafts are removed."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # A Windows pipe cannot show every item's name.
    options = _parse(arguments)
    try:
        with _stopping_cleanly():
            return int(options.run(options))
    except KeyboardInterrupt:
        print("deflot: stopped.", file=sys.stderr)
    except Exception as error:
        if any(map(is_lack_of_room, (error, error.__context__))):
            sys.unraisablehook = lambda _: None  # Each half-written sheet would complain again as it is dropped.
        lines = [*f"deflot: {_as_refusal(error)}".split("\n"), *getattr(error, "__notes__", ())]
        print(*map(printable, lines), sep="\n", file=sys.stderr)
    return REFUSED

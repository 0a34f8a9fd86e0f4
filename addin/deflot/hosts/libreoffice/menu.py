"""The extension's buttons. Like component.py, this runs inside LibreOffice, on the standard library alone."""

from __future__ import annotations

import json
import os
import re
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import uno
import unohelper
from com.sun.star.task import XJobExecutor

SERVICE = "org.deflot.Buttons"
_here = uno.fileUrlToSystemPath(__file__) if __file__.startswith("file:") else __file__
_SETTINGS = json.loads(Path(_here).with_name("settings.json").read_text("utf-8"))
_XLSX = "Calc MS Excel 2007 XML"
_SAVE_WITH_ENDING, _ACCEPTED, _OK_BUTTON = 10, 1, 1


def _properties(**values: Any) -> tuple[Any, ...]:
    return tuple(
        uno.createUnoStruct("com.sun.star.beans.PropertyValue", Name=name, Value=value)
        for name, value in values.items()
    )


def _work(progress: Any, *arguments: object) -> Any:
    """The worker's answer is its last line. Those before it say how far it is."""
    environment = {name: value for name, value in os.environ.items() if name not in _SETTINGS["unset"]}
    last = "Its Python gave no answer."
    with subprocess.Popen(
        [*_SETTINGS["command"], *map(str, arguments)],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        env=environment,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    ) as process:
        for step, line in enumerate(process.stdout or (), 1):
            last = line.decode(errors="replace").strip()
            if last.endswith("..."):
                progress.setText(f"deflot: {last}")
                progress.setValue(100 - 160 // (step + 2))
    if process.returncode:
        raise OSError(last)
    return json.loads(last)


class Buttons(unohelper.Base, XJobExecutor):  # type: ignore[misc]
    def __init__(self, context: Any) -> None:
        self._context = context
        self._desktop = self._service("frame.Desktop")

    def _service(self, name: str) -> Any:
        return self._context.ServiceManager.createInstanceWithContext(f"com.sun.star.{name}", self._context)

    def _command(self, book: Any, name: str) -> None:
        self._service("frame.DispatchHelper").executeDispatch(book.CurrentController.Frame, f".uno:{name}", "", 0, ())

    def _open_copy(self, path: str, hidden: bool = False) -> Any:
        """A new, unsaved workbook, which does not need the file."""
        settings = _properties(AsTemplate=True, Hidden=hidden, DocumentTitle=Path(path).stem)
        return self._desktop.loadComponentFromURL(uno.systemPathToFileUrl(path), "_blank", 0, settings)

    def _draft(self, book: Any, folder: str) -> Path:
        """With the edits that are not yet saved, and with that of a cell that is still being typed in."""
        self._command(book, "AcceptFormula")
        name = (
            Path(uno.fileUrlToSystemPath(book.URL)).stem
            if book.URL.startswith("file:")
            else re.sub(r"\W", "_", book.Title)
        )
        path = Path(folder, f"{name}.xlsx")
        book.storeToURL(uno.systemPathToFileUrl(str(path)), _properties(FilterName=_XLSX))
        return path

    def _put_sheet(self, book: Any, path: str, shows: bool) -> None:
        """The old sheet of that name goes only once the new one is in."""
        sheets, active = book.Sheets, book.CurrentController.ActiveSheet.Name
        source = self._open_copy(path, hidden=True)
        try:
            title = source.Sheets[0].Name
            has_old = sheets.hasByName(title)
            place = sheets.getByName(title if has_old else active).RangeAddress.Sheet + 1
            added = sheets[sheets.importSheet(source, title, place)]
            if has_old:
                added.PageStyle = sheets.getByName(title).PageStyle
                sheets.removeByName(title)
                added.Name = title
        finally:
            source.close(True)
        book.CurrentController.setActiveSheet(added)
        self._command(book, "ToggleSheetGrid")  # An imported sheet has gridlines.
        book.CurrentController.setActiveSheet(sheets.getByName(title if shows else active))

    def _plan(self, book: Any, folder: str, progress: Any) -> str:
        active = book.CurrentController.ActiveSheet.Name
        report, sheet, message = _work(progress, "plan", self._draft(book, folder), active)
        if sheet and book.isProtected():
            message += "\n\nThe workbook's structure is protected, so no sheet was put into it. Unprotect it."
        elif sheet:
            self._put_sheet(book, sheet, shows=bool(message))
        if report:
            self._open_copy(report)
        return str(message)

    def _export(self, book: Any, folder: str, progress: Any, layout: str) -> str:
        picker = self._service("ui.dialogs.FilePicker")
        picker.initialize((_SAVE_WITH_ENDING,))
        picker.appendFilter("CSV", "*.csv")
        picker.appendFilter("Excel workbook", "*.xlsx")
        picker.setDefaultName("orders.csv")
        picker.setTitle("Export the orders, and the levels beside them")
        if picker.execute() != _ACCEPTED:
            return ""
        target = uno.fileUrlToSystemPath(picker.getSelectedFiles()[0])
        return str(_work(progress, layout, self._draft(book, folder), target))

    def _do(self, action: str, book: Any, folder: str, progress: Any) -> str:
        if action == "plan":
            return self._plan(book, folder, progress)
        if action in ("plain", "grouped"):
            return self._export(book, folder, progress, action)
        self._open_copy(_work(progress, "new", folder, action))
        return ""

    def trigger(self, action: str) -> None:
        book = self._desktop.CurrentComponent
        frame = book.CurrentController.Frame
        progress = frame.createStatusIndicator()
        progress.start("deflot: working ...", 100)
        progress.setValue(10)
        try:
            with tempfile.TemporaryDirectory() as folder:
                message = self._do(action, book, folder, progress)
        except Exception as error:  # LibreOffice would drop it without a word.
            message = f"That failed: {error}\n\nRun deflot doctor in a terminal, and do what it says."
        finally:
            progress.end()
        if message:
            window = frame.ContainerWindow
            window.toFront()
            kind = uno.Enum("com.sun.star.awt.MessageBoxType", "INFOBOX")
            window.Toolkit.createMessageBox(window, kind, _OK_BUTTON, "deflot", message.strip()).execute()


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Buttons, SERVICE, (SERVICE,))

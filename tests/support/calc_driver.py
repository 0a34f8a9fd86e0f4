"""Drives a headless LibreOffice for the tests. It runs in LibreOffice's own Python: a JSON line in, one out."""

import json
import sys
import time


class Driver:
    def __init__(self, pipe):
        import uno

        self.uno, context = uno, uno.getComponentContext()
        resolver = context.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", context)
        deadline = time.monotonic() + 120
        while True:
            try:
                self.services = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ServiceManager")
                break
            except uno.getClass("com.sun.star.connection.NoConnectException"):
                if time.monotonic() > deadline:
                    raise
                time.sleep(0.2)
        self.desktop, self.book = self.services.createInstance("com.sun.star.frame.Desktop"), None

    def _setting(self, name, value):
        return (self.uno.createUnoStruct("com.sun.star.beans.PropertyValue", Name=name, Value=value),)

    def _cells(self, where):
        if self.book.NamedRanges.hasByName(where):
            return self.book.NamedRanges.getByName(where).ReferredCells
        sheet, _, cells = where.rpartition("!")
        return (self.book.Sheets.getByName(sheet) if sheet else self.book.Sheets[0]).getCellRangeByName(cells)

    def open(self, url="private:factory/scalc", hidden=True):
        if self.book:
            self.book.close(True)
        self.book = self.desktop.loadComponentFromURL(url, "_blank", 0, self._setting("Hidden", hidden))

    def open_beside(self, url):
        self.book = None
        self.open(url)

    def type(self, where, text):
        self._cells(where).getCellByPosition(0, 0).setFormula(str(text))

    def paste(self, where, rows):
        """Values, from a first cell on."""
        start = self._cells(where)
        left, top = start.RangeAddress.StartColumn, start.RangeAddress.StartRow
        cells = start.Spreadsheet.getCellRangeByPosition(left, top, left + len(rows[0]) - 1, top + len(rows) - 1)
        cells.setDataArray(tuple(map(tuple, rows)))

    def type_array(self, where, formula):
        self._cells(where).setArrayFormula(formula)

    def read(self, where):
        """Rows of values, with an error as the text that its cell shows."""
        cells = self._cells(where)
        return [
            [cells.getCellByPosition(c, r).String if value is None else value for c, value in enumerate(row)]
            for r, row in enumerate(cells.getDataArray())
        ]

    def used(self, sheet):
        cursor = self.book.Sheets.getByName(sheet).createCursor()
        cursor.gotoEndOfUsedArea(True)
        return self.read(f"{sheet}!{cursor.AbsoluteName.rpartition('.')[2].replace('$', '')}")

    def cells_in_error(self):
        found = (sheet.queryFormulaCells(4).RangeAddressesAsString for sheet in self.book.Sheets)
        return [text for text in found if text]

    def put(self, cells):
        """Gives what they held. It calculates once, after the last."""
        self.book.enableAutomaticCalculation(False)
        before = {where: self.read(where)[0][0] for where in cells}
        for where, value in cells.items():
            self._cells(where).clearContents(1 | 2 | 4 | 16)
            if value not in (None, ""):
                self.paste(where, [[value]])
        self.book.enableAutomaticCalculation(True)
        self.book.calculate()
        return before

    def select(self, where):
        self.book.CurrentController.select(self._cells(where))

    def toolbar(self, name):
        """Whether it shows, and whether it is docked."""
        layout, address = self.book.CurrentController.Frame.LayoutManager, f"private:resource/toolbar/{name}"
        return [layout.isElementVisible(address), layout.isElementDocked(address)]

    def close(self):
        self.book.close(True)
        self.book = None

    def _books(self):
        return [each for each in self.desktop.Components if hasattr(each, "Sheets")]

    def titles(self):
        return [book.Title for book in self._books()]

    def turn_to(self, title):
        self.book = next(book for book in self._books() if book.Title == title)
        self.book.CurrentController.Frame.ContainerWindow.toFront()
        return list(self.book.Sheets.ElementNames)

    def do(self, command, where):
        """A menu command on some cells, as a user gives it."""
        self.book.CurrentController.select(self._cells(where))
        self._dispatch(self.book, command)

    def _dispatch(self, book, command):
        helper = self.services.createInstance("com.sun.star.frame.DispatchHelper")
        helper.executeDispatch(book.CurrentController.Frame, f".uno:{command}", "", 0, ())

    def paste_from_another_workbook(self, where, rows):
        other = self.desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, ())
        cells = other.Sheets[0].getCellRangeByPosition(0, 0, len(rows[0]) - 1, len(rows) - 1)
        cells.setDataArray(tuple(map(tuple, rows)))
        other.CurrentController.select(cells)
        self._dispatch(other, "Copy")
        self.do("Paste", where)
        other.close(True)

    def sort(self, where, column, ascending=True):
        field = self.uno.createUnoStruct("com.sun.star.table.TableSortField", Field=column, IsAscending=ascending)
        fields = self.uno.Any("[]com.sun.star.table.TableSortField", (field,))
        self._cells(where).sort(self._setting("SortFields", fields) + self._setting("ContainsHeader", True))

    def keep_only(self, where, column, text):
        cells = self._cells(where)
        rule = self.uno.createUnoStruct("com.sun.star.sheet.TableFilterField", Field=column, StringValue=text)
        rule.Operator = self.uno.Enum("com.sun.star.sheet.FilterOperator", "EQUAL")
        wanted = cells.createFilterDescriptor(True)
        wanted.setFilterFields((rule,))
        wanted.ContainsHeader = True
        cells.filter(wanted)

    def shift(self, where, mode):
        """Inserts cells. The mode is DOWN, RIGHT, ROWS or COLUMNS."""
        cells = self._cells(where)
        cells.Spreadsheet.insertCells(cells.RangeAddress, self.uno.Enum("com.sun.star.sheet.CellInsertMode", mode))

    def delete(self, where, mode):
        cells = self._cells(where)
        cells.Spreadsheet.removeRange(cells.RangeAddress, self.uno.Enum("com.sun.star.sheet.CellDeleteMode", mode))

    def is_editable(self, where):
        cells = self._cells(where)
        return not (cells.Spreadsheet.isProtected() and cells.CellProtection.IsLocked)

    def recalculate(self):
        start = time.perf_counter()
        self.book.calculateAll()
        return time.perf_counter() - start

    def save(self, url):
        self.book.storeToURL(url, self._setting("FilterName", "Calc MS Excel 2007 XML"))

    def wizard(self, name):
        entry = self.services.createInstance("com.sun.star.sheet.FunctionDescriptions").getByName(name)
        found = {each.Name: each.Value for each in entry}
        return found["Description"], [(a.Name, a.Description, a.IsOptional) for a in found["Arguments"]]

    def quit(self):
        for book in self._books():
            book.close(True)
        self.desktop.terminate()


if __name__ == "__main__":
    driver = Driver(sys.argv[1])
    for line in sys.stdin:
        method, arguments = json.loads(line)
        try:
            print(json.dumps([getattr(driver, method)(*arguments), None]), flush=True)
        except Exception as error:
            print(json.dumps([None, repr(error)]), flush=True)

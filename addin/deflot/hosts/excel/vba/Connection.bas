' deflot's own two procedures, in place of xlwings'. Neither reads a setting from any workbook or folder.

' The DLL starts one Python for each distinct command, so this one is the same for all workbooks.
' Without cmd.exe in between, the DLL sees at once when Python exits. -P keeps the current folder off sys.path.
Function XLPyCommand()
    XLPyCommand = """" & DeflotInterpreter() & """ -P -c ""import xlwings, deflot.udfs; xlwings.serve('$(CLSID)')"""
End Function

Private Sub XLPyLoadDLL()
    If LoadLibrary(DeflotDllFolder() & "\" & XLPyDLLName) = 0 Then
        Err.Raise 1, Description:="Could not load " & XLPyDLLName & " from " & DeflotDllFolder() & "."
    End If
End Sub

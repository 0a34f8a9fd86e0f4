Option Explicit
Option Private Module

' Plan and Export. To Plan, Python answers with three lines: a report to open, a sheet to put in, and what to say.

Public Sub DeflotPlan(ByVal book As Workbook, ByVal sheet As Object)
    Dim answer As Variant, message As String, draft As String
    Application.StatusBar = "deflot: saving a copy to plan from ..."
    draft = DraftOf(book)
    Application.StatusBar = "deflot: reading and planning ..."
    answer = Split(DeflotAct("plan_table", Array(draft, sheet.Name)), vbLf, 3)
    message = answer(2)
    Application.StatusBar = "deflot: opening the report ..."
    If answer(1) <> "" Then message = message & PutSheet(book, sheet, answer(1), message <> "")
    If answer(0) <> "" Then DeflotOpenCopy answer(0)
    If message <> "" Then book.Activate
    DeflotIdle
    If message <> "" Then MsgBox message, vbInformation, "deflot"
End Sub

Public Sub DeflotExportTo(ByVal book As Workbook, ByVal layout As String)
    Dim target As Variant
    target = Application.GetSaveAsFilename("orders.csv", "CSV (*.csv),*.csv,Excel workbook (*.xlsx),*.xlsx")
    If VarType(target) <> vbString Then Exit Sub
    If DeflotAct("exists", Array(target)) = "yes" Then
        If MsgBox(target & " already exists. Replace it?", vbYesNo + vbQuestion, "deflot") <> vbYes Then Exit Sub
    End If
    MsgBox DeflotAct("export_report", Array(DraftOf(book), target, layout)), vbInformation, "deflot"
End Sub

Public Sub DeflotIdle()
    Application.Cursor = xlDefault
    Application.StatusBar = False
End Sub

' With the edits that are not yet saved.
Private Function DraftOf(ByVal book As Workbook) As String
    Dim path As String
    path = DeflotAct("scratch_file", Array(book.Name))
    Select Case book.FileFormat
        Case xlOpenXMLWorkbook, xlOpenXMLWorkbookMacroEnabled, xlExcel12, xlExcel8
            book.SaveCopyAs path
        Case Else
            path = path & ".xlsx"
            SaveSheetsAs book, path
    End Select
    DraftOf = path
End Function

' A copy in the workbook's own format, such as CSV, might hold only one sheet.
Private Sub SaveSheetsAs(ByVal book As Workbook, ByVal path As String)
    Dim draft As Workbook, i As Long
    book.Worksheets(1).Copy
    Set draft = ActiveWorkbook
    For i = 2 To book.Worksheets.Count
        book.Worksheets(i).Copy After:=draft.Worksheets(i - 1)
    Next i
    draft.SaveAs path, xlOpenXMLWorkbook
    draft.Close False
End Sub

' The old sheet of that name goes only once the new one is in. Gives what more there is to say.
Private Function PutSheet(ByVal book As Workbook, ByVal active As Object, ByVal path As String, ByVal shows As Boolean) As String
    Dim source As Workbook, title As String, old As Object, place As Object, added As Object, candidate As Object
    Set source = DeflotOpenCopy(path)
    title = source.Worksheets(1).Name
    Set place = active
    For Each candidate In book.Worksheets
        If candidate.Name = title Then Set old = candidate
    Next candidate
    If Not old Is Nothing Then Set place = old
    If active.Name = title Then shows = True
    On Error GoTo apart
    source.Worksheets(1).Copy After:=place
    Set added = book.Sheets(place.Index + 1)
    source.Close False
    If Not old Is Nothing Then
        Application.DisplayAlerts = False
        old.Delete
        Application.DisplayAlerts = True
        added.Name = title
    End If
    book.Activate
    If shows Then added.Activate Else active.Activate
    Exit Function
apart:
    Application.DisplayAlerts = True
    PutSheet = vbLf & vbLf & "The sheet could not be added, and is in a new workbook. " & Err.Description & _
        " Save your workbook as .xlsx, unprotect its structure, and try again."
End Function

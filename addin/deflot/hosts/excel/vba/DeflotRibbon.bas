Option Explicit
Option Private Module

' The buttons of the deflot tab. The work on files is done in deflot.hosts.excel.actions.

Public Function DeflotAct(ByVal action As String, ByVal arguments As Variant) As String
    DeflotAct = DeflotServer().CallUDF("deflot.hosts.excel.actions", action, arguments)
End Function

' A new, unsaved workbook, which does not need the scratch file.
Public Function DeflotOpenCopy(ByVal path As String) As Workbook
    Set DeflotOpenCopy = Workbooks.Add(path)
    DeflotAct "discard", Array(path)
End Function

Public Sub DeflotNewPlanner(control As IRibbonControl)
    NewFromTemplate "planner"
End Sub

Public Sub DeflotNewItems(control As IRibbonControl)
    NewFromTemplate "items"
End Sub

Public Sub DeflotNewCompany(control As IRibbonControl)
    NewFromTemplate "company"
End Sub

Private Sub NewFromTemplate(ByVal kind As String)
    Dim book As Workbook
    On Error GoTo failed
    Application.Cursor = xlWait
    Set book = DeflotOpenCopy(DeflotAct("write_template", Array(kind)))
    Application.Cursor = xlDefault
    If kind <> "company" Then DeflotRebindAndTell book, True
    Exit Sub
failed:
    Application.Cursor = xlDefault
    DeflotExplain Err.Description
End Sub

Public Sub DeflotShare(control As IRibbonControl)
    Dim book As Workbook, suffix As String, target As Variant
    Dim draft As String, onDisk As String, outcome As String
    Set book = ActiveWorkbook
    If book Is Nothing Then Exit Sub
    If book.FileFormat <> xlOpenXMLWorkbook And book.FileFormat <> xlOpenXMLWorkbookMacroEnabled Then
        MsgBox "Save the workbook as .xlsx or .xlsm first.", vbExclamation, "deflot"
        Exit Sub
    End If
    suffix = IIf(book.FileFormat = xlOpenXMLWorkbook, ".xlsx", ".xlsm")
    On Error GoTo failed
    target = Application.GetSaveAsFilename(Replace(book.Name, suffix, "", 1, -1, vbTextCompare) & "_shared" & suffix, _
        "Excel workbook (*" & suffix & "),*" & suffix)
    If VarType(target) <> vbString Then Exit Sub
    If DeflotAct("exists", Array(target)) = "yes" Then
        If MsgBox(target & " already exists. Replace it?", vbYesNo + vbQuestion, "deflot") <> vbYes Then Exit Sub
    End If
    Application.Calculate
    draft = DeflotAct("scratch_file", Array("draft" & suffix))
    book.SaveCopyAs draft
    onDisk = target
    If LCase$(target) Like "http*://*" Then onDisk = DeflotAct("scratch_file", Array("deflot copy" & suffix))
    outcome = DeflotAct("share_copy", Array(draft, onDisk, book.FullName))
    If onDisk <> target Then outcome = Uploaded(onDisk, target, outcome)
    MsgBox outcome, vbInformation, "deflot"
    Exit Sub
failed:
    DeflotExplain Err.Description
End Sub

' Only Excel can write to a OneDrive or SharePoint address. It asks before it replaces a file there.
Private Function Uploaded(ByVal onDisk As String, ByVal address As String, ByVal outcome As String) As String
    Dim shareable As Workbook, hadEvents As Boolean
    Uploaded = Replace(outcome, onDisk, address)
    If DeflotAct("exists", Array(onDisk)) = "no" Then Exit Function
    hadEvents = Application.EnableEvents
    Application.EnableEvents = False
    On Error Resume Next
    Set shareable = Workbooks.Open(onDisk, UpdateLinks:=0)
    If Err.Number = 0 Then shareable.SaveAs address, shareable.FileFormat
    If Err.Number <> 0 Then Uploaded = "No copy was made. " & Err.Description & " Try a folder on this PC."
    shareable.Close False
    On Error GoTo 0
    Application.EnableEvents = hadEvents
    DeflotAct "discard", Array(onDisk)
End Function

Public Sub DeflotPlanTable(control As IRibbonControl)
    Dim cause As String
    If ActiveWorkbook Is Nothing Then Exit Sub
    On Error GoTo failed
    Application.Cursor = xlWait
    DeflotPlan ActiveWorkbook, ActiveSheet
    Exit Sub
failed:
    cause = Err.Description
    DeflotIdle
    DeflotExplain cause
End Sub

Public Sub DeflotExport(control As IRibbonControl)
    ExportAs "plain"
End Sub

Public Sub DeflotExportGrouped(control As IRibbonControl)
    ExportAs "grouped"
End Sub

Private Sub ExportAs(ByVal layout As String)
    If ActiveWorkbook Is Nothing Then Exit Sub
    On Error GoTo failed
    DeflotExportTo ActiveWorkbook, layout
    Exit Sub
failed:
    DeflotExplain Err.Description
End Sub

Public Sub DeflotRepairFormulas(control As IRibbonControl)
    Dim hadFailed As Boolean
    hadFailed = DeflotForgetFailure()
    DeflotRestart
    If ActiveWorkbook Is Nothing Then Exit Sub
    DeflotRebindAndTell ActiveWorkbook, True
    If hadFailed Then Application.CalculateFull
End Sub

' In a window of its own, since it is needed most when Python does not answer Excel.
Public Sub DeflotDoctor(control As IRibbonControl)
    On Error GoTo failed
    Shell DeflotDoctorCommand(), vbNormalFocus
    Exit Sub
failed:
    MsgBox "Excel may not start programs on this PC. Open a terminal and run: deflot doctor", vbExclamation, "deflot"
End Sub

Public Sub DeflotHelp(control As IRibbonControl)
    On Error GoTo failed
    ThisWorkbook.FollowHyperlink ThisWorkbook.Path & "\deflot-help.html"
    Exit Sub
failed:
    MsgBox "The help page is missing. Close Excel, and run deflot install in a terminal.", vbExclamation, "deflot"
End Sub

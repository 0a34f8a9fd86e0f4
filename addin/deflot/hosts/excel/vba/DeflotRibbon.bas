Option Explicit
Option Private Module

' The buttons of the deflot tab. The work on files is done in deflot.hosts.excel.actions.

Private Function Act(ByVal action As String, ByVal arguments As Variant) As String
    Act = DeflotServer().CallUDF("deflot.hosts.excel.actions", action, arguments)
End Function

Public Sub DeflotNewPlanner(control As IRibbonControl)
    NewFromTemplate "planner"
End Sub

Public Sub DeflotNewItems(control As IRibbonControl)
    NewFromTemplate "items"
End Sub

Private Sub NewFromTemplate(ByVal kind As String)
    Dim path As String, book As Workbook
    On Error GoTo failed
    Application.Cursor = xlWait
    path = Act("write_template", Array(kind))
    Set book = Workbooks.Add(path)
    Application.Cursor = xlDefault
    DeflotRebindAndTell book, True
    Exit Sub
failed:
    Application.Cursor = xlDefault
    DeflotExplain Err.Description
End Sub

Public Sub DeflotShare(control As IRibbonControl)
    Dim book As Workbook, suffix As String, target As Variant, draft As String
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
    If Act("exists", Array(target)) = "yes" Then
        If MsgBox(target & " already exists. Replace it?", vbYesNo + vbQuestion, "deflot") <> vbYes Then Exit Sub
    End If
    Application.Calculate
    draft = Act("scratch_file", Array("draft" & suffix))
    book.SaveCopyAs draft
    MsgBox Act("share_copy", Array(draft, target, book.FullName)), vbInformation, "deflot"
    Exit Sub
failed:
    DeflotExplain Err.Description
End Sub

Public Sub DeflotRepairFormulas(control As IRibbonControl)
    Dim hadFailed As Boolean
    hadFailed = DeflotForgetFailure()
    If ActiveWorkbook Is Nothing Then Exit Sub
    DeflotRebindAndTell ActiveWorkbook, True
    If hadFailed Then Application.CalculateFull
End Sub

Public Sub DeflotHelp(control As IRibbonControl)
    On Error GoTo failed
    ThisWorkbook.FollowHyperlink ThisWorkbook.Path & "\deflot-help.html"
    Exit Sub
failed:
    MsgBox "The help page is missing. Run deflot install again.", vbExclamation, "deflot"
End Sub

Option Explicit
Option Private Module

' Lifts a sheet's protection for a repair, and puts it back as it was.

Public Sub DeflotUnlock(ByVal sheet As Worksheet, ByVal unlocked As Collection)
    Dim state As Variant
    If Not sheet.ProtectContents Then Exit Sub
    With sheet.Protection
        state = Array(sheet, sheet.ProtectDrawingObjects, sheet.ProtectScenarios, sheet.ProtectionMode, _
            .AllowFormattingCells, .AllowFormattingColumns, .AllowFormattingRows, _
            .AllowInsertingColumns, .AllowInsertingRows, .AllowInsertingHyperlinks, _
            .AllowDeletingColumns, .AllowDeletingRows, .AllowSorting, .AllowFiltering, .AllowUsingPivotTables)
    End With
    ' An empty password fails on a sheet that has one. An omitted password would ask the user.
    On Error GoTo hasPassword
    sheet.Unprotect ""
    If Not sheet.ProtectContents Then unlocked.Add state
hasPassword:
End Sub

Public Sub DeflotRelock(ByVal unlocked As Collection)
    Dim state As Variant
    For Each state In unlocked
        state(0).Protect DrawingObjects:=state(1), Contents:=True, Scenarios:=state(2), UserInterfaceOnly:=state(3), _
            AllowFormattingCells:=state(4), AllowFormattingColumns:=state(5), AllowFormattingRows:=state(6), _
            AllowInsertingColumns:=state(7), AllowInsertingRows:=state(8), AllowInsertingHyperlinks:=state(9), _
            AllowDeletingColumns:=state(10), AllowDeletingRows:=state(11), AllowSorting:=state(12), _
            AllowFiltering:=state(13), AllowUsingPivotTables:=state(14)
    Next state
End Sub

Attribute VB_Name = "RibbonButtons"
' What the buttons of the xladdin tab do.
Option Explicit
Option Private Module

Private Const BUTTONS As String = "xladdin.excel.buttons"
' More would not fit the screen.
Private Const MOST_CALLS As Long = 4

Public Sub OnNewWorkbook(ByVal control As Object)
    On Error GoTo failed
    NewFromTemplate Setting("workbooks") & "\" & control.Tag & ".xlsx"
    Exit Sub
failed:
    ShowFailure Err.Description
End Sub

Public Sub OnExplainCell(ByVal control As Object)
    On Error GoTo failed
    If Not HasActiveCell() Then
        ShowMessage "Select a cell first, and enable editing."
    Else
        ShowMessage Explanation(ActiveCell)
    End If
    Exit Sub
failed:
    ShowFailure Err.Description
End Sub

' A button of the menu has its function as its tag. The main one has none, and takes the selected cell's.
Public Sub OnFunctionHelp(ByVal control As Object)
    Dim written As String, answer As String
    On Error GoTo failed
    If control.Tag <> "" Then
        written = control.Tag & "("
    ElseIf HasActiveCell() Then
        written = FormulaOf(SourceOf(ActiveCell).Cells(1, 1))
    End If
    answer = AskPython(BUTTONS, "help_for", Array(written))
    If answer = "" Then answer = "Select a cell that has an ME_ function, or choose one from this button's menu."
    ShowMessage answer
    Exit Sub
failed:
    ShowFailure Err.Description
End Sub

Public Sub OnRepairLinks(ByVal control As Object)
    On Error GoTo failed
    If Not CanEdit() Then
        ShowMessage "Open a workbook first, and enable editing."
    Else
        ShowMessage RepairWorkbook(ActiveWorkbook)
    End If
    Exit Sub
failed:
    ShowFailure Err.Description
End Sub

Public Sub OnRestartPython(ByVal control As Object)
    On Error GoTo failed
    StopPython
    If CanEdit() Then Application.CalculateFull
    Exit Sub
failed:
    ShowFailure Err.Description
End Sub

' ActiveCell fails where the active window shows no worksheet.
Private Function HasActiveCell() As Boolean
    On Error Resume Next
    HasActiveCell = Not ActiveCell Is Nothing
    Err.Clear
End Function

Private Function Explanation(ByVal target As Range) As String
    Dim block As Range, heard As Variant, part As String, failures As String, others As String
    Set block = SourceOf(target)
    For Each heard In CallsMadeBy(block)
        part = AskPython(BUTTONS, "explain", _
            Array(heard(0), heard(1), target.Row - block.Row, target.Column - block.Column)) & vbLf & vbLf
        If InStr(failures & others, part) = 0 Then
            If InStr(part, "The result is #") > 0 Then failures = failures & part Else others = others & part
        End If
    Next heard
    If failures & others <> "" Then
        Explanation = FirstParts(failures & others)
    ElseIf InStr(1, FormulaOf(block.Cells(1, 1)), "ME_", vbTextCompare) > 0 Then
        Explanation = "Excel called no ME_ function for this cell. If it shows #NAME?, check the spelling and press " & _
            "Repair links. If it shows #VALUE!, check the number of arguments against Function help."
    Else
        Explanation = "This cell has no ME_ function."
    End If
End Function

Private Function FirstParts(ByVal message As String) As String
    Dim parts() As String
    parts = Split(message, vbLf & vbLf)
    If UBound(parts) > MOST_CALLS Then
        parts(MOST_CALLS) = "Calls not shown: " & (UBound(parts) - MOST_CALLS) & "."
        ReDim Preserve parts(0 To MOST_CALLS)
    End If
    FirstParts = Join(parts, vbLf & vbLf)
End Function

' The cells that hold the formula whose result this cell shows. Excel 2019 and earlier have no spills.
Private Function SourceOf(ByVal target As Object) As Range
    Dim spilled As Boolean
    Set SourceOf = target
    If target.HasArray Then Set SourceOf = target.CurrentArray
    On Error Resume Next
    spilled = target.HasSpill
    If spilled Then Set SourceOf = target.SpillParent
    Err.Clear
End Function

Private Sub ShowFailure(ByVal cause As String)
    ShowMessage cause & vbLf & vbLf & "The command ""xladdin doctor"" finds the usual causes and their fixes."
End Sub

"""Starting Excel and opening workbooks, with no button pressed."""

import pytest
from openpyxl.worksheet.formula import ArrayFormula
from pyopenvba.apps.excel import Application, Range
from pyopenvba.interpreter._values import EMPTY, VBAErrorValue, error

from tests.excel.simulation import to_vba
from tests.excel.test_buttons import WIZARD
from tests.support.workbooks import load, make_workbook, named_cell
from tools.generate import self_test
from xladdin.core.registry import registry
from xladdin.engine.calculator import Calculator
from xladdin.excel.com import ERRORS
from xladdin.resources import WORKBOOKS
from xladdin.workbook.book import Book
from xladdin.workbook.cells import CellError

STARTS = ["empty", "no workbook", "protected view"]
TEMPLATE = WORKBOOKS / "rivet-count.xlsx"


@pytest.fixture
def saved(tmp_path):
    def save(*args):
        (tmp_path / "own.xlsx").write_bytes(make_workbook(*args))
        return tmp_path / "own.xlsx"

    return save


def calls_in(path):
    return {f"{at.sheet}!{at.a1}" for at, cell in Book.open(path).formulas() if "ME_" in cell.formula}


@pytest.mark.parametrize("start", STARTS)
def test_a_template_is_linked_as_it_opens_and_asks_for_no_saving(start_excel, start):
    excel = start_excel(start)
    excel.open(TEMPLATE)
    assert excel.rules.entered.keys() == calls_in(TEMPLATE) != set()
    assert excel.messages == ""
    assert all(book.saved for book in excel.app.application.workbooks_.books)
    assert excel.app.evaluate("Application.Calculation = xlCalculationAutomatic And Application.EnableEvents")


def test_a_workbook_without_calls_is_only_read(excel, saved):
    cells = {"A1": 2, "A2": "=TIME_STEP*(A1+1)", "A3": "=ME_rate*SUM(A1)", "B1": "ME_ROUND_UP(1)", "B2": "=A1"}
    book = excel.open(saved(cells, {"TIME_STEP": "Main!$A$1", "ME_rate": "Main!$A$1"}))
    assert (book.saved, excel.rules.assigned, excel.outside.starts, excel.messages) == (True, [], [], "")


def test_changes_in_another_workbook_are_still_asked_about(excel):
    first = excel.app.application.active_book
    first.saved = False
    excel.open(TEMPLATE)
    assert not first.saved


def test_names_arrays_hidden_sheets_and_cells_formatted_as_text_are_linked(excel, saved):
    def prepare(book):
        book["Main"]["B1"].number_format = "@"
        book["Other"].sheet_state = "hidden"

    cells = {"A1": ArrayFormula("A1:A2", "=ME_ROUND_UP(D1:D2)"), "B1": "=ME_ROUND_UP(1)", "Other!C7": "=me_round_up(2)"}
    excel.open(saved(cells, {"disc": "ME_CIRCLE_AREA(2)"}, prepare))
    assert excel.rules.entered.keys() == {"disc", "Main!A1:A2", "Main!B1", "Other!C7"}
    assert excel.cells("B1").vba_get("NumberFormat") == "@"


def test_an_excel_without_dynamic_arrays_is_linked_too(excel):
    def lacking(*_):
        raise error(438)

    excel.provide(Range, "Formula2", lacking)
    excel.open(TEMPLATE)
    assert excel.rules.entered.keys() == calls_in(TEMPLATE)
    assert "formula2" not in excel.rules.assigned


def test_a_workbook_saved_with_this_add_in_has_only_its_failing_calls_entered(excel, saved):
    plain = Range._vba_members["value2"].getter
    shown = {"$A$1": 1.0, "$A$2": VBAErrorValue(2029), "$A$3": VBAErrorValue(2036)}
    excel.provide(Range, "Value2", lambda cells: shown.get(cells.vba_get("Address")) or plain(cells))
    excel.rules.links = to_vba([excel.addin.vba_get("FullName").upper()])
    excel.open(saved(dict.fromkeys(("A1", "A2", "A3"), "=ME_ROUND_UP(1)")))
    assert excel.rules.entered.keys() == {"Main!A2"}


def test_stored_values_are_kept_and_the_cause_is_named_if_python_does_not_start(excel):
    excel.outside.can_start = False
    excel.open(TEMPLATE)
    assert "Python did not start" in excel.messages
    assert excel.rules.assigned == []


def test_a_protected_sheet_is_named(excel, saved):
    excel.open(saved({"B2": "=ME_ROUND_UP(1)"}, None, lambda book: book.active.protection.enable()))
    assert "the first at Main!B2" in excel.messages


@pytest.mark.parametrize("start", STARTS[1:])
def test_the_function_wizard_waits_for_a_workbook_that_can_be_edited(start_excel, start, saved):
    excel, told = start_excel(start), []
    excel.provide(Application, "MacroOptions", lambda _, *args: told.append(args), WIZARD)
    assert excel.rules.due == []
    book = excel.open(saved({"A1": 1}))
    # The user has gone on to a download before the time is up.
    excel.rules.protected_view = True
    excel.wait()
    assert (told, excel.rules.due) == ([], [])
    excel.rules.protected_view = False
    for _ in range(2):
        excel.raise_event("WorkbookActivate", book)
        excel.wait()
    assert len(told) == len(registry())


def test_closing_the_add_in_cancels_what_is_due(excel):
    assert len(excel.rules.due) == 1
    excel.handle("Workbook_BeforeClose", False)
    assert excel.rules.due == []


def to_cell(value):
    if isinstance(value, list):
        return [list(map(to_cell, row)) for row in (value if isinstance(value[0], list) else [value])]
    return CellError(ERRORS[value.number]) if isinstance(value, VBAErrorValue) else value


@pytest.mark.parametrize(("cells_can_start", "verdict"), [(True, "PASS"), (False, "FAIL")])
def test_the_self_test_passes_only_if_a_cell_can_start_python(excel, monkeypatch, tmp_path, cells_can_start, verdict):
    """The interpreter's cells cannot call VBA, so our engine calculates the sheet, and calls the wrappers."""
    path, verdicts = tmp_path / "self-test.xlsx", []
    path.write_bytes(self_test.files()["workbooks/self-test.xlsx"]())
    numbers = {code: VBAErrorValue(number) for number, code in ERRORS.items()}

    def call(self, *args):
        given = (numbers[arg.code] if isinstance(arg, CellError) else arg for arg in args)
        return to_cell(excel.call(self.formula.worksheet_name, *given))

    def calculate(_):
        excel.outside.can_start = cells_can_start
        verdicts.append(named_cell(load(Calculator(Book.open(path)).run().to_bytes()), "verdict").value)
        return EMPTY

    monkeypatch.setattr("xladdin.engine.add_in_calls.AddInCall.call", call)
    excel.provide(Range, "Calculate", calculate)
    excel.open(path)
    assert excel.rules.entered.keys() == calls_in(path)
    assert (verdicts, excel.outside.started_by) == ([verdict], ["macro", "cell"])

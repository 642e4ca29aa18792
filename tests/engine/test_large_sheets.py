"""Formulas that are filled far down take a quicker way into the engine, which must change nothing."""

import random

import pytest
from openpyxl.worksheet.formula import ArrayFormula

from tests.engine.seeded_calls import seeded_calls
from tests.support.workbooks import make_workbook, parts, zipped
from xladdin.engine import loaded
from xladdin.engine.calculator import Calculator
from xladdin.workbook.address import Address, column_letters
from xladdin.workbook.book import Book
from xladdin.workbook.cells import CellError
from xladdin.workbook.syntax import Movable

ROWS = 1200
VALUES = [0, 1, 2, 2.5, -3, 0.1 + 0.2, None, "a", "2", "1 1/2", True, "#N/A"]


def at(row, column=2):
    return Address("Main", row, column)


def column_of(formula, **cells):
    movable = Movable(formula)
    filled = {f"B{row}": "=" + movable.moved(row - 1, 0) for row in range(1, ROWS + 1)}
    return Calculator(Book(make_workbook({f"A{row}": row for row in range(1, ROWS + 1)} | filled | cells), "book"))


def test_loading_in_bulk_gives_what_loading_one_by_one_gives(monkeypatch):
    chance, rows = random.Random(1), range(1, 25)
    cells = {f"{column_letters(column)}{row}": chance.choice(VALUES) for row in rows for column in range(1, 21)}
    formulas = [call.formula for call in seeded_calls(1, sound=1, rounds=0) if not call.block][::4]
    formulas += [
        "A1/B1",
        "IF(A1=2,B1,C1)",
        "SUM(A$1:A1)",
        "ME_RIVET_COUNT(A1,B1,120)",
        "OFFSET(A1,B1,0)",
        "NO(A1)",
    ]
    for column, movable in enumerate(map(Movable, formulas), 30):
        cells |= {f"{column_letters(column)}{row}": "=" + movable.moved(row - 1, 0) for row in rows}
    book, found = Book(make_workbook(cells), "book"), []
    for many in (100, 10**9):
        monkeypatch.setattr(loaded, "_MANY", many)
        engine = Calculator(book)
        assert engine._loaded.backend._in_bulk == (many == 100)
        for inputs in ({}, {at(3, 1): "1,5", at(5, 30): 4.0}, {}):
            run = engine.run(inputs)
            found.append((run.changes, run.gaps, run.doubts, run.unknown, engine.refusals(run)))
    assert found[:3] == found[3:]


@pytest.mark.parametrize("formula", ["IF(TRUE,A1,$B$700)", "IF(TRUE,A1,SUM($B$700:$C$700))"])
def test_a_copy_that_comes_to_refer_to_itself_is_named(formula):
    gaps = column_of(formula).run().gaps
    assert [(gap.cell, "circular" in gap.message) for gap in gaps] == [(at(700), True)]


def test_a_formula_that_the_engine_refuses_spoils_no_other():
    run = column_of("A1*2", C1="=" + "+".join(["A1"] * 400)).run()
    assert ([gap.cell for gap in run.gaps], run.value(at(ROWS))) == ([at(1, 3)], 2 * ROWS)


def test_a_copy_can_be_set_and_put_back():
    engine = column_of("SUM(A$1:A1)", C1="=B600+1")
    assert [engine.run(inputs).value(at(1, 3)) for inputs in ({at(600): 5.0}, {})] == [6, 600 * 601 / 2 + 1]


def test_only_the_cell_that_meets_an_edge_is_listed():
    cells = {"A1": 1, "A2": 2, "B1": "=OFFSET(A1,1,0)", "B2": "=OFFSET(A3,-1.5,0)", "B3": "=OFFSET(A1,0,0)"}
    assert [doubt.cell for doubt in Calculator(Book(make_workbook(cells), "book")).run().doubts] == [at(2)]


def test_a_remembered_call_does_not_take_true_for_1():
    engine = Calculator(Book(make_workbook({"B1": "=ME_RIVET_COUNT(260000,20,120,A1)"}), "book"))
    # 260,000 / (120 × π × 20² / 4) is 6.9.
    assert [engine.run({at(1, 1): each}).value(at(1)) for each in (1.0, True)] == [7, CellError("#VALUE!")]


@pytest.mark.parametrize("spills", [False, True])
def test_an_array_formula_past_the_engines_limit_is_named(spills):
    block = "B1" if spills else "B1:B10001"
    files = parts(make_workbook({"B1": ArrayFormula(block, "=ROW(A1:A10001)")}))
    sheet = "xl/worksheets/sheet1.xml"
    files[sheet] = files[sheet].replace(b'<c r="B1"', b'<c r="B1"' + b' cm="1"' * spills)
    run = Calculator(Book(zipped(files), "book")).run()
    assert [(gap.cell, "limit of 10,000" in gap.message) for gap in run.gaps] == [(at(1), True)]


@pytest.mark.parametrize("rows", [60, ROWS])
def test_each_of_many_equal_refusals_is_found_among_errors_that_are_inherited(rows):
    cells = {f"A{row}": "=NA()" if row <= rows - 30 else -1 for row in range(1, rows + 1)}
    cells |= {f"B{row}": f"=ME_RIVET_COUNT(A{row},20,120)" for row in range(1, rows + 1)}
    engine = Calculator(Book(make_workbook(cells), "book"))
    assert [each.cell for each in engine.refusals(engine.run())] == [at(rows - 29 + down) for down in range(30)]

"""What the engine remembers, within a run and between runs, must change nothing."""

import pytest

from tests.engine.seeded_calls import seeded_calls
from tests.support.workbooks import make_workbook, parts, zipped
from xladdin.engine import capacity
from xladdin.engine.calculator import Calculator
from xladdin.engine.likenesses import Likenesses
from xladdin.resources import WORKBOOKS
from xladdin.workbook.address import Address, Area, quote_sheet
from xladdin.workbook.book import Book
from xladdin.workbook.cells import CellError


def at(a1):
    return Area.parse("Main", a1).corner


def calculator(cells, **more):
    return Calculator(Book(make_workbook(cells, **more), "book"))


def values(engine, a1, given, *inputs):
    return [engine.run({at(given): each}).value(at(a1)) for each in inputs]


def test_true_is_not_taken_for_one():
    engine = calculator({"A1": 1, "B1": '=A1&"!"'})
    assert values(engine, "B1", "A1", 1.0, True, "1", 0.0, False, None) == ["1!", "TRUE!", "1!", "0!", "FALSE!", "!"]


def test_a_table_is_read_again_when_only_a_type_changes():
    engine = calculator({f"A{row}": 1 for row in range(1, 31)} | {"B1": "=COUNTIF($A$1:$A$30,1)"})
    assert values(engine, "B1", "A7", 1.0, True, 1.0, 2.0, 1.0) == [30, 29, 30, 29, 30]


def test_a_range_is_checked_again_when_it_changes():
    curve = {"A1": 0, "B1": 200, "A2": 10, "B2": 300, "A3": 50, "B3": 500}
    engine = calculator(curve | {"C1": "=ME_FLOW_STRESS(0.05,A1:B3)"})
    found = values(engine, "C1", "A2", 10.0, 20.0, 60.0, "x", 10.0)
    assert [each if type(each) is float else type(each) for each in found] == [250, 225, CellError, CellError, 250]


def test_a_doubt_is_listed_in_every_run():
    engine = calculator({"A1": 1, "A2": "2", "B1": "=VALUE(A2)+ME_RIVET_COUNT(A1,20,120)"})
    for force in (-1.0, 2.0, -3.0, 4.0):
        engine.peek({at("A1"): force + 0.5, at("A2"): "3"}, at("B1"))
        run = engine.run({at("A1"): force, at("A2"): "1,000"})
        assert [each.cell for each in run.doubts] == [at("B1")]
        assert len(engine.refusals(run)) == (force < 0)


def test_a_doubt_met_while_a_refusal_is_traced_is_not_forgotten():
    engine = calculator({"A1": -1, "B1": '=ME_RIVET_COUNT(A1,VALUE("1,000"),120)'})
    assert len(engine.refusals(engine.run())) == 1
    for force in (1000.0, 2000.0):
        assert [each.cell for each in engine.run({at("A1"): force}).doubts] == [at("B1")]


def test_a_refusal_has_its_reason_in_every_run():
    engine = calculator({"A1": 1, "B1": "=ME_RIVET_COUNT(A1,20,120)"})
    for force in (-1.0, 5.0, -1.0, -1.0):
        assert [each.argument for each in engine.refusals(engine.run({at("A1"): force}))] == ["force"] * (force < 0)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("A1*2+A2", "B2*2+A1", (12, 81)),
        ("ROW(A1)+COLUMN(A1)", "ROW(B5)+COLUMN(B5)", (2, 7)),
        ("ROW($A$1)", "ROW($B$5)", (1, 5)),
        ("OFFSET(A1,1,0)", "OFFSET(B1,1,0)", (10, 40)),
        ("SUM(A1 : A2)", "SUM(A1 : B2)", (11, 55)),
        ("SUM(A1:INDEX(A1:B2,2,1))", "SUM(B1:INDEX(A1:B2,2,1))", (11, 55)),
        ('A1&"A1{0}"', 'B1&"A1{0}"', ("1A1{0}", "4A1{0}")),
        ("ISFORMULA(A1)", "ISFORMULA(D1)", (False, True)),
        ("SUMIF(A1:A2,10,A1)", "SUMIF(A1:A2,10,B1)", (10, 40)),
        ("A1+first", "B1+first", (2, 5)),
        ("SUM({1,2})*A2", "SUM({1,2})*B2", (30, 120)),
        ("A1+$XFD$1048000", "B1+$XFD$1048000", (1, 4)),
        # As seen from D1 and E2, it is A1 and B2.
        ("three_left", "three_left", (1, 40)),
    ],
)
def test_formulas_of_one_shape_each_get_their_own_cells(first, second, expected):
    cells = {"A1": 1, "A2": 10, "B1": 4, "B2": 40, "D1": "=" + first, "E2": "=" + second}
    run = calculator(cells, names={"first": "Main!$A$1", "three_left": "Main!XFB1"}).run()
    assert (run.value(at("D1")), run.value(at("E2"))) == expected


def seeded():
    formulas = [call.formula for call in seeded_calls(2, sound=1, rounds=0) if not call.block]
    return Book(make_workbook({f"AZ{row}": "=" + each for row, each in enumerate(formulas, 1)}), "book")


@pytest.mark.parametrize("opened", [seeded, lambda: Book.open(WORKBOOKS / "portable/screw-jack.xlsx")])
def test_rewriting_by_shape_gives_what_rewriting_each_gives(opened, monkeypatch):
    def program():
        made = Calculator(opened())._program
        return made.rewritten, made.gaps, made.edges, made.unproven, made.building, made.volatile

    by_shape = program()
    monkeypatch.setattr(Likenesses, "rewritten", lambda *_: None)
    assert by_shape == program()


def test_counting_the_text_of_a_large_workbook_changes_no_value(monkeypatch):
    def found():
        book = seeded()
        run = Calculator(book).run()
        return {cell: change for cell, change in run.changes.items() if cell not in run.volatile}, run.gaps, run.doubts

    results = []
    for longest in (0, 2**40):
        monkeypatch.setattr(capacity, "_LONGEST_TEXT", longest)
        results.append(found())
    assert results[0] == results[1]


@pytest.mark.parametrize("sheet", ["Data", "R&D <'25>", "a_x0041_b", "Č 1"])
def test_the_numbers_of_a_large_sheet_arrive_whole(sheet):
    odd = [0.1 + 0.2, -5e-324, 1.7976931348623157e308, 1e22, 123456789012345678.0, -0.0]
    column = [*odd, "text", None, True, *map(float, range(10_000))]
    rows = "".join(
        f'<row r="{row}"><c r="A{row}"{kind}><v>{text}</v></c></row>'
        for row, value in enumerate(column, 1)
        if value is not None
        for kind, text in [{str: (' t="str"', value), bool: (' t="b"', 1)}.get(type(value), ("", repr(value)))]
    )
    name = quote_sheet(sheet)
    cells = {f"A{row}": f"={name}!A{row}" for row in range(1, 10)} | {f"{sheet}!A1": 0}
    cells |= {"B1": f"=SUM({name}!A10:A20000)", "B2": f"=COUNT({name}!A:A)", "B3": f"={name}!C90000"}
    stray = '<row r="90000"><c r="C90000"><v>7</v></c></row>'
    data = {"xl/worksheets/sheet2.xml": f"<worksheet><sheetData>{rows}{stray}</sheetData></worksheet>".encode()}
    engine = Calculator(Book(zipped(parts(make_workbook(cells)) | data), "book"))
    total, second, third = 9_999 * 10_000 / 2, Address(sheet, 11, 1), Address(sheet, 12, 1)
    for inputs, expected in [({}, [total, 10_006]), ({second: None, third: 5.0}, [total + 2, 10_005])] * 2:
        run = engine.run(inputs)
        assert [run.value(at(f"A{row}")) for row in range(1, 10)] == [*odd, "text", 0, True]
        assert [run.value(at(f"B{row}")) for row in (1, 2, 3)] == [*expected, 7]

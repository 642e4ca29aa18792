"""A formula's stored value is replaced in place, whatever type it had."""

import pytest

from tests.support.workbooks import load, make_workbook, parts, zipped
from xladdin.workbook.address import Address
from xladdin.workbook.book import Book
from xladdin.workbook.splice import Change

FORMULA = '<f>IF(B1>0,B1," t=""x"" ")</f>'


@pytest.mark.parametrize("value", [2.5, "", "a < b", "7", True])
@pytest.mark.parametrize(
    ("attributes", "stored"),
    [
        ("", "<v>1</v>"),
        (' s="0" t="n"', "<v/>"),
        (' cm="1"', ""),
        (' t="str" cm="1"', "<v>old</v>"),
        (' s="0" t="str"', "<v></v>"),
        (' t="b"', "<v>0</v>"),
        (' t="e"', "<v>#N/A</v>"),
    ],
)
def test_a_value_of_another_type(attributes, stored, value):
    row = f'<row r="1"><c r="A1"{attributes}>{FORMULA}{stored}</c><c r="B1" t="b"><v>1</v></c></row>'
    main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    sheet = f'<worksheet xmlns="{main}"><sheetData>{row}</sheetData></worksheet>'.encode()
    book, cell = (
        Book(zipped(parts(make_workbook({})) | {"xl/worksheets/sheet1.xml": sheet}), "x"),
        Address("Main", 1, 1),
    )
    written = book.with_changes({cell: Change(value, book.formula(cell))})
    found = [each.value for each in load(written).active[1]]
    assert (found, type(found[0])) == (([value, True], type(value)) if value else ([None, True], type(None)))
    assert load(written, values=False).active["A1"].value == '=IF(B1>0,B1," t=""x"" ")'

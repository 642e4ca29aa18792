"""Files past a stated limit are refused by name, in a process that may use 1 GB."""

import subprocess
import sys

import pytest
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.formula import ArrayFormula

from tests.support.workbooks import load, make_workbook, parts, zipped
from xladdin.engine.calculator import Calculator
from xladdin.workbook.address import Address
from xladdin.workbook.book import Book
from xladdin.workbook.cells import CellError

CAPPED = (
    "import sys\n"
    "if sys.platform == 'linux':\n"
    "    import resource; resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))\n"
    "from xladdin.cli import main; main()"
)


def with_rows(rows):
    sheet = b"<worksheet><sheetData>" + rows + b"</sheetData></worksheet>"
    return zipped(parts(make_workbook({"A1": 1})) | {"xl/worksheets/sheet1.xml": sheet})


def one(formula):
    return make_workbook({"A1": formula})


def filled_down(formula, rows):
    first = f'<row><c><f t="shared" si="0" ref="A1:A{rows}">{formula}</f></c></row>'
    return with_rows((first + '<row><c><f t="shared" si="0"/></c></row>' * (rows - 1)).encode())


def capped(*args, monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")
    return subprocess.run([sys.executable, "-c", CAPPED, *map(str, args)], capture_output=True, encoding="utf-8")


WORKBOOKS = {
    "unpacks to more than the limit": lambda: with_rows(b" " * 201 * 2**20),
    "more cells than the limit": lambda: with_rows((b"<row>" + b"<c/>" * 1000 + b"</row>") * 11_000),
    "more formulas than the limit": lambda: with_rows((b"<row>" + b"<c><f>1</f></c>" * 1000 + b"</row>") * 251),
    "limit of 32,767 characters": lambda: with_rows(b'<row><c t="str"><v>' + b"x" * 10**7 + b"</v></c></row>"),
    "as far as Main!XFD1048576": lambda: make_workbook({"A1": "=1+1", "XFD1048576": 1}),
    "nested deeper than the limit": lambda: one("=" + "(" * 3000 + "1" + ")" * 3000),
    "a unit may have at most": lambda: one(f'=ME_CONVERT(1,"{"m*" * 120}m","m")'),
    "may have at most 500": lambda: one("=ME_POLYGON_AREA(_xlfn.SEQUENCE(50000,2))"),
    "more values at once than the limit": lambda: one("=SUMPRODUCT(LEN(ROW(B1:B200000)))"),
    "more characters in its texts and formulas": lambda: filled_down(f'"{"x" * 8000}"', 13_000),
    "mostly for its formulas": lambda: filled_down("+".join(["$B$1"] * 1600), 12_450),
    "mostly for the ranges in Main!A1": lambda: one("=COUNTIF(B1:Z1000000,2)"),
    "mostly for the long texts": lambda: filled_down('REPT("x",30000)', 5500),
    "more values than the limit of 2,100,000": lambda: one("=SUM(_xlfn.SEQUENCE(4000,1000))"),
    "more characters than the limit": lambda: one('=SUMPRODUCT(LEN(REPT("x",30000)&ROW(B1:B90000)))'),
    "circular reference": lambda: make_workbook({"A1": "=A2", "A2": "=A1"}),
    "TEXT a number format": lambda: one('=TEXT(1.5,"# ?/?")'),
}


@pytest.mark.parametrize("cause", WORKBOOKS)
def test_workbook(cause, tmp_path, monkeypatch):
    (tmp_path / "in.xlsx").write_bytes(WORKBOOKS[cause]())
    run = capped("calc", tmp_path / "in.xlsx", "-o", tmp_path / "out.xlsx", monkeypatch=monkeypatch)
    assert (run.returncode, cause in run.stderr, "Traceback" in run.stderr) == (1, True, False), run.stderr


def copied(source, rows=40_000, total=""):
    """A1 holds or makes a text, and column B copies it."""
    first = f'<row>{source}<c><f t="shared" si="0" ref="B1:B{rows}">$A$1</f></c>{total}</row>'
    return with_rows((first + '<row><c/><c><f t="shared" si="0"/></c></row>' * (rows - 1)).encode())


def doubled(formula):
    """Each cell of row 1 doubles the text to its right, to 16,384 characters in A1."""
    others = "".join(f"<c><f>{formula.replace('#', f'{letter}1')}</f></c>" for letter in "DEFGHIJKLMNOPQ")
    rows = parts(copied("<c><f>C1</f></c>", 60_000))["xl/worksheets/sheet1.xml"].decode()
    rows = rows.replace("</row>", f'{others}<c t="str"><v>x</v></c></row>', 1)
    return with_rows(rows.removeprefix("<worksheet><sheetData>").removesuffix("</sheetData></worksheet>").encode())


def blocks_of_text(count):
    letters = map(get_column_letter, range(2, 2 + count))
    blocks = {f"{each}1": ArrayFormula(f"{each}1:{each}900", "=$A$1") for each in letters}
    return make_workbook({"A1": "x" * 30_000} | blocks)


def numbers_as_text():
    formula = "+".join(["SQRT(A1)"] * 40)
    first = f'<row><c t="str"><v>1,5</v></c><c><f t="shared" si="0" ref="B1:B30000">{formula}</f></c></row>'
    return with_rows((first + '<row><c t="str"><v>1,5</v></c><c><f t="shared" si="0"/></c></row>' * 29_999).encode())


TEXTS, RANGES = "mostly for the long texts", "mostly for the ranges in Main!A1"
HUNGRY = {
    "a stored text, copied": (TEXTS, lambda: copied(f'<c t="str"><v>{"x" * 30_000}</v></c>', 22_000)),
    "a text in a formula, copied": (TEXTS, lambda: copied(f'<c><f>"{"é" * 8000}"</f></c>')),
    "a text joined, then copied": (TEXTS, lambda: doubled("#&amp;#")),
    "a text substituted, then copied": (TEXTS, lambda: doubled('SUBSTITUTE(#,"x","xx")')),
    "copies under a total": (TEXTS, lambda: copied('<c><f>REPT("x",30000)</f></c>', total="<c><f>COUNTA(B:B)</f></c>")),
    "blocks of text": (TEXTS, lambda: blocks_of_text(60)),
    "numbers as text": ("store those numbers as numbers", numbers_as_text),
    "OFFSET": (RANGES, lambda: one("=COUNTIF(OFFSET(B1,0,0,1000000,50),2)")),
    "INDIRECT": (RANGES, lambda: one('=VLOOKUP(1,INDIRECT("B1:Z1000000"),2,FALSE)')),
    "a range up to an INDEX": (RANGES, lambda: one("=MEDIAN(B1:INDEX(Z:Z,1000000))")),
    "a built range under an operator": (RANGES, lambda: one("=SUMPRODUCT(OFFSET(B1,0,0,1000000,4)*2)")),
    "a chosen range": (RANGES, lambda: one("=COUNTIF(IF(TRUE,B1:Z1000000,B1:B2),2)")),
    "an unproven function": (RANGES, lambda: one("=SUM(_xlfn.UNIQUE(B1:Z1000000))")),
    "a total that needs care": (RANGES, lambda: make_workbook({"A1": "=SUM(B1:Z1000000)", "B1": "1,000"})),
}
SCRIPT = "import sys, xladdin; xladdin.calc(*sys.argv[1:])"
# By way of a small process, as on Linux a child starts with the peak of its parent.
MEASURING = """import resource, subprocess, sys
status = subprocess.run([sys.executable, *sys.argv[1:]]).returncode
print(status, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))"""
needs_resource = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no resource module")


def refusal_within_limit(*args):
    run = subprocess.run([sys.executable, "-c", MEASURING, *map(str, args)], capture_output=True, encoding="utf-8")
    status, peak = map(int, run.stdout.splitlines()[-1].split())
    assert (status, peak < 2**30) == (1, True), (peak, run.stderr)
    return run.stderr.splitlines()[-1]


@needs_resource
@pytest.mark.parametrize("shape", HUNGRY)
def test_a_script_is_refused_before_memory_runs_out(shape, tmp_path):
    cause, workbook = HUNGRY[shape]
    (tmp_path / "in.xlsx").write_bytes(workbook())
    assert cause in refusal_within_limit("-c", SCRIPT, tmp_path / "in.xlsx", tmp_path / "out.xlsx")


@needs_resource
def test_a_command_ends_where_the_engine_cannot_be_stopped(tmp_path):
    (tmp_path / "in.xlsx").write_bytes(one("=SUM(_xlfn.TOROW(B1:C500000))"))
    said = refusal_within_limit("-m", "xladdin", "calc", tmp_path / "in.xlsx", "-o", tmp_path / "out.xlsx")
    assert said.startswith("xladdin: ")
    assert TEXTS in said
    assert [each.name for each in tmp_path.iterdir()] == ["in.xlsx"]


def test_a_text_is_not_split_into_more_cells_than_fit():
    def split(times):
        text = f'REPT("a,",{times})&REPT(";a",{times})'
        book = Book(one(f'=ROWS(_xlfn.TEXTSPLIT({text},",",";"))'), "book")
        return Calculator(book).run().value(Address("Main", 1, 1))

    assert (split(3), split(8000)) == (4, CellError("#NUM!"))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("SUM(OFFSET(B1,0,0,1000000,50))", 7),
        ("SUM(OFFSET(B1,0,0,1000000,50))+COUNTIF(OFFSET(B1,0,0,5),2)", 8),
        ('COUNTIF(INDIRECT("B:Z"),2)', 1),
        ("MAXA(B1:Z1000000)", 5),
        ("SUM(_xlfn.UNIQUE(B:B))", 7),
    ],
)
def test_a_large_range_that_takes_no_memory_is_calculated(formula, expected, cli, tmp_path):
    (tmp_path / "in.xlsx").write_bytes(make_workbook({"A1": "=" + formula, "B1": 2, "B2": 5}))
    cli("calc", tmp_path / "in.xlsx", "-o", tmp_path / "out.xlsx")
    assert load(tmp_path / "out.xlsx").active["A1"].value == expected


def test_a_long_text_that_is_made_but_not_copied_fits(cli, tmp_path):
    rows = parts(doubled("#&amp;#"))["xl/worksheets/sheet1.xml"].replace(b">$A$1<", b">ISTEXT($A$1)<")
    (tmp_path / "in.xlsx").write_bytes(zipped(parts(one(1)) | {"xl/worksheets/sheet1.xml": rows}))
    cli("calc", tmp_path / "in.xlsx", "-o", tmp_path / "out.xlsx")
    book = Book.open(tmp_path / "out.xlsx")
    assert (book.value(Address("Main", 1, 1)), book.value(Address("Main", 60_000, 2))) == ("x" * 16_384, True)


@pytest.mark.parametrize(
    ("cause", "header", "row", "rows"),
    [
        ("more rows", b"force", b"1\n", 300_000),
        ("more columns", b"force,x", b"1," * 2000 + b"\n", 1),
        ("larger than", b"force", b"1\n", 21_000_000),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_data_file(cause, header, row, rows, tmp_path, monkeypatch):
    (tmp_path / "in.csv").write_bytes(header + b"\n" + row * rows)
    run = capped("fill", "rivet-count", tmp_path / "in.csv", "-o", tmp_path / "out", monkeypatch=monkeypatch)
    assert (run.returncode, cause in run.stderr, (tmp_path / "out").exists()) == (1, True, False), run.stderr


def test_text_stops_doubling_where_excel_stops(cli, tmp_path):
    cells = {"A1": "x" * 8192} | {f"A{row}": f"=A{row - 1}&A{row - 1}" for row in range(2, 60)}
    (tmp_path / "in.xlsx").write_bytes(make_workbook(cells))
    cli("calc", tmp_path / "in.xlsx", "-o", tmp_path / "out.xlsx")
    sheet = load(tmp_path / "out.xlsx").active
    assert (len(sheet["A2"].value), sheet["A3"].value, sheet["A59"].value) == (16384, "#VALUE!", "#VALUE!")

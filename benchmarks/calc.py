"""`calc` beside LibreOffice and openpyxl, and at ten times the size. An argument such as 0.1 scales every workbook."""

import re
import subprocess
import sys
import tempfile
import zipfile
from functools import partial
from pathlib import Path

import openpyxl
from openpyxl.utils import get_column_letter

from benchmarks import timing
from benchmarks.timing import side_by_side, verdict

# A shaft check for each row. A to F are force, diameter, length, torque, material and notch factor; # is the row.
FORMULAS = [
    'IF(AND(ISNUMBER(A#),ISNUMBER(C#),A#>0,C#>0),A#*C#/4+0.5*7850*9.81*PI()*(B#/2000)^2*C#^2/4000,"check the load")',
    "IF(OR(B#<=0,B#>500),NA(),32*G#/(PI()*B#^3)*IF(B#<=7.5,1,1/(1-0.2*LOG10(B#/7.5)/LOG10(20)))*MAX(1,F#))",
    "IF(D#=0,0,16*D#*1000/(PI()*B#^3)*(1+0.6*(MAX(1,F#)-1))*IF(B#<=7.5,1,1/(1-0.2*LOG10(B#/7.5)/LOG10(20))))",
    "SQRT(H#^2+3*(0.7*I#)^2)*IF(C#/B#>20,1+0.01*(C#/B#-20),1)+ABS(4*A#*0.1/(PI()*B#^2))*MIN(1.5,MAX(1,F#))",
    "IFERROR(VLOOKUP(E#,Steels!$A$1:$C$12,2,FALSE)*IF(B#<=16,1,1-0.26*LOG10(MIN(B#,300)/16)),Steels!$B$1*0.8)",
    "INDEX(Steels!$C$1:$C$12,MATCH(E#,Steels!$A$1:$A$12,0))*(1-0.22*LOG10(6.3)*(LOG10(K#/20)-1))/MAX(1,F#)",
    "ROUND(1/SQRT((H#/L#)^2+(I#/(0.58*L#))^2+0.000001)*IF(J#>K#,K#/J#,1)*IF(AND(B#>100,F#>2),0.95,1),2)",
    "A#*C#^3/(48*210000*PI()*B#^4/64)*(1+2.6*1.11*0.75*(B#/C#)^2)+DEGREES(D#*1000*C#/(81000*PI()*B#^4/32))*0.01",
    "CEILING(MAX(B#*(1.5/MAX(M#,0.01))^(1/3),B#*(N#/(C#/3000))^0.25,(16*D#*1000/(PI()*0.3*K#))^(1/3)),5)",
    'IF(AND(M#>=1.5,N#<=C#/3000),"OK",IF(M#<1.5,"Too weak: take "&O#&" mm of "&E#,"Too soft: take "&O#&" mm"))',
]
FIRST_FORMULA_COLUMN = 7


def ordinary(path, rows):
    """Every formula written out, as openpyxl does."""
    workbook = openpyxl.Workbook(write_only=True)
    sheet, steels = workbook.create_sheet("Shafts"), workbook.create_sheet("Steels")
    for row in range(1, rows + 1):
        given = [1000 + row, 20 + row % 90, 300 + row % 700, 50 + row % 400, f"Steel {row % 12}", 1 + row % 20 / 10]
        sheet.append(given + ["=" + formula.replace("#", str(row)) for formula in FORMULAS])
    for number in range(12):
        steels.append([f"Steel {number}", 235 + 50 * number, 180 + 30 * number])
    workbook.save(path)
    return path


def shared(path, source, rows):
    """The same with each column's formula stored once, as Excel does."""
    columns = [get_column_letter(FIRST_FORMULA_COLUMN + index) for index in range(len(FORMULAS))]

    def sharing(cell):
        start, column, row, formula = cell.groups()
        traits = f't="shared" si="{columns.index(column)}"'
        return start + (f'<f {traits} ref="{column}1:{column}{rows}">{formula}</f>' if row == "1" else f"<f {traits}/>")

    with zipfile.ZipFile(source) as old, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as new:
        for part in old.namelist():
            new.writestr(part, re.sub(r'(<c r="([A-Z]+)(\d+)"[^>]*>)<f>([^<]*)</f>', sharing, old.read(part).decode()))
    return path


def calls(path, rows):
    workbook = openpyxl.Workbook(write_only=True)
    sheet = workbook.create_sheet()
    for row in range(1, rows + 1):
        sheet.append([1000 + row, 10 + row % 15, 120, f"=ME_RIVET_COUNT(A{row},B{row},C{row},2)"])
    workbook.save(path)
    return path


def calc(source):
    """Returns MB."""
    return timing.xladdin("calc", source, "-o", source.with_stem("ours"))


def convert(source):
    folder = source.parent / "libreoffice"
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, source]
    subprocess.run(command, check=True, capture_output=True, timeout=600)
    return folder / source.name


def load_and_save(source):
    script = "import sys, openpyxl; openpyxl.load_workbook(sys.argv[1]).save(sys.argv[2])"
    subprocess.run([sys.executable, "-c", script, source, source.with_stem("peer")], check=True)


def require_same_values(ours, theirs):
    sheets = (openpyxl.load_workbook(path, read_only=True, data_only=True).worksheets[0] for path in (ours, theirs))
    for first, second in zip(*(sheet.values for sheet in sheets), strict=True):
        for one, other in zip(first, second, strict=True):
            if one is None or (one != other and (isinstance(one, str) or abs(one - other) > 1e-9 * abs(one))):
                sys.exit(f"we get {one}, and LibreOffice {other}")


def compare(work, source, peer, name, least):
    ours, theirs = side_by_side(partial(calc, source), partial(peer, source))
    figure = f"{ours:.2f} s, {theirs / ours:.2f} times as fast as {name} ({theirs:.2f} s)"
    verdict(work, figure, least, theirs >= least * ours)


def compare_sizes(work, small, large):
    peaks = {}
    slow, quick = side_by_side(
        *(lambda source=source: peaks.update({source: calc(source)}) for source in (large, small))
    )
    time, memory = slow / quick, peaks[large] / peaks[small]
    figure = f"{time:.1f} times the time ({slow:.1f} s), {memory:.1f} times the memory ({peaks[large]:.0f} MB)"
    verdict(work, figure, 11, max(time, memory) <= 11)


def main(scratch, scale):
    rows, count = round(2000 * scale), round(100_000 * scale)
    written_out = ordinary(scratch / "written.xlsx", rows)
    # LibreOffice's first start makes its profile, and is not timed.
    theirs = convert(written_out)
    for form, source in (("shared", shared(scratch / "shared.xlsx", written_out, rows)), ("written out", written_out)):
        compare(f"{10 * rows:,} ordinary formulas, {form}", source, convert, "LibreOffice", 1)
        require_same_values(scratch / "ours.xlsx", theirs)
    compare_sizes("Ten times as many", written_out, ordinary(scratch / "large.xlsx", 10 * rows))

    source = calls(scratch / "calls.xlsx", count)
    compare(f"{count:,} ME_ calls", source, load_and_save, "openpyxl's load and save", 2.5)
    compare_sizes("Against a tenth as many", calls(scratch / "few.xlsx", count // 10), source)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder), float(sys.argv[1]) if sys.argv[1:] else 1)

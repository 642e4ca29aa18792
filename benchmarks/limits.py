"""The memory that `calc` takes on the worst shapes of workbook: each near its limit, and past it.

Arguments name the shapes to run, or set a size as in `cells=1000`. All of them take some minutes.
"""

import io
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import openpyxl

from benchmarks.timing import ROOT
from xladdin.workbook.address import column_letters

LONG_TEXT = "x" * 30_000


def product(row, first):
    return "=" + "*".join(f"(A{row}+{first + term})" for term in range(40))


# What each row holds, and the numbers of rows to try.
SHAPES = {
    "cells": (lambda row: [row + column / 7 for column in range(20)], 47_000, 51_000),
    "short texts": (lambda row: [f"text {row} {column}" for column in range(20)], 47_000),
    "long texts": (lambda row: [f"{row}{LONG_TEXT}", f"=LEN(A{row})"], 3_300, 3_400),
    "wide texts": (lambda row: [f"{row}\N{WRENCH}{LONG_TEXT}", f"=LEN(A{row})"], 830, 6_000),
    "filled down": (lambda row: [row, f"=ME_RIVET_COUNT(A{row},20,120)"], 250_000, 250_001),
    "different formulas": (lambda row: [row, f"=A{row}*{row}"], 250_000),
    "cells and formulas": (lambda row: [row, 1.5, 2.5, f"=A{row}*B{row}+C{row}"], 195_000),
    "long, filled down": (lambda row: [row, product(row, 0)], 105_000, 150_000),
    "long and different": (lambda row: [row, product(row, 100 * row)], 26_000, 60_000),
    "doubted": (lambda row: [row % 50, f"=MROUND(A{row}/10+0.05,0.1)"], 200_000),
    "numbers as text": (lambda row: ["1,5", f"=A{row}*2+SQRT(A{row})"], 140_000, 235_000),
    "built references": (lambda row: [row, f"=SUM(OFFSET(A{row},0,0,5,1))"], 100_000, 200_000),
    "made texts": (lambda row: [f'=REPT("x",30000)&{row}'], 4_700, 100_000),
    "copied text": (lambda row: [LONG_TEXT if row == 1 else "=$A$1"], 4_700, 100_000),
    "joined text, copied": (
        lambda row: [LONG_TEXT[:15_000] if row == 1 else "=A1&A1" if row == 2 else "=$A$2"],
        60_000,
    ),
    "built range": (lambda row: ["=COUNTIF(OFFSET(B1,0,0,1000000,4),2)", "=COUNTIF(OFFSET(C1,0,0,1000000,4),2)"], 1),
    "one long row": (lambda row: ["=SUM(_xlfn.TOROW(B1:C500000))"], 1),
    "spills": (lambda row: ["{_xlfn.SEQUENCE(500,18)}"] * (row % 500 == 1), 75_000, 250_000),
    "array formula": (lambda row: ["=SUMPRODUCT((B1:B1000000=2)*C1:C1000000)"], 1),
    "far cell": (lambda row: ["=SUM(B:AD)", *[None] * 28, 1] if row == 1 else [1] if row == 10**6 else [], 10**6),
    "far cell, read whole": (
        lambda row: ["=COUNTIF(B:AD,1)", *[None] * 28, 1] if row == 1 else [1][: row // 10**6],
        10**6,
    ),
}


def cell(a1, content):
    if not isinstance(content, str):
        return f'<c r="{a1}"><v>{content}</v></c>'
    content = content.replace("&", "&amp;")
    if content.startswith("{"):
        return f'<c r="{a1}" cm="1"><f t="array" ref="{a1}">{content[1:-1]}</f></c>'
    if content.startswith("="):
        return f'<c r="{a1}"><f>{content[1:]}</f></c>'
    return f'<c r="{a1}" t="inlineStr"><is><t>{content}</t></is></c>'


def write(path, contents_of, rows):
    empty, part = io.BytesIO(), "xl/worksheets/sheet1.xml"
    openpyxl.Workbook().save(empty)
    with zipfile.ZipFile(empty) as old, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new:
        for name in set(old.namelist()) - {part}:
            new.writestr(name, old.read(name))
        with new.open(part, "w") as sheet:
            sheet.write(b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>')
            for row in range(1, rows + 1):
                contents = enumerate(contents_of(row), 1)
                if cells := "".join(cell(f"{column_letters(at)}{row}", each) for at, each in contents if each):
                    sheet.write(f'<row r="{row}">{cells}</row>'.encode())
            sheet.write(b"</sheetData></worksheet>")


def measure(path):
    command = [sys.executable, "-m", "xladdin", "calc", path, "-o", path]
    process = subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    said = process.stdout.read().splitlines()[-1].replace(str(path), "it")
    usage = os.wait4(process.pid, 0)[2]
    peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return f"{peak:.0f} MB{' (OVER 1 GB)' * (peak > 1024)}, {usage.ru_utime + usage.ru_stime:.0f} s of CPU. {said}"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for name, _, size in (argument.partition("=") for argument in sys.argv[1:] or SHAPES):
            contents_of, *sizes = SHAPES[name]
            for rows in [int(size)] if size else sizes:
                write(Path(folder, "large.xlsx"), contents_of, rows)
                print(f"{name}, {rows:,} rows: {measure(Path(folder, 'large.xlsx'))}", flush=True)

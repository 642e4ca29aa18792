"""From a calculation to the files of its drawings."""

import io
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ezdxf.document import Drawing

from xladdin.core.discovery import by_template
from xladdin.drafting.design import Design
from xladdin.drafting.drafter import Drafter
from xladdin.drafting.pdf import pdf_of
from xladdin.errors import FileError, InputError
from xladdin.files.access import StrPath, protect_inputs, require_writable, write_file
from xladdin.jobs.opening import declaration_of, locate, open_book
from xladdin.jobs.solution import Solution
from xladdin.jobs.solve import solve
from xladdin.template.model import Template


@dataclass
class Drawings:
    """DXF documents by the names of their files. The sheets are also the pages of the PDF."""

    sheets: dict[str, Drawing]
    outlines: dict[str, Drawing]
    # The checks that the design fails, in words.
    failed: list[str]
    warnings: list[str]
    files: list[Path] = field(default_factory=list)


def draw(
    template: StrPath, values: Mapping[str, Any] | None = None, /, *, output: StrPath, blank: bool = False, **named: Any
) -> Drawings:
    """Writes a DXF file for each sheet, and one PDF of them all, into the folder `output`.

    `template`, `blank` and the values are as for `solve`: `draw("screw-jack", load="50 kN", output="jack")`.
    """
    declared = _drawable(declaration_of(open_book(template)), str(template))
    drawings = drawings_of(solve(template, {**(values or {}), **named}, blank=blank))
    folder = Path(output)
    contents = {folder / f"{declared.name}.pdf": pdf_of(list(drawings.sheets.values()), declared.title)}
    contents |= {folder / f"{name}.dxf": _dxf(each) for name, each in (drawings.sheets | drawings.outlines).items()}
    protect_inputs(contents, [locate(template)])
    if folder.is_file():
        raise FileError(f"{folder} is a file, but drawings go into a folder")
    require_writable(contents)
    for path, data in contents.items():
        write_file(path, data)
        drawings.files.append(path)
    return drawings


def drawings_of(solution: Solution) -> Drawings:
    template = _drawable(solution.solver.template, solution.solver.book.label)
    drafter = drafters()[template.name]
    checks = {name: holds for name, holds in solution.checks.items() if name not in drafter.drawn_either_way}
    design = Design(template, solution.inputs | solution.results, checks, solution.warnings)
    sheets = drafter.sheets(design)
    for number, sheet in enumerate(sheets, 1):
        sheet.finish(number, len(sheets))
    outlines = drafter.outlines(design) if drafter.outlines else {}
    warnings = [*filter(None, [solution.left_from_example]), *design.warnings]
    return Drawings({sheet.name: sheet.canvas.document for sheet in sheets}, outlines, design.failed, warnings)


def drafters() -> dict[str, Drafter]:
    return by_template("drawing", "DRAWINGS")


def _drawable(template: Template | None, label: str) -> Template:
    if template is None or template.name not in drafters():
        *others, last = sorted(drafters())
        raise InputError(
            f"{label} has no drawing; those that have one are {', '.join(others)} and {last}, and copies of their "
            "workbooks"
        )
    return template


def _dxf(document: Drawing) -> bytes:
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())

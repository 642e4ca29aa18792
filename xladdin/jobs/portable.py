"""Templates and workbooks in other editions: another language, or with no need of the add-in."""

from contextlib import suppress

from xladdin.core.formula import PREFIX
from xladdin.core.kinds import Number
from xladdin.engine.stored import agree
from xladdin.errors import FileError, InputError
from xladdin.files.access import StrPath, read_file, require_writable, write_file
from xladdin.jobs.fields import find_fields
from xladdin.jobs.naming import Names, names_file, read_names
from xladdin.jobs.opening import built_book, declaration_of, open_book, shipped
from xladdin.jobs.solver import Solver
from xladdin.language import translator
from xladdin.plain_formulas.edition import Edition
from xladdin.resources import WORKBOOKS
from xladdin.tables.own_files import own_folder
from xladdin.workbook.book import Book


def portable(
    workbook: StrPath, output: StrPath, *, lambdas: bool = False, freeze: bool = False, lang: str = "en"
) -> Edition:
    """Writes a copy of a workbook, or of a shipped template, that calculates without the add-in.

    `ME_` calls become plain formulas; with `lambdas` they stay, and are defined in the workbook as named LAMBDAs.
    A call that cannot be translated is refused with its cell, or with `freeze` replaced by its value.
    """
    book = template_book(workbook, lang)
    book.require_fitting_name(output)
    require_writable([output])
    if not lambdas and (ready := _shipped_edition(workbook, book, lang)):
        edition = Edition(ready.package.data, sum(cell.formula != ready.formula(at) for at, cell in book.formulas()))
    else:
        edition = converted(book, lambdas=lambdas, freeze=freeze, lang=lang)
    write_file(output, edition.data)
    return edition


def converted(book: Book, *, lambdas: bool = False, freeze: bool = False, lang: str = "en") -> Edition:
    # Here, as `solve` and `fill` seldom convert.
    from xladdin.plain_formulas.converting import Conversion

    template = declaration_of(book)
    fields = find_fields(book, template).quantities.values() if template else ()
    inputs = {each.cell for each in fields if each.is_input and isinstance(each.kind, Number) and each.unit}
    return Conversion(book, lambdas, freeze, inputs, translate=translator(lang)).run()


def open_solver(
    template: StrPath, lang: str = "en", portable: bool = False, blank: bool = False, names: "Names | None" = None
) -> Solver:
    book = template_book(template, lang)
    named = read_names(book, None if shipped(template) else names_file(template), names)
    return Solver(book, _plain_edition(template, book, lang) if portable else None, blank, named)


def template_book(template: StrPath, lang: str = "en", portable: bool = False) -> Book:
    """A shipped template in a language, or the user's own workbook."""
    translate, declared = translator(lang), shipped(template)
    if lang.lower() == "en":
        book = open_book(template)
    elif declared:
        book = built_book(declared, translate)
    else:
        raise InputError(f"only the shipped templates can be translated, and {template} is a workbook of your own")
    return _plain_edition(template, book, lang) if portable else book


def _plain_edition(template: StrPath, book: Book, lang: str) -> Book:
    return _shipped_edition(template, book, lang) or Book(converted(book, lang=lang).data, book.label)


def _shipped_edition(template: StrPath, book: Book, lang: str) -> Book | None:
    """The shipped portable workbook where the conversion would give just that, as converting takes seconds."""
    declared = shipped(template)
    if declared and not declared.own_place and lang.lower() == "en" and not own_folder():
        with suppress(FileError):
            ready = Book(read_file(WORKBOOKS / "portable" / f"{declared.name}.xlsx"), book.label)
            if _is_edition_of(ready, book):
                return ready
    return None


def _is_edition_of(plain: Book, book: Book) -> bool:
    """False once either of the shipped files has been opened, changed and saved in place."""
    if plain.properties != book.properties or not book.names.items() <= plain.names.items():
        return False
    for name, sheet in book.sheets.items():
        if name not in plain.sheets or plain.sheets[name].cells.keys() != sheet.cells.keys():
            return False
        for place, cell in sheet.cells.items():
            twin = plain.sheets[name].cells[place]
            rewritten = twin.formula is not None and PREFIX in (cell.formula or "")
            if not (rewritten or twin.formula == cell.formula) or not agree(cell.value, twin.value):
                return False
    return True

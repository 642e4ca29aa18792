"""Finds the workbook that a template's name or a path stands for."""

from collections.abc import Callable
from pathlib import Path

from xladdin.core.names import suggestion
from xladdin.errors import FileError
from xladdin.files.access import StrPath
from xladdin.resources import WORKBOOKS
from xladdin.template import model
from xladdin.template.catalogue import catalogue, template_named
from xladdin.template.model import Template
from xladdin.workbook.book import Book


def shipped(template: StrPath) -> Template | None:
    return template_named(template.lower()) if isinstance(template, str) else None


def declaration_of(book: Book) -> Template | None:
    """The template that a workbook is, or is a copy of."""
    return template_named(book.properties.get(model.TEMPLATE_PROPERTY, ""))


def locate(template: StrPath) -> Path:
    """A shipped template's workbook, or the user's own."""
    if declared := shipped(template):
        return WORKBOOKS / f"{declared.name}.xlsx"
    path = Path(template)
    if not path.exists() and not path.suffix:
        raise FileError(f"there is no template or file named {template}; {suggestion(str(template), catalogue())}")
    return path


def open_book(template: StrPath) -> Book:
    declared = shipped(template)
    return built_book(declared) if declared and declared.own_place else Book.open(locate(template))


def built_book(template: Template, translate: Callable[[str], str] = str) -> Book:
    # Here, as openpyxl takes a quarter of a second to load.
    from xladdin.template.build import build

    return Book(build(template, translate), f"{template.name}.xlsx")

"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from xladdin.errors import InputError

TemplateName = Annotated[
    str, typer.Argument(metavar="TEMPLATE", help="A shipped template's name, or your own workbook.")
]
Settings = Annotated[
    list[str] | None, typer.Argument(metavar="[NAME=VALUE]...", help='Inputs, or steps to override: force="260 kN".')
]
OutputFile = Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The workbook to write.")]
OutputFolder = Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write into.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Blank = Annotated[
    bool, typer.Option("--blank", help="Start from neutral defaults, not the example, and name each missing input.")
]
Portable = Annotated[bool, typer.Option("--portable", help="Write plain formulas, which need no add-in.")]
Language = Annotated[str, typer.Option("--lang", metavar="en|sr|sr-Latn", help="English, or Serbian in either script.")]
Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="The text file's encoding, such as cp1250, if it cannot be told.")
]
DecimalName = Annotated[
    Literal["point", "comma"] | None, typer.Option("--decimal", help="The file's decimal mark, if it cannot be told.")
]
CellNames = Annotated[
    list[str] | None,
    typer.Option("--name", metavar="NAME=CELL", help="Name a cell of your workbook, as span=C7 or span=Beam!C7."),
]
Seek = Annotated[
    list[str] | None, typer.Option("--seek", metavar="RESULT=VALUE", help="Goal seek: the result to reach, with --by.")
]
By = Annotated[list[str] | None, typer.Option("--by", metavar="INPUT", help="The input that --seek varies.")]
Between = Annotated[
    tuple[str, str] | None, typer.Option("--between", metavar="LOW HIGH", help="Keep that input within these values.")
]
DECIMAL_MARKS: dict[str | None, Literal[".", ","] | None] = {"point": ".", "comma": ",", None: None}


def once(values: list[str] | None, flag: str) -> str | None:
    if values and len(values) > 1:
        raise InputError(f"{flag} is given twice, but a goal seek takes one result and one input")
    return values[0] if values else None


def named_cells(names: list[str] | None) -> dict[str, str]:
    for name in names or ():
        if "=" not in name[1:]:
            raise InputError(f"--name {name} is not NAME=CELL, as in --name span=C7")
    return named_values(names)


def named_values(settings: list[str] | None) -> dict[str, str]:
    values: dict[str, str] = {}
    for setting in settings or ():
        name, equals, value = setting.partition("=")
        if not equals or not name:
            raise InputError(f'{setting} is not NAME=VALUE; put a value with a space in quotes, as in force="260 kN"')
        if name in values:
            raise InputError(f"{name} is given twice", name)
        values[name] = value
    return values

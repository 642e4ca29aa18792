"""Commands that list and explain."""

import textwrap
from itertools import groupby
from pathlib import Path
from typing import Annotated, Any

import typer

from xladdin.cli.options import AsJson
from xladdin.cli.output import heading, print_columns, print_json
from xladdin.errors import InputError

commands = typer.Typer()
# More matches than this are listed without their details.
_EXPLAINED = 3


@commands.command()
def templates(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME|FILE]", help="A template to explain, or a workbook of your own.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """List the templates, or the inputs and results of one.

    For a workbook of your own, print its likely inputs and results as a file of names.
    """
    from xladdin.core.names import suggestion
    from xladdin.jobs import listing

    if name and (Path(name).suffix or Path(name).is_file()):
        _survey(name, as_json)
        return
    shipped = listing.templates()
    found = [each for each in shipped if name in (None, each["name"])]
    if not found:
        raise InputError(f"there is no template named {name}; {suggestion(str(name), (t['name'] for t in shipped))}")
    if as_json:
        print_json(found)
    elif name:
        _explain_template(found[0])
    else:
        print_columns([(each["name"], each["title"]) for each in found], indent="")


def _survey(workbook: str, as_json: bool) -> None:
    from xladdin.jobs import surveying

    found = surveying.survey(workbook)
    if as_json:
        print_json([found])
    else:
        typer.echo(surveying.as_toml(found))


def _explain_template(template: dict[str, Any]) -> None:
    from xladdin.core.numerals import show

    typer.secho(template["title"], bold=True)
    typer.echo(textwrap.fill(template["task"], 100))
    heading("Inputs")
    rows = [("", "example", "--blank", "", "")]
    needed = {"always": "needed", "sometimes": "if needed"}
    for each in template["inputs"]:
        default, neutral = (
            "range" if isinstance(each[key], list | tuple) else show(each[key]) for key in ("default", "neutral")
        )
        choices = f" ({each['allowed']})" if each["allowed"].startswith("one of") else ""
        rows.append(
            (each["name"], default, needed.get(each["must_be_given"], neutral), each["unit"], each["label"] + choices)
        )
    print_columns(rows, right=[1, 2])
    heading("Steps, each of which can be overridden")
    print_columns([(each["name"], each["unit"], each["label"]) for each in template["steps"]])
    heading("Checks")
    print_columns([(each["name"], each["label"]) for each in template["checks"]])


@commands.command()
def functions(
    words: Annotated[list[str] | None, typer.Argument(metavar="[WORD]...", help="Only those with these words.")] = None,
    as_json: AsJson = False,
) -> None:
    """List the worksheet functions, or explain some."""
    from xladdin.core.names import suggestion
    from xladdin.core.subject import category
    from xladdin.jobs import listing

    word = " ".join(words or ())
    found = listing.functions(word)
    exact = [each for each in found if word.upper() in (each["name"], each["python_name"].upper())]
    if as_json:
        print_json(found)
    elif not found and "_" in word:
        raise InputError(f"no function mentions {word}; {suggestion(word, (f['name'] for f in listing.functions()))}")
    elif not found:
        similar = " or ".join(listing.similar_words(word))
        advice = f"try {similar}" if similar else "`xladdin functions` lists them all"
        raise InputError(f"no function mentions {word}; {advice}")
    elif len(found) <= _EXPLAINED or (exact and "_" in word):
        for each in exact or found:
            _explain_function(each)
    else:
        for title, group in groupby(found, key=lambda each: "" if word else category(each["subject"], each["step"])):
            if title:
                heading(title)
            print_columns([(each["name"], _label(each)) for each in group])


def _label(function: dict[str, Any]) -> str:
    return function["description"].split("\n")[0] + (" (step)" if function["step"] else "")


def _explain_function(function: dict[str, Any]) -> None:
    from xladdin.core.numerals import show

    heading(function["usage"] + (f" in {function['unit']}" if function["unit"] else ""))
    typer.echo(textwrap.fill(function["description"], 100))
    if function["equation"]:
        typer.echo(textwrap.fill(function["equation"], 100))
    print_columns([(each["name"], each["symbol"].replace("_", ""), each["help"]) for each in function["arguments"]])
    typer.echo(f"Example: {function['example']['formula']} gives {show(function['example']['value'], 12)}")
    typer.echo(textwrap.fill(f"Source: {function['source']}", 100))

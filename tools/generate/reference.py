"""The function reference: an index, and a page for each subject."""

import re
from functools import cache, partial
from typing import Any

from tools.generate import Makers
from xladdin.core.numerals import show
from xladdin.jobs.listing import functions

_OPENING = """# Function reference

Generated from the formulas by `python run.py generate`. In Python, `ME_RIVET_COUNT` is `xladdin.rivet_count`.
`xladdin functions WORDS` searches them all.

A bare number is in the unit shown. Any quantity may also be text with a unit, such as `"12 kN/cm²"`: see
[Units](units.md). An argument in [brackets] may be omitted or blank. Each page ends with the functions that are only
steps of a method, which the templates use.

| Subject | Functions |
|---|---|
"""


@cache
def _subjects() -> dict[str, list[dict[str, Any]]]:
    subjects: dict[str, list[dict[str, Any]]] = {}
    for each in functions():
        subjects.setdefault(each["subject"], []).append(each)
    return dict(sorted(subjects.items()))


def _path(title: str) -> str:
    return f"functions/{re.sub('[^a-z0-9]+', '-', title.lower())}.md"


def files() -> Makers:
    return {"docs/functions.md": _index} | {f"docs/{_path(title)}": partial(_page, title) for title in _subjects()}


def _index() -> bytes:
    rows = []
    for title, group in _subjects().items():
        names = [f"`{each['name']}`" for each in group if not each["step"]]
        count = len(group) - len(names)
        steps = [f"{'and ' if names else ''}{count} {'step' if count == 1 else 'steps'}"] if count else []
        rows.append(f"| [{title}]({_path(title)}) | {', '.join(names + steps)} |\n")
    return (_OPENING + "".join(rows)).encode()


def _page(title: str) -> bytes:
    parts = [f"# {title}\n", "Generated from the formulas. [All subjects](../functions.md)\n"]
    for heading, is_step in (("Functions", False), ("Steps of the method", True)):
        if entries := [_entry(each) for each in _subjects()[title] if each["step"] is is_step]:
            parts += (f"## {heading}\n", *entries)
    return "\n".join(parts).encode()


def _entry(function: dict[str, Any]) -> str:
    unit = f" Result in {function['unit']}." if function["unit"] else ""
    example = function["example"]
    lines = [
        f"### {function['name']}\n",
        f"`{function['usage']}`\n",
        function["description"].replace("\n", " ") + f"{unit}\n",
        *([f"`{function['equation']}`\n"] if function["equation"] else []),
        *(f"- `{each['name']}`{_symbol(each)}: {each['help']}" for each in function["arguments"]),
        f"\n`{example['formula']}` gives {show(example['value'], 12)}. Source: {function['source']}.\n",
    ]
    return "\n".join(lines)


def _symbol(argument: dict[str, Any]) -> str:
    return f" ({argument['symbol'].replace('_', '')})" if argument["symbol"] else ""

"""A solution as the terminal shows it."""

import textwrap

import typer

from xladdin.cli.output import heading, print_columns
from xladdin.core.numerals import show
from xladdin.jobs.solution import Solution
from xladdin.language import translator


def print_solution(solution: Solution, lang: str = "en") -> None:
    solver = solution.solver
    typer.secho(solver.template.title if solver.template else solver.book.label, bold=True)
    for title, values in (("Inputs", solution.inputs), ("Results", solution.results)):
        heading(title)
        rows = [
            (name, *_figure(name, solution), solver.fields[name].label + _mark(name, solution))
            for name, value in values.items()
            if value not in (None, [])
        ]
        print_columns(rows, right=[1])
    if solution.checks:
        heading("Checks")
    for name, holds in solution.checks.items():
        verdict = typer.style("PASS" if holds else "FAIL", fg="green" if holds else "red", bold=not holds)
        typer.echo(f"  {verdict}  {solver.checks[name][1] or name}")
    _print_list("Notes on the method", solution.notes(translator(lang)))
    _print_list("Warnings", [*solution.warnings, *filter(None, [solution.left_from_example])])
    if solution.sought:
        heading("Goal seek")
        typer.echo(f"  {solution.sought} = {' '.join(_figure(solution.sought, solution)).strip()}")
    if solver.template:
        heading("Answer")
        for name in solver.template.answers:
            if solution[name] is not None:
                figure = " ".join(_figure(name, solution)).strip()
                typer.echo(f"  {solver.fields[name].label}: {figure}")
        for name, holds in solution.checks.items():
            if not holds:
                typer.secho(f"  Failed check: {solver.checks[name][1] or name}", fg="red", bold=True)


def _print_list(title: str, texts: list[str]) -> None:
    if texts:
        heading(title)
    for text in texts:
        typer.echo(textwrap.fill(text, 100, initial_indent="  - ", subsequent_indent="    "))


def _mark(name: str, solution: Solution) -> str:
    if name == solution.sought:
        return " (found by goal seek)"
    if name in solution.from_example and not solution.is_example:
        return " (example)"
    return " (given)" if name in solution.given else ""


def _figure(name: str, solution: Solution) -> tuple[str, str]:
    value, unit = solution.readable(name), solution.solver.fields[name].unit
    if isinstance(value, float) and solution.solver.fields[name].is_percentage and not unit:
        return show(value * 100), "%"
    if isinstance(value, list):
        return f"{len(value)} rows", ""
    if isinstance(value, bool):
        return "yes" if value else "no", ""
    if not isinstance(value, int | float):
        return str(value), unit
    if unit == "N" and abs(value) >= 10_000:
        value, unit = value / 1000, "kN"
    text = solution.figures(value, name)
    # Two decimals for the larger lengths and forces, so that a column of them reads evenly.
    is_entered = name in solution.inputs or name in solution.given
    fraction = round(value, 9) % 1
    if unit in ("mm", "kN") and abs(value) >= 10 and fraction and not is_entered and len(text.partition(".")[2]) < 2:
        text = f"{value:.2f}"
    return text, unit

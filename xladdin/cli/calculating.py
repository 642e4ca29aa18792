"""Commands that calculate."""

from pathlib import Path
from typing import Annotated

import typer

from xladdin.cli import options
from xladdin.cli.output import counted, print_json, progress_bar, report

commands = typer.Typer()


@commands.command("eval", context_settings={"ignore_unknown_options": True})
def evaluate(formula: Annotated[str, typer.Argument(metavar="FORMULA", help="As typed in a cell.")]) -> None:
    """Print the value of one worksheet formula."""
    from xladdin.cli._value import print_value

    print_value(formula)


@commands.command()
def solve(
    template: options.TemplateName,
    settings: options.Settings = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the workbook.")] = None,
    as_json: options.AsJson = False,
    html: Annotated[Path | None, typer.Option("--report", metavar="FILE", help="Write an HTML report.")] = None,
    portable: options.Portable = False,
    lang: options.Language = "en",
    blank: options.Blank = False,
    names: options.CellNames = None,
    seek: options.Seek = None,
    by: options.By = None,
    between: options.Between = None,
) -> None:
    """Do one calculation, and show its results, checks and warnings."""
    from xladdin.cli._solution import print_solution
    from xladdin.jobs import solve

    values = options.named_values(settings)
    solution = solve.solve(
        template,
        values,
        output=output,
        report=html,
        portable=portable,
        lang=lang,
        blank=blank,
        names=options.named_cells(names),
        seek=options.once(seek, "--seek"),
        by=options.once(by, "--by"),
        between=between,
    )
    if as_json:
        print_json(solution.as_dict())
    elif solution.missing:
        typer.echo(f"Wrote the blank form {output}. It needs: {', '.join(solution.missing)}.")
    else:
        print_solution(solution, lang)


@commands.command()
def fill(
    template: options.TemplateName,
    data: Annotated[
        Path, typer.Argument(metavar="DATA", help="A CSV or xlsx file: one case a row, one name a column.")
    ],
    output: options.OutputFolder,
    results_only: Annotated[bool, typer.Option("--results-only", help="Write results.csv and no workbooks.")] = False,
    portable: options.Portable = False,
    lang: options.Language = "en",
    encoding: options.Encoding = None,
    decimal: options.DecimalName = None,
    carry: Annotated[
        list[str] | None, typer.Option(metavar="HEADING", help="Copy this column to the results without using it.")
    ] = None,
    blank: options.Blank = False,
    names: options.CellNames = None,
    seek: options.Seek = None,
    by: options.By = None,
    between: options.Between = None,
) -> None:
    """Write a workbook for each row of a table, and results.csv."""
    from xladdin.jobs import fill

    with progress_bar("Filling") as progress:
        filling = fill.fill(
            template,
            data,
            output,
            results_only=results_only,
            portable=portable,
            lang=lang,
            blank=blank,
            encoding=encoding,
            decimal=options.DECIMAL_MARKS[decimal],
            carry=carry or (),
            processes=None,
            progress=progress,
            names=options.named_cells(names),
            seek=options.once(seek, "--seek"),
            by=options.once(by, "--by"),
            between=between,
        )
    report([*filling.warnings, *filling.gaps, *(f"{data}, {row}" for row in filling.bad_rows), *filling.unwritten])
    workbooks = "" if results_only else f"{counted(len(filling.workbooks), 'workbook')} and "
    typer.echo(f"Wrote {workbooks}{filling.results}.")
    if filling.failing:
        typer.echo(f"A check fails in {counted(filling.failing, 'row')}: see the check_ columns.")
    if filling.bad_rows:
        report([f"Refused {len(filling.bad_rows):,} of {counted(filling.rows, 'row')}."])
    raise typer.Exit(0 if filling.ok else 1)


@commands.command()
def calc(
    workbook: Annotated[Path, typer.Argument(metavar="IN", help="Any .xlsx or .xlsm workbook.")],
    output: options.OutputFile,
) -> None:
    """Recalculate any workbook and store its values."""
    from xladdin.files.access import require_writable
    from xladdin.jobs import calc

    require_writable([output])
    result = calc.calc(workbook, output)
    report(result.messages)
    typer.echo(f"Wrote {output} with {counted(result.formulas, 'formula')}.")
    raise typer.Exit(0 if result.ok else 1)

"""Commands that set and mark assignments."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from xladdin.cli import options
from xladdin.cli.output import counted, progress_bar, report
from xladdin.errors import InputError

commands = typer.Typer()


@commands.command()
def assign(
    template: options.TemplateName,
    roster: Annotated[Path, typer.Argument(metavar="ROSTER", help="A list of names, or a Moodle or Canvas export.")],
    output: options.OutputFolder,
    seed: Annotated[
        int | None, typer.Option(metavar="N", help="Fixes the variants. Without it a secret one is kept in DIR.")
    ] = None,
    plan: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A TOML file that says what varies and what is asked.")
    ] = None,
    portable: Annotated[bool, typer.Option("--portable", help="Write keys that need no add-in.")] = False,
    lang: options.Language = "en",
    encoding: options.Encoding = None,
    same: Annotated[
        list[str] | None,
        typer.Option(metavar="ID=PAPER", help="Says that a row of the list is the student who has this paper."),
    ] = None,
    sign_ups: Annotated[
        Path | None,
        typer.Option(metavar="ZIP", help="Canvas's zip of any file from each student, to name the papers after."),
    ] = None,
) -> None:
    """Write a different task and its key for every student.

    Run it again to add students who join late.
    """
    from xladdin.assignments import assign as assigning

    if any("=" not in each for each in same or ()):
        raise InputError('--same takes an ID or a name and the file name of a paper, as in "0071=Student-A-0071.xlsx"')
    with progress_bar("Writing") as progress:
        done = assigning.assign(
            template,
            roster,
            output,
            seed=seed,
            plan=plan,
            lang=lang,
            portable=portable,
            encoding=encoding,
            progress=progress,
            same=dict(each.rsplit("=", 1) for each in same or ()),
            sign_ups=sign_ups,
            processes=None,
        )
    report(done.warnings)
    kept = len(done.students) - len(done.added)
    typer.echo(f"Assigned {counted(len(done.added), 'student')}" + (f"; {kept:,} keep their tasks." if kept else "."))
    if done.platform:
        typer.echo(
            f"To hand out, upload {done.upload} to {done.platform.title()}. The papers are also in {done.papers}."
        )
    else:
        typer.echo(f"Hand out the files in {done.papers}.")
        typer.echo("For one upload, assign from Moodle's grading worksheet, or with Canvas's --sign-ups.")
    typer.echo(f"Keep the rest of {output} private: it holds the answers.")


@commands.command()
def grade(
    assignment: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that assign wrote.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="The folder to write into.")],
    submissions: Annotated[
        Path | None,
        typer.Argument(
            metavar="[SUBMISSIONS]", help="A folder, a file or a platform's zip. It adds to what OUT holds."
        ),
    ] = None,
    gradebook: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The export to fill in, if not the class list.")
    ] = None,
    column: Annotated[str | None, typer.Option(metavar="HEADING", help="The export's column for the marks.")] = None,
    out_of: Annotated[float | None, typer.Option(metavar="N", help="Full marks in the export.")] = None,
    plan: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A TOML file with other tolerances or points, or steps to drop.")
    ] = None,
    overrides: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Points that you set: a table of student, step, points, comment."),
    ] = None,
    encoding: options.Encoding = None,
) -> None:
    """Mark what the students handed in.

    An error costs only its own step. Run it again for late work or a regrade.
    """
    from xladdin.assignments import grade as grading
    from xladdin.assignments.returning import OLD_FEEDBACK
    from xladdin.jobs.trust import listed

    with progress_bar("Reading") as progress:
        done = grading.grade(
            assignment,
            submissions,
            output,
            gradebook=gradebook,
            column=column,
            out_of=out_of,
            encoding=encoding,
            progress=progress,
            plan=plan,
            overrides=overrides,
            processes=None,
        )
    report(listed(done.notices))
    marked = sum(result.points is not None for result in done.results)
    typer.echo(f"Marked {marked:,} of {counted(len(done.results), 'student')}: see {done.grades}.")
    if done.dropped:
        typer.echo(f"Dropped, and not counted: {', '.join(done.dropped)}.")
    if done.changes:
        typer.echo(f"{counted(len(done.changes), 'mark')} changed: see {output / grading.CHANGES}.")
        report((f"  {line}" for line in listed(done.changes)), to_error=False)
    elif done.changes is not None:
        typer.echo("No mark changed.")
    if done.platform and done.upload:
        typer.echo(f"To return the feedback, upload {done.upload} to {done.platform.title()}.")
    if done.gradebook:
        typer.echo(f'To import: {done.gradebook}, with the marks under "{done.column}".')
    if done.notices:
        kinds = ", ".join(f"{count:,} {kind}" for kind, count in Counter(each.kind for each in done.notices).items())
        typer.echo(f"To look at: {output / grading.NOTICES} ({kinds}).")
    if any(each.kind == OLD_FEEDBACK for each in done.notices):
        raise typer.Exit(1)

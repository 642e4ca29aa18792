"""The command that makes drawings."""

import typer

from xladdin.cli import options
from xladdin.cli.output import counted, report

commands = typer.Typer()


@commands.command()
def draw(
    template: options.TemplateName,
    output: options.OutputFolder,
    settings: options.Settings = None,
    blank: options.Blank = False,
) -> None:
    """Draw a design as DXF and PDF.

    There are drawings of gear pairs, racks, reducers, shafts, screw jacks and deep-drawn cups.
    """
    from xladdin.jobs import draw as drawing

    drawings = drawing.draw(template, options.named_values(settings), output=output, blank=blank)
    for path in drawings.files:
        typer.echo(f"Wrote {path}")
    report(f"Warning: {warning}" for warning in drawings.warnings)
    if drawings.failed:
        report([f"This design fails {counted(len(drawings.failed), 'check')}, and every sheet says so:"])
        report(f"  FAIL  {label}" for label in drawings.failed)

"""Recalculating any workbook."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from xladdin.engine.calculation import Problem
from xladdin.engine.calculator import Calculator
from xladdin.engine.watching import watching
from xladdin.errors import FileError
from xladdin.files import own_process
from xladdin.files.access import StrPath, write_file
from xladdin.files.limits import MAX_COMMAND_MEMORY
from xladdin.jobs.trust import by_cause, links_found, listed, unproven_found
from xladdin.workbook.address import Address
from xladdin.workbook.book import Book


@dataclass(frozen=True)
class Recalculation:
    formulas: int
    # Cells that we cannot calculate. Unless `kept`, they and their dependents are written with no value.
    gaps: list[Problem]
    # Cells where an ME_ function refused its input. They hold its error.
    refusals: list[Problem]
    # Other visible cells that hold an error, as they would in Excel.
    errors: list[Problem]
    # Cells whose stored value was not what we get.
    differences: list[Problem]
    # Cells that hold what Excel would give, which is unlikely to be what was meant.
    warnings: list[Problem] = field(default_factory=list)
    # The gaps that keep their stored value, as none of their sources changed.
    kept: list[Problem] = field(default_factory=list)
    # By name, the functions that are not on the proven list, with their cells; and proven ones, with the `doubts`.
    unproven: dict[str, list[Address]] = field(default_factory=dict)
    # Cells that give a proven function arguments for which it is not proven.
    doubts: list[Problem] = field(default_factory=list)
    # By name, the other workbooks whose stored values were used, with the cells that read them.
    links: dict[str, list[Address]] = field(default_factory=dict)

    @property
    def ok(self) -> bool:
        return not self.gaps and not self.refusals

    @property
    def messages(self) -> list[str]:
        """All of the above, as the command prints it."""
        lines = listed(by_cause(self.gaps))
        if len(self.gaps) > len(self.kept):
            lines.append("Cells that cannot be calculated, and those that depend on them, are written with no value.")
        lines += [
            line for each in (self.refusals, self.errors, self.differences, self.warnings) for line in listed(each)
        ]
        return [*lines, *links_found(self.links), *unproven_found(self.unproven, self.doubts)]


@contextmanager
def _without_collecting() -> Iterator[None]:
    """A large sheet makes millions of objects and no garbage, and looking for some takes a sixth of the time."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()


@_without_collecting()
def calc(workbook: StrPath, output: StrPath) -> Recalculation:
    """Writes a copy of a workbook in which every formula has its value stored. `output` may be the workbook itself."""
    refusal = FileError(f"{workbook} needs more memory than the limit of 1 GB")
    # The engine has a closer watch of its own. This one covers all else, but can only end a command.
    with watching(MAX_COMMAND_MEMORY, refusal, own_process.give_up, seconds=0.05):
        return _recalculated(workbook, output)


def _recalculated(workbook: StrPath, output: StrPath) -> Recalculation:
    calculator = Calculator(Book.open(workbook), trusts_stored=True)
    calculator.book.require_fitting_name(output)
    calculation = calculator.run()
    write_file(output, calculation.to_bytes())
    refusals = calculator.refusals(calculation)
    refused = {each.cell for each in refusals}
    shown = (at for at in calculation.errors if at not in refused and at.sheet not in calculator.book.hidden_sheets)
    errors = [Problem(at, f"it is {calculation.value(at)}") for at in shown]
    count = sum(len(sheet.formulas) for sheet in calculator.book.sheets.values())
    differences = calculator.differences(calculation)
    own_process.leave_to_the_end((calculator, calculation))
    return Recalculation(
        count,
        [*calculation.gaps, *calculation.kept],
        refusals,
        errors,
        differences,
        calculator.warnings,
        calculation.kept,
        calculation.unproven,
        calculation.doubts,
        calculator.links,
    )

"""Matches the columns of a data file to a template's names, and reads each row as one case."""

import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import replace
from difflib import get_close_matches
from functools import cached_property
from typing import Any, NamedTuple

from xladdin.core import units
from xladdin.core.decimals import DecimalConvention
from xladdin.core.kinds import Number, Range
from xladdin.core.numerals import decimal_marks, quote
from xladdin.errors import FileError, InputError
from xladdin.files.csv_reading import NO_UNIT, Row, is_total
from xladdin.jobs.data_files import Options, Percentage, Source, Unreadable, as_text, read_data
from xladdin.jobs.dates import Date, is_day_first
from xladdin.jobs.fields import Field, is_bare_number, same_unit
from xladdin.jobs.naming import heading_key
from xladdin.jobs.seeking import Goal
from xladdin.jobs.solver import Solver
from xladdin.template.model import CHECK, Input
from xladdin.workbook.address import column_letters
from xladdin.workbook.cells import CellError, CellValue
from xladdin.workbook.formats import ShownWithText

_WITH_UNIT = re.compile(r"(.+?)\s*(?:\[([^][]*)\]|\((.*)\)|(?:,| /| in) (\S+))")
_NEAR = 0.8
_UNITS_ROW = re.compile(r"units?:?|einheit(en)?|jedinic[ae]|јединиц[ае]", re.IGNORECASE)
# The columns that `fill` adds to its results.
ROW, FILE, GIVEN, WARNINGS, ERROR = OWN_HEADINGS = ("row", "file", "given", "warnings", "error")


class Column(NamedTuple):
    position: int
    heading: str
    # None for a column that is only carried into the results.
    field: Field | None = None
    unit: str = ""


class Case(NamedTuple):
    row: int
    values: dict[str, Any]
    carried: list[str]
    # Why the row cannot be calculated, and the heading of the column at fault.
    fault: str = ""
    column: str = ""


class Cases:
    """`carry` lists headings to pass through although they look like a name of the template."""

    def __init__(
        self, path: Source, solver: Solver, options: Options, carry: tuple[str, ...] = (), goal: Goal | None = None
    ) -> None:
        self._solver = solver
        self._goal = goal
        self._sought = {goal.by, goal.result} if goal else set()
        self._decimal_is_stated = options.decimal is not None
        self._carry = {heading_key(heading) for heading in carry}
        inputs = solver.template.every(Input) if solver.template else ()
        self._symbols = {each.term.symbol.replace("_", ""): each.name for each in inputs if each.name in solver.fields}
        self._data = read_data(path, self._is_heading, options.encoding)
        self._label = self._data.label
        if not self._data.rows:
            raise FileError(f"{self._label} is empty")
        parts = self._data.split(self._is_heading)
        if parts is None:
            names = ", ".join(name for name, each in solver.fields.items() if each.is_input)
            known = f"its inputs are {names}" if names else solver.naming_advice
            raise FileError(f"{self._label} has no column named after an input or step of the template; {known}")
        self._header, self.rows = parts
        self._take_row_of_units()
        if not self.rows:
            raise FileError(f"{self._label} has no rows below its header")
        self.columns = self._columns()
        self._error: Column | None = None
        self._given = self._take_earlier_results()
        self.carried = [column for column in self.columns if column.field is None]
        numbers = (_cell(row, each) for each in self.columns if _takes_number(each.field) for row in self.rows)
        texts = (cell for cell in numbers if isinstance(cell, str))
        # A file of one column shows no delimiter, and so nothing of its locale.
        delimiter = self._data.delimiter if len(self._header.cells) > 1 else None
        self._convention = DecimalConvention(texts, delimiter, options.decimal)
        dated = (each for each in self.columns if each.field and isinstance(each.field.kind, Date))
        self._day_first = is_day_first(as_text(_cell(row, each)) for each in dated for row in self.rows)

    def _take_earlier_results(self) -> Column | None:
        """Results that are edited and filled again must not pin each step to its old value.

        Returns the column that lists the steps which really were given, if the file is such results.
        """
        own = {column.heading: column for column in self.columns if not column.field and column.heading in OWN_HEADINGS}
        if GIVEN not in own or len(own) < 2:
            return None
        stale = {*own, *(CHECK + name for name in self._solver.checks)}
        self.columns = [column for column in self.columns if column.heading not in stale]
        self._error = own.get(ERROR)
        return own[GIVEN]

    def notices(self, expected: Container[str]) -> Iterator[str]:
        """What was made of the columns, where that could surprise. `expected` are headings that need no remark."""
        fields = [column.field for column in self.columns if column.field]
        if self._given:
            yield f'These are earlier results, so each step is calculated again unless the column "{GIVEN}" lists it.'
        elif steps := [each.name for each in fields if not each.is_input and each.name not in self._sought]:
            yield f"Given by the data, and not calculated: {', '.join(steps)}."
        unused = [each.heading for each in self.carried if heading_key(each.heading) not in expected]
        unused = [heading for heading in unused if heading_key(heading) not in self._carry]
        filled = (each for each in self._solver.fields.values() if self._solver.book.value(each.cell) is not None)
        left = [each.name for each in filled if each.is_input and each not in fields and each.name not in self._sought]
        if unused and self._solver.blank:
            yield f"Copied to the results, and not used: {', '.join(unused)}."
        elif unused and left:
            yield f"Copied to the results, and not used: {', '.join(unused)}. As in the template: {', '.join(left)}."

    def left_from_example(self) -> Iterator[str]:
        if self._solver.template is None:
            return
        rows = self._solver.template.every(Input)
        replaced = {row.name for row in rows if len(self._without_column(row.yields_to)) < len(row.yields_to)}
        left = (name for name in self._solver.as_it_stands().from_example if name not in replaced)
        if lacked := self._without_column(left):
            yield (
                f"{self._label} has no column for these inputs, so every row takes the example's values: "
                f"{', '.join(lacked)}. Add the columns, or start from --blank."
            )

    def require_columns(self) -> None:
        """Refuses once, and not row by row, a file that lacks an input which every design needs."""
        solver, goal = self._solver, self._goal
        if goal and goal.target is None and not self.heading_of(goal.result):
            raise FileError(
                f"{self._label} has no column of targets for {goal.result}; write --seek {goal.result}=VALUE"
            )
        if solver.blank and solver.template:
            always = (name for name in solver.as_it_stands().missing if name not in solver.template.needs)
            if lacked := self._without_column(always):
                raise FileError(f"{self._label} has no column for {', '.join(lacked)}, which must be given")

    @cached_property
    def unset(self) -> dict[str, Any]:
        """What every row takes for the inputs that have no column."""
        start = self._solver.as_it_stands()
        return {name: start.readable(name) for name in start.inputs if not self.heading_of(name)}

    def _without_column(self, names: Iterable[str]) -> list[str]:
        present = {column.field.name for column in self.columns if column.field} | self._sought
        return [name for name in names if name not in present]

    def _take_row_of_units(self) -> None:
        """A row of units under the header belongs to the headings. Refused as a case, it would leave them unapplied."""
        if not self.rows:
            return
        pairs = zip(self._header.cells, self.rows[0].cells, strict=False)
        below = {
            position: as_text(cell).strip("[]()")
            for position, (heading, cell) in enumerate(pairs)
            if cell is not None and isinstance(getattr(self._match(as_text(heading))[0], "kind", None), Number)
        }
        units_below = {position: text for position, text in below.items() if text not in NO_UNIT}
        texts = [as_text(cell).strip("[]() ") for cell in self.rows[0].cells]
        only_dashes = all(text in NO_UNIT or _UNITS_ROW.fullmatch(text) for text in texts)
        if not (only_dashes or any(map(_is_unit, units_below.values()))) or any(map(decimal_marks, below.values())):
            return
        cells = list(self._header.cells)
        for position, unit in units_below.items():
            heading = as_text(cells[position])
            if not (own := self._match(heading)[1]):
                cells[position] = (
                    f"{self._name_under(heading)} [{unit}]" if heading[-1] in "])" else f"{heading} [{unit}]"
                )
            elif not same_unit(own, unit):
                raise FileError(f"{self._label}, column {quote(heading)} has another unit below it: {unit}")
        self._header, self.rows = self._header._replace(cells=cells), self.rows[1:]

    def _match(self, heading: str) -> tuple[Field | None, str]:
        if field := self._solver.find(heading):
            return field, ""
        if parts := _WITH_UNIT.fullmatch(heading[:200]):
            unit = (parts[2] or parts[3] or parts[4] or "").strip()
            return self._solver.find(parts[1]), "" if unit in NO_UNIT else unit
        return None, ""

    def _near(self, heading: str) -> str | None:
        """The name that a heading was probably meant to be."""
        parts = _WITH_UNIT.fullmatch(heading[:200])
        key = heading_key(parts[1] if parts else heading[:200])
        names = {heading_key(name): name for name in self._solver.fields}
        inputs = {known: name for known, name in names.items() if self._solver.fields[name].is_input}
        words = set(key.split("_"))
        close = [
            *get_close_matches(key, names, n=1, cutoff=_NEAR),
            *(
                known
                for known in inputs
                if sorted(known) == sorted(key) or (words <= set(known.split("_")) and len(key) > 4)
            ),
            *(known for known in inputs if key.startswith(f"{known}_") and _is_unit(heading[len(known) + 1 :])),
        ]
        labels = {heading_key(self._solver.fields[name].label): name for name in inputs.values()}
        symbol = (parts[1] if parts else heading[:200]).replace("_", "")
        return names[close[0]] if close else (labels.get(key) or self._symbols.get(symbol)) if key else None

    def _is_heading(self, heading: str) -> bool:
        return bool(
            self._match(heading)[0] or (len(heading) < 60 and not re.search("[,;\t]", heading) and self._near(heading))
        )

    def _columns(self) -> list[Column]:
        columns: list[Column] = []
        for position, cell in enumerate(self._header.cells):
            heading = as_text(cell)
            if not heading:
                if any(_cell(row, Column(position, "")) is not None for row in self.rows):
                    columns.append(Column(position, f"column {column_letters(position + 1)}"))
            elif heading_key(heading) in self._carry:
                columns.append(Column(position, heading))
            else:
                columns.append(self._column(position, heading, columns))
        return columns

    def _column(self, position: int, heading: str, earlier: list[Column]) -> Column:
        field, unit = self._match(heading)
        place = f"{self._label}, column {quote(heading)}"
        if field is None:
            near = self._near(heading)
            if near and near not in {self._name_under(cell) for cell in self._header.cells}:
                raise FileError(
                    f"{place} nearly matches {near}. Rename it (a unit goes in brackets), "
                    f"or pass --carry {quote(heading)} to copy it to the results unused"
                )
            return Column(position, heading)
        if twin := next((column for column in earlier if column.field is field), None):
            raise FileError(f"{place} and column {quote(twin.heading)} both set {field.name}")
        if field.area.size > 1 or isinstance(field.kind, Range):
            raise FileError(f"{place} names a range of cells, which one column cannot set")
        if unit and unit != field.unit:
            if not isinstance(field.kind, Number) or not field.knows_unit:
                raise FileError(f"{place} has a unit, but the workbook does not say which unit {field.name} is in")
            try:
                units.conversion(unit, field.unit)
            except InputError as error:
                raise FileError(f"{place}: {error}") from None
        return Column(position, heading, field, unit)

    def _name_under(self, cell: CellValue) -> str | None:
        field = self._match(as_text(cell))[0]
        return field.name if field else None

    def heading_of(self, name: str | None) -> str:
        return next((each.heading for each in self.columns if each.field and each.field.name == name), "")

    def __iter__(self) -> Iterator[Case]:
        return map(self._case, self.rows)

    def _case(self, row: Row) -> Case:
        case = Case(row.number, {}, [as_text(_cell(row, column)) for column in self.carried])
        if any(cell is not None for cell in row.cells[len(self._header.cells) :]):
            advice = "; a decimal comma needs quotes here" if self._data.delimiter == "," else ""
            return case._replace(fault=f"it has a value to the right of the last heading{advice}")
        if row is self.rows[-1] and any(map(is_total, case.carried)):
            return case._replace(fault="it looks like a row of totals, not a case; delete or rename it")
        given = as_text(_cell(row, self._given)).split() if self._given else None
        if given is not None and self._goal and self._goal.target is None:
            given.append(self._goal.result)
        for column in self.columns:
            if column.field and (column.field.is_input or given is None or column.field.name in given):
                try:
                    case.values[column.field.name] = self._value(_cell(row, column), column, column.field)
                except InputError as error:
                    case = case if case.fault else case._replace(fault=str(error), column=column.heading)
        return case if case.fault else self._unless_uncorrected(case, row)

    def _unless_uncorrected(self, case: Case, row: Row) -> Case:
        """A value that could not be read is blank in the results, and must not pass for one that was left out."""
        error = as_text(_cell(row, self._error)) if self._error else ""
        name, refused, _ = error.partition(' is "')
        if refused and (heading := self.heading_of(name)) and case.values.get(name) is None:
            fault = f"{error}. It is still blank: enter it, or clear the column {ERROR}"
            return case._replace(fault=error if error.endswith(f"column {ERROR}") else fault, column=heading)
        return case

    def _value(self, cell: CellValue, column: Column, field: Field) -> CellValue:
        if isinstance(cell, Unreadable | CellError):
            raise InputError(f"{field.name} is {cell}")
        if cell is None and field.name in self._sought:
            return None
        if (entry := field.choice(cell)) is not None:
            return entry
        if isinstance(cell, Percentage) and "%" in (column.unit, field.unit):
            return _in_per_cent(field.read(units.convert(cell, "", field.unit)), field)
        if (
            cell is None
            and field.is_input
            and not self._solver.template
            and self._solver.book.value(field.cell) is not None
        ):
            raise InputError(f"{field.name} is blank, but the template has a value there, so it needs one")
        if isinstance(field.kind, Date) and cell is not None:
            return replace(field.kind, day_first=self._day_first).read(cell, field.name)
        free_text = field.kind is None and isinstance(cell, str) and not is_bare_number(cell)
        if free_text or not _takes_number(field) or cell is None or isinstance(cell, bool):
            return field.read(cell)
        try:
            number, unit = (
                self._convention.split(cell) if isinstance(cell, str) else (float(cell), _unit_in_format(cell, field))
            )
            if field.knows_unit and (unit or column.unit) not in ("", field.unit):
                number = units.convert(number, unit or column.unit, field.unit)
        except InputError as error:
            raise InputError(f"{field.name} is {quote(cell)}: {error}") from None
        if isinstance(cell, str) and field.knows_unit and not self._decimal_is_stated:
            typed = cell if unit else f"{cell} {column.unit or field.unit}"
            # Passed on as text, so that the solver warns of it.
            if self._solver.doubt(field, typed) and field.read(typed) == field.read(number):
                return typed
        value = field.read(cell if unit and not field.knows_unit else number)
        return _in_per_cent(value, field) if unit or column.unit or isinstance(cell, Percentage) else value


def _in_per_cent(value: CellValue, field: Field) -> CellValue:
    return Percentage(value) if field.is_percentage and isinstance(value, float) else value


def _cell(row: Row, column: Column) -> CellValue:
    return row.cells[column.position] if column.position < len(row.cells) else None


def _takes_number(field: Field | None) -> bool:
    return field is not None and (field.kind is None or isinstance(field.kind, Number))


def _unit_in_format(number: float, field: Field) -> str:
    return number.text if isinstance(number, ShownWithText) and field.unit and _is_unit(number.text) else ""


def _is_unit(text: str) -> bool:
    try:
        units.conversion(text, text)
    except InputError:
        return False
    return True

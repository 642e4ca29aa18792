"""Lays a template out as a workbook: formulas, names and looks, but no values yet."""

from collections.abc import Callable
from itertools import takewhile
from typing import Any

from openpyxl import Workbook
from openpyxl.formatting.rule import FormulaRule
from openpyxl.packaging.custom import StringProperty
from openpyxl.styles import Font

from xladdin.core.expression import Call, Constant, Expr, Phrase
from xladdin.core.formula import Term
from xladdin.core.kinds import Choice, Range, Truth
from xladdin.core.operations import WHERE
from xladdin.template import model, style
from xladdin.template.cells import CellFormulas, only_if
from xladdin.template.figures.sheet_charts import place_charts
from xladdin.template.figures.sheet_sketch import place_sketch
from xladdin.template.model import Check, Grid, Input, Paragraph, Section, Step, Template
from xladdin.template.page import COURSE, GIVEN, LABEL, SYMBOL, UNIT, VALUE, WIDTHS, WORKING, Page
from xladdin.template.progress import AS_EXAMPLE, COMPLETE, Progress
from xladdin.workbook.address import column_letters
from xladdin.workbook.printing import literal

# Holds each check's TRUE or FALSE and each warning's text, in any language.
_HIDDEN = COURSE + 2
_FLAGS = COURSE + 1
_GRID_COLUMNS = (LABEL, WORKING, VALUE, GIVEN, COURSE)
_SPARE_ROWS, _EMPTY_ROWS = 3, 10
_HOW_TO_USE = (
    "Yellow cells are inputs; a number may carry its unit, as in 12 kN/cm². A value in a blue cell replaces that "
    "step, and the later steps use it."
)


def lay_out(template: Template, translate: Callable[[str], str] = str) -> bytes:
    return style.saved(_Layout(template, translate).workbook)


class _Layout:
    def __init__(self, template: Template, translate: Callable[[str], str]) -> None:
        self.template = template
        self._ = translate
        self.formulas = CellFormulas(template, translate)
        self.notation = template.notation(translate)
        workbook: Any = Workbook()
        self.workbook = workbook
        self.workbook.properties.title = translate(template.title)
        self.workbook.custom_doc_props.append(StringProperty(name=model.TEMPLATE_PROPERTY, value=template.name))
        self.workbook.active.title = translate("Calculation")
        main = self.page = Page(self.workbook.active, translate)
        self._hide_working_columns()
        self.progress = Progress(template, self.formulas, main)
        self._heading()
        place_sketch(main, template)
        sections = [each for each in template.sections if not each.sheet]
        # The charts stand under the inputs, so that they are in sight while those are changed.
        inputs = list(takewhile(lambda section: any(isinstance(row, Input) for row in section.rows), sections))
        for section in inputs:
            self._section(section)
        place_charts(main, template)
        for section in sections[len(inputs) :]:
            self._section(section)
        self._overall_verdict()
        self._warnings()
        footer = translate("Calculated by ______________    Checked by ______________    Date __________")
        main.finish(footer)
        for name in dict.fromkeys(each.sheet for each in template.sections if each.sheet):
            self._own_sheet(name, [each for each in template.sections if each.sheet == name])
            self.page.finish(footer)
        self.progress.finish()

    def _hide_working_columns(self) -> None:
        for column in (_FLAGS, _HIDDEN):
            self.page.sheet.column_dimensions[column_letters(column)].hidden = True

    def _heading(self) -> None:
        page, template = self.page, self.template
        page.title(self._(template.title))
        page.across(self._(template.task))
        page.across(f"{self._('Source')}: {self._(template.source)}.", style.NOTE)
        page.across(self._(_HOW_TO_USE), style.NOTE)
        page.band(self._("Answer"))
        for name in template.answers:
            step = template.quantities[name]
            page.quantity(step.term, step.kind.unit, style.STRONG)
            page.result(self._in_words(step), step.kind, name, style.STRONG)
        page.quantity(Term("", "All checks"), "", style.STRONG)
        self._verdict_row = page.row
        self.progress.leave_room_for_notices()

    def _in_words(self, step: Input | Step) -> str:
        """Nothing reads the answer at the top, so a choice can be in the reader's language there."""
        formula = step.name
        if isinstance(step.kind, Truth):
            return f'IF({formula}="","",IF({formula},{literal(self._("yes"))},{literal(self._("no"))}))'
        for option in step.kind.options if isinstance(step.kind, Choice) else ():
            if self._(option) != option:
                formula = f"IF({step.name}={literal(option)},{literal(self._(option))},{formula})"
        return formula

    def _overall_verdict(self) -> None:
        """It stands at the top, but is written once the last check has its row."""
        page, last_row = self.page, self.page.row
        checks = f"${column_letters(_HIDDEN)}$2:${column_letters(_HIDDEN)}${last_row + 1}"
        page.row = self._verdict_row
        broken = "+".join(f"ISERROR({model.CHECK}{check.name})" for check in self.template.every(Check)) or "0"
        # COUNTIF sees the first sheet alone.
        elsewhere = (row for section in self.template.sections if section.sheet for row in section.rows)
        broken += "".join(f"+COUNTIF({model.CHECK}{row.name},FALSE)" for row in elsewhere if isinstance(row, Check))
        self._verdict(f"COUNTIF({checks},FALSE)+{broken}=0", shown=COMPLETE)
        if self.template.warnings:
            hint = literal(self._("Read the warnings at the end."))
            page.formula(WORKING, f'IF({self._any_warning()}="","",{hint})', style.font(style.AMBER), style.LEFT)
        page.row = last_row

    def _any_warning(self) -> str:
        return "&".join(f'IFERROR({model.WARNING}{each.name},"")' for each in self.template.warnings)

    def _verdict(self, holds: str, shown: str) -> None:
        passed, failed = literal(self._("PASS")), literal(self._("FAIL"))
        verdict = f"IF({holds},{passed},{failed})"
        cell = self.page.formula(VALUE, only_if(shown, verdict), style.STRONG)
        for word, ink, ground in ((passed, style.GREEN, "E3F3E6"), (failed, style.RED, "FBE3E1")):
            rule = FormulaRule(formula=[f"{cell.coordinate}={word}"], font=Font(color=ink), fill=style.fill(ground))
            self.page.sheet.conditional_formatting.add(cell.coordinate, rule)

    def _own_sheet(self, name: str, sections: list[Section]) -> None:
        grids = [row for section in sections for row in section.rows if isinstance(row, Grid)]
        widths = self._grid_widths(grids) if grids else WIDTHS
        self.page = Page(self.workbook.create_sheet(self._(name)), self._, widths)
        if not grids:
            self._hide_working_columns()
        self.page.title(self._(self.template.title))
        for section in sections:
            if grids and not all(isinstance(row, Grid | Paragraph) for row in section.rows):
                raise ValueError(f"the sheet {name} has grids, so beside them it can hold only paragraphs")
            self._section(section)

    def _grid_widths(self, grids: list[Grid]) -> list[float]:
        widths = [0.0] * max(len(grid.headings) for grid in grids)
        for grid in grids:
            for index, heading in enumerate(grid.headings):
                longest = max(len(self._longest(row[index])) for row in grid.rows)
                widths[index] = max(widths[index], min(longest + 2, 45), max(map(len, self._(heading).split())) + 2)
        return [width * max(1, 100 / sum(widths)) for width in widths]

    def _section(self, section: Section) -> None:
        captions = {}
        if any(isinstance(row, Step) for row in section.rows):
            captions = {VALUE: self._("Value"), GIVEN: self._("Given")}
        self.page.band(self._(section.title), captions)
        if any(isinstance(row, Step) and row.printed is not None for row in section.rows):
            self.page.formula(COURSE, only_if(AS_EXAMPLE, literal(self._("Course"))), style.font("FFFFFF", 9))
        rows = [row for row in section.rows if not (isinstance(row, Check) and row.step)]
        for before, row in zip([None, *rows], rows, strict=False):
            match row:
                case Input(kind=Range() as kind):
                    self._range_input(row, kind)
                case Input():
                    self._input(row)
                case Step():
                    self._step(row, follows_step=isinstance(before, Step))
                case Check():
                    self._check(row)
                case Grid():
                    self._grid(row, own_sheet=bool(section.sheet))
                case Paragraph():
                    self._paragraph(row, section.when)

    def _paragraph(self, row: Paragraph, when: Expr | None) -> None:
        is_live = row.example_only or row.text.args or when is not None
        live = only_if(AS_EXAMPLE if row.example_only else COMPLETE, self.formulas.of(row.text, when))
        self.page.across(self._longest(row.text), formula=live if is_live else "")

    def _described(self, row: Input | Step) -> str:
        label = self._(row.term.label)[:200]
        return f"{label} [{row.kind.unit}]" if row.kind.unit else label

    def _note(self, text: str) -> None:
        if text:
            self.page.across(self._(text), style.NOTE, style.INDENTED)
            self.page.keep_with_previous()

    def _example_note(self, text: str) -> None:
        if text:
            shown = self._(text)
            self.page.across(shown, style.NOTE, style.INDENTED, formula=only_if(AS_EXAMPLE, literal(shown)))
            self.page.keep_with_previous()

    def _input(self, row: Input) -> None:
        self.page.quantity(row.term, row.kind.unit)
        self.progress.mark_input(self.page, row)
        if meanings := self.page.meanings(row.kind):
            self.page.text(WORKING, meanings, style.NOTE)
        elif row.may_be_blank and not row.must_be_given and row.name not in self.template.needs:
            self.page.text(WORKING, self._("optional"), style.NOTE, style.RIGHT)
        self.page.entry(VALUE, row.kind, style.INPUT_FILL, row.default)
        self.page.name(row.name, VALUE, self._described(row))
        self._note(row.note)
        self._example_note(row.example_note)

    def _range_input(self, row: Input, kind: Range) -> None:
        page, first = self.page, VALUE - len(kind.columns) + 1
        page.quantity(row.term, "")
        self.progress.mark_input(page, row)
        page.column_headings(kind, first)
        rows = [*(row.default or ()), *[[None] * len(kind.columns)] * (_SPARE_ROWS if row.default else _EMPTY_ROWS)]
        for values in rows:
            page.next_row(height=style.LINE_HEIGHT)
            page.keep_with_previous()
            for column, ((_, each), value) in enumerate(zip(kind.columns, values, strict=True), first):
                page.entry(column, each, style.INPUT_FILL, value)
        page.name(row.name, first, self._described(row), len(rows), len(kind.columns))
        self._note(row.note)
        self._example_note(row.example_note)

    def _step(self, step: Step, follows_step: bool) -> None:
        page = self.page
        face = style.STRONG if step.name in self.template.answers else style.BODY
        page.quantity(step.term, step.kind.unit, face)
        page.working(self.notation, step.value)
        formula = self.formulas.step(step, self.progress.guard(step))
        if isinstance(step.kind, Truth):
            # No number format turns TRUE into a word, so the named cell is hidden and another shows it.
            page.formula(_FLAGS, formula)
            page.formula(VALUE, self._in_words(step), face)
        else:
            page.result(formula, step.kind, step.name, face)
        page.name(step.name, _FLAGS if isinstance(step.kind, Truth) else VALUE, self._described(step))
        page.entry(GIVEN, step.kind, style.GIVEN_FILL)
        page.name(model.GIVEN.format(step.name), GIVEN)
        self.progress.mark_step(page, follows_step)
        if step.when is not None:
            self._fade_when_blank()
        # What the course printed says nothing about other inputs.
        printed = "" if step.printed is None else only_if(AS_EXAMPLE, literal(self._as_word(step.printed)))
        if aside := self._agreement(step, printed):
            page.formula(COURSE, aside, style.font(style.RED if not printed else style.MUTED))
        self._example_note(step.reason)
        self._example_note(step.example_note)
        self._note(step.note)
        self._note(page.meanings(step.kind))

    def _as_word(self, value: Any) -> Any:
        return self._("yes" if value else "no") if isinstance(value, bool) else value

    def _agreement(self, step: Step, otherwise: str) -> str:
        """Lays out the check of the step's override, if it has one. Returns the formula that shows it failing."""
        check = next((each for each in self.template.every(Check) if each.step == step.name), None)
        if check is None:
            return otherwise
        self._hidden_verdict(check)
        name, failed = model.CHECK + check.name, literal(self._("contradicts"))
        return f'IF(IF({name}="",FALSE,NOT({name})),{failed},{otherwise or literal("")})'

    def _hidden_verdict(self, check: Check) -> None:
        self.page.formula(_HIDDEN, only_if(COMPLETE, self.formulas.of(check.holds, check.when)))
        self.page.name(model.CHECK + check.name, _HIDDEN, self.template.label_of(check, self._)[:250])

    def _fade_when_blank(self) -> None:
        page = self.page
        rule = FormulaRule(formula=[f'${column_letters(VALUE)}{page.row}=""'], font=Font(color="A0A0A0"))
        page.sheet.conditional_formatting.add(f"A{page.row}:{column_letters(UNIT)}{page.row}", rule)

    def _check(self, check: Check) -> None:
        page, name = self.page, model.CHECK + check.name
        page.next_row(ruled=True)
        page.sheet.merge_cells(start_row=page.row, end_row=page.row, start_column=LABEL, end_column=SYMBOL)
        page.make_room(self._(check.label), LABEL, SYMBOL)
        style.put(page.cell(LABEL), self._(check.label))
        page.working(self.notation, check.holds)
        self._verdict(name, shown=f'{name}<>""')
        self._hidden_verdict(check)
        if check.when is not None:
            self._fade_when_blank()

    def _grid(self, grid: Grid, own_sheet: bool) -> None:
        page = self.page
        columns = range(1, len(grid.headings) + 1) if own_sheet else _GRID_COLUMNS[: len(grid.headings)]
        wordy = [any(len(self._longest(row[index])) > 12 for row in grid.rows) for index in range(len(grid.headings))]
        sides = [style.INDENTED if words or not index else style.RIGHT for index, words in enumerate(wordy)]
        page.next_row(ruled=True)
        for column, heading, side in zip(columns, grid.headings, sides, strict=True):
            page.text(column, self._(heading), style.CAPTION, style.RIGHT_WRAPPED if side is style.RIGHT else side)
        for row in grid.rows:
            page.next_row(ruled=True)
            if row is grid.rows[0]:
                page.keep_with_previous()
            for column, value, side in zip(columns, row, sides, strict=True):
                if grid.when is None and isinstance(value, Constant | Phrase) and not value.args:
                    page.text(
                        column, value.value if isinstance(value, Constant) else self._longest(value), alignment=side
                    )
                else:
                    cell = page.formula(column, only_if(COMPLETE, self.formulas.of(value, grid.when)), alignment=side)
                    cell.number_format = style.IN_GRID if not isinstance(value, Constant) else "General"
                    page.make_room(self._longest(value) if side.wrap_text else "", column)
        for index, (name, term) in grid.names.items():
            page.name(name, columns[index], self._(term.label), rows=len(grid.rows))
        for value in grid.rows[0]:
            shown = value.args[-1] if getattr(value, "operation", None) is WHERE else value
            self._note(page.meanings(shown.formula.result) if isinstance(shown, Call) else "")

    def _longest(self, value: Expr) -> str:
        """Text about as long as the longest that a value may show."""
        if isinstance(value, Phrase):
            return self._(value.wording).format_map(
                dict(zip(value.fields, map(self._longest, value.args), strict=True))
            )
        if isinstance(value, Constant):
            return str(value.value)
        branches = value.args[1:] if getattr(value, "operation", None) is WHERE else ()
        return max(map(self._longest, branches), key=len, default="0" * 9)

    def _warnings(self) -> None:
        """Each has a named cell of its own, and one block shows those that apply, with no gaps between."""
        page, warnings = self.page, self.template.warnings
        if not warnings:
            return
        page.band(self._("Warnings"))
        top = page.row + 1
        for warning in warnings:
            page.next_row()
            page.keep_with_previous()
            page.make_room(self._longest(warning.message), 1, COURSE)
            page.formula(_HIDDEN, only_if(COMPLETE, self.formulas.of(warning.message, warning.when)))
            page.name(model.WARNING + warning.name, _HIDDEN)
        page.sheet.merge_cells(start_row=top, end_row=page.row, start_column=1, end_column=COURSE)
        names = (model.WARNING + warning.name for warning in warnings)
        listed = "&".join(f'IFERROR(IF({name}="","","• "&{name}&CHAR(10)),"")' for name in names)
        listed += f'&IF(AND({COMPLETE},{self._any_warning()}=""),{literal(self._("None."))},"")'
        style.put(page.sheet.cell(top, 1), listed, style.font(style.AMBER), style.TOP, formula=True)

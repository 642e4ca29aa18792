"""Marks one student's answers, so that an error costs only the step where it was made."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum
from itertools import combinations
from typing import Any

from xladdin.assignments.answers import readings
from xladdin.assignments.causes import FAILS_A_CONDITION, Causes
from xladdin.assignments.choices import Choices
from xladdin.assignments.follow_through import Follower
from xladdin.assignments.method import Method
from xladdin.assignments.plan import Plan, Question, is_number
from xladdin.assignments.reading import Entry
from xladdin.assignments.store import Student
from xladdin.assignments.tolerances import question_for
from xladdin.assignments.typed_numbers import holds_several_numbers
from xladdin.assignments.typed_words import spelt_as
from xladdin.core.kinds import Number, is_blank
from xladdin.core.numerals import quote, show
from xladdin.errors import InputError
from xladdin.workbook.cells import CellValue

# The same wrong value in this many cells is padding, not an attempt. For zero, fewer do.
_PADDING, _PADDING_OF_ZEROS = 3, 2
# With more errors than this before a step, some mixture of them would fit almost any answer.
_MOST_ERRORS_MIXED = 4
# Past this many on a paper they are guesses, and trying their mixtures would take most of the marking time.
_MOST_ERRORS_IN_ALL = 5


class Verdict(Enum):
    RIGHT = "Right"
    FOLLOWS = "Right, from your earlier answers"
    WRONG = "Wrong"
    BLANK = "No answer"
    UNREADABLE = "This could not be read as an answer"
    FUNCTION = "ME_ functions are not allowed here"
    PADDING = "A zero earns nothing unless the other steps are attempted"


@dataclass
class Mark:
    question: Question
    typed: CellValue
    right: Any
    verdict: Verdict = Verdict.WRONG
    # What the answer was read as.
    value: Any = None
    # What the student's own earlier answers lead to, where that is something else.
    follows: Any = None
    # The earlier answers that lead there.
    follows_from: dict[str, Any] = field(default_factory=dict)
    # A likely cause, for the student.
    cause: str = ""
    # What the teacher may want to look at.
    remark: str = ""
    # What the teacher set in place of the points that it earned, and why.
    set_points: float | None = None
    comment: str = ""

    @property
    def is_earned(self) -> bool:
        return self.verdict in (Verdict.RIGHT, Verdict.FOLLOWS)

    @property
    def points(self) -> float:
        if self.set_points is not None:
            return self.set_points
        return self.question.points if self.is_earned else 0

    @property
    def is_lost(self) -> bool:
        return self.points < self.question.points

    @property
    def matches_key(self) -> bool:
        return self.question.accepts(self.value, self.right)


class Marker:
    def __init__(
        self, follower: Follower, plan: Plan, translate: Callable[[str], str], method: Method | None = None
    ) -> None:
        self._follower = follower
        self._method = method
        self._choices = Choices(method) if method and method.options else None
        self._handed_out: dict[str, Any] = {}
        self._solver = solver = follower.solver
        self._plan = plan
        self._translate = translate
        self._causes = Causes(follower)
        cells = {question.name: solver.fields[question.name].cell for question in plan.questions}
        later = {name: solver.calculator.dependencies.downstream([cell]) for name, cell in cells.items()}
        self._earlier = {name: [each for each in cells if cells[name] in later[each]] for name in cells}

    def mark(self, student: Student, entries: Mapping[str, Entry]) -> list[Mark]:
        marks: dict[str, Mark] = {}
        meanings: dict[str, list[Any]] = {}
        self._handed_out = self._method.set_for(student.data) if self._method and self._plan.formulas else {}
        student = self._with_own_choices(student, entries)
        for question in (question_for(student, each) for each in self._plan.questions):
            entry = entries.get(question.name, Entry(None))
            marks[question.name], meanings[question.name] = self._read(question, entry, student.answers[question.name])
        padding = _padding([mark for mark in marks.values() if meanings[mark.question.name]])
        errors = 0
        # A step's earlier steps are fewer than those of any step after it.
        for name in sorted(marks, key=lambda each: len(self._earlier[each])):
            mark = marks[name]
            if mark.verdict is Verdict.WRONG and mark.value not in padding:
                earlier = [marks[each] for each in self._earlier[name] if self._carries(marks[each], padding)]
                ways = _ways_to_go_on(earlier, mixed=errors <= _MOST_ERRORS_IN_ALL)
                self._follow(mark, meanings[name], ways, student, entries[name])
                self._judge_choice(mark, ways, student)
                errors += mark.verdict is Verdict.WRONG
            if not self._plan.functions and name in entries and entries[name].calls_functions:
                mark.verdict, mark.cause = Verdict.FUNCTION, ""
            if mark.verdict is Verdict.WRONG and not mark.remark and _needed_interpreting(mark):
                mark.remark = f"{quote(mark.typed)} was read as {show(mark.value)}, which is wrong"
        if 0 in padding or not any(mark.is_earned and not _is_zero(mark.typed, mark.value) for mark in marks.values()):
            for mark in marks.values():
                if mark.is_earned and _is_zero(mark.typed, mark.value):
                    mark.verdict = Verdict.PADDING
        return list(marks.values())

    def _with_own_choices(self, student: Student, entries: Mapping[str, Entry]) -> Student:
        """A choice that passes its checks becomes part of the student's data, and the key is worked from it."""
        for question in self._plan.questions if self._choices else ():
            if self._choices and question.is_choice and question.name in entries:
                _, meanings = self._read(question, entries[question.name], student.answers[question.name])
                student = self._choices.taken(student, question.name, meanings, self._handed_out)
        return student

    def _judge_choice(self, mark: Mark, ways: list[dict[str, Any]], student: Student) -> None:
        name = mark.question.name
        if self._method and name in self._method.options and mark.verdict is Verdict.WRONG:
            for given in filter(None, ways):
                if self._method.passes(name, self._handed_out | student.data | given | {name: mark.value}):
                    mark.verdict, mark.follows, mark.follows_from, mark.cause = Verdict.FOLLOWS, mark.value, given, ""
                    return
            mark.cause = FAILS_A_CONDITION

    def _expected(self, name: str, student: Student, given: dict[str, Any]) -> Iterator[Any]:
        """By the workbook, and by the paper, on which the values that were handed out stay as they are."""
        yield self._follower.value(name, student.data | given)
        if self._method and self._plan.formulas and name not in self._method.given + list(self._method.options):
            yield self._method.worked(self._handed_out | student.data | given)[name]

    def _read(self, question: Question, entry: Entry, right: Any) -> tuple[Mark, list[Any]]:
        mark = Mark(question, entry.value, right)
        if entry.gap:
            used = "it stores no value" if is_blank(entry.value) else "its stored value was marked"
            mark.remark = f"could not be recalculated, as {entry.gap}; {used}"
        if is_blank(entry.value):
            mark.verdict = Verdict.BLANK
            return mark, []
        try:
            meanings = readings(entry.value, question, self._solver.fields[question.name].kind, right, self._translate)
        except InputError as error:
            mark.verdict, mark.remark = Verdict.UNREADABLE, f"{quote(entry.value)} could not be read: {error}"
            return mark, []
        mark.value = next((each for each in meanings if question.accepts(each, right)), _likeliest(meanings, right))
        if mark.matches_key:
            mark.verdict = Verdict.RIGHT
        return mark, meanings

    def _carries(self, mark: Mark, padding: set[Any]) -> bool:
        """Whether later steps are to use an answer. They use the right method's value in place of any other."""
        if mark.value is None or (mark.value in padding and not mark.matches_key):
            return False
        kind = self._solver.fields[mark.question.name].kind
        if _is_zero(mark.typed, mark.value) and not mark.matches_key:
            # Zero is an ordinary value only for what can have either sign, as a deviation can.
            return isinstance(kind, Number) and not kind.limits.bounds() and kind.exact
        try:
            self._solver.cells_set_by({mark.question.name: mark.value})
        except InputError:
            return False
        return True

    def _follow(
        self, mark: Mark, meanings: list[Any], ways: list[dict[str, Any]], student: Student, entry: Entry
    ) -> None:
        question, followable = mark.question, False
        tries = ((way, each) for way in filter(None, ways) for each in self._expected(question.name, student, way))
        for given, expected in tries:
            if expected is None:
                continue
            followable = True
            if mark.follows is None and not question.accepts(expected, mark.right):
                mark.follows, mark.follows_from = expected, given
            for value in (spelt_as(each, expected) for each in meanings):
                if question.accepts(value, expected) and not _is_zero(mark.typed, value):
                    mark.verdict, mark.value, mark.follows = Verdict.FOLLOWS, value, expected
                    mark.follows_from = given
                    return
        values = student.data | ways[0]
        if values != student.data and not followable:
            mark.remark = "could not be followed, as the earlier answers lead outside the method"
        expectations = [each for each in (mark.follows, mark.right) if each is not None]
        mark.cause = self._causes.likely(question, mark.value, expectations, values, entry.bare_trigonometry)


def _ways_to_go_on(earlier: list[Mark], mixed: bool) -> list[dict[str, Any]]:
    """What the student may have taken from their earlier steps. The first is every answer that is not the key's."""

    def own(marks: Iterable[Mark]) -> dict[str, Any]:
        return {mark.question.name: mark.value for mark in marks}

    differing = [mark for mark in earlier if not mark.matches_key]
    errors = [mark for mark in differing if mark.verdict is not Verdict.FOLLOWS]
    ways = [
        own(differing),
        # Right answers as they were rounded, which matters where near values are subtracted.
        own(earlier),
        # All the digits of what followed from the errors.
        own(errors),
        # On with the task as it was set, though a count or a choice now says that the step does not apply.
        own(differing) | {mark.question.name: mark.right for mark in earlier if mark.question.is_exact},
        # A step that was written down in another unit, such as N·mm for N·m, and used rightly.
        {mark.question.name: _in_its_unit(mark) for mark in differing},
    ]
    # An error may be only in what was written down, so each is tried carried and not carried.
    for left_out in _mixtures(errors) if mixed else ():
        names = {mark.question.name for mark in left_out}
        ways += (own(mark for mark in marks if mark.question.name not in names) for marks in (errors, differing))
    return [way for index, way in enumerate(ways) if way not in ways[:index]]


def _likeliest(meanings: list[Any], right: Any) -> Any:
    """Of 1.25 and 1250, the one of the right answer's size."""
    if len(meanings) == 1 or not right or not all(meanings):
        return meanings[0]
    return min(meanings, key=lambda each: abs(math.log(abs(each)) - math.log(abs(right))))


def _mixtures(errors: list[Mark]) -> Iterator[tuple[Mark, ...]]:
    for count in range(1, len(errors) + 1) if len(errors) <= _MOST_ERRORS_MIXED else ():
        yield from combinations(errors, count)


def _in_its_unit(mark: Mark) -> Any:
    """The answer, less any factors of a thousand between it and the right one."""
    if not (mark.question.unit and is_number(mark.value) and is_number(mark.right) and mark.value and mark.right):
        return mark.value
    thousands = round((math.log10(abs(mark.value)) - math.log10(abs(mark.right))) / 3)
    return mark.value / 1000**thousands if 0 < abs(thousands) <= 2 else mark.value


def _needed_interpreting(mark: Mark) -> bool:
    if not isinstance(mark.typed, str):
        return False
    return (
        holds_several_numbers(mark.typed) if is_number(mark.value) else spelt_as(mark.typed, mark.value) != mark.value
    )


def _is_zero(typed: CellValue, value: Any) -> bool:
    """A 0 that is typed for a yes-or-no question is read as no."""
    return (is_number(value) and abs(value) < 1e-9) or (value is False and str(typed).strip() in ("0", "0.0"))


def _padding(marks: list[Mark]) -> set[Any]:
    """The values that were entered in cell after cell, though the right answers there differ."""
    wrong = [mark for mark in marks if not mark.matches_key and is_number(mark.value)]
    zeros = sum(_is_zero(mark.typed, mark.value) for mark in wrong)
    repeats = Counter(value for value, _ in {(mark.value, abs(mark.right)) for mark in wrong if is_number(mark.right)})
    padding = {value for value, count in repeats.items() if count >= _PADDING}
    return padding | ({0} if zeros >= _PADDING_OF_ZEROS else set())

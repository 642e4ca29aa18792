"""Spots answers that fit another student's data better than the student's own."""

from collections.abc import Sequence
from decimal import Decimal

from xladdin.assignments.plan import is_number
from xladdin.assignments.step_marks import Mark
from xladdin.assignments.store import Student

# Far tighter than marking, as in a large class some key is within 1% of almost any error. It allows for π as 3.14.
_CLOSE = 0.001
_SHARE_OF_WRONG = 0.75
_BEYOND_CHANCE = 4


def likely_source(student: Student, marks: Sequence[Mark], everyone: Sequence[Student]) -> Student | None:
    answered = [(mark, _leeway(mark)) for mark in marks if mark.value not in (None, 0)]
    wrong = [(mark, leeway) for mark, leeway in answered if not mark.matches_key]
    needed = max(min(2, len(marks)), _SHARE_OF_WRONG * len(wrong))
    if len(wrong) < needed:
        return None
    suspects = (other for other in everyone if other is not student and _fitting(wrong, other) >= needed)
    best = max(suspects, key=lambda other: _fitting(answered, other), default=None)
    return best if best and _fitting(answered, best) >= min(len(answered), _BEYOND_CHANCE) else None


def _leeway(mark: Mark) -> float:
    """As much as the answer may have been rounded."""
    if not is_number(mark.value) or mark.question.is_exact:
        return 0
    last_digit = 10.0 ** int(Decimal(repr(mark.value)).normalize().as_tuple().exponent)
    return max(min(last_digit / 2, mark.question.relative * abs(mark.value)), _CLOSE * abs(mark.value))


def _fitting(answers: list[tuple[Mark, float]], other: Student) -> int:
    count = 0
    for mark, leeway in answers:
        theirs = other.answers[mark.question.name]
        count += abs(mark.value - theirs) <= leeway if leeway and is_number(theirs) else mark.value == theirs
    return count

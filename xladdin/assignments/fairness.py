"""Judges a student's data: their tolerances, and whether those tell honest rounding from a wrong method."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from xladdin.assignments.follow_through import Follower
from xladdin.assignments.method import Method
from xladdin.assignments.plan import DEFAULT_TOLERANCE, Plan, is_number
from xladdin.assignments.tolerances import Carrier, Rounding, carried
from xladdin.assignments.wrong_methods import WrongMethods
from xladdin.core.kinds import Choice

# A step that needs more than this tells little.
_WIDEST = 0.05
# A wrong method that fewer of the data than this can show is not worth drawing for.
_RARE = 0.1
# What each fault counts against a draw. An honest student must come before a wrong method.
_TIPPED, _TOO_WIDE, _HIDDEN = 100, 3, 1
# Judging one draw takes time by the square of its rules.
_EFFORT, _MOST_DRAWS = 40_000, 30


class Judgement(NamedTuple):
    tolerances: dict[str, float]
    faults: int = 0


class Fairness:
    def __init__(self, method: Method, plan: Plan) -> None:
        self._method, self._plan = method, plan
        self._carrier, self._wrong = Carrier(method), WrongMethods(method, plan.vary)
        self._questions = {question.name: question for question in plan.questions}
        self._settings = self._wrong.settings
        self._to_show: set[tuple[str, Any]] = set()
        # How many draws to compare for one student.
        self.draws = max(2, min(_MOST_DRAWS, _EFFORT // len(method.rules) ** 2))

    def learn(self, sample: Sequence[Mapping[str, Any]]) -> None:
        """Finds out which wrong methods change an answer at all, and which of those the data can show."""
        changing, shown = set(), Counter[tuple[str, Any]]()
        for data in sample:
            right = self._method.worked({**data, **self._method.set_for(data)})
            rounding = self._carrier.rounding(right)
            for setting in self._settings:
                if wrong := self._wrong.of_setting(setting, data, right):
                    changing.add(setting)
                    shown[setting] += self._shows(wrong, right, rounding)
        self._settings = [each for each in self._settings if each in changing]
        self._to_show = {each for each, count in shown.items() if count >= _RARE * len(sample)}

    def _shows(self, wrong: Mapping[str, Any], right: Mapping[str, Any], rounding: Rounding) -> bool:
        """Whether it loses a step, however it is rounded."""
        for name, value in wrong.items():
            question = self._questions[name]
            allowed = rounding.least(name) if question.is_derived else question.relative
            if question.is_exact or _gap(value, right[name]) > 2 * allowed:
                return True
        return False

    def judge(self, data: Mapping[str, Any], worst: float = math.inf) -> Judgement:
        """Gives up once there are as many faults as `worst`."""
        right = self._method.worked({**data, **self._method.set_for(data)})
        rounding = self._carrier.rounding(right)
        faults = _TIPPED * len(rounding.tipped)
        faults += _TOO_WIDE * sum(rounding.least(name) > _WIDEST for name in rounding.spread)
        nearest: dict[str, float] = {}
        wrong_answers: list[tuple[str, Any]] = []
        for setting in self._settings:
            if faults >= worst:
                return Judgement({}, faults)
            wrong = self._wrong.of_setting(setting, data, right)
            wrong_answers += wrong.items()
            # A shift of 0 cannot be left out, but a convention that makes no difference goes untested.
            matters = bool(wrong) or isinstance(self._method.template.quantities[setting[0]].kind, Choice)
            faults += _HIDDEN * (setting in self._to_show and matters and not self._shows(wrong, right, rounding))
        for name, value in (*wrong_answers, *self._wrong.of_miswritten_rules(right)):
            nearest[name] = min(nearest.get(name, math.inf), _gap(value, right[name]))
        derived = (name for name, question in self._questions.items() if question.is_derived)
        return Judgement({name: rounding.tolerance(name, nearest.get(name, math.inf)) for name in derived}, faults)


def _gap(value: Any, right: Any) -> float:
    return abs(value / right - 1) if is_number(value) and is_number(right) and right else math.inf


def judge_workbook(follower: Follower, plan: Plan, data: Mapping[str, Any], right: Mapping[str, Any]) -> Judgement:
    """For a teacher's own formulas, whose wrong methods are not known: the default, widened where rounding needs it."""
    cells = {question.name: follower.solver.fields[question.name].cell for question in plan.questions}
    reached = {name: follower.solver.calculator.dependencies.downstream([cell]) for name, cell in cells.items()}

    def after(name: str, value: float) -> dict[str, Any]:
        later = (each for each, cell in cells.items() if each != name and cell in reached[name])
        return {each: follower.value(each, {**data, name: value}) for each in later}

    exact = [question.name for question in plan.questions if question.is_exact]
    rounding = carried(right, sorted(cells, key=lambda name: -len(reached[name])), cells, after, exact)
    derived = (question.name for question in plan.questions if question.is_derived)
    tolerances = {name: max(DEFAULT_TOLERANCE, rounding.least(name)) for name in derived}
    return Judgement(tolerances, _TIPPED * len(rounding.tipped))

"""The way from a student's data to their answers, as their paper states it."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from xladdin.assignments.direct import Compiled, Known, rules_of
from xladdin.assignments.lookups import Lookup, tabulate
from xladdin.assignments.plan import Plan, as_it_stands, is_number
from xladdin.assignments.stating import Rule, Stater
from xladdin.core.expression import Constant, names_in
from xladdin.core.kinds import Range
from xladdin.jobs.solver import Solver
from xladdin.template.model import CHECK, Input, Template

_GIVEN_FIGURES = 6


class Method:
    """Each quantity on the way is data, follows from a rule, is read from a table, or is the student's choice."""

    def __init__(self, template: Template, inputs: Mapping[str, Any], plan: Plan) -> None:
        self.template, self.inputs = template, inputs
        self.asked = [question.name for question in plan.questions]
        free = [
            question.name for question in plan.questions if question.is_choice and question.name in template.choices
        ]
        self._stater = Stater(template, inputs, plan.vary, self.asked, free)
        self._example = self.direct({})
        self.options = {name: self._options(template.choices[name].among) for name in free}
        # In an order in which they can be worked.
        self.rules: dict[str, Rule] = {}
        self.given: list[str] = []
        self.tables: dict[str, Lookup] = {}
        self.used_inputs: set[str] = set()
        for name in self.asked:
            self._add(name)
        self.conditions = {name: self._conditions(template.choices[name].checks) for name in free}
        stated = {name: Compiled(rule.value) for name, rule in self.rules.items() if not rule.is_deep}
        self.compiled = self._stater.compiled | stated
        self.operands = {each for rule in stated.values() for each in rule.names}
        self.operands |= {key for table in self.tables.values() for key in table.keys}
        # The look-ups that a choice changes, but that are too deep for a table.
        self.tied = [name for name in self.given if self._stater.roots(name) & self.options.keys()]

    def out_of_reach(self) -> set[str]:
        """The asked steps that have no rule, and those that would follow a choice only through one of them."""
        unstated = {name for name in self.asked if name in self.given}
        beyond = unstated.intersection(self.tied)
        for name, rule in rules_of(self.template).items():
            if name not in self.options and not beyond.isdisjoint(rule.names):
                beyond.add(name)
        return unstated | beyond

    def _options(self, among: Any) -> list[Any]:
        listed = among if isinstance(among, Sequence) else Compiled(among)(self._example)
        return list(dict.fromkeys(each for each in listed or () if each is not None))

    def _add(self, name: str) -> None:
        rule = self._stater.rule(name)
        if rule is None:
            self.used_inputs.add(name)
        if rule is None or name in self.rules:
            return
        for each in self._place(rule):
            self._add(each)
        self.rules[name] = rule

    def _place(self, rule: Rule) -> Iterable[str]:
        """Decides how the paper shows it, and returns what a student needs for it."""
        if rule.name in self.options:
            return ()
        if not rule.is_deep and not isinstance(rule.value, Constant):
            return names_in(rule.value)
        if table := self._table(rule):
            self.tables[rule.name] = table
            return table.keys
        self.given.append(rule.name)
        return ()

    def _table(self, rule: Rule) -> Lookup | None:
        """Only where the value cannot simply be given: it is asked, or it goes with a choice."""
        is_needed = rule.name in self.asked or self._stater.roots(rule.name) & self.options.keys()
        return tabulate(rule, self._stater, self.options, self.inputs) if is_needed else None

    def _conditions(self, checks: Iterable[str]) -> list[str]:
        rules = (self._stater.rule(CHECK + name) for name in checks)
        names = [rule.name for rule in rules if rule and not rule.is_deep and not isinstance(rule.value, Constant)]
        for name in names:
            self._add(name)
        return names

    def direct(self, values: Mapping[str, Any]) -> Known:
        """By the template's own expressions."""
        return Known(rules_of(self.template), {**self.inputs, **values})

    def handed_out(self, data: Mapping[str, Any]) -> dict[str, Any]:
        """The values that a student gets besides their data, as they are printed."""
        known = Known(self._stater.compiled, {**self.inputs, **data})
        values = {name: known[name] for name in self.given}
        return {name: float(f"{v:.{_GIVEN_FIGURES}g}") if is_number(v) else v for name, v in values.items()}

    def set_for(self, data: Mapping[str, Any]) -> dict[str, Any]:
        """What is handed out, and the key's choices."""
        known = self.direct(data)
        return self.handed_out(data) | {name: known[name] for name in self.options}

    @property
    def in_order(self) -> list[str]:
        """As the template has its steps, each after the parts that it uses."""
        ordered: dict[str, None] = {}

        def add(name: str) -> None:
            if name in self.rules and name not in ordered:
                for each in () if self.rules[name].is_deep else self.compiled[name].names:
                    add(each)
                ordered[name] = None

        for name in (*self.template.quantities, *self.rules):
            add(name)
        return list(ordered)

    def is_condition(self, name: str) -> bool:
        return any(name in checks for checks in self.conditions.values()) and name not in self.operands

    def worked(self, values: Mapping[str, Any]) -> Known:
        """By the paper's rules. `values` are data, what was handed out, and any steps to take as they are."""
        return Known(self.compiled, {**self.inputs, **values})

    def passes(self, name: str, values: Mapping[str, Any]) -> bool:
        """Whether the choice in `values` meets its conditions. A designation need not be in the paper's table."""
        if not isinstance(values[name], str) and values[name] not in self.options[name]:
            return False
        known = self.worked(values)
        return all(known[check] for check in self.conditions[name])


def method_of(solver: Solver, plan: Plan) -> Method | None:
    """None for a teacher's own workbook, and for a copy of a template that calculates an answer in another way."""
    template = solver.template
    if template is None or not all(
        name in template.quantities for name in (*plan.vary, *(q.name for q in plan.questions))
    ):
        return None
    solution = as_it_stands(solver, plan.vary)
    inputs = {}
    for row in template.every(Input):
        value = solution.inputs.get(row.name, row.start)
        is_blank = value in (None, "", [])
        inputs[row.name] = (() if isinstance(row.kind, Range) else None) if is_blank else row.kind.read(value, row.name)
    known = Known(rules_of(template), inputs)
    if solution.given or not all(agree(known[each.name], solution.results[each.name]) for each in plan.questions):
        return None
    return Method(template, inputs, plan)


def agree(one: Any, other: Any, within: float = 1e-7) -> bool:
    both_numbers = is_number(one) and is_number(other)
    return math.isclose(one, other, rel_tol=within, abs_tol=1e-9) if both_numbers else one == other

"""Where a design's inputs come from: which are still missing, and which are still the example's.

`template.progress` says the same in a workbook's formulas.
"""

from collections.abc import Container, Mapping
from typing import Any

from xladdin.core.kinds import is_blank
from xladdin.template.model import Input, Step, Template
from xladdin.template.values import Values

FROM_EXAMPLE = "These inputs still hold the example's values:"
MISSING = "Still to be entered:"


def missing(
    template: Template, inputs: Mapping[str, Any], given: Mapping[str, Any], entered: Container[str]
) -> list[str]:
    """`given` has the steps that were overridden, and `entered` names the inputs that do not come from the example."""
    empty = [row for row in template.every(Input) if row.name in inputs and _is_empty(inputs[row.name])]
    conditional = {row.name: template.needs[row.name] for row in empty if row.name in template.needs}
    if conditional:
        known = Values(template, {**inputs, **given}, {}, given=given)
    return [
        row.name
        for row in empty
        if (
            known.of(conditional[row.name])
            if row.name in conditional
            else not row.may_be_blank or (row.must_be_given and row.name in entered)
        )
    ]


def from_example(template: Template, inputs: Mapping[str, Any], entered: Container[str]) -> list[str]:
    return [
        row.name
        for row in template.every(Input)
        if row.is_particular and row.name not in entered and _same(inputs.get(row.name), row.default)
    ]


def is_example(template: Template, inputs: Mapping[str, Any], given: Mapping[str, Any]) -> bool:
    """Overriding a step with the course's own result keeps it the course's problem."""
    if not all(_same(inputs[row.name], row.default) for row in template.every(Input) if row.name in inputs):
        return False
    printed = {step.name: step.printed for step in template.every(Step)}
    return all(value == printed.get(name) for name, value in given.items())


def _is_empty(value: Any) -> bool:
    return is_blank(value) or value == []


def _same(value: Any, example: Any) -> bool:
    if isinstance(example, list | tuple):
        return bool(value == [list(row) for row in example])
    return _is_empty(value) if example is None else bool(value == example)

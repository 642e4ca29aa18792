"""A template calculated straight from expressions, which is far quicker than through its workbook."""

from collections.abc import Callable, Mapping
from functools import cache, cached_property
from typing import Any

from xladdin.core.expression import Definition, Expr, names_in
from xladdin.core.scalar import compile_scalar
from xladdin.core.vocabulary import where
from xladdin.template.model import CHECK, Check, Grid, Step, Template


class Compiled:
    """One expression, or the cells of a column."""

    def __init__(self, *cells: Expr, is_column: bool = False) -> None:
        self.cells, self.is_column = cells, is_column

    @cached_property
    def names(self) -> list[str]:
        return list(dict.fromkeys(name for cell in self.cells for name in names_in(cell)))

    @cached_property
    def _functions(self) -> list[tuple[Callable[..., Any], list[str]]]:
        return [
            (compile_scalar(Definition((), cell), names), names) for cell in self.cells for names in [names_in(cell)]
        ]

    def __call__(self, known: "Known") -> Any:
        """None where it has no value."""
        values = []
        for function, names in self._functions:
            try:
                values.append(function(*[known[name] for name in names]))
            except (ArithmeticError, ValueError, TypeError):
                values.append(None)
                known.has_errors = True
        return values if self.is_column else values[0]


class Known(dict[str, Any]):
    """The values that were set, and any other once it is asked for."""

    def __init__(self, rules: Mapping[str, Compiled], values: Mapping[str, Any]) -> None:
        super().__init__(values)
        self._rules = rules
        self.has_errors = False

    def work_all(self) -> None:
        for name in self._rules:
            self[name]

    def __missing__(self, name: str) -> Any:
        self[name] = value = self._rules[name](self) if name in self._rules else None
        return value


@cache
def rules_of(template: Template) -> Mapping[str, Compiled]:
    def applying(value: Expr, when: Any) -> Expr:
        return value if when is None else where(when, value, None)

    rules = {step.name: Compiled(applying(step.value, step.when)) for step in template.every(Step)}
    rules |= {CHECK + check.name: Compiled(applying(check.holds, check.when)) for check in template.every(Check)}
    for grid in template.every(Grid):
        for index, (name, _) in grid.names.items():
            rules[name] = Compiled(*(applying(row[index], grid.when) for row in grid.rows), is_column=True)
    return rules

"""A formula: one body, callable on numbers, on arrays and on symbolic values."""

from __future__ import annotations

import inspect
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, update_wrapper
from typing import TYPE_CHECKING, Any, NamedTuple

from xladdin.core.examples import Example, split_example
from xladdin.core.expression import Call, Definition, Expr, ReadRange, as_expr, substitute
from xladdin.core.kinds import Choice, Kind, Number, Range, Text, Truth, is_blank, kind_of
from xladdin.core.numerals import quote
from xladdin.core.scalar import compile_scalar
from xladdin.core.tracing import trace
from xladdin.errors import NUM, InputError

if TYPE_CHECKING:
    from xladdin.core.subject import Subject

PREFIX = "ME_"


class Term(NamedTuple):
    """How a quantity is shown. In a symbol, what follows `_` is a subscript: `σ_b`, `d_a1`."""

    symbol: str
    label: str


@dataclass(frozen=True)
class Parameter:
    name: str
    kind: Kind
    required: bool
    default: Any
    subject: Subject

    @property
    def term(self) -> Term:
        return self.subject.term(self.name)

    @property
    def help(self) -> str:
        optional = "Optional" if self.default is None else f"Optional, {quote(self.default)} if omitted"
        return f"{self.term.label}: {self.kind.allowed}." + ("" if self.required else f" {optional}.")

    def is_given_many(self, value: Any) -> bool:
        """Whether the value is an array of cases, each to be calculated."""
        return not isinstance(self.kind, Range) and (
            isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) > 0
        )

    def read(self, value: Any) -> Any:
        """A blank counts as omitted."""
        if not self.required and is_blank(value):
            return self.default
        return self.kind.read(value, self.name)


class Formula:
    def __init__(
        self,
        body: Callable[..., Any],
        subject: Subject,
        symbol: str,
        source: str,
        opaque: str,
        clause: str = "",
        is_step: bool = False,
    ) -> None:
        update_wrapper(self, body, ("__module__", "__name__", "__qualname__"))
        self.body = body
        self.name = body.__name__
        self.worksheet_name = PREFIX + self.name.upper()
        self.subject = subject
        self.symbol = symbol
        self.source = source
        self.clause = clause
        self.is_step = is_step
        # Why the body cannot be an expression. It then runs as it stands, on plain values.
        self.opaque = opaque
        self.signature = inspect.signature(body, eval_str=True)
        self.result = kind_of(self.signature.return_annotation)
        self.parameters = tuple(
            Parameter(
                name,
                kind_of(each.annotation),
                each.default is each.empty,
                None if each.default is each.empty else each.default,
                subject,
            )
            for name, each in self.signature.parameters.items()
        )

    def __repr__(self) -> str:
        return f"<formula {self.usage}>"

    def __reduce__(self) -> str:
        return self.name

    def __call__(self, *args: Any, **keywords: Any) -> Any:
        return self._entry(*args, **keywords)

    @property
    def usage(self) -> str:
        names = (each.name if each.required else f"[{each.name}]" for each in self.parameters)
        return f"{self.worksheet_name}({', '.join(names)})"

    @cached_property
    def _documentation(self) -> tuple[str, Example]:
        return split_example(inspect.getdoc(self.body) or "")

    @property
    def description(self) -> str:
        """The docstring without its example, each paragraph on one line."""
        return "\n".join(" ".join(paragraph.split()) for paragraph in self._documentation[0].split("\n\n"))

    @property
    def term(self) -> Term:
        """The label is the docstring's first paragraph."""
        return Term(self.symbol, self.description.split("\n")[0].removesuffix("."))

    @property
    def citation(self) -> str:
        return f"{self.source}, {self.clause}" if self.clause else self.source

    @cached_property
    def __doc__(self) -> str:  # type: ignore[override]
        """What `help` and editors show."""
        arguments = "\n".join(f"{each.name}: {each.help}" for each in self.parameters)
        unit = f"Result in {self.result.unit}." if self.result.unit else ""
        example = "Example:" + (inspect.getdoc(self.body) or "").rpartition("Example:")[2]
        return "\n\n".join(filter(None, (self.description, arguments, unit, example, f"Source: {self.citation}.")))

    @property
    def example(self) -> Example:
        return self._documentation[1]

    @property
    def example_values(self) -> list[Any]:
        """The example's arguments in order, with None for those it omits."""
        bound = self.signature.bind(*self.example.args, **self.example.keywords).arguments
        return [bound.get(each.name) for each in self.parameters]

    @cached_property
    def definition(self) -> Definition:
        """The expression, in symbols named after the parameters. Other formulas stay in it as calls."""
        if self.opaque:
            raise TypeError(f"{self.worksheet_name} is not an expression: {self.opaque}")
        return trace(self.body, [each.name for each in self.parameters])

    def expand(self, args: Sequence[Expr]) -> Expr:
        """The result in terms of `args`, one for each parameter, without the checks."""
        names = (each.name for each in self.parameters)
        return substitute(self.definition.result, dict(zip(names, args, strict=True)))

    @cached_property
    def scalar(self) -> Callable[..., Any]:
        """The formula for single values alone, as cells and other formulas call it."""
        return self._compile_entry(self._read_and_calculate)

    @cached_property
    def _entry(self) -> Callable[..., Any]:
        return self._compile_entry(self._dispatch)

    @cached_property
    def _calculate(self) -> Callable[..., Any]:
        if self.opaque:
            return self.body
        calculate = compile_scalar(self.definition, [each.name for each in self.parameters], self.worksheet_name)
        # Such a formula is costly, and its ranges seldom change from one case to the next.
        of_ranges = self.parameters and all(isinstance(each.kind, Range) for each in self.parameters)
        return lru_cache(maxsize=1)(calculate) if of_ranges else calculate

    def _compile_entry(self, slow_path: Callable[..., Any]) -> Callable[..., Any]:
        """A function with the formula's own signature that lets plainly good values skip the general reading."""
        names = ", ".join(each.name for each in self.parameters)
        declared = ", ".join(each.name + ("" if each.required else f"={each.default!r}") for each in self.parameters)
        plain = " and ".join(map(_plainly_good, self.parameters)) or "True"
        lines = [f"def {self.name}({declared}):", f" if not ({plain}): return _slow({names})"]
        if isinstance(self.result, Number):
            # A good number needs no more of `_run`, and a formula built of formulas would pay for it at each level.
            lines += [
                f" try: _result = _self._calculate({names})",
                " except _InputError: raise",
                " except (ArithmeticError, ValueError): _result = 1e309",
                f" if -1e308 < _result < 1e308: return {'_round(_result)' if self.result.whole else '_result + 0.0'}",
            ]
        namespace: dict[str, Any] = {"_self": self, "_slow": slow_path, "_NUMBERS": (int, float)}
        namespace |= {"_InputError": InputError, "_round": round, "_ReadRange": ReadRange}
        namespace["_kinds"] = {each.name: each.kind for each in self.parameters}
        exec("\n".join([*lines, f" return _self._run({names})"]), namespace)
        return namespace[self.name]

    def _dispatch(self, *values: Any) -> Any:
        if any(isinstance(value, Expr) for value in values):
            return Call(tuple(map(as_expr, values)), self)
        if any(map(Parameter.is_given_many, self.parameters, values)):
            # Here, as it loads numpy.
            from xladdin.core.arrays import call_on_arrays

            return call_on_arrays(self, values)
        return self._read_and_calculate(*values)

    def _read_and_calculate(self, *values: Any) -> Any:
        return self._run(*map(Parameter.read, self.parameters, values))

    def _run(self, *values: Any) -> Any:
        try:
            result = self._calculate(*values)
            kind = self.result
            if not isinstance(kind, Number):
                return bool(result) if isinstance(kind, Truth) else result
            if math.isfinite(result):
                return round(result) if kind.whole else result + 0.0
        except InputError:
            raise
        except (ArithmeticError, ValueError):
            pass
        pairs = zip(self.parameters, values, strict=True)
        shown = ", ".join(f"{each.name} = {quote(value)}" for each, value in pairs if not isinstance(each.kind, Range))
        raise InputError(f"{self.name} has no finite value for {shown}", code=NUM)


def _plainly_good(parameter: Parameter) -> str:
    """Python source that is true when an argument needs no reading."""
    name, kind = parameter.name, parameter.kind
    if isinstance(kind, Number):
        tests = [f"{name}.__class__ in _NUMBERS", f"-1e300 < {name} < 1e300"]
        tests += [f"{name} {sign} {limit!r}" for sign, limit in kind.limits.bounds()]
        test = " and ".join([*tests, f"not {name} % 1"] if kind.whole else tests)
    elif isinstance(kind, Choice):
        test = f"{name}.__class__ is str and {name} in {kind.options!r}"
    elif isinstance(kind, Text):
        test = f"{name}.__class__ is str and {name} and {name} == {name}.strip()"
    elif isinstance(kind, Range):
        test = f"{name}.__class__ is _ReadRange and {name}.checked_by is _kinds[{name!r}]"
    else:
        test = f"{name}.__class__ is bool" if isinstance(kind, Truth) else "False"
    return f"({name} is None or {test})" if not parameter.required and parameter.default is None else f"({test})"

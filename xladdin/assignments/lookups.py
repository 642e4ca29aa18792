"""A look-up as a small table of its own results, so that no rule for reading a standard's table is needed."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from xladdin.assignments.direct import Compiled, Known
from xladdin.assignments.plan import is_number
from xladdin.assignments.stating import Rule, Stater
from xladdin.core.expression import names_in

_MOST_CASES = 2_000
_MOST_ROWS, _MOST_COLUMNS = 600, 40


class Lookup(NamedTuple):
    # What picks the row, and then what picks the column, if anything does.
    keys: tuple[str, ...]
    domains: tuple[tuple[Any, ...], ...]
    # Takes a value for each key.
    at: Callable[..., Any]


def tabulate(
    rule: Rule, stater: Stater, options: Mapping[str, Sequence[Any]], inputs: Mapping[str, Any]
) -> Lookup | None:
    """None unless it goes by one or two quantities that take few values."""
    domains = {name: _domain(name, stater, options) for name in names_in(rule.value) if stater.roots(name)}
    if not 0 < len(domains) <= 2 or not all(domains.values()):
        return None
    keys = sorted(domains, key=lambda name: (name not in options, not is_number(domains[name][0])))
    if any(len(domains[key]) > most for key, most in zip(keys, (_MOST_ROWS, _MOST_COLUMNS), strict=False)):
        return None
    look_up = Compiled(rule.value)

    def at(*place: Any) -> Any:
        return look_up(Known(stater.compiled, {**inputs, **dict(zip(keys, place, strict=True))}))

    return Lookup(tuple(keys), tuple(domains[key] for key in keys), at)


def _domain(name: str, stater: Stater, options: Mapping[str, Sequence[Any]]) -> tuple[Any, ...]:
    if name in options:
        return tuple(options[name])
    values = [case[name] for case in stater.cases(stater.roots(name), _MOST_CASES) or ()]
    if any(isinstance(each, tuple | list) for each in values):
        return ()
    found = set(values) - {None}
    # A student who rounds a calculated value would not find its row.
    return () if any(is_number(each) and float(f"{each:.4g}") != each for each in found) else tuple(sorted(found))

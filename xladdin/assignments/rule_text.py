"""A paper's rules in symbols. No two quantities on a paper share a symbol."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from itertools import chain, count
from typing import Any

from xladdin.assignments.method import Method
from xladdin.assignments.stating import FUNCTIONS, Curve
from xladdin.core import operations as op
from xladdin.core.expression import Apply, Constant, Expr, symbol, walk
from xladdin.core.formula import Term
from xladdin.notation import boxes
from xladdin.notation.boxes import Box, Fenced, Leaf, Line
from xladdin.notation.expressions import Notation

_ANY_THAT_MEETS = "Your choice: any that meets these is right."
_SIGNS = {
    "sin cos tan asin acos atan": "Angles are in degrees.",
    "radians degrees": "rad(x) turns degrees into radians, and deg(x) radians into degrees.",
    "round_up": "⌈x⌉ is x rounded up to a whole number.",
    "floor round_down": "⌊x⌋ is x rounded down to a whole number.",
    "rounded": "round(x, n) is x rounded to n decimals.",
    "lg": "lg is the logarithm to base 10.",
    " ".join(FUNCTIONS): "inv(x) = tan(x) − rad(x), and inv⁻¹ is its inverse.",
}
_PLAIN_NUMBERS = "Put each value into a rule in the unit shown beside it."
WORDING = (_ANY_THAT_MEETS, _PLAIN_NUMBERS, *_SIGNS.values())


def in_words(value: Any, translate: Callable[[str], str]) -> Any:
    """A truth value or a choice in the reader's language. Anything else stays."""
    if isinstance(value, bool):
        return translate("yes" if value else "no")
    return translate(value) if isinstance(value, str) else value


class RuleText(Notation):
    def __init__(self, method: Method, inputs: Iterable[str], translate: Callable[[str], str]) -> None:
        self._method = method
        terms = {name: method.template.terms[name] for name in inputs}
        # Steps keep their symbols, and the parts of formulas give way.
        rules = sorted(method.rules.values(), key=lambda rule: rule.name not in method.template.terms)
        terms |= {rule.name: rule.term for rule in rules if not method.is_condition(rule.name)}
        stated = (rule.value for rule in method.rules.values() if not rule.is_deep)
        self._operations = dict.fromkeys(n.operation for each in stated for n in walk(each) if isinstance(n, Apply))
        curves = (each.scalar for each in self._operations if isinstance(each.scalar, Curve))
        self.curves = {curve: f"tab{number}" for number, curve in enumerate(curves, 1)}
        super().__init__(_distinct(terms, method) | _told_apart(terms, method, translate), translate)

    @property
    def legend(self) -> str:
        used = {each.name for each in self._operations}
        meanings = (text for names, text in _SIGNS.items() if used.intersection(names.split()))
        return " ".join(map(self.translate, (_PLAIN_NUMBERS, *meanings)))

    def of(self, name: str) -> Box:
        method = self._method
        if name in method.options:
            conditions = (self._box(method.rules[each].value) for each in method.conditions[name])
            return Line((self._word(_ANY_THAT_MEETS), *(p for c in conditions for p in (Leaf("operator", "\n"), c))))
        if name in method.tables:
            return self._function(self._word("table"), map(symbol, method.tables[name].keys))
        return self._box(method.rules[name].value)

    def _box(self, node: Expr) -> Box:
        if isinstance(node, Constant) and isinstance(node.value, str):
            return self._word(node.value, "“{}”")
        return super()._box(node)

    def _function(self, name: Box, args: Iterable[Expr]) -> Box:
        """The comma of "if …, else …" must not pass for one between arguments."""
        shown = (boxes.bracketed(self._box(arg), boxes.LOGIC) for arg in args)
        return Line((name, Fenced(Line(tuple(p for each in shown for p in (Leaf("operator", ", "), each))[1:]))))

    def _arithmetic(self, operation: op.Operation, args: tuple[Expr, ...]) -> Box:
        if isinstance(operation.scalar, Curve):
            return self._function(Leaf("word", self.curves[operation.scalar]), args)
        # A quantity may be called e.
        return (
            self._function(Leaf("word", "exp"), args) if operation is op.EXP else super()._arithmetic(operation, args)
        )


def _distinct(terms: Mapping[str, Term], method: Method) -> dict[str, Term]:
    """A symbol that is taken gets a number."""
    taken, distinct = {"π"}, {}
    wanted = {term.symbol.replace("_", "") for term in terms.values()}
    for name, term in terms.items():
        sign = term.symbol
        # A ratio that is called b/d would pass for b over d.
        if {*"/·+−"} & {*sign} or (" " in sign and name not in method.template.terms):
            sign = "u"
        if sign:
            numbered = (f"{sign}{',' if '_' in sign else '_'}{number}" for number in count(1))
            fresh = (each for each in numbered if each.replace("_", "") not in wanted)
            sign = next(each for each in chain([sign], fresh) if each.replace("_", "") not in taken)
            taken.add(sign.replace("_", ""))
        distinct[name] = Term(sign, term.label)
    return distinct


def _told_apart(terms: Mapping[str, Term], method: Method, translate: Callable[[str], str]) -> dict[str, Term]:
    """Quantities with one label and no symbol go by their section too."""
    labels = Counter(term.label for term in terms.values() if not term.symbol)
    titles = {getattr(row, "name", ""): section.title for section in method.template.sections for row in section.rows}
    return {
        name: Term("", f"{translate(titles[name]).split(',')[0]}: {translate(term.label)}")
        for name, term in terms.items()
        if not term.symbol and labels[term.label] > 1 and name in titles
    }

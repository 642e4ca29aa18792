"""Which arguments of Excel's functions take one value and which take ranges, as far as the rewriting needs."""

from collections.abc import Container
from functools import cache

from xladdin.engine.functions.declaring import BLOCK, DECLARED
from xladdin.engine.functions.proven import PROVEN
from xladdin.workbook.syntax import Chain, Function, Node, Wrapped

_EVERY = range(255)


@cache
def _taking_one(fixed: str, repeated: str) -> Container[int]:
    kinds = fixed + repeated * len(_EVERY)
    return {at for at, kind in zip(_EVERY, kinds, strict=False) if kind != BLOCK}


def _each(names: str, positions: Container[int]) -> dict[str, Container[int]]:
    return dict.fromkeys(names.split(), positions)


# Given a range here, Excel takes the cell in line with the formula, or in an array formula works through each.
ONE_VALUE = {
    **{
        name: (0,) if name in ("IF", "CHOOSE") else _taking_one(each.required + each.optional, each.repeated)
        for name, each in DECLARED.items()
        if name in PROVEN
    },
    **_each(
        """PERMUT DELTA GESTEP CLEAN DOLLAR NUMBERVALUE PROPER TEXTAFTER TEXTBEFORE UNICHAR UNICODE DATEDIF DATEVALUE
        TIMEVALUE WEEKNUM YEARFRAC IPMT NPER PPMT RATE SLN BINOM.DIST LOGNORM.DIST POISSON.DIST T.DIST STANDARDIZE""",
        _EVERY,
    ),
    **_each("RANK.AVG", (0,)),
}

RETURNS_REFERENCE = {"INDEX", "OFFSET", "INDIRECT", "XLOOKUP", "ANCHORARRAY"}
RETURNS_ARRAY = {
    *"""CHOOSECOLS CHOOSEROWS DROP EXPAND FILTER FREQUENCY GROWTH HSTACK LET LINEST LOGEST MINVERSE MMULT MODE.MULT
    MUNIT RANDARRAY SEQUENCE SORT SORTBY TAKE TEXTSPLIT TOCOL TOROW TRANSPOSE TREND UNIQUE VSTACK WRAPCOLS
    WRAPROWS""".split()  # noqa: SIM905
}
# These calculate their arguments as arrays even in an ordinary formula.
TAKES_ARRAYS = {
    *RETURNS_ARRAY,
    *"""AGGREGATE CORREL FORECAST INDEX INTERCEPT LAMBDA LOOKUP MDETERM RSQ SLOPE SUMPRODUCT SUMX2MY2 SUMX2PY2 SUMXMY2
    XLOOKUP XMATCH FORECAST.LINEAR MODE MODE.SNGL PEARSON STEYX""".split(),  # noqa: SIM905
}
# Of the engine's unproven functions, these take no memory for the blank cells of a range.
SKIPS_BLANKS = {
    *"""AVERAGEA CHISQ.TEST CHITEST COVAR COVARIANCE.P COVARIANCE.S DAVERAGE DCOUNT DCOUNTA DGET DMAX DMIN DPRODUCT
    DSTDEV DSTDEVP DSUM DVAR DVARP F.TEST FREQUENCY FTEST ISREF KURT MAXA MINA MODE.MULT PERCENTILE.EXC PERCENTRANK
    PERCENTRANK.EXC PERCENTRANK.INC QUARTILE.EXC RANK.AVG SKEW SKEW.P STDEVA STDEVPA T.TEST TTEST VARA VARPA Z.TEST
    ZTEST""".split()  # noqa: SIM905
}
VOLATILE = {"NOW", "TODAY", "RAND", "RANDBETWEEN", "RANDARRAY"}
# The engine has these, but not the formats or formulas' own text that they look at.
NEEDS_THE_FILE = {"CELL", "INFO", "FORMULATEXT"}


def takes_one_value(node: Node, index: int) -> bool:
    if isinstance(node, Function):
        return index in ONE_VALUE.get(node.name, ())
    if isinstance(node, Wrapped):
        return node.before == "-" or node.after == "%"
    return isinstance(node, Chain) and node.operators[0] not in (":", " ", ",")

"""Templates solved from their neutral defaults, as a user's own design is."""

from functools import cache

from xladdin.jobs.opening import open_book
from xladdin.jobs.solver import Solver


@cache
def _blank_solver(name):
    return Solver(open_book(name), blank=True)


def own_design(name, **values):
    return _blank_solver(name).solve(values)


def failed(solution):
    return [name for name, holds in solution.checks.items() if not holds]

"""The template's three critical speeds over the finite-element one: python -m benchmarks.shaft_critical_speed"""

from statistics import median

from tests.subjects.stepped_shaft.finite_elements import seeded_shaft
from xladdin.jobs.opening import open_book
from xladdin.jobs.solver import Solver

SHAFTS = 100


def main() -> None:
    solver = Solver(open_book("shaft"), blank=True)
    errors: dict[str, list[float]] = {"critical_speed": [], "rayleigh_speed": [], "dunkerley_speed": []}
    for seed in range(SHAFTS):
        values, beam, loads = seeded_shaft(seed)
        solution = solver.solve(values | {"material": "42CrMo4", "speed": 1000})
        exact = beam.critical_speed([(load["position"], load["mass"]) for load in loads])
        for name, found in errors.items():
            found.append(solution[name] / exact - 1)
    for name, found in errors.items():
        print(f"{name}: {min(found):+.2%} to {max(found):+.2%}, median {median(found):+.2%}")


if __name__ == "__main__":
    main()

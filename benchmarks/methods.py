"""All methods over shares of blunders, by seeded simulation. Prints the tables of docs/choosing-a-method.md, and draws
its chart.

python benchmarks/methods.py [RUNS [METHOD ...]]
"""

from __future__ import annotations

import sys
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from itertools import product
from xml.etree import ElementTree

import checkout
import numpy as np
from netadjust.engine.adjustment.model import build_model
from netadjust.engine.messages import NetAdjustError, Notes
from netadjust.engine.options import Method, Options
from netadjust.engine.report import chart, palette
from netadjust.engine.robust.estimation import estimate
from networks import Survey, simulate

NETWORKS = {"levelling": 25, "plane": 16, "gnss": 16}
CASES = {"0%": (0, 1), "10%": (0.1, 1), "20%": (0.2, 1), "30%": (0.3, 1), "5%, sigmas a fifth": (0.05, 5)}
CHARTED = {
    "auto": palette.VERMILION,
    "snooping": palette.BLUE,
    "l1": palette.GREEN,
    "huber": palette.ORANGE,
    "danish": palette.PURPLE,
    "ls": palette.GREY,
}
GOOD = 1.5


def spoiled(kind: str, share: float, optimism: float, seed: int) -> tuple[Survey, set[str]]:
    """Blunders of 8 to 100 true sigmas, log-uniform and of either sign."""
    survey = simulate(kind, NETWORKS[kind], seed, fixed=3, neighbours=6, noise=optimism)
    names, random = survey.network().observations.ids, np.random.default_rng([seed, 3])
    chosen = random.choice(names, round(share * len(names)), replace=False)
    sizes = optimism * np.exp(random.uniform(np.log(8), np.log(100), len(chosen))) * random.choice([-1, 1], len(chosen))
    return survey.with_blunders(dict(zip(chosen, sizes))), set(chosen)


def trial(job: tuple[str, str, int, list[str]]) -> list[tuple[bool, bool]]:
    """Per method: whether its flags are exactly right, and whether its coordinates are good."""
    kind, case, seed, methods = job
    survey, blunders = spoiled(kind, *CASES[case], seed)
    model = build_model(survey.network(), Options(method=Method.LS), Notes())
    wrong, adjusted = np.isin(model.observations.ids, list(blunders)), model.unknowns.adjusted

    def error(coordinates: np.ndarray) -> float:
        return float(np.linalg.norm((coordinates - survey.truth)[adjusted]))

    plain = estimate(model, Notes())
    told = plain.problem.subset(~wrong).system.step(plain.fit.residuals)
    best, outcomes = error(model.unknowns.moved_on(plain.fit.at.state, told).coordinates), []
    for method in methods:
        try:
            found = estimate(replace(model, options=Options(method=Method(method))), Notes())
        except NetAdjustError:
            outcomes.append((False, False))
            continue
        flags = np.abs(found.problem.whole.w) > found.problem.limit if method == "ls" else ~found.finding.kept
        own = model.unknowns.moved_on(found.fit.at.state, found.departure).coordinates
        outcomes.append((bool((flags == wrong).all()), error(own) <= GOOD * best))
    return outcomes


def draw(shares: np.ndarray, methods: list[str]) -> None:
    lines = [
        chart.Line(name, [0, 10, 20, 30], shares[:4, methods.index(name)], ink, 2) for name, ink in CHARTED.items()
    ]
    drawing = chart.Chart("Observations spoiled (%)", "Runs with good coordinates (%)", lines).draw(str)
    drawing.attrib.update(xmlns="http://www.w3.org/2000/svg", style="background:white;font:12px sans-serif")
    (checkout.ROOT / "docs" / "images").mkdir(exist_ok=True)
    ElementTree.ElementTree(drawing).write(checkout.ROOT / "docs" / "images" / "methods.svg", "utf-8")


def main(runs: int, methods: list[str]) -> None:
    with ProcessPoolExecutor() as pool:
        outcomes = list(pool.map(trial, product(NETWORKS, CASES, range(runs), [methods])))
    shares = 100 * np.reshape(outcomes, (len(NETWORKS), len(CASES), runs, len(methods), 2)).mean(axis=2)
    for kind, of_kind in zip(NETWORKS, shares):
        checkout.print_header(kind, *CASES)
        for method, cells in zip(methods, of_kind.transpose(1, 0, 2)):
            checkout.print_row(f"`{method}`", *(f"{good:.0f} / {exact:.0f}" for exact, good in cells))
    if set(CHARTED) <= set(methods):
        draw(shares[..., 1].mean(axis=0), methods)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 100, sys.argv[2:] or [method.value for method in Method])

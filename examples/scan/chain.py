#!/usr/bin/env python3
"""A Markov chain through mSUGRA that keeps one spheno process open. Usage: chain.py [STEPS] > chain.csv

The priors are flat. The likelihood is m_h = 125 +- 2 GeV, for a neutralino LSP and a gluino above 2.2 TeV.
"""
import csv
import math
import os
import random
import shlex
import subprocess
import sys

RANGES = {"m0": (100, 8000), "m12": (500, 3000), "A0": (-10000, 10000), "tanb": (3, 55)}
OUTPUTS = ["mh", "mgluino"]

spheno = subprocess.Popen(
    [*shlex.split(os.environ.get("SPHENO", "spheno")), "scan", os.path.join(os.path.dirname(__file__), "LesHouches.in"),
     "--points", "-", "--out", "-", "--columns", ",".join(OUTPUTS),
     "--where", "LSP == 1000022 and mgluino > 2200 and reliable"],
    stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
rows = csv.DictReader(spheno.stdout)
print(*RANGES, sep=",", file=spheno.stdin)


def evaluate(point):
    """The logarithm of the posterior, and the point's row."""
    if not all(low <= x <= high for x, (low, high) in zip(point, RANGES.values())):
        return -math.inf, None
    print(*point, sep=",", file=spheno.stdin, flush=True)
    row = next(rows)
    return (-((float(row["mh"]) - 125) / 2) ** 2 / 2 if row["status"] == "ok" else -math.inf), row


random.seed(1)
point = [3000, 1500, -3000, 20]
weight, row = evaluate(point)
print(*RANGES, *OUTPUTS, sep=",")
for _ in range(int(sys.argv[1]) if len(sys.argv) > 1 else 10000):
    proposal = [random.gauss(x, 0.15 * (high - low)) for x, (low, high) in zip(point, RANGES.values())]
    new_weight, new_row = evaluate(proposal)
    if math.log(1 - random.random()) < new_weight - weight:
        point, weight, row = proposal, new_weight, new_row
    print(*(row[name] for name in [*RANGES, *OUTPUTS]), sep=",")

spheno.stdin.close()
sys.exit(spheno.wait())

"""Nests the job on stdin with libnest2d, and prints each sheet's parts and the CPU time."""

import json
import sys
import time

from pynest2d import Box, Item, NfpConfig, Point, nest

PER_MM = 1000


def clockwise_hull(points):
    """libnest2d takes convex outlines only."""

    def half(ordered):
        chain = []
        for x, y in ordered:
            while len(chain) > 1:
                (ax, ay), (bx, by) = chain[-2:]
                if (bx - ax) * (y - ay) < (by - ay) * (x - ax):
                    break
                chain.pop()
            chain.append((x, y))
        return chain[:-1]

    ordered = sorted({(round(point["x"] * PER_MM), round(point["y"] * PER_MM)) for point in points})
    return half(ordered) + half(ordered[::-1])


job = json.load(sys.stdin)
kinds = [index for index, part in enumerate(job["parts"]) for _ in range(part["quantity"])]
hulls = [clockwise_hull(part["points"]) for part in job["parts"]]
items = [Item([Point(x, y) for x, y in hulls[kind]]) for kind in kinds]
# It grows each part by half the gap, at the sheet's edge too.
container = Box(*(round((side + job["gap"]) * PER_MM) for side in job["container"]))
config = NfpConfig()
config.parallel = False
config.alignment = config.starting_point = NfpConfig.Alignment.BOTTOM_LEFT

start = time.process_time()
count = nest(items, container, round(job["gap"] * PER_MM), config)
seconds = time.process_time() - start
sheets = [[kind for kind, item in zip(kinds, items) if item.binId() == sheet] for sheet in range(count)]
json.dump({"sheets": sheets, "seconds": seconds}, sys.stdout)

"""Takes DXF files through bCNC to tool paths, and has Shapely measure those from the drawn lines.

Reads {"radii": [mm], "files": [DXF text]} on stdin, and prints a verdict for each file.
"""

import builtins
import contextlib
import io
import json
import math
import sys
import tempfile

import ezdxf
from ezdxf.math import bulge_to_arc
from shapely.geometry import LinearRing, MultiLineString, Point, Polygon
from shapely.prepared import prep

sys.path[:0] = ["/usr/share/bcnc/bCNC", "/usr/share/bcnc/bCNC/lib"]
builtins._ = lambda text: text
with contextlib.redirect_stdout(sys.stderr):
    import CNC

CUT_LAYERS = ("CUT", "INNER")
CHORD_ERROR = 0.001


def arc_points(centre, start, sweep):
    radius = math.dist(centre, start)
    first = math.atan2(start[1] - centre[1], start[0] - centre[0])
    steps = math.ceil(abs(sweep) * math.sqrt(radius / (8 * CHORD_ERROR))) or 1
    angles = (first + sweep * step / steps for step in range(steps))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def drawn_contours(text):
    """The closed cuts in mm, as ezdxf reads them."""
    document = ezdxf.read(io.StringIO(text))
    scale = 1 if document.header["$MEASUREMENT"] else 25.4
    for entity in document.modelspace():
        if entity.dxf.layer not in CUT_LAYERS or not entity.is_closed:
            continue
        if entity.dxftype() == "LWPOLYLINE":
            vertices = entity.get_points("xyb")
        else:
            vertices = [(*vertex.dxf.location.vec2, vertex.dxf.bulge) for vertex in entity.vertices]
        corners = [((x * scale, y * scale), bulge) for x, y, bulge in vertices]
        points = []
        for (start, bulge), (end, _) in zip(corners, corners[1:] + corners[:1]):
            points += arc_points(tuple(bulge_to_arc(start, end, bulge)[0]), start, 4 * math.atan(bulge)) if bulge else [start]
        yield LinearRing(points)


def path_points(path):
    points = []
    for segment in path:
        start = (segment.A[0], segment.A[1])
        if segment.type == segment.LINE:
            points.append(start)
        else:
            points += arc_points((segment.C[0], segment.C[1]), start, segment.endPhi - segment.startPhi)
    return points + [(path[-1].B[0], path[-1].B[1])]


def tool_path_fault(gcode, block, ring, offset):
    """What is wrong with bCNC's tool path for a ring, if anything. A negative offset is inward."""
    made = [block]
    gcode.profile(made, offset)
    paths = [path for each in made for path in gcode.toPath(each)]
    if not paths or not all(path.isClosed() for path in paths):
        return "no closed tool path"
    points = [path_points(path) for path in paths]
    lines, region = MultiLineString(points), Polygon(ring)
    if any(region.contains(Point(each[0])) != (offset < 0) for each in points):
        return "a tool path on the wrong side"
    furthest = max(ring.distance(Point(point)) for each in points for point in each[::7])
    # Before and after it offsets, bCNC straightens arcs that rise less than a twentieth of the offset.
    tolerance = abs(offset) / 10 + 2 * CHORD_ERROR
    if ring.distance(lines) < abs(offset) - tolerance or furthest > abs(offset) + tolerance:
        return "a tool path at the wrong distance"
    if not math.isclose(lines.length, region.buffer(offset).length, rel_tol=0.02):
        return "a tool path of the wrong length"
    return None


def verdict(text, radii):
    gcode = CNC.GCode()
    with tempfile.NamedTemporaryFile("w", suffix=".dxf") as file:
        file.write(text)
        file.flush()
        gcode.importDXF(file.name)
    rings = list(drawn_contours(text))
    regions = [prep(Polygon(ring)) for ring in rings]
    found = {"outlines": 0, "holes": 0, "open": 0, "faults": []}
    # From the last, because each profile adds a block after its own.
    for block in reversed(range(len(gcode.blocks))):
        if gcode.blocks[block].nameNop() not in CUT_LAYERS:
            continue
        [path] = gcode.toPath(block)
        if not path.isClosed():
            found["open"] += 1
            continue
        start = Point(path[0].A[0], path[0].A[1])
        index = min(range(len(rings)), key=lambda each: rings[each].distance(start))
        is_hole = sum(region.contains(start) for other, region in enumerate(regions) if other != index) % 2 == 1
        found["holes" if is_hole else "outlines"] += 1
        for radius in radii:
            fault = tool_path_fault(gcode, block, rings[index], -radius if is_hole else radius)
            if fault:
                found["faults"].append(f"At a tool radius of {radius}, closed cut {index + 1} has {fault}.")
    return found


request = json.load(sys.stdin)
with contextlib.redirect_stdout(sys.stderr):
    verdicts = [verdict(text, request["radii"]) for text in request["files"]]
json.dump(verdicts, sys.stdout)

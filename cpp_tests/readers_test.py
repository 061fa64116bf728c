"""Has ezdxf read the DXF, and LinuxCNC's rs274 the G-code, and holds both paths against the spline.

usage: readers_test.py LIBRARY [CSV...]

Each CSV file holds a heading and then x,y rows, which are fitted. Without any, built-in shapes are
used. Points of the plane are complex numbers here.
"""

from __future__ import annotations

import cmath
import ctypes
import io
import math
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

SKIPPED = 77  # The exit code that CMakeLists.txt gives this meaning.
try:
    import ezdxf
    import ezdxf.math
except ImportError:
    print("skipped: ezdxf (python3-ezdxf) was not found")
    sys.exit(SKIPPED)

FIT_TOLERANCE = 0.01
GCODE_STEPS = 2.0  # The manual's bound, in units of the last decimal.
DXF_BOUND = 1e-8  # Of the length: 5e-9 for the flattest arcs, and as much for the reader.
SAMPLES = 200
UNITS = {"MM": 0, "INCHES": 1}


class Point(ctypes.Structure):
    _fields_ = [("x", ctypes.c_double), ("y", ctypes.c_double)]


class Foot(ctypes.Structure):
    _fields_ = [
        ("point", Point),
        ("station", ctypes.c_double),
        ("offset", ctypes.c_double),
        ("arc", ctypes.c_size_t),
    ]


class Spline:
    """A handle of the C interface, which lives as long as the process."""

    def __init__(self, library: ctypes.CDLL) -> None:
        self.library = library
        self.handle = ctypes.c_void_p()

    def create(self, name: str, *inputs: object, has_index: bool = False) -> Spline:
        outputs = [ctypes.byref(self.handle)] + [None] * has_index
        status = getattr(self.library, f"aq_spline_{name}")(*inputs, *outputs)
        assert status == 0, f"{name} gave status {status}"
        return self

    def call(self, name: str, *arguments: object) -> None:
        status = getattr(self.library, f"aq_spline_{name}")(self.handle, *arguments)
        assert status == 0, f"{name} gave status {status}"

    def text(self, name: str, *inputs: object) -> str:
        count = ctypes.c_size_t()
        self.call(name, *inputs, None, ctypes.c_size_t(0), ctypes.byref(count))
        out = ctypes.create_string_buffer(count.value)
        self.call(name, *inputs, out, count, ctypes.byref(count))
        return out.value.decode()

    def length(self) -> float:
        out = ctypes.c_double()
        self.call("length", ctypes.byref(out))
        return out.value

    def samples(self) -> list[complex]:
        out = (Point * SAMPLES)()
        self.call("sample", ctypes.c_size_t(SAMPLES), out)
        return [complex(point.x, point.y) for point in out]

    def distance(self, point: complex) -> float:
        foot = Foot()
        self.call("project_point", Point(point.real, point.imag), ctypes.byref(foot))
        return abs(complex(foot.point.x, foot.point.y) - point)


@dataclass
class Move:
    """A line, or an arc whose radius changes evenly from its start to its end."""

    start: complex
    end: complex
    center: complex | None = None
    turn: int = 1

    def angle_to(self, point: complex, center: complex) -> float:
        return self.turn * cmath.phase((point - center) / (self.start - center)) % math.tau

    def sweep(self, center: complex) -> float:
        return self.angle_to(self.end, center) or math.tau

    def at(self, fraction: float) -> complex:
        if self.center is None:
            return self.start + fraction * (self.end - self.start)
        ray = self.start - self.center
        growth = 1 + fraction * (abs(self.end - self.center) / abs(ray) - 1)
        return self.center + ray * cmath.rect(growth, self.turn * fraction * self.sweep(self.center))

    def distance(self, point: complex) -> float:
        if self.center is None:
            fraction = ((point - self.start) / (self.end - self.start)).real
        else:
            fraction = self.angle_to(point, self.center) / self.sweep(self.center)
        return min(abs(point - self.at(min(max(fraction, 0), 1))), abs(point - self.start))


def deviation(spline: Spline, moves: list[Move]) -> float:
    """The largest distance from samples of either path to the other."""
    away = max(spline.distance(move.at(i / 8)) for move in moves for i in range(9))
    back = max(min(move.distance(point) for move in moves) for point in spline.samples())
    return max(away, back)


def read_dxf(text: str) -> list[Move]:
    drawing = ezdxf.read(io.StringIO(text))
    audit = drawing.audit()
    assert not audit.errors and not audit.fixes, [e.message for e in audit.errors + audit.fixes]
    (polyline,) = drawing.modelspace()
    vertices = [vertex.format("xyb") for vertex in polyline.vertices]
    moves = []
    for (*start, bulge), (*end, _) in zip(vertices, vertices[1:] + vertices[: polyline.is_closed]):
        center = complex(*ezdxf.math.bulge_center(start, end, bulge)) if bulge else None
        moves.append(Move(complex(*start), complex(*end), center, 1 if bulge > 0 else -1))
    return moves


def read_gcode(text: str, unit: str) -> list[Move]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "part.ngc").write_text(text)
        Path(folder, "tools.tbl").touch()
        # rs274 maps a file in the home folder, which runs in parallel must not share.
        run = subprocess.run(
            [str(shutil.which("rs274")), "-t", "tools.tbl", "-g", "part.ngc"],
            cwd=folder,
            env={"HOME": folder},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=60,
            check=False,
        )
    assert run.returncode == 0 and "PROGRAM_END" in run.stdout, run.stderr
    assert re.findall(r"USE_LENGTH_UNITS\(CANON_UNITS_(\w+)", run.stdout)[-1] == unit
    here, moves = 0j, []
    for name, listed in re.findall(r"(STRAIGHT_TRAVERSE|\w+_FEED)\(([-\d., ]+)\)", run.stdout):
        numbers = [float(number) for number in listed.split(",")]
        end = complex(*numbers[:2])
        if name == "STRAIGHT_FEED":
            moves.append(Move(here, end))
        elif name == "ARC_FEED":
            moves.append(Move(here, end, complex(*numbers[2:4]), int(numbers[4])))
        here = end
    return moves


def built_in(library: ctypes.CDLL) -> Iterator[tuple[str, Spline]]:
    shapes = {
        "slot": "COMPOUNDCURVE ((0 0, 8 0), CIRCULARSTRING (8 0, 10 2, 8 4), (8 4, 0 4),"
        " CIRCULARSTRING (0 4, -2 2, 0 0))",
        "circle": "CIRCULARSTRING (0.12345 0.54321, 7.77777 3.33333, 0.12345 0.54321)",
        "almost a circle": "CIRCULARSTRING (5 0.00002, -5 0, 5 -0.00002)",
        "small wave": "CIRCULARSTRING (0 0, 0.0107 0.0093, 0.0215 0, 0.0226 -0.0011, 0.0237 0)",
        "flat arcs": "CIRCULARSTRING (0 0, 50 0.00001, 100 0, 150 0.02, 200 0, 250 -0.5, 300 0)",
    }
    for name, wkt in shapes.items():
        size = ctypes.c_size_t(len(wkt))
        yield name, Spline(library).create("from_wkt", wkt.encode(), size, has_index=True)
    angles = [i * math.tau / 300 for i in range(300)]
    gear = [cmath.rect(20 + 2 * math.sin(7 * angle), angle) for angle in angles]
    yield "gear", fitted(library, gear + gear[:1])


def fitted(library: ctypes.CDLL, points: list[complex]) -> Spline:
    array = (Point * len(points))(*(Point(point.real, point.imag) for point in points))
    closed = int(points[0] == points[-1])
    count, tolerance = ctypes.c_size_t(len(points)), ctypes.c_double(FIT_TOLERANCE)
    return Spline(library).create("fit", array, count, tolerance, closed)


def read_csv(path: str) -> list[complex]:
    return [complex(*map(float, row.split(","))) for row in Path(path).read_text().split()[1:]]


def check(name: str, spline: Spline) -> None:
    moves = read_dxf(spline.text("to_dxf"))
    distance = deviation(spline, moves)
    print(f"{name}: DXF, {len(moves)} pieces, off by {distance:.1e}")
    assert distance <= DXF_BOUND * spline.length()
    for decimals in (3, 4):
        for unit, code in UNITS.items():
            moves = read_gcode(spline.text("to_gcode", decimals, code, ctypes.c_double(100)), unit)
            steps = deviation(spline, moves) * 10**decimals
            print(f"{name}: {decimals} decimals, {unit}, {len(moves)} moves, off by {steps:.2f}")
            assert steps <= GCODE_STEPS


def main() -> int:
    if not shutil.which("rs274"):
        print("skipped: rs274 (linuxcnc-uspace) was not found")
        return SKIPPED
    library = ctypes.CDLL(sys.argv[1])
    given = [(Path(path).stem, fitted(library, read_csv(path))) for path in sys.argv[2:]]
    for name, spline in given or built_in(library):
        check(name, spline)
    return 0


if __name__ == "__main__":
    sys.exit(main())

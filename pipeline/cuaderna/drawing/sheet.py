"""The drawing model: strokes and labels on a sheet of paper, in mm, with the ship at a known scale."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

import shapely

from cuaderna.drawing.lettering import extent, printable
from cuaderna.section.geometry import Point, moved, scaled

Layer = Literal[
    "plating", "seams", "stiffeners", "frames", "webs", "openings", "hatch", "spaces", "axes", "neutral_axis",
    "dimensions", "leaders", "loads", "border", "text",
]  # fmt: skip
_KEPT_CLEAR = ("plating", "stiffeners", "dimensions", "leaders", "border", "seams")
_GAP = 0.35  # mm round a label
_CELL = 12.0  # mm; of the grid that finds what lies near a label


@dataclass(frozen=True)
class Stroke:
    points: Sequence[Point]
    layer: Layer
    closed: bool = False
    shade: float | None = None  # of its fill: 0 is black, 1 white


@dataclass(frozen=True)
class Label:
    text: str
    centre: Point
    size: float  # points
    angle: float = 0.0  # degrees
    layer: Layer = "text"

    def box(self, margin: float = 0.0) -> shapely.Polygon:
        width, height = (side / 2 + margin for side in extent(self.text, self.size))
        along = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        corners = (-width, -height), (width, -height), (width, height), (-width, height)
        return shapely.Polygon([moved(moved(self.centre, along, u), (-along[1], along[0]), v) for u, v in corners])


@dataclass(frozen=True)
class Dimension:
    """What a dimension line measures, for a format that has dimensions of its own."""

    start: Point
    end: Point
    line_at: Point
    upright: bool


@dataclass
class Sheet:
    width: float
    height: float
    scale: float = 1.0  # mm of paper to a metre of ship
    origin: Point = (0.0, 0.0)  # where the centreline meets the baseline
    text_size: float = 7.0
    strokes: list[Stroke] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)
    _taken: dict[tuple[int, int], list[tuple[shapely.Geometry, bool]]] = field(default_factory=dict)

    def paper(self, point: Point) -> Point:
        return moved(self.origin, point, self.scale)

    def draw(self, points: Iterable[Point], layer: Layer, closed: bool = False, shade: float | None = None) -> None:
        """Points of the ship, in m."""
        self.stroke([self.paper(point) for point in points], layer, closed, shade)

    def stroke(self, points: Sequence[Point], layer: Layer, closed: bool = False, shade: float | None = None) -> None:
        self.strokes.append(Stroke(points, layer, closed, shade))
        if layer in _KEPT_CLEAR:
            self._take(shapely.LineString([*points, points[0]] if closed else points), is_label=False)

    def write(self, text: str, centre: Point, size: float | None = None, angle: float = 0.0, layer: Layer = "text") -> None:
        self._add(Label(printable(text), centre, size or self.text_size, angle, layer))

    def label_along(self, text: str, point: Point, normal: Point, clear: float, slide: float, layer: Layer = "text") -> None:
        """Parallel to a member, `clear` mm off it on the side of `normal`; it may slide that far, or get a leader."""
        text, anchor = printable(text), self.paper(point)
        along = normal[1], -normal[0]
        angle = (math.degrees(math.atan2(along[1], along[0])) + 89.5) % 180 - 89.5
        width, height = extent(text, self.text_size)
        room = max(slide - width / 2, 0.0)
        for lift in (0.0, 0.6, 1.2):
            for shift in dict.fromkeys((0.0, room / 2, -room / 2, room, -room)):
                centre = moved(moved(anchor, normal, clear + lift + height / 2 + 2 * _GAP), along, shift)
                if self._try(Label(text, centre, self.text_size, angle, layer)):
                    return
        self.label_with_leader(text, point, normal, layer)

    def label_near(self, text: str, points: Iterable[Point], angles: Sequence[float] = (0.0, 90.0)) -> bool:
        """Centred on the first of some places where it fits."""
        text, places = printable(text), [self.paper(point) for point in points]
        return any(self._try(Label(text, place, self.text_size, angle)) for angle in angles for place in places)

    def label_with_leader(self, text: str, point: Point, towards: Point, layer: Layer = "text") -> None:
        text, anchor = printable(text), self.paper(point)
        width, height = extent(text, self.text_size)
        for strict in (True, False):
            for heading, distance in self._around(towards):
                end = moved(anchor, heading, distance)
                reach = min(width / 2 / max(abs(heading[0]), 1e-6), height / 2 / max(abs(heading[1]), 1e-6)) + 3 * _GAP
                label = Label(text, moved(end, heading, reach), self.text_size, 0.0, layer)
                if strict and self._meets(shapely.LineString([anchor, end]), labels_only=True):
                    continue
                if self._try(label):
                    self.stroke([anchor, end], "leaders")
                    return

    def dimension(self, start: Point, end: Point, offset: float, text: str, upright: bool) -> None:
        """A horizontal or upright distance between two points of the ship; its line lies at `offset` on the paper."""
        ends = [self.paper(point) for point in (start, end)]
        feet = [(offset, y) if upright else (x, offset) for x, y in ends]
        self.dimensions.append(Dimension(ends[0], ends[1], feet[0], upright))
        self.stroke(feet, "dimensions")
        for foot, measured in zip(feet, ends, strict=True):
            way = scaled((measured[0] - foot[0], measured[1] - foot[1]), 1 / max(math.dist(foot, measured), 1e-9))
            self.stroke([moved(foot, way, -1), moved(foot, way, min(math.dist(foot, measured) - 1, 3))], "dimensions")
            self.stroke([moved(foot, (1, 1), -0.6), moved(foot, (1, 1), 0.6)], "dimensions")
        middle = (feet[0][0] + feet[1][0]) / 2, (feet[0][1] + feet[1][1]) / 2
        on_ship = scaled((middle[0] - self.origin[0], middle[1] - self.origin[1]), 1 / self.scale)
        self.label_along(text, on_ship, (-1, 0) if upright else (0, 1), 0, math.dist(*feet) / 2, "dimensions")

    def _around(self, towards: Point) -> Iterator[tuple[Point, float]]:
        first = math.atan2(towards[1], towards[0])
        for distance in (3, 5, 8, 11, 15, 20, 26, 33, 42, 55, 70):
            for turn in (0, 30, -30, 55, -55, 180, 150, -150, 125, -125, 80, -80):
                angle = first + math.radians(turn)
                yield (math.cos(angle), math.sin(angle)), distance

    def _try(self, label: Label) -> bool:
        box = label.box(_GAP)
        left, bottom, right, top = box.bounds
        if left < 0 or bottom < 0 or right > self.width or top > self.height or self._meets(box):
            return False
        self._add(label)
        return True

    def _add(self, label: Label) -> None:
        self.labels.append(label)
        self._take(label.box(), is_label=True)

    def _cells(self, shape: shapely.Geometry) -> Iterator[tuple[int, int]]:
        left, bottom, right, top = (int(bound // _CELL) for bound in shape.bounds)
        return ((column, row) for column in range(left, right + 1) for row in range(bottom, top + 1))

    def _take(self, shape: shapely.Geometry, is_label: bool) -> None:
        for cell in self._cells(shape):
            self._taken.setdefault(cell, []).append((shape, is_label))

    def _meets(self, shape: shapely.Geometry, labels_only: bool = False) -> bool:
        near = [other for cell in self._cells(shape) for other, is_label in self._taken.get(cell, ()) if is_label or not labels_only]
        return bool(near) and bool(shapely.intersects(shape, near).any())

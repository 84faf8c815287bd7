"""Draws the steel of one half of the section. `side` is 1 for the right of the sheet and -1 for the left."""

import math
from collections.abc import Iterable, Iterator
from itertools import groupby

import shapely

from cuaderna.design import Results
from cuaderna.drawing.sheet import Layer, Sheet
from cuaderna.section.geometry import Line, Point, moved, scaled
from cuaderna.section.model import Bar, Plate, Strake
from cuaderna.section.panels import WEB_ROLES
from cuaderna.wording import Wording

_SEAM = 0.9  # mm to each side of the plate
_WEB_SHADE, _BEAM_SHADE = 0.93, 0.88


def fitted(results: Results, width: float, height: float, margins: tuple[float, float, float, float]) -> Sheet:
    """A sheet for the half section, no larger than asked; margins are left, bottom, right and top."""
    left, bottom, right, top = margins
    breadth, depth = extent_of(results)
    scale = min((width - left - right) / breadth, (height - bottom - top) / depth)
    return Sheet(left + breadth * scale + right, bottom + depth * scale + top, scale, (left, bottom))


def extent_of(results: Results) -> Point:
    points = [point for segment in results.section.network.all_segments for point in segment.path]
    return max(y for y, _ in points), max(z for _, z in points)


def polygons_of(shape: shapely.Geometry) -> Iterator[list[Point]]:
    for part in shapely.get_parts(shape):
        if isinstance(part, shapely.Polygon):
            yield [(y, z) for y, z in part.exterior.coords]


class Half:
    def __init__(self, sheet: Sheet, results: Results, wording: Wording, side: int = 1) -> None:
        self.sheet, self.results, self.wording, self.side = sheet, results, wording, side
        self.section = results.section
        self.strakes = [(i, plate, plate.strake) for i, plate in enumerate(self.section.plates) if plate.strake]

    def mirrored(self, point: Point) -> Point:
        return point[0] * self.side, point[1]

    def draw(self, points: Iterable[Point], layer: Layer, closed: bool = False, shade: float | None = None) -> None:
        self.sheet.draw(map(self.mirrored, points), layer, closed, shade)

    def label(self, text: str, point: Point, normal: Point, clear: float, length: float) -> None:
        """Along a member `length` m long, `clear` m off its line."""
        scale = self.sheet.scale
        self.sheet.label_along(text, self.mirrored(point), self.mirrored(normal), clear * scale, length * scale / 2)

    def plating(self, seams: bool = True) -> None:
        for panel in self.section.network.panels:
            self.draw(panel.line.path(0, panel.line.length), "plating" if panel.is_steel else "hatch")
        reach = _SEAM / self.sheet.scale
        ends = {(round(s.end[0], 4), round(s.end[1], 4)): s for _, _, s in self.strakes} if seams else {}
        junctions = [node.point for node in self.section.network.nodes if node.holds_plating or len(node.arms) == 1]
        for point, strake in ends.items():
            if all(math.dist(point, junction) > 0.01 for junction in junctions):
                self.draw([moved(point, strake.line.normal(strake.s1, way), reach) for way in (1, -1)], "seams")

    def bars(self, *kinds: str) -> Iterator[tuple[int, Bar]]:
        return ((i, bar) for i, bar in enumerate(self.section.bars) if bar.kind in kinds)

    def height(self, index: int) -> float:
        return self.results.profile(index).h / 1000

    def longitudinals(self) -> None:
        """In their true shape, with the bulb or flange turned downward or inboard."""
        for index, bar in self.bars("longitudinal", "girder"):
            if self.side < 0 and bar.count == 1:
                continue
            across = bar.normal[1], -bar.normal[0]
            across = scaled(across, -1 if across[0] + 2 * across[1] > 0 else 1)
            outline = self.results.profile(index).outline
            self.draw((moved(moved(bar.path[0], across, u / 1000), bar.normal, v / 1000) for u, v in outline), "stiffeners", True, 0.07)

    def _band(self, bar: Bar, depth: float) -> list[Point]:
        """The outline of a member that runs along its panel."""
        line = self.section.plates[bar.plate or 0].strake
        assert line is not None
        middle = line.line.project(bar.path[len(bar.path) // 2])
        way = 1 if math.dist(line.line.normal(middle), bar.normal) < 1 else -1
        edge = [moved(point, line.line.normal(line.line.project(point), way), depth) for point in bar.path]
        return [*bar.path, *reversed(edge)]

    def frames(self) -> None:
        for index, bar in self.bars("frame"):
            if not (self.side < 0 and bar.count == 1):
                self.draw(self._band(bar, self.height(index)), "frames", closed=True)

    def webs(self) -> None:
        for plate in self.section.plates:
            for region in plate.regions if plate.spacing else ():
                for outline in polygons_of(region):
                    self.draw(outline, "webs", True, _WEB_SHADE)
                self._manholes(plate, region)
        for index, bar in self.bars("transverse"):
            self.draw(self._band(bar, self.height(index)), "webs", True, _BEAM_SHADE)
        for index, bar in self.bars("pillar"):
            (y, low), (_, high), half = bar.path[0], bar.path[1], self.height(index) / 2
            self.draw([(y - half, low), (y + half, low), (y + half, high), (y - half, high)], "frames", True, 0.8)

    def _manholes(self, plate: Plate, region: shapely.Geometry) -> None:
        if plate.manhole_mm is None:
            return
        length, height = (side / 1000 for side in plate.manhole_mm)
        left, bottom, right, top = region.bounds
        centre, straight = region.centroid, max(length - height, 0) / 2
        way = (1, 0) if plate.part.kind == "floor" or right - left > top - bottom else (0, 1)
        axis = shapely.LineString([moved((centre.x, centre.y), way, reach) for reach in (-straight - 1e-6, straight)])
        if shapely.contains(region, axis.buffer(height / 2 + 0.1)):
            self.draw(next(polygons_of(axis.buffer(height / 2))), "openings", True, 1.0)

    def plate_text(self, index: int) -> str:
        return f"{self.wording.number(self.results.scantlings.thickness[index])} {self.results.plate_steels[index].name}"

    def bare_side(self, plate: Plate, strake: Strake) -> Point:
        """The normal, half-way along a strake, on the side with no stiffeners."""
        side = self.section.stiffener_sides[plate.part.key]
        return strake.line.normal((strake.s0 + strake.s1) / 2, -side)

    def typical_parts(self) -> dict[str, int]:
        """Girders and stringers that are all alike are labelled once: the one to label, and how many it stands for."""
        alike: dict[tuple[object, ...], list[str]] = {}
        for key, run in groupby(self.strakes, key=lambda entry: entry[1].part.key):
            plates = list(run)
            kind = plates[0][1].part.kind
            profiles = {self.results.profile(i).name for i, bar in self.bars("longitudinal", "frame") if bar.part.key == key}
            sizes = frozenset({self.plate_text(i) for i, _, _ in plates} | profiles)
            alike.setdefault((kind, sizes) if kind in WEB_ROLES else (key,), []).append(key)
        found = {key: 1 for keys in alike.values() if len(keys) < 3 for key in keys}
        return found | {keys[len(keys) // 2]: len(keys) for keys in alike.values() if len(keys) >= 3}

    def label_plates(self) -> None:
        typical = self.typical_parts()

        def run_of(entry: tuple[int, Plate, Strake]) -> tuple[str, str]:
            index, plate, _ = entry
            return plate.part.key, self.plate_text(index) if plate.part.kind in WEB_ROLES else plate.id

        for (key, _), run in groupby(self.strakes, key=run_of):
            if key in typical:
                (index, plate, first), *others = run
                s0, s1 = first.s0, (others[-1][2] if others else first).s1
                text = self.plate_text(index) + (f" {self.wording.say('figure.typical')}" if typical[key] > 1 else "")
                normal = self.bare_side(plate, Strake(first.line, s0, s1))
                self.label(text, first.line.point((s0 + s1) / 2), normal, _SEAM / 3 / self.sheet.scale, s1 - s0)

    def profile_text(self, index: int) -> str:
        return self.wording.size(self.results.profile(index).name)

    def label_bars(self, *kinds: str) -> None:
        typical, panels = self.typical_parts(), self.section.network.named
        for (key, name), run in groupby(self.bars(*kinds), key=lambda entry: (entry[1].part.key, self.profile_text(entry[0]))):
            if key in panels and key not in typical:
                continue
            members = list(run)
            index, bar = members[len(members) // 2]
            if bar.kind == "pillar":
                self.label(name, (bar.path[0][0], (bar.path[0][1] + bar.path[1][1]) / 2), (1, 0), self.height(index) / 2, bar.length)
            elif bar.kind == "girder":
                tip = moved(bar.path[0], bar.normal, self.height(index))
                self.sheet.label_with_leader(name, self.mirrored(tip), self.mirrored(moved(bar.normal, (0.6, 0.3), 1)))
            elif bar.kind == "longitudinal":
                run_line = Line(members[0][1].path[0], moved(members[-1][1].path[0], (1e-6, 1e-6), 1))
                text = f"{len(members)} × {name}" if len(members) > 1 else name
                middle = run_line.point(run_line.length / 2) if run_line.length and len(members) % 2 == 0 else bar.path[0]
                self.label(text, middle, bar.normal, self.height(index), run_line.length + 0.5)
            else:
                foot = bar.path[len(bar.path) // 2] if len(bar.path) > 2 else Line(*bar.path).point(bar.length / 2)
                self.label(name, foot, bar.normal, self.height(index), bar.length)

    def label_webs(self) -> None:
        for index, plate in enumerate(self.section.plates):
            if plate.spacing and plate.regions:
                text = f"{self.wording.part(plate.part)} {self.plate_text(index)}"
                self.label_within(text, sorted(plate.regions, key=lambda region: -region.area))

    def label_within(self, text: str, regions: list[shapely.Geometry]) -> None:
        """Inside one of some regions if it fits, or else on a leader to the first."""
        for region in regions:
            left, bottom, right, top = region.bounds
            centre = region.centroid
            shares = (0.5, 0.35, 0.65, 0.2, 0.8)
            grid = [(left + (right - left) * u, bottom + (top - bottom) * v) for u in shares for v in shares]
            inside = [point for point in ((centre.x, centre.y), *grid) if shapely.contains_xy(region, *point)]
            if self.sheet.label_near(text, map(self.mirrored, inside)):
                return
        point = regions[0].representative_point()
        self.sheet.label_with_leader(text, self.mirrored((point.x, point.y)), self.mirrored((-0.5, 0.8)))

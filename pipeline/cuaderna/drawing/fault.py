"""The picture that goes with a geometry error: the half section as it was typed, with each place marked."""

import io
import math
import warnings
from collections import defaultdict
from collections.abc import Mapping, Sequence

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from cuaderna.problems import Problem, Sketch
from cuaderna.section.geometry import Point

_MOST_FAULTS = 12
_MOST_NAMES = 40
_RED, _GREY = "#d01c1c", "#555555"
_PANEL_COLOURS = "#e07b00", "#1f63c6", "#1a8c4a", "#8e44ad"
_BACKING = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1}


def fault_picture(problems: Sequence[Problem]) -> bytes:
    """A PNG of the problems that have a sketch. It has no prose, so it serves any language."""
    shown = [(fault, fault.sketch) for fault in problems if fault.sketch][:_MOST_FAULTS]
    figure = Figure(figsize=(9, 8), dpi=130)
    axes = figure.subplots()
    axes.set(xlabel="y (m)", ylabel="z (m)")
    axes.set_aspect("equal")
    axes.grid(color="#eeeeee", zorder=0)
    axes.axvline(0, color="#aaaaaa", linestyle="-.", linewidth=0.8)
    _draw_panels(axes, shown[0][1].panels, list(dict.fromkeys(key for _, sketch in shown for key in sketch.at_fault)))
    _mark_places(axes, [sketch for _, sketch in shown])
    captions = (f"[{n}]  {fault.key[:80]}" for n, (fault, _) in enumerate(shown, 1))
    axes.set_title("\n".join(captions), loc="left", color=_RED, fontsize=10, parse_math=False)
    axes.margins(0.14)
    picture = io.BytesIO()
    with warnings.catch_warnings(action="ignore"):  # a name may have a character that the font lacks
        figure.savefig(picture, format="png", bbox_inches="tight")
    return picture.getvalue()


def _draw_panels(axes: Axes, panels: Mapping[str, Sequence[Point]], at_fault: Sequence[str]) -> None:
    axes.add_collection(LineCollection(list(panels.values()), colors=_GREY, linewidths=1.2))
    colours = {key: _PANEL_COLOURS[n % len(_PANEL_COLOURS)] for n, key in enumerate(at_fault)}
    for n, (key, colour) in enumerate(colours.items()):
        # Two widths, so that both panels of an overlap show.
        width = 2.5 if n % 2 else 6
        axes.plot(*zip(*panels[key], strict=True), color=colour, lw=width, solid_capstyle="butt", zorder=3 + n % 2)
    for key in panels if len(panels) <= _MOST_NAMES else at_fault:
        path = panels[key]
        (y0, z0), (y1, z1) = path[len(path) // 2 - 1], path[len(path) // 2]
        angle = math.atan2(z1 - z0, y1 - y0)
        axes.annotate(
            key[:30],
            ((y0 + y1) / 2, (z0 + z1) / 2),
            (10 * math.sin(angle), -10 * math.cos(angle)),
            textcoords="offset points",
            rotation=math.degrees(angle),
            ha="center",
            va="center",
            fontsize=8,
            color=colours.get(key, _GREY),
            parse_math=False,
        )


def _mark_places(axes: Axes, sketches: Sequence[Sketch]) -> None:
    numbers: dict[Point, list[int]] = defaultdict(list)
    for number, sketch in enumerate(sketches, 1):
        for y, z in sketch.points:
            numbers[round(y, 3), round(z, 3)].append(number)
        if sketch.level:
            axis, value = sketch.level
            upright = axis == "y"
            (axes.axvline if upright else axes.axhline)(value, color=_RED, linestyle="--")
            axes.update_datalim([(value, 0) if upright else (0, value)])
            axes.annotate(
                f"[{number}] {axis} = {value:g}",
                (value, 0.5) if upright else (0.5, value),
                xycoords=("data", "axes fraction") if upright else ("axes fraction", "data"),
                ha="center",
                color=_RED,
                bbox=_BACKING,
            )
    # From the bottom up, labels go below and above by turns: the two ends of a gap are close together.
    for n, (y, z) in enumerate(sorted(numbers, key=lambda point: point[::-1])):
        axes.plot(y, z, "o", color=_RED, markersize=22, markerfacecolor="none", markeredgewidth=2, zorder=5)
        axes.plot(y, z, ".", color=_RED, markersize=4, zorder=5)
        label = f"{numbers[y, z]} ({y:g}, {z:g})"
        offset = 16, 14 if n % 2 else -22
        axes.annotate(label, (y, z), offset, textcoords="offset points", color=_RED, bbox=_BACKING, zorder=6)

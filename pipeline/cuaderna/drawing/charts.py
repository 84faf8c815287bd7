"""Charts with axes."""

from collections.abc import Sequence
from io import BytesIO
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter

from cuaderna.drawing.lettering import printable
from cuaderna.drawing.painting import ACCENT, INK, canvas
from cuaderna.rules.working import MomentLine, StressLine
from cuaderna.wording import Wording

_DASHES = "solid", "dashed", "dashdot"


def _style(axes: Axes, wording: Wording, x_label: str, y_label: str) -> None:
    numbers = FuncFormatter(lambda value, _: printable(wording.number(value)))
    axes.xaxis.set_major_formatter(numbers)
    axes.yaxis.set_major_formatter(numbers)
    axes.set(xlabel=x_label, ylabel=y_label)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(color="0.9", linewidth=0.5)


def stress_chart(lines: Sequence[StressLine], wording: Wording) -> bytes:
    with canvas(140, 88, pdf := BytesIO()) as figure:
        axes = figure.add_axes((0.09, 0.13, 0.89, 0.76))
        _style(axes, wording, wording.say("figure.stress"), wording.say("figure.height"))
        dashes = cycle(_DASHES)
        for line in lines:
            label = wording.tell(line.label, "figure.")
            if line.is_limit:
                axes.plot(line.stress, line.z, color=INK, linewidth=0.8, linestyle="dotted", label=label)
                axes.plot(-np.array(line.stress), line.z, color=INK, linewidth=0.8, linestyle="dotted")
                continue
            axes.plot(line.stress, line.z, color=ACCENT, linewidth=1.3, linestyle=next(dashes), label=label)
            for stress, z, offset in ((line.stress[0], line.z[0], -9), (line.stress[-1], line.z[-1], 3)):
                axes.annotate(
                    wording.number(stress, 0), (stress, z), (0, offset), textcoords="offset points", ha="center"
                )
        axes.axvline(0, color=INK, linewidth=0.5)
        axes.margins(0.06, 0.08)
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1.0), ncols=3, frameon=False)
    return pdf.getvalue()


def moments_chart(lines: Sequence[MomentLine], x: float | None, wording: Wording) -> bytes:
    """`x` is where the project puts the section, if it says."""
    with canvas(150, 80, pdf := BytesIO()) as figure:
        axes = figure.add_axes((0.12, 0.14, 0.86, 0.72))
        _style(axes, wording, wording.say("figure.length"), wording.say("figure.moment"))
        for line, dashes in zip(lines, cycle((*_DASHES, "dotted"))):
            label = wording.tell(line.label, "figure.")
            axes.plot(line.x, np.array(line.moment) / 1000, color=ACCENT, linewidth=1.2, linestyle=dashes, label=label)
        axes.axhline(0, color=INK, linewidth=0.5)
        if x is not None:
            axes.axvline(x, color=INK, linewidth=0.5)
            axes.annotate(wording.say("figure.section"), (x, 0), (3, 3), textcoords="offset points")
        axes.margins(0, 0.08)
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1.0), ncols=2, frameon=False, handlelength=3)
    return pdf.getvalue()

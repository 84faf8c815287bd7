"""Every figure of the booklet, by the name that the templates use."""

from collections.abc import Callable
from pathlib import Path

from cuaderna.design import Results
from cuaderna.drawing.charts import stress_chart
from cuaderna.drawing.painting import paint
from cuaderna.drawing.pressures import pressures_figure
from cuaderna.drawing.sections import scantlings_figure, spaces_figure, strakes_figure
from cuaderna.drawing.sheet import Sheet
from cuaderna.wording import Wording

SHEETS: dict[str, Callable[[Results, Wording], Sheet]] = {
    "spaces": spaces_figure,
    "strakes": strakes_figure,
    "pressures": pressures_figure,
    "scantlings": scantlings_figure,
}
CHARTS: dict[str, Callable[[Results, Wording, Path], None]] = {"stress": stress_chart}


def draw_figures(results: Results, language: str, folder: Path) -> None:
    wording = Wording(language, ("terms",))
    for name, lay_out in SHEETS.items():
        paint(lay_out(results, wording), folder / f"{name}.pdf")
    for name, chart in CHARTS.items():
        chart(results, wording, folder / f"{name}.pdf")

"""Every figure of the booklet, by the name that the templates use."""

from collections.abc import Callable
from pathlib import Path

from cuaderna.design import Results
from cuaderna.drawing.charts import moments_chart, stress_chart
from cuaderna.drawing.painting import paint
from cuaderna.drawing.plan import midship_plan
from cuaderna.drawing.pressures import pressures_figure
from cuaderna.drawing.profiles import families_figure, profile_sheets
from cuaderna.drawing.sections import scantlings_figure, spaces_figure, strakes_figure
from cuaderna.drawing.sheet import Sheet
from cuaderna.drawing.utilisation import utilisation_figure
from cuaderna.wording import Wording

# Each gives None where the section has nothing to show.
SHEETS: dict[str, Callable[[Results, Wording], Sheet | None]] = {
    "spaces": spaces_figure,
    "strakes": strakes_figure,
    "pressures": pressures_figure,
    "scantlings": scantlings_figure,
    "utilisation": utilisation_figure,
    "families": families_figure,
    "plan": midship_plan,
}


def draw_figures(results: Results, wording: Wording, folder: Path) -> list[str]:
    """Returns the names of those that were drawn."""
    sheets = {name: sheet for name, lay_out in SHEETS.items() if (sheet := lay_out(results, wording))}
    sheets |= {f"profiles-{number}": sheet for number, sheet in enumerate(profile_sheets(results, wording), 1)}
    for name, sheet in sheets.items():
        paint(sheet, folder / f"{name}.pdf")
    drawn = list(sheets)
    if stresses := results.working.stresses():
        stress_chart(stresses, wording, folder / "stress.pdf")
        drawn.append("stress")
    if moments := results.working.moment_lines():
        moments_chart(moments, results.project.section.x, wording, folder / "moments.pdf")
        drawn.append("moments")
    return drawn

"""The figures that show the half section: its spaces, its strakes and its scantlings."""

from itertools import groupby

from cuaderna.design import Results
from cuaderna.design.marks import Marks
from cuaderna.drawing import annotation
from cuaderna.drawing.sheet import Sheet
from cuaderna.drawing.structure import Half, fitted, polygons_of
from cuaderna.wording import Wording

TEXT_WIDTH = 164.0  # mm
_SHADES = {"ballast": 0.82, "fresh_water": 0.88, "fuel": 0.74, "cargo_oil": 0.92, "dry_bulk": 0.92}


def _text_size(sheet: Sheet) -> float:
    return 7.5 if sheet.scale > 9 else 6.0


def scantlings_figure(results: Results, wording: Wording) -> Sheet:
    sheet = fitted(results, TEXT_WIDTH, 205, (10, 22, 27, 10))
    sheet.text_size = _text_size(sheet)
    half = Half(sheet, results, wording)
    half.webs()
    half.frames()
    half.plating()
    half.longitudinals()
    annotation.reference_lines(sheet, results)
    annotation.main_dimensions(sheet, results, wording)
    half.label_plates()
    half.label_bars("longitudinal", "frame", "transverse", "pillar")
    annotation.levels(sheet, results, wording)
    half.label_bars("girder")
    half.label_webs()
    annotation.radii(sheet, results)
    return sheet


def spaces_figure(results: Results, wording: Wording) -> Sheet:
    sheet = fitted(results, TEXT_WIDTH, 125, (10, 22, 27, 6))
    half = Half(sheet, results, wording)
    for space in results.section.spaces:
        top = space.spec.top if space.spec and space.spec.top else space.z_top
        for outline in polygons_of(space.slice(space.z_bottom, top)):
            half.draw(outline, "spaces", True, _SHADES.get(space.kind, 1.0))
    half.plating(seams=False)
    annotation.reference_lines(sheet, results)
    annotation.main_dimensions(sheet, results, wording)
    for space in results.section.spaces:
        half.label_within(wording.space(space), [space.polygon])
    return sheet


def strakes_figure(results: Results, wording: Wording) -> Sheet:
    """Each strake's mark, and those of the first and last stiffener of each panel."""
    sheet = fitted(results, TEXT_WIDTH, 195, (10, 9, 9, 9))
    sheet.text_size = _text_size(sheet)
    half, marks = Half(sheet, results, wording), Marks(results.section)
    half.frames()
    half.plating()
    half.longitudinals()
    annotation.reference_lines(sheet, results)
    for index, plate, strake in half.strakes:
        middle = strake.line.point((strake.s0 + strake.s1) / 2)
        half.label(marks.plates[index], middle, half.bare_side(plate, strake), 0.3 / sheet.scale, strake.girth)
    sheet.text_size -= 1.5
    for _, run in groupby(half.bars("longitudinal", "girder", "frame"), key=lambda entry: entry[1].part.key):
        members = list(run)
        crowded = sheet.scale < 9 and members[0][1].kind == "longitudinal"
        for index, bar in (members[:1] if len(members) < 5 else [*members[:-2:5], members[-1]]) if crowded else members:
            first, last = bar.path[0], bar.path[-1]
            foot = bar.path[len(bar.path) // 2] if len(bar.path) > 2 else ((first[0] + last[0]) / 2, (first[1] + last[1]) / 2)
            half.label(marks.bars[index], foot, bar.normal, half.height(index), bar.length / 2)
    return sheet

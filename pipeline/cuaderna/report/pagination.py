"""Keeps each heading, and its opening sentences, on the page where its first table or formula starts.

A long table decides on its own whether it starts a page, so TeX's penalties cannot do this.
"""

import math
import re

KEEP = "% lines kept together: "  # written before each table, with the height of the part that cannot be split
_LINE_LENGTH = 100  # characters
_HEADING = re.compile(r"\\(chapter|frontchapter|section|subsection)[\[{*]")
_SHORT_PROSE = 9  # lines; any more can be split between two pages
_STEP, _PROSE = 5, 4  # lines
_LEAST_FOR_A_CHAPTER = 23  # lines: two fifths of a page


def keep_headings_with_text(latex: str) -> str:
    preamble, begin, body = latex.partition("\\begin{document}\n")
    lines, below, prose = [], _PROSE, 0.0
    for line in reversed(body.split("\n")):
        if line.startswith(KEEP):
            below, prose = int(line.removeprefix(KEEP)), 0.0
            continue
        lines.append(line)
        if heading := _HEADING.match(line):
            below, prose = 4 + (math.ceil(prose) + below if prose <= _SHORT_PROSE else _PROSE), 0.0
            if heading[1].endswith("chapter"):
                below = max(below + 5, _LEAST_FOR_A_CHAPTER)
            lines.append(r"\flushfigures" * heading[1].endswith("chapter") + rf"\roomfor{{{min(below, 45)}}}")
        elif line.startswith(r"\step"):
            below, prose = _STEP, 0.0
        elif line.startswith(("\\begin", "\\end", "\\outcome")):
            below, prose = _PROSE, 0.0
        elif line and not line.startswith(("%", "\\label", "\\waitingfigure")):
            prose += sum(math.ceil(len(paragraph) / _LINE_LENGTH) + 0.4 for paragraph in line.split(r"\altpar"))
    return preamble + begin + "\n".join(reversed(lines))

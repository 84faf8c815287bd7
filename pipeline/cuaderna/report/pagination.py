"""Keeps a heading and its opening sentence on the page where their table or first formula starts."""

import math
import re

KEEP = "% lines kept together: "  # written before each table, with the height of the part that cannot be split
_STEP = 4  # lines
_LINE_LENGTH = 100  # characters
_HEADING = re.compile(
    rf"^(?P<heading>\\(?P<level>chapter|section|subsection)\[.*\n)(?P<text>(?:[^\\%\n].*\n|\\label.*\n|\n){{0,5}})"
    rf"(?={KEEP}(?P<lines>\d+)|\\step\b)",
    re.MULTILINE,
)


def keep_headings_with_tables(latex: str) -> str:
    """A long table decides on its own whether it starts a page, whatever stands before it."""

    def with_room(found: re.Match[str]) -> str:
        paragraphs = re.split(r"\\altpar|\n", found["text"])
        prose = sum(math.ceil(len(paragraph) / _LINE_LENGTH) + 0.5 for paragraph in paragraphs if paragraph)
        lines = math.ceil(prose) + int(found["lines"] or _STEP) + (8 if found["level"] == "chapter" else 3)
        return f"\\Needspace*{{{lines}\\baselineskip}}\n{found[0]}"

    return re.sub(rf"^{KEEP}\d+\n", "", _HEADING.sub(with_room, latex), flags=re.MULTILINE)

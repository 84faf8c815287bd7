"""The short marks that name members on the drawings and in the tables, the same in every language."""

from collections import Counter
from collections.abc import Iterable

from cuaderna.section import Section

_LETTERS = {"longitudinal": "L", "frame": "F", "bulkhead_stiffener": "S", "pillar": "C"}


def _numbered(letters: Iterable[str]) -> list[str]:
    counts: Counter[str] = Counter()
    marks = []
    for letter in letters:
        counts[letter] += 1
        marks.append(f"{letter}{counts[letter]}")
    return marks


class Marks:
    def __init__(self, section: Section) -> None:
        self.plates = _numbered("P" if plate.strake else "W" if plate.spacing else "M" for plate in section.plates)
        self.bars = _numbered(_LETTERS.get(bar.kind, "G") for bar in section.bars)

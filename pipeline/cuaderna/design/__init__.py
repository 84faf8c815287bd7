"""Sizing and checking. `Results` is all that the drawings, the booklet and the terminal read."""

from cuaderna.design.calculation import calculate
from cuaderna.design.checking import Check
from cuaderna.design.results import Results

__all__ = ["Check", "Results", "calculate"]

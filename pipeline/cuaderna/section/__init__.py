"""The one geometry: a Project becomes panels, strakes, stiffeners, primary members and spaces."""

from cuaderna.section.building import build_section
from cuaderna.section.model import Section
from cuaderna.section.scantlings import Scantlings

__all__ = ["Scantlings", "Section", "build_section"]

"""Gives each fault that has a place in the section what is needed to draw it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from cuaderna.problems import Problem, Sketch
from cuaderna.section.geometry import Line


def sketched(problems: Iterable[Problem], lines: Mapping[str, Line]) -> list[Problem]:
    panels = {key: line.path(0, line.length) for key, line in lines.items()}
    return [replace(fault, sketch=_sketch(fault, Sketch(panels))) for fault in problems]


def _sketch(fault: Problem, plain: Sketch) -> Sketch | None:
    """The picture marks what the message names."""
    values = fault.note.values
    is_panel = fault.path[:2] == ("section", "panels") and len(fault.path) > 2
    named = [values.get(name) for name in ("panel", "first", "second")]
    named += [fault.path[2], values.get("other")] if is_panel else []
    plain = replace(plain, at_fault=tuple(key for key in named if isinstance(key, str) and key in plain.panels))
    match values:
        case {"axis": str(axis), "value": float(value)}:
            return replace(plain, level=(axis, value))
        case {"at": _}:
            points = (values.get(name) for name in ("at", "end", "other_at"))
            return replace(plain, points=tuple(point for point in points if isinstance(point, tuple)))
        case {"first": _, "second": _} if plain.at_fault:
            return plain
    return None

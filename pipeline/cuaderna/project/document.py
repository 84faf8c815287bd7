"""Reads a YAML file as plain text values with their line numbers.

Every scalar stays a string, so `08`, `NO` and `1:50` reach the booklet as they were typed.
"""

import codecs
import re
import unicodedata
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from cuaderna.problems import InputError, KeyPath, Problem, note

MAX_BYTES = 2_000_000
MAX_DEPTH = 30
MAX_VALUES = 200_000
MAX_PANELS = 2000
MAX_STIFFENERS = 20_000


class Block(dict[str, Any]):
    """A YAML mapping. The schema leaves its keys here, for the message about a misspelt one."""

    allowed: tuple[str, ...] = ()


@dataclass
class Document:
    data: Any = None
    lines: dict[KeyPath, int] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)


def _refuse(key: str, line: int | None = None, /, **values: object) -> InputError:
    return InputError([Problem((), note(key, **values), line)])


def read_document(path: Path) -> Document:
    text = _read_text(path)
    try:
        root = YAML(typ="base", pure=True).compose(text)
    except RecursionError:
        raise _refuse("too_deep", limit=MAX_DEPTH) from None
    except YAMLError as error:
        raise _syntax_error(error, text) from None
    if not isinstance(root, MappingNode):
        raise _refuse("not_a_project", 1)
    reader = _Reader()
    reader.document.data = reader.convert(root, ())
    return reader.document


def _read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except (FileNotFoundError, NotADirectoryError):
        raise _refuse("no_project_file") from None
    except OSError as error:
        raise _refuse("unreadable", reason=error.strerror) from None
    if len(raw) > MAX_BYTES:
        raise _refuse("too_large", limit=MAX_BYTES // 1_000_000)
    try:
        text = raw.decode("utf-16" if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except UnicodeDecodeError:
        text = raw.decode("cp1252", errors="replace")
    return re.sub("[\u00a0\u202f\u2009]", " ", unicodedata.normalize("NFC", text))


def _syntax_error(error: YAMLError, text: str) -> InputError:
    lines = text.split("\n")
    if not isinstance(error, MarkedYAMLError):
        line = text.count("\n", 0, getattr(error, "position", 0)) + 1
        return _refuse("control_character", line)
    line = min(error.problem_mark.line, len(lines) - 1)
    if "\t" in lines[line]:
        return _refuse("tab", line + 1)
    if error.context_mark and "block" not in (error.context or ""):  # an open bracket or quote: show where it opens
        line = min(error.context_mark.line, line)
    return _refuse("yaml_syntax", line + 1, found=lines[line].strip()[:80], detail=error.problem)


class _Reader:
    def __init__(self) -> None:
        self.document = Document()
        self._values = 0

    def convert(self, node: Node, path: KeyPath) -> Any:
        line = node.start_mark.line + 1
        self.document.lines.setdefault(path, line)
        self._values += 1
        if len(path) > MAX_DEPTH:
            raise _refuse("too_deep", line, limit=MAX_DEPTH)
        if self._values > MAX_VALUES:
            raise _refuse("too_many_values", line, limit=MAX_VALUES)
        if isinstance(node, MappingNode):
            return self._mapping(node, path)
        if isinstance(node, SequenceNode):
            return self._sequence(node, path)
        return None if node.value in ("", "~", "null") and not getattr(node, "style", None) else node.value

    def _sequence(self, node: SequenceNode, path: KeyPath) -> list[Any]:
        items = list(node.value)
        split = [_splits_a_number(left, right) for left, right in pairwise(items)]
        if not all(split):  # `[2,6]` is two numbers; in `[2, 0,6]` the spacing gives the decimal comma away
            for i in reversed([i for i, is_split in enumerate(split) if is_split]):
                self._decimal_comma(path, items[i], items.pop(i + 1))
        return [self.convert(item, (*path, i)) for i, item in enumerate(items)]

    def _mapping(self, node: MappingNode, path: KeyPath) -> Block:
        block, inherited = Block(), Block()
        first_lines: dict[str, int] = {}
        previous: tuple[str, Node] | None = None
        for key_node, value_node in node.value:
            line = key_node.start_mark.line + 1
            if not isinstance(key_node, ScalarNode):
                self.document.problems.append(Problem(path, note("braces_in_text"), line))
                continue
            key = key_node.value
            if previous and node.flow_style and _splits_a_number(previous[1], key_node):
                self._decimal_comma((*path, previous[0]), previous[1], key_node)
            elif key == "<<" and isinstance(value_node, MappingNode):
                inherited = self.convert(value_node, (*path, key))
            elif key in first_lines:
                self.document.problems.append(Problem((*path, key), note("duplicate", first=first_lines[key]), line))
            else:
                first_lines[key] = self.document.lines[(*path, key)] = line
                value = self.convert(value_node, (*path, key))
                if value is not None:
                    block[key] = value
                elif node.flow_style and key_node.end_mark.index == value_node.start_mark.index:
                    self.document.problems.append(Problem(path, note("comma_in_braces", found=key), line))
            previous = key, value_node
        return Block(inherited | block)

    def _decimal_comma(self, path: KeyPath, whole: Node, decimals: Node) -> None:
        found, mended = f"{whole.value},{decimals.value}", f"{whole.value}.{decimals.value}"
        fault = note("decimal_comma", found=found, mended=mended)
        self.document.problems.append(Problem(path, fault, whole.start_mark.line + 1))


def _splits_a_number(left: Node, right: Node) -> bool:
    """Whether two neighbours in brackets are digits with only a comma between them."""
    return (
        isinstance(left, ScalarNode)
        and isinstance(right, ScalarNode)
        and right.start_mark.index == left.end_mark.index + 1
        and re.search(r"(?<![\d.])\d+$", left.value) is not None
        and re.match(r"\d+(?![\d.])", right.value) is not None
    )

"""The language of messages and help."""

import locale
import os
import re
import sys
from contextlib import suppress

FLAG = "--messages"


def _flagged() -> str | None:
    """Help is worded before the command line is parsed."""
    found = re.search(rf"\0{FLAG}[\0=](es|en)\0", "\0".join((*sys.argv, "")), re.IGNORECASE)
    return found[1] if found else None


_chosen = _flagged()


def choose_language(language: str | None) -> None:
    global _chosen
    _chosen = language


def message_language() -> str:
    """Spanish where the system speaks Spanish or Galician; the flag, and then `CUADERNA_LANG`, override it."""
    names = [_chosen, *(os.environ.get(name) for name in ("CUADERNA_LANG", "LC_ALL", "LC_MESSAGES", "LANG"))]
    with suppress(ValueError):
        names.append(locale.getlocale()[0])  # Windows sets none of those
    name = next((name for name in names if name), "en").lower()
    return "es" if name.startswith(("es_", "es-", "es.", "gl", "spanish")) or name == "es" else "en"


def harmless(text: str) -> str:
    """Without control characters, which a terminal would obey."""
    return "".join(letter if letter.isprintable() or letter == "\n" else " " for letter in text)

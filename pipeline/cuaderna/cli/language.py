"""The language of messages and help."""

import locale
import os
from contextlib import suppress


def message_language() -> str:
    """Spanish where the system speaks Spanish or Galician; `CUADERNA_LANG` overrides it."""
    names = [os.environ.get(name) for name in ("CUADERNA_LANG", "LC_ALL", "LC_MESSAGES", "LANG")]
    with suppress(ValueError):
        names.append(locale.getlocale()[0])  # Windows sets none of those
    name = next((name for name in names if name), "en").lower()
    return "es" if name.startswith(("es_", "es-", "es.", "gl", "spanish")) or name == "es" else "en"

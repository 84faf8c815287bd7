"""Writes a new project's files: all of them or none, and never over another."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path


def write_missing(folder: Path, files: Mapping[str, str]) -> list[str]:
    """Returns the names of the files that were there already. After an OSError, nothing new is left."""
    made = [path for path in (folder, *folder.parents) if not path.exists()]
    written: list[Path] = []
    kept: list[str] = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in files.items():
            if (folder / name).exists() or (folder / name).is_symlink():
                kept.append(name)
                continue
            with (folder / name).open("x", encoding="utf-8", newline="\n") as file:
                written.append(folder / name)
                file.write(text)
    except OSError:
        for undo in (*(path.unlink for path in written), *(path.rmdir for path in made)):
            with suppress(OSError):
                undo()
        raise
    return kept

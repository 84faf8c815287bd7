"""Output is built aside and then moved into place, so that a failure leaves the earlier output whole."""

import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from cuaderna.design import Results
from cuaderna.problems import OutputError
from cuaderna.project.files import project_folder

NAME = "cuaderno8"


def output_folder(folder: Path, out: Path | None) -> Path:
    return out or project_folder(folder) / "build"


def languages_of(results: Results, lang: str | None) -> list[str]:
    return list(dict.fromkeys(lang.split("+") if lang else results.project.booklet.languages))


@contextmanager
def scratch_folder(out: Path) -> Iterator[Path]:
    """Any failure to write while it is open becomes an OutputError."""
    try:
        with tempfile.TemporaryDirectory(prefix=f"{NAME}-") as scratch:
            yield Path(scratch)
    except OSError as error:
        raise OutputError(
            "cannot_write", path=error.filename2 or error.filename or out, reason=error.strerror
        ) from error


def move_in(work: Path, out: Path, names: Sequence[str]) -> None:
    """Copies every file beside its place before it replaces any, so that a full disk changes nothing."""
    staged = {out / name: (out / name).with_name(f".{Path(name).name}.new") for name in names}
    try:
        for name, (target, copy) in zip(names, staged.items(), strict=True):
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(work / name, copy)
        for target, copy in staged.items():
            os.replace(copy, target)
    finally:
        for copy in staged.values():
            copy.unlink(missing_ok=True)

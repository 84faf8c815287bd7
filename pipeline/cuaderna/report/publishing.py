"""Builds the booklet aside and then moves it into place, so that a failure leaves the earlier output whole."""

import os
import shutil
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from cuaderna.design import Results
from cuaderna.design.document import as_json
from cuaderna.drawing.figures import draw_figures
from cuaderna.problems import Note, OutputError, note
from cuaderna.report.booklet import FIGURES, write_booklet
from cuaderna.report.engine import Engine, compile_pdf, find_pdflatex

NAME = "cuaderno8"


def publish(
    results: Results, folder: Path, out: Path | None, lang: str | None, engine: Engine, tell: Callable[[Note], None]
) -> Path:
    """Returns the PDF. `tell` is given each stage and each warning."""
    out = out or (folder.parent if folder.is_file() else folder) / "build"
    languages = list(dict.fromkeys(lang.split("+") if lang else results.project.booklet.languages))
    program = find_pdflatex(engine)
    try:
        out.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=f"{NAME}-") as scratch:
            work = Path(scratch)
            (work / FIGURES).mkdir()
            tell(note("progress.figures"))
            draw_figures(results, languages[0], work / FIGURES)
            tell(note("progress.writing"))
            source = write_booklet(results, languages)
            for letter in source.missing_characters:
                tell(note("warnings.missing_character", letter=letter, code=f"U+{ord(letter):04X}"))
            (work / f"{NAME}.tex").write_text(source.latex, encoding="utf-8", newline="\n")
            (work / "results.json").write_text(as_json(results), encoding="utf-8", newline="\n")
            tell(note("progress.typesetting"))
            compile_pdf(program, work / f"{NAME}.tex")
            figures = [f"{FIGURES}/{figure.name}" for figure in sorted((work / FIGURES).iterdir())]
            # The PDF goes first: it is the file that a viewer may hold, and then nothing has been replaced.
            _move_in(work, out, [f"{NAME}.pdf", f"{NAME}.tex", "results.json", f"{NAME}.log", *figures])
    except OSError as error:
        raise OutputError(
            "cannot_write", path=error.filename2 or error.filename or out, reason=error.strerror
        ) from error
    return out / f"{NAME}.pdf"


def _move_in(work: Path, out: Path, names: Sequence[str]) -> None:
    """Copies every file beside its place before it replaces any, so that a full disk changes nothing."""
    staged = {out / name: (out / name).with_name(f".{Path(name).name}.new") for name in names}
    try:
        for name, (target, copy) in zip(names, staged.items(), strict=True):
            target.parent.mkdir(exist_ok=True)
            shutil.copyfile(work / name, copy)
        for target, copy in staged.items():
            os.replace(copy, target)
    finally:
        for copy in staged.values():
            copy.unlink(missing_ok=True)

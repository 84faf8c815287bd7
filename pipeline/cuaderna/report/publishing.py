"""From Results to the PDF, with its LaTeX source and `results.json` beside it."""

from collections.abc import Callable
from pathlib import Path

from cuaderna.design import Results
from cuaderna.design.document import as_json
from cuaderna.problems import Note, OutputError, note
from cuaderna.project.files import project_folder, refused
from cuaderna.report.booklet import FIGURES, Source, write_booklet
from cuaderna.report.engine import Engine, compile_pdf, failing_line, find_pdflatex
from cuaderna.report.output import NAME, languages_of, move_in, output_folder, scratch_folder


def publish(
    results: Results, folder: Path, out: Path | None, lang: str | None, engine: Engine, tell: Callable[[Note], None]
) -> Path:
    """Returns the PDF. `tell` is given each stage and each warning."""
    out, program = output_folder(folder, out), find_pdflatex(engine)
    with scratch_folder(out) as work:
        source, names = write_sources(results, folder, lang, work, tell)
        (work / "results.json").write_text(as_json(results), encoding="utf-8", newline="\n")
        tell(note("progress.typesetting"))
        try:
            compile_pdf(program, work / names[0])
        except OutputError:
            line, detail = failing_line(work / names[0])
            if place := source.author.place_of(source.latex, line):
                raise refused(*place, note("cannot_typeset", detail=detail)) from None
            raise
        # The PDF goes first: it is the file that a viewer may hold, and then nothing has been replaced.
        move_in(work, out, [f"{NAME}.pdf", "results.json", f"{NAME}.log", *names])
    return out / f"{NAME}.pdf"


def write_sources(
    results: Results, folder: Path, lang: str | None, work: Path, tell: Callable[[Note], None]
) -> tuple[Source, list[str]]:
    """All that pdfLaTeX needs, and the names of those files, the main one first."""
    tell(note("progress.writing"))
    source = write_booklet(results, languages_of(results, lang), project_folder(folder), tell)
    tell(note("progress.figures"))
    (work / FIGURES).mkdir()
    for name, draw in source.figures.items():
        draw(work / FIGURES / f"{name}.pdf")
    for name, content in source.pictures.items():
        (work / FIGURES / name).write_bytes(content)
    (work / f"{NAME}.tex").write_text(source.latex, encoding="utf-8", newline="\n")
    return source, [f"{NAME}.tex", *sorted(f"{FIGURES}/{figure.name}" for figure in (work / FIGURES).iterdir())]

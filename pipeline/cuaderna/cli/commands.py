"""Commands import the calculation only when they run, so that `--help` is quick."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cuaderna import __version__
from cuaderna.cli.export import Format, export_project
from cuaderna.cli.language import message_language
from cuaderna.problems import InputError, OutputError, note
from cuaderna.words import load_words

if TYPE_CHECKING:
    from cuaderna.cli.terminal import Terminal

FAILS, BAD_INPUT, BAD_OUTPUT = 1, 2, 3

_HELP = load_words(message_language(), "help")
app = typer.Typer(help=_HELP["app"], no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


class Languages(StrEnum):
    ES = "es"
    EN = "en"
    ES_EN = "es+en"
    EN_ES = "en+es"


class Engine(StrEnum):
    AUTO = "auto"
    EMBEDDED = "embedded"
    SYSTEM = "system"


Folder = Annotated[Path, typer.Argument(help=_HELP["folder"], show_default=False)]


def _show_version(asked: bool) -> None:
    if asked:
        print(f"cuaderna {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", help=_HELP["version"], callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    pass


@contextmanager
def _terminal() -> Iterator["Terminal"]:
    """Turns the product's errors into messages and exit statuses."""
    from cuaderna.cli.terminal import Terminal

    terminal = Terminal(message_language())
    try:
        yield terminal
    except InputError as error:
        terminal.problems(error.problems)
        raise typer.Exit(BAD_INPUT) from None
    except OutputError as error:
        terminal.output_error(error.note)
        raise typer.Exit(BAD_OUTPUT) from None


@app.command(help=_HELP["report"])
def report(
    folder: Folder,
    lang: Annotated[Languages | None, typer.Option(help=_HELP["lang"], show_default=False)] = None,
    out: Annotated[Path | None, typer.Option(help=_HELP["out"], metavar="DIR", show_default=False)] = None,
    engine: Annotated[Engine, typer.Option(help=_HELP["engine"])] = Engine.AUTO,
) -> None:
    from cuaderna.design import calculate

    with _terminal() as terminal:
        terminal.progress(note("progress.calculating"))
        results = calculate(folder)
        from cuaderna.report.publishing import publish

        pdf = publish(results, folder, out, lang, engine.value, terminal.progress)
        terminal.summary(results, pdf)
    raise typer.Exit(0 if results.complies else FAILS)


@app.command(help=_HELP["export"])
def export(
    folder: Folder,
    to: Annotated[Format, typer.Option(help=_HELP["to"], case_sensitive=False, show_default=False)],
    lang: Annotated[Languages | None, typer.Option(help=_HELP["lang"], show_default=False)] = None,
    out: Annotated[Path | None, typer.Option(help=_HELP["out"], metavar="DIR", show_default=False)] = None,
) -> None:
    with _terminal() as terminal:
        complies = export_project(terminal, folder, to, out, lang)
    raise typer.Exit(0 if complies else FAILS)


@app.command(help=_HELP["check"])
def check(folder: Folder, as_json: Annotated[bool, typer.Option("--json", help=_HELP["json"])] = False) -> None:
    from cuaderna.design import calculate, document

    with _terminal() as terminal:
        terminal.progress(note("progress.calculating"))
        results = calculate(folder)
        if as_json:
            sys.stdout.write(document.as_json(results))
            terminal.beyond_catalogue(results)
        else:
            terminal.summary(results)
    raise typer.Exit(0 if results.complies else FAILS)

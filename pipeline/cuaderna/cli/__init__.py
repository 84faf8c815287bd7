"""The `cuaderna` command."""

from cuaderna.cli.commands import app

__all__ = ["app"]

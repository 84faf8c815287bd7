"""The `cuaderna` command."""

from cuaderna.cli.commands import app
from cuaderna.cli.new import HELP, new, schema

app.command(help=HELP["help.new"])(new)
app.command(help=HELP["help.schema"])(schema)

__all__ = ["app"]

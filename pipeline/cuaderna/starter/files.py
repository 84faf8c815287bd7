"""What a new project's folder holds."""

from cuaderna.project.files import FILE_NAME
from cuaderna.project.json_schema import schema_text
from cuaderna.rules import rule_set_names
from cuaderna.starter.rendering import SCHEMA_FILE, gitignore_text, makefile_text


def project_files(project: str, language: str) -> dict[str, str]:
    """The text of each file, by name."""
    return {
        FILE_NAME: project,
        SCHEMA_FILE: schema_text(rule_set_names(), language),
        "Makefile": makefile_text(language),
        ".gitignore": gitignore_text(language),
    }

"""A folder becomes a validated, immutable Project, or every input error with its place."""

from cuaderna.project.loading import ProjectFile, open_project
from cuaderna.project.schema import Project

__all__ = ["Project", "ProjectFile", "open_project"]

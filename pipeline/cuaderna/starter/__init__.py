"""A ship's type and main dimensions become the files of a new project."""

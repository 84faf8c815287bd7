"""The `booklet` block of `project.yaml`."""

from typing import Annotated, Literal

from pydantic import Field

from cuaderna.project.values import Model, Text, as_list, choice

Language = Literal["es", "en"]


class Booklet(Model):
    title: Text | None = None
    languages: Annotated[tuple[Annotated[Language, choice(Language)], ...], as_list, Field(min_length=1)] = ("es",)
    university: Text | None = None
    school: Text | None = None
    degree: Text | None = None
    author: Text | None = None
    tutor: Text | None = None
    academic_year: Text | None = None
    project_number: Text | None = None
    date: Text | None = None
    requirements: dict[str, Text] = Field(default_factory=dict)

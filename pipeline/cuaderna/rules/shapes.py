"""A profile as a web and a flange, the form in which rules take it."""

from dataclasses import dataclass

import numpy as np

from cuaderna.formula import Real, clause, where
from cuaderna.rules.arrays import pick
from cuaderna.rules.iacs.sources import S35
from cuaderna.section.scantlings import Indices, Stock

THINNEST = (
    0.1  # mm; what is left of a plate thinner than its corrosion addition, so that it fails by a finite margin
)


@clause(S35(), "t_f", "mm")
def bulb_flange_thickness(h_s: Real) -> Real:
    return h_s / 9.2 - 2


@clause(S35(), "b_f", "mm")
def bulb_flange_breadth(h_s: Real, t_w: Real) -> Real:
    breadth = t_w + h_s / 6.7 - 2
    return where(h_s <= 120, (1.1 + (120 - h_s) ** 2 / 3000) * breadth, breadth)


@dataclass(frozen=True)
class Shape:
    """In mm. The foot flange of an I beam lies on the plate, where it adds little, and is left out."""

    family: Real
    h_w: Real
    t_w: Real
    b_f: Real
    t_f: Real

    @property
    def dimensions(self) -> tuple[Real, Real, Real, Real]:
        return self.h_w, self.t_w, self.b_f, self.t_f

    @property
    def is_flat(self) -> Real:
        return self.family == "FB"

    @property
    def is_bulb(self) -> Real:
        return self.family == "HP"

    @property
    def is_angle(self) -> Real:
        return self.family == "L"

    @property
    def has_flange(self) -> Real:
        return ~(self.is_flat | self.is_bulb)

    def by_family(self, flat: float, bulb: float, angle: float, tee: float) -> Real:
        return np.where(self.is_flat, flat, np.where(self.is_bulb, bulb, np.where(self.is_angle, angle, tee)))


def shape_of(stock: Stock, profile: Indices, deduction: Real = 0.0) -> Shape:
    """With half of `deduction` gone from every surface, and a bulb as its equivalent angle."""
    family = stock.family[profile]
    h = stock.h[profile] - deduction / 2
    t_w = np.maximum(stock.t_w[profile] - deduction, THINNEST)
    is_bulb = family == "HP"

    def worn(dimension: Real) -> Real:
        return np.where(family == "FB", 0.0, np.maximum(dimension[profile] - deduction, THINNEST))

    t_f = pick(is_bulb, lambda: bulb_flange_thickness(h), lambda: worn(stock.t_f))
    b_f = pick(is_bulb, lambda: bulb_flange_breadth(h, t_w), lambda: worn(stock.b_f))
    return Shape(family, h - t_f, t_w, b_f, t_f)

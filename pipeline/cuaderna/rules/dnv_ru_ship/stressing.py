"""Finds the governing load case of each member, among its pressures and both still-water moments."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from cuaderna.formula import Real
from cuaderna.rules.dnv_ru_ship.hull_girder import Girder
from cuaderna.rules.loads import LoadRange, Loads
from cuaderna.section.scantlings import Floats, Indices

NO_RESERVE = 1e-6  # stands for a coefficient that hull-girder stress has used up, when ranking cases


@dataclass(frozen=True)
class Governing:
    """For each member, a row of the load table and the still-water moment that goes with it."""

    loads: Loads
    row: Indices
    M_sw: Floats

    def take(self, members: Indices) -> "Governing":
        return Governing(self.loads, self.row[members], self.M_sw[members])

    def pressure(self) -> Floats:
        return self.loads.pressure(self.row)

    @property
    def criteria(self) -> Real:
        return self.loads.criteria[self.row]

    def label(self, member: int) -> str:
        return self.loads.label(self.row[member])

    def stress(self, girder: Girder, y: Real, z: Real) -> Real:
        return girder.stress(
            self.M_sw, self.loads.carried["M_wv"][self.row], self.loads.carried["M_wh"][self.row], y, z
        )


def governing(
    loads: Loads, rows: LoadRange, girder: Girder, y: Real, z: Real, coefficient: Callable[[Real], Real]
) -> Governing:
    """The case with the greatest |P|/C, where `coefficient` gives C for each row from its hull-girder stress."""
    M_sw = np.array(girder.rules.moments.still_water)
    M_wv, M_wh = (loads.carried[name][rows.rows] for name in ("M_wv", "M_wh"))
    stress = girder.stress(M_sw[:, None], M_wv, M_wh, y[rows.member], z[rows.member])
    hogging, sagging = np.abs(rows.P) / np.maximum(np.broadcast_to(coefficient(stress), stress.shape), NO_RESERVE)
    # Where the coefficient is at its cap either way, the booklet shows the greater stress.
    by_sagging = (sagging > hogging) | ((sagging == hogging) & (np.abs(stress[1]) > np.abs(stress[0])))
    best = rows.governing(np.maximum(hogging, sagging))
    return Governing(loads, rows.rows[best], M_sw[by_sagging[best].astype(int)])


def by_pressure(loads: Loads, rows: LoadRange, coefficients: Floats) -> Governing:
    """The case with the greatest |P|/C, where C depends on the acceptance criteria alone."""
    best = rows.governing(np.abs(rows.P) / coefficients[rows.criteria])
    return Governing(loads, rows.rows[best], np.zeros(len(best)))

"""What stiffeners and primary members made of a profile have in common: net sizes, proportions and compression."""

from functools import cached_property

import numpy as np

from cuaderna.formula import Real, clause, sqrt
from cuaderna.rules.arrays import Columns
from cuaderna.rules.dnv_ru_ship.hull_girder import Girder
from cuaderna.rules.dnv_ru_ship.materials import unrounded_gross
from cuaderna.rules.iacs import buckling
from cuaderna.rules.iacs.sources import S35
from cuaderna.rules.protocol import Outcome
from cuaderna.rules.shapes import Shape, as_built, plating_left, shape_of
from cuaderna.section.scantlings import Indices


@clause(S35(), "t_net", "mm")
def slender_flange(b_out: Real, R_eH: Real) -> Real:
    return b_out / 12 * sqrt(R_eH / 235)


class ProfileTrial:
    """`m` also has `bar` and `plate`, and each one's `deduction` class for buckling."""

    def __init__(self, girder: Girder, m: Columns, profile: Indices) -> None:
        self.girder, self.ship, self.m, self.profile = girder, girder.rules.ship, m, profile
        self.stock = girder.scantlings.stock
        self.t_gr = self.stock.t_w[profile]

    @cached_property
    def t_c(self) -> Real:
        corrosion = self.girder.rules.corrosion
        return corrosion.addition(corrosion.bars[self.m.bar], self.t_gr)

    @cached_property
    def net(self) -> Shape:
        return shape_of(self.stock, self.profile, self.t_c)

    def as_built(self) -> Shape:
        return as_built(self.stock, self.profile)

    def flange_slenderness(self) -> Outcome | None:
        built = self.as_built()
        if not built.has_flange.any():
            return None
        net = self.net
        b_out = np.where(net.is_angle, net.b_f - net.t_w / 2, net.b_f / 2)
        t_net = slender_flange(np.maximum(b_out, 0), self.m.R_eH)
        shown = {"b_out": b_out, "t_net": t_net, "t_c": self.t_c}
        return Outcome(unrounded_gross(t_net, self.t_c), built.t_f, built.has_flange, shown=shown)

    @cached_property
    def _compression(self) -> buckling.Compression:
        m = self.m
        moves = np.append(True, (np.diff(m.y) != 0) | (np.diff(m.z) != 0))  # a member's trials come together
        case = self.girder.in_every_case(m.y[moves], m.z[moves], for_buckling=True).argmin(axis=0)[moves.cumsum() - 1]
        return self.girder.compression(case, m.y, m.z, np.minimum(m.R_eH, m.R_eH_plate))

    def compression(self) -> buckling.Compression:
        return self._compression

    @cached_property
    def _for_buckling(self) -> tuple[Shape, Real]:
        m = self.m
        t_plate = self.girder.scantlings.thickness[m.plate]
        t_p = plating_left(t_plate, buckling.t_ded(t_plate, self.girder.additions[0][m.plate], *m.plate_deduction.T))
        deduction = buckling.t_ded(self.t_gr, self.t_c, *m.deduction.T)
        return shape_of(self.stock, self.profile, deduction), t_p

    def for_buckling(self) -> tuple[Shape, Real]:
        return self._for_buckling

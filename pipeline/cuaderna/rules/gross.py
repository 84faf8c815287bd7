"""The frame for a rule set that works on as-built scantlings, with one pressure for each kind of load.

A subclass gives its loads, moments and requirements; a requirement is a function of a Trial.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any, Generic, TypeVar

import numpy as np

from cuaderna.catalogue import Steel
from cuaderna.formula import Real, clause, minimum
from cuaderna.problems import Note, note
from cuaderna.project import Project
from cuaderna.rules import mechanics, members
from cuaderna.rules.arrays import Columns
from cuaderna.rules.assumptions import Assumptions
from cuaderna.rules.girder import GrossGirder, Layout
from cuaderna.rules.iacs import buckling
from cuaderna.rules.iacs.marpol import double_hull
from cuaderna.rules.loads import Governing, Loads
from cuaderna.rules.mechanics import MECHANICS
from cuaderna.rules.pillars import Pillars, PillarTrial
from cuaderna.rules.protocol import Kind
from cuaderna.rules.shapes import THINNEST, Shape, as_built, net_web, plating_left, shape_of
from cuaderna.rules.working import StressLine
from cuaderna.section import Scantlings, Section
from cuaderna.section.model import LoadPoint
from cuaderna.section.scantlings import Floats, Indices

_CONDITIONS = "hogging", "sagging"


@clause(MECHANICS(), "sigma_hg", "N/mm2")
def bending_stress(M_sw: Real, M_wv: Real, z: Real, z_n: Real, I_y: Real) -> Real:
    return (M_sw + M_wv) * (z - z_n) / I_y * 1e-3


@clause(MECHANICS(), "b_eff", "mm")
def attached_breadth(f_eff: Real, l: Real, s: Real) -> Real:
    return 1000 * minimum(f_eff * l, s)


class GrossAnalysis(ABC):
    pillars: Pillars

    def __init__(
        self,
        project: Project,
        section: Section,
        assumed: Assumptions,
        loads: Loads,
        moments: tuple[tuple[float, float], tuple[float, float]],
        extra_columns: Mapping[Kind, Mapping[str, members.Derived]],
    ) -> None:
        self.project, self.section, self.assumed, self.loads = project, section, assumed, loads
        self.still_water, self.wave = moments
        totals = zip(_CONDITIONS, *moments, strict=True)
        self.condition, self.M_sw, self.M_wv = max(totals, key=lambda total: round(abs(total[1] + total[2]), 3))
        self.layout, self.rows = Layout(section), members.load_ranges(section, loads)
        self.omissions: list[Note] = []
        self.double_hull = double_hull(project.ship, section, assumed.notes, self.omissions)
        self.columns: dict[Kind, Columns] = {
            "plates": members.plate_columns(section, **extra_columns.get("plates", {})),
            "fields": members.field_columns(section, **extra_columns.get("fields", {})),
            "stiffeners": members.stiffener_columns(section, **extra_columns.get("stiffeners", {})),
            "webs": members.primary_columns(section, "webs", **extra_columns.get("webs", {})),
            "beams": members.primary_columns(section, "beams", **extra_columns.get("beams", {})),
        }
        self._governing: dict[tuple[Kind, object], Governing] = {}

    @abstractmethod
    def loads_at(self, points: Sequence[LoadPoint]) -> Loads: ...

    @abstractmethod
    def applied_compression(self, stress: Real, R_eH: Real) -> Real:
        """The stress that a member must stand without buckling."""

    def additions(self) -> tuple[Floats, Floats]:
        """The corrosion addition that each plate's and each bar's as-built thickness includes."""
        return np.zeros(len(self.section.plates)), np.zeros(len(self.section.bars))

    def governing(self, kind: Kind, allowed: Callable[[Any, Columns, Indices], Real] | None) -> Governing:
        """The load with the greatest pressure over `allowed`, a function of this, the members and the criteria."""
        if (kind, allowed) not in self._governing:
            rows = self.rows[kind]
            limit = allowed(self, self.columns[kind].take(rows.member), rows.criteria) if allowed else 1.0
            self._governing[kind, allowed] = rows.worst(limit)
        return self._governing[kind, allowed]

    def girder(self, scantlings: Scantlings) -> GrossGirder:
        return GrossGirder(self.layout, scantlings)

    def state(self, scantlings: Scantlings, bending: bool = True) -> "GrossState":
        return GrossState(self, scantlings, bending)

    def steels(self, scantlings: Scantlings) -> tuple[list[Steel], list[Steel]]:
        return [plate.steel for plate in self.section.plates], [bar.steel for bar in self.section.bars]

    def pressures(self, points: Sequence[LoadPoint]) -> Floats:
        return self.loads_at(points).greatest()

    def stress_lines(self, scantlings: Scantlings) -> list[StressLine]:
        totals, z = self.girder(scantlings).properties, np.array([0.0, self.layout.top])
        return [
            StressLine(note(name), [*z], [*bending_stress(M_sw, M_wv, z, totals.z_n, totals.I_y)])
            for name, M_sw, M_wv in zip(_CONDITIONS, self.still_water, self.wave, strict=True)
        ]


class GrossState:
    def __init__(self, analysis: GrossAnalysis, scantlings: Scantlings, bending: bool) -> None:
        self.analysis, self.scantlings, self.bending = analysis, scantlings, bending
        self.girder = analysis.girder(scantlings)

    def trial(self, kind: Kind, rows: Indices, sizes: Real) -> object:
        if kind == "pillars":
            on_bars = self.analysis.additions()[1]
            return PillarTrial(self.analysis.pillars, self.scantlings.stock, rows, sizes, lambda bars, _: on_bars[bars])
        return Trial(self.analysis, self, kind, rows, sizes)


Rules = TypeVar("Rules", bound=GrossAnalysis)


class Trial(Generic[Rules]):
    """Some rows of one kind, each with a thickness or a profile."""

    def __init__(self, rules: Rules, state: GrossState, kind: Kind, rows: Indices, sizes: Real) -> None:
        self.rules, self.state, self.kind, self.rows, self.sizes = rules, state, kind, rows, sizes
        self.m, self.assumed = rules.columns[kind].take(rows), rules.assumed
        self.thickness, self.stock = state.scantlings.thickness, state.scantlings.stock
        self.is_profile = kind in ("stiffeners", "beams")
        self.t_gr = self.stock.t_w[sizes] if self.is_profile else sizes

    def load(self, allowed: Callable[[Rules, Columns, Indices], Real] | None = None) -> Governing:
        return self.rules.governing(self.kind, allowed).take(self.rows)

    @cached_property
    def t_c(self) -> Real:
        on_plates, on_bars = self.rules.additions()
        if self.is_profile:
            return on_bars[self.m.bar]
        return on_plates[self.rows if self.kind == "plates" else self.m.plate]

    def as_built(self) -> Shape:
        return as_built(self.stock, self.sizes)

    def with_plating(self, f_eff: float) -> tuple[Real, ...]:
        """The dimensions that `mechanics` takes: a profile on its plate, or a web between its two skins."""
        m = self.m
        b_eff = attached_breadth(f_eff, m.span, m.spacing if self.kind == "stiffeners" else m.breadth)
        if self.kind == "stiffeners":
            return b_eff, self.thickness[m.plate], *shape_of(self.stock, self.sizes).dimensions
        first, second = (members.thinnest(self.thickness, skin) for skin in (m.first_skin, m.second_skin))
        if self.is_profile:
            return b_eff, first, *shape_of(self.stock, self.sizes).dimensions
        return b_eff, first, 1000 * m.depth, self.t_gr, b_eff, second

    def shear_area(self, deduction: Real = None) -> Real:
        t_w = self.t_gr if deduction is None else np.maximum(net_web(self.t_gr, deduction), THINNEST)
        if self.is_profile:
            return mechanics.A_web(self.stock.h[self.sizes], 0.0, t_w)
        return mechanics.A_web(1000 * self.m.depth, 1000 * self.m.opening, t_w)

    def compression(self) -> buckling.Compression:
        """Sagging compresses what lies above the neutral axis, and hogging what lies below."""
        rules, m, totals = self.rules, self.m, self.state.girder.properties
        heights = m.edges[:, :, 1].T if self.kind == "fields" else m.z[None]
        sagging = (heights > totals.z_n).astype(int)
        M_sw, M_wv = np.array(rules.still_water)[sagging], np.array(rules.wave)[sagging]
        peaks = -(M_sw + M_wv) * (heights - totals.z_n)
        worse = peaks.argmax(axis=0), np.arange(len(m))
        psi = np.where(sagging[0] == sagging[-1], peaks.min(axis=0) / np.maximum(peaks.max(axis=0), 1e-9), 0.0)
        stress = bending_stress(M_sw[worse], M_wv[worse], heights[worse], totals.z_n, totals.I_y) * self.state.bending
        R_eH = m.R_eH_field if self.kind == "fields" else np.minimum(m.R_eH, m.R_eH_plate)
        return buckling.Compression(
            rules.applied_compression(stress, R_eH), psi, lambda row: _CONDITIONS[sagging[worse][row]]
        )

    def for_buckling(self) -> tuple[Shape, Real]:
        m, t_plate = self.m, self.thickness[self.m.plate]
        t_p = plating_left(t_plate, buckling.t_ded(t_plate, self.rules.additions()[0][m.plate], *m.plate_deduction.T))
        return shape_of(self.stock, self.sizes, buckling.t_ded(self.t_gr, self.t_c, *m.deduction.T)), t_p

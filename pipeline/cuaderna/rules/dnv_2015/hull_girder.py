"""Required modulus and inertia (Sec.5 C)."""

from cuaderna.formula import Real, clause
from cuaderna.rules.dnv_2015.sources import CH1


@clause(CH1("Sec.5 C302"), unit="m3")
def Z_min(C_w: Real, L: Real, B: Real, C_B: Real, f_1: Real) -> Real:
    return C_w * L**2 * B * (C_B + 0.7) / f_1 * 1e-6


@clause(CH1("Sec.5 C303"), "Z_req", "m3")
def required_modulus(M_sw: Real, M_wv: Real, f_1: Real) -> Real:
    """The two moments are of one sign."""
    return abs(M_sw + M_wv) / (175 * f_1) * 1e-3


@clause(CH1("Sec.5 C303"), "sigma_perm", "N/mm2")
def stress_limit(f_1: Real) -> Real:
    return 175 * f_1


@clause(CH1("Sec.5 C401"), unit="m4")
def I_min(C_w: Real, L: Real, B: Real, C_B: Real) -> Real:
    return 3 * C_w * L**3 * B * (C_B + 0.7) * 1e-8

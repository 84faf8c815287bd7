"""Steels, plates and profiles: dimensions in CSV files, properties computed from them."""

from cuaderna.catalogue.profiles import FAMILIES, Family, Profile, family_profiles, parse_profile
from cuaderna.catalogue.steels import GRADES, STEEL_DENSITY, Steel, parse_steel, plate_thicknesses

__all__ = [
    "FAMILIES",
    "GRADES",
    "STEEL_DENSITY",
    "Family",
    "Profile",
    "Steel",
    "family_profiles",
    "parse_profile",
    "parse_steel",
    "plate_thicknesses",
]

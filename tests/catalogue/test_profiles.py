import pytest

from cuaderna.catalogue import FAMILIES, family_profiles, parse_profile, parse_steel
from cuaderna.problems import Invalid

# Area (cm2), centroid (cm) and inertia (cm4) from EN 10067, EN 10056-1, EN 10365 and EN 10210-2.
PUBLISHED = [
    ("HP 80x6", 6.21, 4.78, 39.0),
    ("HP 120x7", 10.52, 7.07, 148),
    ("HP 160x8", 16.20, 9.49, 411),
    ("HP 200x10", 25.66, 11.9, 1020),
    ("HP 240x11", 34.89, 14.6, 2000),
    ("HP 320x12", 54.25, 20.1, 5530),
    ("HP 370x15", 77.10, 23.0, 10490),
    ("HP 430x17", 102.79, 26.9, 18860),
    ("HP 220x11.5", 32.24, 13.12, 1537.6),
    ("L 120x120x10", 23.2, 12 - 3.31, 313),
    ("L 100x65x8", 12.7, 10 - 3.27, 127),
    ("HEA 100", 21.2, 4.8, 349),
    ("HEA 260", 86.8, 12.5, 10450),
    ("HEA 500", 197.5, 24.5, 86970),
    ("IPN 100", 10.6, 5, 171),
    ("IPN 300", 69.0, 15, 9800),
    ("TUBE 219.1x8", 53.1, 10.955, 2960),
    ("FB 150x12", 18, 7.5, 337.5),
    ("T 300x15+200x15", 75, 21.3, 7845.75),  # by hand: 45 cm2 at 15 cm and 30 cm2 at 30.75 cm
]


@pytest.mark.parametrize(("name", "area", "centroid", "inertia"), PUBLISHED)
def test_properties_follow_from_the_dimensions(name, area, centroid, inertia):
    found = parse_profile(name).properties
    assert (found.area / 1e2, found.centroid_up / 10, found.inertia / 1e4) == pytest.approx(
        (area, centroid, inertia), rel=0.01
    )


def test_bulb_flats_run_from_60_to_430():
    heights = {profile.h for profile in family_profiles("HP")}
    assert heights >= {60, 80, 100, 120, 140, 160, 180, 200, 220, 240, 260, 280, 300, 320, 340, 370, 400, 430}


@pytest.mark.parametrize("family", FAMILIES)
def test_each_name_reads_back_as_its_profile(family):
    assert [parse_profile(profile.name) for profile in family_profiles(family)] == list(family_profiles(family))


@pytest.mark.parametrize("typed", ["hp240X11", "HP 240×11", " HP  240 x 11 ", "HP 240x11,0", "HP-240*11"])
def test_a_profile_as_people_type_it(typed):
    assert parse_profile(typed).name == "HP 240x11"


@pytest.mark.parametrize("typed", ["HP 245x11", "HP 240", "FB 12x150", "T 300x15", "HEA 255", "UPN 100", "", "FB 0x0"])
def test_a_profile_that_does_not_exist_is_refused(typed):
    with pytest.raises(Invalid):
        parse_profile(typed)


@pytest.mark.parametrize("typed", ["ah36", "AH-36", "NV A36", "VL A36", "AH 36"])
def test_a_steel_as_people_type_it(typed):
    assert (parse_steel(typed).name, parse_steel(typed).R_eH) == ("AH36", 355)


def test_a_tougher_grade_keeps_the_strength():
    assert [parse_steel(name).at_least(1).name for name in ("A", "D", "AH36")] == ["B", "D", "DH36"]

import math

import pint
import pytest

from wallcalc._base.faults import ReadError
from wallcalc._units.spelling import read_unit
from wallcalc._units.typed import read_quantity
from wallcalc._units.unit import named_units

PINT = pint.UnitRegistry()

SPELLINGS = {
    "102 in": ["8 ft 6 in", "8'-6\"", "8' 6\"", "8’-6”", "8′6″", "8'6", "8 feet, 6 inches", "8.5'"],
    "102.5 in": ["8'-6 1/2\"", "8 ft 6½ in", "8' - 6.5''", "8ʹ—6¹/₂ʺ"],
    "1.5 in": ["1 1/2 in", '1-1/2"', "1½ in", "3/2 in", "1.5 In."],
    "1.5 m": ["1,5 m", "1 500 mm", "1\u202f500\u00a0mm", "1'500 mm", "1.500 m", "150cm", "1500 MM"],
    "1500.5 mm": ["1,500.5 mm", "1.500,5 mm", "1 500,5 mm"],
    "0.2 m": ["0,200 m", ".2 metres", "+200mm"],
    "-3 kN": ["−3 kN", "-3 kn", "- 3 KN"],
    "0.38 MPa": ["0.38 Mpa", "0.38 mpa", "0.38 N/mm2", "0.38 N/mm²", "3.8e5 Pa", "3.8×10⁵ Pa"],
    "1234567 Pa": ["1,234,567 Pa", "1.234.567 Pa"],
    "2 kN*m": ["2 kNm", "2 kN-m", "2 kN.m", "2 kN·m", "2 kN m", "2000 Nm", "2e6 Nmm"],
    "2 kip*ft": ["2 kip-ft", "2000 ft-lb", "2000 ftlb", "24 in kips"],
    "2 kN": ["2 kNm/m", "2 kN m/m"],
    "15 lbf/ft**2": ["15 psf", "15 PSF", "15 lb/ft2", "15 lb/sq ft", "15 pounds per square foot"],
    "120 lbf/ft**3": ["120 pcf", "120 lb/ft^3", "120 lbs/cu ft", "0.12 kcf"],
    "120 lb/ft**3": ["120 lb/ft^3"],
    "40 lbf/ft": ["40 plf", "40 #/ft", "40\u200e lb∕ft"],
    "3.5e11 N*mm**2/m": ["3.5 x 10^11 Nmm2/m"],
    "2.8 m**2*K/W": ["2.8 m2K/W", "2.8 m²·K/W", "2.8 K m^2/W"],
    "0.5 W/(m*K)": ["0.5 W/mK", "0.5 W/(m·K)"],
    "0.15 standard_gravity": ["0.15 g"],
    "150 gram": ["150 g"],
    "5 kN": ["500 daN", "500 dan", "500 decanewtons"],
    "4 kip": ["2 short tons", "2 Short Ton"],
    "4480 lb": ["2 long tons"],
    "2000 kgf": ["2 t", "2 metric tons"],
    "10 kip": ["10 k", "10 K"],
    "10 kip*ft": ["10 k-ft", "10 ft-k", "10 K-FT", "10 kft", "120 kip-in", "120 k-in", "10 'k"],
    "3 kip/ft": ["3 k/ft", "3 k-ft/ft2"],
    "25 kgf/cm**2": ["25 kg/cm2", "25 Kg/cm²", "250 t/m²", "250 tonnes/m2"],
    "2000 kgf*m": ["2 t-m", "2 tm", "2000 kgm"],
    "1900 kgf/m**3": ["1900 kg/m3"],
    "1900 kg/m**3": ["1900 kg/m3", "1.9 t/m3"],
    "0.0035": ["3.5 ‰", "3.5‰", "3.5 per mille"],
    "0.5 W/m/K": ["0.5 W/(m·°C)", "0.5 W/m℃", "0.5 W/m deg C", "0.5 W/mk"],
    "9e-6 / K": ["5e-6 /°F", "9e-6 1/°C", "9e-6 per degree Celsius"],
    "22.5125 deg": ["22°30′45″"],
    "0.75 kN": ["3/4 kN", "¾ kN"],
    "0.125": ["1:8", "1 in 8", "1/8", "12.5 %", "0,125"],
}


@pytest.mark.parametrize(("meant", "text"), [(m, t) for m, ts in SPELLINGS.items() for t in ts])
def test_a_quantity_is_read_as_it_was_meant(meant, text):
    wanted = PINT.Quantity(meant).to_base_units()
    like = read_unit(f"{wanted.units:~C}")
    assert read_quantity(text, like).si == pytest.approx(wanted.magnitude, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        ("1,500 mm", "mm", "could mean 1500 or 1.5"),
        ("0.38 mPa", "MPa", "millipascal.*MPa"),
        ("200", "mm", r"has no unit. Write a length \(mm, or another unit\)"),
        ("15", "%", "has no unit"),
        ("200 kN", "mm", "is a force. Write a length"),
        ("1900 lbm/ft3", "kN/m^3", "is a density"),
        ("5 ton", "kN", "ton is ambiguous.*tonne"),
        ("2 tons/sq ft", "kPa", "ton is ambiguous"),
        ("2 t/ft2", "kPa", "ton is ambiguous"),
        ("2 ton-m", "kN*m", "ton is ambiguous"),
        ("2 tonf", "kN", "ton is ambiguous"),
        ("5 k/m", "kN/m", "Write a force per length"),
        ("2:1", "deg", r"rise to run \(63.43°\) or run to rise \(26.57°\)"),
        ("14/12 °", "deg", "slope of 49.4°, or 1.16667 °"),
        ("1 in 0", "deg", "no run"),
        ("1V:4", "deg", "Mark both sides"),
        ("0.15", "%", '"15 %" if it is a plain ratio'),
        ("2 dm", "mm", "Convert it to one of: cm, ft"),
        ("2 decimetres", "mm", "Convert it to one of"),
        ("2 hPa", "kPa", "Convert it to one of"),
        ("2 radain", "kN", "Convert it to one of: MN, N, daN"),
        ("2 mPa", "kN", "Convert it to one of: MN, N, daN"),
        ("2 kilonewtns", "kN", 'Did you mean "kilonewtons"'),
        ("2 kN/lm", "kN/m", "Convert it to one of: kN/m"),
        ("2 mNm", "kN*m", "Convert it to one of: kN·m"),
        ("150① mm", "mm", "footnote"),
        ("150₁ mm", "mm", "footnote"),
        ("1\n200 kN", "kN", "several lines"),
        ("10/15 kN", "kN", "the two values 10 and 15"),
        ("5/3 kN/m", "kN/m", "the two values 5 and 3"),
        ("200/250 mm", "mm", "the two values 200 and 250"),
        ("11⁄4 in", "in", "could mean 2.75 or 1 1/4"),
        ("30 deg", "", "is an angle"),
        ("3 m / 200 mm", "", "not a unit"),
        ("200 mmm", "mm", 'Did you mean "mm"'),
        ("200-250 mm", "mm", "not a unit"),
        ("2 3 m", "m", "not a unit"),
        ("3 m 20 cm", "m", "not a unit"),
        ("8 ft 14 in", "m", "less than 12 inches"),
        ("1.2.3 m", "m", "not a number"),
        ("1/0 in", "m", "divides by zero"),
        ("1e999 m", "m", "too large"),
        ("nan m", "m", "does not begin with a number"),
        ("9" * 500, "", "too long"),
    ],
)
def test_a_doubtful_quantity_is_refused(text, unit, words):
    with pytest.raises(ReadError, match=words):
        read_quantity(text, read_unit(unit))


@pytest.mark.parametrize(
    ("text", "mark", "number"),
    [("1,500", ",", 1.5), ("1,500", ".", 1500), ("1.500", ",", 1500), ("1.500", ".", 1.5)],
)
def test_a_known_decimal_mark_settles_the_doubt(text, mark, number):
    assert read_quantity(text, None, decimal=mark).number == number


@pytest.mark.parametrize(
    ("tangent", "texts"),
    [
        (14 / 12, ["14/12", "14:12", "14 in 12", "14 : 12", "14-in-12", "14/12 pitch", "14 in/ft"]),
        (0.25, ["1 in 4", "1:4", "1/4", "25 %", "250 ‰", "1V:4H", "4H:1V", "250 mm/m", "3 on 12"]),
        (4.5 / 12, ["4.5/12", "4,5:12", "4 1/2 in 12", "4½:12", '4.5"/12"', "4 1/2 / 12"]),
        (-0.25, ["-1:4", "-25 %"]),
        (1, ["1:1", "100 %", "45°", "90/2 deg"]),
    ],
)
def test_a_slope_is_rise_over_run(tangent, texts):
    for text in texts:
        assert read_quantity(text, read_unit("deg")).si == pytest.approx(math.atan(tangent)), text


def test_every_unit_has_the_size_that_pints_own_registry_gives_it():
    theirs = {"psf": "lbf/ft**2", "ksf": "kip/ft**2", "plf": "lbf/ft", "klf": "kip/ft"}
    theirs |= {
        "pcf": "lbf/ft**3",
        "kcf": "kip/ft**3",
        "g": "standard_gravity",
        "Btu": "Btu_it",
        "tf": "force_metric_ton",
    }
    theirs |= {"degC": "delta_degC", "degF": "delta_degF", "in": "inch"}
    for name in {unit.terms[0][0] for unit in named_units().values()}:
        size = PINT.Quantity(1, theirs.get(name, name)).to_base_units().magnitude
        assert named_units()[name].factor == pytest.approx(size, rel=1e-12), name

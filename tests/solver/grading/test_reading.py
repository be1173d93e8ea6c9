import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.errors import UnreadableError
from solver.grading.read_quantity import read_quantity, read_value
from solver.notation import quantity_text
from solver.units import unit
from solver.variable import Variable

UNITS = [
    "N",
    "kN",
    "mm",
    "MPa",
    "N*m",
    "rpm",
    "rad/s",
    "kW",
    "m/s",
    "deg",
    "mm^4",
    "percent",
    "",
    "degC",
    "Mrev",
    "W/(m^2*K)",
]
NUMBERS = st.floats(1e-7, 1e12) | st.floats(-1e12, -1e-7)


@pytest.mark.parametrize(
    ("text", "box", "value"),
    [
        ("1.2 kN", "N", 1200),
        ("1,5 mm", "mm", 1.5),
        ("1 500 N", "N", 1500),
        ("12 kn", "N", 12000),
        ("50 N/mm2", "MPa", 50),
        ("2.5×10³ Nm", "N*m", 2500),
        ("25 Hz", "rpm", 1500),
        ("3.14159265 rad/s", "rpm", 30),
        ("٥٠٫٩", "MPa", 50.9),
        ("d = 1 1/2 in", "mm", 38.1),
        ("m16", "mm", 16),
        ("M16 x 1.5", "mm", 16),
        ("Ø45", "mm", 45),
        ("20°30'", "deg", 20.5),
        ("30⁰", "deg", 30),
        ("60 degrees", "degC", 60),
        ("1450 1/min", "rpm", 1450),
        ("1 450 1/min", "rpm", 1450),
        ("450 million", "Mrev", 450),
        ("50 N/sq.mm", "MPa", 50),
        ("2 kilo newtons", "N", 2000),
        ("100 kg/cm2", "MPa", 9.80665),
        ("13.5 Mpa.s", "mPa*s", 13.5),
        ("13.5 mpa.s", "cP", 13.5),
    ],
)
def test_read_as(text, box, value):
    assert read_quantity(text, unit(box)) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,500", "could mean"),
        ("5 MPa", "force"),
        ("5 or 6", "one number"),
        ("2*3", "Work it out"),
        ("5M0", "not a unit"),
        ("1e999", "too large"),
        ("9" * 201, "200"),
    ],
)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(UnreadableError, match=cause):
        read_quantity(text, unit("N"))


def test_plus_or_minus_is_no_way_round_a_sign():
    assert read_value("±0.46", Variable("t", "t", unit("mm"))) == 0.46
    with pytest.raises(UnreadableError):
        read_value("±0.46", Variable("t", "t", unit("mm"), signed=True))


@given(NUMBERS, st.sampled_from(UNITS))
def test_what_is_printed_is_read_back(number, box):
    assert read_quantity(quantity_text(number, unit(box)), unit(box)) == pytest.approx(number, rel=1e-8, abs=1e-9)


@given(
    st.integers(1000, 10**9),
    st.integers(1, 99),
    st.sampled_from([(",", "."), (".", ","), (" ", ","), ("'", "."), ("", ",")]),
)
def test_each_countrys_separators(whole, cents, marks):
    text = f"{whole:,}".replace(",", marks[0]) + f"{marks[1]}{cents:02}"
    assert read_quantity(text, unit("N")) == pytest.approx(whole + cents / 100)


PIECES = [
    *"0123456789.,-+*/^() e'°%=",
    "10",
    "×",
    "²",
    "kN",
    "mm",
    "N",
    "m",
    "rpm",
    "rad",
    "s",
    "pa",
    "M",
    "½",
    "−",
    "in",
]


@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=14).map("".join), st.sampled_from(UNITS))
def test_anything_is_a_finite_number_or_a_sentence(text, box):
    try:
        assert math.isfinite(read_quantity(text, unit(box)))
    except UnreadableError as refusal:
        assert str(refusal).endswith((".", "?"))

"""What one process keeps from linking and planning never reaches other rules."""

from support import edit, pack, toy
from wallcalc._base.faults import Faults
from wallcalc._library.contents import Contents
from wallcalc._library.pack import built_in_pack


def test_each_library_has_its_own_copy_of_a_built_in_file():
    def first_file():
        return Contents(built_in_pack(), (), Faults()).rule_files("rammed_earth")[0]

    del first_file()["title"]
    assert "title" in first_file()


def test_an_edited_formula_is_planned_afresh():
    pack("""
        inputs: {a: {unit: m}, b: {unit: m}}
        rules:
          twice_b: {formula: 2 * b, unit: m, cite: mechanics}
          y: {formula: a + a, unit: m, cite: mechanics}
    """)
    assert toy(["y"], a="1 m", b="5 m").values["y"].si == 2
    edit("pack/rules/toy.yaml", "a + a", "a + twice_b")
    assert toy(["y"], a="1 m", b="5 m").values["y"].si == 11


def test_adding_a_negative_leaves_no_speck_just_as_subtracting_leaves_none():
    pack("""
        inputs: {a: {unit: m}, b: {unit: m}}
        rules: {y: {formula: 3 * a + (-b), unit: m, cite: mechanics}}
    """)
    assert toy(["y"], a="0.1 m", b="0.3 m").values["y"].si == 0

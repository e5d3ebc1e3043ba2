import pytest

from support import cli, pack, write

INPUTS = "inputs: {t: {unit: mm}, f: {unit: MPa}, kind: {choices: [a, b, c]}}\nrules:\n"
RULE = "unit: mm, cite: mechanics"
EDGES = "between: interpolate, below: hold, above: hold"

# Each is the fourth line of a pack, and on.
ERRORS = {
    f"y: {{formula: t, {RULE}, titel: Y}}": '4: y: "titel" is not a key here. Did you mean "title"?',
    f"y: {{formula: kinds * t, {RULE}}}": '4: y: The symbol "kinds" is unknown. Did you mean "kind"?',
    f"y: {{formula: t + 2*f, {RULE}}}": '4: y: The dimensions differ: "t" is a length, but "2 * f" is a stress or pressure.',
    f"y: {{formula: t^2, {RULE}}}": '4: y: "t^2" is an area, but its unit, mm, is that of a length.',
    f"y: {{formula: t * exp(f), {RULE}}}": "4: y: The argument of exp must be a pure number",
    f"y: {{formula: t * f, empirical: {{f: psi}}, {RULE}}}": "4: y: An empirical formula must come out as a plain number",
    f"y: {{formula: z, {RULE}}}\n  z: {{formula: y, {RULE}}}": "4: y: These need each other in a loop: y -> z -> y.",
    f"y: {{formula: y + t, {RULE}}}": "4: y: These need each other in a loop: y -> y.",
    f"y: {{formula: t, {RULE}}}\n  y: {{formula: t, {RULE}}}": "5: y: This key is repeated; it first stands on line 4.",
    f"y: {{symbol: t, value: 1, {RULE}}}": '4: y: Its symbol "t" clashes with t at',
    f"t: {{symbol: u, value: 1, {RULE}}}": "4: t: This name is defined twice",
    f"y: {{symbol: pi, value: 1, {RULE}}}": '4: y: The symbol "pi" is taken',
    "y: {formula: t, unit: mm, cite: as3700-2011 7.4.3}": '4: y: It cites "as3700-2011 7.4.3", which is no clause. Record it under clauses',
    "y: {formula: t, unit: mm}": "4: y: It has no citation. Add",
    "y: {formula: t, cite: mechanics}": "4: y: It has no unit.",
    "y: {value: 1, unit: lb, cite: mechanics}": '4: y: In "lb", "lb" could be a force or a mass.',
    f"y: {{formula: max(t, t), {RULE}}}": "Inside { }",
    f"y: {{table: {{rows: {{by: t, {EDGES}}}, values: {{2 m: 1, 1 m: 2}}}}, {RULE}}}": "4: y: The table is out of order: 1 m follows 2 m.",
    f"y: {{table: {{rows: t, columns: {{by: kind, at: [a, b, c]}}, values: {{1 m: [1, 2]}}}}, {RULE}}}": "4: y: The table is ragged: row 1 m has 2 cells, not 3.",
    f"y: {{table: {{rows: {{by: t, between: lower}}, values: {{1 m: 1}}}}, {RULE}}}": "4: y: The table does not state its edges",
    f"y: {{table: {{rows: kind, values: {{a: 1, b: 2}}}}, {RULE}}}": "4: y: The table misses kind = c.",
    f"y: {{branches: [{{when: kind is a or kind is c, value: 1}}], {RULE}}}": "4: y: No branch covers kind is b.",
    f"y: {{branches: [{{when: kind is d, value: 1}}, {{value: 2}}], {RULE}}}": '4: y: "d" is not a choice of kind.',
    f"y: {{branches: [{{value: 1}}, {{value: 2}}], {RULE}}}": "4: y: This branch always holds",
    f"y: {{branches: [{{when: t > 1, value: 1}}, {{value: 2}}], {RULE}}}": '"t" is a length, but "1" is a pure number',
    f"y: {{branches: [{{when: t > 0, value: 1}}, {{formula: f}}], {RULE}}}": '4: y: "f" is a stress',
    f"y: {{formula: tan(q), empirical: {{q: deg}}, {RULE}}}\n  q: {{value: 20 deg, cite: mechanics}}": "4: y: As a bare number, the angle q would be taken for radians.",
    f"y: {{formula: 'sum(q - mean(q - min(q - max(q))))', {RULE}}}\n  q: {{value: [1 mm], list: yes, {RULE}}}": "4: y: It nests functions of a list beyond the limit",
    f"y: {{branches: [{{when: kind == a, value: 1}}, {{value: 2}}], {RULE}}}": 'To test a choice, write "kind is a".',
    f"y: {{table: {{rows: {{by: 2*t, {EDGES}}}, values: {{1 m: 1}}}}, {RULE}}}": "Make the formula a rule, and write its symbol.",
    f"y: {{table: {{rows: t, columns: kind, values: {{1 m: [1, 2, 3]}}}}, {RULE}}}": "as in columns: {by: kind, at: [A, B]}",
    f"y: {{formula: t * (atan(2) + 1), {RULE}}}": "divide it by 1[rad].",
    f"y: {{formula: t * acos(0.2), {RULE}}}": "divide it by 1[rad].",
    "\nchecks: {c: {demand: t, capacity: f, cite: mechanics}}": "5: c: The dimensions differ",
    "\ndefault_checks: [bending]": '5: default_checks: "bending" is not defined.',
    "\nexamples: [{title: A, expect: {tt: 1}}]": "5: tt: toy has no value or check of this name.",
    "\nuses: [{system: toy}]": '5: uses: The system "toy" comes to use itself.',
}  # fmt: skip


@pytest.mark.parametrize(("lines", "message"), ERRORS.items(), ids=lambda text: text[:30])
def test_each_fault_has_its_message(lines, message):
    run = cli("lint", pack(f"{INPUTS}  {lines}\n"))
    assert run.status == 2
    assert message in run.err
    assert run.err.startswith("pack")


@pytest.mark.parametrize("broken", ["formula: q +", "formula: 2 * r", "branches: [{formula: q +}]"])
def test_a_broken_rule_is_not_also_said_to_have_no_list(broken):
    rules = f"""\
  q: {{value: [1 mm], list: yes, {RULE}}}
  a: {{{broken}, {RULE}}}
  b: {{formula: 2 * a, {RULE}}}
  c: {{formula: sum(b), {RULE}}}
"""
    assert cli("lint", pack(INPUTS + rules)).out.startswith("1 error,")


@pytest.mark.parametrize(
    ("slip", "words", "meant"),
    [
        ("formula: tan(45 + q/2)", "Write 45[deg]", "formula: 'tan(45[deg] + q/2)'"),
        ("formula: 'round(p, 2)'", "the step as 0.01", "formula: 'round(p, 2.0)'"),
        (
            "formula: p * t, empirical: {t: mm}",
            "1 % is 0.01",
            "formula: p * t, empirical: {t: mm, p: ''}",
        ),
    ],
)
def test_a_likely_slip_is_warned_of_until_the_meaning_is_stated(slip, words, meant):
    def lint(body):
        inputs = "inputs: {t: {unit: mm}, q: {unit: rad}, p: {unit: '%'}}"
        return cli("lint", pack(f"{inputs}\nrules: {{y: {{{body}, unit: '', cite: mechanics}}}}"))

    before, after = lint(slip), lint(meant)
    assert (before.status, after.status) == (0, 0)
    assert words in before.out + before.err
    assert words not in after.out + after.err


def test_faults_come_all_at_once():
    rules = (
        f"  a: {{formula: q, {RULE}}}\n  b: {{formula: f, {RULE}}}\n  c: {{formula: t, unit: m}}"
    )
    assert cli("lint", pack(INPUTS + rules)).out.startswith("3 errors")


def test_a_default_outside_its_range():
    run = cli("lint", pack("inputs: {t: {unit: mm, min: 50 mm, default: 5 mm}}"))
    assert "2: t: Its default is outside its range" in run.err


def test_idle_and_untested_rules_are_only_warnings():
    run = cli("lint", pack(f"""
        inputs: {{t: {{unit: mm}}}}
        rules:
          idle: {{formula: t, {RULE}}}
          y:
            unit: mm
            cite: mechanics
            branches:
              - {{when: t > 0, formula: t}}
              - {{value: 0}}
        examples: [{{title: A, inputs: {{t: 2 mm}}, expect: {{y: 2 mm}}}}]
    """))  # fmt: skip
    assert (run.status, run.out) == (0, "0 errors, 3 warnings.\n")
    assert ":4: warning: idle: Nothing uses it." in run.err
    assert ":4: warning: idle: No example reaches this rule." in run.err
    assert ":10: warning: y: No example reaches this branch." in run.err


def test_a_shared_rule_needs_an_example_in_only_one_system():
    write("pack/clauses/guide.yaml", """
        source: guide
        title: A guide
        clauses:
          "1":
            title: Sizes
            summary: Sizes.
            evidence: read
            inputs: {t: {unit: mm}}
            rules:
              double: {formula: 2*t, unit: mm}
              size: {unit: mm, branches: [{when: t > 0, formula: t}, {value: 0}]}
    """)  # fmt: skip
    for system, expect in (("first", {"size": "2 mm"}), ("second", {"double": "4 mm"})):
        example = {"title": "A", "inputs": {"t": "2 mm"}, "expect": expect}
        rules = {"system": system, "uses": ["guide 1"], "examples": [example]}
        write(f"pack/rules/{system}.yaml", rules)
    whole = cli("lint", "pack")
    assert whole.out == "0 errors, 1 warning.\n"
    assert "size: No example reaches this branch." in whole.err
    assert cli("lint", "pack", "--system", "first") == whole
    assert cli("lint", "pack", "--system", "second") == whole


def test_one_example_reaches_a_whole_catalogue():
    pack("""
        lists:
          posts:
            cite: mechanics
            choose: post
            fields: {treated: {yes_no: yes}}
            items: {Pine: {treated: yes}, Oak: {treated: no}}
        examples: [{title: Pine, inputs: {post: Pine}, expect: {treated: yes}}]
    """)
    assert cli("lint", "pack").out == "0 errors, 0 warnings.\n"

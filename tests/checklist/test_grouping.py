"""One duty for many parts, and the duties of one party."""

import json

import pytest

from halls import SIGN

PART = "{construction_type: frame, loading: static, steel_grade: S355, thickness: 12}"
WELD_DUTY = """
    rules:
      - {id: marking, clause: '1', kind: office, says: Mark the part., for: element, when: thickness > 10,
         duty: {phase: execution, party: fabricator}}
"""


@pytest.fixture
def parts(write):
    elements = "".join(f"  P{n}: {PART}\n" for n in range(1, 7))
    return write(
        "parts.yaml", f"format: 1\nfacts: {{code: DE, consequence_class: CC2}}\nelements:\n{elements}"
    )


@pytest.fixture
def listed(cli, parts, pack):
    def listed(*options):
        result = cli("checklist", parts, "--rules", pack(WELD_DUTY), "--format", "json", *options)
        assert result.status == 0, result.err
        return json.loads(result.out)

    return listed


def marking(found):
    return [(each["state"], len(each["items"])) for each in found["duties"] if "Mark the" in each["text"]]


def test_six_similar_parts_share_one_duty(listed):
    found = listed()
    assert marking(found) == [("open", 6)]
    assert "Mark the part. Applies to: P1, P2, P3, P4, P5, P6" in [each["text"] for each in found["duties"]]
    assert sorted(name for each in found["duties"] for name in each["items"]) == sorted(
        each["id"] for each in found["items"]
    )


def test_one_part_is_signed_by_its_own_id_and_the_rest_by_the_duty(listed):
    assert marking(listed("--sign", "marking@P2", *SIGN)) == [("open", 5), ("done", 1)]
    found = listed("--sign", "marking", *SIGN)
    assert marking(found) == [("done", 6)]
    assert [len(each["signoffs"]) for each in found["items"] if "marking" in each["id"]] == [1] * 6


def test_a_changed_part_alone_turns_stale(listed):
    listed("--sign", "marking", *SIGN)
    assert marking(listed("--set", "P3.steel_grade=S690")) == [("done", 5), ("stale", 1)]


def test_party_and_phase_filter_and_say_so(cli, listed, parts):
    assert {each["party"] for each in listed("--party", "fabricator")["items"]} == {"fabricator"}
    assert {each["phase"] for each in listed("--phase", "design,checking")["items"]} == {"design", "checking"}
    assert "not shown" in cli("checklist", parts, "--party", "checker").out
    refused = cli("checklist", parts, "--party", "welder")
    assert (refused.status, "Choose from: designer" in refused.err) == (2, True)


def test_a_duty_for_every_one_of_many_parts_counts_them(listed, parts):
    parts.write_text(parts.read_text() + "".join(f"  P{n}: {PART}\n" for n in range(7, 13)))
    found = listed()
    assert marking(found) == [("open", 12)]
    assert "Mark the part. Applies to all 12 elements." in [each["text"] for each in found["duties"]]
    fewer = [each["text"] for each in listed("--set", "P1.thickness=8")["duties"]]
    assert any(each.startswith("Mark the part. Applies to: P2, P3") for each in fewer)

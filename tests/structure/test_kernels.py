"""Kernel stages share only the names in kernels/contracts.cl and kernels/lib."""

import re
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
KERNELS = {
    str(path.relative_to(ROOT / "kernels")): path.read_text()
    for path in (ROOT / "kernels").rglob("*.cl")
}
CONTRACTS = set(re.findall(r"\w+", KERNELS.pop("contracts.cl")))

# The folder of host/ that each of these belongs with; any other has its namesake.
OWNERS = {
    "signatures": "schemes",
    "feedback": "schemes",
    "modem": "link",
    "results": "chain",
    "simulate.cl": "chain",
}


def owner_of(name):
    folder = name.split("/")[0]
    return OWNERS.get(folder, folder)


def code_of(name):
    return re.sub(r"/\*.*?\*/", " ", KERNELS[name], flags=re.S)


def defined_in(name):
    code = code_of(name)
    functions = re.findall(r"^INLINE [\w ]+?(\w+)\([^;{]*\{", code, re.M)
    macros = re.findall(r"^#define (\w+)", code, re.M)
    types = re.findall(r"^(?:\}|typedef \w+) (\w+);", code, re.M)
    members = re.findall(r"\w+", " ".join(re.findall(r"^enum \w* ?\{(.*?)\}", code, re.M | re.S)))
    return {*functions, *macros, *types, *members}


def used_in(name):
    """Functions, constants, and what is reached through a frame."""
    code = code_of(name)
    reached = re.findall(r"\b(?:AT|LENT|TABLE|VALUE|DRAW_NORMALS|\w*BIT_AT)\(f, (\w+)", code)
    return {*re.findall(r"\b(\w+)\(", code), *re.findall(r"\b[A-Z][A-Z_0-9]+\b", code), *reached}


def given_by(path):
    """The names that a file of the host adds to a recipe."""
    return re.findall(
        r'(?:fs_recipe_(?!stage)\w+\(\s*recipe,\s*|\(fs_array\)\{\s*)"(\w+)"', path.read_text()
    )


def find_owners():
    owners = defaultdict(set)
    for name in KERNELS:
        for defined in defined_in(name):
            owners[defined].add(owner_of(name))
    for path in (ROOT / "host").rglob("*.c"):
        for given in given_by(path):
            # The link's terms of a linear code are added for a scheme, or for a receiver.
            owners[given].add("receivers" if given.startswith("gram_term") else path.parent.name)
    return {name: folders for name, folders in owners.items() if name not in CONTRACTS}


PRIVATE = find_owners()


def test_the_names_are_found():
    assert PRIVATE["code_survivors"] == {"fec"}
    assert PRIVATE["STATES"] == PRIVATE["gram"] == PRIVATE["match_block"] == {"receivers"}


def test_no_private_name_is_given_in_two_folders():
    assert {name: folders for name, folders in PRIVATE.items() if len(folders) > 1} == {}


def test_no_stage_uses_another_folders_private_names():
    trespasses = [
        (name, used)
        for name in KERNELS
        for used in used_in(name)
        if PRIVATE.get(used, {"lib"}) - {"lib", owner_of(name)}
    ]
    assert trespasses == []


def test_decoders_names_start_with_code():
    decoders = [name for name in KERNELS if name.endswith("_decoder.cl")]
    assert len(decoders) >= 2
    for name in decoders:
        assert {
            own for own in defined_in(name) - CONTRACTS if not own.lower().startswith("code_")
        } == set()


def test_a_variant_is_a_file_and_never_an_if():
    """Only the form on the device, and a stage's own sizes, may be asked about."""
    for name in KERNELS:
        asked = set(re.findall(r"[A-Z_]+", " ".join(re.findall(r"^#if (.*)", code_of(name), re.M))))
        assert asked <= {
            "LANES",
            "TEAM",
            "EXACT_BUILTIN_ROOT",
            "NARROW_VECTORS",
            "LONG_VECTORS",
            "QUICK_BUILD",
            "OPTIMISED",
            "GPU_FORM",
            "NVIDIA_ARCH",
            "CODE_PAIRED",
            "CODE_CELLS",
            "STREAMS",
            *defined_in("receivers/trellis.cl"),
        }, name


def test_a_vendors_instructions_stay_in_one_file():
    assert [name for name in KERNELS if re.search("asm|NVIDIA", code_of(name))] == ["lib/pairs.cl"]

"""The folders of host/, and who may know whom (docs/architecture.md)."""

import re
from graphlib import TopologicalSorter
from pathlib import Path

HOST = Path(__file__).resolve().parents[2] / "host"
MOST_LINES = 2500

# From the bottom up. A folder includes only those of earlier layers.
LAYERS = [
    ["base"],
    ["config", "stats", "arrays"],
    ["inputs"],
    ["link"],
    ["theory", "device"],
    ["fec", "schemes", "channel", "receivers", "sampling"],
    ["standards"],
    ["chain"],
    ["plan"],
    ["store"],
    ["run"],
    ["trace", "decode"],
    ["studies", "checks", "plot", "readout"],
    ["api", "report", "mpi"],
    ["process"],
    ["cli"],
]
LEVEL = {folder: level for level, layer in enumerate(LAYERS) for folder in layer}
TEXTS = {str(path.relative_to(HOST)): path.read_text() for path in HOST.rglob("*.[ch]")}
CODE = {
    name: re.sub(r'/\*.*?\*/|\'(?:\\.|[^\'\\])\'|"(?:\\.|[^"\\])*"', " ", text, flags=re.S)
    for name, text in TEXTS.items()
}


def folder_of(name):
    return name.split("/")[0]


def includes(name):
    return re.findall(r'^#include "(\w+/\w+\.h)"', TEXTS[name], re.M)


def definitions(name):
    """The functions and objects that a .c file offers to others."""
    return re.findall(
        r"^(?!static|typedef)\w[\w *]*?\b((?:fs|fadesim)_\w+)(?:\(|\S* =)", CODE[name], re.M
    )


HOME = {symbol: name for name in CODE if name.endswith(".c") for symbol in definitions(name)}


def homes_used_by(name):
    """Where the names that a file uses are defined. A header's declarations are no use."""
    code = (
        CODE[name]
        if name.endswith(".c")
        else "".join(re.findall(r"^\{$.*?^\}$", CODE[name], re.M | re.S))
    )
    return {HOME[symbol] for symbol in re.findall(r"\w+", code) if symbol in HOME}


def test_the_definitions_are_found():
    assert HOME["fs_link_create"] == "chain/design.c"
    assert HOME["fs_block_codes"] == "schemes/block_codes.c"


def test_each_folder_has_its_layer():
    assert {folder_of(name) for name in TEXTS} == set(LEVEL)


def test_folders_use_only_lower_ones():
    upwards = [
        (name, used)
        for name in TEXTS
        for used in {*includes(name), *homes_used_by(name)}
        if folder_of(used) != folder_of(name) and LEVEL[folder_of(used)] >= LEVEL[folder_of(name)]
    ]
    assert upwards == []


def test_no_files_include_or_call_each_other_in_a_circle():
    """A .c file and its header count as one."""
    needs = {}
    for name in TEXTS:
        used = {other[:-2] for other in {*includes(name), *homes_used_by(name)}}
        needs.setdefault(name[:-2], set()).update(used - {name[:-2]})
    assert len(list(TopologicalSorter(needs).static_order())) == len(needs)


def test_no_folder_is_too_large():
    lines = dict.fromkeys(LEVEL, 0)
    for name, text in TEXTS.items():
        lines[folder_of(name)] += text.count("\n")
    assert {folder: count for folder, count in lines.items() if count > MOST_LINES} == {}


def test_only_the_registry_names_the_parts():
    parts = {
        part for code in CODE.values() for part in re.findall(r"^const fs_part (\w+) =", code, re.M)
    }
    assert len(parts) > 20
    for part in parts:
        users = {
            name for name in CODE if name.endswith(".c") and re.search(rf"\b{part}\b", CODE[name])
        }
        assert users == {HOME[part], "chain/registry.c"}, part


def test_a_part_reads_only_its_own_rows_data():
    slots = {"FS_CODE": "fec", "FS_SCHEME": "schemes", "FS_RECEIVER": "receivers"}
    readers = {
        (slot, folder_of(name))
        for name in CODE
        for slot in re.findall(r"rows\[(\w+)\]->data", CODE[name])
    }
    assert readers == set(slots.items())


def test_a_device_sees_a_recipe_and_never_a_link():
    used = {used for name in TEXTS if folder_of(name) == "device" for used in includes(name)}
    assert {name for name in used if folder_of(name) == "link"} == {"link/recipe.h"}

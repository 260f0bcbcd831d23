import json
import os
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGE = ROOT / "docs" / "python.md"


def test_the_examples_run_in_order():
    pytest.importorskip("pandas")
    pytest.importorskip("matplotlib").use("agg")
    examples = re.findall(r"^```python\n(.*?)^```", PAGE.read_text(), re.DOTALL | re.MULTILINE)
    names = {}
    for example in examples:
        exec(example, names)
    assert len(names["r"]) == 44
    assert Path("ber.png").read_bytes().startswith(b"\x89PNG")


def test_the_notebook_runs():
    pytest.importorskip("pandas")
    pytest.importorskip("matplotlib").use("agg")
    pyplot = pytest.importorskip("matplotlib.pyplot")
    names = {}
    for cell in json.loads((ROOT / "python" / "examples" / "tour.ipynb").read_text())["cells"]:
        if cell["cell_type"] == "code":
            pyplot.close("all")  # as a notebook does
            exec("".join(cell["source"]), names)
    assert names["gaps"]["gap_db"] == pytest.approx([0, 5.39], abs=0.5)
    assert Path("alamouti.pdf").read_bytes().startswith(b"%PDF")


def test_the_typed_options_follow_the_table():
    command = [os.environ["FADESIM_PROGRAM"], "help", "python-types"]
    assert (ROOT / "python" / "fadesim" / "_options.py").read_bytes() == subprocess.check_output(
        command
    ), "run: fadesim help python-types > python/fadesim/_options.py"

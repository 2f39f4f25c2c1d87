"""Runs the ```python blocks of each page in order, in one namespace. ```python fragment is left alone."""

import re
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).parents[2]
FENCE = re.compile(r"^```python\n(.*?)^```$", re.MULTILINE | re.DOTALL)
PAGES = [CHECKOUT / "README.md", CHECKOUT / "python/README.md", *sorted(CHECKOUT.glob("docs/*.md"))]


def test_the_manual_has_examples():
    assert FENCE.search((CHECKOUT / "docs/python.md").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    "page", [page for page in PAGES if FENCE.search(page.read_text(encoding="utf-8"))], ids=lambda page: page.name
)
@pytest.mark.filterwarnings("error:.*(failed|falling back):splitq.SplitqWarning")
def test_examples_run(page, tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(CHECKOUT / "examples")
    monkeypatch.chdir(tmp_path)
    text, namespace = page.read_text(encoding="utf-8"), {}
    for fence in FENCE.finditer(text):
        lines_before = "\n" * text.count("\n", 0, fence.start(1))
        exec(compile(lines_before + fence[1], page, "exec"), namespace)

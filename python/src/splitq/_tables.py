"""Tables for terminals and notebooks."""

import html
from collections.abc import Sequence

Rows = Sequence[Sequence[str]]


def as_text(rows: Rows) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def as_html(rows: Rows, *, headed: bool) -> str:
    """Heads the columns with the first row if `headed`, and otherwise each row with its first cell."""

    def cell(text: str, heading: bool) -> str:
        tag = "th" if heading else "td"
        return f'<{tag} style="text-align:left">{html.escape(text)}</{tag}>'

    lines = (
        "".join(cell(text, (line if headed else column) == 0) for column, text in enumerate(row))
        for line, row in enumerate(rows)
    )
    # The classes keep Jupyter from typesetting what lies between two dollar signs in a name.
    return f'<table class="tex2jax_ignore mathjax_ignore">{"".join(f"<tr>{line}</tr>" for line in lines)}</table>'

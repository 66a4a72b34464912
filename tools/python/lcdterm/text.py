# SPDX-License-Identifier: GPL-2.0
"""Text as cells, counted as the driver counts them, so that a field keeps to its width."""

from __future__ import annotations

import unicodedata

ALIGNS = ("left", "center", "right")
JOINER = "\u200d"


def _is_flag_letter(text: str) -> bool:
    return len(text) == 1 and "\U0001f1e6" <= text <= "\U0001f1ff"


def to_cells(text: str) -> list[str]:
    """Return a string for each cell. Controls are left out, or are spaces if they stand for one."""
    cells: list[str] = []
    for char in text:
        kind = unicodedata.category(char)
        last = cells[-1] if cells else ""
        if char in "\t\n\v\f":
            cells.append(" ")
        elif kind == "Cc":
            continue
        elif kind == "Cs":
            cells.append("?")  # a byte of a file's name that was not UTF-8
        elif (kind in ("Mn", "Me", "Cf") or "\U0001f3fb" <= char <= "\U0001f3ff"
              or _is_flag_letter(last) and _is_flag_letter(char)):
            # With no cell of its own to join, a mark would change the one before the field.
            if cells:
                cells[-1] += char
        else:
            cells.append(char)
    return cells


def fit(cells: list[str], width: int, align: str) -> str:
    """Cut or pad to exactly `width` cells."""
    if align not in ALIGNS:
        raise ValueError(f"align must be 'left', 'center' or 'right', not {align!r}")
    spare = max(width - len(cells), 0)
    before = spare * ALIGNS.index(align) // 2
    return " " * before + "".join(cells[:width]) + " " * (spare - before)

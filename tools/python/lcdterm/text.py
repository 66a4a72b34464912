# SPDX-License-Identifier: GPL-2.0
"""Text as cells, counted as the driver counts them, so that a field keeps to its width."""

from __future__ import annotations

import re
import unicodedata

ALIGNS = ("left", "center", "right")
JOINER = "\u200d"
# The driver writes some of these as several characters, as "fi" for the ligature. They are taken
# apart here first, so that a cut can fall inside one.
COMPOUND = re.compile("[\u01c4-\u01cc\u01f1-\u01f3\u2025\u2047\u2048\u20a8\u2100\u2101\u2105\u2106"
                      "\u2121\u213b\u2162-\u217b\u2469-\u24f4\u24fe\u277f\u2789\u2793\u2a74-\u2a76"
                      "\u304c-\u3094\u309e\u30ac-\u30fe\u3248-\u33ff\ufb00-\ufb06"
                      "\U0001f100-\U0001f12f]")
# These take no cell, though they are not marks: the later parts of a Hangul syllable, skin tones
# and tags.
MODIFIER = re.compile("[\u1160-\u11ff\ud7b0-\ud7fb\U0001f3fb-\U0001f3ff\U000e0000-\U000e0fff]")
VOICING_MARKS = "\u3099\u309a"  # of kana; an LCD gives them a cell
FLAG_LETTER = re.compile("[\U0001f1e6-\U0001f1ff]")


def _take_apart(match: re.Match[str]) -> str:
    number = unicodedata.numeric(match[0], None)
    if number is not None and "CIRCLED" in unicodedata.name(match[0]):
        return str(int(number))
    return unicodedata.normalize("NFKD", match[0])


def to_cells(text: str) -> list[str]:
    """Return a string for each cell. Controls are left out, or are spaces if they stand for one."""
    cells: list[str] = []
    after_joiner = False
    for char in COMPOUND.sub(_take_apart, text):
        kind = unicodedata.category(char)
        last = cells[-1] if cells else ""
        if char in "\t\n\v\f":
            cells.append(" ")
        elif kind == "Cc" or char == JOINER or after_joiner and kind in ("So", "Sm", "Cn"):
            pass  # The first of several joined pictures stands for them all.
        elif kind == "Cs":
            cells.append("?")  # a byte of a file's name that was not UTF-8
        elif (kind in ("Mn", "Me", "Cf") and char not in VOICING_MARKS or MODIFIER.match(char)
              or FLAG_LETTER.fullmatch(last) and FLAG_LETTER.match(char)):
            # With no cell of its own to join, a mark would change the one before the field.
            if cells:
                cells[-1] += char
        else:
            cells.append(char)
        after_joiner = char == JOINER
    return cells


def fit(cells: list[str], width: int, align: str) -> str:
    """Cut or pad to exactly `width` cells."""
    if align not in ALIGNS:
        raise ValueError(f"align must be 'left', 'center' or 'right', not {align!r}")
    spare = max(width - len(cells), 0)
    before = spare * ALIGNS.index(align) // 2
    return " " * before + "".join(cells[:width]) + " " * (spare - before)

# SPDX-License-Identifier: GPL-2.0
"""cells.py TABLES: what the package takes for one cell must be one cell to the driver."""

import collections
import re
import sys
import unicodedata
from pathlib import Path

from lcdterm.text import to_cells


def pairs(name):
    text = Path(sys.argv[1], name).read_text()
    return [(int(a, 0), int(b, 0)) for a, b in re.findall(r"{ (\w+), (\w+) }", text)]


widths = collections.Counter(chr(char) for char, _ in pairs("unicode-cells.inc"))
for first, more in pairs("unicode-zero-width.inc"):
    for char in range(first, first + more + 1):
        widths[chr(char)] = 0
assert widths["ﬁ"] == 2 and "\u0301" in widths

wrong = []
for char in {*widths, *map(chr, range(0x3400))}:
    # This Python may be older than the tables.
    if unicodedata.category(char) != "Cn":
        for cell in to_cells("a" + char):
            if sum(widths.get(part, 1) for part in cell) != 1:
                wrong.append(f"U+{ord(char):04X}")
assert not wrong, sorted(wrong)

# SPDX-License-Identifier: GPL-2.0
"""An HD44780 in memory, for programs that were written to drive one.

The driver owns the real chip. So such a program's instructions go to this one, and show()
passes on what has changed in its picture.
"""

from __future__ import annotations

from typing import Any

from ._charmaps import Charmap
from .display import ASIDE_CLOSE, ASIDE_OPEN, USER_GLYPHS, Display

CLEAR = 0x01
HOME = 0x02
ENTRY_MODE, INCREMENT, SHIFT_ON_ENTRY = 0x04, 0x02, 0x01
CONTROL, DISPLAY_ON, CURSOR_ON, BLINK_ON = 0x08, 0x04, 0x02, 0x01
SHIFT, WHOLE_DISPLAY, TO_RIGHT = 0x10, 0x08, 0x04
FUNCTION, TWO_LINES, TALL_FONT = 0x20, 0x08, 0x04
SET_CGRAM = 0x40
SET_DDRAM = 0x80

BLANK = 0x20
LINE_2 = 0x40
CELLS = 80
_RAW_CODES = 0xf000

# Where the address counter does not simply count, in one-line and in two-line mode.
_JUMPS = ({(0x4f, 1): 0x00, (0x00, -1): 0x4f},
          {(0x27, 1): 0x40, (0x67, 1): 0x00, (0x40, -1): 0x27, (0x00, -1): 0x67})


def name_arguments(owner: object, names: str, args: tuple[Any, ...], kwargs: dict[str, Any],
                   others: str = "") -> dict[str, Any]:
    """Gives a constructor's arguments by name. `others` can only come as keywords."""
    call = f"{type(owner).__name__}()"
    if len(args) > len(names.split()):
        raise TypeError(f"{call} takes at most {len(names.split())} positional arguments")
    named = dict(zip(names.split(), args))
    for name in kwargs:
        if name in named:
            raise TypeError(f"{call} got multiple values for argument {name!r}")
        if name not in f"{names} {others} device".split():
            raise TypeError(f"{call} got an unexpected keyword argument {name!r}")
    return {**named, **kwargs}


class Chip:
    def __init__(self, display: Display, columns: int, rows: int, charmap: Charmap) -> None:
        if not (0 < rows <= 4 and 0 < columns * rows <= CELLS):
            raise ValueError(f"{columns}x{rows} is not a size that one HD44780 can drive: it has "
                             f"up to 4 rows and {CELLS} cells. Use lcdterm.Display for more")
        self._display = display
        # A T6963C's codes are not an HD44780's, so it is sent the characters that they stand for.
        self._charmap = charmap if display.get("controller") == "t6963c" else None
        self._places = self._lay_out(columns, rows)
        self._one_row = display.rows == 1

        self._ddram: dict[int, int] = {}
        self._cgram = bytearray(64)
        self._address = self._shift = 0
        self._in_cgram = False
        self._entry, self._control, self._function = INCREMENT, DISPLAY_ON, TWO_LINES

        # What show() has sent, and what has been written since.
        self._shown: dict[tuple[int, int], int] = {}
        self._shown_controls = ""
        self._cleared = False
        self._written: set[int] = set()
        self._written_slots: set[int] = set()

    def _lay_out(self, columns: int, rows: int) -> dict[tuple[int, int], tuple[int, int]]:
        """For each row and column of the display, the chip's line and the position in it."""
        width, height = self._display.columns, self._display.rows
        if (height, rows, width) == (1, 2, 2 * columns):
            # Most 16x1 LCDs are two lines of 8 inside, and programs for them say 8x2.
            return {(0, column): divmod(column, columns) for column in range(width)}
        # An LCD's own size decides which addresses show, whatever the program believes. Any
        # other display stands in for an LCD of the program's size.
        if not self._charmap and width * height <= CELLS:
            columns, rows = width, height
        return {(row, column): (row % 2, row // 2 * columns + column)
                for row in range(min(rows, height)) for column in range(min(columns, width))}

    def instruction(self, value: int) -> None:
        value &= 0xff
        if value & SET_DDRAM:
            self._address, self._in_cgram = value - SET_DDRAM, False
        elif value & SET_CGRAM:
            self._address, self._in_cgram = value - SET_CGRAM, True
        elif value & FUNCTION:
            self._function = value
        elif value & SHIFT and value & WHOLE_DISPLAY:
            self._shift += -1 if value & TO_RIGHT else 1
        elif value & SHIFT:
            self._count(1 if value & TO_RIGHT else -1)
        elif value & CONTROL:
            self._control = value
        elif value & ENTRY_MODE:
            self._entry = value
        elif value:
            self._address, self._shift, self._in_cgram = 0, 0, False
            if value == CLEAR:
                self._ddram.clear()
                self._entry |= INCREMENT
                self._cleared = True

    def data(self, value: int) -> None:
        step = 1 if self._entry & INCREMENT else -1
        if self._in_cgram:
            self._cgram[self._address] = value & 0x1f
            self._written_slots.add(self._address // 8)
        else:
            self._ddram[self._address] = value & 0xff
            self._written.add(self._address)
            if self._entry & SHIFT_ON_ENTRY:
                self._shift += step
        self._count(step)

    def _count(self, step: int) -> None:
        if self._in_cgram:
            self._address = (self._address + step) % len(self._cgram)
        else:
            jumps = _JUMPS[bool(self._function & TWO_LINES)]
            self._address = jumps.get((self._address, step), (self._address + step) % 0x80)

    def _address_at(self, line: int, position: int) -> int:
        """The address that shows there, or -1 on a line that is not driven."""
        if self._function & TWO_LINES:
            return line * LINE_2 + (position + self._shift) % (CELLS // 2)
        return -1 if line else (position + self._shift) % CELLS

    def _character(self, code: int) -> str:
        if code < 0x10:
            return chr(USER_GLYPHS + code % 8)
        if self._charmap:
            return self._charmap.character(code)
        return " " if code == BLANK else chr(_RAW_CODES + code)

    def _controls(self, cursor: tuple[int, int] | None) -> str:
        tall = self._one_row and self._function & (TWO_LINES | TALL_FONT) == TALL_FONT
        codes = ["n", "F"] if tall else ["f"]
        codes.append("D" if self._control & DISPLAY_ON else "d")
        codes.append("C" if cursor and self._control & CURSOR_ON else "c")
        codes.append("B" if cursor and self._control & BLINK_ON else "b")
        if cursor and self._control & (CURSOR_ON | BLINK_ON):
            codes.append(f"x{cursor[1]}y{cursor[0]};")
        return "".join("\033[L" + code for code in codes)

    def show(self) -> None:
        """Brings the display up to date, in one write.

        A clear is sent as one, and blanks that nobody wrote are not sent at all. That lets the
        driver keep the old picture until the text that follows a clear has come.
        """
        shown = {} if self._cleared else dict(self._shown)
        out = [ASIDE_OPEN, "\f" if self._cleared else ""]
        for slot in sorted(self._written_slots):
            out.append(f"\033[LG{slot}{self._cgram[8 * slot:8 * slot + 8].hex()};")

        cursor = following = None
        for (row, column), place in self._places.items():
            address = self._address_at(*place)
            code = self._ddram.get(address, BLANK)
            if address == self._address and not self._in_cgram:
                cursor = cursor or (row, column)
            if code != shown.get((row, column), BLANK) or address in self._written:
                if (row, column) != following:
                    out.append(f"\033[{row + 1};{column + 1}H")
                out.append(self._character(code))
                shown[row, column] = code
                following = row, column + 1
        out.append(ASIDE_CLOSE)

        controls = self._controls(cursor)
        if controls != self._shown_controls or self._cleared:
            out.append(controls)
        self._display.write("".join(out))
        self._shown, self._shown_controls, self._cleared = shown, controls, False
        self._written.clear()
        self._written_slots.clear()

    def run(self, *instructions: int) -> None:
        for value in instructions:
            self.instruction(value)
        self.show()

    def switch_light(self, on: bool) -> None:
        """Unlike Display.backlight, this is no error on a board whose light has no switch."""
        self._display.write("\033[L+" if on else "\033[L-")

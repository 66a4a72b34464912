# SPDX-License-Identifier: GPL-2.0
"""Runs programs that were written for RPLCD: ``from lcdterm.rplcd import CharLCD``."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from . import _hd44780 as hd
from ._charmaps import CHARMAPS
from .display import Display

__all__ = ["CharLCD", "cleared", "cursor"]

# The order of the positional arguments in RPLCD.i2c, RPLCD.gpio and RPLCD.pigpio.
_LCD = "cols rows dotsize charmap auto_linebreaks"
_I2C = f"i2c_expander address expander_params port {_LCD} backlight_enabled"
_GPIO = ("numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight backlight_mode "
         f"backlight_enabled {_LCD} compat_mode")
_PIGPIO = ("pi pin_rs pin_rw pin_e pin_e2 pins_data pin_backlight backlight_mode backlight_pwm "
           f"backlight_enabled pin_contrast contrast_mode contrast_pwm contrast {_LCD}")

_ALIGNMENTS = {"left": hd.INCREMENT, "right": 0}
_SHIFTS = {"cursor": 0, "display": hd.SHIFT_ON_ENTRY}
_CURSORS = {"hide": 0, "line": hd.CURSOR_ON, "blink": hd.BLINK_ON}


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _one_of(name: str, value: str, choices: dict[str, Any]) -> str:
    if value not in choices:
        raise ValueError(f"{name} is {value!r}, but must be one of {', '.join(choices)}")
    return value


class CharLCD:
    """Takes the arguments of any of RPLCD's three classes, and ignores those about wiring.

    The keyword `device` picks a display, as for lcdterm.Display.
    """

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        first = args[0] if args else None
        form = (_I2C if isinstance(first, str) else
                _GPIO if first is None or isinstance(first, int) else _PIGPIO)
        given = hd.name_arguments(self, form, args, kwargs, f"{_I2C} {_GPIO} {_PIGPIO}")

        self.lcd = LCDConfig(given.get("rows", 4), given.get("cols", 20), given.get("dotsize", 8))
        if self.lcd.dotsize not in (8, 10):
            raise AssertionError(f"dotsize is {self.lcd.dotsize!r}, but must be 8 or 10")
        self.auto_linebreaks: bool = given.get("auto_linebreaks", True)
        self.recent_auto_linebreak = False
        self._charmap = CHARMAPS[_one_of("charmap", given.get("charmap", "A02"), CHARMAPS)]
        self._align, self._shift, self._cursor, self._enabled = "left", "cursor", "hide", True
        self._dimmable, self._dimmed = bool(given.get("backlight_pwm")), False
        self._light: float = given.get("backlight_enabled", True)
        self._contrast: float = given.get("contrast", 0.5)

        self._display = Display(given.get("device"))
        self._chip = hd.Chip(self._display, self.lcd.cols, self.lcd.rows, self._charmap)
        self._chip.instruction(hd.FUNCTION | hd.TWO_LINES * (self.lcd.rows > 1)
                               | hd.TALL_FONT * (self.lcd.dotsize == 10))
        self.clear()
        if self._dimmable and self._light not in (0, 1):
            self.backlight_enabled = self._light
        else:
            self._chip.switch_light(bool(self._light))

    def close(self, clear: bool = False) -> None:
        """The device stays open while the object lives, since RPLCD.i2c works on after this."""
        if clear:
            self.clear()

    def clear(self) -> None:
        self._position: Sequence[int] = (0, 0)
        self._believed = [[hd.BLANK] * self.lcd.cols for _ in range(self.lcd.rows)]
        self._chip.run(hd.CLEAR)

    def home(self) -> None:
        self._position = (0, 0)
        self._chip.run(hd.HOME)

    def shift_display(self, amount: int) -> None:
        """Moves the picture to the right, or to the left if `amount` is negative."""
        self._chip.run(*[hd.SHIFT | hd.WHOLE_DISPLAY | hd.TO_RIGHT * (amount > 0)] * abs(amount))

    def command(self, value: int) -> None:
        """Carries out an HD44780 instruction. As in RPLCD, the properties do not follow it."""
        self._chip.run(value)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        if not 0 <= location <= 7 or len(bitmap) != 8:
            raise AssertionError("a glyph needs a location from 0 to 7, and 8 rows")
        self._chip.instruction(hd.SET_CGRAM | 8 * location)
        for dots in bitmap:
            self._chip.data(dots)
        self.cursor_pos = self._position

    def write(self, value: int) -> None:
        """Writes one of the LCD's own codes."""
        self._put(value)
        self._chip.show()

    def write_string(self, value: str) -> None:
        """Writes text. A line feed keeps the column, and the last row is followed by the first."""
        pieces = self._charmap.split(value)[::-1]
        try:
            while pieces:
                piece = pieces.pop()
                row, column = self._position
                if piece not in ("\r", "\n"):
                    self._put(self._charmap.code(piece))
                elif self.recent_auto_linebreak and {piece, *pieces[-1:]} == {"\r", "\n"}:
                    pieces.pop()
                elif piece == "\n":
                    self._move((self._row_after(row), column))
                else:
                    self._move((row, self._first_column()))
        finally:
            self._chip.show()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def _row_after(self, row: int) -> int:
        return row + 1 if row + 1 < self.lcd.rows else 0

    def _first_column(self) -> int:
        return 0 if self._align == "left" else self.lcd.cols - 1

    def _move(self, position: Sequence[int]) -> None:
        if not hasattr(position, "__getitem__") or len(position) != 2:
            raise ValueError(f"cursor_pos is {position!r}, but must be (row, column)")
        row, column = position[0], position[1]
        rows, columns, _ = self.lcd
        if self.auto_linebreaks and not (row in range(rows) and column in range(columns)):
            raise ValueError(f"cursor_pos {position!r} is not within {rows} rows of {columns}")
        self._position = position
        start = (0, hd.LINE_2, columns, hd.LINE_2 + columns)[row]
        self._chip.instruction(hd.SET_DDRAM | start + column)

    def _put(self, code: int) -> None:
        # RPLCD steps over a cell that it believes to hold the code already. That shows: such a
        # cell does not shift the display, and is not mended after a command().
        row, column = self._position
        rows, columns, _ = self.lcd
        skip = False
        if -rows <= row < rows and -columns <= column < columns:
            skip = self._believed[row][column] == code
            self._believed[row][column] = code
        elif self.auto_linebreaks:
            raise IndexError(f"cursor_pos {self._position!r} is off the LCD")
        if not skip:
            self._chip.data(code)

        forwards = self._align == "left"
        wraps = bool(self.auto_linebreaks) and (column >= columns - 1 if forwards else column <= 0)
        beside = (row, column + 1 if forwards else column - 1)
        if wraps:
            self._move((self._row_after(row), self._first_column()))
        elif skip:
            self._move(beside)
        else:
            self._position = beside
        self.recent_auto_linebreak = wraps

    def _send_entry_mode(self) -> None:
        self._chip.run(hd.ENTRY_MODE | _ALIGNMENTS[self._align] | _SHIFTS[self._shift])

    def _send_control(self) -> None:
        self._chip.run(hd.CONTROL | hd.DISPLAY_ON * self._enabled | _CURSORS[self._cursor])

    @property
    def cursor_pos(self) -> Sequence[int]:
        return self._position

    @cursor_pos.setter
    def cursor_pos(self, position: Sequence[int]) -> None:
        try:
            self._move(position)
        finally:
            self._chip.show()

    @property
    def text_align_mode(self) -> str:
        return self._align

    @text_align_mode.setter
    def text_align_mode(self, mode: str) -> None:
        self._align = _one_of("text_align_mode", mode, _ALIGNMENTS)
        self._send_entry_mode()

    @property
    def write_shift_mode(self) -> str:
        return self._shift

    @write_shift_mode.setter
    def write_shift_mode(self, mode: str) -> None:
        self._shift = _one_of("write_shift_mode", mode, _SHIFTS)
        self._send_entry_mode()

    @property
    def cursor_mode(self) -> str:
        return self._cursor

    @cursor_mode.setter
    def cursor_mode(self, mode: str) -> None:
        self._cursor = _one_of("cursor_mode", mode, _CURSORS)
        self._send_control()

    @property
    def display_enabled(self) -> bool:
        return self._enabled

    @display_enabled.setter
    def display_enabled(self, on: bool) -> None:
        self._enabled = bool(on)
        self._send_control()

    @property
    def backlight_enabled(self) -> float:
        """True or False; with backlight_pwm, also a level from 0 to 1."""
        return self._light if self._dimmable else bool(self._light)

    @backlight_enabled.setter
    def backlight_enabled(self, level: float) -> None:
        if self._dimmable and not 0 <= level <= 1:
            raise ValueError(f"backlight_enabled is {level!r}, but must be from 0 to 1")
        if self._dimmable and level and (level < 1 or self._dimmed):
            # RPLCD doubles the duty cycle for each eighth of the range.
            self._display.brightness = round(256.0 ** level) - 1
            self._dimmed = level < 1
        if level:
            self._chip.switch_light(True)
        else:
            self._display.backlight = False
        self._light = level

    @property
    def contrast(self) -> float:
        """From 0 to 1, on an LCD whose contrast the driver sets."""
        return self._contrast

    @contrast.setter
    def contrast(self, level: float) -> None:
        if not 0 <= level <= 1:
            raise ValueError(f"contrast is {level!r}, but must be from 0 to 1")
        self._display.set("contrast", round(63 * level))
        self._contrast = level


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    """Moves the cursor on entry, and does not move it back."""
    lcd.cursor_pos = (row, col)
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    """Clears the display on entry."""
    lcd.clear()
    yield

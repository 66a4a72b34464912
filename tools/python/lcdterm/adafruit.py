# SPDX-License-Identifier: GPL-2.0
"""Runs programs that were written for Adafruit's CircuitPython library for character LCDs.

Use ``import lcdterm.adafruit as character_lcd``. Each class takes the arguments of its
namesake, and ignores those about wiring. The keyword `device` picks a display, as for
lcdterm.Display. A program that sets the LCD's pins up itself takes `board`, `busio`,
`digitalio` and `pwmio` from here too.
"""

from __future__ import annotations

import fcntl
from collections.abc import Sequence
from pathlib import Path
from typing import Any, BinaryIO

from . import _hd44780 as hd
from ._charmaps import CHARMAPS
from .display import Display

__all__ = ["Character_LCD", "Character_LCD_Mono", "Character_LCD_RGB", "Character_LCD_I2C",
           "Character_LCD_RGB_I2C", "Character_LCD_SPI", "board", "busio", "digitalio", "pwmio"]

_PINS = "reset_dio enable_dio d4_dio d5_dio d6_dio d7_dio columns lines"
_OLD_PINS = "rs en d4 d5 d6 d7 db4 db5 db6 db7"

# The library takes every LCD to be 20 wide here, so a 16x4's lower rows start in column 4.
_ROW_STARTS = (0, hd.LINE_2, 20, hd.LINE_2 + 20)

_KEY_CODES = {"enter": 28, "up": 103, "left": 105, "right": 106, "down": 108}
_KEY_BYTES = 16
_EVIOCGKEY = 0x80004518 | _KEY_BYTES << 16


class _Wiring:
    """Stands for any of CircuitPython's pins and buses, so that setting one up touches nothing."""

    def __call__(self, *args: object, **kwargs: object) -> _Wiring:
        return self

    def __getattr__(self, name: str) -> _Wiring:
        # Pins, classes and constants have capitals. What has none would work a pin.
        if name.islower():
            raise AttributeError(f"lcdterm's stand-in for a pin or a bus has no '{name}'\n"
                                 "Import the real module for pins that are not the LCD's.")
        return self

    def __setattr__(self, name: str, value: object) -> None:
        if name != "direction":
            getattr(self, name)


board = busio = digitalio = pwmio = _Wiring()


class Character_LCD:
    LEFT_TO_RIGHT = 0
    RIGHT_TO_LEFT = 1

    _ARGUMENTS = _PINS

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        given = hd.name_arguments(self, self._ARGUMENTS, args, kwargs, _OLD_PINS)
        self._display = Display(given.get("device"))
        columns, rows = self._display.size
        rows = min(rows, len(_ROW_STARTS))
        self.lines: int = given.get("lines", rows)
        self.columns: int = given.get("columns", min(columns, hd.CELLS // rows))
        self.column = self.row = 0
        self._message = ""
        self._column_align = False
        self._direction = self.LEFT_TO_RIGHT
        self._forwards = True
        self._control = hd.DISPLAY_ON
        self._chip = hd.Chip(self._display, self.columns, self.lines, CHARMAPS["A00"])
        self._chip.run(hd.CLEAR)
        self._chip.switch_light(True)
        self._start(given)

    def _start(self, given: dict[str, Any]) -> None:
        """Sets up what a subclass adds."""

    def _run(self, *instructions: int) -> None:
        self._chip.run(*instructions)

    def clear(self) -> None:
        self._run(hd.CLEAR)

    def home(self) -> None:
        self._run(hd.HOME)

    def move_left(self) -> None:
        self._run(hd.SHIFT | hd.WHOLE_DISPLAY)

    def move_right(self) -> None:
        self._run(hd.SHIFT | hd.WHOLE_DISPLAY | hd.TO_RIGHT)

    def cursor_position(self, column: int, row: int) -> None:
        """Says where the next message starts. The one after that starts at the top again."""
        self._move(column, row)
        self._run()

    def _move(self, column: int, row: int) -> None:
        column, row = min(column, self.columns - 1), min(row, self.lines - 1)
        self._chip.instruction(hd.SET_DDRAM | _ROW_STARTS[row] + column)
        self.column, self.row = column, row

    def create_char(self, location: int, pattern: Sequence[int]) -> None:
        self._chip.instruction(hd.SET_CGRAM | location % 8 * 8)
        for row in range(8):
            self._chip.data(pattern[row])
        self._run()

    def _write8(self, value: int, char_mode: bool = False) -> None:
        """Private in the library too, but it is how programs send raw codes and instructions."""
        if char_mode:
            self._chip.data(value)
        else:
            self._chip.instruction(value)
        self._run()

    @property
    def message(self) -> str:
        """Set this to write. A character's number is the LCD's code, and rows do not wrap."""
        return self._message

    @message.setter
    def message(self, text: str) -> None:
        self._message = text
        last, row = self.columns - 1, self.row
        if text:
            self._move(self.column if self._forwards else last - self.column, row)
        for char in text:
            if char == "\n":
                row += 1
                margin = 0 if self._forwards else last
                self._move(self.column if self._column_align else margin, row)
            else:
                self._chip.data(ord(char))
        self.column = self.row = 0
        self._run()

    @property
    def column_align(self) -> bool:
        """Whether a line feed goes to the column in which the message began."""
        return self._column_align

    @column_align.setter
    def column_align(self, on: bool) -> None:
        if not isinstance(on, bool):
            raise ValueError(f"column_align is {on!r}, but must be True or False")
        self._column_align = on

    @property
    def text_direction(self) -> int:
        return self._direction

    @text_direction.setter
    def text_direction(self, direction: int) -> None:
        self._direction = direction
        if direction in (self.LEFT_TO_RIGHT, self.RIGHT_TO_LEFT):
            self._forwards = direction == self.LEFT_TO_RIGHT
            self._run(hd.ENTRY_MODE | hd.INCREMENT * self._forwards)

    def _switch(self, bit: int, on: bool) -> None:
        self._control = self._control | bit if on else self._control & ~bit
        self._run(hd.CONTROL | self._control)

    @property
    def display(self) -> bool:
        return bool(self._control & hd.DISPLAY_ON)

    @display.setter
    def display(self, on: bool) -> None:
        self._switch(hd.DISPLAY_ON, on)

    @property
    def cursor(self) -> bool:
        return bool(self._control & hd.CURSOR_ON)

    @cursor.setter
    def cursor(self, on: bool) -> None:
        self._switch(hd.CURSOR_ON, on)

    @property
    def blink(self) -> bool:
        return bool(self._control & hd.BLINK_ON)

    @blink.setter
    def blink(self, on: bool) -> None:
        self._switch(hd.BLINK_ON, on)


class Character_LCD_Mono(Character_LCD):
    _ARGUMENTS = f"{_PINS} backlight_pin backlight_inverted"

    # The library switches the light on at the start, and yet reports it as off.
    _backlight = False

    @property
    def backlight(self) -> bool:
        return self._backlight

    @backlight.setter
    def backlight(self, on: bool) -> None:
        if on:
            self._chip.switch_light(True)
        else:
            self._display.backlight = False
        self._backlight = on


class Character_LCD_I2C(Character_LCD_Mono):
    _ARGUMENTS = "i2c columns lines address backlight_inverted"

    def _run(self, *instructions: int) -> None:
        # On this board the library sends the light's reported state with every byte. So the
        # light goes out at the first call, unless the program has switched it on.
        super()._run(*instructions)
        if not self._backlight:
            self._chip.switch_light(False)


class Character_LCD_SPI(Character_LCD_Mono):
    _ARGUMENTS = "spi latch columns lines backlight_inverted"


class Character_LCD_RGB(Character_LCD):
    _ARGUMENTS = f"{_PINS} red green blue read_write"

    def _start(self, given: dict[str, Any]) -> None:
        self._color: Sequence[float] = [0, 0, 0]
        pins = [given.get(name) for name in ("red", "green", "blue")]
        self._dimmable = [pin is None or hasattr(pin, "duty_cycle") for pin in pins]

    @property
    def color(self) -> Sequence[float] | int:
        """Red, green and blue, from 0 to 100 each. It may also be set as 0xRRGGBB."""
        return self._color

    @color.setter
    def color(self, color: Sequence[float] | int) -> None:
        if isinstance(color, int):
            if not 0 <= color <= 0xffffff:
                raise ValueError(f"color is {color:#x}, but must be from 0 to 0xffffff")
            color = [level / 2.55 for level in color.to_bytes(3, "big")]
        red, green, blue = (
            round(2.55 * min(max(color[n], 0), 100)) if dimmable else 255 * (color[n] > 1)
            for n, dimmable in enumerate(self._dimmable))
        # Black is the light's switch, so that the next program does not find it on but dark.
        if red or green or blue:
            self._display.color = (red, green, blue)
            self._chip.switch_light(True)
        else:
            self._display.backlight = False
        self._color = color


class Character_LCD_RGB_I2C(Character_LCD_RGB):
    """The Pi Plate. A button's property is True while it is held."""

    _ARGUMENTS = "i2c columns lines address"

    def _start(self, given: dict[str, Any]) -> None:
        super()._start(given)
        self._dimmable = [False] * 3
        self._presses: set[str] = set()
        self._buttons = self._open_buttons()

    def _open_buttons(self) -> BinaryIO | None:
        board = Path(self._display.sysfs, "device")
        for event in board.glob("input/input*/event*"):
            try:
                return open(f"/dev/input/{event.name}", "rb", buffering=0)
            except OSError:
                pass
        return None

    def _is_down(self, key: str) -> bool:
        if self._buttons:
            held = fcntl.ioctl(self._buttons, _EVIOCGKEY, bytes(_KEY_BYTES))
            return bool(int.from_bytes(held, "little") >> _KEY_CODES[key] & 1)
        # The tty tells of any keys and needs no group "input", but knows only of presses.
        while press := self._display.key(timeout=0):
            self._presses.add(press)
        pressed = key in self._presses
        self._presses.discard(key)
        return pressed

    @property
    def left_button(self) -> bool:
        return self._is_down("left")

    @property
    def right_button(self) -> bool:
        return self._is_down("right")

    @property
    def up_button(self) -> bool:
        return self._is_down("up")

    @property
    def down_button(self) -> bool:
        return self._is_down("down")

    @property
    def select_button(self) -> bool:
        return self._is_down("enter")

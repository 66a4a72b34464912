# SPDX-License-Identifier: GPL-2.0
"""Display: text, bars, glyphs, the light, pages, pop-ups and keys."""

from __future__ import annotations

import errno
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from .device import DisplayError, explained, find, read_value
from .keypad import Keypad
from .text import fit, to_cells

PAGES = 8
USER_GLYPHS = 0xE000
BAR_STEPS = "▏▎▍▌▋▊▉█"
# The rows of a T6963C touch, so its bars are of pieces that end a dot short of the next row.
GRAPHIC_BAR_STEPS = "".join(map(chr, range(0xF100, 0xF108)))
# Between these a write is read as vt100 in any mode, and leaves other writers' cursor alone.
ASIDE_OPEN, ASIDE_CLOSE = "\033[L(", "\033[L)"
LACKS = {
    "brightness": "its light cannot be dimmed\nUse 'backlight' to switch it.",
    "color": "its light has one colour\nUse 'backlight' to switch it.",
    "contrast": "its contrast cannot be set by a program\nTurn the potentiometer.",
}


def _within(what: str, value: int, low: int, high: int) -> int:
    if not isinstance(value, int) or not low <= value <= high:
        raise ValueError(f"{what} must be a whole number from {low} to {high}, not {value!r}")
    return int(value)


class Display:
    """One page of a display.

    `device` is a node such as "/dev/lcd1", a name such as "lcd1", or a label. The default is
    $LCDCTL_DEVICE, or else /dev/lcd. Opening and closing leave the text as it is.

    Rows and columns count from 0, and negative ones from the far edge.
    """

    def __init__(self, device: str | os.PathLike[str] | None = None, *, page: int = 0) -> None:
        _within("the page", page, 0, PAGES - 1)
        name = os.fspath(device or os.environ.get("LCDCTL_DEVICE") or "/dev/lcd")
        with explained(name):
            self.path, self.sysfs = find(name)
            self._file = open(os.open(self.path, os.O_RDWR), "r+b", 0)
        self._keypad: Keypad | None = None
        self._keys_from = self
        if page:
            self.write(f"\033[Lp{page};")

    def __repr__(self) -> str:
        return f"<lcdterm.Display {self.path}>"

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        keypad, self._keypad = self._keypad, None
        if keypad:
            keypad.close()
        self._file.close()

    def fileno(self) -> int:
        return self._file.fileno()

    def write(self, data: str | bytes) -> None:
        """Send bytes, or a string as UTF-8, unchanged: controls and sequences act."""
        rest = data.encode() if isinstance(data, str) else data
        with explained(self.path):
            while rest:
                rest = rest[os.write(self.fileno(), rest):]

    def sync(self) -> None:
        """Wait until the LCD shows everything. Only this call finds out that it does not answer."""
        with explained(self.path):
            os.fsync(self.fileno())

    def get(self, setting: str) -> str:
        """Read a file of the display's folder in sysfs, such as "status"."""
        with self._setting(setting):
            return read_value(self.sysfs, setting)

    def set(self, setting: str, value: object) -> None:
        """Write a file of the display's folder in sysfs, such as "idle_ms"."""
        with self._setting(setting) as path, open(os.open(path, os.O_WRONLY), "wb", 0) as file:
            try:
                file.write(f"{value}\n".encode())
            except OSError as error:
                if error.errno != errno.EINVAL:
                    raise
                raise ValueError(f"{self.path} refuses {value!r} for {setting}\n"
                                 "'dmesg' says what it takes.") from None

    @contextmanager
    def _setting(self, name: str) -> Iterator[str]:
        path = f"{self.sysfs}/{name}"
        # This fails once the display has gone, even if another has taken its name.
        self.size
        if not os.path.exists(path):
            why = LACKS.get(name, f"it has no setting {name}\nSee the files in {self.sysfs}.")
            raise DisplayError(errno.EOPNOTSUPP, f"{self.path}: {why}")
        with explained(path):
            yield path

    @property
    def size(self) -> tuple[int, int]:
        """Columns and rows."""
        with explained(self.path):
            columns, rows = os.get_terminal_size(self.fileno())
        return columns, rows

    @property
    def columns(self) -> int:
        return self.size[0]

    @property
    def rows(self) -> int:
        return self.size[1]

    @property
    def text(self) -> list[str]:
        """The rows that are showing; or those of this page, if it is not page 0."""
        with explained(self.path):
            self._file.seek(0)
            return self._file.readall().decode().split("\n")[:-1]

    def show(self, *lines: object, align: str = "left") -> None:
        """Replace the whole page. Each argument or line is a row; what does not fit is cut."""
        columns, rows = self.size
        texts = [row for line in lines for row in str(line).split("\n")][:rows]
        self._draw("\f" + "".join(f"\033[{row + 1}H{fit(to_cells(text), columns, align)}"
                                  for row, text in enumerate(texts)))

    def clear(self) -> None:
        self.show()

    def field(self, text: object, row: int = 0, column: int = 0, width: int | None = None, *,
              align: str = "left") -> None:
        """Replace `width` cells of a row, or all up to its end, and touch no others."""
        move, width = self._box(row, column, width)
        self._draw(move + fit(to_cells(str(text)), width, align))

    def bar(self, value: float, row: int = 0, column: int = 0, width: int | None = None, *,
            label: str = "", track: bool = False) -> None:
        """Fill a field with a label and a bar, from 0 (empty) to 1. `track` dots the rest."""
        move, width = self._box(row, column, width)
        cells = to_cells(label)[:width]
        steps = GRAPHIC_BAR_STEPS if self.get("controller") == "t6963c" else BAR_STEPS
        share = min(value, 1) if value > 0 else 0
        full, part = divmod(int(share * (width - len(cells)) * len(steps) + 0.5), len(steps))
        cells += steps[-1] * full + (steps[part - 1] if part else "")
        cells += ("·" if track else " ") * (width - len(cells))
        self._draw(move + "".join(cells))

    def _box(self, row: int, column: int, width: int | None) -> tuple[str, int]:
        """Return the sequence that goes to a field, and its width."""
        columns, rows = self.size
        row = _within("the row", row, -rows, rows - 1) % rows
        column = _within("the column", column, -columns, columns - 1) % columns
        room = columns - column
        return (f"\033[{row + 1};{column + 1}H",
                room if width is None else _within("the width", width, 1, room))

    def _draw(self, sequences: str) -> None:
        self.write(ASIDE_OPEN + sequences + ASIDE_CLOSE)

    def glyph(self, slot: int, picture: str | Iterable[int] | Iterable[str] | None) -> str:
        """Load a glyph, and return the character that shows it. None gives the slot back.

        A row is a number, or a string such as ".#.#."; one string is a whole glyph file.
        """
        with self._setting("cgram") as folder:
            slot = _within("the slot", slot, 0, len(os.listdir(folder)) - 1)
        if picture is None:
            picture = "auto"
        elif not isinstance(picture, str):
            picture = "\n".join(row if isinstance(row, str) else f"{row:#04x}," for row in picture)
        self.set(f"cgram/{slot}", picture.rstrip("\n"))
        return chr(USER_GLYPHS + slot)

    @property
    def backlight(self) -> bool:
        """Whether the light is on. Switching it keeps its brightness and colour."""
        return self.get("backlight") == "1"

    @backlight.setter
    def backlight(self, on: bool) -> None:
        self.set("backlight", int(bool(on)))

    @property
    def brightness(self) -> int:
        """0 to 255."""
        return int(self.get("brightness"))

    @brightness.setter
    def brightness(self, level: int) -> None:
        self.set("brightness", _within("the brightness", level, 0, 255))

    @property
    def color(self) -> tuple[int, int, int]:
        """Red, green and blue, each 0 to 255."""
        red, green, blue = bytes.fromhex(self.get("color"))
        return red, green, blue

    @color.setter
    def color(self, color: tuple[int, int, int]) -> None:
        if len(color) != 3:
            raise ValueError(f"a colour is (red, green, blue), not {color!r}")
        self.set("color", bytes(_within("each colour", part, 0, 255) for part in color).hex())

    @property
    def page(self) -> int:
        """The page that shows. To draw on page n, open Display(page=n)."""
        return int(self.get("page"))

    @page.setter
    def page(self, page: int) -> None:
        self.set("page", _within("the page", page, 0, PAGES - 1))

    @property
    def pages(self) -> list[int]:
        """The pages that are not blank."""
        return [int(page) for page in self.get("pages").split()]

    def turn_page(self, backwards: bool = False) -> None:
        """Show the next page that is not blank, going round at the end."""
        now, step = self.page, -1 if backwards else 1
        self.page = min(self.pages, key=lambda page: (step * (page - now) - 1) % PAGES, default=now)

    @contextmanager
    def popup(self, *lines: object, align: str = "left") -> Iterator[Display]:
        """Cover everything with these lines while the block runs. It yields the pop-up's Display.

        Drawing on this Display meanwhile goes to the page underneath.
        """
        with Display(self.path) as popup:
            popup._keys_from = self._keys_from
            popup.write("\033[L{")
            popup.show(*lines, align=align)
            try:
                popup.sync()  # A blank pop-up appears only now.
            except DisplayError as error:
                if error.errno != errno.EIO:
                    raise
            yield popup

    def key(self, timeout: float | None = None) -> str | None:
        """Wait for "up", "down", "left", "right", "enter" or "back"; None after `timeout` seconds.

        From the first call on, presses between calls are kept.
        """
        owner, name = self._keys_from, os.path.basename(self.sysfs)
        tty = f"/dev/ttyLCD{name[len('lcd'):] or 0}"
        if not self.get("inputs"):
            raise DisplayError(
                errno.EOPNOTSUPP,
                f"{self.path} has no keys\n"
                "For buttons or a knob on GPIO lines, add a line like this to config.txt:\n"
                "  dtoverlay=lcdterm-buttons,knob_a=17,knob_b=27,enter=22\n"
                "For a keypad or a remote, find its name in /proc/bus/input/devices, then:\n"
                f"  echo 'NAME' | sudo tee /sys/class/misc/{name}/inputs")
        with explained(tty):
            owner._keypad = owner._keypad or Keypad(tty)
            return owner._keypad.read(timeout)

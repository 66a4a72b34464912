# SPDX-License-Identifier: GPL-2.0
"""The display's keys, as its tty gives them."""

from __future__ import annotations

import errno
import fcntl
import os
import re
import select
import struct
import termios
import time

NAMES = {b"A": "up", b"B": "down", b"C": "right", b"D": "left", b"E": "enter", b"F": "back",
         b"\r": "enter", b"\n": "enter", b"\x1b": "back"}
# The driver sends all the bytes of a key at once, so an ESC with nothing after it is Back.
KEY = re.compile(rb"(?:\x1b[\[O][ -?]*)?(.)", re.DOTALL)
IFLAG, LFLAG, CC = 0, 3, 6

# The record locks on the tty by which lcdctl's readers find each other; see its keypad.c.
LOCK_SETTINGS = 0
FRONT_QUEUE = QUEUE_SIZE = 1 << 56
FLOCK = struct.Struct("hhqqi0q")
YIELD_S = 0.02


class Keypad:
    """The tty keeps presses only while it is open, so this holds it from one read to the next."""

    def __init__(self, path: str) -> None:
        self._file = open(os.open(path, os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK), "r+b", 0)
        self._keys: list[str] = []
        fcntl.lockf(self._file, fcntl.LOCK_SH, 1, LOCK_SETTINGS)
        self._found = termios.tcgetattr(self._file)
        raw = termios.tcgetattr(self._file)
        raw[IFLAG] &= ~termios.IGNCR
        raw[LFLAG] &= ~(termios.ICANON | termios.ECHO)
        raw[CC][termios.VMIN] = 1
        termios.tcsetattr(self._file, termios.TCSANOW, raw)

    def close(self) -> None:
        with self._file:
            try:
                fcntl.lockf(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB, 1, LOCK_SETTINGS)
                termios.tcsetattr(self._file, termios.TCSANOW, self._found)
            except (OSError, termios.error):
                pass  # Another reader still needs the tty raw, or the display has gone.

    def _menu_is_open(self) -> bool:
        query = FLOCK.pack(fcntl.F_WRLCK, os.SEEK_SET, FRONT_QUEUE, QUEUE_SIZE, 0)
        return bool(FLOCK.unpack(fcntl.fcntl(self._file, fcntl.F_GETLK, query))[0] != fcntl.F_UNLCK)

    def read(self, timeout: float | None) -> str | None:
        end = time.monotonic() + (timeout or 0)
        tty = select.poll()
        tty.register(self._file, select.POLLIN)
        while not self._keys:
            left = None if timeout is None else max(end - time.monotonic(), 0) * 1000
            for _, events in tty.poll(left):
                if events & (select.POLLHUP | select.POLLERR):
                    raise OSError(errno.ENODEV, os.strerror(errno.ENODEV))
                if self._menu_is_open():
                    time.sleep(YIELD_S)
                else:
                    codes = KEY.findall(self._file.read(4096) or b"")
                    self._keys += [NAMES[code] for code in codes if code in NAMES]
            if left == 0:
                break
        return self._keys.pop(0) if self._keys else None

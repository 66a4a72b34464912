# SPDX-License-Identifier: GPL-2.0
"""Finding a display, and saying what to do when it fails."""

from __future__ import annotations

import errno
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager

MISC = "/sys/class/misc"
GONE = "the display has gone\nSee 'lcdctl list' and 'dmesg'."
ADVICE = {
    errno.EACCES: "permission denied\n"
                  "Run 'sudo adduser $USER video' and log in again, or use sudo.",
    errno.EIO: "the LCD does not answer\n"
               "Check its power and wiring. What you sent will show once it answers.",
    errno.EBUSY: "too many pop-ups\nWait for one to end, or stop a program that has one.",
    errno.EROFS: "read-only\nDo this outside the container, or mount that folder for writing.",
    errno.ENODEV: GONE,
    errno.ENOENT: GONE,
}


class DisplayError(OSError):
    """The display cannot do what was asked. The text says what to do, and errno is set."""

    def __str__(self) -> str:
        return str(self.strerror)


@contextmanager
def explained(path: str) -> Iterator[None]:
    """Turn the OSError of a call on one of the display's files into a DisplayError."""
    try:
        yield
    except DisplayError:
        raise
    except OSError as error:
        why = ADVICE.get(error.errno or 0, error.strerror)
        raise DisplayError(error.errno, f"{path}: {why}") from None


def read_value(sysfs: str, name: str) -> str:
    with open(f"{sysfs}/{name}", "rb") as file:
        return os.fsdecode(file.read()).rstrip("\n")


def _is_display(sysfs: str) -> bool:
    return os.path.exists(f"{sysfs}/controller")


def _find_by_node(path: str) -> str:
    """The node is not opened before it is known to be a display's."""
    node = os.stat(path)
    sysfs = os.path.realpath(f"/sys/dev/char/{os.major(node.st_rdev)}:{os.minor(node.st_rdev)}")
    if stat.S_ISCHR(node.st_mode) and _is_display(sysfs):
        return sysfs
    if stat.S_ISREG(node.st_mode) and path.startswith("/dev/"):
        why = ("is an ordinary file, made by a write while no display was there\n"
               f"Remove it with 'sudo rm {path}', and reboot.")
    elif os.path.basename(sysfs) == "lcd":
        why = ("belongs to the kernel's own driver, not to lcdterm\n"
               "Install lcdterm, which blacklists hd44780, and reboot.")
    else:
        why = "is not a display of lcdterm\n'lcdctl list' shows the displays."
    raise DisplayError(errno.ENODEV, f"{path} {why}")


def find(name: str) -> tuple[str, str]:
    """Return the node and the sysfs folder of the display with this path, name or label."""
    if "/" in name and os.path.exists(name):
        return name, _find_by_node(name)

    entries = os.listdir(MISC) if os.path.isdir(MISC) else []
    displays = [entry for entry in entries if _is_display(f"{MISC}/{entry}")]
    for entry in sorted(displays, key=lambda entry: (len(entry), entry)):
        sysfs = f"{MISC}/{entry}"
        if name == entry or os.path.exists(f"{sysfs}/label") and name == read_value(sysfs, "label"):
            return f"/dev/{entry}", sysfs
    advice = ("Pick one from 'lcdctl list', and give its name to Display() or in LCDCTL_DEVICE."
              if displays else "Run 'lcdctl list' to see why, or 'sudo lcdctl setup' to add one.")
    raise DisplayError(errno.ENOENT, f"there is no display {name}\n{advice}")

# SPDX-License-Identifier: GPL-2.0
"""Draw on an LCD that the lcdterm driver holds.

    from lcdterm import Display

    with Display() as lcd:
        lcd.show("Hello", "21.5°C")

lcdterm.rplcd and lcdterm.adafruit run programs that were written for those libraries.
"""

from .device import DisplayError
from .display import Display

__all__ = ["Display", "DisplayError"]

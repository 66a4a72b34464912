#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""meters.py [DEVICE]: a status page with bar graphs of CPU and memory use."""

import sys
import time

from lcdterm import Display


def cpu_ticks() -> tuple[int, int]:
    """Return the busy and the total time since boot."""
    with open("/proc/stat", encoding="ascii") as stat:
        ticks = [int(field) for field in stat.readline().split()[1:9]]
    idle, iowait = ticks[3:5]
    return sum(ticks) - idle - iowait, sum(ticks)


def memory_used() -> float:
    with open("/proc/meminfo", encoding="ascii") as meminfo:
        size = {fields[0]: int(fields[1]) for fields in map(str.split, meminfo)}
    return 1 - size["MemAvailable:"] / size["MemTotal:"]


def main() -> None:
    with Display(sys.argv[1] if len(sys.argv) > 1 else None) as lcd:
        lcd.clear()
        last_busy, last_total = 0, 0
        while True:
            busy, total = cpu_ticks()
            cpu = (busy - last_busy) / max(total - last_total, 1)
            last_busy, last_total = busy, total
            meters = [("CPU", cpu), ("RAM", memory_used())]
            for row, (name, share) in enumerate(meters[:lcd.rows]):
                lcd.bar(share, row, label=f"{name} {share:4.0%} ")
            time.sleep(1)


if __name__ == "__main__":
    main()

#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""meters.py [DEVICE]: a status page with bar graphs of CPU and memory use."""

import os
import sys
import time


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


def meter(name: str, share: float, columns: int) -> str:
    label = f"{name} {share:4.0%} "
    full, eighths = divmod(round(share * (columns - len(label)) * 8), 8)
    return label + "█" * full + " ▏▎▍▌▋▊▉"[eighths].strip()


def main(device: str) -> None:
    with open(device, "wb", buffering=0) as lcd:
        columns, rows = os.get_terminal_size(lcd.fileno())
        last_busy, last_total = 0, 0
        while True:
            busy, total = cpu_ticks()
            cpu = (busy - last_busy) / max(total - last_total, 1)
            last_busy, last_total = busy, total
            page = [meter("CPU", cpu, columns), meter("RAM", memory_used(), columns)]
            lcd.write(("\033[LT\f" + "\n".join(page[:rows])).encode())
            time.sleep(1)


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "/dev/lcd")

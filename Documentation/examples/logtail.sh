#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# logtail.sh FILE [DEVICE]: follows a log, across rotations.
set -eu

log=${1:?usage: logtail.sh FILE [DEVICE]}

# Colour codes and CRLF need no filter, and a burst never holds up the writer.
# ESC [ L T gives each line one row. Without it, a long line wraps.
exec >"${2:-/dev/lcd}"
printf '\033[LT\f'
exec tail -n 32 -F -- "$log"

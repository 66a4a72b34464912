#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# logtail.sh FILE [DEVICE]: follows a log, across rotations.
set -eu

log=${1:?usage: logtail.sh FILE [DEVICE]}

# Colour codes, CRLF and long lines need no filter, and a burst never holds up the writer.
exec >"${2:-/dev/lcd}"
printf '\f'
exec tail -n 32 -F -- "$log"

// SPDX-License-Identifier: GPL-2.0
#include <linux/export.h>

#define CREATE_TRACE_POINTS
#include "trace.h"

EXPORT_TRACEPOINT_SYMBOL_GPL(lcdterm_write);
EXPORT_TRACEPOINT_SYMBOL_GPL(lcdterm_read);

/* SPDX-License-Identifier: GPL-2.0 */
/* The supply of an LCD whose controller must be told it. */
#ifndef SUPPLY_H
#define SUPPLY_H

#include "plan.h"

/* Ends the program if @line needs the supply, and it is neither given nor can be asked. */
void supply_check(const struct plan *plan, const struct line *line);
/* Puts it in the plan's line. This must come before the driver is started. */
void supply_settle(struct plan *plan);

#endif /* SUPPLY_H */

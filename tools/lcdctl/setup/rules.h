/* SPDX-License-Identifier: GPL-2.0 */
/* The text of the udev rules that start boards on a bus with no device-tree node. */
#ifndef RULES_H
#define RULES_H

#include "plan.h"

#define RULES_HEADING	"# From 'lcdctl setup'"

/* The rule for the plan's display. */
const char *rules_make(const struct plan *plan);
/*
 * Returns a file's @text without the rule for the plan's display. If @may_replace, it asks about
 * the others. Those that stay are brought up to date.
 */
const char *rules_without(const char *text, const struct plan *plan, bool may_replace);

#endif /* RULES_H */

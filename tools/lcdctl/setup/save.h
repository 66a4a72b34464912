/* SPDX-License-Identifier: GPL-2.0 */
/* Makes a display last beyond the next boot: in config.txt on a Pi, or else by a udev rule. */
#ifndef SAVE_H
#define SAVE_H

#include "plan.h"

/* Fills in @saved and @was_saved, for the place of the plan's line. */
void save_recall(struct plan *plan);
/* Whether the Pi's own backpack overlay makes a node of this name. */
bool save_has_borrowed_node(const char *name);
/* These ask first, and return whether it is saved. */
bool save_display(const struct plan *plan);
bool save_setting(const struct args *args, const char *setting);

#endif /* SAVE_H */

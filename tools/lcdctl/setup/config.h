/* SPDX-License-Identifier: GPL-2.0 */
/* The text of a Raspberry Pi's config.txt. */
#ifndef CONFIG_H
#define CONFIG_H

#include "overlay/line.h"

/* Gives the last line that is for the same place as @line. */
bool config_find(const char *text, const struct line *line, struct line *found);
/* Whether a line of the Pi's own backpack overlay is in force. */
bool config_has_borrowed(const char *text);
/* Gives all the lines that setup has written, and returns how many. */
int config_own(const char *text, struct line **found);
/*
 * These return the new text. The first replaces the lines for the same place as @line, and
 * setup's own for @places, which ends in NULL. It gives what it has taken out in @old.
 */
const char *config_with_display(const char *text, const struct line *line,
				const char *const *places, const char **old);
const char *config_with_setting(const char *text, const char *setting);

#endif /* CONFIG_H */

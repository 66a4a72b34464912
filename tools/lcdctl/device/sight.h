/* SPDX-License-Identifier: GPL-2.0 */
/* What an LCD makes of a screen of text, as the driver's own mapper works it out. */
#ifndef SIGHT_H
#define SIGHT_H

#include "display.h"

/*
 * Both replace each character of @screen that the LCD cannot show with the one that it shows
 * instead. @screen has a code point for each cell, by rows.
 */
void sight_on_display(const struct display *lcd, uint32_t *screen);
/* @lcd needs only its size and slots. The user glyphs in @screen count as defined. */
void sight_in_preview(const struct display *lcd, const char *rom, uint32_t *screen);

/* The ROM that --rom names, or else the usual one for an LCD of this size. Completes @lcd. */
const char *sight_preview_rom(struct display *lcd, const struct args *args);

#endif /* SIGHT_H */

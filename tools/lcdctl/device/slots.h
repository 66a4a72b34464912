/* SPDX-License-Identifier: GPL-2.0 */
/* A display's user glyphs, in cgram/<n>. Where that is barred, escape codes define them. */
#ifndef SLOTS_H
#define SLOTS_H

#include "display.h"
#include "formats/glyph.h"

#define GLYPH_HEX_SIZE	(3 * GLYPH_TALL_ROWS + 1)

/* The form that sysfs uses. */
const char *glyph_hex(const struct lcdterm_glyph *glyph, char hex[GLYPH_HEX_SIZE]);

/* False if the slot is the driver's to use. */
bool slot_read(const struct display *lcd, int slot, struct lcdterm_glyph *glyph);
/* Fails unless slot_write() can define @slot, and so every slot below it. */
void slot_check_reach(const struct display *lcd, int slot);
/* No @glyph gives the slot back to the driver. */
void slot_write(const struct display *lcd, int slot, const struct lcdterm_glyph *glyph);
/* Finds a slot for every glyph or for none: one that holds it already, or the last free one. */
void slots_claim(const struct display *lcd, const struct lcdterm_glyph *glyphs, int *slots,
		 int count);

#endif /* SLOTS_H */

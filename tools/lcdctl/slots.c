// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "slots.h"

#define FILE_NAME_SIZE	24

static const char *slot_file(int slot, char name[FILE_NAME_SIZE])
{
	snprintf(name, FILE_NAME_SIZE, "cgram/%d", slot);
	return name;
}

const char *glyph_hex(const struct glyph *glyph, char hex[GLYPH_HEX_SIZE])
{
	for (int y = 0; y < glyph->height; y++)
		sprintf(hex + 3 * y, " %02x", glyph->rows[y]);
	return hex + 1;
}

bool slot_read(const struct display *lcd, int slot, struct glyph *glyph)
{
	char name[FILE_NAME_SIZE], value[VALUE_SIZE], *p = value;

	*glyph = (struct glyph){};
	if (!strcmp(display_get(lcd, slot_file(slot, name), value), "auto"))
		return false;
	while (*p && glyph->height < GLYPH_TALL_ROWS)
		glyph->rows[glyph->height++] = strtoul(p, &p, 16);
	return true;
}

void slot_write(const struct display *lcd, int slot, const struct glyph *glyph)
{
	char name[FILE_NAME_SIZE], hex[GLYPH_HEX_SIZE];

	slot_file(slot, name);
	if (!glyph || glyph->height == GLYPH_ROWS)
		display_set(lcd, name, glyph ? glyph_hex(glyph, hex) : "auto");
	else if (!display_try_set(lcd, name, glyph_hex(glyph, hex)))
		die("%s takes glyphs of %d rows\nTaller ones need the 5x10 font of an HD44780.",
		    lcd->path, GLYPH_ROWS);
}

int slot_for(const struct display *lcd, const struct glyph *glyph)
{
	struct glyph held;
	int spare = -1;

	for (int slot = lcd->slots; slot--;) {
		if (slot_read(lcd, slot, &held)) {
			if (!memcmp(held.rows, glyph->rows, sizeof(held.rows)))
				return slot;
		} else if (spare < 0) {
			spare = slot;
		}
	}
	if (spare < 0)
		die("%s has no free glyph slot\nFree some with 'lcdctl glyph release'.", lcd->path);
	slot_write(lcd, spare, glyph);
	return spare;
}

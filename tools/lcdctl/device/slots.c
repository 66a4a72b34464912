// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "slots.h"

#define FILE_NAME_SIZE	24
#define DEFINE_GLYPH	"\033[LG%d"
#define CODE_SLOTS	8	/* that code can define */

static const char *slot_file(int slot, char name[FILE_NAME_SIZE])
{
	snprintf(name, FILE_NAME_SIZE, "cgram/%d", slot);
	return name;
}

const char *glyph_hex(const struct lcdterm_glyph *glyph, char hex[GLYPH_HEX_SIZE])
{
	for (size_t y = 0; y < glyph->height; y++)
		sprintf(hex + 3 * y, " %02x", glyph->rows[y]);
	return hex + 1;
}

bool slot_read(const struct display *lcd, int slot, struct lcdterm_glyph *glyph)
{
	struct lcdterm_glyph_file file = { .glyphs = glyph, .room = 1, .width = CHAR_BIT };
	char name[FILE_NAME_SIZE], value[VALUE_SIZE];

	*glyph = (struct lcdterm_glyph){};
	display_get(lcd, slot_file(slot, name), value);
	return !lcdterm_glyph_read(&file, value, strlen(value));
}

static bool is_barred(const struct display *lcd, int slot)
{
	char name[FILE_NAME_SIZE];

	return display_is_barred(lcd, slot_file(slot, name));
}

void slot_check_reach(const struct display *lcd, int slot)
{
	char name[FILE_NAME_SIZE];

	if (slot >= CODE_SLOTS && is_barred(lcd, slot))
		display_barred_error(lcd, slot_file(slot, name),
				     "escape codes reach only slots 0 to 7");
}

static _Noreturn void too_tall(const struct display *lcd)
{
	die("%s takes glyphs of %d rows\nTaller ones need the 5x10 font of an HD44780.",
	    lcd->path, GLYPH_ROWS);
}

/* The rows of a glyph in the font in use. Only a defined slot tells, so this is 0 with none. */
static int font_rows(const struct display *lcd)
{
	struct lcdterm_glyph glyph;

	for (int slot = 0; slot < lcd->slots; slot++)
		if (slot_read(lcd, slot, &glyph))
			return glyph.height;
	return 0;
}

/* One code holds eight rows, so a glyph of the tall font takes a code for each of its two slots. */
static void send_rows(const struct display *lcd, int first, int slots,
		      const struct lcdterm_glyph *glyph)
{
	char *codes;
	size_t len;
	FILE *out = string_open(&codes, &len);

	for (int i = 0; i < slots; i++) {
		fprintf(out, DEFINE_GLYPH, first + i);
		for (int y = i * GLYPH_ROWS; y < (i + 1) * GLYPH_ROWS; y++)
			fprintf(out, "%02x", y < (int)glyph->height ? glyph->rows[y] : 0);
		fputc(';', out);
	}
	string_close(out);
	display_send_codes(lcd, codes);
	free(codes);
}

static void write_by_codes(const struct display *lcd, int slot, const struct lcdterm_glyph *glyph)
{
	const bool tall = glyph->height > GLYPH_ROWS;
	int rows = lcd->graphic ? GLYPH_ROWS : font_rows(lcd);

	slot_check_reach(lcd, slot);
	if (!rows) {
		send_rows(lcd, slot, 1, glyph);
		rows = font_rows(lcd);
		if (tall && rows == GLYPH_ROWS)
			note("slot %d now holds the glyph's first %d rows", slot, rows);
	}
	if (rows != GLYPH_ROWS)
		send_rows(lcd, slot - slot % 2, 2, glyph);
	else if (!tall)
		send_rows(lcd, slot, 1, glyph);
	else
		too_tall(lcd);
}

void slot_write(const struct display *lcd, int slot, const struct lcdterm_glyph *glyph)
{
	char name[FILE_NAME_SIZE], hex[GLYPH_HEX_SIZE];
	struct lcdterm_glyph held;

	slot_file(slot, name);
	if (is_barred(lcd, slot)) {
		if (glyph)
			write_by_codes(lcd, slot, glyph);
		else if (slot_read(lcd, slot, &held))
			display_barred_error(lcd, name, "no escape code can release a slot");
	} else if (!glyph || glyph->height == GLYPH_ROWS) {
		display_set(lcd, name, glyph ? glyph_hex(glyph, hex) : "auto");
	} else if (!display_try_set(lcd, name, glyph_hex(glyph, hex))) {
		too_tall(lcd);
	}
}

void slots_claim(const struct display *lcd, const struct lcdterm_glyph *glyphs, int *slots,
		 int count)
{
	struct lcdterm_glyph held[MAX_SLOTS];
	const int reach = is_barred(lcd, 0) ? min(lcd->slots, CODE_SLOTS) : lcd->slots;
	int spare = reach;

	for (int slot = 0; slot < lcd->slots; slot++)
		slot_read(lcd, slot, &held[slot]);

	for (int i = 0; i < count; i++) {
		int slot = lcd->slots - 1;

		while (slot >= 0 && (!held[slot].height ||
				     memcmp(held[slot].rows, glyphs[i].rows, GLYPH_TALL_ROWS)))
			slot--;
		while (slot < 0 && spare--)
			if (!held[spare].height)
				slot = spare;
		if (slot < 0 && reach < lcd->slots)
			display_barred_error(lcd, "cgram/0",
					     "the 8 slots that escape codes reach are too full");
		if (slot < 0)
			die("%s has too few free glyph slots; this needs %d\n"
			    "Free some with 'lcdctl glyph release'.", lcd->path, count);
		slots[i] = slot;
	}
	for (int i = 0; i < count; i++)
		if (slots[i] < reach)
			slot_write(lcd, slots[i], &glyphs[i]);
}

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LANGUAGES_H
#define LANGUAGES_H

#include <wchar.h>

#include "core/map/mapper.h"
#include "core/text/unicode.h"

#define COLUMNS	16
#define ROWS	2
#define CELLS	(COLUMNS * ROWS)
#define SLOTS	8

struct page {
	wchar_t cells[CELLS];
};

/* The first page of each message that is not all ASCII, once each. The caller frees them. */
struct page *read_pages(const char *locales, const char *language, size_t *count);

/* What a person sees of a cell: a code of the ROM, or GLYPH and a slot's dots. */
#define GLYPH	(1ULL << 63)

struct lcd {
	struct lcdterm_info info;
	struct lcdterm_terminal term;
	struct lcdterm_mapper mapper;
	u64 sights[CELLS];
};

/* A 16x2 with ROM a00. With @no_slots, the user has taken them all. */
void lcd_init(struct lcd *lcd, bool no_slots);
void lcd_show(struct lcd *lcd, const struct page *page);
void lcd_clear(struct lcd *lcd);

/**
 * struct verdict - how a page came out
 * @exact: every cell looks as its character does alone, which is not a question mark
 * @by_sound: a word is not in its own script
 * @unknown: a character is a question mark
 * @broken: the rule that it breaks, or NULL
 */
struct verdict {
	bool exact;
	bool by_sound;
	bool unknown;
	const char *broken;
};

/* The last row of @other takes turns with that of @page, to see whether the first row rests. */
struct verdict judge(const struct page *page, const struct page *other);

#endif /* LANGUAGES_H */

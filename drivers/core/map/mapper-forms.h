/* SPDX-License-Identifier: GPL-2.0 */
/* The ways in which one cell can be shown, given a ROM and the font. */
#ifndef LCDTERM_MAPPER_FORMS_H
#define LCDTERM_MAPPER_FORMS_H

#include <lcdterm.h>

#include "core/text/unicode.h"

/* A prime above the most characters that a ROM can list, so that a search always ends. */
#define LCDTERM_ROM_BUCKETS	1031
#define LCDTERM_ASCII		96	/* from the space on */
#define LCDTERM_RECENT_FORMS	64

/* A key is a cell with only the styles that are drawn, and with this if it touches a number. */
#define LCDTERM_BY_NUMBER	BIT(28)

/* A form is a cell to draw into a slot, or a code with this added; zero if there is no such form. */
#define LCDTERM_FORM_CODE	BIT(30)

/* A cell has a form at each level. Level 0 is the best, and the last never needs a slot. */
#define LCDTERM_LAST_LEVEL	LCDTERM_SOUND

/**
 * enum lcdterm_kind - what a cell stands to gain from a slot
 * @LCDTERM_FIXED: nothing
 * @LCDTERM_NEEDY: it is a question mark without one
 * @LCDTERM_BAR: it is part of a graph, which a stand-in shows only roughly
 * @LCDTERM_SPELLED: it is a Greek or Cyrillic letter, whose levels are the spellings
 * @LCDTERM_OTHER: it has a plainer form
 */
enum lcdterm_kind {
	LCDTERM_FIXED,
	LCDTERM_NEEDY,
	LCDTERM_BAR,
	LCDTERM_SPELLED,
	LCDTERM_OTHER,
};

/**
 * struct lcdterm_forms - a cell's forms
 * @key: the cell
 * @at: its form at each level
 * @kind: an &enum lcdterm_kind
 * @worst: its last level that needs a slot, unless it is spelled
 * @plain: a code that shows it, or a blank, whatever the slots hold
 * @capital: it is spelled, and a capital
 */
struct lcdterm_forms {
	u32 key;
	u32 at[LCDTERM_LAST_LEVEL + 1];
	u8 kind;
	u8 worst;
	u8 plain;
	bool capital;
};

/**
 * struct lcdterm_charset - what a display can show
 * @info: the display
 * @rom: its ROM
 * @chars: @rom, decoded
 * @index: a hash table of places in @chars, each plus one
 * @known: the forms of ASCII, and then of recent other keys
 */
struct lcdterm_charset {
	const struct lcdterm_info *info;
	const struct lcdterm_rom *rom;
	u32 chars[LCDTERM_ROM_CODES][LCDTERM_ROM_ALIASES];
	u16 index[LCDTERM_ROM_BUCKETS];
	struct lcdterm_forms known[LCDTERM_ASCII + LCDTERM_RECENT_FORMS];
};

void lcdterm_charset_init(struct lcdterm_charset *charset, const struct lcdterm_info *info,
			  const struct lcdterm_rom *rom);

void lcdterm_find_forms(const struct lcdterm_charset *charset, u32 key,
			struct lcdterm_forms *forms);

/* The result holds until the next call. */
static inline const struct lcdterm_forms *lcdterm_forms_of(struct lcdterm_charset *charset, u32 key)
{
	struct lcdterm_forms *forms =
		&charset->known[key - ' ' < LCDTERM_ASCII ? key - ' ' :
				LCDTERM_ASCII + (key ^ key >> 20) % LCDTERM_RECENT_FORMS];

	if (forms->key != key)
		lcdterm_find_forms(charset, key, forms);
	return forms;
}

#endif /* LCDTERM_MAPPER_FORMS_H */

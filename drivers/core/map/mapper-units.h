/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A unit is what gets one level: a Greek or Cyrillic word, or another character
 * that could use a slot. It is settled if the last frame had it too.
 */
#ifndef LCDTERM_MAPPER_UNITS_H
#define LCDTERM_MAPPER_UNITS_H

#include "mapper-forms.h"

/**
 * struct lcdterm_unit - a word or a character
 * @start: its first cell
 * @len: how many cells it has
 * @kind: an &enum lcdterm_kind
 * @level: what it gets
 * @held: what it got in the last frame; the last level if it is new
 * @best: the best level that it may get
 * @worst: the worst level that it may get, other than the last
 * @young: it is new, or has only been seen beside text that was about to go
 */
struct lcdterm_unit {
	u16 start;
	u16 len;
	u8 kind;
	u8 level;
	u8 held;
	u8 best;
	u8 worst;
	bool young;
};

/**
 * struct lcdterm_memo - what a cell keeps of a unit that starts there, or enters its row there
 * @hash: of the unit's cells in that row; zero if there is no such unit
 * @level: what it got
 * @best: the best level that it may get from now on
 * @young: as in the unit
 */
struct lcdterm_memo {
	u32 hash;
	u8 level;
	u8 best;
	bool young;
};

/**
 * struct lcdterm_units - a screen, cut into units
 * @charset: gives the forms of @keys
 * @keys: one for each cell
 * @levels: one for each cell
 * @memos: one for each cell
 * @list: the units, in reading order
 * @count: how many there are
 * @digest: of them all, and of where they are
 * @unchanged: they are those of the last frame, and there is no cause to plan again
 */
struct lcdterm_units {
	struct lcdterm_charset charset;
	u32 *keys;
	u8 *levels;
	struct lcdterm_memo *memos;
	struct lcdterm_unit *list;
	unsigned int count;
	u32 digest;
	bool unchanged;
};

#define lcdterm_for_each_unit(unit, units) \
	for (struct lcdterm_unit *unit = (units)->list; unit < (units)->list + (units)->count; unit++)

static inline u32 lcdterm_form_at(struct lcdterm_units *units, unsigned int cell,
				  unsigned int level)
{
	return lcdterm_forms_of(&units->charset, units->keys[cell])->at[level];
}

/* Call lcdterm_units_free() even if this fails. */
int lcdterm_units_init(struct lcdterm_units *units, const struct lcdterm_info *info);
void lcdterm_units_free(struct lcdterm_units *units);

/* After this, no unit is settled. */
void lcdterm_units_set_rom(struct lcdterm_units *units, const struct lcdterm_rom *rom);

/*
 * Cuts the keys into units, each at the last level. @grown says that the user has
 * just given slots back, and @passing that some of the text is about to go.
 */
void lcdterm_units_find(struct lcdterm_units *units, bool grown, bool passing);

/* Gives each cell its unit's level. @shrunk says that the user has just taken slots. */
void lcdterm_units_settle(struct lcdterm_units *units, bool shrunk, bool passing);

#endif /* LCDTERM_MAPPER_UNITS_H */

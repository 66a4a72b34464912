// SPDX-License-Identifier: GPL-2.0
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "core/term/screen.h"
#include "mapper-units.h"

#define MU		0x03bc
#define MICRO_SIGN	0x00b5
#define OMEGA		0x03a9
#define OHM_SIGN	0x2126
#define FNV_PRIME	0x01000193

static unsigned int nr_columns(const struct lcdterm_units *units)
{
	return units->charset.info->columns;
}

static unsigned int nr_cells(const struct lcdterm_units *units)
{
	return units->charset.info->rows * nr_columns(units);
}

static const struct lcdterm_forms *forms_at(struct lcdterm_units *units, unsigned int cell)
{
	return lcdterm_forms_of(&units->charset, units->keys[cell]);
}

static bool is_number(u32 key)
{
	return lcdterm_cell_char(key) - '0' < 10 || key & LCDTERM_BY_NUMBER;
}

static bool touches_number(const struct lcdterm_units *units, unsigned int start, unsigned int end)
{
	return (start % nr_columns(units) && is_number(units->keys[start - 1])) ||
	       (end % nr_columns(units) && is_number(units->keys[end]));
}

/* Ukrainian has apostrophes within words, and typists mix in Latin twins. */
static bool may_be_in_word(u32 key)
{
	const u32 ch = lcdterm_cell_char(key);

	return (ch | 0x20) - 'a' < 26 || ch == '\'' || ch == 0x02bc || ch == 0x2019;
}

/* Returns how many Greek or Cyrillic letters the word has. */
static unsigned int measure_word(struct lcdterm_units *units, struct lcdterm_unit *word)
{
	unsigned int letters = 0, end;
	bool after_small = false;

	word->worst = LCDTERM_NEAR;
	for (unsigned int i = word->start; i < nr_cells(units); i++) {
		const struct lcdterm_forms *forms = forms_at(units, i);

		if (forms->kind != LCDTERM_SPELLED) {
			if (!may_be_in_word(forms->key))
				break;
			continue;
		}
		if (after_small && forms->capital) {
			/* A word may have wrapped, but this is a new one. */
			if (!(i % nr_columns(units)))
				break;
			/* In capitals, мВт would be a megawatt. */
			word->worst = LCDTERM_BARE;
		}
		if (!forms->at[LCDTERM_EXACT])
			word->best = LCDTERM_SOUND;
		after_small = !forms->capital;
		word->len = i + 1 - word->start;
		letters++;
	}

	/* A near twin may be a digit, so it needs a letter beside it and no number. */
	end = word->start + word->len;
	if (letters == 1 || letters < word->len || !((word->start + 1) % nr_columns(units)) ||
	    !((end - 1) % nr_columns(units)) || touches_number(units, word->start, end))
		word->worst = min_t(u8, word->worst, LCDTERM_CAPITALS);
	return letters;
}

/* Returns whether the cell at @unit's start begins a unit. */
static bool measure(struct lcdterm_units *units, struct lcdterm_unit *unit)
{
	const struct lcdterm_forms *forms = forms_at(units, unit->start);
	u32 *key = &units->keys[unit->start];
	const u32 ch = lcdterm_cell_char(*key);

	if (forms->kind == LCDTERM_SPELLED) {
		unit->kind = LCDTERM_SPELLED;
		if (measure_word(units, unit) > 1 || (ch != MU && ch != OMEGA))
			return true;
		/* Spelled as a word, 5 μs could become 5 Ms or 5 ms, and 10Ω could be 10O. */
		*key += (ch == MU ? MICRO_SIGN : OHM_SIGN) - ch;
	} else if (lcdterm_joins_numbers(ch) && touches_number(units, unit->start, unit->start + 1)) {
		*key |= LCDTERM_BY_NUMBER;
	}

	forms = forms_at(units, unit->start);
	unit->kind = forms->kind;
	unit->worst = forms->worst;
	return forms->kind != LCDTERM_FIXED;
}

static u32 mix(u32 hash, u32 value)
{
	return (hash ^ value) * FNV_PRIME;
}

/* Hashes the part of @unit from @cell to the end of that row, and moves @cell past it. */
static u32 hash_part(const struct lcdterm_units *units, const struct lcdterm_unit *unit,
		     unsigned int *cell)
{
	const unsigned int row_end = (*cell / nr_columns(units) + 1) * nr_columns(units);
	const unsigned int end = min_t(unsigned int, row_end, unit->start + unit->len);
	u32 hash = 0;

	while (*cell < end)
		hash = mix(hash, units->keys[(*cell)++]);
	return hash ?: 1;
}

/* Text stays settled while it slides to the left or scrolls up. */
static const struct lcdterm_memo *find_memo(const struct lcdterm_units *units, unsigned int cell,
					    u32 hash)
{
	if (units->memos[cell].hash == hash)
		return &units->memos[cell];
	if (cell + 1 < nr_cells(units) && units->memos[cell + 1].hash == hash)
		return &units->memos[cell + 1];
	while ((cell += nr_columns(units)) < nr_cells(units))
		if (units->memos[cell].hash == hash)
			return &units->memos[cell];
	return NULL;
}

/* What looks like a wrapped word may be two, so one part that has not changed is enough. */
static void recall(struct lcdterm_units *units, struct lcdterm_unit *unit, bool grown)
{
	const struct lcdterm_memo *memo = NULL;

	for (unsigned int cell = unit->start; cell < unit->start + unit->len;) {
		const unsigned int first = cell;
		const u32 hash = hash_part(units, unit, &cell);

		units->digest = mix(mix(units->digest, first), hash);
		memo = memo ?: find_memo(units, first, hash);
	}
	if (!memo || unit->best == LCDTERM_LAST_LEVEL)
		return;

	unit->young = memo->young;
	if (memo->level <= unit->worst)
		unit->held = memo->level;
	if (!grown)
		unit->best = memo->best > unit->worst ? LCDTERM_LAST_LEVEL : memo->best;
}

void lcdterm_units_find(struct lcdterm_units *units, bool grown, bool passing)
{
	const unsigned int count = nr_cells(units);
	const u32 old_digest = units->digest;

	units->count = 0;
	units->digest = passing;
	for (unsigned int i = 0; i < count; i++) {
		struct lcdterm_unit *unit = &units->list[units->count];

		if (forms_at(units, i)->kind == LCDTERM_FIXED)
			continue;

		*unit = (struct lcdterm_unit){
			.start = i,
			.len = 1,
			.level = LCDTERM_LAST_LEVEL,
			.held = LCDTERM_LAST_LEVEL,
			.young = true,
		};
		if (measure(units, unit)) {
			recall(units, unit, grown);
			units->count++;
			i += unit->len - 1;
		}
	}
	units->unchanged = units->digest == old_digest && !grown;
}

/*
 * So that nothing flips back and forth, a unit that has had to give way stays
 * as it is, and a word that is spelled by look never gets a better spelling.
 */
static struct lcdterm_memo memo_for(const struct lcdterm_unit *unit, bool shrunk, bool passing)
{
	const bool gave_way = unit->level > unit->held && !shrunk;
	const bool by_look = unit->kind == LCDTERM_SPELLED && unit->level != LCDTERM_SOUND;
	const bool young = unit->young && passing &&
			   (unit->held == LCDTERM_LAST_LEVEL || unit->held == unit->level);

	return (struct lcdterm_memo){
		.level = unit->level,
		.best = gave_way || (by_look && !young) ? unit->level : unit->best,
		.young = young,
	};
}

void lcdterm_units_settle(struct lcdterm_units *units, bool shrunk, bool passing)
{
	memset(units->levels, LCDTERM_LAST_LEVEL, nr_cells(units));
	memset(units->memos, 0, nr_cells(units) * sizeof(*units->memos));

	lcdterm_for_each_unit(unit, units) {
		memset(&units->levels[unit->start], unit->level, unit->len);
		for (unsigned int cell = unit->start; cell < unit->start + unit->len;) {
			struct lcdterm_memo *memo = &units->memos[cell];

			*memo = memo_for(unit, shrunk, passing);
			memo->hash = hash_part(units, unit, &cell);
		}
	}
}

void lcdterm_units_set_rom(struct lcdterm_units *units, const struct lcdterm_rom *rom)
{
	lcdterm_charset_init(&units->charset, units->charset.info, rom);
	units->digest = 0;
	memset(units->memos, 0, nr_cells(units) * sizeof(*units->memos));
}

int lcdterm_units_init(struct lcdterm_units *units, const struct lcdterm_info *info)
{
	const unsigned int count = info->rows * info->columns;

	lcdterm_charset_init(&units->charset, info, info->rom);
	units->keys = kcalloc(count, sizeof(*units->keys), GFP_KERNEL);
	units->levels = kzalloc(count, GFP_KERNEL);
	units->memos = kcalloc(count, sizeof(*units->memos), GFP_KERNEL);
	units->list = kcalloc(count, sizeof(*units->list), GFP_KERNEL);
	return units->keys && units->levels && units->memos && units->list ? 0 : -ENOMEM;
}

void lcdterm_units_free(struct lcdterm_units *units)
{
	kfree(units->keys);
	kfree(units->levels);
	kfree(units->memos);
	kfree(units->list);
}

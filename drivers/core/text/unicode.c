// SPDX-License-Identifier: GPL-2.0
/* Cells, accents, plainer forms and spellings. tables/generate.py makes the tables, sorted. */
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "font.h"
#include "unicode.h"

#define ASCII_END		0x0080
#define COMBINING_FIRST		0x0300
#define COMBINING_LAST		0x036f
#define JOINER			0x200d
#define FLAG			0x2691
#define REGIONAL_A		0x1f1e6
#define REGIONAL_Z		0x1f1ff

enum cluster {
	AFTER_TEXT,
	AFTER_PICTURE,
	AFTER_JOINER,		/* that followed a picture */
	AFTER_HALF_A_FLAG,
};

/* @first and the @more characters after it. The compiler warns of a value that does not fit. */
struct char_range {
	u32 first : 20;
	u32 more : 12;
};

static const struct char_range zero_width[] = {
#include "tables/unicode-zero-width.inc"
};

static const struct char_range pictures[] = {
#include "tables/unicode-pictures.inc"
};

/* @first + n becomes @to + n * @step, for n up to @more. */
static const struct plain_run {
	u64 first : 17;
	u64 more : 5;
	u64 to : 17;
	u64 step : 1;
} __packed plain_runs[] = {
#include "tables/unicode-plain.inc"
};

/* @ch is @base with the combining mark COMBINING_FIRST + @mark. */
static const struct accent {
	u16 ch;
	u16 base;
	u8 mark;
} __packed accents[] = {
#include "tables/unicode-accents.inc"
};

/* A character that is written as several has a row for each of them, in their order. */
static const struct expansion {
	u32 ch : 17;
	u32 cell : 15;
} expansions[] = {
#include "tables/unicode-cells.inc"
};

static const struct letter {
	u16 ch;
	u16 spellings[LCDTERM_NR_SPELLINGS - LCDTERM_BARE];
} letters[] = {
#include "tables/unicode-letters.inc"
};

static int compare(u32 ch, u32 first, u32 last)
{
	return ch < first ? -1 : ch > last;
}

static bool within(u32 ch, u32 first, u32 last)
{
	return !compare(ch, first, last);
}

static int compare_range(const void *key, const void *entry)
{
	const struct char_range *range = entry;

	return compare(*(const u32 *)key, range->first, range->first + range->more);
}

static int compare_run(const void *key, const void *entry)
{
	const struct plain_run *run = entry;

	return compare(*(const u32 *)key, run->first, run->first + run->more);
}

static int compare_expansion(const void *key, const void *entry)
{
	const struct expansion *expansion = entry;

	return compare(*(const u32 *)key, expansion->ch, expansion->ch);
}

/* For the rows that start with a u16, which need not be aligned. */
static int compare_key(const void *key, const void *entry)
{
	u16 ch;

	memcpy(&ch, entry, sizeof(ch));
	return compare(*(const u32 *)key, ch, ch);
}

#define lookup(ch, table, compare) \
	bsearch(&(ch), table, ARRAY_SIZE(table), sizeof((table)[0]), compare)

bool lcdterm_is_zero_width(u32 ch)
{
	return ch >= zero_width[0].first && lookup(ch, zero_width, compare_range);
}

static unsigned int expand(u32 ch, u32 cells[LCDTERM_MAX_CELLS])
{
	const struct expansion *row = lookup(ch, expansions, compare_expansion);
	unsigned int count = 0;

	if (!row)
		return 1;
	while (row > expansions && row[-1].ch == ch)
		row--;
	for (; row < expansions + ARRAY_SIZE(expansions) && row->ch == ch; row++)
		cells[count++] = row->cell;
	return count;
}

unsigned int lcdterm_cells_for(u8 *cluster, u32 ch, u32 cells[LCDTERM_MAX_CELLS])
{
	const enum cluster before = *cluster;

	*cluster = AFTER_TEXT;
	cells[0] = ch;
	if (ch < ASCII_END)
		return 1;

	if (lcdterm_is_zero_width(ch)) {
		if (before == AFTER_PICTURE)
			*cluster = ch == JOINER ? AFTER_JOINER : AFTER_PICTURE;
		return 0;
	}

	/* One regional indicator shows as its letter. lcdterm_compose() makes a flag of two. */
	if (within(ch, REGIONAL_A, REGIONAL_Z)) {
		if (before == AFTER_HALF_A_FLAG)
			return 0;
		*cluster = AFTER_HALF_A_FLAG;
		cells[0] = ch - REGIONAL_A + 'A';
		return 1;
	}

	/* The first of several joined pictures stands for them all. */
	if (lookup(ch, pictures, compare_range)) {
		*cluster = AFTER_PICTURE;
		return before != AFTER_JOINER;
	}
	return expand(ch, cells);
}

u32 lcdterm_compose(u32 base, u32 mark)
{
	if (within(mark, REGIONAL_A, REGIONAL_Z))
		return FLAG;
	if (!within(mark, COMBINING_FIRST, COMBINING_LAST))
		return 0;

	/* The table is sorted by letter. Combining marks are too rare to need one by base. */
	for (unsigned int i = 0; i < ARRAY_SIZE(accents); i++)
		if (accents[i].base == base && accents[i].mark == mark - COMBINING_FIRST)
			return accents[i].ch;
	return 0;
}

u32 lcdterm_plainer(u32 ch)
{
	const struct plain_run *run = lookup(ch, plain_runs, compare_run);
	const struct accent *accent;

	if (within(ch, LCDTERM_BAR_FIRST, LCDTERM_BAR_LAST))
		return lcdterm_bar_block(ch);

	/* Before the accents: Cyrillic Ё is closer to Latin Ë than to its own base. */
	if (run)
		return run->to + (ch - run->first) * run->step;

	accent = lookup(ch, accents, compare_key);
	return accent ? accent->base : 0;
}

/* A rare letter, such as one with a breathing, is spelled like the common one that it leads to. */
static const struct letter *find_letter(u32 ch)
{
	for (; within(ch, 0x0370, 0x052f) || within(ch, 0x1f00, 0x1fff); ch = lcdterm_plainer(ch)) {
		const struct letter *letter = lookup(ch, letters, compare_key);

		if (letter)
			return letter;
	}
	return NULL;
}

u32 lcdterm_spell(u32 ch, enum lcdterm_spelling spelling)
{
	const struct letter *letter = find_letter(ch);

	if (!letter)
		return 0;
	return spelling == LCDTERM_EXACT ? ch : letter->spellings[spelling - LCDTERM_BARE];
}

bool lcdterm_joins_numbers(u32 ch)
{
	switch (ch) {
	case 0x00b2 ... 0x00b3:		/* ² ³ */
	case 0x00b7:			/* · */
	case 0x00b9:			/* ¹ */
	case 0x2022:			/* • */
	case 0x2026:			/* … */
	case 0x2070 ... 0x208e:		/* superscripts and subscripts */
	case 0x2219:			/* ∙ */
	case 0x22c5:			/* ⋅ */
		return true;
	}
	return false;
}

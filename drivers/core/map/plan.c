// SPDX-License-Identifier: GPL-2.0
#include <linux/minmax.h>

#include "core/term/screen.h"
#include "mapper-plan.h"

#define MAX_OFFERS	32	/* glyphs that are weighed against each other */
#define PLENTY		8	/* with more free slots than this, none are weighed */

/* Who takes part in a round. */
enum claim {
	SETTLED,	/* units that had a slot, for no more than they had */
	EVERYONE,
};

/* The index of @glyph, or @count. */
static unsigned int find(const u32 *glyphs, unsigned int count, u32 glyph)
{
	unsigned int i = 0;

	while (i < count && glyphs[i] != glyph)
		i++;
	return i;
}

static bool is_loaded(const struct lcdterm_plan *plan, u32 glyph)
{
	return find(plan->loaded, plan->nr_loaded, glyph) < plan->nr_loaded;
}

static bool is_planned(const struct lcdterm_plan *plan, u32 glyph)
{
	return find(plan->glyphs, plan->count, glyph) < plan->count;
}

static bool get_form(struct lcdterm_plan *plan, u32 form)
{
	unsigned int i;

	if (!form || form & LCDTERM_FORM_CODE)
		return form;

	i = find(plan->glyphs, plan->count, form);
	if (i == plan->room)
		return false;
	if (i == plan->count) {
		plan->glyphs[plan->count++] = form;
		plan->users[i] = 0;
	}
	plan->users[i]++;
	return true;
}

static void put_forms(struct lcdterm_plan *plan, unsigned int start, unsigned int len,
		      unsigned int level)
{
	for (unsigned int cell = start; cell < start + len; cell++) {
		const u32 form = lcdterm_form_at(plan->units, cell, level);
		unsigned int i;

		if (form & LCDTERM_FORM_CODE)
			continue;
		i = find(plan->glyphs, plan->count, form);
		if (!--plan->users[i]) {
			plan->glyphs[i] = plan->glyphs[--plan->count];
			plan->users[i] = plan->users[plan->count];
		}
	}
}

static void release(struct lcdterm_plan *plan, struct lcdterm_unit *unit)
{
	if (unit->level != LCDTERM_LAST_LEVEL)
		put_forms(plan, unit->start, unit->len, unit->level);
	unit->level = LCDTERM_LAST_LEVEL;
}

/* For a unit at the last level. It stays there if there is no room. */
static bool take(struct lcdterm_plan *plan, struct lcdterm_unit *unit, unsigned int level)
{
	for (unsigned int i = 0; i < unit->len; i++) {
		if (!get_form(plan, lcdterm_form_at(plan->units, unit->start + i, level))) {
			put_forms(plan, unit->start, i, level);
			return false;
		}
	}
	unit->level = level;
	return true;
}

/* Changes nothing if there is no room. */
static void move(struct lcdterm_plan *plan, struct lcdterm_unit *unit, unsigned int level)
{
	const unsigned int old = unit->level;

	release(plan, unit);
	if (!take(plan, unit, level))
		take(plan, unit, old);
}

static unsigned int best_level(const struct lcdterm_unit *unit, enum claim claim)
{
	return claim == SETTLED ? unit->held : unit->best;
}

/**
 * struct offers - what each of some glyphs would do for the text
 * @glyphs: the glyphs
 * @gains: what they would do
 * @count: how many there are
 */
struct offers {
	u32 glyphs[MAX_OFFERS];
	u32 gains[MAX_OFFERS];
	unsigned int count;
};

/* ệ is worth a little more than ê, which is worth much more than e; and letters count double. */
static unsigned int worth(u32 key, unsigned int level)
{
	const u32 ch = lcdterm_cell_char(key);

	if (level == LCDTERM_LAST_LEVEL)
		return 0;
	return (level ? 2 : 3) * (ch >= 0x00c0 && ch < 0x2000 ? 2 : 1);
}

/* Takes a glyph that costs nothing, and makes offers for the better ones. */
static void bid(struct lcdterm_plan *plan, struct lcdterm_unit *unit, unsigned int best,
		struct offers *offers)
{
	const u32 key = plan->units->keys[unit->start];

	for (int level = min(unit->level - 1, (int)unit->worst); level >= (int)best; level--)
		if (plan->room - plan->count > PLENTY ||
		    is_planned(plan, lcdterm_form_at(plan->units, unit->start, level)))
			move(plan, unit, level);

	for (unsigned int level = best; level < unit->level && level <= unit->worst; level++) {
		const u32 glyph = lcdterm_form_at(plan->units, unit->start, level);
		const unsigned int i = find(offers->glyphs, offers->count, glyph);

		if (i == MAX_OFFERS)
			continue;
		if (i == offers->count) {
			offers->glyphs[offers->count++] = glyph;
			/* Of two that do as much, the one that need not be sent wins. */
			offers->gains[i] = is_loaded(plan, glyph);
		}
		offers->gains[i] += 2 * (worth(key, level) - worth(key, unit->level));
	}
}

/* Gives slots to the characters of one kind, each slot to the glyph that does most. */
static void serve(struct lcdterm_plan *plan, enum lcdterm_kind kind, enum claim claim)
{
	struct offers offers;

	for (;;) {
		unsigned int winner = 0;

		offers.count = 0;
		lcdterm_for_each_unit(unit, plan->units)
			if (unit->kind == kind)
				bid(plan, unit, best_level(unit, claim), &offers);
		if (!offers.count || plan->count == plan->room)
			return;

		for (unsigned int i = 1; i < offers.count; i++)
			if (offers.gains[i] > offers.gains[winner])
				winner = i;
		if (is_planned(plan, offers.glyphs[winner]))
			continue;
		/* Those that made the offer take it in the next round. */
		plan->glyphs[plan->count] = offers.glyphs[winner];
		plan->users[plan->count++] = 0;
	}
}

static void release_words(struct lcdterm_plan *plan)
{
	lcdterm_for_each_unit(word, plan->units)
		if (word->kind == LCDTERM_SPELLED)
			release(plan, word);
}

/* Gives every word that claims one the spelling nearest to @spelling; or none any. */
static bool spell_all(struct lcdterm_plan *plan, unsigned int spelling, enum claim claim)
{
	release_words(plan);
	lcdterm_for_each_unit(word, plan->units) {
		const unsigned int best = best_level(word, claim);

		if (word->kind != LCDTERM_SPELLED || best == LCDTERM_SOUND)
			continue;
		if (!take(plan, word, clamp(spelling, best, (unsigned int)word->worst))) {
			release_words(plan);
			return false;
		}
	}
	return true;
}

/**
 * struct bargain - the word that gives the most letters for each slot
 * @word: the word, or NULL
 * @spelling: how
 * @cost: in slots
 */
struct bargain {
	struct lcdterm_unit *word;
	unsigned int spelling;
	unsigned int cost;
};

/* Returns true if @word has got a spelling for nothing. Later spellings share more, so win ties. */
static bool price(struct lcdterm_plan *plan, struct lcdterm_unit *word, unsigned int best,
		  struct bargain *bargain)
{
	const unsigned int before = plan->count;

	for (unsigned int spelling = best; spelling <= word->worst; spelling++) {
		unsigned int cost;

		if (!take(plan, word, spelling))
			continue;
		cost = plan->count - before;
		if (!cost)
			return true;
		release(plan, word);
		if (!bargain->word || word->len * bargain->cost >= bargain->word->len * cost)
			*bargain = (struct bargain){ word, spelling, cost };
	}
	return false;
}

/* Spells more words by look while there is room. Returns whether there were any. */
static bool spell_some(struct lcdterm_plan *plan, enum claim claim)
{
	for (bool any = false;; any = true) {
		struct bargain bargain = {};

		lcdterm_for_each_unit(word, plan->units)
			if (word->kind == LCDTERM_SPELLED && word->level == LCDTERM_SOUND)
				any |= price(plan, word, best_level(word, claim), &bargain);
		if (!bargain.word)
			return any;
		take(plan, bargain.word, bargain.spelling);
	}
}

static void keep_words(struct lcdterm_plan *plan)
{
	if (!spell_all(plan, LCDTERM_EXACT, SETTLED) && !spell_all(plan, LCDTERM_NEAR, SETTLED))
		spell_some(plan, SETTLED);
}

/* All in one spelling if that fits, since a screen reads best so. */
static void spell_words(struct lcdterm_plan *plan)
{
	for (unsigned int spelling = 0; spelling < LCDTERM_SOUND; spelling++)
		if (spell_all(plan, spelling, EVERYONE))
			return;

	/* Settled words turn to capitals for the sake of others, but never to sound. */
	if (spell_all(plan, LCDTERM_NEAR, SETTLED) && spell_some(plan, EVERYONE))
		return;
	keep_words(plan);
	spell_some(plan, EVERYONE);
}

/* Puts back accents and true capitals where there is room, which leaves a word's case as it is. */
static void polish_words(struct lcdterm_plan *plan)
{
	lcdterm_for_each_unit(word, plan->units)
		if (word->kind == LCDTERM_SPELLED && word->level > word->best &&
		    (word->level == LCDTERM_BARE || word->level == LCDTERM_NEAR))
			move(plan, word, word->level - 1);
}

/* Gives every unit all that it claims; or none anything. */
static bool serve_all(struct lcdterm_plan *plan, enum claim claim)
{
	bool fits = true;

	lcdterm_for_each_unit(unit, plan->units)
		fits = fits && take(plan, unit, best_level(unit, claim));
	if (fits)
		return true;

	lcdterm_for_each_unit(unit, plan->units)
		unit->level = LCDTERM_LAST_LEVEL;
	plan->count = 0;
	return false;
}

void lcdterm_make_plan(struct lcdterm_plan *plan)
{
	plan->count = 0;
	if (serve_all(plan, plan->units->unchanged ? SETTLED : EVERYONE))
		return;

	lcdterm_for_each_unit(unit, plan->units) {
		/* The user has taken its slot. */
		if (unit->kind != LCDTERM_SPELLED && unit->held != LCDTERM_LAST_LEVEL &&
		    !is_loaded(plan, lcdterm_form_at(plan->units, unit->start, unit->held)))
			unit->held = LCDTERM_LAST_LEVEL;
	}

	serve(plan, LCDTERM_NEEDY, SETTLED);
	serve(plan, LCDTERM_NEEDY, EVERYONE);

	keep_words(plan);
	serve(plan, LCDTERM_BAR, SETTLED);
	serve(plan, LCDTERM_OTHER, SETTLED);

	serve(plan, LCDTERM_BAR, EVERYONE);
	spell_words(plan);
	polish_words(plan);

	/* Capitals may have made room. */
	serve(plan, LCDTERM_BAR, EVERYONE);
	serve(plan, LCDTERM_OTHER, EVERYONE);
}

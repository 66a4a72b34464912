// SPDX-License-Identifier: GPL-2.0
/* Decides who gets the slots. Documentation/characters.rst has the rules. */
#include <linux/bsearch.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "map.h"

#define MAX_OFFERS	32	/* glyphs that are weighed against each other for a slot */
#define PLENTY		8	/* with more free slots than this, none are weighed */

/* Who takes part in a round. */
enum claim {
	SETTLED,	/* spans that had slots in the last frame, for no more than they had */
	EVERYONE,
};

static unsigned int best_fallback(const struct span *span, enum claim claim)
{
	return claim == SETTLED ? span->held : span->best;
}

static u32 candidate(const struct lcdterm_map *map, unsigned int cell, unsigned int fallback)
{
	return map->cells[cell].candidates.at[fallback];
}

/* The index of @glyph, or @count. */
static unsigned int find(const u32 *glyphs, unsigned int count, u32 glyph)
{
	unsigned int i = 0;

	while (i < count && glyphs[i] != glyph)
		i++;
	return i;
}

static int compare_glyph(const void *glyph, const void *planned)
{
	return *(const u32 *)glyph - ((const struct planned *)planned)->glyph;
}

static struct planned *find_planned(struct lcdterm_map *map, u32 glyph)
{
	return __inline_bsearch(&glyph, map->plan, map->nr_planned, sizeof(*map->plan),
				compare_glyph);
}

static struct planned *add_planned(struct lcdterm_map *map, u32 glyph)
{
	struct planned *place = &map->plan[map->nr_planned++];

	for (; place > map->plan && place[-1].glyph > glyph; place--)
		place[0] = place[-1];
	*place = (struct planned){ glyph };
	return place;
}

/* How many more slots @span needs at @fallback; negative if that is over @limit, or impossible. */
static int cost_of(struct lcdterm_map *map, const struct span *span, unsigned int fallback,
		   unsigned int limit)
{
	unsigned int cost = 0;

	for (unsigned int i = span->start; i < span->start + span->len; i++) {
		const u32 glyph = candidate(map, i, fallback);

		if (glyph & ROM_CODE || find_planned(map, glyph) ||
		    find(map->unplanned, cost, glyph) < cost)
			continue;
		if (!glyph || cost == limit)
			return -1;
		map->unplanned[cost++] = glyph;
	}
	return cost;
}

/* Gives @fallback to a span that has no slots, unless there is no room. */
static bool take(struct lcdterm_map *map, struct span *span, unsigned int fallback)
{
	let_others_run();
	if (cost_of(map, span, fallback, map->room - map->nr_planned) < 0)
		return false;

	for (unsigned int i = span->start; i < span->start + span->len; i++) {
		const u32 glyph = candidate(map, i, fallback);

		if (!(glyph & ROM_CODE))
			(find_planned(map, glyph) ?: add_planned(map, glyph))->users++;
	}
	span->fallback = fallback;
	return true;
}

static void release(struct lcdterm_map *map, struct span *span)
{
	for (unsigned int i = span->start; i < span->start + span->len; i++) {
		const u32 glyph = candidate(map, i, span->fallback);
		struct planned *place = glyph & ROM_CODE ? NULL : find_planned(map, glyph);

		if (place && !--place->users)
			memmove(place, place + 1,
				(&map->plan[--map->nr_planned] - place) * sizeof(*place));
	}
	span->fallback = LAST_FALLBACK;
}

/* Changes nothing if there is no room. */
static void move(struct lcdterm_map *map, struct span *span, unsigned int fallback)
{
	const unsigned int old = span->fallback;

	release(map, span);
	if (!take(map, span, fallback))
		take(map, span, old);
}

/* Glyphs that want the next slot, and how much the text would gain from each. */
struct offers {
	u32 glyphs[MAX_OFFERS];
	u32 gains[MAX_OFFERS];
	unsigned int count;
};

/* ệ is worth a little more than ê, which is worth much more than e; and letters count double. */
static unsigned int worth(u32 ch, unsigned int fallback)
{
	if (fallback == LAST_FALLBACK)
		return 0;
	return (fallback ? 2 : 3) * (ch >= 0x00c0 && ch < 0x2000 ? 2 : 1);
}

/* Gives a character the best glyph that costs nothing, and makes offers for the better ones. */
static void bid(struct lcdterm_map *map, struct span *span, int best, struct offers *offers)
{
	const struct candidates *own = &map->cells[span->start].candidates;
	const u32 ch = lcdterm_cell_char(own->key);

	let_others_run();
	for (int n = min(span->fallback - 1, (int)span->worst); n >= best; n--)
		if (map->room - map->nr_planned > PLENTY || find_planned(map, own->at[n]))
			move(map, span, n);

	for (int n = best; n < span->fallback && n <= span->worst; n++) {
		const unsigned int i = find(offers->glyphs, offers->count, own->at[n]);

		if (i == MAX_OFFERS)
			continue;
		if (i == offers->count) {
			offers->glyphs[offers->count++] = own->at[n];
			/* Of two that gain as much, the one that need not be sent wins. */
			offers->gains[i] = find_slot(map, own->at[n]) >= 0;
		}
		offers->gains[i] += 2 * (worth(ch, n) - worth(ch, span->fallback));
	}
}

/* Gives slots to the characters of one kind, each slot to the glyph that gains most. */
static void serve(struct lcdterm_map *map, enum kind kind, enum claim claim)
{
	struct offers offers;

	for (;;) {
		unsigned int winner = 0;

		offers.count = 0;
		for_each_span(span, map)
			if (span->kind == kind)
				bid(map, span, best_fallback(span, claim), &offers);
		if (!offers.count || map->nr_planned == map->room)
			return;

		for (unsigned int i = 1; i < offers.count; i++)
			if (offers.gains[i] > offers.gains[winner])
				winner = i;
		/* It now costs nothing, so those that made the offer take it in the next round. */
		if (!find_planned(map, offers.glyphs[winner]))
			add_planned(map, offers.glyphs[winner]);
	}
}

static void release_words(struct lcdterm_map *map)
{
	for_each_span(word, map)
		if (word->kind == KIND_WORD)
			release(map, word);
}

/* Gives every word @spelling, or the nearest that it may have. If slots run out, none gets any. */
static bool spell_all(struct lcdterm_map *map, unsigned int spelling, enum claim claim)
{
	release_words(map);
	for_each_span(word, map) {
		const unsigned int best = best_fallback(word, claim);

		if (word->kind != KIND_WORD || best == LCDTERM_SOUND)
			continue;
		if (!take(map, word, clamp(spelling, best, (unsigned int)word->worst))) {
			release_words(map);
			return false;
		}
	}
	return true;
}

/*
 * Spells more words by look while there is room, and returns whether there were any. Each round
 * serves those that need no more slots, and then the one with the most letters for each slot. A
 * later spelling wins a tie, since other words are more likely to share its glyphs.
 */
static bool spell_some(struct lcdterm_map *map, enum claim claim)
{
	for (bool any = false;; any = true) {
		unsigned int spelling = 0, slots = 0;
		struct span *winner = NULL;

		for_each_span(word, map) {
			if (word->kind != KIND_WORD || word->fallback != LCDTERM_SOUND)
				continue;
			let_others_run();
			for (unsigned int n = best_fallback(word, claim); n <= word->worst; n++) {
				unsigned int limit = map->room - map->nr_planned;
				int cost;

				/* The count can stop as soon as the word is sure to lose. */
				if (winner)
					limit = min(limit, word->len * slots / winner->len);
				cost = cost_of(map, word, n, limit);
				if (!cost) {
					any |= take(map, word, n);
					break;
				}
				if (cost > 0) {
					winner = word;
					spelling = n;
					slots = cost;
				}
			}
		}
		if (!winner)
			return any;
		move(map, winner, spelling);
	}
}

static void keep_words(struct lcdterm_map *map)
{
	if (!spell_all(map, LCDTERM_EXACT, SETTLED) && !spell_all(map, LCDTERM_NEAR, SETTLED))
		spell_some(map, SETTLED);
}

/* All in one spelling if that fits, since a screen reads best so. */
static void spell_words(struct lcdterm_map *map)
{
	for (unsigned int spelling = 0; spelling < LCDTERM_SOUND; spelling++)
		if (spell_all(map, spelling, EVERYONE))
			return;

	/* Settled words turn to capitals for the sake of others, but never to sound. */
	if (spell_all(map, LCDTERM_NEAR, SETTLED) && spell_some(map, EVERYONE))
		return;
	keep_words(map);
	spell_some(map, EVERYONE);
}

/* Gives every span all that it claims. If the slots run out, none gets any. */
static bool serve_all(struct lcdterm_map *map, enum claim claim)
{
	bool fits = true;

	for_each_span(span, map)
		fits = fits && take(map, span, best_fallback(span, claim));
	if (fits)
		return true;

	for_each_span(span, map)
		span->fallback = LAST_FALLBACK;
	map->nr_planned = 0;
	return false;
}

void lcdterm_map_plan(struct lcdterm_map *map)
{
	map->nr_planned = 0;
	if (serve_all(map, map->unchanged ? SETTLED : EVERYONE))
		return;

	/* A character whose slot the user has taken counts as new. */
	for_each_span(span, map) {
		let_others_run();
		if (span->kind != KIND_WORD && span->held != LAST_FALLBACK &&
		    find_slot(map, candidate(map, span->start, span->held)) < 0)
			span->held = LAST_FALLBACK;
	}

	serve(map, KIND_ESSENTIAL, SETTLED);
	serve(map, KIND_ESSENTIAL, EVERYONE);

	keep_words(map);
	serve(map, KIND_BAR, SETTLED);
	serve(map, KIND_OTHER, SETTLED);

	serve(map, KIND_BAR, EVERYONE);
	spell_words(map);

	/* Accents and true capitals come back where there is room; a word's case stays as it is. */
	for_each_span(word, map)
		if (word->kind == KIND_WORD && word->fallback > word->best &&
		    (word->fallback == LCDTERM_BARE || word->fallback == LCDTERM_NEAR))
			move(map, word, word->fallback - 1);

	/* Capitals may have made room. */
	serve(map, KIND_BAR, EVERYONE);
	serve(map, KIND_OTHER, EVERYONE);
}

// SPDX-License-Identifier: GPL-2.0
/* Cuts the screen into spans, and carries their fallbacks from one frame to the next. */
#include <linux/minmax.h>

#include "map.h"

#define MU		0x03bc
#define MICRO_SIGN	0x00b5
#define OMEGA		0x03a9
#define OHM_SIGN	0x2126
#define MIN_SLIDE	2	/* cells; fewer would often match by chance */

static bool starts_row(const struct lcdterm_map *map, unsigned int i)
{
	return !(i % map->info->columns);
}

static bool is_number(const struct cell *cell)
{
	return lcdterm_cell_char(cell->text) - '0' < 10 || cell->candidates.key & BY_NUMBER;
}

static bool touches_number(const struct lcdterm_map *map, const struct span *span)
{
	const unsigned int end = span->start + span->len;

	return (!starts_row(map, span->start) && is_number(&map->cells[span->start - 1])) ||
	       (!starts_row(map, end) && is_number(&map->cells[end]));
}

/* Ukrainian has apostrophes within words, and typists mix in Latin twins. */
static bool may_be_in_word(u32 ch)
{
	return (ch | 0x20) - 'a' < 26 || ch == '\'' || ch == 0x02bc || ch == 0x2019;
}

/* Finds the word's end and the spellings that it may have. Counts its non-Latin letters. */
static unsigned int measure_word(const struct lcdterm_map *map, struct span *word)
{
	const struct cell *first = &map->cells[word->start];
	const u32 twin = lcdterm_spell(lcdterm_cell_char(first->text), LCDTERM_NEAR);
	bool after_small = false, alone;
	unsigned int letters = 0;

	word->worst = LCDTERM_NEAR;
	for (unsigned int i = word->start; i < map->nr_cells; i++) {
		const struct candidates *letter = &map->cells[i].candidates;

		/* Rows that scroll sideways are texts of their own. */
		if (i > word->start && starts_row(map, i) &&
		    (map->cells[i - 1].memo.moving || map->cells[i].memo.moving))
			break;
		if (letter->kind != KIND_WORD) {
			if (!may_be_in_word(lcdterm_cell_char(letter->key)))
				break;
			continue;
		}
		if (after_small && letter->capital) {
			/* A word may wrap to the next row, but a capital there starts a new one. */
			if (starts_row(map, i))
				break;
			/* In capitals, мВт would be a megawatt. */
			word->worst = LCDTERM_BARE;
		}
		if (!letter->at[LCDTERM_EXACT])
			word->best = LCDTERM_SOUND;
		after_small = !letter->capital;
		word->len = i + 1 - word->start;
		letters++;
	}

	/* A near twin may be a digit (3 for З), so it needs a letter beside it and no number. */
	alone = letters == 1 || starts_row(map, word->start + 1) ||
		starts_row(map, word->start + word->len - 1);
	/* In a row that scrolls, the rest of the word may be beyond the edge. */
	if (first->memo.moving && twin - '0' >= 10)
		alone = false;
	if (alone || letters < word->len || touches_number(map, word))
		word->worst = min_t(u8, word->worst, LCDTERM_CAPITALS);
	return letters;
}

/* Fills in a span of which only the start is known. Its neighbours may change that cell's key. */
static void measure(struct lcdterm_map *map, struct span *span)
{
	struct candidates *first = &map->cells[span->start].candidates;
	const u32 ch = lcdterm_cell_char(first->key);

	if (first->kind == KIND_WORD) {
		span->kind = KIND_WORD;
		if (measure_word(map, span) > 1 || (ch != MU && ch != OMEGA))
			return;
		/* Spelled as a word, 5 μs could become 5 Ms or 5 ms, and 10Ω could be 10O. */
		lcdterm_map_candidates(map, first->key - ch + (ch == MU ? MICRO_SIGN : OHM_SIGN),
				       first);
	} else if (lcdterm_joins_numbers(ch) && touches_number(map, span)) {
		lcdterm_map_candidates(map, first->key | BY_NUMBER, first);
	}
	span->kind = first->kind;
	span->worst = first->worst;
}

/* How many cells @span has from cell @i to the end of that row. */
static unsigned int part_len(const struct lcdterm_map *map, const struct span *span, unsigned int i)
{
	const unsigned int columns = map->info->columns;

	return min(columns - i % columns, span->start + span->len - i);
}

/* Whether the part of @len cells at @now was at @then in the last frame. */
static bool was_at(const struct lcdterm_map *map, unsigned int now, unsigned int len,
		   unsigned int then)
{
	if (then >= map->nr_cells || map->cells[then].memo.len != len)
		return false;
	while (len--)
		if (map->cells[then + len].memo.key != map->cells[now + len].candidates.key)
			return false;
	return true;
}

/* Text stays settled while it slides to the left or scrolls up. */
static const struct memo *find_memo(const struct lcdterm_map *map, unsigned int i, unsigned int len)
{
	if (!was_at(map, i, len, i) && was_at(map, i, len, i + 1))
		return &map->cells[i + 1].memo;
	for (unsigned int then = i; then < map->nr_cells; then += map->info->columns)
		if (was_at(map, i, len, then))
			return &map->cells[then].memo;
	return NULL;
}

/* The memo of a letter that was in view already, or else that of the one that has just come in. */
static const struct memo *find_moving_memo(const struct lcdterm_map *map, const struct span *word)
{
	const struct cell *first = &map->cells[word->start], *last = first + word->len - 1;

	if (word->kind != KIND_WORD || !first->memo.moving || !last->memo.moving)
		return NULL;
	return first->memo.key == first->candidates.key ? &first->memo : &last->memo;
}

/* What looks like a wrapped word may be two, so one part that has not changed settles it. */
static void recall(struct lcdterm_map *map, struct span *span)
{
	const struct memo *moving = find_moving_memo(map, span), *memo = moving;

	let_others_run();
	for (unsigned int i = span->start, len; (len = part_len(map, span, i)); i += len) {
		memo = memo ?: find_memo(map, i, len);
		map->unchanged &= was_at(map, i, len, i);
		map->nr_parts++;
	}
	if (!memo || span->best == LAST_FALLBACK)
		return;

	if (memo->fallback <= span->worst)
		span->held = memo->fallback;
	/* Slots that the user gives back are a fresh chance for everyone. */
	if (map->room > map->old_room)
		return;
	span->best = memo->best > span->worst ? LAST_FALLBACK : memo->best;
	/* What is left of a word may be too short for near twins. It does not turn to sound. */
	if (moving && memo->best != LAST_FALLBACK) {
		span->best = min(memo->best, span->worst);
		span->held = memo->key ? span->best : LAST_FALLBACK;
	}
}

/* If the text has moved by one cell from @in towards @out, moves the memos with it. */
static bool slide(struct cell *out, struct cell *in)
{
	const int step = out < in ? 1 : -1;

	for (const struct cell *cell = out; cell != in; cell += step)
		if (cell->text != cell[step].memo.text)
			return false;
	for (struct cell *cell = out; cell != in; cell += step)
		cell->memo = cell[step].memo;
	in->memo = (struct memo){ .fallback = LAST_FALLBACK };
	return true;
}

/*
 * Looks for a step of a marquee in the cells of @row that have changed. The first letter of a
 * word does not tell how many slots the rest will need, so a word that comes in starts in the
 * plainest spelling by look that the row has needed.
 */
static void follow_row(struct lcdterm_map *map, struct cell *row, struct cell *end)
{
	struct cell *first = row, *last = end - 1;
	u8 plainest = LCDTERM_EXACT;

	while (first < end && first->text == first->memo.text)
		first++;
	if (first == end)
		return;
	while (last->text == last->memo.text)
		last--;

	if ((last - first < MIN_SLIDE && !first->memo.moving) ||
	    (!slide(first, last) && !slide(last, first))) {
		while (first <= last)
			first++->memo.moving = false;
		return;
	}

	for (struct cell *cell = row; cell < end; cell++) {
		cell->memo.moving = true;
		if (cell->candidates.kind == KIND_WORD)
			plainest = max(plainest, cell->memo.best);
	}
	(first->memo.key ? last : first)->memo.best = min_t(u8, plainest, LCDTERM_NEAR);
	map->unchanged = false;
}

void lcdterm_map_spans(struct lcdterm_map *map)
{
	const unsigned int old_parts = map->nr_parts, columns = map->info->columns;

	map->unchanged = map->room <= map->old_room;
	for (struct cell *row = map->cells; row < map->cells + map->nr_cells; row += columns)
		follow_row(map, row, row + columns);

	map->nr_spans = 0;
	map->nr_parts = 0;
	for (unsigned int i = 0; i < map->nr_cells; i++) {
		struct span *span = &map->spans[map->nr_spans];

		if (map->cells[i].candidates.kind == KIND_FIXED)
			continue;

		*span = (struct span){
			.start = i,
			.len = 1,
			.fallback = LAST_FALLBACK,
			.held = LAST_FALLBACK,
		};
		measure(map, span);
		if (span->kind != KIND_FIXED) {
			recall(map, span);
			map->nr_spans++;
			i += span->len - 1;
		}
	}
	map->unchanged &= map->nr_parts == old_parts;
}

/*
 * So that nothing flips back and forth, a span that has lost its slots to other text never gets
 * them back, and a word that moves or is spelled by look never gets a better spelling.
 */
static void remember(const struct lcdterm_map *map, const struct span *span, struct memo *memo)
{
	const bool gave_way = span->fallback > span->held && map->room >= map->old_room;
	const bool stays = span->kind == KIND_WORD &&
			   (span->fallback != LCDTERM_SOUND || memo->moving);

	memo->fallback = span->fallback;
	memo->best = gave_way || stays ? span->fallback : span->best;
}

void lcdterm_map_settle(struct lcdterm_map *map)
{
	for (struct cell *cell = map->cells; cell < map->cells + map->nr_cells; cell++)
		cell->memo = (struct memo){ cell->text, cell->candidates.key, LAST_FALLBACK,
					    .moving = cell->memo.moving };

	for_each_span(span, map) {
		for (unsigned int i = 0; i < span->len; i++)
			remember(map, span, &map->cells[span->start + i].memo);
		for (unsigned int i = span->start, len; (len = part_len(map, span, i)); i += len)
			map->cells[i].memo.len = len;
	}
	map->old_room = map->room;
}

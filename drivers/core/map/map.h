/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The mapper's four stages, with "Привет 5‰" on ROM a00 and three free slots as the example.
 *
 * candidates.c lists five ways to show each cell, from fallback 0, the best, to the last, which
 * needs no slot. Each is a code of the ROM, or a glyph to draw into a slot, shown here as [x]:
 *
 *	fallback 0, exact		[П] p [и] [в] e [т]   5 [‰]
 *	fallback 1, without accents	[П] p [и] [в] e [т]   5  ?
 *	fallback 2, in capitals		[П] P [И]  B  E  T    5  ?
 *	fallback 3, with near twins	[П] P [И]  B  E  T    5  ?
 *	fallback 4, by sound		 P  r  i   v  e  t    5  ?
 *
 * spans.c groups the cells that must share a fallback. "Привет" is one span and "‰" another.
 * The space and the 5 gain nothing from a slot, so they are in none. A span that the last frame
 * had too is "settled", and remembers its fallback. In a row that scrolls sideways, so is a word
 * that has gained or lost a letter.
 *
 * plan.c gives each span a fallback. The exact text would need five slots. "‰" is served first,
 * since it would be a question mark. The word needs four slots at fallback 0 or 1, and two are
 * left, so it gets fallback 2. The plan is П, И and ‰.
 *
 * frame.c finds each planned glyph a slot, the one that holds it already if there is one, and
 * writes the codes into the frame. The LCD shows "ПРИВЕТ 5‰".
 */
#ifndef LCDTERM_MAP_H
#define LCDTERM_MAP_H

#include <linux/sched.h>

#include "core/text/unicode.h"
#include "mapper.h"

#define NR_FALLBACKS	LCDTERM_NR_SPELLINGS
#define LAST_FALLBACK	LCDTERM_SOUND
#define MAX_ROM_CHARS	512		/* look-alikes included */
#define BY_NUMBER	BIT(28)		/* in a key: the cell touches a number */
#define ROM_CODE	BIT(30)		/* in a candidate: its low byte is a code, not a glyph */

/* What a cell gains from a slot. */
enum kind {
	KIND_FIXED,		/* nothing */
	KIND_ESSENTIAL,		/* it is a question mark without one */
	KIND_BAR,		/* it is part of a graph, which the ROM shows only roughly */
	KIND_WORD,		/* it is Greek or Cyrillic, and its fallbacks are the spellings */
	KIND_OTHER,		/* it looks better than its plainer form */
};

struct candidates {
	u32 key;		/* the cell, with only the styles that have to be drawn */
	u32 at[NR_FALLBACKS];	/* a cell to draw, a ROM_CODE, or zero if there is none */
	u8 kind;
	u8 worst;		/* the last fallback that needs a slot, unless it is in a word */
	u8 plain;		/* a code that shows it, or a blank, whatever the slots hold */
	bool capital;
};

/* What the last frame did with a cell. A "part" is the cells that a span has in one row. */
struct memo {
	u32 text, key;
	u8 fallback, best;
	u8 len;			/* of the part that starts here, or zero */
	bool moving;		/* its row has scrolled sideways since the text was put there */
};

struct cell {
	u32 text;		/* as the terminal had it */
	struct candidates candidates;	/* kept for as long as the key stays the same */
	struct memo memo;
	u16 offset;		/* in the text plane */
};

/* A Greek or Cyrillic word, or one other character that could use a slot. */
struct span {
	u16 start, len;
	u8 kind;
	u8 fallback;
	u8 held;		/* its fallback in the last frame; LAST_FALLBACK if it is new */
	u8 best, worst;		/* the fallbacks that it may get, besides the last */
};

struct rom_char {
	u32 ch : 21;
	u32 alias : 3;		/* zero if @code shows this very character, and not one like it */
	u32 code : 8;
};

struct planned {
	u32 glyph;
	unsigned int users;	/* cells that show it */
};

struct lcdterm_map {
	const struct lcdterm_info *info;
	struct lcdterm_frame *frame;
	struct cell *cells;
	struct span *spans;		/* in reading order */
	unsigned int nr_cells, nr_spans, nr_parts;
	bool unchanged;			/* the spans are those of the last frame */

	unsigned int glyph_slots;	/* how many a glyph takes: two in the tall font */
	unsigned int room, old_room;	/* glyphs that fit beside the user's, now and last time */
	unsigned int next_slot;		/* where the search for a free one starts */
	bool in_use[LCDTERM_MAX_SLOTS];
	unsigned int nr_planned;
	struct planned plan[LCDTERM_MAX_SLOTS];	/* sorted by glyph */
	u32 unplanned[LCDTERM_MAX_SLOTS];	/* scratch space, too large for the stack */

	const struct lcdterm_rom *rom;
	unsigned int nr_rom_chars;
	struct rom_char rom_chars[MAX_ROM_CHARS];	/* sorted by character */
};

#define for_each_span(s, map) \
	for (struct span *s = (map)->spans; s < (map)->spans + (map)->nr_spans; s++)

/* Without this, a kernel that does not preempt would keep a real-time task waiting. */
static inline void let_others_run(void)
{
	if (!lcdterm_panicking)
		cond_resched();
}

/* The slot that holds @glyph, or a negative number. */
static inline int find_slot(const struct lcdterm_map *map, u32 glyph)
{
	const unsigned int slots = lcdterm_slots(map->info);

	for (unsigned int slot = 0; slot + map->glyph_slots <= slots; slot += map->glyph_slots)
		if (map->frame->owners[slot] == glyph)
			return slot;
	return -1;
}

/* Takes up another ROM, and forgets every cell's candidates and memo. */
void lcdterm_map_set_rom(struct lcdterm_map *map, const struct lcdterm_rom *rom);
void lcdterm_map_candidates(const struct lcdterm_map *map, u32 key, struct candidates *found);
void lcdterm_map_spans(struct lcdterm_map *map);
void lcdterm_map_plan(struct lcdterm_map *map);
/* Writes each span's fallback into the memos of its cells. */
void lcdterm_map_settle(struct lcdterm_map *map);

#endif /* LCDTERM_MAP_H */

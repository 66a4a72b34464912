// SPDX-License-Identifier: GPL-2.0
/* The ways in which one cell can be shown, given a ROM and the font. */
#include <linux/bsearch.h>
#include <linux/sort.h>
#include <linux/string.h>

#include "core/term/rom.h"
#include "core/text/font.h"
#include "map.h"

static int compare_char(const void *ch, const void *entry)
{
	return *(const u32 *)ch - ((const struct rom_char *)entry)->ch;
}

/* Of the codes that can show a character, true glyphs come before look-alikes. */
static int compare_entries(const void *first, const void *second)
{
	const struct rom_char *a = first, *b = second;

	return a->ch - b->ch ?: a->alias - b->alias ?: a->code - b->code;
}

void lcdterm_map_set_rom(struct lcdterm_map *map, const struct lcdterm_rom *rom)
{
	unsigned int count = 0;

	/* If a panic cuts in, it must not take the half-made table for that of the old ROM. */
	map->rom = NULL;
	for (unsigned int code = 0; code < LCDTERM_ROM_CODES; code++) {
		u32 chars[LCDTERM_ROM_ALIASES];

		let_others_run();
		lcdterm_rom_chars(rom, code, chars);
		for (unsigned int n = 0; n < LCDTERM_ROM_ALIASES; n++)
			if (chars[n] && count < MAX_ROM_CHARS)
				map->rom_chars[count++] = (struct rom_char){ chars[n], n, code };
	}
	sort(map->rom_chars, count, sizeof(*map->rom_chars), compare_entries, NULL);
	map->nr_rom_chars = count;

	for (struct cell *cell = map->cells; cell < map->cells + map->nr_cells; cell++)
		*cell = (struct cell){ .text = cell->text, .offset = cell->offset };
	map->rom = rom;
}

/* The best code that shows @ch, or a negative number. */
static int rom_code(const struct lcdterm_map *map, u32 ch)
{
	const struct rom_char *entry = __inline_bsearch(&ch, map->rom_chars, map->nr_rom_chars,
							sizeof(*entry), compare_char);

	while (entry && entry > map->rom_chars && entry[-1].ch == ch)
		entry--;
	return entry ? entry->code : -1;
}

/* The best way to show @ch itself, given its rom_code(); or zero. */
static u32 own_candidate(const struct lcdterm_map *map, u32 ch, int code, u8 style)
{
	u8 rows[LCDTERM_FONT_ROWS];

	/* Look-alikes share a code, so with a style they share the glyph of its own character. */
	for (unsigned int i = 0; style && code >= 0 && i < map->nr_rom_chars; i++) {
		if (map->rom_chars[i].code == code && !map->rom_chars[i].alias) {
			ch = map->rom_chars[i].ch;
			break;
		}
	}
	if ((code < 0 || style) && lcdterm_font_draw(ch, map->info->cell_width, rows))
		return lcdterm_cell(ch, style);
	return code < 0 ? 0 : ROM_CODE | code;
}

static bool is_bar(u32 ch)
{
	return (ch >= 0x2580 && ch <= 0x259f) || (ch >= 0x2800 && ch <= 0x28ff);
}

/* Makes @ch plainer until the ROM has it: ệ and ê become the first fallbacks, and e the rest. */
static void find_plainer(const struct lcdterm_map *map, u32 ch, u8 style, struct candidates *found)
{
	unsigned int count = 0;
	int code;

	found->kind = is_bar(ch) ? KIND_BAR : KIND_OTHER;
	for (;;) {
		u32 own;

		code = rom_code(map, ch);
		own = own_candidate(map, ch, code, style);
		if (own && !(own & ROM_CODE) && count < LAST_FALLBACK) {
			found->worst = count;
			found->at[count++] = own;
		}
		if (code >= 0)
			break;

		ch = lcdterm_plainer(ch) ?: lcdterm_spell(ch, LCDTERM_SOUND);
		if (!ch || (found->key & BY_NUMBER && !lcdterm_joins_numbers(ch))) {
			/* Every ROM has a question mark. */
			ch = '?';
			if (count)
				found->kind = KIND_ESSENTIAL;
		}
	}

	if (!count)
		found->kind = KIND_FIXED;
	found->plain = code;
	memset32(&found->at[count], ROM_CODE | code, NR_FALLBACKS - count);
}

static void find_spelled(const struct lcdterm_map *map, u32 ch, u8 style, struct candidates *found)
{
	find_plainer(map, lcdterm_spell(ch, LCDTERM_SOUND), 0, found);
	for (unsigned int n = 0; n < LCDTERM_SOUND; n++) {
		found->at[n] = 0;
		for (u32 like = lcdterm_spell(ch, n); like; like = lcdterm_plainer(like)) {
			found->at[n] = own_candidate(map, like, rom_code(map, like), style);
			if (found->at[n])
				break;
		}
	}
	found->kind = KIND_WORD;
	found->capital = lcdterm_spell(ch, LCDTERM_BARE) == lcdterm_spell(ch, LCDTERM_CAPITALS);
}

void lcdterm_map_candidates(const struct lcdterm_map *map, u32 key, struct candidates *found)
{
	const u8 style = lcdterm_cell_style(key & ~BY_NUMBER);
	const u32 ch = lcdterm_cell_char(key), user = ch - LCDTERM_USER_BASE;

	let_others_run();
	*found = (struct candidates){ .key = key };
	if (lcdterm_is_raw(ch)) {
		found->plain = ch - LCDTERM_RAW_BASE;
		memset32(found->at, ROM_CODE | found->plain, NR_FALLBACKS);
	} else if (user < lcdterm_slots(map->info)) {
		found->plain = rom_code(map, LCDTERM_BLANK);
		memset32(found->at, ROM_CODE | (map->info->glyph_base + user), NR_FALLBACKS);
		if (style) {
			found->at[0] = key;
			found->kind = KIND_OTHER;
		}
	} else if (lcdterm_spell(ch, LCDTERM_EXACT)) {
		find_spelled(map, ch, style, found);
	} else {
		find_plainer(map, ch, style, found);
	}
}

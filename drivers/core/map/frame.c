// SPDX-License-Identifier: GPL-2.0
/* Runs the stages, and then draws the planned glyphs and writes the codes into the frame. */
#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "core/text/font.h"
#include "map.h"

/* From here on come lines, blocks and pictures, which keep their place in the cell. */
#define FIRST_PICTURE	0x2300

static u8 *slot_rows(const struct lcdterm_map *map, unsigned int slot)
{
	return &map->frame->planes[LCDTERM_CGRAM][slot * LCDTERM_GLYPH_ROWS];
}

static void fill_slot(struct lcdterm_map *map, unsigned int slot, u32 owner, const u8 *rows)
{
	memcpy(slot_rows(map, slot), rows, map->glyph_slots * LCDTERM_GLYPH_ROWS);
	memset32(&map->frame->owners[slot], owner, map->glyph_slots);
	map->in_use[slot] = true;
}

static void draw(struct lcdterm_map *map, unsigned int slot, u32 glyph)
{
	const unsigned int width = map->info->cell_width;
	const u8 style = lcdterm_cell_style(glyph);
	const u32 ch = lcdterm_cell_char(glyph);
	const u8 full = GENMASK(width - 1, 0);
	u8 rows[LCDTERM_MAX_GLYPH_ROWS] = {};

	/* A styled copy of a user's glyph. No LCD has both styles and the tall font. */
	if (ch - LCDTERM_USER_BASE < lcdterm_slots(map->info))
		memcpy(rows, slot_rows(map, ch - LCDTERM_USER_BASE), LCDTERM_GLYPH_ROWS);
	else
		lcdterm_font_draw(ch, width, rows);

	/* Such a ROM's letters stand one row lower. Ours follow, unless a tail is in that row. */
	if (map->rom->lowered && ch < FIRST_PICTURE && !rows[LCDTERM_GLYPH_ROWS - 1]) {
		memmove(rows + 1, rows, LCDTERM_GLYPH_ROWS - 1);
		rows[0] = 0;
	}

	if (style & LCDTERM_UNDERLINE)
		rows[LCDTERM_GLYPH_ROWS - 1] = full;
	if (style & LCDTERM_REVERSE)
		for (unsigned int i = 0; i < LCDTERM_GLYPH_ROWS; i++)
			rows[i] ^= full;
	fill_slot(map, slot, glyph, rows);
}

/*
 * The plan leaves a slot for each of its glyphs. Free ones are taken in turn, so that a glyph
 * that has just left the screen stays loaded for as long as it can.
 */
static unsigned int find_free_slot(struct lcdterm_map *map)
{
	const unsigned int slots = lcdterm_slots(map->info);
	unsigned int slot;

	do {
		slot = map->next_slot % slots;
		map->next_slot = slot + 1;
	} while (slot % map->glyph_slots || slot + map->glyph_slots > slots || map->in_use[slot]);
	return slot;
}

static u8 code_for(struct lcdterm_map *map, u32 candidate)
{
	int slot;

	if (candidate & ROM_CODE)
		return candidate;

	let_others_run();
	slot = find_slot(map, candidate);
	if (slot < 0) {
		slot = find_free_slot(map);
		draw(map, slot, candidate);
	}
	return map->info->glyph_base + slot;
}

static void write_frame(struct lcdterm_map *map)
{
	const u8 *style_codes = map->info->style_codes;
	struct lcdterm_frame *frame = map->frame;

	/* Glyphs that are loaded keep their slots; only then do new ones get the rest. */
	for (unsigned int i = 0; i < map->nr_planned; i++) {
		const int slot = find_slot(map, map->plan[i].glyph);

		if (slot >= 0)
			draw(map, slot, map->plan[i].glyph);
	}

	for (const struct cell *cell = map->cells; cell < map->cells + map->nr_cells; cell++) {
		frame->planes[LCDTERM_TEXT][cell->offset] =
			code_for(map, cell->candidates.at[cell->memo.fallback]);
		frame->plain[cell->offset] = cell->candidates.plain;
		if (style_codes)
			frame->planes[LCDTERM_STYLES][cell->offset] =
				style_codes[lcdterm_cell_style(cell->text)];
	}
}

void lcdterm_mapper_load(struct lcdterm_mapper *mapper, const struct lcdterm_glyphs *glyphs,
			 const u32 *cells, const struct lcdterm_controls *controls)
{
	struct lcdterm_map *map = mapper->map;
	const unsigned int step = lcdterm_glyph_slots(map->info, controls);

	if (map->rom && controls->rom->lowered != map->rom->lowered)
		memset32(mapper->frame.owners, 0, glyphs->slots);
	mapper->frame.controls = *controls;

	map->glyph_slots = step;
	map->room = 0;
	for (unsigned int slot = 0; slot + step <= glyphs->slots; slot += step) {
		const u8 *rows = lcdterm_glyph_get(glyphs, slot, step);

		map->in_use[slot] = false;
		if (rows)
			fill_slot(map, slot, LCDTERM_USER_BASE + slot, rows);
		else
			map->room++;
	}

	for (unsigned int i = 0; i < map->nr_cells; i++) {
		const u32 n = lcdterm_cell_char(cells[i]) - LCDTERM_USER_BASE;
		const u8 style = lcdterm_cell_style(cells[i]);

		map->cells[i].text = cells[i];
		if (n < glyphs->slots && !lcdterm_glyph_get(glyphs, n, step))
			map->cells[i].text = lcdterm_cell(LCDTERM_BLANK, style);
	}
}

void lcdterm_mapper_run(struct lcdterm_mapper *mapper)
{
	const struct lcdterm_controls *controls = &mapper->frame.controls;
	struct lcdterm_map *map = mapper->map;
	u8 drawn = 0;

	if (controls->rom != map->rom)
		lcdterm_map_set_rom(map, controls->rom);

	/* The hardware has no underline, and reverses only in the attribute blend. */
	if (map->info->style_codes)
		drawn = LCDTERM_UNDERLINE |
			(controls->blend == LCDTERM_BLEND_ATTRIBUTE ? 0 : LCDTERM_REVERSE);

	for (struct cell *cell = map->cells; cell < map->cells + map->nr_cells; cell++) {
		const u32 key = lcdterm_cell(lcdterm_cell_char(cell->text),
					     lcdterm_cell_style(cell->text) & drawn);

		if (key != cell->candidates.key)
			lcdterm_map_candidates(map, key, &cell->candidates);
	}
	lcdterm_map_spans(map);
	lcdterm_map_plan(map);
	lcdterm_map_settle(map);
	write_frame(map);
}

int lcdterm_mapper_init(struct lcdterm_mapper *mapper, const struct lcdterm_info *info)
{
	struct lcdterm_map *map = kzalloc(sizeof(*map), GFP_KERNEL);
	struct lcdterm_frame *frame = &mapper->frame;
	struct candidates blank;

	if (!map)
		return -ENOMEM;
	mapper->map = map;
	map->info = info;
	map->frame = frame;
	map->nr_cells = info->rows * info->columns;

	for (unsigned int plane = 0; plane < LCDTERM_NR_PLANES; plane++) {
		frame->planes[plane] = kzalloc(info->plane_size[plane], GFP_KERNEL);
		if (!frame->planes[plane])
			return -ENOMEM;
	}
	frame->plain = kzalloc(info->plane_size[LCDTERM_TEXT], GFP_KERNEL);
	frame->owners = kcalloc(lcdterm_slots(info), sizeof(*frame->owners), GFP_KERNEL);
	map->cells = kvcalloc(map->nr_cells, sizeof(*map->cells), GFP_KERNEL);
	map->spans = kcalloc(map->nr_cells, sizeof(*map->spans), GFP_KERNEL);
	if (!frame->plain || !frame->owners || !map->cells || !map->spans)
		return -ENOMEM;

	for (unsigned int i = 0; i < map->nr_cells; i++)
		map->cells[i].offset = info->ops->locate(info->ctx, i / info->columns,
							 i % info->columns);
	lcdterm_map_set_rom(map, info->rom);

	/* Memory that no cell has comes into view when the display is shifted. */
	lcdterm_map_candidates(map, LCDTERM_BLANK, &blank);
	memset(frame->planes[LCDTERM_TEXT], blank.plain, info->plane_size[LCDTERM_TEXT]);
	return 0;
}

void lcdterm_mapper_free(struct lcdterm_mapper *mapper)
{
	if (!mapper->map)
		return;
	for (unsigned int plane = 0; plane < LCDTERM_NR_PLANES; plane++)
		kfree(mapper->frame.planes[plane]);
	kfree(mapper->frame.plain);
	kfree(mapper->frame.owners);
	kvfree(mapper->map->cells);
	kfree(mapper->map->spans);
	kfree(mapper->map);
}

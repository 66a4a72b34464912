// SPDX-License-Identifier: GPL-2.0
#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "core/text/font.h"
#include "mapper.h"

/* A slot's owner is the cell that it draws, with this added in the tall font. */
#define OWNER_TALL	BIT(31)

/* From here on come lines, blocks and pictures, which keep their place in the cell. */
#define FIRST_PICTURE	0x2300

/**
 * struct pass - one walk over the screen
 * @mapper: the mapper
 * @glyphs: the user's glyphs
 * @span: slots for each glyph
 * @drawn_styles: the styles that are drawn into a glyph
 */
struct pass {
	struct lcdterm_mapper *mapper;
	const struct lcdterm_glyphs *glyphs;
	unsigned int span;
	u8 drawn_styles;
};

static bool is_user(const struct pass *pass, u32 ch)
{
	return ch - LCDTERM_USER_BASE < pass->glyphs->slots;
}

static const u8 *user_glyph(const struct pass *pass, u32 ch)
{
	return lcdterm_glyph_get(pass->glyphs, ch - LCDTERM_USER_BASE, pass->span);
}

static u32 owner_for(const struct pass *pass, u32 cell)
{
	return pass->span > 1 ? cell | OWNER_TALL : cell;
}

static void draw(const struct pass *pass, u32 cell, u8 rows[LCDTERM_MAX_GLYPH_ROWS])
{
	const unsigned int width = pass->mapper->info->cell_width;
	const u8 style = lcdterm_cell_style(cell);
	const u32 ch = lcdterm_cell_char(cell);
	const u8 full = GENMASK(width - 1, 0);

	memset(rows, 0, LCDTERM_MAX_GLYPH_ROWS);
	if (is_user(pass, ch))
		memcpy(rows, user_glyph(pass, ch), pass->span * LCDTERM_GLYPH_ROWS);
	else
		lcdterm_font_draw(ch, width, rows);

	/* A letter with a tail has no room to move down to the line of such a ROM. */
	if (pass->mapper->units.charset.rom->lowered && ch < FIRST_PICTURE &&
	    !rows[LCDTERM_GLYPH_ROWS - 1]) {
		memmove(rows + 1, rows, LCDTERM_GLYPH_ROWS - 1);
		rows[0] = 0;
	}

	if (style & LCDTERM_UNDERLINE)
		rows[LCDTERM_GLYPH_ROWS - 1] = full;
	if (style & LCDTERM_REVERSE)
		for (unsigned int i = 0; i < LCDTERM_GLYPH_ROWS; i++)
			rows[i] ^= full;
}

static void fill_slot(const struct pass *pass, unsigned int slot, u32 cell)
{
	struct lcdterm_frame *frame = &pass->mapper->frame;
	u8 rows[LCDTERM_MAX_GLYPH_ROWS];

	draw(pass, cell, rows);
	memcpy(&frame->planes[LCDTERM_CGRAM][slot * LCDTERM_GLYPH_ROWS], rows,
	       pass->span * LCDTERM_GLYPH_ROWS);
	for (unsigned int i = 0; i < pass->span; i++)
		frame->owners[slot + i] = owner_for(pass, cell);
	pass->mapper->in_use[slot] = true;
}

static int find_cached(const struct pass *pass, u32 cell)
{
	const u32 owner = owner_for(pass, cell);

	for (unsigned int slot = 0; slot + pass->span <= pass->glyphs->slots; slot += pass->span)
		if (pass->mapper->frame.owners[slot] == owner)
			return slot;
	return -ENOENT;
}

/*
 * The plan leaves a slot for each of its glyphs. They are taken in turn, which
 * spares those whose glyphs were on the glass last.
 */
static unsigned int find_free(const struct pass *pass)
{
	struct lcdterm_mapper *mapper = pass->mapper;
	unsigned int slot;

	do {
		slot = mapper->next % pass->glyphs->slots;
		mapper->next = slot + 1;
	} while (slot % pass->span || slot + pass->span > pass->glyphs->slots ||
		 mapper->in_use[slot]);
	return slot;
}

static u8 code_for(const struct pass *pass, u32 form)
{
	int slot;

	if (form & LCDTERM_FORM_CODE)
		return form;

	slot = find_cached(pass, form);
	if (slot < 0) {
		slot = find_free(pass);
		fill_slot(pass, slot, form);
	}
	return pass->mapper->info->glyph_base + slot;
}

/* Loads the user's glyphs, and tells the plan about the other slots. */
static void share_slots(const struct pass *pass)
{
	struct lcdterm_mapper *mapper = pass->mapper;
	struct lcdterm_plan *plan = &mapper->plan;

	memset(mapper->in_use, 0, sizeof(mapper->in_use));
	plan->room = 0;
	plan->nr_loaded = 0;
	for (unsigned int slot = 0; slot + pass->span <= pass->glyphs->slots; slot += pass->span) {
		if (user_glyph(pass, LCDTERM_USER_BASE + slot)) {
			fill_slot(pass, slot, LCDTERM_USER_BASE + slot);
			continue;
		}
		plan->room++;
		if (mapper->frame.owners[slot])
			plan->loaded[plan->nr_loaded++] = mapper->frame.owners[slot] & ~OWNER_TALL;
	}
}

static u32 key_for(const struct pass *pass, u32 cell)
{
	u32 ch = lcdterm_cell_char(cell);

	if (is_user(pass, ch) && !user_glyph(pass, ch))
		ch = LCDTERM_BLANK;
	return lcdterm_cell(ch, lcdterm_cell_style(cell) & pass->drawn_styles);
}

static void choose_levels(const struct pass *pass, const struct lcdterm_screen *screen,
			  const u32 *cells)
{
	const unsigned int count = lcdterm_screen_size(screen);
	struct lcdterm_units *units = &pass->mapper->units;
	struct lcdterm_plan *plan = &pass->mapper->plan;
	const unsigned int old_room = plan->room;
	bool passing = false;

	for (unsigned int i = 0; i < count; i++) {
		units->keys[i] = key_for(pass, cells[i]);
		passing |= cells[i] != screen->cells[i];
	}

	share_slots(pass);
	lcdterm_units_find(units, plan->room > old_room, passing);
	lcdterm_make_plan(plan);
	lcdterm_units_settle(units, plan->room < old_room, passing);
}

static void map_cells(const struct pass *pass, const u32 *cells, unsigned int count)
{
	struct lcdterm_mapper *mapper = pass->mapper;
	const u8 *style_codes = mapper->info->style_codes;
	struct lcdterm_units *units = &mapper->units;
	struct lcdterm_frame *frame = &mapper->frame;

	/* Glyphs that are cached keep their slots; only then do new ones get the rest. */
	for (unsigned int i = 0; i < mapper->plan.count; i++) {
		const int slot = find_cached(pass, mapper->plan.glyphs[i]);

		if (slot >= 0)
			fill_slot(pass, slot, mapper->plan.glyphs[i]);
	}

	for (unsigned int i = 0; i < count; i++) {
		const struct lcdterm_forms *forms = lcdterm_forms_of(&units->charset, units->keys[i]);
		const u32 form = forms->at[units->levels[i]];
		const unsigned int offset = mapper->offsets[i];

		frame->planes[LCDTERM_TEXT][offset] = code_for(pass, form);
		frame->plain[offset] = forms->plain;
		if (style_codes)
			frame->planes[LCDTERM_STYLES][offset] =
				style_codes[lcdterm_cell_style(cells[i])];
	}
}

void lcdterm_map(struct lcdterm_mapper *mapper, const struct lcdterm_terminal *term,
		 const u32 *cells, const struct lcdterm_controls *controls)
{
	struct pass pass = {
		.mapper = mapper,
		.glyphs = &term->glyphs,
		.span = lcdterm_span(term->info, controls),
	};

	if (controls->rom->lowered != mapper->units.charset.rom->lowered)
		memset(mapper->frame.owners, 0, lcdterm_slots(mapper->info) * sizeof(u32));
	if (controls->rom != mapper->units.charset.rom)
		lcdterm_units_set_rom(&mapper->units, controls->rom);
	mapper->frame.controls = *controls;

	/* The hardware has no underline, and reverses only in the attribute blend. */
	if (mapper->info->style_codes) {
		pass.drawn_styles = LCDTERM_UNDERLINE;
		if (controls->blend != LCDTERM_BLEND_ATTRIBUTE)
			pass.drawn_styles |= LCDTERM_REVERSE;
	}

	choose_levels(&pass, &term->screen, cells);
	map_cells(&pass, cells, lcdterm_screen_size(&term->screen));
}

int lcdterm_mapper_init(struct lcdterm_mapper *mapper, const struct lcdterm_info *info)
{
	const unsigned int text_size = info->plane_size[LCDTERM_TEXT];
	const unsigned int count = info->rows * info->columns;
	struct lcdterm_frame *frame = &mapper->frame;

	mapper->info = info;
	mapper->plan.units = &mapper->units;
	for (unsigned int plane = 0; plane < LCDTERM_NR_PLANES; plane++) {
		frame->planes[plane] = kzalloc(info->plane_size[plane], GFP_KERNEL);
		if (!frame->planes[plane])
			return -ENOMEM;
	}
	frame->plain = kzalloc(text_size, GFP_KERNEL);
	frame->owners = kcalloc(lcdterm_slots(info), sizeof(*frame->owners), GFP_KERNEL);
	mapper->offsets = kcalloc(count, sizeof(*mapper->offsets), GFP_KERNEL);
	if (!frame->plain || !frame->owners || !mapper->offsets ||
	    lcdterm_units_init(&mapper->units, info))
		return -ENOMEM;

	for (unsigned int i = 0; i < count; i++)
		mapper->offsets[i] = info->ops->locate(info->ctx, i / info->columns,
						       i % info->columns);

	/* Memory that no cell has comes into view when the display is shifted. */
	memset(frame->planes[LCDTERM_TEXT],
	       lcdterm_forms_of(&mapper->units.charset, LCDTERM_BLANK)->plain, text_size);
	return 0;
}

void lcdterm_mapper_free(struct lcdterm_mapper *mapper)
{
	for (unsigned int plane = 0; plane < LCDTERM_NR_PLANES; plane++)
		kfree(mapper->frame.planes[plane]);
	kfree(mapper->frame.plain);
	kfree(mapper->frame.owners);
	kfree(mapper->offsets);
	lcdterm_units_free(&mapper->units);
}

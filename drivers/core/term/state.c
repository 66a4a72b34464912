// SPDX-License-Identifier: GPL-2.0
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "rom.h"
#include "state.h"

#define DEFAULT_SHAPE	4	/* DECSCUSR's steady underline */
#define TAB_WIDTH	8

void lcdterm_terminal_place(struct lcdterm_terminal *term, unsigned int row, unsigned int column)
{
	struct lcdterm_cursor *cursor = &term->cursor;

	cursor->row = row;
	cursor->column = column;
	cursor->cluster = 0;
	cursor->at_margin = false;
	cursor->scroll_held = false;
	cursor->lags = false;
}

void lcdterm_terminal_move(struct lcdterm_terminal *term, unsigned int row, unsigned int column)
{
	lcdterm_terminal_place(term, min(row, term->screen.rows - 1),
			       min(column, term->screen.columns - 1));
}

void lcdterm_terminal_address(struct lcdterm_terminal *term, int row, unsigned int column)
{
	row = max(row, 0);
	if (term->cursor.origin)
		row = min(term->top + row, term->end - 1);
	lcdterm_terminal_move(term, row, column);
}

void lcdterm_terminal_clear(struct lcdterm_terminal *term)
{
	lcdterm_screen_erase(&term->screen, 0, 0, lcdterm_screen_size(&term->screen));
	lcdterm_terminal_address(term, 0, 0);
	term->controls.shift = 0;
}

void lcdterm_terminal_soft_reset(struct lcdterm_terminal *term)
{
	const struct lcdterm_cursor *cursor = &term->cursor;

	term->cursor = (struct lcdterm_cursor){
		.row = cursor->row,
		.column = cursor->column,
		.at_margin = cursor->at_margin && term->autowrap,
		.scroll_held = cursor->scroll_held && term->end == term->screen.rows,
	};
	term->saved = (struct lcdterm_cursor){};
	term->top = 0;
	term->end = term->screen.rows;
	term->shape = DEFAULT_SHAPE;
	term->autowrap = true;
	term->insert = false;
	term->application_keys = false;
}

/* Whichever screen is showing becomes the normal one. */
static void reset_switches(struct lcdterm_terminal *term)
{
	lcdterm_terminal_soft_reset(term);
	term->last = 0;
	term->alternate = false;
	term->hidden.saved = term->saved;
	lcdterm_cells_fill(term->hidden.cells, LCDTERM_BLANK, lcdterm_screen_size(&term->screen));
	for (unsigned int column = 0; column < term->screen.columns; column++)
		term->tab_stops[column] = column % TAB_WIDTH == 0;
}

void lcdterm_terminal_reset(struct lcdterm_terminal *term)
{
	const struct lcdterm_controls *controls = &term->controls;

	term->controls = (struct lcdterm_controls){
		.blend = controls->blend,
		.color = controls->color,
		.brightness = controls->brightness,
		.contrast = controls->contrast,
		.backlight = controls->backlight,
		.one_line = term->info->one_line,
		.display = true,
	};
	reset_switches(term);
	lcdterm_terminal_clear(term);
}

void lcdterm_terminal_set_mode(struct lcdterm_terminal *term, enum lcdterm_mode mode)
{
	const struct lcdterm_cursor cursor = term->cursor;

	if (mode == term->mode)
		return;
	term->mode = mode;
	term->epoch++;
	term->orbital = (struct lcdterm_orbital){};
	term->scrolls = false;
	reset_switches(term);

	/* After a full row, vt100 sets at_margin, and the other modes count one column on. */
	if (mode == LCDTERM_VT100) {
		lcdterm_terminal_move(term, cursor.row, cursor.column);
		term->cursor.at_margin = term->cursor.column < cursor.column;
	} else {
		lcdterm_terminal_place(term, cursor.row, cursor.column + cursor.at_margin);
	}
}

struct lcdterm_controls lcdterm_terminal_controls(const struct lcdterm_terminal *term)
{
	const struct lcdterm_cursor *cursor = &term->cursor;
	struct lcdterm_controls controls = term->controls;

	if (cursor->row < term->screen.rows) {
		controls.row = cursor->row;
		controls.column = min(cursor->column - cursor->lags, term->info->line_length - 1U);
	} else {
		controls.underline = false;
		controls.block = false;
	}
	return controls;
}

void lcdterm_terminal_drop_banner(struct lcdterm_terminal *term)
{
	if (term->banner)
		lcdterm_terminal_clear(term);
	term->banner = false;
}

static void put_banner(struct lcdterm_terminal *term)
{
	const struct lcdterm_screen *screen = &term->screen;
	char text[sizeof("lcdterm 255x255")];
	unsigned int len;

	len = snprintf(text, sizeof(text), "lcdterm %ux%u", term->info->columns, term->info->rows);
	for (unsigned int i = 0; i < min(len, lcdterm_screen_size(screen)); i++)
		screen->cells[i] = text[i];
	term->banner = true;
}

bool lcdterm_can_serve(const struct lcdterm_info *info)
{
	const u16 *size = info->plane_size;
	const int slots = lcdterm_slots(info);

	if (!info->rows || !info->columns || info->line_length < info->columns || !info->burst)
		return false;
	if (!slots || slots > LCDTERM_MAX_SLOTS || size[LCDTERM_CGRAM] % LCDTERM_GLYPH_ROWS ||
	    info->glyph_codes < slots || info->glyph_base + info->glyph_codes > LCDTERM_ROM_CODES)
		return false;
	if (info->cell_width < LCDTERM_MIN_GLYPH_WIDTH ||
	    info->cell_width > LCDTERM_MAX_GLYPH_WIDTH || info->tall_rows > LCDTERM_MAX_GLYPH_ROWS)
		return false;
	if ((info->style_codes && size[LCDTERM_STYLES] < size[LCDTERM_TEXT]) ||
	    (size[LCDTERM_GRAPHICS] && !info->ops->draw) || (info->read_back && !info->ops->read))
		return false;

	for (unsigned int i = 0; i < info->rows * info->columns; i++)
		if (info->ops->locate(info->ctx, i / info->columns, i % info->columns) >=
		    size[LCDTERM_TEXT])
			return false;
	return true;
}

int lcdterm_terminal_init_blank(struct lcdterm_terminal *term, const struct lcdterm_info *info)
{
	struct lcdterm_screen *screen = &term->screen;

	*term = (struct lcdterm_terminal){
		.info = info,
		.screen = { .rows = info->rows, .columns = info->columns },
		.glyphs.slots = lcdterm_slots(info),
		.controls.backlight = true,
		.mode = info->charlcd ? LCDTERM_CHARLCD : LCDTERM_VT100,
		.ascii_codes = lcdterm_rom_char(info->rom, 'A') == 'A',
	};

	screen->cells = kcalloc(lcdterm_screen_size(screen), sizeof(*screen->cells), GFP_KERNEL);
	term->hidden.cells = kcalloc(lcdterm_screen_size(screen), sizeof(u32), GFP_KERNEL);
	if (!screen->cells || !term->hidden.cells)
		return -ENOMEM;

	lcdterm_terminal_reset(term);
	return 0;
}

int lcdterm_terminal_init(struct lcdterm_terminal *term, const struct lcdterm_info *info)
{
	const int err = lcdterm_terminal_init_blank(term, info);
	struct lcdterm_glyphs *glyphs = &term->glyphs;

	glyphs->rows = kcalloc(glyphs->slots, LCDTERM_GLYPH_ROWS, GFP_KERNEL);
	glyphs->defined = kcalloc(glyphs->slots, sizeof(*glyphs->defined), GFP_KERNEL);
	if (err || !glyphs->rows || !glyphs->defined)
		return -ENOMEM;

	put_banner(term);
	return 0;
}

void lcdterm_terminal_inherit(struct lcdterm_terminal *term, const struct lcdterm_terminal *old)
{
	const unsigned int slots = min(term->glyphs.slots, old->glyphs.slots);

	memcpy(term->glyphs.rows, old->glyphs.rows, slots * LCDTERM_GLYPH_ROWS);
	memcpy(term->glyphs.defined, old->glyphs.defined, slots * sizeof(*old->glyphs.defined));
	term->orbital = old->orbital;
	term->scrolls = old->scrolls;
	term->controls = old->controls;
	term->charset = old->charset;
	term->mode = old->mode;
	term->epoch = old->epoch + 1;
	term->banner = false;
	lcdterm_terminal_reset(term);
}

void lcdterm_terminal_free(struct lcdterm_terminal *term)
{
	kfree(term->screen.cells);
	kfree(term->hidden.cells);
	kfree(term->glyphs.rows);
	kfree(term->glyphs.defined);
}

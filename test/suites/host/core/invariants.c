// SPDX-License-Identifier: GPL-2.0
/* What holds for a terminal and its frame after any input. It judges by codes and dots alone. */
#include "core/map/map.h"
#include "core/term/rom.h"
#include "core/text/font.h"
#include "core/text/unicode.h"
#include "display.h"

/**
 * struct view - one cell of the frame
 * @display: its display
 * @code: its code
 * @dots: the rows of the slot that it shows, or NULL for a code of the ROM
 * @style: the part of its style that has to be drawn into a glyph
 * @crowded: no slot is free, or it has had to give one up; either excuses a fallback
 */
struct view {
	const struct display *display;
	u8 code;
	const u8 *dots;
	u8 style;
	bool crowded;
};

static const u8 *user_glyph(const struct display *display, unsigned int n)
{
	const struct lcdterm_terminal *term = display->shown;

	return lcdterm_glyph_get(&term->glyphs, n, lcdterm_slots_per_glyph(term));
}

static bool no_slot_is_free(const struct display *display)
{
	const struct lcdterm_terminal *term = display->shown;
	const unsigned int step = lcdterm_slots_per_glyph(term);
	bool shown[LCDTERM_MAX_SLOTS] = {};

	for (unsigned int i = 0; i < lcdterm_screen_size(&term->screen); i++) {
		const int slot = lcdterm_slot_of(&display->info, display_code(display, i));

		if (slot >= 0 && !lcdterm_is_raw(lcdterm_cell_char(term->screen.cells[i])))
			shown[slot] = true;
	}
	for (unsigned int slot = 0; slot + step <= term->glyphs.slots; slot += step)
		if (!shown[slot] && !user_glyph(display, slot))
			return false;
	return true;
}

static bool shows(const struct view *view, const u8 *rows, u8 style)
{
	const unsigned int height = lcdterm_slots_per_glyph(&view->display->term) * 8;
	const u8 full = BIT(view->display->info.cell_width) - 1;

	for (unsigned int y = 0; y < height; y++) {
		const u8 row = y == 7 && style & LCDTERM_UNDERLINE ? full : rows[y];

		if (!view->dots || view->dots[y] != (style & LCDTERM_REVERSE ? row ^ full : row))
			return false;
	}
	return true;
}

/* The font's glyph, which as a letter moves down to the ROM's line if it has room. */
static bool draw(const struct view *view, u32 ch, u8 *rows)
{
	if (!lcdterm_font_draw(ch, view->display->info.cell_width, rows))
		return false;
	if (view->display->rom->lowered && ch < 0x2300 && !rows[7])
		for (int y = 7; y >= 0; y--)
			rows[y] = y ? rows[y - 1] : 0;
	return true;
}

static const char *check_char(const struct view *view, u32 ch)
{
	const struct lcdterm_rom *rom = view->display->rom;

	for (;; ch = lcdterm_plainer(ch) ?: lcdterm_spell(ch, LCDTERM_SOUND) ?: '?') {
		u8 rows[LCDTERM_MAX_GLYPH_ROWS] = {};
		const int code = rom_find(rom, ch);
		const bool drawn = draw(view, code < 0 ? ch : lcdterm_rom_char(rom, code), rows);

		if (drawn && (code < 0 || view->style)) {
			if (shows(view, rows, view->style))
				return NULL;
			if (!view->crowded)
				return "a cell lacks its glyph from the font, with a slot free";
		}
		if (code >= 0)
			return view->code == code ? NULL : "a cell shows another character";
	}
}

static bool in_font(u32 ch)
{
	u8 rows[LCDTERM_FONT_ROWS];

	return lcdterm_font_draw(ch, 5, rows);
}

/* Whether the cell shows the first thing on the way from @ch that the ROM or the font has. */
static bool looks_like(const struct view *view, u32 ch, u8 style)
{
	const struct lcdterm_rom *rom = view->display->rom;

	for (; ch; ch = lcdterm_plainer(ch)) {
		u8 rows[LCDTERM_MAX_GLYPH_ROWS] = {};
		const int code = rom_find(rom, ch);

		if ((code < 0 || style) &&
		    draw(view, code < 0 ? ch : lcdterm_rom_char(rom, code), rows))
			return shows(view, rows, style);
		if (code >= 0)
			return view->code == code;
	}
	return false;
}

/* @spellings has a bit for each spelling that fits the word so far. */
static const char *check_letter(const struct view *view, u32 ch, unsigned int *spellings)
{
	/* Alone, these two are units. */
	if (!*spellings && (ch == 0x3bc || ch == 0x3a9) && !check_char(view, ch))
		return NULL;

	*spellings = *spellings ?: ~0U;
	for (unsigned int n = 0; n < LCDTERM_NR_SPELLINGS; n++)
		if (!looks_like(view, lcdterm_spell(ch, n), n == LCDTERM_SOUND ? 0 : view->style))
			*spellings &= ~BIT(n);
	return *spellings % BIT(LCDTERM_NR_SPELLINGS) ? NULL : "a word has no one spelling";
}

static const char *check_cell(const struct display *display, unsigned int index, bool crowded,
			      unsigned int *spellings)
{
	const struct lcdterm_frame *frame = &display->mapper.frame;
	const struct lcdterm_terminal *term = display->shown;
	const struct lcdterm_info *info = &display->info;
	const unsigned int offset = display->mapper.map->cells[index].offset;
	const u8 style = lcdterm_cell_style(term->screen.cells[index]);
	const u32 ch = lcdterm_cell_char(term->screen.cells[index]);
	struct view view = { display, display_code(display, index), .crowded = crowded };
	const int slot = lcdterm_slot_of(info, view.code);
	const u8 *rows;

	if (!(index % info->columns) || !lcdterm_spell(ch, LCDTERM_EXACT))
		*spellings = 0;
	if (ch < ' ' || ch == 0x7f || ch > 0x10ffff || lcdterm_is_zero_width(ch) ||
	    style >= LCDTERM_NR_STYLES)
		return "a cell holds something that cannot be printed";

	if (slot >= 0)
		view.dots = frame->planes[LCDTERM_CGRAM] +
			    (slot - slot % lcdterm_slots_per_glyph(term)) * LCDTERM_GLYPH_ROWS;
	if (info->style_codes) {
		if (frame->planes[LCDTERM_STYLES][offset] != info->style_codes[style])
			return "a cell has the wrong attribute";
		view.style = style & LCDTERM_UNDERLINE;
		if (term->controls.blend != LCDTERM_BLEND_ATTRIBUTE)
			view.style |= style & LCDTERM_REVERSE;
	}

	if (lcdterm_is_raw(ch))
		return view.code == ch - LCDTERM_RAW_BASE ? NULL : "a raw code was changed";
	if (lcdterm_slot_of(info, frame->plain[offset]) >= 0)
		return "a cell's stand-in needs a slot itself";
	if (lcdterm_spell(ch, LCDTERM_EXACT))
		return check_letter(&view, ch, spellings);
	if (lcdterm_joins_numbers(ch) && (crowded || !in_font(ch)) && !check_char(&view, '?'))
		return NULL;
	if (ch - LCDTERM_USER_BASE >= term->glyphs.slots)
		return check_char(&view, ch);

	rows = user_glyph(display, ch - LCDTERM_USER_BASE);
	if (!rows)
		return check_char(&view, ' ');
	if (shows(&view, rows, view.style) || (crowded && shows(&view, rows, 0)))
		return NULL;
	return "a cell does not show the user's glyph";
}

static const char *check_cursor(const struct display *display)
{
	const struct lcdterm_controls *controls = &display->mapper.frame.controls;
	const struct lcdterm_terminal *term = display->shown;
	const struct lcdterm_cursor *cursor = &term->cursor;
	const struct lcdterm_info *info = &display->info;

	if (controls->row >= info->rows || controls->column >= info->line_length ||
	    controls->shift >= 80)
		return "a control is out of the controller's range";
	if (term->top >= term->end || term->end > info->rows)
		return "the scrolling region is empty, or off the screen";
	if (term->mode != LCDTERM_VT100)
		return cursor->lags && !cursor->column ? "the cursor lags behind column 0" : NULL;

	if (cursor->row >= info->rows || cursor->column >= info->columns)
		return "the cursor is off the screen";
	if (cursor->at_margin && cursor->column != info->columns - 1)
		return "a wrap is held away from the margin";
	if (cursor->scroll_held && (cursor->row != term->end - 1 || cursor->column))
		return "a scroll is held away from the start of the region's last row";
	return NULL;
}

const char *broken_invariant(const struct display *display)
{
	const struct lcdterm_terminal *term = display->shown;
	const u8 *cgram = display->mapper.frame.planes[LCDTERM_CGRAM];
	const bool crowded = no_slot_is_free(display);
	const char *broken = check_cursor(display);
	unsigned int spellings = 0;

	for (unsigned int i = 0; i < display->info.plane_size[LCDTERM_CGRAM]; i++) {
		if (cgram[i] >> display->info.cell_width)
			return "a glyph is wider than the cell";
		if (user_glyph(display, i / LCDTERM_GLYPH_ROWS) && cgram[i] != term->glyphs.rows[i])
			return "a user's slot was taken";
	}
	for (unsigned int i = 0; !broken && i < lcdterm_screen_size(&term->screen); i++)
		broken = check_cell(display, i, crowded || display->mapper.map->cells[i].memo.best,
				    &spellings);
	return broken;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Mode charlcd: the picture that the in-tree driver gives.
 *
 * That driver counts the column past the end of a full row, but leaves the
 * LCD's cursor on the last cell. Until the next absolute move, whatever
 * steps back from there acts one cell further left than the count says.
 * Scripts have been fitted to that, so lcdterm_cursor.lags keeps it.
 */
#include "protocol.h"

static bool on_screen(const struct lcdterm_terminal *term)
{
	return term->cursor.row < term->screen.rows && term->cursor.column < term->screen.columns;
}

static u32 char_of(const struct lcdterm_terminal *term, u8 byte)
{
	/* Codes 8 to 15 are the eight slots over again. */
	if (byte < 16)
		return LCDTERM_USER_BASE + byte % 8;
	if (byte == ' ' || (!term->ascii_codes && byte > ' ' && byte <= '~'))
		return byte;
	return LCDTERM_RAW_BASE + byte;
}

static void put(struct lcdterm_terminal *term, u8 byte)
{
	struct lcdterm_cursor *cursor = &term->cursor;

	if (!on_screen(term))
		return;
	lcdterm_screen_put(&term->screen, cursor->row, cursor->column - cursor->lags,
			   char_of(term, byte));
	if (++cursor->column == term->screen.columns)
		cursor->lags = true;
}

static void step_left(struct lcdterm_terminal *term)
{
	struct lcdterm_cursor *cursor = &term->cursor;

	/* At either end of the line in memory, the count moves and the LCD's cursor stays. */
	if (cursor->column >= term->info->line_length || cursor->column == 1)
		cursor->lags = false;
	if (cursor->column)
		cursor->column--;
}

static void erase_rest(struct lcdterm_terminal *term)
{
	struct lcdterm_cursor *cursor = &term->cursor;

	if (on_screen(term))
		lcdterm_screen_erase(&term->screen, cursor->row, cursor->column - cursor->lags,
				     term->screen.columns - cursor->column);
	cursor->lags = false;
}

void lcdterm_charlcd_byte(struct lcdterm_terminal *term, u8 byte)
{
	switch (byte) {
	case '\b':
		step_left(term);
		put(term, ' ');
		step_left(term);
		break;
	case '\t':
		put(term, ' ');
		break;
	case '\n':
		erase_rest(term);
		lcdterm_terminal_place(term, (term->cursor.row + 1) % term->screen.rows, 0);
		break;
	case '\f':
		lcdterm_terminal_clear(term);
		break;
	case '\r':
		lcdterm_terminal_place(term, term->cursor.row, 0);
		break;
	default:
		put(term, byte);
	}
}

void lcdterm_charlcd_csi(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq)
{
	if (seq->prefix || seq->intermediate)
		return;

	if (seq->final == 'H' && !seq->count)
		lcdterm_terminal_place(term, 0, 0);
	else if (seq->final == 'J' && seq->count == 1 && seq->params[0] == 2)
		lcdterm_terminal_clear(term);
}

void lcdterm_charlcd_code(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq)
{
	switch (seq->final) {
	case 'l':
		step_left(term);
		break;
	case 'r':
		if (term->cursor.column < term->screen.columns)
			term->cursor.column++;
		break;
	case 'k':
		erase_rest(term);
		break;
	default:
		lcdterm_common_code(term, seq);
	}
}

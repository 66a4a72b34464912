// SPDX-License-Identifier: GPL-2.0
/* The in-tree driver's ESC [ L codes, as far as they are the same in both modes. */
#include "protocol.h"

#define CODE_SLOTS	8
#define SHIFT_PERIOD	80

static void go_to(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq)
{
	unsigned int row = term->cursor.row, column = term->cursor.column;

	if (seq->given & BIT(LCDTERM_PARAM_X))
		column = seq->params[LCDTERM_PARAM_X];
	if (seq->given & BIT(LCDTERM_PARAM_Y))
		row = seq->params[LCDTERM_PARAM_Y];
	lcdterm_terminal_place(term, row, column);
}

/* Rows that the code leaves out stay as they were. */
static void define_glyph(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq)
{
	const unsigned int slot = seq->params[LCDTERM_PARAM_SLOT];
	const u8 dots = GENMASK(term->info->cell_width - 1, 0);

	if (slot >= CODE_SLOTS || slot >= term->glyphs.slots)
		return;

	for (unsigned int i = LCDTERM_PARAM_ROWS; i < seq->count; i++) {
		term->glyphs.rows[slot * LCDTERM_GLYPH_ROWS + i - LCDTERM_PARAM_ROWS] =
			seq->params[i] & dots;
		term->glyphs.defined[slot] = true;
	}
	term->cursor.lags = false;
}

/* The in-tree driver comes out of this with both cursors on and the light off. */
static void reinitialize(struct lcdterm_terminal *term)
{
	lcdterm_terminal_reset(term);
	term->controls.underline = true;
	term->controls.block = true;
	term->controls.blink = true;
	term->controls.backlight = false;
}

void lcdterm_common_code(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq)
{
	struct lcdterm_controls *controls = &term->controls;
	const u8 code = seq->final;

	switch (code) {
	case 'D':
	case 'd':
		controls->display = code == 'D';
		break;
	case 'C':
	case 'c':
		controls->underline = code == 'C';
		break;
	case 'B':
	case 'b':
		controls->block = code == 'B';
		controls->blink = code == 'B';
		break;
	case '+':
	case '-':
		controls->backlight = code == '+';
		break;
	case '*':
		term->flash = true;
		break;
	case 'F':
	case 'f':
		controls->tall = code == 'F';
		break;
	case 'N':
	case 'n':
		controls->one_line = code == 'n';
		break;
	case 'L':
		controls->shift = (controls->shift + 1) % SHIFT_PERIOD;
		break;
	case 'R':
		controls->shift = (controls->shift + SHIFT_PERIOD - 1) % SHIFT_PERIOD;
		break;
	case 'I':
		reinitialize(term);
		break;
	case 'G':
		define_glyph(term, seq);
		break;
	case 'x':
		go_to(term, seq);
		break;
	}
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Mode vt100: the saved cursor, the alternate screen and the switches that SM and RM set. DEC
 * calls those "modes"; here a mode is vt100, charlcd or matrix-orbital.
 */
#include <linux/minmax.h>

#include "protocol.h"

#define IRM			4

#define DECCKM			1
#define DECOM			6
#define DECAWM			7
#define DECTCEM			25
#define ALTERNATE		47
#define ALTERNATE_CLEARED	1047
#define SAVED_CURSOR		1048
#define ALTERNATE_AND_CURSOR	1049

void lcdterm_restore_cursor(struct lcdterm_terminal *term)
{
	struct lcdterm_cursor *cursor = &term->cursor;

	*cursor = term->saved;
	/* The region may have changed since. */
	if (cursor->row != term->end - 1)
		cursor->scroll_held = false;
	if (cursor->origin)
		cursor->row = clamp(cursor->row, term->top, term->end - 1);
}

static bool cursor_shows(const struct lcdterm_terminal *term)
{
	return term->controls.block || term->controls.underline;
}

/* Shapes 0 to 2 are blocks, and the odd ones and 0 blink. A bar is drawn as an underline. */
static void show_cursor(struct lcdterm_terminal *term, bool visible)
{
	term->controls.block = visible && term->shape <= 2;
	term->controls.underline = visible && term->shape > 2;
	term->controls.blink = !term->shape || term->shape % 2;
}

static void set_shape(struct lcdterm_terminal *term, u16 shape)
{
	if (shape > 6)
		return;
	term->shape = shape;
	show_cursor(term, cursor_shows(term));
}

static void set_autowrap(struct lcdterm_terminal *term, bool on)
{
	/* ncurses fills the last cell with wrapping off, and expects no wrap to follow. */
	if (!term->autowrap)
		term->cursor.at_margin = false;
	term->autowrap = on;
}

static void show_screen(struct lcdterm_terminal *term, bool alternate)
{
	if (term->alternate == alternate)
		return;
	term->alternate = alternate;
	swap(term->screen.cells, term->hidden.cells);
	swap(term->saved, term->hidden.saved);
}

static void erase_screen(struct lcdterm_terminal *term)
{
	lcdterm_screen_erase(&term->screen, 0, 0, lcdterm_screen_size(&term->screen));
}

static void enter_alternate(struct lcdterm_terminal *term)
{
	if (!term->alternate)
		term->was_hidden = !cursor_shows(term);
	term->saved = term->cursor;
	show_screen(term, true);
	erase_screen(term);
}

static void leave_alternate(struct lcdterm_terminal *term)
{
	/* Programs show the cursor as they exit, but on an LCD it is usually hidden. */
	if (term->alternate && term->was_hidden)
		show_cursor(term, false);
	term->was_hidden = false;
	show_screen(term, false);
	lcdterm_restore_cursor(term);
}

static void set_private_switch(struct lcdterm_terminal *term, u16 number, bool on)
{
	switch (number) {
	case DECCKM:
		term->application_keys = on;
		break;
	case DECOM:
		term->cursor.origin = on;
		lcdterm_terminal_address(term, 0, 0);
		break;
	case DECAWM:
		set_autowrap(term, on);
		break;
	case DECTCEM:
		show_cursor(term, on);
		break;
	case ALTERNATE_CLEARED:
		if (!on && term->alternate)
			erase_screen(term);
		show_screen(term, on);
		break;
	case ALTERNATE:
		show_screen(term, on);
		break;
	case SAVED_CURSOR:
		if (on)
			term->saved = term->cursor;
		else
			lcdterm_restore_cursor(term);
		break;
	case ALTERNATE_AND_CURSOR:
		if (on)
			enter_alternate(term);
		else
			leave_alternate(term);
		break;
	}
}

static void set_switches(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq, bool on)
{
	for (unsigned int i = 0; i < seq->count; i++) {
		if (seq->prefix == '?')
			set_private_switch(term, seq->params[i], on);
		else if (!seq->prefix && seq->params[i] == IRM)
			term->insert = on;
	}
}

void lcdterm_switch_csi(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq)
{
	if (!seq->intermediate && (seq->final == 'h' || seq->final == 'l')) {
		set_switches(term, seq, seq->final == 'h');
	} else if (!seq->prefix && seq->intermediate == ' ' && seq->final == 'q') {
		set_shape(term, seq->params[0]);	/* DECSCUSR */
	} else if (!seq->prefix && seq->intermediate == '!' && seq->final == 'p') {
		lcdterm_terminal_soft_reset(term);	/* DECSTR */
		show_cursor(term, false);
	}
}

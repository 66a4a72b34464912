/* SPDX-License-Identifier: GPL-2.0 */
/* Everything that writing to a display can change. It touches no hardware and takes no lock. */
#ifndef LCDTERM_STATE_H
#define LCDTERM_STATE_H

#include <lcdterm.h>

#include "screen.h"
#include "slots.h"

#define LCDTERM_MAX_COLUMNS	255	/* as many as &lcdterm_info can state */
#define LCDTERM_ORBITAL_GLYPHS	8

enum lcdterm_mode {
	LCDTERM_VT100,
	LCDTERM_CHARLCD,
	LCDTERM_ORBITAL,
	LCDTERM_NR_MODES
};

/**
 * struct lcdterm_cursor - where and how the next character is drawn; what DECSC saves
 * @row: in any mode but vt100 it may be off the screen
 * @column: likewise
 * @style: as SGR set it
 * @cluster: how the text before it ends, for lcdterm_cells_for()
 * @line_drawing: whether G0 and G1 hold DEC's line-drawing set
 * @shifted: G1 is in use
 * @origin: DECOM: rows count from the top of the scrolling region
 * @at_margin: vt100: the last column has been printed, and the wrap is still to come
 * @scroll_held: vt100: a line feed's scroll is still to come
 * @lags: charlcd: the module's cursor is one cell to the left of @column
 */
struct lcdterm_cursor {
	unsigned int row;
	unsigned int column;
	u8 style;
	u8 cluster;
	bool line_drawing[2];
	bool shifted;
	bool origin;
	bool at_margin;
	bool scroll_held;
	bool lags;
};

/**
 * struct lcdterm_page - the screen that is not showing: the alternate one, or the normal one
 * @cells: its text
 * @saved: the cursor that was saved on it
 */
struct lcdterm_page {
	u32 *cells;
	struct lcdterm_cursor saved;
};

/**
 * struct lcdterm_orbital - what only mode matrix-orbital keeps
 * @glyphs: the glyphs that it has been given, which hold a slot only while they show
 * @defined: a bit for each of them
 * @scrolls: text that passes the last row scrolls, where it would go round to the first
 */
struct lcdterm_orbital {
	u8 glyphs[LCDTERM_ORBITAL_GLYPHS][LCDTERM_GLYPH_ROWS];
	u8 defined;
	bool scrolls;
};

/**
 * struct lcdterm_terminal - a display, as its writers see it
 * @info: its size and abilities
 * @screen: the text
 * @hidden: the other screen
 * @glyphs: the user's glyphs
 * @controls: but for the cursor's position
 * @mode: which protocol it speaks
 * @epoch: advances when what writers have left half said is to be forgotten
 * @orbital: the state of that mode
 * @cursor: the cursor
 * @saved: as DECSC left it
 * @top: first row of the scrolling region
 * @end: the row after its last
 * @last: the last character printed, for REP; or zero
 * @shape: as DECSCUSR set it
 * @tab_stops: a flag for each column
 * @autowrap: as DECAWM set it
 * @insert: as IRM set it
 * @application_keys: as DECCKM set it
 * @alternate: the alternate screen is showing
 * @was_hidden: the cursor was hidden when mode 1049 brought that screen up
 * @ascii_codes: the ROM is laid out like ASCII
 * @banner: the screen holds the start-up banner
 * @flash: a backlight flash has been asked for; whoever keeps time clears this
 */
struct lcdterm_terminal {
	const struct lcdterm_info *info;
	struct lcdterm_screen screen;
	struct lcdterm_page hidden;
	struct lcdterm_glyphs glyphs;
	struct lcdterm_controls controls;
	enum lcdterm_mode mode;
	unsigned long epoch;
	struct lcdterm_orbital orbital;
	struct lcdterm_cursor cursor;
	struct lcdterm_cursor saved;
	unsigned int top;
	unsigned int end;
	u32 last;
	u8 shape;
	bool tab_stops[LCDTERM_MAX_COLUMNS];
	bool autowrap;
	bool insert;
	bool application_keys;
	bool alternate;
	bool was_hidden;
	bool ascii_codes;
	bool banner;
	bool flash;
};

/* Whether @info is within the core's limits, and agrees with itself. */
bool lcdterm_can_serve(const struct lcdterm_info *info);

/* Starts with the banner showing. Call lcdterm_terminal_free() even if it fails. */
int lcdterm_terminal_init(struct lcdterm_terminal *term, const struct lcdterm_info *info);
void lcdterm_terminal_free(struct lcdterm_terminal *term);

/* Makes a new @term, of another size, follow @old: blank, but with its mode, glyphs and light. */
void lcdterm_terminal_succeed(struct lcdterm_terminal *term, const struct lcdterm_terminal *old);

/* The first write does this by itself. */
void lcdterm_terminal_drop_banner(struct lcdterm_terminal *term);

/* Keeps the text, and the cursor as nearly as it can. */
void lcdterm_terminal_set_mode(struct lcdterm_terminal *term, enum lcdterm_mode mode);

/* The controls, with the cursor where the module should have it. */
struct lcdterm_controls lcdterm_terminal_controls(const struct lcdterm_terminal *term);

/* How many slots a glyph takes in the present font. */
static inline unsigned int lcdterm_terminal_span(const struct lcdterm_terminal *term)
{
	return lcdterm_span(term->info, &term->controls);
}

/* For the protocols. */

/* Each of these cancels a held wrap or scroll. The first may leave the screen. */
void lcdterm_terminal_place(struct lcdterm_terminal *term, unsigned int row, unsigned int column);
void lcdterm_terminal_move(struct lcdterm_terminal *term, unsigned int row, unsigned int column);
/* As CUP does: in origin mode, @row counts from the scrolling region and stays in it. */
void lcdterm_terminal_address(struct lcdterm_terminal *term, int row, unsigned int column);

/* The cursor's row, as lcdterm_terminal_address() counts. */
static inline int lcdterm_terminal_row(const struct lcdterm_terminal *term)
{
	return term->cursor.row - (term->cursor.origin ? term->top : 0);
}

void lcdterm_terminal_clear(struct lcdterm_terminal *term);
/* Resets the modes and the saved cursor, and leaves the text and the cursor's place. */
void lcdterm_terminal_soft_reset(struct lcdterm_terminal *term);
/* Everything goes back to how it started, but for the glyphs, the light and what sysfs sets. */
void lcdterm_terminal_reset(struct lcdterm_terminal *term);

#endif /* LCDTERM_STATE_H */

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

/* Where and how the next character is drawn; what DECSC saves. */
struct lcdterm_cursor {
	unsigned int row, column;	/* may be off the screen, except in mode vt100 */
	u8 style;
	u8 cluster;		/* how the text before it ends, for lcdterm_cells_for() */
	bool line_drawing[2];	/* G0 and G1 hold DEC's line-drawing set */
	bool shifted;		/* G1 is in use */
	bool origin;		/* DECOM: rows count from the top of the scrolling region */
	bool at_margin;		/* vt100: the last column is printed, and the wrap is to come */
	bool scroll_held;	/* vt100: a line feed's scroll is still to come */
	bool lags;		/* charlcd: the LCD's cursor is one cell to the left of @column */
};

/* Of the normal and the alternate screen, the one that is not showing. */
struct lcdterm_hidden_screen {
	u32 *cells;
	struct lcdterm_cursor saved;
};

/* The state of mode matrix-orbital. Its glyphs hold a slot only while they are on the screen. */
struct lcdterm_orbital {
	u8 glyphs[LCDTERM_ORBITAL_GLYPHS][LCDTERM_GLYPH_ROWS];
	u8 defined;	/* a bit for each glyph */
};

/* A page or a pop-up, as its writers see it. */
struct lcdterm_terminal {
	const struct lcdterm_info *info;
	struct lcdterm_screen screen;
	struct lcdterm_hidden_screen hidden;
	struct lcdterm_glyphs glyphs;
	struct lcdterm_controls controls;	/* without the position, which is in @cursor */
	const u16 *charset;	/* as in struct lcdterm_utf8 */
	enum lcdterm_mode mode;
	unsigned long epoch;	/* counts changes of mode and size, which reset each stream */
	struct lcdterm_orbital orbital;
	struct lcdterm_cursor cursor, saved;
	unsigned int top, end;	/* the scrolling region: its first row, and the one after it */
	u32 last;		/* the last character printed, for REP; or zero */
	u8 shape;		/* DECSCUSR */
	bool tab_stops[LCDTERM_MAX_COLUMNS];
	bool autowrap;		/* DECAWM */
	bool insert;		/* IRM */
	bool application_keys;	/* DECCKM */
	bool scrolls;		/* matrix-orbital: the last row scrolls, and does not go round */
	bool cuts;		/* the writer being served wants no text past a row's end */
	bool alternate;		/* the alternate screen is showing */
	bool was_hidden;	/* the cursor was hidden when ESC [ ? 1049 h showed that screen */
	bool ascii_codes;	/* the ROM is laid out like ASCII */
	bool banner;		/* the screen holds the start-up banner */
	bool flash;		/* a flash of the light is wanted; the paint stage clears this */
};

/* Whether @info is within the core's limits, and agrees with itself. */
bool lcdterm_can_serve(const struct lcdterm_info *info);

/* Starts with the banner showing. Call lcdterm_terminal_free() even if it fails. */
int lcdterm_terminal_init(struct lcdterm_terminal *term, const struct lcdterm_info *info);
/* The same, but blank, and with no memory for glyphs. */
int lcdterm_terminal_init_blank(struct lcdterm_terminal *term, const struct lcdterm_info *info);
void lcdterm_terminal_free(struct lcdterm_terminal *term);

/* After a change of size: blanks the new @term, and gives it @old's mode, glyphs and light. */
void lcdterm_terminal_inherit(struct lcdterm_terminal *term, const struct lcdterm_terminal *old);

/* Clears the screen if it holds the banner. The first write calls this. */
void lcdterm_terminal_drop_banner(struct lcdterm_terminal *term);

/* Keeps the text, and the cursor as nearly as it can. */
void lcdterm_terminal_set_mode(struct lcdterm_terminal *term, enum lcdterm_mode mode);

/* The controls, with the cursor where the LCD should have it. */
struct lcdterm_controls lcdterm_terminal_controls(const struct lcdterm_terminal *term);

/* How many slots a glyph takes in the present font. */
static inline unsigned int lcdterm_slots_per_glyph(const struct lcdterm_terminal *term)
{
	return lcdterm_glyph_slots(term->info, &term->controls);
}

/* For the protocols. */

/* Each of these cancels a held wrap or scroll. Only place() can go off the screen. */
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
/* Resets the switches and the saved cursor, and leaves the text and the cursor's place. */
void lcdterm_terminal_soft_reset(struct lcdterm_terminal *term);
/* Resets everything except the glyphs, the light and what sysfs sets. */
void lcdterm_terminal_reset(struct lcdterm_terminal *term);

#endif /* LCDTERM_STATE_H */

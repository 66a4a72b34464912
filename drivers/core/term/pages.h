/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display's pages and pop-ups, each of which is a terminal. Page 0 is always there, and holds
 * what belongs to the whole display: the mode, the glyphs and the light. The others are made on
 * first use, and borrow those from it while they are written to or shown.
 */
#ifndef LCDTERM_PAGES_H
#define LCDTERM_PAGES_H

#include "terminal.h"

struct lcdterm_page;

struct lcdterm_pages {
	struct lcdterm_terminal *first;	/* page 0 */
	struct lcdterm_page *others;	/* a list, newest first */
	unsigned int turned_to;		/* the page that shows, under any pop-ups */
};

/* Forgets all but page 0. A writer keeps its place, and finds it blank at its next write. */
void lcdterm_pages_free(struct lcdterm_pages *pages);

/* Returns 0, or -ENOMEM, or -EBUSY for one pop-up too many; the rest is then left unwritten. */
int lcdterm_pages_write(struct lcdterm_pages *pages, struct lcdterm_stream *stream,
			const u8 *bytes, size_t len);

/* Ends a stream and its pop-up. Returns whether that may have changed the picture. */
bool lcdterm_pages_close(struct lcdterm_pages *pages, struct lcdterm_stream *stream);
bool lcdterm_popup_end(struct lcdterm_pages *pages, struct lcdterm_stream *stream);

/* A pop-up appears with its first text. This has the stream's appear even though it is blank. */
void lcdterm_popup_reveal(struct lcdterm_pages *pages, const struct lcdterm_stream *stream);

int lcdterm_pages_turn(struct lcdterm_pages *pages, unsigned int number);
void lcdterm_pages_set_mode(struct lcdterm_pages *pages, enum lcdterm_mode mode);

/* The top pop-up, or else the page turned to. In mode matrix-orbital it gets the glyph slots. */
struct lcdterm_terminal *lcdterm_pages_showing(struct lcdterm_pages *pages);

/* What @stream writes to; page 0 if that has not been made. */
struct lcdterm_terminal *lcdterm_page_of(struct lcdterm_pages *pages,
					 const struct lcdterm_stream *stream);

/* NULL for a page that has not been made. */
struct lcdterm_terminal *lcdterm_page(struct lcdterm_pages *pages, unsigned int number);

/* The start-up banner does not count as text. */
bool lcdterm_has_text(const struct lcdterm_terminal *term);

#endif /* LCDTERM_PAGES_H */

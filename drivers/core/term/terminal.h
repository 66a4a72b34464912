/* SPDX-License-Identifier: GPL-2.0 */
/* Takes a writer's bytes through the parser to the protocol of the terminal's mode. */
#ifndef LCDTERM_TERMINAL_H
#define LCDTERM_TERMINAL_H

#include "core/text/utf8.h"
#include "orbital.h"
#include "parser.h"
#include "state.h"

/* As in the "mode" file. */
extern const char *const lcdterm_mode_names[LCDTERM_NR_MODES];

/*
 * An aside is what a writer sends between ESC [ L ( and ESC [ L ). It is drawn with the writer's
 * own copy of these members of struct lcdterm_terminal, so it disturbs no other writer.
 */
struct lcdterm_aside {
	struct lcdterm_cursor cursor, saved;
	unsigned int top, end;
	u32 last;
	bool autowrap;
	bool insert;
};

/* What a writer has chosen for itself. A change of mode or size keeps it. */
struct lcdterm_place {
	u8 page;
	bool chose_page;
	bool in_popup;
	bool cuts;		/* text past the end of a row is dropped */
};

/* One writer's unfinished sequence, character or command, and its aside; starts as zeroes. */
struct lcdterm_stream {
	/* Takes the terminal's replies. Only the tty sets it. */
	void (*answer)(struct lcdterm_stream *stream, const u8 *bytes, size_t len);
	struct lcdterm_place place;
	bool moving;		/* the parser holds a code that changes the place */
	unsigned long epoch;	/* the members below are dropped if the terminal's differs */
	struct lcdterm_parser parser;
	struct lcdterm_utf8 utf8;
	struct lcdterm_command command;
	struct lcdterm_aside aside;
	bool in_aside;
};

/* Stops once the stream is moving, and returns how many bytes it has taken. May sleep. */
size_t lcdterm_terminal_write(struct lcdterm_terminal *term, struct lcdterm_stream *stream,
			      const u8 *bytes, size_t len);

/* Shows the bytes of an unfinished character, and returns whether there were any. */
bool lcdterm_terminal_close(struct lcdterm_terminal *term, struct lcdterm_stream *stream);

/*
 * Prints lines of UTF-8 as mode vt100 would, in any mode. No control but LF has an effect.
 * A panic calls this, so it never sleeps.
 */
void lcdterm_terminal_log(struct lcdterm_terminal *term, const u8 *bytes, size_t len);

/* What a button sends. */
const char *lcdterm_terminal_key(const struct lcdterm_terminal *term, enum lcdterm_button button);

#endif /* LCDTERM_TERMINAL_H */

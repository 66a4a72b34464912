/* SPDX-License-Identifier: GPL-2.0 */
/* Mode matrix-orbital: the serial protocol that both LCDproc and lcd4linux speak. */
#ifndef LCDTERM_ORBITAL_H
#define LCDTERM_ORBITAL_H

#include "state.h"

#define LCDTERM_ORBITAL_PREFIX	0xfe

/* A command so far; starts as zeroes. */
struct lcdterm_command {
	u8 len;		/* bytes that have come, the prefix included */
	u8 code;	/* the byte after the prefix */
	u8 args[1 + LCDTERM_GLYPH_ROWS];
};

enum lcdterm_command_state {
	LCDTERM_COMMAND_NONE,	/* the byte is no part of a command */
	LCDTERM_COMMAND_BEGUN,	/* it was swallowed */
	LCDTERM_COMMAND_WHOLE,	/* it ended one */
};

enum lcdterm_command_state lcdterm_orbital_parse(struct lcdterm_command *command, u8 byte);
void lcdterm_orbital_byte(struct lcdterm_terminal *term, u8 byte);
/* Returns the length of what the command answers, which may be zero. */
unsigned int lcdterm_orbital_command(struct lcdterm_terminal *term,
				     const struct lcdterm_command *command, u8 answer[2]);
/* Ends a write: gives a slot to each glyph that shows, and frees those of the others. */
void lcdterm_orbital_settle(struct lcdterm_terminal *term);

#endif /* LCDTERM_ORBITAL_H */

/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the escape sequences in a stream of characters. It knows their syntax, not their effect. */
#ifndef LCDTERM_PARSER_H
#define LCDTERM_PARSER_H

#include <linux/types.h>

#define LCDTERM_MAX_PARAMS	16	/* a control sequence with more is dropped */
#define LCDTERM_MAX_NUMBER	0xffff	/* larger numbers are read as this */
#define LCDTERM_MAX_STRING	4096	/* an OSC, DCS, SOS, PM or APC string ends here */

enum lcdterm_token {
	LCDTERM_TOKEN_NONE,	/* the character was swallowed */
	LCDTERM_TOKEN_CHAR,	/* it stands for itself, as text or as a control */
	LCDTERM_TOKEN_ESC,	/* it ended an escape sequence */
	LCDTERM_TOKEN_CSI,	/* it ended a control sequence */
	LCDTERM_TOKEN_CODE,	/* it ended one of the in-tree driver's ESC [ L codes */
};

/* Where the numbers of the codes 'x' (which stands for 'y' too) and 'G' are found. */
enum {
	LCDTERM_PARAM_X = 0,
	LCDTERM_PARAM_Y = 1,
	LCDTERM_PARAM_SLOT = 0,
	LCDTERM_PARAM_ROWS = 1,
};

struct lcdterm_sequence {
	u16 params[LCDTERM_MAX_PARAMS];	/* a number that was left out is zero */
	u16 given;		/* a bit for each number that was not left out */
	u16 sub;		/* a bit for each number that follows a colon */
	u8 count;		/* of numbers */
	u8 prefix;		/* the private marker, such as '?', or zero */
	u8 intermediate;	/* the byte before @final, such as '(' or ' ', or zero */
	u8 final;		/* the byte that names the function */
};

enum lcdterm_parser_state {
	LCDTERM_IN_TEXT,
	LCDTERM_IN_ESC,
	LCDTERM_IN_CSI,
	LCDTERM_IN_STRING,
	LCDTERM_IN_CODE,
	LCDTERM_IN_POSITION,
	LCDTERM_IN_PAGE,
	LCDTERM_IN_GLYPH,
};

/* Starts as zeroes. */
struct lcdterm_parser {
	struct lcdterm_sequence seq;	/* so far; complete once a token is returned */
	enum lcdterm_parser_state state;
	u16 length;		/* characters of a string, or digits of a code, so far */
	u8 axis;		/* which number the digits of a position go to */
	bool malformed;		/* the sequence is to be dropped when it ends */
};

enum lcdterm_token lcdterm_parse(struct lcdterm_parser *parser, u32 ch);

#endif /* LCDTERM_PARSER_H */

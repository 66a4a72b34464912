// SPDX-License-Identifier: GPL-2.0
#include <linux/bits.h>
#include <linux/minmax.h>

#include <lcdterm.h>

#include "lib/compat.h"
#include "parser.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b
#define DEL	0x7f

static bool is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

static bool is_intermediate(u32 ch)
{
	return ch >= ' ' && ch <= '/';
}

static enum lcdterm_token enter(struct lcdterm_parser *parser, enum lcdterm_parser_state state)
{
	parser->state = state;
	return LCDTERM_TOKEN_NONE;
}

static enum lcdterm_token finish(struct lcdterm_parser *parser, enum lcdterm_token token, u8 final)
{
	parser->state = LCDTERM_IN_TEXT;
	parser->seq.final = final;
	return parser->malformed ? LCDTERM_TOKEN_NONE : token;
}

/* A character that cannot belong to the sequence drops the sequence, and counts as text. */
static enum lcdterm_token abandon(struct lcdterm_parser *parser)
{
	parser->state = LCDTERM_IN_TEXT;
	return LCDTERM_TOKEN_CHAR;
}

static void add_digit(struct lcdterm_sequence *seq, unsigned int param, u32 digit)
{
	seq->params[param] = min_t(u32, seq->params[param] * 10 + digit - '0', LCDTERM_MAX_NUMBER);
	seq->given |= BIT(param);
}

/* No known sequence has two intermediate bytes, so a second one marks it as malformed. */
static enum lcdterm_token add_intermediate(struct lcdterm_parser *parser, u32 ch)
{
	if (parser->seq.intermediate)
		parser->malformed = true;
	parser->seq.intermediate = ch;
	return LCDTERM_TOKEN_NONE;
}

static enum lcdterm_token in_esc(struct lcdterm_parser *parser, u32 ch)
{
	if (is_intermediate(ch))
		return add_intermediate(parser, ch);
	if (parser->seq.intermediate)
		return finish(parser, LCDTERM_TOKEN_ESC, ch);

	switch (ch) {
	case '[':
		return enter(parser, LCDTERM_IN_CSI);
	case ']':
	case 'P':
	case 'X':
	case '^':
	case '_':
		parser->seq.final = ch;
		return enter(parser, LCDTERM_IN_STRING);
	default:
		return finish(parser, LCDTERM_TOKEN_ESC, ch);
	}
}

static bool add_to_params(struct lcdterm_sequence *seq, u32 ch)
{
	if (seq->intermediate)
		return false;

	if (ch > ';') {
		if (seq->count || seq->prefix)
			return false;
		seq->prefix = ch;
		return true;
	}

	if (!seq->count)
		seq->count = 1;
	if (is_digit(ch)) {
		add_digit(seq, seq->count - 1, ch);
		return true;
	}

	if (seq->count == LCDTERM_MAX_PARAMS)
		return false;
	if (ch == ':')
		seq->sub |= BIT(seq->count);
	seq->count++;
	return true;
}

static enum lcdterm_token in_csi(struct lcdterm_parser *parser, u32 ch)
{
	struct lcdterm_sequence *seq = &parser->seq;

	if (is_intermediate(ch))
		return add_intermediate(parser, ch);
	if (ch < '@') {
		if (!add_to_params(seq, ch))
			parser->malformed = true;
		return LCDTERM_TOKEN_NONE;
	}
	if (ch == 'L' && !seq->count && !seq->prefix && !seq->intermediate)
		return enter(parser, LCDTERM_IN_CODE);
	return finish(parser, LCDTERM_TOKEN_CSI, ch);
}

/* The terminator ESC \ needs no case here: ESC ends any sequence, and ESC \ does nothing. */
static enum lcdterm_token in_string(struct lcdterm_parser *parser, u32 ch)
{
	if ((ch == BEL && parser->seq.final == ']') || ++parser->length == LCDTERM_MAX_STRING)
		return enter(parser, LCDTERM_IN_TEXT);
	return LCDTERM_TOKEN_NONE;
}

/* x<n>, y<n> or several of them, then a semicolon. */
static enum lcdterm_token in_position(struct lcdterm_parser *parser, u32 ch)
{
	if (is_digit(ch)) {
		add_digit(&parser->seq, parser->axis, ch);
		parser->length = 1;
		return LCDTERM_TOKEN_NONE;
	}
	if (ch != 'x' && ch != 'y' && ch != ';')
		return abandon(parser);

	if (parser->state == LCDTERM_IN_POSITION && !parser->length)
		parser->malformed = true;
	if (ch == ';')
		return finish(parser, LCDTERM_TOKEN_CODE, 'x');

	parser->axis = ch == 'x' ? LCDTERM_PARAM_X : LCDTERM_PARAM_Y;
	parser->seq.params[parser->axis] = 0;
	parser->length = 0;
	return enter(parser, LCDTERM_IN_POSITION);
}

/* A number, then a semicolon. */
static enum lcdterm_token in_page(struct lcdterm_parser *parser, u32 ch)
{
	if (is_digit(ch)) {
		add_digit(&parser->seq, 0, ch);
		return LCDTERM_TOKEN_NONE;
	}
	parser->malformed = !parser->seq.given;
	return ch == ';' ? finish(parser, LCDTERM_TOKEN_CODE, 'p') : abandon(parser);
}

/* A digit for the slot, two for each row, then a semicolon. Surplus digits are ignored. */
static enum lcdterm_token in_glyph(struct lcdterm_parser *parser, u32 ch)
{
	struct lcdterm_sequence *seq = &parser->seq;
	const int digit = hex_to_bin(ch);

	if (ch == ';')
		return finish(parser, LCDTERM_TOKEN_CODE, 'G');
	if (digit < 0)
		return abandon(parser);

	if (parser->length <= 2 * LCDTERM_GLYPH_ROWS) {
		seq->params[seq->count] = seq->params[seq->count] << 4 | digit;
		if (++parser->length % 2)
			seq->count++;
	}
	return LCDTERM_TOKEN_NONE;
}

static enum lcdterm_token in_code(struct lcdterm_parser *parser, u32 ch)
{
	if (ch == 'x' || ch == 'y')
		return in_position(parser, ch);
	if (ch == 'G' || ch == 'p')
		return enter(parser, ch == 'G' ? LCDTERM_IN_GLYPH : LCDTERM_IN_PAGE);
	return finish(parser, LCDTERM_TOKEN_CODE, ch);
}

enum lcdterm_token lcdterm_parse(struct lcdterm_parser *parser, u32 ch)
{
	if (ch == ESC) {
		*parser = (struct lcdterm_parser){};
		return enter(parser, LCDTERM_IN_ESC);
	}
	if (parser->state == LCDTERM_IN_TEXT)
		return LCDTERM_TOKEN_CHAR;
	if (ch == CAN || ch == SUB)
		return enter(parser, LCDTERM_IN_TEXT);
	if (parser->state == LCDTERM_IN_STRING)
		return in_string(parser, ch);

	if (ch > DEL)
		return abandon(parser);
	if (ch <= BEL || ch == DEL)
		return LCDTERM_TOKEN_NONE;
	/* As on a VT100, a control acts in the middle of a sequence. It ends an in-tree code. */
	if (ch < ' ')
		return parser->state >= LCDTERM_IN_CODE ? abandon(parser) : LCDTERM_TOKEN_CHAR;

	switch (parser->state) {
	case LCDTERM_IN_ESC:
		return in_esc(parser, ch);
	case LCDTERM_IN_CSI:
		return in_csi(parser, ch);
	case LCDTERM_IN_CODE:
		return in_code(parser, ch);
	case LCDTERM_IN_POSITION:
		return in_position(parser, ch);
	case LCDTERM_IN_PAGE:
		return in_page(parser, ch);
	default:
		return in_glyph(parser, ch);
	}
}

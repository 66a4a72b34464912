// SPDX-License-Identifier: GPL-2.0
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "protocol.h"
#include "terminal.h"

#define BEL	0x07

/* One byte, such as FF, can fill the whole screen. So a write offers the CPU after this many. */
#define YIELD_BYTES	32

const char *const lcdterm_mode_names[LCDTERM_NR_MODES] = {
	[LCDTERM_VT100] = "vt100",
	[LCDTERM_CHARLCD] = "charlcd",
	[LCDTERM_ORBITAL] = "matrix-orbital",
};

static const struct {
	const char *normal;
	const char *application;
	const char *orbital;
} keys[LCDTERM_NR_BUTTONS] = {
	[LCDTERM_UP] = { "\033[A", "\033OA", "A" },
	[LCDTERM_DOWN] = { "\033[B", "\033OB", "B" },
	[LCDTERM_RIGHT] = { "\033[C", "\033OC", "C" },
	[LCDTERM_LEFT] = { "\033[D", "\033OD", "D" },
	[LCDTERM_ENTER] = { "\r", "\r", "E" },
	[LCDTERM_BACK] = { "\033", "\033", "F" },
};

const char *lcdterm_terminal_key(const struct lcdterm_terminal *term, enum lcdterm_button button)
{
	if (term->mode == LCDTERM_ORBITAL)
		return keys[button].orbital;
	return term->application_keys ? keys[button].application : keys[button].normal;
}

/* Answers DA, DECID and DSR, and passes over any other sequence. */
static void report(const struct lcdterm_terminal *term, struct lcdterm_stream *stream, bool csi)
{
	const struct lcdterm_sequence *seq = &stream->parser.seq;
	const bool status = csi && !seq->prefix && seq->final == 'n';
	const bool identity = seq->final == (csi ? 'c' : 'Z') && !seq->params[0];
	char text[32];
	int len = 0;

	/* A tty may echo an answer back. None may parse as a request, or that would loop. */
	if (!stream->answer || seq->intermediate || seq->count > 1)
		return;

	if (identity && !seq->prefix)
		len = snprintf(text, sizeof(text), "\033[?6c");		/* a VT102 */
	else if (identity && seq->prefix == '>')
		len = snprintf(text, sizeof(text), "\033[>0;0;0c");
	else if (status && seq->params[0] == 5)
		len = snprintf(text, sizeof(text), "\033[0n");
	else if (status && seq->params[0] == 6)
		len = snprintf(text, sizeof(text), "\033[%d;%uR",
			       max(lcdterm_terminal_row(term), 0) + 1, term->cursor.column + 1);
	if (len)
		stream->answer(stream, (const u8 *)text, len);
}

/* In an aside a writer has a cursor of its own. Swaps it in for a write, and out again after. */
static void swap_aside(struct lcdterm_terminal *term, struct lcdterm_stream *stream)
{
	struct lcdterm_aside *aside = &stream->aside;

	if (!stream->in_aside)
		return;
	swap(term->cursor, aside->cursor);
	swap(term->saved, aside->saved);
	swap(term->top, aside->top);
	swap(term->end, aside->end);
	swap(term->last, aside->last);
	swap(term->autowrap, aside->autowrap);
	swap(term->insert, aside->insert);
}

static void set_aside(struct lcdterm_terminal *term, struct lcdterm_stream *stream, bool on)
{
	swap_aside(term, stream);
	stream->in_aside = on;
	stream->aside = (struct lcdterm_aside){
		.cursor.row = min(term->cursor.row, term->screen.rows - 1),
		.cursor.column = min(term->cursor.column, term->screen.columns - 1),
		.end = term->screen.rows,
		.autowrap = true,
	};
	swap_aside(term, stream);
}

/* Returns whether @code is one of those that act on the writer, and not on the screen. */
static bool writer_code(struct lcdterm_terminal *term, struct lcdterm_stream *stream, u8 code)
{
	switch (code) {
	case '(':
	case ')':
		set_aside(term, stream, code == '(');
		break;
	case 'T':
	case 't':
		stream->place.cuts = code == 'T';
		term->cuts = code == 'T';
		break;
	case 'p':
	case '{':
	case '}':
		stream->moving = true;
		break;
	default:
		return false;
	}
	return true;
}

/* Returns only the tokens that are for the screen. The first of those ends the banner. */
static inline enum lcdterm_token parse(struct lcdterm_terminal *term, struct lcdterm_stream *stream,
				       u32 ch)
{
	const enum lcdterm_token token = lcdterm_parse(&stream->parser, ch);

	if (token == LCDTERM_TOKEN_CODE && writer_code(term, stream, stream->parser.seq.final))
		return LCDTERM_TOKEN_NONE;
	if (term->banner && token != LCDTERM_TOKEN_NONE)
		lcdterm_terminal_drop_banner(term);
	return token;
}

static void take_char(struct lcdterm_terminal *term, struct lcdterm_stream *stream, u32 ch)
{
	/* On the tty, NUL is padding and BEL is a bell. Elsewhere they are glyphs 0 and 7. */
	if (stream->answer && (!ch || ch == BEL))
		return;
	lcdterm_vt100_char(term, ch);

	/* A form feed in an aside clears the shared screen, so it homes the shared cursor too. */
	if (ch == '\f' && stream->in_aside) {
		swap_aside(term, stream);
		lcdterm_terminal_address(term, 0, 0);
		swap_aside(term, stream);
	}
}

static void feed_vt100(struct lcdterm_terminal *term, struct lcdterm_stream *stream,
		       const u32 *chars, unsigned int count)
{
	const struct lcdterm_sequence *seq = &stream->parser.seq;

	for (unsigned int i = 0; i < count; i++) {
		switch (parse(term, stream, chars[i])) {
		case LCDTERM_TOKEN_NONE:
			break;
		case LCDTERM_TOKEN_CHAR:
			take_char(term, stream, chars[i]);
			break;
		case LCDTERM_TOKEN_ESC:
			lcdterm_vt100_esc(term, seq);
			report(term, stream, false);
			break;
		case LCDTERM_TOKEN_CSI:
			lcdterm_vt100_csi(term, seq);
			report(term, stream, true);
			break;
		case LCDTERM_TOKEN_CODE:
			lcdterm_vt100_code(term, seq);
			break;
		}
	}
}

/* Mode matrix-orbital has the sequences of mode charlcd too, so that lcdctl works in it. */
static void feed_charlcd(struct lcdterm_terminal *term, struct lcdterm_stream *stream, u8 byte)
{
	struct lcdterm_parser *parser = &stream->parser;

	/* Scripts for the in-tree driver can count on a newline to end any sequence. */
	if (byte == '\n')
		parser->state = LCDTERM_IN_TEXT;

	switch (parse(term, stream, byte)) {
	case LCDTERM_TOKEN_NONE:
	case LCDTERM_TOKEN_ESC:
		break;
	case LCDTERM_TOKEN_CHAR:
		if (term->mode == LCDTERM_ORBITAL)
			lcdterm_orbital_byte(term, byte);
		else
			lcdterm_charlcd_byte(term, byte);
		break;
	case LCDTERM_TOKEN_CSI:
		lcdterm_charlcd_csi(term, &parser->seq);
		break;
	case LCDTERM_TOKEN_CODE:
		lcdterm_charlcd_code(term, &parser->seq);
		break;
	}
}

static void feed_orbital(struct lcdterm_terminal *term, struct lcdterm_stream *stream, u8 byte)
{
	unsigned int len;
	u8 answer[2];

	switch (lcdterm_orbital_parse(&stream->command, byte)) {
	case LCDTERM_COMMAND_NONE:
		feed_charlcd(term, stream, byte);
		break;
	case LCDTERM_COMMAND_BEGUN:
		stream->parser.state = LCDTERM_IN_TEXT;
		break;
	case LCDTERM_COMMAND_WHOLE:
		lcdterm_terminal_drop_banner(term);
		len = lcdterm_orbital_command(term, &stream->command, answer);
		if (len && stream->answer)
			stream->answer(stream, answer, len);
		break;
	}
}

/* Gives the terminal what is the writer's own, or takes it back. */
static void serve(struct lcdterm_terminal *term, struct lcdterm_stream *stream, bool serving)
{
	if (stream->epoch != term->epoch)
		*stream = (struct lcdterm_stream){
			.answer = stream->answer, .place = stream->place, .epoch = term->epoch,
		};
	swap_aside(term, stream);
	stream->utf8.charset = term->charset;
	term->cuts = serving && stream->place.cuts;
}

size_t lcdterm_terminal_write(struct lcdterm_terminal *term, struct lcdterm_stream *stream,
			      const u8 *bytes, size_t len)
{
	u32 chars[LCDTERM_UTF8_MAX];
	size_t i;

	serve(term, stream, true);
	for (i = 0; i < len && !stream->moving; i++) {
		if (i % YIELD_BYTES == YIELD_BYTES - 1)
			cond_resched();
		if (term->mode == LCDTERM_VT100 || stream->in_aside)
			feed_vt100(term, stream, chars,
				   lcdterm_utf8_decode(&stream->utf8, bytes[i], chars));
		else if (term->mode == LCDTERM_CHARLCD)
			feed_charlcd(term, stream, bytes[i]);
		else
			feed_orbital(term, stream, bytes[i]);
	}
	serve(term, stream, false);
	return i;
}

bool lcdterm_terminal_close(struct lcdterm_terminal *term, struct lcdterm_stream *stream)
{
	u32 chars[LCDTERM_UTF8_MAX];
	unsigned int count;

	serve(term, stream, true);
	count = lcdterm_utf8_flush(&stream->utf8, chars);
	feed_vt100(term, stream, chars, count);
	serve(term, stream, false);
	return count;
}

void lcdterm_terminal_log(struct lcdterm_terminal *term, const u8 *bytes, size_t len)
{
	const struct lcdterm_cursor *cursor = &term->cursor;
	struct lcdterm_utf8 utf8 = {};
	u32 chars[LCDTERM_UTF8_MAX];

	lcdterm_terminal_drop_banner(term);
	/* The other modes let the cursor off the screen. */
	if (cursor->row >= term->screen.rows || cursor->column >= term->screen.columns ||
	    cursor->lags) {
		lcdterm_terminal_move(term, cursor->row, 0);
		lcdterm_vt100_char(term, '\n');
	}

	for (size_t i = 0; i < len; i++) {
		const unsigned int count = lcdterm_utf8_decode(&utf8, bytes[i], chars);

		for (unsigned int n = 0; n < count; n++)
			lcdterm_vt100_char(term, chars[n] < ' ' && chars[n] != '\n' ? ' ' : chars[n]);
	}
}

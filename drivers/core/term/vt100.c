// SPDX-License-Identifier: GPL-2.0
/* Mode vt100: printing, moving and editing. Documentation/escapes.rst lists the sequences. */
#include <linux/minmax.h>
#include <linux/string.h>

#include "protocol.h"
#include "core/text/unicode.h"

#define SO		0x0e
#define SI		0x0f
#define DEL		0x7f

/* DEC's special graphics, in the places of '_' to '~'. */
static const u16 line_drawing[] = {
	0x0020, 0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0,
	0x00b1, 0x2424, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c,
	0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534,
	0x252c, 0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,
};

static void scroll_region(struct lcdterm_terminal *term, int count)
{
	lcdterm_screen_scroll(&term->screen, term->top, term->end, count);
}

/*
 * A line feed on the last row does not scroll yet, or "echo" would waste a row of a small
 * screen. Whatever next acts at the cursor calls this first.
 */
static void release_scroll(struct lcdterm_terminal *term)
{
	if (!term->cursor.scroll_held)
		return;
	scroll_region(term, 1);
	term->cursor.scroll_held = false;
	/* Otherwise each DECRC would scroll again for the same line feed. */
	term->saved.scroll_held = false;
}

static bool in_region(const struct lcdterm_terminal *term)
{
	return term->cursor.row >= term->top && term->cursor.row < term->end;
}

static void move_to_column(struct lcdterm_terminal *term, int column)
{
	release_scroll(term);
	lcdterm_terminal_move(term, term->cursor.row, max(column, 0));
}

/* Up if @count is negative. The cursor can enter the scrolling region, but not leave it. */
static void move_down(struct lcdterm_terminal *term, int count, unsigned int column)
{
	const unsigned int row = term->cursor.row;
	const int first = row >= term->top ? term->top : 0;
	const int last = (row < term->end ? term->end : term->screen.rows) - 1;

	release_scroll(term);
	lcdterm_terminal_move(term, clamp((int)row + count, first, last), column);
}

/* VPR and VPB: only in origin mode do the edges of the region count. */
static void move_rows(struct lcdterm_terminal *term, int count)
{
	release_scroll(term);
	lcdterm_terminal_address(term, lcdterm_terminal_row(term) + count, term->cursor.column);
}

/* Forwards or backwards by @count tab stops. The edges of the screen are stops too. */
static void tab(struct lcdterm_terminal *term, int count)
{
	const int step = count > 0 ? 1 : -1;
	const int edge = count > 0 ? term->screen.columns - 1 : 0;
	int column = term->cursor.column;

	if (count > 0 && term->cursor.at_margin)
		return;
	while (count && column != edge) {
		column += step;
		if (term->tab_stops[column])
			count -= step;
	}
	move_to_column(term, column);
}

/* One row down or up, scrolling at the edge of the region. */
static void index_by(struct lcdterm_terminal *term, int step, unsigned int column)
{
	const bool at_edge = term->cursor.row == (step > 0 ? term->end - 1 : term->top);

	move_down(term, step, column);
	if (at_edge)
		scroll_region(term, step);
}

static void line_feed(struct lcdterm_terminal *term)
{
	const bool at_edge = term->cursor.row == term->end - 1;

	move_down(term, 1, 0);
	term->cursor.scroll_held = at_edge;
}

static void put(struct lcdterm_terminal *term, u32 ch)
{
	struct lcdterm_cursor *cursor = &term->cursor;

	release_scroll(term);
	if (cursor->at_margin && term->cuts) {
		term->last = 0;
		return;
	}
	if (cursor->at_margin && term->autowrap)
		index_by(term, 1, 0);
	if (term->insert)
		lcdterm_screen_slide(&term->screen, cursor->row, cursor->column, -1);

	lcdterm_screen_put(&term->screen, cursor->row, cursor->column,
			   lcdterm_cell(ch, cursor->style));
	term->last = ch;
	cursor->cluster = 0;

	cursor->at_margin = cursor->column == term->screen.columns - 1;
	if (!cursor->at_margin)
		cursor->column++;
}

/* Joins @mark to the character before the cursor if there is one for the pair; or drops it. */
static void combine(struct lcdterm_terminal *term, u32 mark)
{
	const struct lcdterm_cursor *cursor = &term->cursor;
	u32 *cell, ch;

	/* At the margin, no last character means that the one before the mark was cut off. */
	if (cursor->at_margin ? term->cuts && !term->last : !cursor->column)
		return;

	cell = lcdterm_screen_at(&term->screen, cursor->row, cursor->column - !cursor->at_margin);
	ch = lcdterm_compose(lcdterm_cell_char(*cell), mark);
	if (ch) {
		*cell = lcdterm_cell(ch, lcdterm_cell_style(*cell));
		term->last = ch;
	}
}

static void print(struct lcdterm_terminal *term, u32 ch)
{
	struct lcdterm_cursor *cursor = &term->cursor;
	u8 cluster = cursor->cluster;
	u32 cells[LCDTERM_MAX_CELLS];
	unsigned int count;

	count = lcdterm_cells_for(&cluster, ch, cells);
	if (!count)
		combine(term, ch);
	for (unsigned int i = 0; i < count; i++)
		put(term, cells[i]);
	cursor->cluster = cluster;
}

void lcdterm_vt100_char(struct lcdterm_terminal *term, u32 ch)
{
	struct lcdterm_cursor *cursor = &term->cursor;

	switch (ch) {
	case 0 ... 7:
		put(term, LCDTERM_USER_BASE + ch);
		break;
	case '\b':
		move_to_column(term, (int)cursor->column - 1);
		break;
	case '\t':
		tab(term, 1);
		break;
	case '\n':
	case '\v':
		line_feed(term);
		break;
	case '\f':
		lcdterm_terminal_clear(term);
		break;
	case '\r':
		/* A held scroll has returned the carriage already, so LF CR is like CR LF. */
		if (!cursor->scroll_held)
			move_to_column(term, 0);
		break;
	case SO:
	case SI:
		cursor->shifted = ch == SO;
		break;
	case ' ' ... '~':
		if (ch >= '_' && cursor->line_drawing[cursor->shifted])
			print(term, line_drawing[ch - '_']);
		else
			put(term, ch);
		break;
	default:
		if (ch > DEL)
			print(term, ch);
	}
}

static void fill_with_e(struct lcdterm_terminal *term)
{
	lcdterm_cells_fill(term->screen.cells, 'E', lcdterm_screen_size(&term->screen));
	term->screen.written = true;
	term->top = 0;
	term->end = term->screen.rows;
	lcdterm_terminal_move(term, 0, 0);
}

void lcdterm_vt100_esc(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq)
{
	if (seq->intermediate == '(' || seq->intermediate == ')')
		term->cursor.line_drawing[seq->intermediate == ')'] = seq->final == '0';
	else if (seq->intermediate == '#' && seq->final == '8')	/* DECALN */
		fill_with_e(term);
	if (seq->intermediate)
		return;

	switch (seq->final) {
	case '7':	/* DECSC */
		term->saved = term->cursor;
		break;
	case '8':	/* DECRC */
		lcdterm_restore_cursor(term);
		break;
	case 'D':	/* IND */
		index_by(term, 1, term->cursor.column);
		break;
	case 'E':	/* NEL */
		index_by(term, 1, 0);
		break;
	case 'H':	/* HTS */
		term->tab_stops[term->cursor.column] = true;
		break;
	case 'M':	/* RI */
		index_by(term, -1, term->cursor.column);
		break;
	case 'c':	/* RIS */
		lcdterm_terminal_reset(term);
		break;
	}
}

/* ED and EL: within @count rows from @row, erases from the cursor, up to it, or everything. */
static void erase(struct lcdterm_terminal *term, unsigned int row, unsigned int count, u16 part)
{
	struct lcdterm_screen *screen = &term->screen;
	const struct lcdterm_cursor *cursor = &term->cursor;
	const unsigned int before = (cursor->row - row) * screen->columns + cursor->column;
	const unsigned int all = count * screen->columns;

	if (part > 2)
		return;

	release_scroll(term);
	if (part)
		lcdterm_screen_erase(screen, row, 0, part == 1 ? before + 1 : all);
	else	/* A full row followed by an erase, as from grep --color, keeps its last cell. */
		lcdterm_screen_erase(screen, cursor->row, cursor->column + cursor->at_margin,
				     all - before - cursor->at_margin);
}

static void erase_chars(struct lcdterm_terminal *term, unsigned int count)
{
	const struct lcdterm_cursor *cursor = &term->cursor;

	release_scroll(term);
	lcdterm_screen_erase(&term->screen, cursor->row, cursor->column,
			     min(count, term->screen.columns - cursor->column));
}

static void delete_chars(struct lcdterm_terminal *term, int count)
{
	release_scroll(term);
	lcdterm_screen_slide(&term->screen, term->cursor.row, term->cursor.column, count);
}

static void delete_lines(struct lcdterm_terminal *term, int count)
{
	if (!in_region(term))
		return;
	move_to_column(term, 0);
	lcdterm_screen_scroll(&term->screen, term->cursor.row, term->end, count);
}

/* Prints up to @count more of the last character, as far as the row goes; returns how many. */
static unsigned int repeat_in_row(struct lcdterm_terminal *term, unsigned int count)
{
	struct lcdterm_screen *screen = &term->screen;
	struct lcdterm_cursor *cursor = &term->cursor;

	count = min(count, cursor->at_margin ? 0 : screen->columns - cursor->column);
	if (!count)
		return 0;
	if (term->insert)
		lcdterm_screen_slide(screen, cursor->row, cursor->column, -(int)count);
	lcdterm_cells_fill(lcdterm_screen_at(screen, cursor->row, cursor->column),
			   lcdterm_cell(term->last, cursor->style), count);
	cursor->at_margin = cursor->column + count == screen->columns;
	cursor->column += count - cursor->at_margin;
	return count;
}

/* REP does what @count calls of put() would, but by rows, and with one scroll for whole rows. */
static void repeat(struct lcdterm_terminal *term, unsigned int count)
{
	struct lcdterm_screen *screen = &term->screen;
	const unsigned int size = lcdterm_screen_size(screen), columns = screen->columns;

	/* Once the screen is full, each further row leaves it as it was. */
	if (count > size)
		count = size + (count - size) % columns;
	while (term->last && count) {
		put(term, term->last);
		count -= 1 + repeat_in_row(term, count - 1);
		if (!term->autowrap || term->cuts)
			return;
		if (term->cursor.row == term->end - 1 && count >= columns) {
			const unsigned int rows = min(count / columns, term->end - term->top);

			scroll_region(term, count / columns);
			lcdterm_cells_fill(lcdterm_screen_at(screen, term->end - rows, 0),
					   lcdterm_cell(term->last, term->cursor.style), rows * columns);
			count %= columns;
		}
	}
}

static void set_region(struct lcdterm_terminal *term, unsigned int top, unsigned int end)
{
	if (!end || end > term->screen.rows)
		end = term->screen.rows;
	/* A VT100 wants two rows. One is of use here: a log under a heading, on a 16x2. */
	if (top >= end)
		return;
	term->top = top;
	term->end = end;
	lcdterm_terminal_address(term, 0, 0);
}

static void clear_tab_stops(struct lcdterm_terminal *term, u16 which)
{
	if (which == 0)
		term->tab_stops[term->cursor.column] = false;
	else if (which == 3)
		memset(term->tab_stops, 0, sizeof(term->tab_stops));
}

static void plain_csi(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq)
{
	const int column = term->cursor.column;
	const int n = seq->params[0] ?: 1;

	switch (seq->final) {
	case '@':	/* ICH */
		delete_chars(term, -n);
		break;
	case 'A':	/* CUU */
		move_down(term, -n, column);
		break;
	case 'B':	/* CUD */
		move_down(term, n, column);
		break;
	case 'C':	/* CUF */
	case 'a':	/* HPR */
		move_to_column(term, column + n);
		break;
	case 'D':	/* CUB */
	case 'j':	/* HPB */
		move_to_column(term, column - n);
		break;
	case 'E':	/* CNL */
		move_down(term, n, 0);
		break;
	case 'F':	/* CPL */
		move_down(term, -n, 0);
		break;
	case 'G':	/* CHA */
	case '`':	/* HPA */
		move_to_column(term, n - 1);
		break;
	case 'H':	/* CUP */
	case 'f':	/* HVP */
		lcdterm_terminal_address(term, n - 1, (seq->params[1] ?: 1) - 1);
		break;
	case 'I':	/* CHT */
		tab(term, n);
		break;
	case 'J':	/* ED */
		if (seq->params[0] == 2)
			lcdterm_terminal_clear(term);
		else
			erase(term, 0, term->screen.rows, seq->params[0]);
		break;
	case 'K':	/* EL */
		erase(term, term->cursor.row, 1, seq->params[0]);
		break;
	case 'L':	/* IL */
		delete_lines(term, -n);
		break;
	case 'M':	/* DL */
		delete_lines(term, n);
		break;
	case 'P':	/* DCH */
		delete_chars(term, n);
		break;
	case 'S':	/* SU */
	case 'T':	/* SD */
		release_scroll(term);
		scroll_region(term, seq->final == 'S' ? n : -n);
		break;
	case 'X':	/* ECH */
		erase_chars(term, n);
		break;
	case 'Z':	/* CBT */
		tab(term, -n);
		break;
	case 'b':	/* REP */
		repeat(term, n);
		break;
	case 'd':	/* VPA */
		lcdterm_terminal_address(term, n - 1, column);
		break;
	case 'e':	/* VPR */
		move_rows(term, n);
		break;
	case 'g':	/* TBC */
		clear_tab_stops(term, seq->params[0]);
		break;
	case 'k':	/* VPB */
		move_rows(term, -n);
		break;
	case 'm':	/* SGR */
		term->cursor.style = lcdterm_sgr(term->cursor.style, seq);
		break;
	case 'r':	/* DECSTBM */
		set_region(term, n - 1, seq->params[1]);
		break;
	case 's':
		term->saved = term->cursor;
		break;
	case 'u':
		lcdterm_restore_cursor(term);
		break;
	}
}

void lcdterm_vt100_csi(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq)
{
	if (seq->sub && seq->final != 'm')
		return;

	if (seq->prefix || seq->intermediate || seq->final == 'h' || seq->final == 'l')
		lcdterm_switch_csi(term, seq);
	else
		plain_csi(term, seq);
}

void lcdterm_vt100_code(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq)
{
	const int column = term->cursor.column;

	switch (seq->final) {
	case 'l':
		move_to_column(term, column - 1);
		break;
	case 'r':
		move_to_column(term, column + 1);
		break;
	case 'k':
		erase(term, term->cursor.row, 1, 0);
		break;
	case 'x':
		lcdterm_common_code(term, seq);
		lcdterm_terminal_move(term, term->cursor.row, term->cursor.column);
		break;
	default:
		lcdterm_common_code(term, seq);
	}
}

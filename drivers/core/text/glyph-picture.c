// SPDX-License-Identifier: GPL-2.0
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "glyph-picture.h"

#define BLANKS		" \t" LCDTERM_COMMENT
#define NOT_A_DOT	"a dot is # or X if dark, and . if light"
#define FULL_HEIGHT	8
#define TALL_HEIGHT	11

static const struct {
	u16 ch;
	char dot;
} shapes[] = {
	{ 0x2588, '\1' }, { 0x25a0, '\2' }, { 0x25cf, '\3' }, { 0x2b1b, '\4' },	   /* █ ■ ● ⬛ */
	{ 0x2591, '\20' }, { 0x25a1, '\21' }, { 0x25cb, '\22' }, { 0x2b1c, '\23' }, /* ░ □ ○ ⬜ */
	{ 0x00b7, '\24' },							   /* · */
};

char lcdterm_dot_for(u32 ch)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(shapes); i++)
		if (shapes[i].ch == ch)
			return shapes[i].dot;
	return 0;
}

/* With two kinds of dark dot, as in "#**#", one of them may well be meant as light. */
static bool is_dark(struct lcdterm_glyph_file *file, struct lcdterm_pens *pens, const char *dot)
{
	const bool dark = strchr(LCDTERM_DARK_DOTS "1", *dot);

	if (!dark && !strchr(LCDTERM_LIGHT_DOTS "0 ", *dot))
		lcdterm_glyph_fault(file, dot, 1, NOT_A_DOT);
	else if (pens->used[dark] && pens->used[dark] != *dot)
		lcdterm_glyph_fault(file, dot, 1, "use one character for dark, and one for light");
	pens->used[dark] = *dot;
	return dark;
}

static void add_dots(struct lcdterm_glyph_file *file, struct lcdterm_pens *pens, const char *text,
		     size_t len, const char *ignored)
{
	size_t dots = 0;
	u32 row = 0;

	for (const char *p = text; p < text + len; p++) {
		if (strchr(ignored, *p))
			continue;
		row = min(row, 1U << LCDTERM_MAX_GLYPH_WIDTH) << 1 | is_dark(file, pens, p);
		dots++;
	}
	if (!dots || (pens->dots && dots != pens->dots))
		lcdterm_glyph_fault(file, text, 0, "this row is not as long as the first");
	pens->dots = dots;
	lcdterm_glyph_row(file, text, 0, row);
}

void lcdterm_glyph_string(struct lcdterm_glyph_file *file, struct lcdterm_pens *pens,
			  const char *dots, size_t len)
{
	add_dots(file, pens, dots, len, "");
}

static const char *next_line(const char *line)
{
	line += strcspn(line, "\n");
	return line + !!*line;
}

/* The length of a line, without the blanks at its end. */
static size_t length_of(const char *line)
{
	size_t len = strcspn(line, "\n");

	while (len && strchr(BLANKS, line[len - 1]))
		len--;
	return len;
}

/* Where light dots are drawn, blanks and blank lines mean nothing. */
static void read_dotted(struct lcdterm_glyph_file *file, const char *first)
{
	struct lcdterm_pens pens = {};

	for (const char *line = first; *line; line = next_line(line)) {
		if (length_of(line))
			add_dots(file, &pens, line, length_of(line), BLANKS);
		if (pens.dots > file->width)
			lcdterm_glyph_fault(file, line, 0, LCDTERM_TOO_WIDE);
	}
}

/*
 * Where spaces are the light dots, an editor may have cut them from the ends of the lines, and
 * the picture may be indented. Returns the column after its right edge.
 */
static size_t find_edge(struct lcdterm_glyph_file *file, const char *first)
{
	size_t left = strlen(first), right = 0;

	for (const char *line = first; *line; line = next_line(line)) {
		if (length_of(line))
			left = min_t(size_t, left, strspn(line, " "));
		right = max(right, length_of(line));
	}
	if (right - left > file->width)
		lcdterm_glyph_fault(file, first, 0, LCDTERM_TOO_WIDE);
	if (right > LCDTERM_MIN_GLYPH_WIDTH && left && right - left != LCDTERM_MIN_GLYPH_WIDTH &&
	    right - left != file->width)
		lcdterm_glyph_fault(file, first, 0, "the edges are unclear; draw light dots as .");
	return max_t(size_t, right, LCDTERM_MIN_GLYPH_WIDTH);
}

static bool is_row(const char *line)
{
	return length_of(line) || !memchr(line, *LCDTERM_COMMENT, strcspn(line, "\n"));
}

static unsigned int count_rows(const char *line, const char *end)
{
	unsigned int rows = 0;

	for (; line < end; line = next_line(line))
		rows += is_row(line);
	return rows;
}

/*
 * Reads a picture whose light dots are spaces. Blank lines above and below it are rows too,
 * unless it is 8 or 11 rows high without them.
 */
static void read_spaced(struct lcdterm_glyph_file *file, const char *first)
{
	const size_t edge = find_edge(file, first);
	struct lcdterm_pens pens = {};
	const char *line, *end = first;
	unsigned int height;

	for (line = first; *line; line = next_line(line))
		if (length_of(line))
			end = next_line(line);
	height = count_rows(first, end);
	if (height != FULL_HEIGHT && height != TALL_HEIGHT &&
	    (height < LCDTERM_MIN_GLYPH_ROWS || count_rows(file->text, first))) {
		first = file->text;
		end = line;
	}

	for (line = first; line < end && !file->cause; line = next_line(line)) {
		const size_t len = length_of(line);
		u32 row = 0;

		if (!is_row(line))
			continue;
		for (size_t x = 0; x < edge; x++)
			row = row << 1 | (x < len && is_dark(file, &pens, line + x));
		lcdterm_glyph_row(file, line, 0, row);
	}
}

/* Rows of # that are all alike are a solid block, however it is indented or spaced out. */
static bool is_block(const char *first)
{
	const size_t len = length_of(first);

	for (const char *line = first; *line; line = next_line(line))
		if (length_of(line) && (length_of(line) != len || memcmp(line, first, len)))
			return false;
	return strchr(first, '#');
}

void lcdterm_glyph_picture(struct lcdterm_glyph_file *file)
{
	const char *first = file->text;
	const char *stray = first + strspn(first, LCDTERM_DARK_DOTS LCDTERM_LIGHT_DOTS BLANKS "\n");

	if (*stray)
		lcdterm_glyph_fault(file, stray, 1, NOT_A_DOT);
	while (*first && !length_of(first))
		first = next_line(first);
	if (strpbrk(first, LCDTERM_LIGHT_DOTS) || is_block(first))
		read_dotted(file, first);
	else
		read_spaced(file, first);
	lcdterm_glyph_end(file, first);
}

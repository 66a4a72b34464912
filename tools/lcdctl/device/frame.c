// SPDX-License-Identifier: GPL-2.0

#include "core/text/font.h"
#include "formats/text.h"
#include "frame.h"

#define CIRCLED_NUMBERS	20

/* A terminal has no picture for user glyphs and raw codes, and would obey controls. */
static uint32_t stand_in(uint32_t ch)
{
	if (!ch)
		return ' ';
	if (in_range(ch, LCDTERM_BAR_FIRST, LCDTERM_BAR_LAST))
		return lcdterm_bar_block(ch);
	if (ch == USER_GLYPH_BASE)
		return U'⓪';
	if (in_range(ch, USER_GLYPH_BASE + 1, USER_GLYPH_BASE + CIRCLED_NUMBERS))
		return U'①' + ch - USER_GLYPH_BASE - 1;
	if (in_range(ch, USER_GLYPH_BASE, RAW_CODE_BASE + 0xff) || ch < ' ' ||
	    in_range(ch, 0x7f, 0x9f))
		return U'▒';
	return ch;
}

static void edge(const char *left, int columns, const char *right)
{
	fputs(left, stdout);
	while (columns--)
		fputs("─", stdout);
	puts(right);
}

void frame_print(const uint32_t *screen, int rows, int columns)
{
	edge("┌", columns, "┐");
	while (rows--) {
		fputs("│", stdout);
		for (int i = 0; i < columns; i++)
			utf8_put(stand_in(*screen++), stdout);
		puts("│");
	}
	edge("└", columns, "┘");
}

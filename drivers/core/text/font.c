// SPDX-License-Identifier: GPL-2.0
/*
 * The built-in 5x8 font. A letter that looks just like another (Cyrillic А and
 * Latin A) is left out: lcdterm_plainer() leads to its twin, which saves a slot.
 */
#include <linux/bits.h>
#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "font.h"

#define FONT_WIDTH	5
#define STRIP_GLYPHS	10

#define SCAN_LINE_FIRST	0x23ba
#define SCAN_LINE_LAST	0x23bd
#define BOX_FIRST	0x2500
#define BOX_LAST	0x257f
#define BLOCK_FIRST	0x2580
#define BLOCK_LAST	0x259f
#define SHADE_FIRST	0x2591
#define SHADE_LAST	0x2593
#define BRAILLE_FIRST	0x2801
#define BRAILLE_LAST	0x28ff

/* Each row of five dots, named after its picture. */
enum {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

/* Glyphs side by side, in order of code point. A strip need not be full. */
static const struct strip {
	u32 chars[STRIP_GLYPHS];
	u8 rows[LCDTERM_FONT_ROWS][STRIP_GLYPHS];
} strips[] = {
#include "tables/font-latin1.inc"
#include "tables/font-latin-ext.inc"
#include "tables/font-greek-cyrillic.inc"
#include "tables/font-hebrew.inc"
#include "tables/font-vietnamese.inc"
#include "tables/font-symbols.inc"
#include "tables/font-emoji.inc"
};

/* Block elements, in eighths of a cell: @upper fills the rows above @split, @lower the rest. */
static const struct block {
	u8 split;
	u8 upper;
	u8 lower;
} blocks[BLOCK_LAST - BLOCK_FIRST + 1] = {
	{ 4, 0xff, 0x00 }, { 7, 0x00, 0xff }, { 6, 0x00, 0xff }, { 5, 0x00, 0xff }, /* ▀ ▁ ▂ ▃ */
	{ 4, 0x00, 0xff }, { 3, 0x00, 0xff }, { 2, 0x00, 0xff }, { 1, 0x00, 0xff }, /* ▄ ▅ ▆ ▇ */
	{ 0, 0x00, 0xff }, { 0, 0x00, 0xfe }, { 0, 0x00, 0xfc }, { 0, 0x00, 0xf8 }, /* █ ▉ ▊ ▋ */
	{ 0, 0x00, 0xf0 }, { 0, 0x00, 0xe0 }, { 0, 0x00, 0xc0 }, { 0, 0x00, 0x80 }, /* ▌ ▍ ▎ ▏ */
	{ 0, 0x00, 0x0f }, { /* shade */ }, { /* shade */ }, { /* shade */ },	    /* ▐ ░ ▒ ▓ */
	{ 1, 0xff, 0x00 }, { 0, 0x00, 0x01 }, { 4, 0x00, 0xf0 }, { 4, 0x00, 0x0f }, /* ▔ ▕ ▖ ▗ */
	{ 4, 0xf0, 0x00 }, { 4, 0xf0, 0xff }, { 4, 0xf0, 0x0f }, { 4, 0xff, 0xf0 }, /* ▘ ▙ ▚ ▛ */
	{ 4, 0xff, 0x0f }, { 4, 0x0f, 0x00 }, { 4, 0x0f, 0xf0 }, { 4, 0x0f, 0xff }, /* ▜ ▝ ▞ ▟ */
};

/* Shades are cut to the cell, since scaling would spoil their pattern. */
static const u8 shades[][LCDTERM_FONT_ROWS] = {
	{ 0x55, 0x00, 0xaa, 0x00, 0x55, 0x00, 0xaa, 0x00 },	/* ░ */
	{ 0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa },	/* ▒ */
	{ 0xaa, 0xff, 0x55, 0xff, 0xaa, 0xff, 0x55, 0xff },	/* ▓ */
};

/* The bits of a Braille code point that raise the left and right dot of each pair of rows. */
static const u8 braille[][2] = {
	{ BIT(0), BIT(3) }, { BIT(1), BIT(4) }, { BIT(2), BIT(5) }, { BIT(6), BIT(7) },
};

static bool within(u32 ch, u32 first, u32 last)
{
	return ch >= first && ch <= last;
}

/* Scales a row of 8 dots to @width. Each new dot copies the old one under its centre. */
static u8 scale(u8 eighths, unsigned int width)
{
	u8 dots = 0;

	for (unsigned int x = 0; x < width; x++)
		if (eighths & BIT(7 - (8 * x + 4) / width))
			dots |= BIT(width - 1 - x);
	return dots;
}

static void draw_block(const struct block *block, unsigned int width, u8 *rows)
{
	u8 upper = scale(block->upper, width), lower = scale(block->lower, width);

	for (unsigned int y = 0; y < LCDTERM_FONT_ROWS; y++)
		rows[y] = y < block->split ? upper : lower;
}

static void draw_bar(u32 ch, unsigned int width, u8 *rows)
{
	draw_block(&blocks[lcdterm_bar_block(ch) - BLOCK_FIRST], width, rows);
	rows[LCDTERM_FONT_ROWS - 1] = 0;
}

static void draw_shade(const u8 *shade, unsigned int width, u8 *rows)
{
	for (unsigned int y = 0; y < LCDTERM_FONT_ROWS; y++)
		rows[y] = shade[y] & GENMASK(width - 1, 0);
}

static void draw_braille(u32 ch, u8 *rows)
{
	for (unsigned int y = 0; y < ARRAY_SIZE(braille); y++) {
		rows[2 * y] = (ch & braille[y][0] ? XX___ : 0) | (ch & braille[y][1] ? ___XX : 0);
		rows[2 * y + 1] = 0;
	}
}

/* The first column of @strip that is not below @ch, or STRIP_GLYPHS. */
static unsigned int find_column(const struct strip *strip, u32 ch)
{
	unsigned int i = 0;

	while (i < STRIP_GLYPHS && strip->chars[i] < ch)
		i++;
	return i;
}

static int compare_strip(const void *key, const void *entry)
{
	const struct strip *strip = entry;
	const u32 *ch = key;

	return *ch < strip->chars[0] ? -1 : find_column(strip, *ch) == STRIP_GLYPHS;
}

static bool draw_picture(u32 ch, unsigned int width, u8 *rows)
{
	const struct strip *strip;
	unsigned int i, y;
	u8 margin = 0;

	strip = bsearch(&ch, strips, ARRAY_SIZE(strips), sizeof(*strip), compare_strip);
	if (!strip)
		return false;
	i = find_column(strip, ch);
	if (strip->chars[i] != ch)
		return false;

	/* A line that leaves to the left carries on to the edge of a wider cell. */
	if (within(ch, BOX_FIRST, BOX_LAST) || within(ch, SCAN_LINE_FIRST, SCAN_LINE_LAST))
		margin = BIT(width) - BIT(FONT_WIDTH);

	for (y = 0; y < LCDTERM_FONT_ROWS; y++)
		rows[y] = strip->rows[y][i] | (strip->rows[y][i] & X____ ? margin : 0);
	return true;
}

bool lcdterm_font_draw(u32 ch, unsigned int width, u8 rows[LCDTERM_FONT_ROWS])
{
	if (within(ch, SHADE_FIRST, SHADE_LAST))
		draw_shade(shades[ch - SHADE_FIRST], width, rows);
	else if (within(ch, BLOCK_FIRST, BLOCK_LAST))
		draw_block(&blocks[ch - BLOCK_FIRST], width, rows);
	else if (within(ch, LCDTERM_BAR_FIRST, LCDTERM_BAR_LAST))
		draw_bar(ch, width, rows);
	else if (within(ch, BRAILLE_FIRST, BRAILLE_LAST))
		draw_braille(ch, rows);
	else
		return draw_picture(ch, width, rows);
	return true;
}

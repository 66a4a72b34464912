// SPDX-License-Identifier: GPL-2.0
/* Documentation/lcdproc.rst lists the commands. */
#include <linux/kernel.h>

#include "core/text/unicode.h"
#include "orbital.h"

#define GLYPH_WIDTH	5
#define OUTPUTS		8
#define FIRMWARE	0x10

enum {
	READ_SERIAL	= '5',
	READ_VERSION	= '6',
	READ_MODEL	= '7',
	LIGHT_ON	= 'B',
	WRAP_ON		= 'C',
	WRAP_OFF	= 'D',
	LIGHT_OFF	= 'F',
	GO_TO		= 'G',
	HOME		= 'H',
	UNDERLINE_ON	= 'J',
	UNDERLINE_OFF	= 'K',
	LEFT		= 'L',
	RIGHT		= 'M',
	DEFINE_GLYPH	= 'N',
	CONTRAST	= 'P',
	SCROLL_ON	= 'Q',
	SCROLL_OFF	= 'R',
	BLOCK_ON	= 'S',
	BLOCK_OFF	= 'T',
	OUTPUT_OFF	= 'V',
	OUTPUT_ON	= 'W',
	CLEAR		= 'X',
	VFD_BRIGHTNESS	= 'Y',
	BRIGHTNESS	= 0x99,
	OUTPUT_PWM	= 0xc0,
	READ_FAN	= 0xc1,
};

static const u8 argument_counts[256] = {
	[LIGHT_ON] = 1,
	[GO_TO] = 2,
	[DEFINE_GLYPH] = 1 + LCDTERM_GLYPH_ROWS,
	[CONTRAST] = 1,
	[OUTPUT_OFF] = 1,
	[OUTPUT_ON] = 1,
	[VFD_BRIGHTNESS] = 1,
	[BRIGHTNESS] = 1,
	[OUTPUT_PWM] = 2,
	[READ_FAN] = 1,
};

/* lcd4linux takes the size from the model. The first that covers the display is named. */
static const struct {
	u8 columns;
	u8 rows;
	u8 id;
} models[] = {
	{ 8, 2, 0x01 },		/* LCD0821 */
	{ 16, 2, 0x34 },	/* LK162-12 */
	{ 20, 2, 0x08 },	/* LK202-25 */
	{ 40, 2, 0x33 },	/* LK402-12 */
	{ 16, 4, 0x04 },	/* LCD1641 */
	{ 20, 4, 0x09 },	/* LK204-25 */
	{ 40, 4, 0x31 },	/* LK404-AT */
};

enum lcdterm_command_state lcdterm_orbital_parse(struct lcdterm_command *command, u8 byte)
{
	/* A model with one output takes no number for it. */
	if (command->len == 2 && (command->code == OUTPUT_OFF || command->code == OUTPUT_ON) &&
	    (!byte || byte > OUTPUTS))
		command->len = 0;

	if (!command->len && byte != LCDTERM_ORBITAL_PREFIX)
		return LCDTERM_COMMAND_NONE;
	if (command->len == 1)
		command->code = byte;
	else if (command->len)
		command->args[command->len - 2] = byte;

	if (++command->len < 2 + argument_counts[command->code])
		return LCDTERM_COMMAND_BEGUN;
	command->len = 0;
	return LCDTERM_COMMAND_WHOLE;
}

/* Latin-1 or the charset, but for the three codes of the LCD's ROM that the programs draw with. */
static u32 char_of(const struct lcdterm_terminal *term, u8 byte)
{
	const u32 ch = term->charset && byte >= 0x80 ? term->charset[byte - 0x80] : byte;

	if (byte < LCDTERM_ORBITAL_GLYPHS)
		return LCDTERM_USER_BASE + byte;
	if (byte == 0x7e || byte == 0x7f)
		return byte == 0x7e ? 0x2192 : 0x2190;	/* → and ← */
	if (byte == 0xff && !lcdterm_is_raw(ch))
		return 0x2588;	/* █ */
	if (ch == 0xad)
		return '-';	/* the soft hyphen, which has no width in Unicode */
	return ch < ' ' || lcdterm_is_zero_width(ch) ? LCDTERM_BLANK : ch;
}

static void next_row(struct lcdterm_terminal *term)
{
	unsigned int row = term->cursor.row + 1;

	if (row == term->screen.rows && term->scrolls)
		lcdterm_screen_scroll(&term->screen, 0, row--, 1);
	lcdterm_terminal_place(term, row < term->screen.rows ? row : 0, 0);
}

/* The model may be larger than the display, so what falls outside is dropped. */
static void put(struct lcdterm_terminal *term, u32 ch)
{
	struct lcdterm_cursor *cursor = &term->cursor;

	if (cursor->row >= term->screen.rows)
		return;
	if (cursor->column == term->screen.columns && term->autowrap && !term->cuts)
		next_row(term);
	if (cursor->column < term->screen.columns)
		lcdterm_screen_put(&term->screen, cursor->row, cursor->column++, ch);
}

static void step_left(struct lcdterm_terminal *term)
{
	lcdterm_terminal_place(term, term->cursor.row, (term->cursor.column ?: 1) - 1);
}

void lcdterm_orbital_byte(struct lcdterm_terminal *term, u8 byte)
{
	switch (byte) {
	case '\b':
		step_left(term);
		put(term, LCDTERM_BLANK);
		step_left(term);
		break;
	case '\n':
		next_row(term);
		break;
	case '\f':
		lcdterm_terminal_clear(term);
		break;
	case '\r':
		lcdterm_terminal_place(term, term->cursor.row, 0);
		break;
	default:
		put(term, char_of(term, byte));
	}
}

/* Stretches five dots over a wider cell, so that bars and big digits have no gaps. */
static u8 stretch(u8 dots, unsigned int width)
{
	u8 row = 0;

	for (unsigned int x = 0; x < width; x++)
		if (dots & BIT((2 * x + 1) * GLYPH_WIDTH / (2 * width)))
			row |= BIT(x);
	return row;
}

static void define_glyph(struct lcdterm_terminal *term, u8 n, const u8 *rows)
{
	if (n >= LCDTERM_ORBITAL_GLYPHS)
		return;
	for (unsigned int y = 0; y < LCDTERM_GLYPH_ROWS; y++)
		term->orbital.glyphs[n][y] = stretch(rows[y], term->info->cell_width);
	term->orbital.defined |= BIT(n);
}

/*
 * LCDproc and lcd4linux define all eight glyphs, and expect the ROM to have the full block and
 * the arrows. Some ROMs lack those, so a glyph that is not on the screen lends its slot.
 */
void lcdterm_orbital_settle(struct lcdterm_terminal *term)
{
	const struct lcdterm_orbital *orbital = &term->orbital;
	u8 shown = 0;

	for (unsigned int i = 0; i < lcdterm_screen_size(&term->screen); i++) {
		const u32 n = lcdterm_cell_char(term->screen.cells[i]) - LCDTERM_USER_BASE;

		if (n < LCDTERM_ORBITAL_GLYPHS)
			shown |= BIT(n);
	}
	for (unsigned int n = 0; n < LCDTERM_ORBITAL_GLYPHS && n < term->glyphs.slots; n++)
		if (orbital->defined & BIT(n))
			lcdterm_glyph_set(&term->glyphs, n, 1,
					  shown & BIT(n) ? orbital->glyphs[n] : NULL);
}

static u8 model_of(const struct lcdterm_screen *screen)
{
	unsigned int i = 0;

	while (i < ARRAY_SIZE(models) - 1 &&
	       (models[i].columns < screen->columns || models[i].rows < screen->rows))
		i++;
	return models[i].id;
}

/* LCDproc switches the light off by setting its level to zero. */
static void set_brightness(struct lcdterm_terminal *term, u8 level)
{
	term->controls.backlight = level;
	if (level && term->info->abilities & LCDTERM_WITH_BRIGHTNESS)
		term->controls.brightness = level;
}

unsigned int lcdterm_orbital_command(struct lcdterm_terminal *term,
				     const struct lcdterm_command *command, u8 answer[2])
{
	struct lcdterm_controls *controls = &term->controls;
	const u8 code = command->code, *args = command->args;

	switch (code) {
	case READ_SERIAL:
		answer[0] = 0;
		answer[1] = 0;
		return 2;
	case READ_VERSION:
		answer[0] = FIRMWARE;
		return 1;
	case READ_MODEL:
		answer[0] = model_of(&term->screen);
		return 1;
	case CLEAR:
		lcdterm_terminal_clear(term);
		break;
	case HOME:
		lcdterm_terminal_place(term, 0, 0);
		break;
	case GO_TO:
		lcdterm_terminal_place(term, (args[1] ?: 1) - 1, (args[0] ?: 1) - 1);
		break;
	case LEFT:
		step_left(term);
		break;
	case RIGHT:
		if (term->cursor.column < term->screen.columns)
			term->cursor.column++;
		break;
	case WRAP_ON:
	case WRAP_OFF:
		term->autowrap = code == WRAP_ON;
		break;
	case SCROLL_ON:
	case SCROLL_OFF:
		term->scrolls = code == SCROLL_ON;
		break;
	case UNDERLINE_ON:
	case UNDERLINE_OFF:
		controls->underline = code == UNDERLINE_ON;
		break;
	case BLOCK_ON:
	case BLOCK_OFF:
		controls->block = code == BLOCK_ON;
		controls->blink = code == BLOCK_ON;
		break;
	case LIGHT_ON:
	case LIGHT_OFF:
		controls->backlight = code == LIGHT_ON;
		break;
	case BRIGHTNESS:
		set_brightness(term, args[0]);
		break;
	case CONTRAST:
		if (term->info->abilities & LCDTERM_WITH_CONTRAST)
			controls->contrast = args[0] * (LCDTERM_MAX_CONTRAST + 1) / 256;
		break;
	case DEFINE_GLYPH:
		define_glyph(term, args[0], args + 1);
		break;
	}
	return 0;
}

// SPDX-License-Identifier: GPL-2.0
#include <assert.h>
#include <stddef.h>

#include "core/term/rom.h"
#include "display.h"
#include "hd44780/rom/rom.h"
#include "t6963c/rom.h"

#define ROM_CHAR_LIMIT	0x20000

bool lcdterm_panicking;

const struct lcdterm_rom *const all_roms[NR_ROMS] = {
	&lcdterm_rom_a00, &lcdterm_rom_a02, &lcdterm_rom_st7066_0b, &lcdterm_rom_cyrillic,
	&lcdterm_rom_t6963c,
};

static const u8 style_codes[LCDTERM_NR_STYLES] = {
	15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0
};

/* Rows are stored bottom first, so that a cell's index is never taken for its offset. */
static unsigned int locate(const void *ctx, unsigned int row, unsigned int column)
{
	const struct lcdterm_info *info = ctx;

	return (info->rows - 1 - row) * info->line_length + column;
}

static const struct lcdterm_ops ops = { .locate = locate };

static const struct lcdterm_info hd44780 = {
	.plane_size[LCDTERM_CGRAM] = 8 * LCDTERM_GLYPH_ROWS,
	.line_length = 40,
	.cell_width = 5,
	.tall_rows = 11,
	.glyph_codes = 16,
};

static const struct lcdterm_info t6963c = {
	.style_codes = style_codes,
	.plane_size[LCDTERM_CGRAM] = 128 * LCDTERM_GLYPH_ROWS,
	.cell_width = 6,
	.glyph_base = 0x80,
	.glyph_codes = 128,
};

struct display *display_with_slots(unsigned int columns, unsigned int rows,
				   const struct lcdterm_rom *rom, unsigned int slots)
{
	struct display *display = calloc(1, sizeof(*display));
	struct lcdterm_info *info;
	int error;

	assert(display);
	info = &display->info;
	*info = rom == &lcdterm_rom_t6963c ? t6963c : hd44780;
	if (slots < 8 && !info->style_codes) {
		info->plane_size[LCDTERM_CGRAM] = slots * LCDTERM_GLYPH_ROWS;
		info->glyph_codes = slots;
	}
	info->ops = &ops;
	info->burst = 1;
	info->ctx = info;
	info->rom = rom;
	info->rows = rows;
	info->columns = columns;
	info->line_length = max(info->line_length, info->columns);
	info->plane_size[LCDTERM_TEXT] = rows * info->line_length;
	if (info->style_codes)
		info->plane_size[LCDTERM_STYLES] = rows * info->line_length;
	display->rom = rom;

	error = lcdterm_terminal_init(&display->term, info) ?:
		lcdterm_mapper_init(&display->mapper, info);
	assert(!error);
	lcdterm_terminal_drop_banner(&display->term);
	display->pages.first = &display->term;
	display->shown = &display->term;
	return display;
}

void display_free(struct display *display)
{
	lcdterm_mapper_free(&display->mapper);
	lcdterm_pages_free(&display->pages);
	lcdterm_terminal_free(&display->term);
	free(display);
}

/* Keeps the newest answers. */
static void answer(struct lcdterm_stream *stream, const u8 *bytes, size_t len)
{
	struct display *display = (void *)stream - offsetof(struct display, streams);

	if (display->answered + len > sizeof(display->answers))
		display->answered = 0;
	memcpy(display->answers + display->answered, bytes, len);
	display->answered += len;
}

void display_open_tty(struct display *display)
{
	display->streams[0].answer = answer;
}

void display_write(struct display *display, const void *bytes, size_t len)
{
	const int err = lcdterm_pages_write(&display->pages, &display->streams[display->writer],
					    bytes, len);

	assert(!err);
	display->shown = lcdterm_pages_showing(&display->pages);
}

void display_print(struct display *display, const char *text)
{
	display_write(display, text, strlen(text));
}

void display_put(struct display *display, u32 ch)
{
	u8 bytes[LCDTERM_UTF8_MAX];

	display_write(display, bytes, lcdterm_utf8_encode(ch, bytes));
}

const char *display_update(struct display *display)
{
	struct lcdterm_controls controls;

	display->shown = lcdterm_pages_showing(&display->pages);
	controls = lcdterm_terminal_controls(display->shown);
	controls.rom = display->rom;
	lcdterm_mapper_load(&display->mapper, &display->term.glyphs, display->shown->screen.cells,
			    &controls);
	lcdterm_mapper_run(&display->mapper);
	return broken_invariant(display);
}

u8 display_code(const struct display *display, unsigned int index)
{
	const struct lcdterm_info *info = &display->info;
	const unsigned int offset = locate(info, index / info->columns, index % info->columns);

	return display->mapper.frame.planes[LCDTERM_TEXT][offset];
}

int rom_find(const struct lcdterm_rom *rom, u32 ch)
{
	static u16 codes[NR_ROMS][ROM_CHAR_LIMIT];	/* each plus one */
	unsigned int n = 0;

	while (all_roms[n] != rom)
		n++;

	/* Backwards, so that the first glyph is entered last, over any look-alike. */
	for (int alias = codes[n]['?'] ? -1 : LCDTERM_ROM_ALIASES - 1; alias >= 0; alias--) {
		for (int code = LCDTERM_ROM_CODES - 1; code >= 0; code--) {
			u32 chars[LCDTERM_ROM_ALIASES];

			lcdterm_rom_chars(rom, code, chars);
			codes[n][chars[alias]] = code + 1;
		}
	}

	return ch && ch < ROM_CHAR_LIMIT ? codes[n][ch] - 1 : -1;
}

// SPDX-License-Identifier: GPL-2.0
#include <err.h>

#include "hd44780/rom/rom.h"
#include "languages.h"

bool lcdterm_panicking;

static unsigned int locate(const void *ctx, unsigned int row, unsigned int column)
{
	return row * COLUMNS + column;
}

void lcd_init(struct lcd *lcd, bool no_slots)
{
	static const u8 blank[LCDTERM_MAX_GLYPH_ROWS];
	static const struct lcdterm_ops ops = { .locate = locate };

	lcd->info = (struct lcdterm_info){
		.ops = &ops,
		.rom = &lcdterm_rom_a00,
		.plane_size = { [LCDTERM_TEXT] = CELLS, [LCDTERM_CGRAM] = SLOTS * 8 },
		.rows = ROWS,
		.columns = COLUMNS,
		.line_length = COLUMNS,
		.cell_width = 5,
		.glyph_codes = SLOTS,
	};
	if (lcdterm_terminal_init(&lcd->term, &lcd->info) ||
	    lcdterm_mapper_init(&lcd->mapper, &lcd->info))
		errx(1, "out of memory");
	for (unsigned int slot = 0; no_slots && slot < SLOTS; slot++)
		lcdterm_glyph_set(&lcd->term.glyphs, slot, 1, blank);
}

void lcd_show(struct lcd *lcd, const struct page *page)
{
	u8 *const *planes = lcd->mapper.frame.planes;
	u32 *cells = lcd->term.screen.cells;

	for (unsigned int i = 0; i < CELLS; i++)
		cells[i] = page->cells[i] ?: ' ';
	lcdterm_mapper_load(&lcd->mapper, &lcd->term.glyphs, cells,
			    &(struct lcdterm_controls){ .rom = lcd->info.rom });
	lcdterm_mapper_run(&lcd->mapper);

	for (unsigned int i = 0; i < CELLS; i++) {
		const u8 code = planes[LCDTERM_TEXT][i];

		lcd->sights[i] = code;
		if (code < SLOTS) {
			memcpy(&lcd->sights[i], &planes[LCDTERM_CGRAM][code * 8], 8);
			lcd->sights[i] |= GLYPH;
		}
	}
}

void lcd_clear(struct lcd *lcd)
{
	lcd_show(lcd, &(struct page){});
}

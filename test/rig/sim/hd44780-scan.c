// SPDX-License-Identifier: GPL-2.0
/* How an HD44780 turns its RAM into dots. */
#include <linux/jhash.h>
#include <linux/string.h>

#include "hd44780.h"

static bool is_tall(const struct sim_hd44780 *reg)
{
	return reg->tall && !reg->two_lines;
}

static unsigned int cell_height(const struct sim_hd44780 *reg)
{
	return is_tall(reg) ? SIM_MAX_GLYPH_ROWS : FONT_ROWS;
}

static unsigned int glyph_address(const struct sim_hd44780 *reg, u8 code)
{
	return (code & (is_tall(reg) ? 6 : 7)) * FONT_ROWS;
}

void hd44780_show(struct sim_module *m, const struct hd44780 *chip, unsigned int cell, u8 code)
{
	struct sim_picture picture = { .code = code, .from_cgram = code < chip->look.cgram_codes };
	const struct sim_hd44780 *reg = &chip->reg;

	if (picture.from_cgram)
		for (unsigned int y = 0; y < cell_height(reg); y++)
			picture.dots[y] = reg->cgram[glyph_address(reg, code) + y] & CELL_MASK;
	else
		memcpy(picture.dots, hd44780_roms[chip->look.rom][code], FONT_ROWS);
	if (picture.from_cgram && chip->look.last_row_is_one_dot)
		picture.dots[FONT_ROWS - 1] = picture.dots[FONT_ROWS - 1] & BIT(4) ? CELL_MASK : 0;
	glass_show(m, cell, &picture);
}

static bool is_showing(const struct hd44780 *chip)
{
	return chip->reg.display && !chip->look.blank;
}

/* Which address a cell shows, or -1. Longer glass is folded: rows 3 and 4 continue 1 and 2. */
static int address_of(const struct sim_config *config, const struct hd44780 *chip,
		      unsigned int row, unsigned int column)
{
	const struct hd44780_look *look = &chip->look;
	unsigned int line = row % 2, place = column + row / 2 * config->columns;

	if (look->unfolded) {
		line = row;
		place = column;
	}
	if (config->rows == 1 && config->columns == 16 && !config->linear) {
		line = column / 8;
		place = column % 8;
	}
	line ^= look->swapped;
	if (!is_showing(chip) || line >= look->lines || place >= look->length)
		return -1;
	return line * look->stride + (place + chip->reg.shift) % look->length;
}

static struct hd44780_look look_of(const struct sim_module *m, const struct hd44780 *chip)
{
	struct hd44780_look look = { .cgram_codes = CGRAM_CODES, .level = U8_MAX };

	if (chip->reg.two_lines)
		look_lines(&look, 2, DDRAM_SIZE / 2, SECOND_LINE);
	else
		look_lines(&look, 1, DDRAM_SIZE, sizeof(chip->reg.ddram));
	if (m->config.rom_a02)
		look.rom = ROM_A02;
	if (chip->variant->look)
		chip->variant->look(m, chip, &look);
	return look;
}

void hd44780_repaint(struct sim_module *m, struct hd44780 *chip)
{
	unsigned int columns = m->config.columns, cells = rows_per_chip(&m->config) * columns;
	unsigned int first = (chip - m->hd44780) * cells;

	chip->look = look_of(m, chip);
	memset(chip->cell_at, -1, sizeof(chip->cell_at));
	for (unsigned int i = 0; i < cells; i++) {
		int address = address_of(&m->config, chip, i / columns, i % columns);
		u8 code = address < 0 ? ' ' : chip->reg.ddram[address];

		if (address >= 0)
			chip->cell_at[address] = first + i;
		hd44780_show(m, chip, first + i, code);
	}

	chip->pose = 0;
	if (is_showing(chip))
		chip->pose = jhash(&chip->look, sizeof(chip->look),
				   chip->reg.shift % chip->look.length << 1 | is_tall(&chip->reg));
	if (chip->variant->glows) {
		m->light.own_level = is_showing(chip) ? chip->look.level : 0;
		light_update(m);
	}
}

/* Repaints if a register of the variant's own has changed the look. */
void hd44780_review(struct sim_module *m, struct hd44780 *chip)
{
	struct hd44780_look look = look_of(m, chip);

	if (!memcmp(&look, &chip->look, sizeof(look)))
		return;
	hd44780_repaint(m, chip);
	glass_touch(m);
}

void hd44780_write_cgram(struct sim_module *m, struct hd44780 *chip, u8 byte)
{
	struct sim_hd44780 *reg = &chip->reg;
	bool changed = (reg->cgram[reg->address] ^ byte) & CELL_MASK, live = false;

	reg->cgram[reg->address] = byte;
	for (unsigned int address = 0; changed && address < sizeof(reg->ddram); address++) {
		u8 code = reg->ddram[address];

		if (code >= chip->look.cgram_codes || chip->cell_at[address] < 0 ||
		    reg->address - glyph_address(reg, code) >= cell_height(reg))
			continue;
		hd44780_show(m, chip, chip->cell_at[address], code);
		live = true;
	}
	m->count.live_glyph_edits += live;
}

void hd44780_pose(struct sim_module *m)
{
	u32 cursor = 0, picture = 0;

	for (unsigned int i = 0; i < nr_chips(&m->config); i++) {
		const struct hd44780 *chip = &m->hd44780[i];
		int cell = cursor_cell(chip);

		cursor <<= 16;
		if (cell >= 0)
			cursor |= cell << 2 | chip->reg.underline << 1 | chip->reg.blink;
		picture = picture * 3 + chip->pose;
	}
	glass_pose(m, cursor, picture);
}

void hd44780_describe(const struct sim_module *m, struct sim_state *state)
{
	const struct hd44780 *first = m->hd44780;

	state->contrast = first->look.contrast;
	state->too_dark = first->look.too_dark;
	if (first->variant->glows)
		state->backlight = is_showing(first);
	state->cell_width = CELL_WIDTH;
	state->cell_height = cell_height(&first->reg);
	state->width = m->config.columns * state->cell_width;
	state->height = m->config.rows * state->cell_height;
	for (unsigned int i = 0; i < nr_chips(&m->config); i++) {
		const struct hd44780 *chip = &m->hd44780[i];
		int cell = cursor_cell(chip);

		state->hd44780[i] = chip->reg;
		state->readable &= !chip->look.blank && !chip->look.illegible;
		if (cell < 0)
			continue;
		state->cursor.visible++;
		state->cursor.row = cell / m->config.columns;
		state->cursor.column = cell % m->config.columns;
		state->cursor.underline = chip->reg.underline;
		state->cursor.block = chip->reg.blink;
		state->cursor.blink = chip->reg.blink;
	}
}

u8 hd44780_cell_dots(const struct sim_module *m, unsigned int column, unsigned int y, bool blink)
{
	unsigned int height = cell_height(&m->hd44780[0].reg), row = y / height;
	const struct hd44780 *chip = &m->hd44780[row / rows_per_chip(&m->config)];
	int cell = row * m->config.columns + column;

	if (cell == cursor_cell(chip) &&
	    ((chip->reg.blink && blink) || (chip->reg.underline && y % height == height - 1)))
		return CELL_MASK;
	return m->glass.cells[cell].dots[y % height];
}

// SPDX-License-Identifier: GPL-2.0

#include "core/map/mapper.h"
#include "core/term/rom.h"
#include "core/text/font.h"
#include "core/text/unicode.h"
#include "hd44780/rom/rom.h"
#include "sight.h"
#include "slots.h"
#include "t6963c/rom.h"

#define HD44780_SLOTS		8
#define T6963C_GLYPH_BASE	0x80
#define BLOCK_SIZE		0x100	/* Latin, Greek and Cyrillic are in different ones */
#define FIRST_POLYTONIC		0x1f00	/* Greek again, whose plainer forms lose an accent */

/* The mapper asks this. */
bool lcdterm_panicking;

static const struct lcdterm_rom *const roms[] = {
	&lcdterm_rom_a00, &lcdterm_rom_a02, &lcdterm_rom_st7066_0b, &lcdterm_rom_cyrillic,
	&lcdterm_rom_ws0010_cyrillic, &lcdterm_rom_st7032, &lcdterm_rom_us2066_a,
	&lcdterm_rom_us2066_b, &lcdterm_rom_t6963c,
};

/* What the mapper has to know of an LCD, besides its size. */
struct setting {
	const struct lcdterm_rom *rom;
	bool defined[MAX_SLOTS];	/* the slots that the user has taken */
	bool tall;
};

static const struct lcdterm_rom *find_rom(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(roms); i++)
		if (!strcmp(roms[i]->name, name))
			return roms[i];
	return NULL;
}

static unsigned int locate(const void *ctx, unsigned int row, unsigned int column)
{
	const struct display *lcd = ctx;

	return row * lcd->columns + column;
}

static bool is_among(uint32_t ch, const uint32_t chars[LCDTERM_ROM_ALIASES])
{
	for (int i = 0; ch && i < LCDTERM_ROM_ALIASES; i++)
		if (chars[i] == ch)
			return true;
	return false;
}

/* The font has no П or ё, since Greek Π and Latin ë look the same. Zero for any other letter. */
static uint32_t twin_of(uint32_t letter)
{
	const uint32_t plainer = lcdterm_plainer(letter);
	uint8_t rows[LCDTERM_FONT_ROWS];

	if (letter >= FIRST_POLYTONIC || plainer / BLOCK_SIZE == letter / BLOCK_SIZE ||
	    lcdterm_font_draw(letter, HD44780_CELL_WIDTH, rows))
		return 0;
	return plainer;
}

/*
 * What a cell shows may be read as any of @chars, which look alike. This picks the reading that is
 * nearest to @written, so that a Cyrillic word in capitals is still in Cyrillic.
 */
static uint32_t reading(const uint32_t chars[LCDTERM_ROM_ALIASES], uint32_t written)
{
	for (enum lcdterm_spelling n = LCDTERM_EXACT; n < LCDTERM_SOUND; n++) {
		const uint32_t letter = lcdterm_spell(written, n);

		if (letter && (is_among(letter, chars) || is_among(twin_of(letter), chars)))
			return letter;
	}
	for (uint32_t ch = written; ch; ch = lcdterm_plainer(ch))
		if (is_among(ch, chars))
			return ch;
	return chars[0];
}

static void map_screen(const struct display *lcd, struct setting *setting, uint32_t *screen)
{
	static const struct lcdterm_ops ops = { .locate = locate };
	const int slots = lcd->graphic ? lcd->slots : min(lcd->slots, HD44780_SLOTS);
	const int cells = lcd->rows * lcd->columns;
	const struct lcdterm_info info = {
		.ops = &ops,
		.ctx = (void *)lcd,
		.rom = setting->rom,
		.plane_size = { [LCDTERM_TEXT] = cells, [LCDTERM_CGRAM] = slots * GLYPH_ROWS },
		.rows = lcd->rows,
		.columns = lcd->columns,
		.cell_width = lcd->cell_width,
		.tall_rows = GLYPH_TALL_ROWS,
		.glyph_base = lcd->graphic ? T6963C_GLYPH_BASE : 0,
		.glyph_codes = slots,
	};
	const struct lcdterm_controls controls = {
		.rom = setting->rom, .tall = setting->tall, .one_line = setting->tall,
	};
	/* Only which slots are taken matters here, not their dots. */
	uint8_t rows[MAX_SLOTS * GLYPH_ROWS] = {};
	const struct lcdterm_glyphs glyphs = { rows, setting->defined, slots };
	struct lcdterm_mapper mapper = {};

	if (lcdterm_mapper_init(&mapper, &info))
		die("out of memory");
	lcdterm_mapper_load(&mapper, &glyphs, screen, &controls);
	lcdterm_mapper_run(&mapper);

	for (int i = 0; i < cells; i++) {
		const uint8_t code = mapper.frame.planes[LCDTERM_TEXT][i];
		const int slot = lcdterm_slot_of(&info, code);
		uint32_t chars[LCDTERM_ROM_ALIASES] = {};

		if (lcdterm_is_raw(screen[i]) ||
		    screen[i] - LCDTERM_USER_BASE < (uint32_t)lcd->slots)
			continue;
		if (slot >= 0)
			chars[0] = lcdterm_cell_char(mapper.frame.owners[slot]);
		else
			lcdterm_rom_chars(setting->rom, code, chars);
		screen[i] = reading(chars, screen[i]);
	}
	lcdterm_mapper_free(&mapper);
}

void sight_on_display(const struct display *lcd, uint32_t *screen)
{
	char name[VALUE_SIZE];
	struct setting setting = { .rom = find_rom(display_get(lcd, "rom", name)) };
	struct lcdterm_glyph glyph;

	/* A newer driver may have a ROM that this program has no chart of. */
	if (!setting.rom)
		return;
	for (int slot = 0; slot < lcd->slots; slot++) {
		setting.defined[slot] = slot_read(lcd, slot, &glyph);
		setting.tall |= glyph.height > GLYPH_ROWS;
	}
	map_screen(lcd, &setting, screen);
}

void sight_in_preview(const struct display *lcd, const char *rom, uint32_t *screen)
{
	struct setting setting = { .rom = find_rom(rom) };

	for (int i = 0; i < lcd->rows * lcd->columns; i++)
		if (screen[i] - LCDTERM_USER_BASE < MAX_SLOTS)
			setting.defined[screen[i] - LCDTERM_USER_BASE] = true;
	map_screen(lcd, &setting, screen);
}

const char *sight_preview_rom(struct display *lcd, const struct args *args)
{
	const int widest = lcd->rows == 1 ? HD44780_MAX_COLUMNS : HD44780_LINE_CELLS;
	const struct lcdterm_rom *rom = &lcdterm_rom_a00;
	const char *names[ARRAY_SIZE(roms) + 1] = {};

	for (size_t i = 0; i < ARRAY_SIZE(roms); i++)
		names[i] = roms[i]->name;
	if (args->option[OPT_ROM])
		rom = roms[option_choice(args, OPT_ROM, names)];
	else if (lcd->rows > HD44780_MAX_ROWS || lcd->columns > widest)
		rom = &lcdterm_rom_t6963c;

	lcd->graphic = rom == &lcdterm_rom_t6963c;
	lcd->cell_width = lcd->graphic ? T6963C_NARROW_FONT : HD44780_CELL_WIDTH;
	return rom->name;
}

// SPDX-License-Identifier: GPL-2.0
/* Every size and number of slots that a probe accepts, and some that no controller may ask for. */
#include "test.h"

/* Each step reaches the last slot, the last cell, or beyond. */
static const char *const steps[] = {
	"\e[LG51f;\e[LG61f1f1f1f1f1f1f1f;\e[LG71f1f1f1f1f1f1f1f;\e[LG81f;\5\6\7",
	"\e[Ln\e[LF\e[LG40e;\e[LG60e;\e[LG70e;\4\6\7ąćęłńśźż",
	"\e[Lx255y255;Ж\e[99;99H\e[7mЩи\e[0m\t\e[99@\e[99P\e[99b",
	"\xfeN\7\1\2\3\4\5\6\7\10\7\xfeN\6\1\2\3\4\5\6\7\10\6\xfeG\xff\xffZ",
	"\e[LN\e[Lf\fąćęłńśźżĄĆĘ\n\n",
};

static void try_shape(unsigned int columns, unsigned int rows, const struct lcdterm_rom *rom,
		      unsigned int slots, enum lcdterm_mode mode)
{
	struct display *display = display_with_slots(columns, rows, rom, slots);
	struct lcdterm_terminal *term = &display->term;

	lcdterm_terminal_set_mode(term, mode);
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		const char *broken;

		display_print(display, steps[i]);
		broken = display_update(display);
		expect(!broken, "%ux%u, %u slots, step %zu: %s", columns, rows, slots, i, broken);
		/* As a write of "auto" to the last file of cgram/ does. */
		lcdterm_glyph_set(&term->glyphs, term->glyphs.slots - 1,
				  lcdterm_slots_per_glyph(term), NULL);
	}
	display_free(display);
}

static void every_character_lcd(void)
{
	for (unsigned int rows = 1; rows <= HD44780_MAX_ROWS; rows++) {
		const unsigned int most = rows > 1 ? HD44780_LINE_CELLS : HD44780_MAX_COLUMNS;

		for (unsigned int columns = 1; columns <= most; columns++)
			for (unsigned int slots = ST7032_MIN_GLYPHS; slots <= 8; slots++)
				for (int mode = 0; mode < LCDTERM_NR_MODES; mode++)
					try_shape(columns, rows, all_roms[0], slots, mode);
	}
}

static void every_graphic_lcd(void)
{
	for (unsigned int rows = 1; rows <= T6963C_MAX_HEIGHT / 8; rows++)
		for (unsigned int columns = 1; columns <= T6963C_MAX_COLUMNS; columns++)
			if (T6963C_RAM_NEEDED(columns, rows * 8) <= T6963C_RAM_FREE)
				try_shape(columns, rows, all_roms[NR_ROMS - 1], T6963C_GLYPH_SLOTS,
					  (rows + columns) % LCDTERM_NR_MODES);
}

#define EXPECT_REFUSED(member, value) do {					\
	struct lcdterm_info info = display->info;				\
										\
	info.member = (value);							\
	expect(!lcdterm_can_serve(&info), "%s = %s is taken", #member, #value);	\
} while (0)

static void impossible_display_is_refused(void)
{
	struct display *display = display_new(16, 2, all_roms[0]);

	expect(lcdterm_can_serve(&display->info), "a 16x2 is refused");
	EXPECT_REFUSED(rows, 0);
	EXPECT_REFUSED(columns, 0);
	EXPECT_REFUSED(line_length, 15);
	EXPECT_REFUSED(plane_size[LCDTERM_TEXT], 40);
	EXPECT_REFUSED(plane_size[LCDTERM_CGRAM], 0);
	EXPECT_REFUSED(plane_size[LCDTERM_CGRAM], 60);
	EXPECT_REFUSED(plane_size[LCDTERM_CGRAM], 129 * LCDTERM_GLYPH_ROWS);
	EXPECT_REFUSED(plane_size[LCDTERM_GRAPHICS], 100);
	EXPECT_REFUSED(style_codes, (const u8 *)"");
	EXPECT_REFUSED(cell_width, 4);
	EXPECT_REFUSED(cell_width, 9);
	EXPECT_REFUSED(tall_rows, 17);
	EXPECT_REFUSED(glyph_codes, 7);
	EXPECT_REFUSED(glyph_base, 250);
	EXPECT_REFUSED(burst, 0);
	EXPECT_REFUSED(read_back, true);
	display_free(display);
}

void test_shapes(void)
{
	RUN("shapes", every_character_lcd);
	RUN("shapes", every_graphic_lcd);
	RUN("shapes", impossible_display_is_refused);
}

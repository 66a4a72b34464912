// SPDX-License-Identifier: GPL-2.0
/* What one chip or one maker's module needs, and the others do not. */
#include "common.h"

RIG_TEST(newhaven_s_lcds_need_more_drive)
{
	struct lcd *lcd = start("c0216", *SIM(ST7032(SIM_I2C_100K), .glass_mv = 4950));

	expect_rows(lcd, "lcdterm 16x2");
	EXPECT_EQ(24, lcd->state.contrast);
	sim_detach(lcd);

	lcd = start("c0220", *SIM(ST7036(SIM_I2C_100K), .columns = 20, .glass_mv = 5940));
	expect_rows(lcd, "lcdterm 20x2");
	/* The chip's default. */
	lcd_set(lcd, "contrast", "24");
	lcd_sync(lcd);
	EXPECT_FALSE(sim_state(lcd)->readable);
}

RIG_TEST(ssd1311_starts_at_newhaven_s_brightness_and_either_way_up)
{
	struct lcd *lcd = start("turned", *SIM(SSD1311(SIM_I2C_100K), .turned = 1));

	expect_rows(lcd, "lcdterm 16x2");
	EXPECT_EQ(0x7f, lcd->state.light);
	expect_text(lcd_get(lcd, "brightness"), "127");
}

RIG_TEST(ssd1311_keeps_its_picture_across_a_change_of_rom)
{
	struct lcd *lcd = start("ssd1311", *SIM(SSD1311(SIM_I2C_100K)));

	lcd_send(lcd, "\fone\ntwo");
	lcd_sync(lcd);
	lcd_set(lcd, "rom", "us2066-b");
	expect_rows(lcd, "one", "two");
}

RIG_TEST(ssd1311_gets_its_rom_back_though_every_glyph_is_written_after_a_power_cut)
{
	struct lcd *lcd = start("ssd1311", *SIM(SSD1311(SIM_I2C_100K)));
	char file[16];

	lcd_sync(lcd);
	sim_fault(lcd, SIM_POWER_CUT);
	rig_sleep_ms(10);
	for (int slot = 0; slot < 8; slot++) {
		sprintf(file, "cgram/%d", slot);
		lcd_set(lcd, file, "1f 1f 1f 1f 1f 1f 1f 1f");
	}
	lcd_send(lcd, "\f\ue000\ue001\ue002\ue003\ue004\ue005\ue006\ue007");
	repair_wait(lcd);
	EXPECT_EQ(2, sim_state(lcd)->hd44780[0].font);
}

RIG_TEST(aip31068_gets_one_control_byte_in_a_transfer)
{
	struct lcd *lcd = start("no-light", *SIM(AIP31068(SIM_I2C_100K)));

	lcd_page(lcd, 0);
	lcd_sync(lcd);
	sim_mark(lcd);
	lcd_page(lcd, 1);
	expect_page(lcd, 1);
	/* For each row, its address and then its text. */
	EXPECT_EQ(4, lcd->state.count.i2c_transfers);
}

RIG_TEST(clock_frequency_does_not_hurry_a_ws0010)
{
	struct lcd *lcd = start("ws0010-270k", *SIM(PINS_4BIT, .model = SIM_WS0010));

	lcd_page(lcd, 0);
	expect_page(lcd, 0);
}

static void check_last_rows(struct lcd *lcd)
{
	lcd_set(lcd, "cgram/0", "00 00 00 00 00 00 01 0f");
	lcd_set(lcd, "cgram/1", "00 00 00 00 00 00 01 10");
	lcd_send(lcd, "\f\ue000\ue001þ");
	expect_glyph(lcd, 0, 0, "00 00 00 00 00 00 01 1f");
	expect_glyph(lcd, 0, 1, "00 00 00 00 00 00 01 00");
	expect_that(sim_cell(lcd, 0, 2).dots[7], ==, 0);
}

RIG_TEST(noritake_underlines_only_what_is_underlined)
{
	struct lcd *lcd = start("noritake", *SIM(PINS_4BIT, .model = SIM_NORITAKE));

	check_last_rows(lcd);
	sim_detach(lcd);

	lcd = start("noritake-read", *SIM(PINS_4BIT, PIN_RW, .model = SIM_NORITAKE));
	check_last_rows(lcd);
	sim_mark(lcd);
	repair_wait(lcd);
	EXPECT_EQ(0, sim_count(lcd)->data_writes);
}

RIG_TEST(read_back_allows_for_a_busy_time_that_varies)
{
	for (unsigned int hz = 190000; hz <= 350000; hz += 20000) {
		struct lcd *lcd = start("read-back", *SIM(PINS_4BIT, PIN_RW, .osc_hz = hz,
							  .busy_spread = 5));

		rig_context("%u Hz", hz);
		for (int page = 0; page < 20; page++) {
			lcd_page(lcd, page);
			expect_page(lcd, page);
		}
		expect_that(lcd_counter(lcd, "errors"), ==, 0);
		sim_detach(lcd);
	}
}

static int baseline(struct lcd *lcd, unsigned int column)
{
	const struct sim_picture cell = sim_cell(lcd, 0, column);
	int y = 7;

	while (y && !cell.dots[y])
		y--;
	return y;
}

RIG_TEST(drawn_letters_stand_on_the_line_of_rom_a02)
{
	struct lcd *lcd = start("hd44780", *SIM(PINS_4BIT, PIN_BL, .rom_a02 = 1));

	/* These are in their slots before the ROM is named. */
	lcd_send(lcd, "\fLŁł▀");
	lcd_sync(lcd);
	EXPECT_EQ(6, baseline(lcd, 1));

	lcd_set(lcd, "rom", "a02");
	lcd_sync(lcd);
	for (int column = 0; column < 3; column++)
		EXPECT_EQ(7, baseline(lcd, column));
	expect_glyph(lcd, 0, 3, "1f 1f 1f 1f 00 00 00 00");
}

TEST_HARNESS_MAIN

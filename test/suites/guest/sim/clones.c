// SPDX-License-Identifier: GPL-2.0
/* The chips that share the HD44780's bus: the WS0010, the KS0073 and the VFDs. */
#include "player.h"

#define nibbles(p, ...) \
	send_nibbles(p, (const uint8_t[]){ __VA_ARGS__ }, sizeof((const uint8_t[]){ __VA_ARGS__ }))

/* With 10h for data. */
static void send_nibbles(struct player *p, const uint8_t *values, size_t count)
{
	for (size_t i = 0; i < count; i++)
		strobe(p, values[i] & 0x10, false, values[i] << 4);
}

static void start_as_winstar_says(struct player *p)
{
	nibbles(p, 0, 0, 0, 0, 0, 2, 2, 8, 0, 8, 0, 1, 1, 7, 0, 6, 0, 2, 0, 0xc);
}

static struct player start_oled(const struct sim_config *config)
{
	struct player p = player_attach(config);

	hold(&p, 500000000, 0, 0);
	p.timing.pause = 6200000;
	start_as_winstar_says(&p);
	return p;
}

#define OLED(...)	SIM(PINS_4BIT, .model = SIM_WS0010, __VA_ARGS__)

RIG_TEST(ws0010_starts_from_any_state)
{
	for (unsigned int i = 0; i < 3 + 16; i++) {
		struct player p = start_oled(OLED(.start = i < 3 ? i : SIM_WARM_PENDING,
						  .nibble = i % 16, .grounded = i % 2));

		rig_context("state %u", i);
		nibbles(&p, 0x14, 0x18, 0xc, 0);
		start_as_winstar_says(&p);
		nibbles(&p, 0xc, 0, 0x16, 0x19);
		expect_rows(p.lcd, "", "i");
		expect_that(p.lcd->state.light, ==, 255);
		sim_detach(p.lcd);
	}
}

RIG_TEST(hitachi_s_start_up_garbles_a_running_ws0010)
{
	struct player p = start_oled(OLED());

	nibbles(&p, 3, 3, 3, 2);
	EXPECT_GT(sim_state(p.lcd)->violations[SIM_PROTOCOL], 0);
	start_as_winstar_says(&p);
	nibbles(&p, 0x14, 0x18);
	expect_text(sim_text(p.lcd, 1), "H");
	EXPECT_FALSE(sim_state(p.lcd)->readable);

	sim_forgive(p.lcd);
	sim_fault(p.lcd, SIM_POWER_CUT);
	hold(&p, 500000000, 0, 0);
	start_as_winstar_says(&p);
	EXPECT_TRUE(sim_state(p.lcd)->readable);
}

RIG_TEST(what_a_ws0010_forbids)
{
	/* The test bit, a function set with the display on, and a font of the 8-bit bus. */
	static const uint8_t forbidden[][4] = { { 0, 6, 0, 3 }, { 0, 6, 2, 8 }, { 0, 8, 2, 0xb } };

	for (size_t i = 0; i < RIG_COUNT(forbidden); i++) {
		struct player p = start_oled(OLED());

		send_nibbles(&p, forbidden[i], sizeof(forbidden[i]));
		expect_violations(p.lcd, SIM_PROTOCOL, 1);
	}
}

RIG_TEST(ws0010_is_slow_to_clear)
{
	for (int early = 0; early < 2; early++) {
		struct player p = start_oled(OLED());

		nibbles(&p, 0, 1);
		pace(&p, 6200000 - early);
		nibbles(&p, 0, 6);
		expect_violations(p.lcd, SIM_BUSY, early);
	}
}

RIG_TEST(ws0010_is_slow_at_everything_else)
{
	for (int early = 0; early < 2; early++) {
		struct player p = start_oled(OLED());

		nibbles(&p, 0, 6);
		pace(&p, 600000 - early);
		nibbles(&p, 0, 6);
		expect_violations(p.lcd, SIM_BUSY, early);
	}
}

RIG_TEST(an_early_read_hangs_a_ws0010_s_busy_flag)
{
	struct player p = start_oled(OLED(PIN_RW));

	nibbles(&p, 0, 2);
	pace(&p, 1900000);
	read_status(&p);
	read_status(&p);
	EXPECT_TRUE(read_status(&p) & 0x80);
	expect_violations(p.lcd, SIM_PROTOCOL, 1);
}

RIG_TEST(ws0010_has_long_lines_and_a_power_switch)
{
	struct player p = start_oled(OLED());

	nibbles(&p, 0xa, 7, 0x16, 0x11, 0x16, 0x12, 0xb, 0xf, 0x16, 0x13, 0x16, 0x14);
	expect_rows(p.lcd, "", "d");
	nibbles(&p, 0, 8, 2, 2, 0, 0xc);
	expect_rows(p.lcd, "", "d");
	EXPECT_EQ(sim_state(p.lcd)->hd44780[0].font, 2);
	nibbles(&p, 1, 3);
	expect_rows(p.lcd, "");
	EXPECT_FALSE(sim_state(p.lcd)->backlight);
}

RIG_TEST(ks0073_has_four_lines)
{
	struct player p = hd44780_start(.model = SIM_KS0073, .columns = 20, .rows = 4);

	commands(&p, 0x93);
	text(&p, "ab");
	expect_rows(p.lcd, "                   a");

	/* With RE set, 09h is no display control, and 80h no address. */
	commands(&p, 0xd3, 0x3c, 0x09, 0x80, 0x38);
	text(&p, "cd");
	expect_rows(p.lcd, "                   a", "", "                   c", "d");
	commands(&p, 0x3c, 0x0d);
	EXPECT_FALSE(sim_state(p.lcd)->readable);
}

RIG_TEST(pt6314_dims_by_function_set)
{
	static const uint8_t levels[] = { 255, 191, 127, 63 };
	struct player p = hd44780_start(.model = SIM_PT6314);

	for (size_t i = 0; i < RIG_COUNT(levels); i++) {
		command(&p, 0x38 + i);
		EXPECT_EQ(sim_state(p.lcd)->light, levels[i]);
	}
	EXPECT_GT(sim_state(p.lcd)->picture_away_ns, 0);
	command(&p, 0x08);
	EXPECT_FALSE(sim_state(p.lcd)->backlight);
	p.timing.pause = 5000;
	EXPECT_EQ(read_status(&p), 0);
}

RIG_TEST(noritake_is_slow_to_clear_and_to_seek)
{
	for (int i = 0; i < 4; i++) {
		struct player p = hd44780_start(.model = SIM_NORITAKE);
		const int early = i % 2;

		command(&p, i < 2 ? 0x01 : 0x80);
		pace(&p, (i < 2 ? 5000000 : 500000) - early);
		command(&p, 0x06);
		expect_violations(p.lcd, SIM_BUSY, early);
	}
}

RIG_TEST(noritake_has_one_dot_in_a_glyph_s_last_row)
{
	struct player p = hd44780_start(.model = SIM_NORITAKE);

	command(&p, 0x80);
	text(&p, "\1");
	command(&p, 0x4f);
	data(&p, 0x10);
	EXPECT_EQ(dots_at(&p, 7, 0, false), 0x1f);
	command(&p, 0x4f);
	data(&p, 0x0f);
	EXPECT_EQ(dots_at(&p, 7, 0, false), 0);
}

RIG_TEST(noritake_dims_by_the_byte_after_function_set)
{
	struct player p = hd44780_start(.model = SIM_NORITAKE);

	command(&p, 0x3b);
	text(&p, "ba");
	EXPECT_EQ(sim_state(p.lcd)->light, 127);
	commands(&p, 0x38, 0x81);
	text(&p, "c");
	expect_rows(p.lcd, "ac");
	EXPECT_EQ(sim_state(p.lcd)->light, 127);
}

TEST_HARNESS_MAIN

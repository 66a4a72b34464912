// SPDX-License-Identifier: GPL-2.0
/* The controllers that have their own I2C. */
#include "i2c.h"

#define AS_DATA	0x100

/* Each byte in a transfer of its own, and with time enough. */
#define tell(bus, ...) \
	tell_all(bus, (const int[]){ __VA_ARGS__ }, RIG_COUNT(((const int[]){ __VA_ARGS__ })))

static void tell_all(int bus, const int *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		put(bus, bytes[i] & AS_DATA ? 0x40 : 0x00, bytes[i] & 0xff);
		rig_sleep_ms(5);
	}
}

static struct lcd *start_aip31068(const struct sim_config *config, int *bus)
{
	struct lcd *lcd = sim_attach(config);

	*bus = open_module(lcd);
	rig_sleep_ms(50);
	tell(*bus, 0x28, 0x28, 0x0c, 0x01, 0x06);
	return lcd;
}

RIG_TEST(control_bytes)
{
	int bus;
	struct lcd *lcd = start_aip31068(SIM(AIP31068(SIM_I2C_100K)), &bus);

	put(bus, 0xc0, 'a');
	put(bus, 0x80, 0xc0);
	put(bus, 0x40, 'b', 0x40, 'c');
	put(bus, 0x40);
	expect_rows(lcd, "a", "b@c");
	put(bus, 0x09);
	EXPECT_EQ(sim_state(lcd)->violations[SIM_PROTOCOL], 1);

	/* The other chips take a chain of control bytes, but nobody knows that of this one. */
	put(bus, 0x80, 0xc0, 0x40, 'd');
	expect_violations(lcd, SIM_PROTOCOL, 2);
}

RIG_TEST(aip31068_loses_a_fast_stream)
{
	int bus;
	struct lcd *lcd = start_aip31068(SIM(AIP31068(SIM_I2C_400K)), &bus);

	put(bus, 0x40, 'a');
	put(bus, 0x40, 'b');
	put(bus, 0x40, 'c', 'd');
	expect_rows(lcd, "abc");
	expect_violations(lcd, SIM_BUSY, 1);
}

RIG_TEST(a_read_hangs_an_aip31068)
{
	struct lcd *lcd = sim_attach(SIM(AIP31068(SIM_I2C_100K)));
	int bus = open_module(lcd);
	uint8_t byte;

	EXPECT_EQ(read(bus, &byte, 1), -1);
	EXPECT_EQ(send(bus, 0x00), -1);
	sim_fault(lcd, SIM_POWER_CUT);
	EXPECT_EQ(send(bus, 0x00), 1);
	expect_violations(lcd, SIM_PROTOCOL, 1);
}

static struct lcd *start_st703x(const struct sim_config *config, const uint8_t *bias, int *bus)
{
	struct lcd *lcd = sim_attach(config);

	*bus = open_module(lcd);
	rig_sleep_ms(40);
	tell(*bus, 0x38, 0x39, bias[0], bias[1], bias[2], bias[3]);
	rig_sleep_ms(200);
	tell(*bus, 0x38, 0x0c, 0x01, 0x06);
	return lcd;
}

static const uint8_t aqm1602[] = { 0x14, 0x70, 0x56, 0x6c };

RIG_TEST(every_maker_s_bias_is_readable)
{
	static const struct {
		uint8_t bias[4], rows, five_volts;
	} settings[] = {
		{ { 0x14, 0x70, 0x56, 0x6c }, 2 }, { { 0x14, 0x70, 0x5e, 0x6d }, 2 },
		{ { 0x14, 0x78, 0x5d, 0x6d }, 2 }, { { 0x14, 0x55, 0x6d, 0x78 }, 2 },
		{ { 0x1c, 0x51, 0x6a, 0x74 }, 2, 1 }, { { 0x1c, 0x52, 0x69, 0x74 }, 2, 1 },
		{ { 0x15, 0x55, 0x6e, 0x72 }, 3 }, { { 0x1d, 0x50, 0x6c, 0x7c }, 3, 1 },
		{ { 0x15, 0x56, 0x6b, 0x78 }, 3 },
	};

	for (size_t i = 0; i < RIG_COUNT(settings); i++) {
		int bus;
		struct lcd *lcd = start_st703x(SIM(ST7036(SIM_I2C_100K), .rows = settings[i].rows,
						   .five_volts = settings[i].five_volts,
						   .start = i % 2, .nibble = i),
					       settings[i].bias, &bus);

		rig_context("setting %zu", i);
		put(bus, 0x80, 0x8f, 0x40, 'a', 'b');
		expect_rows(lcd, "               a", settings[i].rows == 3 ? "b" : "");
		sim_detach(lcd);
	}
}

RIG_TEST(contrast_has_a_narrow_range)
{
	int bus;
	struct lcd *lcd = start_st703x(SIM(ST7032(SIM_I2C_100K)), aqm1602, &bus);
	const struct sim_state *state = sim_state(lcd);

	EXPECT_TRUE(state->readable && state->contrast == 32);
	tell(bus, AS_DATA | 'a', 0x39, 0x55, 0x73);
	sim_state(lcd);
	EXPECT_TRUE(!state->readable && !state->too_dark && state->contrast == 19);
	tell(bus, 0x57, 0x7f);
	sim_state(lcd);
	EXPECT_TRUE(!state->readable && state->too_dark && state->contrast == 63);
	tell(bus, 0x53);
	EXPECT_FALSE(sim_state(lcd)->readable || state->too_dark);
	tell(bus, 0x64);
	expect_rows(lcd, "");
}

RIG_TEST(table_1_has_no_shift_and_no_cgram)
{
	int bus;
	struct lcd *lcd = start_st703x(SIM(ST7032(SIM_I2C_400K), .glyphs = 6), aqm1602, &bus);
	uint8_t byte;

	tell(bus, AS_DATA | 5, AS_DATA | 6, 0x39, 0x18, 0x40, AS_DATA | 0x1f, 0x38, 0x82);
	EXPECT_EQ(sim_count(lcd)->cgram_writes, 0);
	EXPECT_TRUE(sim_cell(lcd, 0, 0).from_cgram && !sim_cell(lcd, 0, 1).from_cgram);
	EXPECT_EQ(read(bus, &byte, 1), -1);

	/* 45 us is enough, and 22.5 is not. */
	put(bus, 0xc0, 'a', 0x40, 'b', 'c');
	expect_rows(lcd, "\5\6ab");
	expect_violations(lcd, SIM_BUSY, 1);
}

RIG_TEST(the_bias_supply_has_its_limits)
{
	struct lcd *lcd = sim_attach(SIM(ST7032(SIM_I2C_100K)));
	int bus = open_module(lcd);

	rig_sleep_ms(40);
	tell(bus, 0x39, 0x6c);
	rig_sleep_ms(190);
	tell(bus, 0x0c);
	expect_violations(lcd, SIM_BUSY, 1);

	lcd = start_st703x(SIM(ST7032(SIM_I2C_100K), .five_volts = 1), aqm1602, &bus);
	expect_violations(lcd, SIM_PROTOCOL, 1);
}

/* Newhaven's start-up, after the way back to the plain set. */
static struct lcd *start_ssd1311(const struct sim_config *config, int *bus)
{
	struct lcd *lcd = sim_attach(config);

	*bus = open_module(lcd);
	rig_sleep_ms(1);
	tell(*bus, 0x78, 0x78, 0x28,
	     0x2a, 0x71, AS_DATA | 0x00, 0x28, 0x08, 0x2a, 0x79, 0xd5, 0x70, 0x78, 0x09, 0x06, 0x72,
	     AS_DATA | 0x00, 0x2a, 0x79, 0xda, 0x10, 0xdc, 0x00, 0x81, 0x7f, 0xd9, 0xf1, 0xdb, 0x40,
	     0x78, 0x28, 0x01, 0x80, 0x0c, 0x06);
	return lcd;
}

RIG_TEST(ssd1311_starts_from_any_state)
{
	for (unsigned int seed = 0; seed < 8; seed++) {
		int bus;
		struct lcd *lcd = start_ssd1311(SIM(SSD1311(SIM_I2C_100K), .columns = 20, .rows = 4,
						    .start = !!seed, .nibble = seed), &bus);

		rig_context("seed %u", seed);
		expect_that(sim_state(lcd)->hd44780[0].shift, !=, 0);
		tell(bus, 0x02);
		put(bus, 0x80, 0xa0, 0xc0, 'b', 0x80, 0xd3, 0x40, 'c', 'd');
		expect_rows(lcd, "", "b", "                   c", "d");
		expect_that(lcd->state.light, ==, 0x7f);
		sim_detach(lcd);
	}
}

RIG_TEST(ssd1311_s_other_sets)
{
	int bus;
	struct lcd *lcd = start_ssd1311(SIM(SSD1311(SIM_I2C_100K)), &bus);
	struct sim_picture dollar;
	uint8_t status[2];

	tell(bus, 0x02, AS_DATA | 0xa2, AS_DATA | '$', AS_DATA | 8);
	dollar = sim_cell(lcd, 0, 0);
	EXPECT_NE(memcmp(dollar.dots, sim_cell(lcd, 0, 1).dots, sizeof(dollar.dots)), 0);
	EXPECT_TRUE(sim_cell(lcd, 0, 2).from_cgram);
	tell(bus, 0x08, 0x2a, 0x72, AS_DATA | 0x09, 0x79, 0x81, 0x01, 0x78, 0x28, 0x01, 0x0c,
	     AS_DATA | 0xa2, AS_DATA | '$', AS_DATA | 8);
	EXPECT_EQ(memcmp(dollar.dots, sim_cell(lcd, 0, 1).dots, sizeof(dollar.dots)), 0);
	EXPECT_FALSE(sim_cell(lcd, 0, 2).from_cgram);
	EXPECT_EQ(sim_state(lcd)->light, 1);
	put(bus, 0x00);
	ASSERT_EQ(read(bus, status, 2), 2);
	EXPECT_TRUE(status[0] == 3 && status[1] == 0x21);

	tell(bus, 0x2a, 0x05);
	EXPECT_FALSE(sim_state(lcd)->readable);
	tell(bus, 0x06, 0x79, 0xda, 0x00);
	EXPECT_FALSE(sim_state(lcd)->readable);
	tell(bus, 0x28, AS_DATA | 0x7f);
	expect_violations(lcd, SIM_PROTOCOL, 2);

	lcd = start_ssd1311(SIM(SSD1311(SIM_I2C_100K), .five_volts = 1), &bus);
	EXPECT_FALSE(sim_state(lcd)->backlight);
	expect_violations(lcd, SIM_PROTOCOL, 1);
}

RIG_TEST(what_an_ssd1311_takes_only_with_its_display_off)
{
	int bus;
	struct lcd *lcd = start_ssd1311(SIM(SSD1311(SIM_I2C_100K)), &bus);

	tell(bus, 0x2a, 0x71, AS_DATA | 0x00, 0x72, AS_DATA | 0x00, 0x79, 0xd5, 0x70, 0x78, 0x28);
	EXPECT_EQ(sim_state(lcd)->violations[SIM_PROTOCOL], 3);
	/* And the ROM has been chosen with no Clear after it. */
	tell(bus, 0x0c);
	expect_violations(lcd, SIM_PROTOCOL, 4);
}

static unsigned int read_pair(int bus, uint8_t control)
{
	uint8_t bytes[2];

	put(bus, control);
	expect_that(read(bus, bytes, 2), ==, 2);
	return bytes[0] << 8 | bytes[1];
}

RIG_TEST(only_the_part_number_tells_an_ssd1311_from_an_ssd1306)
{
	int bus;
	struct lcd *lcd = start_ssd1311(SIM(SSD1311(SIM_I2C_100K)), &bus);

	tell(bus, 0x85, AS_DATA | 'a', AS_DATA | 0xff, 0x85);
	EXPECT_EQ(read_pair(bus, 0x80), 0x0521);
	EXPECT_EQ(read_pair(bus, 0x00), 0x0521);
	EXPECT_EQ(read_pair(bus, 0x40), 0x61ff);
	sim_detach(lcd);

	lcd = sim_attach(SIM(SSD1306(SIM_I2C_100K)));
	EXPECT_EQ(read_pair(bus, 0x80), 0x4343);
	EXPECT_EQ(read_pair(bus, 0x40), 0x2121);
	EXPECT_EQ(sim_count(lcd)->port_changes, 0);
	put(bus, 0x00, 0xaf);
	EXPECT_EQ(sim_count(lcd)->port_changes, 1);
}

TEST_HARNESS_MAIN

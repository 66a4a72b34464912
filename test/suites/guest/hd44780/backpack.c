// SPDX-License-Identifier: GPL-2.0
/* Backpacks, on each kind of adapter. */
#include "common.h"

#define PROPERTIES	"/sys/module/lcdterm_hd44780_i2c/parameters/properties"

/* The LCD's R/W is grounded, and the wire that was meant for it goes to E2. */
#define SIZE_40X4	.columns = 40, .rows = 4
#define BACKPACK_40X4(bus) .host = (bus), PIN(RS, 0), PIN(E2, 1), PIN(E, 2), PIN(BL, 3), \
			PIN(D4, 4), PIN(D5, 5), PIN(D6, 6), PIN(D7, 7), SIZE_40X4
#define MJKDZ_40X4(bus)	.host = (bus), PIN(D4, 0), PIN(D5, 1), PIN(D6, 2), PIN(D7, 3), PIN(E, 4), \
			PIN(E2, 5), PIN(RS, 6), PIN(BL, 7), .backlight_low = 1, SIZE_40X4

BOARD(at_100_khz, "lcd", BACKPACK(SIM_I2C_100K));
BOARD(at_400_khz, "pack-400k", BACKPACK(SIM_I2C_400K));
BOARD(at_1_mhz, "pack-1m", BACKPACK(SIM_I2C_1M));
BOARD(smbus_only, "pack-smbus", BACKPACK(SIM_I2C_SMBUS));
BOARD(short_messages, "pack-quirky", BACKPACK(SIM_I2C_QUIRKY));
BOARD(i2c_gpio, "pack-gpio", BACKPACK(SIM_I2C_GPIO));
BOARD(unstated_and_fast, "pack-unstated", BACKPACK(SIM_I2C_UNSTATED), .bus_hz = 1000000);
BOARD(mjkdz, "pack-mjkdz", MJKDZ(SIM_I2C_100K), .address = 0x20);
BOARD(read_back, "pack-read", BACKPACK(SIM_I2C_100K), .address = 0x26);
BOARD(read_back_at_1_mhz, "pack-1m-read", BACKPACK(SIM_I2C_1M), .address = 0x26);
BOARD(read_back_smbus_only, "pack-smbus-read", BACKPACK(SIM_I2C_SMBUS), .address = 0x26);

BOARD_TEST(works_within_the_timing)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);
	bool read_back = strstr(variant->node, "read");

	sim_mark(lcd);
	exercise(lcd);
	rig_sleep_ms(6000);
	EXPECT_EQ(read_back, sim_count(lcd)->drives > 0);
	EXPECT_EQ(0, lcd_counter(lcd, "errors"));
	expect_text(lcd_get(lcd, "status"), read_back ? "ok" : "write-only");
	expect_glyph(lcd, 0, 2, HEART);
}

RIG_TEST(strobes_are_packed_into_few_transfers)
{
	struct lcd *lcd = lcd_start("pack20x4", SIM(BACKPACK(SIM_I2C_100K), .address = 0x3f,
						    .columns = 20, .rows = 4));

	sim_mark(lcd);
	lcd_page(lcd, 0);
	expect_page(lcd, 0);
	EXPECT_LE(sim_count(lcd)->i2c_transfers, 8);
	/* Two bytes of nine bits make a strobe; a tenth more covers addresses and changes of RS. */
	EXPECT_LE(sim_count(lcd)->i2c_bits, 80 * 2 * 2 * 9 * 11 / 10);
}

static void check_no_padding(struct lcd *lcd)
{
	sim_mark(lcd);
	lcd_page(lcd, 0);
	expect_page(lcd, 0);
	expect_that(lcd->state.count.i2c_bits, <=, (32 + 2) * 4 * 9 * 11 / 10);
	sim_detach(lcd);
}

RIG_TEST(each_way_to_state_the_speed_saves_the_padding)
{
	struct lcd *lcd;

	check_no_padding(lcd_start("pack-gpio", SIM(BACKPACK(SIM_I2C_GPIO))));
	check_no_padding(lcd_start("pack-gpio-plain", SIM(BACKPACK(SIM_I2C_GPIO_PLAIN))));
	check_no_padding(lcd_start("pack-stated", SIM(BACKPACK(SIM_I2C_UNSTATED), .address = 0x26)));

	rig_write(PROPERTIES, "lcdterm,bus-frequency=100000");
	lcd = lcd_start_new("hd44780-pcf8574", SIM(BACKPACK(SIM_I2C_CP2112)));
	rig_write(PROPERTIES, "\n");
	check_no_padding(lcd);
}

RIG_TEST(messages_fill_the_adapter_limit)
{
	struct lcd *lcd = lcd_start("pack-quirky", SIM(BACKPACK(SIM_I2C_QUIRKY)));

	exercise(lcd);
	EXPECT_EQ(7, sim_count(lcd)->i2c_longest);
}

RIG_TEST(wrong_address_is_named)
{
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_100K)));

	lcd_bind(lcd, "pack-mjkdz", NULL);
	expect_text(lcd_get(lcd, "status"), "no-response");
	EXPECT_EQ(1, rig_log_count("its address is 0x20; most backpacks are at 0x27 or 0x3f"));
	EXPECT_EQ(0, sim_count(lcd)->activity);
}

RIG_TEST(in_tree_node_on_gpio_pcf857x)
{
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_100K), .address = 0x24));

	rig_bind("expander", NULL);
	lcd_bind(lcd, "on-expander", NULL);
	lcd_send(lcd, "\fone\ntwo");
	expect_rows(lcd, "one", "two");
	EXPECT_EQ(1, lcd->state.backlight);
}

static void check_both_halves(struct lcd *lcd)
{
	exercise(lcd);
	lcd_send(lcd, "\033[4;40H\5\033[3;2H");
	expect_glyph(lcd, 3, 39, HEART);
	expect_that(lcd->state.cursor.visible, ==, 1);
	expect_that(lcd->state.cursor.row, ==, 2);
	expect_that(lcd->state.backlight, ==, 1);

	lcd_page(lcd, 1);
	expect_page(lcd, 1);
	sim_fault(lcd, SIM_POWER_CUT);
	rig_sleep_ms(11000);
	expect_page_now(lcd, 1);
	sim_detach(lcd);
}

RIG_TEST(second_enable_gives_a_40x4)
{
	check_both_halves(lcd_start("pack40x4", SIM(BACKPACK_40X4(SIM_I2C_100K), .address = 0x38)));
	check_both_halves(lcd_start("mjkdz40x4", SIM(MJKDZ_40X4(SIM_I2C_1M), .address = 0x38,
						     .start = SIM_WARM_PENDING)));
	check_both_halves(lcd_start("mcp40x4", SIM(ADAFRUIT(SIM_I2C_400K), PIN(E2, 0), SIZE_40X4,
						   .address = 0x21)));
}

RIG_TEST(second_enable_without_a_node)
{
	struct lcd *lcd;

	rig_load("lcdterm-hd44780-i2c");
	rig_write(PROPERTIES, "display-width-chars=40 display-height-chars=4 lcdterm,enable2-pin=1");
	lcd = lcd_start_new("hd44780-pcf8574", SIM(BACKPACK_40X4(SIM_I2C_CP2112)));
	rig_write(PROPERTIES, "\n");
	check_both_halves(lcd);
}

/* Adafruit's libraries take IOCON to be 0, and never write it. */
static void check_handed_back(const char *node, const struct sim_config *config)
{
	for (int shutdown = 0; shutdown < 2; shutdown++) {
		struct lcd *lcd = lcd_start(node, config);

		rig_context("%s after %s", node, shutdown ? "a shutdown" : "an unbind");
		expect_that(sim_state(lcd)->port.iocon, !=, 0);
		rig_load("shutdown-one");
		lcd_send(lcd, "\fgoodbye");
		if (shutdown)
			rig_write("/sys/module/shutdown_one/parameters/device",
				  basename(rig_device(node)));
		else
			lcd_unbind(lcd);
		rig_sleep_ms(6000);
		expect_rows_now(lcd, "goodbye");
		expect_that(lcd->state.port.iocon, ==, 0);
		expect_that(lcd->state.backlight, ==, 1);
		sim_detach(lcd);
	}
}

RIG_TEST(mcp230xx_is_left_in_its_power_up_mode)
{
	check_handed_back("adafruit", SIM(ADAFRUIT(SIM_I2C_100K), .address = 0x23));
	check_handed_back("plate", SIM(PI_PLATE(SIM_I2C_100K), .address = 0x25));
}

TEST_HARNESS_MAIN

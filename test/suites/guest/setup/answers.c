// SPDX-License-Identifier: GPL-2.0
/* Answers that are missing, or that can be taken two ways. */
#include "user.h"

#define SETUP	"lcdctl setup --yes --address 0x27 --board pcf8574"
#define PLACES	"pin_rs=37 pin_en=35 pin_d4=33 pin_d5=31 pin_d6=29 pin_d7=23"
#define GPIOS	"pin_rs=26 pin_en=19 pin_d4=13 pin_d5=6 pin_d6=5 pin_d7=11"

/* The simulator fails any test in which a booster runs at 5 V. */
RIG_TEST(supply_is_asked)
{
	struct lcd *lcd = sim_attach(SIM(ST7032(SIM_I2C_100K), .five_volts = 1));

	be_bare_pi("dtoverlay=lcdterm-st7032,contrast=40\n");
	converse(lcd, "--address 0x3e --board st7032",
		 REPLIES({ "How many volts", "" }, { "How many volts", "5 V" }), 0, READY);
	expect_working(lcd, device_of(lcd));
	expect_file(CONFIG, MARK
		    "dtoverlay=lcdterm-st7032,supply_5v,display_width=16,display_height=2\n");
	run("lcdctl setup --yes --address 0x3e");
	expect_said("dtoverlay=lcdterm-st7032,supply_5v,display_width=16,display_height=2\n");
}

RIG_TEST(supply_is_never_guessed)
{
	struct lcd *five = sim_attach(SIM(ST7036(SIM_I2C_100K), .five_volts = 1));
	struct lcd *three = sim_attach(SIM(ST7032(SIM_I2C_100K)));
	struct lcd *oled = sim_attach(SIM(SSD1311(SIM_I2C_100K), .address = 0x3d, .five_volts = 1));

	be_pc();
	run_misused("does not guess the supply", "lcdctl setup --yes --address 0x3c");
	expect_that(sim_count(five)->instructions, ==, 0);
	run("lcdctl setup --yes --address 0x3c --supply 5 --save no");
	expect_that(sim_state(five)->readable, ==, 1);

	run("lcdctl setup --yes --address 0x3e --board st7032 --supply 3.3 --save no");
	run_misused("--supply 3.3", "lcdctl setup --yes --address 0x3e --board st7032");
	expect_that(rig_is_bound(device_of(three)), ==, true);
	expect_that(sim_state(three)->readable, ==, 1);

	run("lcdctl setup --yes --address 0x3d --board ssd1311 --save no");
	expect_that(sim_state(oled)->readable, ==, 1);
}

RIG_TEST(blank_screen_suggests_no_other_supply)
{
	struct lcd *lcd = sim_attach(SIM(ST7032(SIM_I2C_100K)));

	be_pc();
	converse(lcd, "--address 0x3e --board st7032", REPLIES({ "last letter", "" }), 1,
		 "never try a higher one");
	expect_that(!!strstr(strstr(transcript, "last letter"), " V"), ==, false);
}

RIG_TEST(part_id_tells_the_oleds_apart)
{
	struct lcd *graphic = sim_attach(SIM(.host = SIM_I2C_100K, .model = SIM_SSD1306));
	struct lcd *text = sim_attach(SIM(SSD1311(SIM_I2C_100K), .address = 0x3d,
					  .start = SIM_WARM_8BIT));

	be_pc();
	run_fails("No LCD answers at 0x3c", "lcdctl setup --yes --address 0x3c");
	expect_that(sim_count(graphic)->port_changes, ==, 0);
	run("lcdctl setup --yes --address 0x3d");
	expect_said("Taking it for a character OLED");
	sim_forgive(graphic);
	sim_forgive(text);
}

RIG_TEST(value_stays_one_value)
{
	sim_attach(SIM(BACKPACK(SIM_I2C_100K)));
	be_bare_pi("");
	run_misused("space or a comma", SETUP " 'label=rack mcp23008'");
	run_misused("space or a comma", "lcdctl setup --yes --address 0x27,mcp23008");
	run_misused("Choose it with --address", SETUP " addr=0x26");
	run_misused("gpio_bl=16", SETUP " gpio_bl=36");
	expect_file(CONFIG, "");
	run(SETUP " idle_ms=9,label=a=b");
	expect_file(CONFIG, MARK "dtoverlay=lcdterm-hd44780-i2c,addr=0x27,idle_ms=9,label=a=b\n");
}

RIG_TEST(places_on_the_header)
{
	struct lcd *lcd = sim_attach(SIM(PIN(RS, 37), PIN(E, 35), PIN(D4, 33), PIN(D5, 31),
					 PIN(D6, 29), PIN(D7, 23)));

	be_bare_pi("");
	run_misused(GPIOS, "lcdctl setup --yes --board gpio " PLACES);
	expect_said("GPIO 28 and up serve the board itself");
	run_misused(GPIOS, "lcdctl wiring " PLACES);
	run_misused("place 39 has no GPIO", "lcdctl setup --yes --board t6963c pin_cd=39");
	expect_that(sim_count(lcd)->activity, ==, 0);
	expect_file(CONFIG, "");
}

RIG_TEST(width_in_small_letters_or_as_a_size)
{
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_400K), .columns = 20, .rows = 4));
	const char *options = "--address 0x27 --board pcf8574 --rom a00";

	be_pc();
	converse(lcd, options, REPLIES({ "last letter", "t" }), 0, "display-width-chars=20 ");
	converse(lcd, options, REPLIES({ "last letter", "20x9" }, { "last letter", "20x4" }), 0,
		 "display-width-chars=20 display-height-chars=4");
	expect_working(lcd, device_of(lcd));
}

TEST_HARNESS_MAIN

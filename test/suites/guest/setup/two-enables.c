// SPDX-License-Identifier: GPL-2.0
/* A 40x4 on a backpack, with its second E on the pin that was meant for R/W. */
#include "user.h"

/* A common backpack, less its pin 1. */
#define WITHOUT_RW	.host = SIM_I2C_100K, PIN(RS, 0), PIN(E, 2), PIN(BL, 3), \
			PIN(D4, 4), PIN(D5, 5), PIN(D6, 6), PIN(D7, 7)

static void check_40x4(const char *options, struct reply *replies)
{
	struct lcd *lcd = sim_attach(SIM(WITHOUT_RW, PIN(E2, 1), .columns = 40, .rows = 4));

	be_pi("");
	converse(lcd, options, replies, 0, READY);
	expect_working(lcd, device_of(lcd));
	run("cat " CONFIG);
	expect_said("pin_en2=1");
	reboot_pi(lcd);
	expect_working(lcd, device_of(lcd));
}

RIG_TEST(backpack_with_a_40x4_by_option)
{
	check_40x4("--size 40x4", NO_REPLIES);
}

RIG_TEST(backpack_with_a_40x4_by_ruler)
{
	check_40x4("--board pcf8574", NO_REPLIES);
}

RIG_TEST(backpack_with_a_40x4_by_answer)
{
	check_40x4("--board pcf8574", REPLIES({ "last letter", "40x4" }));
}

RIG_TEST(second_enable_goes_with_a_wrong_size)
{
	struct lcd *lcd = sim_attach(SIM(WITHOUT_RW, .columns = 20, .rows = 4));

	be_pi("");
	converse(lcd, "--board pcf8574",
		 REPLIES({ "last letter", "40x4" }, { "another size", "y" }, { "What size", "20x4" }),
		 0, READY);
	expect_working(lcd, device_of(lcd));
	expect_file(CONFIG, MARK
		    "dtoverlay=lcdterm-hd44780-i2c,addr=0x27,display_width=20,display_height=4\n");
}

TEST_HARNESS_MAIN

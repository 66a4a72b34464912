// SPDX-License-Identifier: GPL-2.0
/* A Raspberry Pi 5, whose pin writes queue up on a link that dozes. */
#include "common.h"

BOARD(four_bit, BUS4, .posted = 1);
BOARD(eight_bit, BUS8, .posted = 1);
BOARD(four_bit_read_back, READ4, .posted = 1);
BOARD(eight_bit_read_back, READ8, .posted = 1);
BOARD(two_controllers_read_back, DUAL_READ, .posted = 1);
BOARD(late_within_a_strobe, BUS4, .posted = 1, .dozes_every = 13);
BOARD(late_with_read_back, READ8, .profile = SIM_PI5, .dozes_every = 13);

BOARD_TEST(every_bus_timing_is_met)
{
	struct lcd *lcd = start_scene(variant->node, &variant->config);

	repair_wait(lcd);
	expect_remembered(lcd);
	lcd_page(lcd, 1);
	expect_page(lcd, 1);
}

TEST_HARNESS_MAIN

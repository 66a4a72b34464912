// SPDX-License-Identifier: GPL-2.0
#include "board.h"
#include "timers.h"

BOARD(write_only, "pins", PINS_4BIT);
BOARD(read_back, "read", PINS_4BIT, PIN_RW);
BOARD(slow_t6963c, "dots", PINS_T6963C, .width = 48, .height = 8, .osc_hz = 500000);

BOARD_TEST(no_deadline_is_nearer_than_100_us)
{
	EXPECT_GE(nearest_deadline_us(lcd_start(variant->node, &variant->config)), 100);
}

TEST_HARNESS_MAIN

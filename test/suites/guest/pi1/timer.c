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

/* On the debug kernel, which preempts, the other task also cuts in just before a timer is set. */
BOARD_TEST(nor_when_the_driver_is_held_up)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);
	const pid_t other = rig_fork();

	if (!other) {
		rig_real_time(1);
		rig_seed(1);
		for (;;)
			rig_sleep_us(200 + rig_random(200));
	}
	EXPECT_GE(nearest_deadline_us(lcd), 100);
	rig_kill(other);
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* From a key, through the tty and lcdctl menu, to the glass. */
#include <stdio.h>
#include <unistd.h>

#include "bench.h"
#include "keys.h"

#define NR_ITEMS	13
#define ITEM_LENGTH	(COLUMNS - 2)
#define SETTLE_MS	200
#define TARGET_NS	50000000

/* Each item is one letter over and over, so a scroll changes all of the text. */
static pid_t start_menu(void)
{
	char items[NR_ITEMS][ITEM_LENGTH + 1] = {}, *argv[NR_ITEMS + 3] = { "lcdctl", "menu" };
	const pid_t child = rig_fork();

	if (child)
		return child;
	for (int i = 0; i < NR_ITEMS; i++) {
		for (int n = 0; n < ITEM_LENGTH; n++)
			items[i][n] = 'a' + i;
		argv[2 + i] = items[i];
	}
	execvp(argv[0], argv);
	_exit(1);
}

/* The time that Down takes to bring the mark to @item. */
static int64_t press_down(struct lcd *lcd, int pad, unsigned int item)
{
	const unsigned int row = item < ROWS ? item : ROWS - 1;
	const int64_t start = rig_now_ns();
	int64_t took;

	keys_tap(pad, KEY_DOWN);
	rig_sleep_ms(SETTLE_MS);
	took = sim_state(lcd)->changed_ns - start;
	expect_codes(lcd, row, 0, '>', 'a' + item);
	expect_codes(lcd, 0, ITEM_LENGTH, 'a' + item - row);
	expect_that(took, >, 0);
	expect_that(took, <, TARGET_NS);
	return took;
}

void bench_keys(void)
{
	double move[SIM_NR_PROFILES] = {}, scroll[SIM_NR_PROFILES] = {};
	const int pad = keys_create("pad");

	for_each_profile(p) {
		struct lcd *lcd = start_lcdterm("write-only",
						SIM(PINS_4BIT, MODULE_20X4, .profile = p));
		pid_t menu;

		lcd_set(lcd, "inputs", "pad");
		menu = start_menu();
		rig_sleep_ms(1000);
		for (unsigned int item = 1; item < NR_ITEMS; item++) {
			double *worst = item < ROWS ? &move[p] : &scroll[p];

			*worst = fmax(*worst, press_down(lcd, pad, item));
		}
		rig_kill(menu);
		sim_detach(lcd);
	}
	close(pad);

	table_section("From a key to the changed lcdctl menu, on a 20x4, at worst", PROFILES);
	table_row("the mark moves", TIME, BOTH(move));
	table_row("the list scrolls", TIME, BOTH(scroll));
}

// SPDX-License-Identifier: GPL-2.0
/* Has the kernel panic while two LCDs are being written to, and says what is to come of it. */
#include <stdio.h>

#include "rig.h"

#define GRAPHIC		.model = SIM_PG24064, .width = 120, .height = 16, PIN(D0, 5), PIN(D1, 8), \
			PIN(D2, 9), PIN(D3, 10), PIN(D4, 11), PIN(D5, 12), PIN(D6, 14), \
			PIN(D7, 15), PIN(CD, 16), PIN(WR, 17), PIN_RD
#define BYSTANDER	PIN(D4, 0), PIN(D5, 1), PIN(D6, 2), PIN(D7, 3), PIN(RS, 4), PIN(E, 7)
#define READ_BACK	PIN(D4, 30), PIN(D5, 31), PIN(D6, 32), PIN(D7, 33), PIN(RS, 34), \
			PIN(E, 35), PIN(RW, 36)
#define WRITE_ONLY	.model = SIM_PG24064, .width = 120, .height = 16, PIN(D0, 40), \
			PIN(D1, 41), PIN(D2, 42), PIN(D3, 43), PIN(D4, 44), PIN(D5, 45), \
			PIN(D6, 46), PIN(D7, 47), PIN(CD, 48), PIN(WR, 49)

/* For verdict.awk. */
static const char *const expected[] = {
	"real_panic Kernel panic - not syncing: ambushed",
	"hd44780_row_1 lcdsim0: |Panic: ambushed in t|",
	"hd44780_row_2 lcdsim0: |he middle of a strob|",
	"hd44780_row_3 lcdsim0: |e, with more to say |",
	"hd44780_row_4 lcdsim0: |than any of these di|",
	"hd44780_is_lit_and_in_time lcdsim0: light on, first violation: none",
	"t6963c_row_1 lcdsim1: |Panic: ambushed in t|",
	"t6963c_row_2 lcdsim1: |he middle of a strob|",
	"t6963c_is_in_time lcdsim1: light on, first violation: none",
	"i2c_keeps_its_text lcdsim2: |on a slow bus   |",
	"no_console_keeps_its_text lcdsim3: |no console      |",
	"read_back_row_1 lcdsim4: |Panic: ambushed |",
	"read_back_is_in_time lcdsim4: light on, first violation: none",
	"busy_t6963c_row_1 lcdsim5: |Panic: ambushed in t|",
	"busy_t6963c_row_2 lcdsim5: |he middle of a strob|",
	"busy_t6963c_is_in_time lcdsim5: light on, first violation: none",
};

int main(void)
{
	struct lcd *text, *graphic, *backpack, *bystander, *read_back, *busy;

	rig_begin();
	text = lcd_start("lcd0", SIM(PINS_4BIT, PIN_BL, .columns = 20, .rows = 4));
	graphic = lcd_start("lcd1", SIM(GRAPHIC));
	backpack = lcd_start("lcd2", SIM(BACKPACK(SIM_I2C_100K)));
	bystander = lcd_start("lcd3", SIM(BYSTANDER));
	read_back = lcd_start("lcd4", SIM(READ_BACK));
	busy = lcd_start("lcd5", SIM(WRITE_ONLY));
	rig_sleep_ms(200);

	lcd_send(backpack, "\fon a slow bus");
	lcd_send(bystander, "\fno console");
	/* Dark, switched off, shifted, and with modes that would spoil any text. */
	lcd_send(text, "\e[L-\e[Ld\e[LL\e[2;2r\e[?7l\e(0");
	lcd_set(text, "mode", "charlcd");
	lcd_send(graphic, "\e[8m\e[?1049hhidden");
	lcd_send(busy, "\e[8m\e[?1049h");
	lcd_send(read_back, "\e[L-\e[Lp2;another page\e[L{under a pop-up");
	lcd_set(read_back, "page", "2");

	for (size_t i = 0; i < RIG_COUNT(expected); i++)
		printf("expect %s\n", expected[i]);
	fflush(stdout);

	rig_load("ambush line=21");
	for (unsigned int page = 0; page < 5000; page++) {
		lcd_page(text, page);
		lcd_page(busy, page);
		rig_sleep_ms(1);
	}
	rig_fail("there was no panic");
}

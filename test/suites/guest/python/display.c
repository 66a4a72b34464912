// SPDX-License-Identifier: GPL-2.0
/* lcdterm.Display */
#include "python.h"

#define OPEN	"from lcdterm import Display; lcd = Display()"

RIG_TEST(a_page_and_a_field)
{
	struct lcd *lcd = start_small();

	expect_text(py(OPEN "; print(lcd.size)"), "(16, 2)");
	py("lcd.show('one', 'two'); lcd.field(21, 1, -3, align='right')");
	expect_rows(lcd, "one", "two           21");
}

TEST_HARNESS_MAIN

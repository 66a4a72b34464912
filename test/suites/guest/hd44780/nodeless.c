// SPDX-License-Identifier: GPL-2.0
/* The module parameter that describes a board made through new_device. */
#include "harness.h"

#define PARAMETER	"/sys/module/lcdterm_hd44780_i2c/parameters/properties"

/* Returns the device, which is not bound yet. */
static const char *describe(const char *properties)
{
	rig_context("%s", properties);
	rig_load("lcdterm-hd44780-i2c");
	rig_write(PARAMETER, properties);
	return rig_new_device(SIM_I2C_CP2112, "hd44780-pcf8574", 0x27);
}

RIG_TEST(label_stays_text)
{
	static const char *const labels[] = { "1-2", "1602", "0x10", "1,2", "rack", "" };
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_CP2112)));

	for (size_t i = 0; i < RIG_COUNT(labels); i++) {
		char properties[64], *node;

		sprintf(properties, "compatible=1-2 label=%s display-width-chars=0x10", labels[i]);
		node = strdupa(describe(properties));
		lcd_bind(lcd, node, "lcdterm-hd44780-i2c");
		expect_text(lcd_get(lcd, "label"), labels[i]);
		lcd_unbind(lcd);
		rig_delete_device(node);
	}
	rig_write(PARAMETER, "\n");
}

RIG_TEST(value_of_the_wrong_type_is_refused_by_name)
{
	static const char *const wrong[][2] = {
		{ "lcdterm,rom=1-2", "lcdterm,rom is \"1-2\"" },
		{ "lcdterm,chip=44780", "lcdterm,chip is \"44780\"" },
		{ "lcdterm,on-shutdown=1,2", "lcdterm,on-shutdown is \"1,2\"" },
		{ "lcdterm,refresh-ms=often", "lcdterm,refresh-ms must be" },
		{ "display-width-chars=8-9", "display-width-chars must be" },
		{ "lcdterm,data-pins=3,4,5,6,7", "lcdterm,data-pins must be" },
	};

	for (size_t i = 0; i < RIG_COUNT(wrong); i++) {
		char *node = strdupa(describe(wrong[i][0]));

		rig_log_forget();
		expect_that(rig_try_bind(node, "lcdterm-hd44780-i2c"), <, 0);
		expect_that(rig_log_count(wrong[i][1]), ==, 1);
		rig_delete_device(node);
	}
	rig_write(PARAMETER, "\n");
}

TEST_HARNESS_MAIN

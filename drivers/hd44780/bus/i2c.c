// SPDX-License-Identifier: GPL-2.0
/* The driver of every character module on I2C. */
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include <lcdterm.h>

#include "boards.h"
#include "lib/compat.h"
#include "nodeless.h"

enum kind { PCF8574, MCP23008, MCP23017, NATIVE };

static const struct i2c_device_id board_ids[] = {
	{ .name = "hd44780-pcf8574", .driver_data = PCF8574 },
	{ .name = "hd44780-mcp23008", .driver_data = MCP23008 },
	{ .name = "hd44780-mcp23017", .driver_data = MCP23017 },
	{ .name = "aip31068", .driver_data = NATIVE },
	{ .name = "st7032", .driver_data = NATIVE },
	{ .name = "st7036", .driver_data = NATIVE },
	{ .name = "ssd1311", .driver_data = NATIVE },
	{}
};
MODULE_DEVICE_TABLE(i2c, board_ids);

/* In the same order. */
static const struct of_device_id board_of_match[] = {
	{ .compatible = "lcdterm,hd44780-pcf8574" },
	{ .compatible = "lcdterm,hd44780-mcp23008" },
	{ .compatible = "lcdterm,hd44780-mcp23017" },
	{ .compatible = "lcdterm,aip31068" },
	{ .compatible = "sitronix,st7032" },
	{ .compatible = "sitronix,st7036" },
	{ .compatible = "solomon,ssd1311" },
	{}
};
MODULE_DEVICE_TABLE(of, board_of_match);

/* A client is named after its first compatible, which need not be the one that matched. */
static const struct i2c_device_id *find_id(struct i2c_client *client)
{
	for (unsigned int i = 0; board_of_match[i].compatible[0]; i++) {
		const char *compatible = board_of_match[i].compatible;

		if (device_property_match_string(&client->dev, "compatible", compatible) >= 0 ||
		    !strcmp(client->name, compatible))
			return &board_ids[i];
	}
	return i2c_match_id(board_ids, client);
}

static int board_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = find_id(client);
	const int err = id ? hd44780_describe_nodeless(&client->dev) : -ENODEV;

	if (err)
		return err;

	switch (id->driver_data) {
	case PCF8574:
		return hd44780_pcf8574_probe(client);
	case MCP23008:
		return hd44780_mcp23008_probe(client);
	case MCP23017:
		return hd44780_mcp23017_probe(client);
	default:
		return hd44780_native_probe(client, id->name);
	}
}

static void board_shutdown(struct i2c_client *client)
{
	const enum kind kind = find_id(client)->driver_data;

	lcdterm_shutdown(&client->dev);
	if (kind == MCP23008 || kind == MCP23017)
		hd44780_mcp230xx_release(client);
}

static struct i2c_driver board_driver = {
	.driver = {
		.name = "lcdterm-hd44780-i2c",
		.of_match_table = board_of_match,
		.pm = pm_sleep_ptr(&lcdterm_pm_ops),
	},
	.id_table = board_ids,
	.lcdterm_i2c_probe = board_probe,
	.shutdown = board_shutdown,
};
module_i2c_driver(board_driver);

MODULE_DESCRIPTION("lcdterm bus for character modules on I2C");
MODULE_LICENSE("GPL");

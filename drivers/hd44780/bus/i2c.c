// SPDX-License-Identifier: GPL-2.0
/* The driver of every character LCD on I2C. */
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include <lcdterm.h>

#include "boards.h"
#include "lib/compat.h"

#define NATIVE(name) \
	(&(const struct hd44780_board){ .probe = hd44780_native_probe, .chip = name })

static const struct of_device_id board_of_match[] = {
	{ .compatible = "lcdterm,hd44780-pcf8574", .data = &hd44780_pcf8574 },
	{ .compatible = "lcdterm,hd44780-mcp23008", .data = &hd44780_mcp23008 },
	{ .compatible = "lcdterm,hd44780-mcp23017", .data = &hd44780_pi_plate },
	{ .compatible = "lcdterm,aip31068", .data = NATIVE("aip31068") },
	{ .compatible = "sitronix,st7032", .data = NATIVE("st7032") },
	{ .compatible = "sitronix,st7036", .data = NATIVE("st7036") },
	{ .compatible = "solomon,ssd1311", .data = NATIVE("ssd1311") },
	{}
};
MODULE_DEVICE_TABLE(of, board_of_match);

/* These names bind a board that has no node, and load this kernel module for it. */
static const struct i2c_device_id board_ids[] = {
	{ "hd44780-pcf8574" }, { "hd44780-mcp23008" }, { "hd44780-mcp23017" },
	{ "aip31068" }, { "st7032" }, { "st7036" }, { "ssd1311" },
	{}
};
MODULE_DEVICE_TABLE(i2c, board_ids);

/* A board that has no node is named by a compatible string, with or without the vendor. */
static const struct hd44780_board *find_board(struct i2c_client *client)
{
	const struct hd44780_board *board = device_get_match_data(&client->dev);

	for (const struct of_device_id *id = board_of_match; !board && id->data; id++)
		if (!strcmp(client->name, id->compatible) ||
		    !strcmp(client->name, strchr(id->compatible, ',') + 1))
			board = id->data;
	return board;
}

static int board_probe(struct i2c_client *client)
{
	const struct hd44780_board *board = find_board(client);

	if (!board)
		return -ENODEV;
	return hd44780_describe_nodeless(&client->dev) ?: board->probe(client, board);
}

static void board_shutdown(struct i2c_client *client)
{
	const struct hd44780_board *board = find_board(client);

	lcdterm_shutdown(&client->dev);
	if (board->release)
		board->release(client);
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

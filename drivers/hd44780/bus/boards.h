/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_HD44780_BOARDS_H
#define LCDTERM_HD44780_BOARDS_H

#include <linux/i2c.h>

/* A kind of I2C board: the match data of its compatible string. */
struct hd44780_board {
	int (*probe)(struct i2c_client *client, const struct hd44780_board *board);
	/* Leaves the &struct i2c_client as other programs expect to find it. Optional. */
	void (*release)(void *client);
	const char *chip;	/* the name of a controller that has its own I2C */

	/* The rest is for a port expander. */
	const struct hd44780_bus_ops *ops;
	const char *hint;	/* where such boards are usually found */
	size_t size;		/* of its state, which starts with a struct expander */
	u8 abilities;		/* besides a light */
	u8 port;		/* the register that a transfer must name first, or zero */

	/* The expander's pins on the commonest board. */
	u8 data;		/* DB4 */
	bool reversed;		/* DB5-7 are on the pins below it, not above */
	u8 rs;
	u8 rw;			/* or EXPANDER_NO_PIN */
	u8 enable;
	u8 light;
	bool active_low;	/* the light is on when its pin is low */
};

extern const struct hd44780_board hd44780_pcf8574, hd44780_mcp23008, hd44780_pi_plate;

int hd44780_expander_probe(struct i2c_client *client, const struct hd44780_board *board);
int hd44780_native_probe(struct i2c_client *client, const struct hd44780_board *board);

/* Gives a device that has no node the properties in the parameter "properties". */
int hd44780_describe_nodeless(struct device *dev);

#endif /* LCDTERM_HD44780_BOARDS_H */

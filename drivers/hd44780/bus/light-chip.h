/* SPDX-License-Identifier: GPL-2.0 */
/* The second chip of a Grove, Waveshare or DFRobot board, which drives its light. */
#ifndef LCDTERM_HD44780_LIGHT_CHIP_H
#define LCDTERM_HD44780_LIGHT_CHIP_H

#include <linux/types.h>

struct i2c_client;
struct lcdterm_controls;

#define LIGHT_CHIP_CHANNELS	3

/**
 * struct light_chip - the chip
 * @client: the way to it, or NULL if the board has none
 * @type: which it is
 * @levels: what red, green and blue should be
 * @error: why it does not have them
 * @mono: the board has one LED, so the color is not heeded
 * @high_current: that of an SN3193 is 42 mA, not 10
 * @started: it has been reset
 * @silent: its silence has been logged
 */
struct light_chip {
	struct i2c_client *client;
	const struct light_chip_type *type;
	u8 levels[LIGHT_CHIP_CHANNELS];
	int error;
	bool mono;
	bool high_current;
	bool started;
	bool silent;
};

/* Claims the chip that "lcdterm,light-address" names, if it does, on the bus of @lcd. */
int devm_hd44780_light_chip_get(struct light_chip *light, struct i2c_client *lcd);

/* A chip that has never answered is taken not to be there, which is logged but is no error. */
int hd44780_light_chip_set(struct light_chip *light, const struct lcdterm_controls *controls);
void hd44780_light_chip_restore(struct light_chip *light);

#endif /* LCDTERM_HD44780_LIGHT_CHIP_H */

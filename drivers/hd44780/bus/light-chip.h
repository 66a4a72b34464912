/* SPDX-License-Identifier: GPL-2.0 */
/* The second chip of a Grove, Waveshare or DFRobot board, which drives its light. */
#ifndef LCDTERM_HD44780_LIGHT_CHIP_H
#define LCDTERM_HD44780_LIGHT_CHIP_H

#include <linux/types.h>

struct i2c_client;
struct lcdterm_controls;

#define LIGHT_CHIP_CHANNELS	3

struct light_chip {
	struct i2c_client *client;	/* NULL if the board has none */
	const struct light_chip_type *type;
	u8 levels[LIGHT_CHIP_CHANNELS];	/* what red, green and blue should be */
	int error;			/* why those were not set */
	bool mono;			/* the board has one LED, so the color is ignored */
	bool high_current;		/* an SN3193 drives 42 mA, not 10 */
	bool started;			/* it has been reset, and has answered */
	bool silent;			/* it has been logged that it does not answer */
};

/* Claims the chip that "lcdterm,light-address" names, if it does, on the bus of @lcd. */
int devm_hd44780_light_chip_get(struct light_chip *light, struct i2c_client *lcd);

/* A chip that has never answered is taken not to be there, which is logged but is no error. */
int hd44780_light_chip_set(struct light_chip *light, const struct lcdterm_controls *controls);
void hd44780_light_chip_restore(struct light_chip *light);

#endif /* LCDTERM_HD44780_LIGHT_CHIP_H */

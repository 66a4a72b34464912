/* SPDX-License-Identifier: GPL-2.0 */
/* The device-tree overlays of lcdterm, and the defaults that dts/ gives each of them. */
#ifndef TABLE_H
#define TABLE_H

#include "util.h"

enum overlay_id {
	OVERLAY_HD44780, OVERLAY_T6963C,
	OVERLAY_EXPANDER, OVERLAY_PI_PLATE, OVERLAY_AIP31068, OVERLAY_ST7032, OVERLAY_SSD1311,
	NR_OVERLAYS
};

struct i2c_part {
	const char *name;		/* as an I2C bus's new_device file takes it */
	int address;			/* the default */
};

struct overlay {
	const char *name;
	const char *in_tree_name;	/* of the Pi's own overlay with the same parameters */
	const char *const *roms;	/* the default first, and NULL last */
	const char *node;		/* the default name of the node; NULL on I2C */
	struct i2c_part part;
	const char *variant_flag;	/* the parameter that selects @variant in place of @part */
	struct i2c_part variant;
};

extern const struct overlay overlays[NR_OVERLAYS];

/* These return an enum overlay_id, or -1 if no overlay has that name. */
int overlay_named(const char *name);
int overlay_named_in_tree(const char *name);

#endif /* TABLE_H */

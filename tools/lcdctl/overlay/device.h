/* SPDX-License-Identifier: GPL-2.0 */
/* The device that an overlay line gives the kernel: its name, properties and place. */
#ifndef DEVICE_H
#define DEVICE_H

#include "line.h"

/* Which pin of an I2C expander each signal of the LCD is on. */
struct layout {
	int data[4];
	int rs, rw, enable, light;
	bool light_low;		/* a low level switches the light on */
};

struct layout line_layout(const struct line *line);

/* The strings below are not to be freed. */

/* With these, an I2C bus's new_device file starts the display where there are no overlays. */
const char *line_device_name(const struct line *line);
const char *line_properties(const struct line *line);
/*
 * A display's place is the name of its node or, on I2C, its bus's node and its address. Two lines
 * with the same place describe the same display.
 */
const char *line_place(const struct line *line);
/* Moves the line's display to @address, on the bus whose device-tree node is @node. */
void line_set_place(struct line *line, const char *node, int address);

#endif /* DEVICE_H */

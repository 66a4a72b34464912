/* SPDX-License-Identifier: GPL-2.0 */
/* The I2C buses, through i2c-dev. */
#ifndef BUS_H
#define BUS_H

#include "util.h"

/* An I2C adapter. */
struct bus {
	int number;		/* N of /dev/i2c-N */
	const char *sysfs;	/* its folder */
	const char *node;	/* its device-tree node, or "" */
	char name[64];
	bool graphics;		/* it leads to a monitor */
	bool usable;		/* /dev/i2c-N can be opened */
};

enum presence { SILENT, ANSWERS, UNKNOWN };

/* All of them, in order. Returns how many. */
int buses_list(struct bus **buses);
/* The folder that a device at this address has, or would have. */
const char *bus_device(const struct bus *bus, int address);
/* Sends no data. Where only a read could tell, and might harm the chip, it gives UNKNOWN. */
enum presence bus_look(const struct bus *bus, int address);

/* The rest talk to the address of the last bus_look(). They return a byte, or -1. */
int bus_read(const struct bus *bus);
int bus_write(const struct bus *bus, uint8_t byte);
int bus_read_register(const struct bus *bus, uint8_t reg);
/* Two bytes in one transfer, the first of them in the low half. */
int bus_read_pair(const struct bus *bus, uint8_t reg);
int bus_write_register(const struct bus *bus, uint8_t reg, uint8_t byte);

#endif /* BUS_H */

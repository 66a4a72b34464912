/* SPDX-License-Identifier: GPL-2.0 */
/* The interface between the HD44780 controller and a bus. A bus moves strobes, not instructions. */
#ifndef LCDTERM_HD44780_BUS_H
#define LCDTERM_HD44780_BUS_H

#include <linux/ktime.h>
#include <linux/types.h>

struct device;
struct hd44780_bus;
struct lcdterm_controls;

/**
 * struct hd44780_bus_ops - how strobes reach the LCD
 * @recover: Bring the lines to rest, from whatever state an error left them in.
 * @write: Strobe @value into the controllers that have a bit in @enables.
 * @read: Strobe one controller, and return at least the data lines in @mask. Optional.
 * @pause: Leave at least @ns from the end of the last strobe to the end of the next write,
 *	or the start of the next read.
 * @flush: Return when all strobes and pauses are over, and E and RW are low.
 * @light: As &lcdterm_ops.light, for the board's own. @recover restores it. Optional.
 * @buttons: As &lcdterm_ops.buttons. Optional.
 *
 * A value has a bit for each data line that is wired. All but @pause may sleep.
 * To a chip that takes whole bytes, the bus is 8 bits wide and each byte is a strobe.
 */
struct hd44780_bus_ops {
	int (*recover)(struct hd44780_bus *bus);
	int (*write)(struct hd44780_bus *bus, u8 enables, bool rs, u8 value);
	int (*read)(struct hd44780_bus *bus, u8 enable, bool rs, u8 mask);
	void (*pause)(struct hd44780_bus *bus, u32 ns);
	int (*flush)(struct hd44780_bus *bus);
	int (*light)(struct hd44780_bus *bus, const struct lcdterm_controls *controls);
	int (*buttons)(struct hd44780_bus *bus);
};

/**
 * struct hd44780_bus - a bus, as its driver describes it
 * @ops: the driver
 * @dev: the device, whose properties describe the LCD
 * @chip: the name of a controller that has this bus built in; or NULL
 * @advice: what to tell the owner of an LCD that does not answer
 * @started: when the last byte made the controller busy, at the earliest; unless @slow_reads
 * @sampled: when the last read took its sample, at the latest; unless @slow_reads
 * @write_ns: about the most that it takes to send a byte
 * @read_ns: the same to fetch one, if that is more
 * @abilities: the LCDTERM_WITH_ flags of what &hd44780_bus_ops.light and buttons offer
 * @nr_enables: E lines, one for each controller: 1 or 2
 * @eight_bit: DB0-3 are wired too
 * @has_rw: RW is wired
 * @slow_reads: asking for the busy flag takes longer than any instruction but Clear and Home
 * @atomic: no op sleeps in a panic
 * @in_tree_node: the node was written for the in-tree driver
 */
struct hd44780_bus {
	const struct hd44780_bus_ops *ops;
	struct device *dev;
	const char *chip;
	const char *advice;
	ktime_t started;
	ktime_t sampled;
	u32 write_ns;
	u32 read_ns;
	u8 abilities;
	u8 nr_enables;
	bool eight_bit;
	bool has_rw;
	bool slow_reads;
	bool atomic;
	bool in_tree_node;
};

/* Makes a display of the LCD on @bus. */
int devm_lcdterm_hd44780_register(struct hd44780_bus *bus);

#endif /* LCDTERM_HD44780_BUS_H */

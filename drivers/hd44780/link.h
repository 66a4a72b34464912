/* SPDX-License-Identifier: GPL-2.0 */
/* Whole bytes to and from the controllers on a bus, none of them sent too early. */
#ifndef LCDTERM_HD44780_LINK_H
#define LCDTERM_HD44780_LINK_H

#include <linux/bits.h>

#include "bus/bus.h"
#include "lib/wait.h"

#define HD44780_MAX_ENABLES		2

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02
#define HD44780_ENTRY_MODE		0x04
#define   HD44780_INCREMENT		BIT(1)
#define HD44780_DISPLAY_CONTROL		0x08
#define   HD44780_DISPLAY_ON		BIT(2)
#define   HD44780_CURSOR_ON		BIT(1)
#define   HD44780_BLINK_ON		BIT(0)
#define HD44780_FUNCTION_SET		0x20
#define   HD44780_8_BIT			BIT(4)
#define   HD44780_2_LINES		BIT(3)
#define   HD44780_5X10			BIT(2)
#define HD44780_SET_CGRAM_ADDRESS	0x40
#define HD44780_SET_DDRAM_ADDRESS	0x80

/* What a byte makes the controller do, which decides how long it is busy. */
enum hd44780_operation {
	HD44780_INSTRUCTION,
	HD44780_DATA,
	HD44780_HOMING,
	HD44780_CLEARING,
	HD44780_NR_OPERATIONS
};

/* How long each operation takes on one kind of chip. */
struct hd44780_times {
	u32 nominal_ns[HD44780_NR_OPERATIONS];	/* at 270 kHz */
	u32 least_ns[HD44780_NR_OPERATIONS];	/* however fast the oscillator is said to be */
	/* The time varies from byte to byte, and a poll during Clear or Home hangs the flag. */
	bool erratic;
};

/*
 * A 40x4 has two controllers, each with an E line, so "enables" is a mask with a bit for each.
 * The first failure stays in @error until hd44780_link_recover(), and nothing is sent meanwhile.
 */
struct hd44780_link {
	struct hd44780_bus *bus;
	u32 clock_ns;			/* a period of the slowest oscillator */
	struct lcdterm_exec_time times[HD44780_NR_OPERATIONS];
	enum hd44780_operation op;	/* what the last byte started */
	ktime_t sampled;		/* when the busy flag was last read, at the latest */
	u8 unconfirmed;			/* the enables of controllers that may still be busy */
	u8 measured;			/* those whose time for a data byte is measured_ns */
	u32 measured_ns;
	u8 unpolled_bytes;		/* how many more data bytes may rely on that time */
	u8 samples;			/* data bytes polled since an error, up to MIN_SAMPLES */
	bool polls;			/* the busy flag is used */
	bool erratic;
	int error;
};

void hd44780_link_init(struct hd44780_link *link, struct hd44780_bus *bus,
		       const struct hd44780_times *times, u32 clock_hz);

static inline u8 hd44780_enables(const struct hd44780_link *link)
{
	return BIT(link->bus->nr_enables) - 1;
}

/* Forgets any error, brings the bus to rest, and waits as long as any instruction can take. */
void hd44780_link_recover(struct hd44780_link *link);

/* Leaves at least @ns between the last strobe and the next. */
static inline void hd44780_pause(struct hd44780_link *link, u32 ns)
{
	link->bus->ops->pause(link->bus, ns);
}

/*
 * One strobe, for controllers whose bus mode is unknown: all of @byte on an 8-bit bus, and its
 * upper half on a 4-bit bus. Then a pause of @ns, or of an ordinary byte if that is more.
 */
void hd44780_strobe(struct hd44780_link *link, u8 byte, u32 ns);

void hd44780_instruct(struct hd44780_link *link, u8 enables, u8 instruction);
void hd44780_write_data(struct hd44780_link *link, u8 enables, u8 byte);
u8 hd44780_read_data(struct hd44780_link *link, u8 enable);
u8 hd44780_read_address(struct hd44780_link *link, u8 enable);

/* Returns when the controllers have carried out everything. */
void hd44780_link_drain(struct hd44780_link *link);

#endif /* LCDTERM_HD44780_LINK_H */

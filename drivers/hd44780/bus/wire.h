/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Bytes on their way to an I2C chip, gathered into few transfers. A byte takes a known
 * least time on the wire, and that time counts towards any pause that the LCD needs.
 */
#ifndef LCDTERM_HD44780_WIRE_H
#define LCDTERM_HD44780_WIRE_H

#include <linux/i2c.h>

#include "bus.h"
#include "lib/wait.h"

/* All that a CP2112 takes, though it does not say so. A longer transfer would save under 3%. */
#define WIRE_MAX_BYTES	61

struct wire {
	struct hd44780_bus bus;
	struct i2c_client *client;
	bool smbus;		/* the adapter cannot make plain I2C transfers */
	u32 byte_ns;		/* the least time that a byte takes */
	u32 slow_byte_ns;	/* the time that it is likely to take */
	u32 pause_ns;		/* what is still to pass before the next strobe */
	unsigned int max_len;	/* the most bytes that one transfer may carry */
	unsigned int len;
	u8 queue[WIRE_MAX_BYTES];
};

static inline struct wire *to_wire(struct hd44780_bus *bus)
{
	return container_of(bus, struct wire, bus);
}

/*
 * @min_len is the shortest transfer that gets anything done, 1 or 2 bytes. @hint is
 * the end of the advice to the owner of a board that does not answer.
 */
int hd44780_wire_init(struct wire *wire, struct i2c_client *client, unsigned int min_len,
		      const char *hint);

int hd44780_wire_send(struct wire *wire);

/* Sends the queue, and sleeps until no more of the pause is left than @bytes will take. */
int hd44780_wire_wait(struct wire *wire, unsigned int bytes);

/* Drops the queue and the pause. */
static inline void hd44780_wire_forget(struct wire *wire)
{
	wire->len = 0;
	wire->pause_ns = 0;
}

/* For &hd44780_bus_ops.pause. */
void hd44780_wire_pause(struct hd44780_bus *bus, u32 ns);

#endif /* LCDTERM_HD44780_WIRE_H */

/* SPDX-License-Identifier: GPL-2.0 */
/* Whole bytes to and from the controllers on a bus, none of them sent too early. */
#ifndef LCDTERM_HD44780_LINK_H
#define LCDTERM_HD44780_LINK_H

#include <linux/bits.h>

#include "bus/bus.h"
#include "lib/wait.h"

#define HD44780_MAX_CHIPS		2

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
enum hd44780_job {
	HD44780_INSTRUCTION,
	HD44780_DATA,
	HD44780_HOMING,
	HD44780_CLEARING,
	HD44780_NR_JOBS
};

/**
 * struct hd44780_times - how long each job takes on one kind of chip
 * @nominal_ns: at 270 kHz
 * @least_ns: what to allow however fast the oscillator is said to be
 * @erratic: one byte's time says nothing of the next's, and a poll during Clear or Home
 *	hangs the busy flag
 */
struct hd44780_times {
	u32 nominal_ns[HD44780_NR_JOBS];
	u32 least_ns[HD44780_NR_JOBS];
	bool erratic;
};

/**
 * struct hd44780_link - the controllers' state of readiness
 * @bus: the bus
 * @clock_ns: a period of the slowest oscillator
 * @jobs: how long each job takes at that speed, and how long it has been taking
 * @job: the last one
 * @sampled: when the busy flag was last read, at the latest
 * @unconfirmed: a bit for each controller that may still be at it
 * @measured: those whose time for a data byte the busy flag has just shown
 * @measured_ns: that time, with a margin
 * @credit: how many more data bytes may rely on it
 * @samples: how many data bytes have been polled since the last error, until that is enough
 * @polls: the busy flag is used
 * @erratic: as in &struct hd44780_times
 * @error: the first since hd44780_link_recover(); until the next, nothing is sent
 *
 * The functions take a bit for each controller that is meant.
 */
struct hd44780_link {
	struct hd44780_bus *bus;
	u32 clock_ns;
	struct lcdterm_job jobs[HD44780_NR_JOBS];
	enum hd44780_job job;
	ktime_t sampled;
	u8 unconfirmed;
	u8 measured;
	u32 measured_ns;
	u8 credit;
	u8 samples;
	bool polls;
	bool erratic;
	int error;
};

void hd44780_link_init(struct hd44780_link *link, struct hd44780_bus *bus,
		       const struct hd44780_times *times, u32 clock_hz);

static inline u8 hd44780_all_chips(const struct hd44780_link *link)
{
	return BIT(link->bus->chips) - 1;
}

/* Forgets any error, brings the bus to rest, and waits for whatever job may be under way. */
void hd44780_link_recover(struct hd44780_link *link);

/* Leaves at least @ns between the last strobe and the next. */
static inline void hd44780_pause(struct hd44780_link *link, u32 ns)
{
	link->bus->ops->pause(link->bus, ns);
}

/*
 * One strobe, for chips that may be out of step: all of @byte on an 8-bit bus, and its
 * upper half on a 4-bit bus. Then a pause of @ns, or of an ordinary job if that is more.
 */
void hd44780_strobe(struct hd44780_link *link, u8 byte, u32 ns);

void hd44780_instruct(struct hd44780_link *link, u8 chips, u8 instruction);
void hd44780_write_data(struct hd44780_link *link, u8 chips, u8 byte);
u8 hd44780_read_data(struct hd44780_link *link, u8 chip);
u8 hd44780_read_address(struct hd44780_link *link, u8 chip);

/* Returns when the controllers have carried out everything. */
void hd44780_link_drain(struct hd44780_link *link);

#endif /* LCDTERM_HD44780_LINK_H */

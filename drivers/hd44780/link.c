// SPDX-License-Identifier: GPL-2.0
#include <linux/errno.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "lib/trace.h"
#include "link.h"

#define BUSY_FLAG		BIT(7)

/* Polling gives up after this many times the time of Clear. */
#define TIMEOUT_FACTOR		4

/* How many data bytes in a row are timed by one poll. */
#define BYTES_PER_POLL		20
/* A byte's time varies by some clock periods. After this many polls the usual time covers that. */
#define MIN_SAMPLES		128

#define NOMINAL_HZ		270000

void hd44780_link_init(struct hd44780_link *link, struct hd44780_bus *bus,
		       const struct hd44780_times *times, u32 clock_hz)
{
	link->bus = bus;
	link->erratic = times->erratic;
	link->clock_ns = DIV_ROUND_UP(NSEC_PER_SEC, clock_hz);

	for (unsigned int i = 0; i < HD44780_NR_OPERATIONS; i++) {
		struct lcdterm_exec_time *time = &link->times[i];
		const u32 nominal_ns = times->nominal_ns[i];

		time->worst_ns = DIV_ROUND_UP_ULL((u64)nominal_ns * NOMINAL_HZ, clock_hz);
		time->worst_ns = max(time->worst_ns, times->least_ns[i]);
		time->usual_ns = min(nominal_ns, time->worst_ns) * 3 / 4;
	}
}

static void put(struct hd44780_link *link, u8 enables, bool rs, u8 value)
{
	if (!link->error)
		link->error = link->bus->ops->write(link->bus, enables, rs, value);
}

static u8 get(struct hd44780_link *link, u8 enable, bool rs, u8 mask)
{
	const int ret = link->error ?: link->bus->ops->read(link->bus, enable, rs, mask);

	link->error = min(ret, 0);
	return max(ret, 0) & mask;
}

static void put_byte(struct hd44780_link *link, u8 enables, bool rs, u8 byte)
{
	if (link->bus->eight_bit) {
		put(link, enables, rs, byte);
	} else {
		put(link, enables, rs, byte >> 4);
		put(link, enables, rs, byte & 0x0f);
	}
	if (!link->error)
		trace_lcdterm_write(link->bus->dev, rs, byte);
}

static u8 get_byte(struct hd44780_link *link, u8 enable, bool rs, u8 mask)
{
	const bool eight_bit = link->bus->eight_bit;
	u8 byte = get(link, enable, rs, eight_bit ? mask : mask >> 4);

	link->sampled = link->bus->sampled;
	if (!eight_bit)
		byte = byte << 4 | get(link, enable, rs, mask & 0x0f);
	if (!link->error)
		trace_lcdterm_read(link->bus->dev, rs, byte);
	return byte;
}

struct poll {
	struct hd44780_link *link;
	u8 enable;
};

static int is_busy(void *ctx, u32 ns)
{
	const struct poll *poll = ctx;

	hd44780_pause(poll->link, ns);
	return get_byte(poll->link, poll->enable, false, BUSY_FLAG) ?: poll->link->error;
}

static void poll_busy_flag(struct hd44780_link *link, u8 enable, struct lcdterm_exec_time *time)
{
	struct poll poll = { link, enable };

	link->error = lcdterm_poll(time, TIMEOUT_FACTOR * link->times[HD44780_CLEARING].worst_ns,
				   is_busy, &poll);
}

/*
 * A poll turns the bus round twice, which takes longer than the byte. An oscillator does not
 * drift within a millisecond, so the next 19 data bytes go without one. They get as long as this
 * byte took, plus 1/16, because the busy flag falls half a clock period early.
 */
static void measure(struct hd44780_link *link, u8 enables)
{
	const s64 ns = ktime_sub(link->sampled, link->bus->started);

	if (link->samples < MIN_SAMPLES)
		link->samples++;
	if (link->samples < MIN_SAMPLES || link->erratic || ns > link->times[HD44780_DATA].worst_ns)
		return;
	link->measured = enables;
	link->measured_ns = ns + (u32)ns / 16;
	link->unpolled_bytes = BYTES_PER_POLL - 1;
}

/* The pause after a byte was its usual time, so one poll is nearly always enough. */
static void wait_ready(struct hd44780_link *link)
{
	const u8 enables = link->unconfirmed;

	if (!enables)
		return;
	link->unconfirmed = 0;

	for (u8 enable = 1; enable <= enables; enable <<= 1)
		if (enables & enable)
			poll_busy_flag(link, enable, &link->times[link->op]);

	if (link->op == HD44780_DATA)
		measure(link, enables);

	/* The flag falls half a period before the controller can take a strobe. */
	hd44780_pause(link, link->clock_ns / 2);
}

static void start_pause(struct hd44780_link *link, u8 enables, enum hd44780_operation op)
{
	if (!link->polls || (link->erratic && op >= HD44780_HOMING)) {
		hd44780_pause(link, link->times[op].worst_ns);
	} else if (op == HD44780_DATA && link->unpolled_bytes && enables == link->measured) {
		link->unpolled_bytes--;
		hd44780_pause(link, link->measured_ns);
	} else {
		link->op = op;
		link->unconfirmed = enables;
		hd44780_pause(link, link->times[op].usual_ns);
	}
}

void hd44780_instruct(struct hd44780_link *link, u8 enables, u8 instruction)
{
	wait_ready(link);
	put_byte(link, enables, false, instruction);
	start_pause(link, enables, instruction == HD44780_CLEAR ? HD44780_CLEARING :
			       instruction == HD44780_HOME ? HD44780_HOMING : HD44780_INSTRUCTION);
}

void hd44780_write_data(struct hd44780_link *link, u8 enables, u8 byte)
{
	wait_ready(link);
	put_byte(link, enables, true, byte);
	start_pause(link, enables, HD44780_DATA);
}

u8 hd44780_read_data(struct hd44780_link *link, u8 enable)
{
	u8 byte;

	wait_ready(link);
	byte = get_byte(link, enable, true, 0xff);
	start_pause(link, enable, HD44780_DATA);
	return byte;
}

u8 hd44780_read_address(struct hd44780_link *link, u8 enable)
{
	const bool polled = link->unconfirmed & enable;
	struct lcdterm_exec_time untimed = link->times[HD44780_INSTRUCTION];

	wait_ready(link);
	if (!polled)
		poll_busy_flag(link, enable, &untimed);

	/* The address counter lags the busy flag by up to a period and a half. */
	hd44780_pause(link, link->clock_ns * 3 / 2);
	return get_byte(link, enable, false, 0xff);
}

void hd44780_link_drain(struct hd44780_link *link)
{
	wait_ready(link);
	link->unpolled_bytes = 0;
	if (!link->error)
		link->error = link->bus->ops->flush(link->bus);
}

void hd44780_strobe(struct hd44780_link *link, u8 byte, u32 ns)
{
	put(link, hd44780_enables(link), false, link->bus->eight_bit ? byte : byte >> 4);
	if (!link->error)
		trace_lcdterm_write(link->bus->dev, false, link->bus->eight_bit ? byte : byte & 0xf0);
	hd44780_pause(link, max3(ns, link->times[HD44780_INSTRUCTION].worst_ns,
				 link->times[HD44780_DATA].worst_ns));
}

void hd44780_link_recover(struct hd44780_link *link)
{
	if (link->error)
		link->samples = 0;
	link->unconfirmed = 0;
	link->unpolled_bytes = 0;
	link->error = link->bus->ops->recover(link->bus);
	hd44780_pause(link, link->times[HD44780_CLEARING].worst_ns);
}

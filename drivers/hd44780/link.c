// SPDX-License-Identifier: GPL-2.0
#include <linux/errno.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "lib/trace.h"
#include "link.h"

#define BUSY_FLAG		BIT(7)

/* Polling gives up after this many times the longest job. */
#define TIMEOUT_FACTOR		4

/* How many data bytes in a row are timed by one poll. */
#define BYTES_PER_POLL		20
/* A job's time may vary by some clock periods. After this many polls the usual time covers it. */
#define MIN_SAMPLES		128

#define NOMINAL_HZ		270000

void hd44780_link_init(struct hd44780_link *link, struct hd44780_bus *bus,
		       const struct hd44780_times *times, u32 clock_hz)
{
	link->bus = bus;
	link->erratic = times->erratic;
	link->clock_ns = DIV_ROUND_UP(NSEC_PER_SEC, clock_hz);

	for (unsigned int i = 0; i < HD44780_NR_JOBS; i++) {
		struct lcdterm_job *job = &link->jobs[i];
		const u32 nominal_ns = times->nominal_ns[i];

		job->worst_ns = DIV_ROUND_UP_ULL((u64)nominal_ns * NOMINAL_HZ, clock_hz);
		job->worst_ns = max(job->worst_ns, times->least_ns[i]);
		job->usual_ns = min(nominal_ns, job->worst_ns) * 3 / 4;
	}
}

static void put(struct hd44780_link *link, u8 chips, bool rs, u8 value)
{
	if (!link->error)
		link->error = link->bus->ops->write(link->bus, chips, rs, value);
}

static u8 get(struct hd44780_link *link, u8 chip, bool rs, u8 mask)
{
	const int ret = link->error ?: link->bus->ops->read(link->bus, chip, rs, mask);

	link->error = min(ret, 0);
	return max(ret, 0) & mask;
}

static void put_byte(struct hd44780_link *link, u8 chips, bool rs, u8 byte)
{
	if (link->bus->eight_bit) {
		put(link, chips, rs, byte);
	} else {
		put(link, chips, rs, byte >> 4);
		put(link, chips, rs, byte & 0x0f);
	}
	if (!link->error)
		trace_lcdterm_write(link->bus->dev, rs, byte);
}

static u8 get_byte(struct hd44780_link *link, u8 chip, bool rs, u8 mask)
{
	const bool eight_bit = link->bus->eight_bit;
	u8 byte = get(link, chip, rs, eight_bit ? mask : mask >> 4);

	link->sampled = link->bus->sampled;
	if (!eight_bit)
		byte = byte << 4 | get(link, chip, rs, mask & 0x0f);
	if (!link->error)
		trace_lcdterm_read(link->bus->dev, rs, byte);
	return byte;
}

struct poll {
	struct hd44780_link *link;
	u8 chip;
};

static int is_busy(void *ctx, u32 ns)
{
	const struct poll *poll = ctx;

	hd44780_pause(poll->link, ns);
	return get_byte(poll->link, poll->chip, false, BUSY_FLAG) ?: poll->link->error;
}

static void poll_busy_flag(struct hd44780_link *link, u8 chip, struct lcdterm_job *job)
{
	struct poll poll = { link, chip };

	link->error = lcdterm_poll(job, TIMEOUT_FACTOR * link->jobs[HD44780_CLEARING].worst_ns,
				   is_busy, &poll);
}

/*
 * A poll turns the bus round twice, which costs more than the byte itself. An
 * oscillator does not drift within a millisecond, so the next few data bytes
 * get the time that this one is known to have taken at most, which is no less
 * than the usual time, and a sixteenth more for the flag's lead of half a period.
 */
static void measure(struct hd44780_link *link, u8 chips)
{
	const s64 ns = ktime_sub(link->sampled, link->bus->started);

	if (link->samples < MIN_SAMPLES)
		link->samples++;
	if (link->samples < MIN_SAMPLES || link->erratic || ns > link->jobs[HD44780_DATA].worst_ns)
		return;
	link->measured = chips;
	link->measured_ns = ns + (u32)ns / 16;
	link->credit = BYTES_PER_POLL - 1;
}

/* The pause after a job is its usual time, so one poll is nearly always enough. */
static void await(struct hd44780_link *link)
{
	const u8 chips = link->unconfirmed;

	if (!chips)
		return;
	link->unconfirmed = 0;

	for (u8 chip = 1; chip <= chips; chip <<= 1)
		if (chips & chip)
			poll_busy_flag(link, chip, &link->jobs[link->job]);

	if (link->job == HD44780_DATA)
		measure(link, chips);

	/* The flag falls half a period before the controller can take a strobe. */
	hd44780_pause(link, link->clock_ns / 2);
}

static void start_job(struct hd44780_link *link, u8 chips, enum hd44780_job job)
{
	if (!link->polls || (link->erratic && job >= HD44780_HOMING)) {
		hd44780_pause(link, link->jobs[job].worst_ns);
	} else if (job == HD44780_DATA && link->credit && chips == link->measured) {
		link->credit--;
		hd44780_pause(link, link->measured_ns);
	} else {
		link->job = job;
		link->unconfirmed = chips;
		hd44780_pause(link, link->jobs[job].usual_ns);
	}
}

void hd44780_instruct(struct hd44780_link *link, u8 chips, u8 instruction)
{
	await(link);
	put_byte(link, chips, false, instruction);
	start_job(link, chips, instruction == HD44780_CLEAR ? HD44780_CLEARING :
			       instruction == HD44780_HOME ? HD44780_HOMING : HD44780_INSTRUCTION);
}

void hd44780_write_data(struct hd44780_link *link, u8 chips, u8 byte)
{
	await(link);
	put_byte(link, chips, true, byte);
	start_job(link, chips, HD44780_DATA);
}

u8 hd44780_read_data(struct hd44780_link *link, u8 chip)
{
	u8 byte;

	await(link);
	byte = get_byte(link, chip, true, 0xff);
	start_job(link, chip, HD44780_DATA);
	return byte;
}

u8 hd44780_read_address(struct hd44780_link *link, u8 chip)
{
	const bool polled = link->unconfirmed & chip;
	struct lcdterm_job untimed = link->jobs[HD44780_INSTRUCTION];

	await(link);
	if (!polled)
		poll_busy_flag(link, chip, &untimed);

	/* The address counter lags the busy flag by up to a period and a half. */
	hd44780_pause(link, link->clock_ns * 3 / 2);
	return get_byte(link, chip, false, 0xff);
}

void hd44780_link_drain(struct hd44780_link *link)
{
	await(link);
	link->credit = 0;
	if (!link->error)
		link->error = link->bus->ops->flush(link->bus);
}

void hd44780_strobe(struct hd44780_link *link, u8 byte, u32 ns)
{
	put(link, hd44780_all_chips(link), false, link->bus->eight_bit ? byte : byte >> 4);
	if (!link->error)
		trace_lcdterm_write(link->bus->dev, false, link->bus->eight_bit ? byte : byte & 0xf0);
	hd44780_pause(link, max3(ns, link->jobs[HD44780_INSTRUCTION].worst_ns,
				 link->jobs[HD44780_DATA].worst_ns));
}

void hd44780_link_recover(struct hd44780_link *link)
{
	if (link->error)
		link->samples = 0;
	link->unconfirmed = 0;
	link->credit = 0;
	link->error = link->bus->ops->recover(link->bus);
	hd44780_pause(link, link->jobs[HD44780_CLEARING].worst_ns);
}

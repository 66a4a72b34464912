// SPDX-License-Identifier: GPL-2.0
#include <linux/errno.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "lib/trace.h"
#include "link.h"

#define BUSY_FLAG		BIT(7)

/* Limits of the start-up sequence, with a margin where the datasheet says "more than". */
#define POWER_UP_NS		(50 * NSEC_PER_MSEC)
#define FIRST_WAKE_NS		(4200 * NSEC_PER_USEC)
#define LATER_WAKE_NS		(110 * NSEC_PER_USEC)

/* Polling gives up after this many times the longest job. */
#define TIMEOUT_FACTOR		4
/* A poll that comes too early is dear, so the usual time rises in steps and sinks by degrees. */
#define EARLY_POLL_STEP_NS	1000
#define TIMELY_POLL_STEP_NS	20

/* How many data bytes in a row are timed by one poll. */
#define BYTES_PER_POLL		8

#define NOMINAL_HZ		270000

/* At NOMINAL_HZ, the worst that the modules' datasheets give. */
static const u32 nominal_ns[HD44780_NR_JOBS] = {
	[HD44780_INSTRUCTION] = 39000,
	[HD44780_DATA] = 43000,
	[HD44780_CLEAR_OR_HOME] = 1530000,
};

void hd44780_link_init(struct hd44780_link *link, struct hd44780_bus *bus, u32 clock_hz,
		       bool read_back)
{
	link->bus = bus;
	link->polls = read_back && !bus->slow_reads;
	link->clock_ns = DIV_ROUND_UP(NSEC_PER_SEC, clock_hz);

	for (unsigned int job = 0; job < HD44780_NR_JOBS; job++) {
		link->worst_ns[job] = DIV_ROUND_UP_ULL((u64)nominal_ns[job] * NOMINAL_HZ, clock_hz);
		link->usual_ns[job] = min(nominal_ns[job], link->worst_ns[job]) * 3 / 4;
	}
}

static void pause(struct hd44780_link *link, u32 ns)
{
	link->bus->ops->pause(link->bus, ns);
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

	link->sampled = link->bus->strobed;
	if (!eight_bit)
		byte = byte << 4 | get(link, chip, rs, mask & 0x0f);
	if (!link->error)
		trace_lcdterm_read(link->bus->dev, rs, byte);
	return byte;
}

/*
 * Returns how many polls found the controller busy. The time-out adds up the
 * pauses, not the clock, so that being preempted cannot bring it about.
 */
static unsigned int poll_busy_flag(struct hd44780_link *link, u8 chip)
{
	const u32 timeout_ns = TIMEOUT_FACTOR * link->worst_ns[HD44780_CLEAR_OR_HOME];
	unsigned int polls = 0;
	u32 waited_ns = 0;

	while (get_byte(link, chip, false, BUSY_FLAG)) {
		const u32 ns = waited_ns / 2 + EARLY_POLL_STEP_NS;

		if (waited_ns > timeout_ns) {
			link->error = -ETIMEDOUT;
			break;
		}
		pause(link, ns);
		waited_ns += ns;
		polls++;
	}
	return polls;
}

/*
 * A poll turns the bus round twice, which costs more than the byte itself. An
 * oscillator does not drift within a millisecond, so the next few data bytes
 * get the time that this one is known to have taken at most, which is no less
 * than the usual time, and a sixteenth more for the flag's lead of half a period.
 */
static void measure(struct hd44780_link *link, u8 chips)
{
	const s64 ns = ktime_sub(link->sampled, link->started);

	if (ns > link->worst_ns[HD44780_DATA])
		return;
	link->measured = chips;
	link->measured_ns = ns + (u32)ns / 16;
	link->credit = BYTES_PER_POLL - 1;
}

/* The pause after a job is its usual time, so one poll is nearly always enough. */
static void await(struct hd44780_link *link)
{
	const u8 chips = link->unconfirmed;
	u32 *usual_ns = &link->usual_ns[link->job];
	unsigned int early = 0;

	if (!chips)
		return;
	link->unconfirmed = 0;

	for (u8 chip = 1; chip <= chips; chip <<= 1)
		if (chips & chip)
			early += poll_busy_flag(link, chip);

	if (early)
		*usual_ns = min(*usual_ns + early * EARLY_POLL_STEP_NS, link->worst_ns[link->job]);
	else if (*usual_ns > link->worst_ns[link->job] / 4)
		*usual_ns -= TIMELY_POLL_STEP_NS;

	if (link->job == HD44780_DATA)
		measure(link, chips);

	/* The flag falls half a period before the controller can take a strobe. */
	pause(link, link->clock_ns / 2);
}

static void start_job(struct hd44780_link *link, u8 chips, enum hd44780_job job)
{
	if (!link->polls) {
		pause(link, link->worst_ns[job]);
	} else if (job == HD44780_DATA && link->credit && chips == link->measured) {
		link->credit--;
		pause(link, link->measured_ns);
	} else {
		link->job = job;
		link->started = link->bus->strobed;
		link->unconfirmed = chips;
		pause(link, link->usual_ns[job]);
	}
}

void hd44780_instruct(struct hd44780_link *link, u8 chips, u8 instruction)
{
	await(link);
	put_byte(link, chips, false, instruction);
	start_job(link, chips,
		  instruction < HD44780_ENTRY_MODE ? HD44780_CLEAR_OR_HOME : HD44780_INSTRUCTION);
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

	await(link);
	if (!polled)
		poll_busy_flag(link, chip);

	/* The address counter lags the busy flag by up to a period and a half. */
	pause(link, link->clock_ns * 3 / 2);
	return get_byte(link, chip, false, 0xff);
}

void hd44780_link_drain(struct hd44780_link *link)
{
	await(link);
	link->credit = 0;
	if (!link->error)
		link->error = link->bus->ops->flush(link->bus);
}

/* One strobe: all of @byte on an 8-bit bus, and its upper half on a 4-bit bus. */
static void wake(struct hd44780_link *link, u8 byte, u32 ns)
{
	put(link, hd44780_all_chips(link), false, link->bus->eight_bit ? byte : byte >> 4);
	if (!link->error)
		trace_lcdterm_write(link->bus->dev, false, byte);
	pause(link, ns);
}

void hd44780_link_start(struct hd44780_link *link, u8 function, bool cold)
{
	const u32 slowest_ns = link->worst_ns[HD44780_CLEAR_OR_HOME];
	const u32 later_ns = max_t(u32, LATER_WAKE_NS, link->worst_ns[HD44780_DATA]);
	const bool eight_bit = link->bus->eight_bit;
	const u8 wake_up = HD44780_FUNCTION_SET | HD44780_8_BIT | (eight_bit ? function : 0);

	link->unconfirmed = 0;
	link->credit = 0;
	link->error = link->bus->ops->recover(link->bus);
	pause(link, cold ? max_t(u32, POWER_UP_NS, slowest_ns) : slowest_ns);

	/* If half a byte was pending, this strobe may complete a Home. */
	wake(link, wake_up, max_t(u32, FIRST_WAKE_NS, slowest_ns));

	/*
	 * A module that is in step would take the first two 3h as 33h, which
	 * turns its second line off. Make that byte 38h, and start again. To a
	 * module that is out of step, the 8h only sets an address.
	 */
	if (!cold && !eight_bit && function & HD44780_2_LINES) {
		wake(link, HD44780_2_LINES << 4, later_ns);
		wake(link, wake_up, later_ns);
	}

	wake(link, wake_up, later_ns);
	wake(link, wake_up, later_ns);
	if (!eight_bit)
		wake(link, HD44780_FUNCTION_SET, later_ns);

	/* Only after this one is the busy flag valid. */
	hd44780_instruct(link, hd44780_all_chips(link),
			 HD44780_FUNCTION_SET | (eight_bit ? HD44780_8_BIT : 0) | function);
}

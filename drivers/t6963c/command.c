// SPDX-License-Identifier: GPL-2.0
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/sched.h>

#include "command.h"

#define AUTO_WRITE		0xb0
#define AUTO_READ		0xb1
#define AUTO_RESET		0xb2

#define STATUS_COMMAND		(BIT(0) | BIT(1))
#define STATUS_AUTO_READ	BIT(2)
#define STATUS_AUTO_WRITE	BIT(3)

#define DATA_CLOCKS		16
#define COMMAND_CLOCKS		32

/* Far beyond any command, even a screen copy that noise has started. */
#define STATUS_TIMEOUT_NS	(10 * NSEC_PER_MSEC)

/* The status bits that count in each state. */
static const u8 ready_bits[] = {
	[T6963C_COMMANDS]	= STATUS_COMMAND,
	[T6963C_AUTO_WRITE]	= STATUS_AUTO_WRITE,
	[T6963C_AUTO_READ]	= STATUS_AUTO_READ,
	[T6963C_UNKNOWN]	= STATUS_COMMAND | STATUS_AUTO_WRITE | STATUS_AUTO_READ,
};

/* @status holds only the bits that count. */
static bool is_ready(u8 status)
{
	return (status & STATUS_COMMAND) == STATUS_COMMAND || status & ~STATUS_COMMAND;
}

static int check_status(struct t6963c_link *link)
{
	ktime_t start = ktime_get();

	for (;;) {
		/* Timed before the read, so that being preempted cannot cause a time-out. */
		ktime_t now = ktime_get();
		s64 waited = ktime_to_ns(ktime_sub(now, start));
		int status = t6963c_bus_read(&link->bus, false, ready_bits[link->state]);

		if (status < 0)
			return status;
		if (is_ready(status))
			return 0;
		if (waited > STATUS_TIMEOUT_NS)
			return -ETIMEDOUT;

		/* Back off, so that a dead module is waited for asleep. */
		lcdterm_wait_until(&link->bus.pacer, ktime_add_ns(now, waited >> 3));
	}
}

/* Whether the next byte may move, once any timed wait is over. */
static bool handshake(struct t6963c_link *link)
{
	cond_resched();
	if (!link->error && link->read_back)
		link->error = check_status(link);
	return !link->error;
}

static void put(struct t6963c_link *link, bool is_data, u8 byte)
{
	if (!handshake(link))
		return;

	link->error = t6963c_bus_write(&link->bus, is_data, byte, link->ready_at);
	link->active = true;
	if (!link->read_back)
		link->ready_at = lcdterm_after(link->clock_ns *
					       (is_data ? DATA_CLOCKS : COMMAND_CLOCKS));
}

static void leave_auto_mode(struct t6963c_link *link)
{
	if (link->state != T6963C_COMMANDS)
		put(link, false, AUTO_RESET);
	link->state = T6963C_COMMANDS;
}

/* Stray operands need no cure: a command uses the last two that it was given. */
void t6963c_resync(struct t6963c_link *link)
{
	/* Not every status bit is valid in every state, so outwait a command as well. */
	lcdterm_wait_until(&link->bus.pacer, lcdterm_after(link->clock_ns * COMMAND_CLOCKS));
	link->error = 0;
	link->state = T6963C_UNKNOWN;
	leave_auto_mode(link);
}

void t6963c_command(struct t6963c_link *link, u8 command)
{
	leave_auto_mode(link);
	put(link, false, command);
}

void t6963c_set_register(struct t6963c_link *link, u8 command, u16 value)
{
	leave_auto_mode(link);
	put(link, true, value & 0xff);
	put(link, true, value >> 8);
	put(link, false, command);
}

static void start_run(struct t6963c_link *link, enum t6963c_state state, u16 address,
		      unsigned int len)
{
	if (link->state != state || link->address != address) {
		t6963c_set_register(link, T6963C_ADDRESS_POINTER, address);
		t6963c_command(link, state == T6963C_AUTO_WRITE ? AUTO_WRITE : AUTO_READ);
		link->state = state;
	}
	link->address = address + len;
}

void t6963c_write_ram(struct t6963c_link *link, u16 address, const u8 *data, unsigned int len)
{
	start_run(link, T6963C_AUTO_WRITE, address, len);
	while (len-- && !link->error)
		put(link, true, *data++);
}

void t6963c_read_ram(struct t6963c_link *link, u16 address, u8 *data, unsigned int len)
{
	start_run(link, T6963C_AUTO_READ, address, len);
	while (len-- && handshake(link)) {
		int byte = t6963c_bus_read(&link->bus, true, 0xff);

		if (byte < 0)
			link->error = byte;
		else
			*data++ = byte;
	}
}

void t6963c_settle(struct t6963c_link *link)
{
	if (!link->active)
		return;

	leave_auto_mode(link);
	if (handshake(link))
		lcdterm_wait_until(&link->bus.pacer, link->ready_at);
	t6963c_bus_deselect(&link->bus);
	link->active = false;
}

// SPDX-License-Identifier: GPL-2.0
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "link.h"

#define AUTO_WRITE		0xb0
#define AUTO_READ		0xb1
#define AUTO_RESET		0xb2

#define STATUS_COMMAND		(BIT(0) | BIT(1))
#define STATUS_AUTO_READ	BIT(2)
#define STATUS_AUTO_WRITE	BIT(3)

#define DATA_CLOCKS		16
#define COMMAND_BYTES		2	/* 32 clocks */

#define BYTES_PER_CHECK		512
#define MEASURED_BYTES		48
/* If the status shows a byte to take over 4 times its worst time, every byte is checked. */
#define MAX_SHOWN_BYTES		4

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

static int is_busy(void *ctx, u32 ns)
{
	struct t6963c_link *link = ctx;
	const int status = t6963c_bus_read(&link->bus, false, ready_bits[link->state],
					   ns ? lcdterm_after(ns) : link->ready_at);

	return status < 0 ? status : !is_ready(status);
}

/* Whether the next byte may move, once @link->ready_at has come. */
static bool handshake(struct t6963c_link *link)
{
	link->unpolled_bytes = 0;
	if (link->error || !link->read_back)
		return !link->error;

	link->error = lcdterm_poll(&link->byte, STATUS_TIMEOUT_NS, is_busy, link);
	link->shown_ns = min(link->shown_ns, link->bus.ending + LCDTERM_TICK_NS - link->sent_at);
	return !link->error;
}

static void note_byte(struct t6963c_link *link, int ret, unsigned int bytes)
{
	link->error = min(ret, 0);
	link->sent_at = link->bus.ending;
	link->ready_at = link->bus.ended + link->byte.usual_ns * bytes;
	link->active = true;
}

static void put(struct t6963c_link *link, bool is_data, u8 byte)
{
	if (handshake(link))
		note_byte(link, t6963c_bus_write(&link->bus, is_data, byte, link->ready_at),
			  is_data ? 1 : COMMAND_BYTES);
}

/*
 * A status check turns all eight data lines round twice, which can take as long as ten bytes. So
 * most bytes of an auto write go without one. They get the time that the status has shown to be
 * enough, and never less than they would get on a write-only bus.
 */
static void put_next(struct t6963c_link *link, u8 byte)
{
	if (link->unpolled_bytes) {
		const s64 ns = max_t(s64, link->shown_ns, link->byte.worst_ns);

		link->unpolled_bytes--;
		note_byte(link, t6963c_bus_write(&link->bus, true, byte, link->bus.ended + ns), 1);
		return;
	}

	put(link, true, byte);
	if (link->shown_ns <= MAX_SHOWN_BYTES * link->byte.worst_ns)
		link->unpolled_bytes = BYTES_PER_CHECK - 1;
}

static u8 get(struct t6963c_link *link)
{
	int byte;

	if (!handshake(link))
		return 0;

	byte = t6963c_bus_read(&link->bus, true, 0xff, link->ready_at);
	note_byte(link, byte, 1);
	return byte;
}

void t6963c_link_init(struct t6963c_link *link, unsigned int clock_hz, bool read_back)
{
	link->read_back = read_back;
	link->byte.worst_ns = DATA_CLOCKS * DIV_ROUND_UP(NSEC_PER_SEC, clock_hz);
	link->byte.usual_ns = link->byte.worst_ns / 2;
}

static void leave_auto_mode(struct t6963c_link *link)
{
	if (link->state != T6963C_COMMANDS)
		put(link, false, AUTO_RESET);
	link->state = T6963C_COMMANDS;
}

/* Operands that are left over do no harm: a command uses the last two that it was given. */
void t6963c_resync(struct t6963c_link *link)
{
	/* Turning the bus round may take a lock, so a panic does without reads. */
	link->read_back &= !lcdterm_panicking;
	if (!link->read_back)
		link->byte.usual_ns = link->byte.worst_ns;
	link->sent_at = 0;

	/* The state is unknown, so the status may mislead. Wait as long as a command takes, too. */
	t6963c_bus_deselect(&link->bus);
	link->ready_at = lcdterm_after(link->byte.worst_ns * COMMAND_BYTES);
	lcdterm_wait_until(link->ready_at);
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

	/*
	 * Such a command can leave the controller waiting, and then it drops the next byte unless
	 * the status is read first. Let that byte be an AUTO_RESET, which does nothing here.
	 */
	if (!link->read_back)
		link->state = T6963C_UNKNOWN;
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
		put_next(link, *data++);
}

void t6963c_read_ram(struct t6963c_link *link, u16 address, u8 *data, unsigned int len)
{
	start_run(link, T6963C_AUTO_READ, address, len);
	while (len-- && !link->error)
		*data++ = get(link);
}

/* A status check after a write includes the time to turn the bus round, so this times reads. */
void t6963c_measure(struct t6963c_link *link)
{
	u8 unused[MEASURED_BYTES];

	link->shown_ns = S64_MAX;
	t6963c_read_ram(link, 0, unused, sizeof(unused));
}

void t6963c_settle(struct t6963c_link *link)
{
	if (!link->active)
		return;

	leave_auto_mode(link);
	if (handshake(link))
		lcdterm_wait_until(link->ready_at);
	t6963c_bus_deselect(&link->bus);
	link->active = false;
}

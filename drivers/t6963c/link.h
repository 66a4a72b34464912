/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The T6963C's command protocol: operands, auto mode, and the status check or
 * timed wait before each byte.
 */
#ifndef LCDTERM_T6963C_LINK_H
#define LCDTERM_T6963C_LINK_H

#include "bus.h"

/* These take a 16-bit operand. */
#define T6963C_CURSOR_POINTER	0x21
#define T6963C_OFFSET_REGISTER	0x22
#define T6963C_ADDRESS_POINTER	0x24
#define T6963C_TEXT_HOME	0x40
#define T6963C_TEXT_AREA	0x41
#define T6963C_GRAPHIC_HOME	0x42
#define T6963C_GRAPHIC_AREA	0x43

#define T6963C_MODE_OR		0x80
#define T6963C_MODE_XOR		0x81
#define T6963C_MODE_AND		0x83
#define T6963C_MODE_ATTRIBUTE	0x84

#define T6963C_DISPLAY		0x90
#define T6963C_DISPLAY_BLINK	BIT(0)
#define T6963C_DISPLAY_CURSOR	BIT(1)
#define T6963C_DISPLAY_TEXT	BIT(2)
#define T6963C_DISPLAY_GRAPHIC	BIT(3)

#define T6963C_CURSOR_LINES(n)	(0xa0 | ((n) - 1))

enum t6963c_state {
	T6963C_COMMANDS,
	T6963C_AUTO_WRITE,
	T6963C_AUTO_READ,
	T6963C_UNKNOWN,
};

/*
 * The first failure stays in @error until t6963c_resync(), and nothing goes on the bus
 * meanwhile. So a sequence of calls needs only one check, at its end.
 */
struct t6963c_link {
	struct t6963c_bus bus;
	ktime_t ready_at;	/* when the controller should be done with the last byte */
	ktime_t sent_at;	/* when it got that byte, at the earliest */
	struct lcdterm_exec_time byte;	/* without read_back, its usual time is its worst */
	s64 shown_ns;		/* the soonest after a byte that the status has read ready */
	unsigned int unpolled_bytes;	/* left before this auto write checks the status */
	enum t6963c_state state;	/* what the controller takes the next byte for */
	int error;
	u16 address;		/* the address pointer, in auto mode */
	bool read_back;
	bool active;		/* something was sent since t6963c_settle() */
};

void t6963c_link_init(struct t6963c_link *link, unsigned int clock_hz, bool read_back);

/* Gets the controller to take commands, whatever it was doing. Nothing shows. */
void t6963c_resync(struct t6963c_link *link);

void t6963c_command(struct t6963c_link *link, u8 command);
void t6963c_set_register(struct t6963c_link *link, u8 command, u16 value);

/* These stay in auto mode, so a call that carries on where the last ended costs no address. */
void t6963c_write_ram(struct t6963c_link *link, u16 address, const u8 *data, unsigned int len);
void t6963c_read_ram(struct t6963c_link *link, u16 address, u8 *data, unsigned int len);

/* Measures how fast the controller is. After a power cut it may be a different LCD. */
void t6963c_measure(struct t6963c_link *link);

/* Leaves auto mode, and returns when the controller is idle. */
void t6963c_settle(struct t6963c_link *link);

#endif /* LCDTERM_T6963C_LINK_H */

/* SPDX-License-Identifier: GPL-2.0 */
/* A 4-bit bus and a light on the eight pins of an I2C port expander. */
#ifndef LCDTERM_HD44780_EXPANDER_H
#define LCDTERM_HD44780_EXPANDER_H

#include "boards.h"
#include "wire.h"

#define EXPANDER_DATA_LINES	4
#define EXPANDER_NO_PIN		8

/* From @data to @pins, each member is a mask of pins. One that is not wired is zero. */
struct expander {
	struct wire wire;
	u8 port;			/* as in struct hd44780_board */
	u8 data[EXPANDER_DATA_LINES];	/* DB4-7 */
	u8 rs;
	u8 rw;
	u8 enable;			/* E and E2 */
	u8 enable2;			/* E2 alone */
	u8 light;
	u8 used;			/* all of the above */
	u8 lit;				/* the level of the light that turns it on */
	u8 pins;			/* the last state that was queued */
	bool dirty;			/* the light in that state has changed since */
	u32 state_ns;			/* the least time from one state to the next */
};

static inline struct expander *to_expander(struct hd44780_bus *bus)
{
	return container_of(bus, struct expander, wire.bus);
}

/* The pins that are high when the data lines carry @value. */
u8 hd44780_expander_data(const struct expander *exp, u8 value);

/* The halves of a strobe to @enables. @controls has the pins of RS and RW that are to be high. */
int hd44780_expander_raise(struct expander *exp, u8 enables, u8 controls, u8 value);
int hd44780_expander_drop(struct expander *exp);

/* Drops the queue, and takes @pins as the present state. The light stays as it should be. */
void hd44780_expander_adopt(struct expander *exp, u8 pins);

void hd44780_expander_switch(struct expander *exp, bool on);

/* For &struct hd44780_bus_ops. */
int hd44780_expander_write(struct hd44780_bus *bus, u8 enables, bool rs, u8 value);
int hd44780_expander_flush(struct hd44780_bus *bus);
int hd44780_expander_light(struct hd44780_bus *bus, const struct lcdterm_controls *controls);

#endif /* LCDTERM_HD44780_EXPANDER_H */

/* SPDX-License-Identifier: GPL-2.0 */
/* A 4-bit bus and a light on the eight pins of an I2C port expander. */
#ifndef LCDTERM_HD44780_EXPANDER_H
#define LCDTERM_HD44780_EXPANDER_H

#include "wire.h"

#define EXPANDER_DATA_LINES	4
#define EXPANDER_NO_PIN		8

/**
 * struct expander_board - a kind of expander, and its commonest board
 * @ops: the bus
 * @hint: where such boards are usually found
 * @port: the register that a transfer must name before its pin states, or zero
 * @data: the pin of DB4
 * @reversed: those of DB5-7 come before it, not after
 * @rs: that of RS
 * @rw: that of RW, or EXPANDER_NO_PIN
 * @enable: that of E
 * @light: that of the backlight
 * @active_low: which is on when it is low
 */
struct expander_board {
	const struct hd44780_bus_ops *ops;
	const char *hint;
	u8 port;
	u8 data;
	bool reversed;
	u8 rs;
	u8 rw;
	u8 enable;
	u8 light;
	bool active_low;
};

/**
 * struct expander - the chip
 * @wire: the way to it
 * @port: as in &struct expander_board
 * @data: the pins of DB4-7, each as a mask
 * @rs: that of RS
 * @rw: that of RW, or zero
 * @enable: those of E and E2
 * @enable2: that of E2 alone, or zero
 * @light: that of the backlight
 * @used: all of those
 * @lit: the level of @light that turns it on
 * @pins: the last state that was queued
 * @dirty: @pins has changed since
 * @state_ns: the least time from one state to the next
 */
struct expander {
	struct wire wire;
	u8 port;
	u8 data[EXPANDER_DATA_LINES];
	u8 rs;
	u8 rw;
	u8 enable;
	u8 enable2;
	u8 light;
	u8 used;
	u8 lit;
	u8 pins;
	bool dirty;
	u32 state_ns;
};

static inline struct expander *to_expander(struct hd44780_bus *bus)
{
	return container_of(bus, struct expander, wire.bus);
}

/* Reads the pin properties, and describes the bus. Touches no hardware. */
int hd44780_expander_init(struct expander *chip, struct i2c_client *client,
			  const struct expander_board *board);

/* The pins that are high when the data lines carry @value. */
u8 hd44780_expander_data(const struct expander *chip, u8 value);

/* The halves of a strobe to @enables. @controls has the pins of RS and RW that are to be high. */
int hd44780_expander_raise(struct expander *chip, u8 enables, u8 controls, u8 value);
int hd44780_expander_drop(struct expander *chip);

/* Starts afresh from the state that the pins were found in, but for the light. */
void hd44780_expander_adopt(struct expander *chip, u8 pins);

void hd44780_expander_switch(struct expander *chip, bool on);

/* For &struct hd44780_bus_ops. */
int hd44780_expander_write(struct hd44780_bus *bus, u8 enables, bool rs, u8 value);
int hd44780_expander_flush(struct hd44780_bus *bus);
int hd44780_expander_light(struct hd44780_bus *bus, const struct lcdterm_controls *controls);

#endif /* LCDTERM_HD44780_EXPANDER_H */

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A port is the GPIO lines of one device-tree property, driven as one number.
 * When a call returns, the change has reached the pins, so a wait that follows
 * it is a wait at the module too.
 */
#ifndef LCDTERM_PORT_H
#define LCDTERM_PORT_H

#include <linux/types.h>

struct device;
struct gpio_desc;

#define LCDTERM_PORT_LINES	8

/**
 * struct lcdterm_port - up to eight lines; the first is bit 0
 * @lines: the descriptors
 * @width: how many there are, zero for an optional port that is not wired
 * @value: what the lines were last set to
 * @released: the lines are inputs
 * @sleeps: some line is on a chip that sleeps
 */
struct lcdterm_port {
	struct gpio_desc *lines[LCDTERM_PORT_LINES];
	u8 width;
	u8 value;
	bool released;
	bool sleeps;
};

/*
 * Claims "<name>-gpios" as outputs set to @value. Bit n of @widths allows n
 * lines, so BIT(0) makes the property optional. A failure is logged, once.
 */
int devm_lcdterm_port_get(struct device *dev, struct lcdterm_port *port, const char *name,
			  unsigned long widths, u8 value);

/* Sets the lines of a port that is not released. Returns whether any changed. */
bool lcdterm_port_set(struct lcdterm_port *port, u8 value);

/* Makes the lines outputs and sets every one, whatever they were before. */
int lcdterm_port_drive(struct lcdterm_port *port, u8 value);

/* Makes the lines inputs. */
int lcdterm_port_release(struct lcdterm_port *port);

/* Samples the lines in @mask. Returns their value or an error. */
int lcdterm_port_get(const struct lcdterm_port *port, u8 mask);

#endif /* LCDTERM_PORT_H */

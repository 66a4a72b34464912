// SPDX-License-Identifier: GPL-2.0
/*
 * Each byte of a transfer reaches the pins, so strobes are queued as pin states and sent
 * many at a time. A byte lasts longer than any set-up, pulse or hold time, and a short
 * pause is made by repeating a state.
 */
#include <linux/minmax.h>
#include <linux/property.h>

#include <lcdterm.h>

#include "expander.h"
#include "lib/property.h"

#define LAST_PIN	7

/* A pause of more states than this ends the transfer, and is slept. */
#define MAX_PADDING	12
/* The usual pause between two bytes, for an estimate of their rate. */
#define DATA_NS		61000

static int queue(struct expander *chip, u8 pins)
{
	struct wire *wire = &chip->wire;

	chip->pins = pins;
	chip->dirty = false;
	wire->pause_ns -= min(wire->pause_ns, chip->state_ns);
	if (!wire->len && chip->port)
		wire->queue[wire->len++] = chip->port;
	wire->queue[wire->len++] = pins;
	return wire->len == wire->max_len ? hd44780_wire_send(wire) : 0;
}

u8 hd44780_expander_data(const struct expander *chip, u8 value)
{
	u8 pins = 0;

	for (unsigned int n = 0; n < EXPANDER_DATA_LINES; n++)
		if (value & BIT(n))
			pins |= chip->data[n];
	return pins;
}

/* The data lines may change as E rises, since it is the fall that takes them. */
int hd44780_expander_raise(struct expander *chip, u8 enables, u8 controls, u8 value)
{
	const u8 pins = (chip->pins & chip->light) | controls | hd44780_expander_data(chip, value);
	const u8 strobes = (enables & BIT(0) ? chip->enable & ~chip->enable2 : 0) |
			   (enables & BIT(1) ? chip->enable2 : 0);
	/* The rise counts towards the pause, and for a write so does the fall. */
	const u32 strobe_ns = (controls & chip->rw ? 1 : 2) * chip->state_ns;
	struct wire *wire = &chip->wire;
	int err = 0;

	if (wire->pause_ns > MAX_PADDING * chip->state_ns)
		err = hd44780_wire_wait(wire, 2);
	while (!err && (wire->pause_ns > strobe_ns ||
			(chip->pins & (chip->rs | chip->rw)) != controls))
		err = queue(chip, pins);
	return err ?: queue(chip, pins | strobes);
}

int hd44780_expander_drop(struct expander *chip)
{
	return queue(chip, chip->pins & ~chip->enable);
}

void hd44780_expander_adopt(struct expander *chip, u8 pins)
{
	hd44780_wire_forget(&chip->wire);
	chip->pins = (pins & ~chip->light) | (chip->pins & chip->light);
}

int hd44780_expander_write(struct hd44780_bus *bus, u8 enables, bool rs, u8 value)
{
	struct expander *chip = to_expander(bus);

	return hd44780_expander_raise(chip, enables, rs ? chip->rs : 0, value) ?:
	       hd44780_expander_drop(chip);
}

int hd44780_expander_flush(struct hd44780_bus *bus)
{
	struct expander *chip = to_expander(bus);
	int err = 0;

	if (chip->dirty || chip->pins & chip->rw)
		err = queue(chip, chip->pins & ~chip->rw);
	return err ?: hd44780_wire_wait(&chip->wire, 0);
}

void hd44780_expander_switch(struct expander *chip, bool on)
{
	const u8 level = on ? chip->lit : chip->lit ^ chip->light;

	if ((chip->pins & chip->light) != level) {
		chip->pins ^= chip->light;
		chip->dirty = true;
	}
}

int hd44780_expander_light(struct hd44780_bus *bus, const struct lcdterm_controls *controls)
{
	hd44780_expander_switch(to_expander(bus), controls->backlight);
	return 0;
}

static int claim_pin(struct expander *chip, const char *name, u32 pin, u8 *mask)
{
	struct device *dev = chip->wire.bus.dev;

	if (pin > LAST_PIN)
		return dev_err_probe(dev, -EINVAL, "%s: there is no pin %u\n", name, pin);
	if (chip->used & BIT(pin))
		return dev_err_probe(dev, -EINVAL, "%s: pin %u is in use already\n", name, pin);

	*mask = BIT(pin);
	chip->used |= *mask;
	return 0;
}

static int read_pin(struct expander *chip, const char *name, u8 usual, u8 *mask)
{
	const int pin = lcdterm_property(chip->wire.bus.dev, name, 0, LAST_PIN, usual);

	/* A backpack has no pin to spare, so a 40x4 grounds its RW and takes that one for E2. */
	if (pin == EXPANDER_NO_PIN || (mask == &chip->rw && pin >= 0 && chip->enable2 == BIT(pin)))
		return 0;
	return pin < 0 ? pin : claim_pin(chip, name, pin, mask);
}

static int read_layout(struct expander *chip, const struct expander_board *board)
{
	static const char name[] = "lcdterm,data-pins";
	struct device *dev = chip->wire.bus.dev;
	u32 data[EXPANDER_DATA_LINES];
	int err = 0;

	for (unsigned int n = 0; n < EXPANDER_DATA_LINES; n++)
		data[n] = board->reversed ? board->data - n : board->data + n;
	if (device_property_present(dev, name) &&
	    (device_property_count_u32(dev, name) != EXPANDER_DATA_LINES ||
	     device_property_read_u32_array(dev, name, data, EXPANDER_DATA_LINES)))
		return dev_err_probe(dev, -EINVAL, "%s must list four pins\n", name);

	for (unsigned int n = 0; !err && n < EXPANDER_DATA_LINES; n++)
		err = claim_pin(chip, name, data[n], &chip->data[n]);

	return err ?: read_pin(chip, "lcdterm,rs-pin", board->rs, &chip->rs) ?:
	       read_pin(chip, "lcdterm,enable2-pin", EXPANDER_NO_PIN, &chip->enable2) ?:
	       read_pin(chip, "lcdterm,rw-pin", board->rw, &chip->rw) ?:
	       read_pin(chip, "lcdterm,enable-pin", board->enable, &chip->enable) ?:
	       read_pin(chip, "lcdterm,backlight-pin", board->light, &chip->light);
}

int hd44780_expander_init(struct expander *chip, struct i2c_client *client,
			  const struct expander_board *board)
{
	const unsigned int min_len = board->port ? 2 : 1;
	struct wire *wire = &chip->wire;
	unsigned int state_bytes, states;
	int err;

	err = hd44780_wire_init(wire, client, min_len, board->hint) ?: read_layout(chip, board);
	if (err)
		return err;

	if (chip->enable2 && device_property_read_bool(&client->dev, "lcdterm,read-back"))
		return dev_err_probe(&client->dev, -EINVAL,
				     "lcdterm,read-back needs R/W, for which a second E leaves no pin\n");
	chip->enable |= chip->enable2;
	wire->bus.chips += !!chip->enable2;

	if (!board->active_low &&
	    !device_property_read_bool(&client->dev, "lcdterm,backlight-active-low"))
		chip->lit = chip->light;
	chip->pins = chip->lit;
	chip->port = board->port;

	/* A state that travels alone has the address before it. */
	state_bytes = wire->max_len == min_len ? min_len + 1 : 1;
	chip->state_ns = state_bytes * wire->byte_ns;
	states = 2 + max_t(u32, DIV_ROUND_UP(DATA_NS, chip->state_ns), 2);

	wire->bus.ops = board->ops;
	/* To start and end a transfer takes the adapter up to a byte's time more. */
	wire->bus.write_ns = states * (state_bytes + (state_bytes > 1)) * wire->slow_byte_ns;
	/* Each half of a read adds two addresses and the answer. */
	wire->bus.read_ns = wire->bus.write_ns + 7 * wire->slow_byte_ns;
	wire->bus.has_rw = chip->rw;
	wire->bus.has_light = true;
	return 0;
}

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

static int queue(struct expander *exp, u8 pins)
{
	struct wire *wire = &exp->wire;

	exp->pins = pins;
	exp->dirty = false;
	wire->pause_ns -= min(wire->pause_ns, exp->state_ns);
	if (!wire->len && exp->port)
		wire->queue[wire->len++] = exp->port;
	wire->queue[wire->len++] = pins;
	return wire->len == wire->max_len ? hd44780_wire_send(wire) : 0;
}

u8 hd44780_expander_data(const struct expander *exp, u8 value)
{
	u8 pins = 0;

	for (unsigned int n = 0; n < EXPANDER_DATA_LINES; n++)
		if (value & BIT(n))
			pins |= exp->data[n];
	return pins;
}

/* The data lines may change as E rises, since it is the fall that takes them. */
int hd44780_expander_raise(struct expander *exp, u8 enables, u8 controls, u8 value)
{
	const u8 pins = (exp->pins & exp->light) | controls | hd44780_expander_data(exp, value);
	const u8 strobes = (enables & BIT(0) ? exp->enable & ~exp->enable2 : 0) |
			   (enables & BIT(1) ? exp->enable2 : 0);
	/* The rise counts towards the pause, and for a write so does the fall. */
	const u32 strobe_ns = (controls & exp->rw ? 1 : 2) * exp->state_ns;
	struct wire *wire = &exp->wire;
	int err = 0;

	if (wire->pause_ns > MAX_PADDING * exp->state_ns)
		err = hd44780_wire_wait(wire, 2);
	while (!err && (wire->pause_ns > strobe_ns ||
			(exp->pins & (exp->rs | exp->rw)) != controls))
		err = queue(exp, pins);
	return err ?: queue(exp, pins | strobes);
}

int hd44780_expander_drop(struct expander *exp)
{
	return queue(exp, exp->pins & ~exp->enable);
}

void hd44780_expander_adopt(struct expander *exp, u8 pins)
{
	hd44780_wire_forget(&exp->wire);
	exp->pins = (pins & ~exp->light) | (exp->pins & exp->light);
}

int hd44780_expander_write(struct hd44780_bus *bus, u8 enables, bool rs, u8 value)
{
	struct expander *exp = to_expander(bus);

	return hd44780_expander_raise(exp, enables, rs ? exp->rs : 0, value) ?:
	       hd44780_expander_drop(exp);
}

int hd44780_expander_flush(struct hd44780_bus *bus)
{
	struct expander *exp = to_expander(bus);
	int err = 0;

	if (exp->dirty || exp->pins & exp->rw)
		err = queue(exp, exp->pins & ~exp->rw);
	return err ?: hd44780_wire_wait(&exp->wire, 0);
}

void hd44780_expander_switch(struct expander *exp, bool on)
{
	const u8 level = on ? exp->lit : exp->lit ^ exp->light;

	if ((exp->pins & exp->light) != level) {
		exp->pins ^= exp->light;
		exp->dirty = true;
	}
}

int hd44780_expander_light(struct hd44780_bus *bus, const struct lcdterm_controls *controls)
{
	hd44780_expander_switch(to_expander(bus), controls->backlight);
	return 0;
}

static int claim_pin(struct expander *exp, const char *name, u32 pin, u8 *mask)
{
	struct device *dev = exp->wire.bus.dev;

	if (pin > LAST_PIN)
		return dev_err_probe(dev, -EINVAL, "%s: there is no pin %u\n", name, pin);
	if (exp->used & BIT(pin))
		return dev_err_probe(dev, -EINVAL, "%s: pin %u is in use already\n", name, pin);

	*mask = BIT(pin);
	exp->used |= *mask;
	return 0;
}

static int read_pin(struct expander *exp, const char *name, u8 usual, u8 *mask)
{
	const int pin = lcdterm_property(exp->wire.bus.dev, name, 0, LAST_PIN, usual);

	/* A backpack has no pin to spare, so a 40x4 grounds its RW and takes that one for E2. */
	if (pin == EXPANDER_NO_PIN || (mask == &exp->rw && pin >= 0 && exp->enable2 == BIT(pin)))
		return 0;
	return pin < 0 ? pin : claim_pin(exp, name, pin, mask);
}

static int read_layout(struct expander *exp, const struct hd44780_board *board)
{
	static const char name[] = "lcdterm,data-pins";
	const struct {
		const char *name;
		u8 usual;
		u8 *mask;
	} pins[] = {
		{ "lcdterm,rs-pin", board->rs, &exp->rs },
		{ "lcdterm,enable2-pin", EXPANDER_NO_PIN, &exp->enable2 },
		{ "lcdterm,rw-pin", board->rw, &exp->rw },
		{ "lcdterm,enable-pin", board->enable, &exp->enable },
		{ "lcdterm,backlight-pin", board->light, &exp->light },
	};
	struct device *dev = exp->wire.bus.dev;
	u32 data[EXPANDER_DATA_LINES];
	int err = 0;

	for (unsigned int n = 0; n < EXPANDER_DATA_LINES; n++)
		data[n] = board->reversed ? board->data - n : board->data + n;
	if (device_property_present(dev, name) &&
	    (device_property_count_u32(dev, name) != EXPANDER_DATA_LINES ||
	     device_property_read_u32_array(dev, name, data, EXPANDER_DATA_LINES)))
		return dev_err_probe(dev, -EINVAL, "%s must list four pins\n", name);

	for (unsigned int n = 0; !err && n < EXPANDER_DATA_LINES; n++)
		err = claim_pin(exp, name, data[n], &exp->data[n]);
	for (unsigned int n = 0; !err && n < ARRAY_SIZE(pins); n++)
		err = read_pin(exp, pins[n].name, pins[n].usual, pins[n].mask);
	return err;
}

int hd44780_expander_probe(struct i2c_client *client, const struct hd44780_board *board)
{
	struct expander *exp = devm_kzalloc(&client->dev, board->size, GFP_KERNEL);
	const unsigned int min_len = board->port ? 2 : 1;
	unsigned int state_bytes, states;
	struct wire *wire;
	int err;

	if (!exp)
		return -ENOMEM;
	wire = &exp->wire;

	err = hd44780_wire_init(wire, client, min_len, board->hint) ?: read_layout(exp, board);
	if (err)
		return err;

	if (exp->enable2 && device_property_read_bool(&client->dev, "lcdterm,read-back"))
		return dev_err_probe(&client->dev, -EINVAL,
				     "lcdterm,read-back needs R/W, for which a second E leaves no pin\n");
	exp->enable |= exp->enable2;
	wire->bus.nr_enables += !!exp->enable2;

	if (!board->active_low &&
	    !device_property_read_bool(&client->dev, "lcdterm,backlight-active-low"))
		exp->lit = exp->light;
	exp->pins = exp->lit;
	exp->port = board->port;

	/* Where a transfer holds only one state, each state costs an address byte too. */
	state_bytes = wire->max_len == min_len ? min_len + 1 : 1;
	exp->state_ns = state_bytes * wire->byte_ns;
	states = 2 + max_t(u32, DIV_ROUND_UP(DATA_NS, exp->state_ns), 2);

	wire->bus.ops = board->ops;
	/* To start and end a transfer takes the adapter up to a byte's time more. */
	wire->bus.write_ns = states * (state_bytes + (state_bytes > 1)) * wire->slow_byte_ns;
	/* Each half of a read adds two addresses and the answer. */
	wire->bus.read_ns = wire->bus.write_ns + 7 * wire->slow_byte_ns;
	wire->bus.has_rw = exp->rw;
	wire->bus.abilities = LCDTERM_WITH_LIGHT | board->abilities;

	err = board->release ? devm_add_action(&client->dev, board->release, client) : 0;
	return err ?: devm_lcdterm_hd44780_register(&wire->bus);
}

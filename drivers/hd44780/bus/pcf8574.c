// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 backpack. It has no registers, and a pin that is set high is only pulled up. */
#include <lcdterm-limits.h>

#include "expander.h"

static int receive(const struct wire *wire)
{
	char pins;
	int ret;

	if (wire->smbus)
		return i2c_smbus_read_byte(wire->client);
	ret = i2c_master_recv(wire->client, &pins, 1);
	return ret == 1 ? (u8)pins : ret < 0 ? ret : -EIO;
}

static int pcf8574_read(struct hd44780_bus *bus, u8 enable, bool rs, u8 mask)
{
	struct expander *exp = to_expander(bus);
	int pins, value = 0;

	pins = hd44780_expander_raise(exp, enable, exp->rw | (rs ? exp->rs : 0), 0xff) ?:
	       hd44780_wire_send(&exp->wire);
	if (!pins && mask)
		pins = receive(&exp->wire);
	if (pins < 0)
		return pins;

	for (unsigned int n = 0; n < EXPANDER_DATA_LINES; n++)
		if (pins & exp->data[n])
			value |= BIT(n);
	return hd44780_expander_drop(exp) ?: value;
}

/*
 * A power cut leaves all pins high, and a broken transfer leaves them in any state.
 * E has to fall while the others hold still, so they are read first.
 */
static int pcf8574_recover(struct hd44780_bus *bus)
{
	struct expander *exp = to_expander(bus);
	int pins = receive(&exp->wire);

	if (pins < 0)
		return pins;
	if (pins & exp->rw)
		pins |= hd44780_expander_data(exp, 0xff);

	hd44780_expander_adopt(exp, pins);
	/* RW falls alone too: on a 40x4 that is not yet set up as one, that pin is E2. */
	return hd44780_expander_drop(exp) ?: pins & exp->rw ? hd44780_expander_flush(bus) : 0;
}

static const struct hd44780_bus_ops pcf8574_ops = {
	.recover = pcf8574_recover,
	.write = hd44780_expander_write,
	.read = pcf8574_read,
	.pause = hd44780_wire_pause,
	.flush = hd44780_expander_flush,
	.light = hd44780_expander_light,
};

const struct hd44780_board hd44780_pcf8574 = {
	.probe = hd44780_expander_probe,
	.size = sizeof(struct expander),
	.ops = &pcf8574_ops,
	.hint = "most backpacks are at 0x27 or 0x3f",
	.data = PCF8574_PIN_D4,
	.rs = PCF8574_PIN_RS,
	.rw = PCF8574_PIN_RW,
	.enable = PCF8574_PIN_E,
	.light = PCF8574_PIN_LIGHT,
};

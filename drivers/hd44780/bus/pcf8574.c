// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 backpack. It has no registers, and a pin that is set high is only pulled up. */
#include <lcdterm-limits.h>

#include "boards.h"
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
	struct expander *chip = to_expander(bus);
	int pins, value = 0;

	pins = hd44780_expander_raise(chip, enable, chip->rw | (rs ? chip->rs : 0), 0xff) ?:
	       hd44780_wire_send(&chip->wire);
	if (!pins && mask)
		pins = receive(&chip->wire);
	if (pins < 0)
		return pins;

	for (unsigned int n = 0; n < EXPANDER_DATA_LINES; n++)
		if (pins & chip->data[n])
			value |= BIT(n);
	return hd44780_expander_drop(chip) ?: value;
}

/*
 * A power cut leaves all pins high, and a broken transfer leaves them anyhow.
 * E has to fall while the others hold still, so they are read first.
 */
static int pcf8574_recover(struct hd44780_bus *bus)
{
	struct expander *chip = to_expander(bus);
	int pins = receive(&chip->wire);

	if (pins < 0)
		return pins;
	if (pins & chip->rw)
		pins |= hd44780_expander_data(chip, 0xff);

	hd44780_expander_adopt(chip, pins);
	/* RW falls alone too, since on a 40x4 that is not yet known as one it is the second E. */
	return hd44780_expander_drop(chip) ?: pins & chip->rw ? hd44780_expander_flush(bus) : 0;
}

static const struct hd44780_bus_ops pcf8574_ops = {
	.recover = pcf8574_recover,
	.write = hd44780_expander_write,
	.read = pcf8574_read,
	.pause = hd44780_wire_pause,
	.flush = hd44780_expander_flush,
	.light = hd44780_expander_light,
};

static const struct expander_board common_backpack = {
	.ops = &pcf8574_ops,
	.hint = "most backpacks are at 0x27 or 0x3f",
	.data = PCF8574_PIN_D4,
	.rs = PCF8574_PIN_RS,
	.rw = PCF8574_PIN_RW,
	.enable = PCF8574_PIN_E,
	.light = PCF8574_PIN_LIGHT,
};

int hd44780_pcf8574_probe(struct i2c_client *client)
{
	struct expander *chip = devm_kzalloc(&client->dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return -ENOMEM;
	return hd44780_expander_init(chip, client, &common_backpack) ?:
	       devm_lcdterm_hd44780_register(&chip->wire.bus);
}

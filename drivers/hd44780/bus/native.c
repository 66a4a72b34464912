// SPDX-License-Identifier: GPL-2.0
/*
 * A controller with its own I2C, which takes whole bytes. Only an SSD1311 is ever read.
 *
 * A control byte gives RS for the rest of the transfer, or with Co set for one byte only. So the
 * time from one byte to the next is 1 I2C byte in a run, 2 with a control byte between them, or 3
 * in a new transfer. The driver picks the shortest that covers the pause that the LCD needs.
 */
#include <linux/string.h>

#include "boards.h"
#include "light-chip.h"
#include "wire.h"

#define CONTROL_CO	BIT(7)
#define CONTROL_RS	BIT(6)

#define MIN_LEN		2
/* A transfer for each byte takes about this long, however fast the bus is. */
#define LONE_BYTE_NS	(130 * NSEC_PER_USEC)

struct native {
	struct wire wire;
	struct light_chip light;
	unsigned int control;	/* where the last control byte is in the queue */
	bool chains;		/* a transfer may have more than one control byte */
};

static struct native *to_native(struct hd44780_bus *bus)
{
	return container_of(bus, struct native, wire.bus);
}

static bool can_add(const struct wire *wire, unsigned int bytes)
{
	return wire->len && wire->len + bytes <= wire->max_len &&
	       wire->pause_ns <= bytes * wire->byte_ns;
}

static int native_write(struct hd44780_bus *bus, u8 enables, bool rs, u8 value)
{
	struct native *native = to_native(bus);
	struct wire *wire = &native->wire;
	const u8 control = rs ? CONTROL_RS : 0;

	if (!can_add(wire, 1) || wire->queue[native->control] != control) {
		if (native->chains && can_add(wire, 2) && native->control + 2 == wire->len) {
			wire->queue[native->control] |= CONTROL_CO;
		} else {
			const int err = hd44780_wire_wait(wire, 3);

			if (err)
				return err;
		}
		native->control = wire->len;
		wire->queue[wire->len++] = control;
	}
	wire->queue[wire->len++] = value;
	wire->pause_ns = 0;
	return 0;
}

/* Not every board is wired for reading, so a read that fails gives zero and is no error. */
static int native_read(struct hd44780_bus *bus, u8 enable, bool rs, u8 mask)
{
	struct wire *wire = to_wire(bus);

	return hd44780_wire_wait(wire, 0) ?:
	       max(i2c_smbus_read_byte_data(wire->client, rs ? CONTROL_RS : 0), 0);
}

static int native_flush(struct hd44780_bus *bus)
{
	return hd44780_wire_wait(to_wire(bus), 0);
}

static int native_recover(struct hd44780_bus *bus)
{
	hd44780_wire_forget(to_wire(bus));
	hd44780_light_chip_restore(&to_native(bus)->light);
	return 0;
}

static int native_light(struct hd44780_bus *bus, const struct lcdterm_controls *controls)
{
	return hd44780_light_chip_set(&to_native(bus)->light, controls);
}

static const struct hd44780_bus_ops native_ops = {
	.recover = native_recover,
	.write = native_write,
	.read = native_read,
	.pause = hd44780_wire_pause,
	.flush = native_flush,
	.light = native_light,
};

int hd44780_native_probe(struct i2c_client *client, const struct hd44780_board *board)
{
	struct native *native = devm_kzalloc(&client->dev, sizeof(*native), GFP_KERNEL);
	struct hd44780_bus *bus;
	struct wire *wire;
	bool streams;
	int err;

	if (!native)
		return -ENOMEM;
	wire = &native->wire;
	bus = &wire->bus;

	err = hd44780_wire_init(wire, client, MIN_LEN, "such LCDs are at 0x3c to 0x3f") ?:
	      devm_hd44780_light_chip_get(&native->light, client);
	if (err)
		return err;

	/* No maker sends an AiP31068 two control bytes in one transfer, so it may not take them. */
	native->chains = strcmp(board->chip, "aip31068");
	streams = wire->max_len > MIN_LEN && wire->byte_ns > wire->slow_byte_ns / 2;
	bus->write_ns = max_t(u32, (streams ? 1 : 4) * wire->slow_byte_ns, LONE_BYTE_NS);
	bus->ops = &native_ops;
	bus->chip = board->chip;
	bus->eight_bit = true;
	if (native->light.client)
		bus->abilities = LCDTERM_WITH_LIGHT | LCDTERM_WITH_BRIGHTNESS |
				 (native->light.mono ? 0 : LCDTERM_WITH_COLOR);
	return devm_lcdterm_hd44780_register(bus);
}

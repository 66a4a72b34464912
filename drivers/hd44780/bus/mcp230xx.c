// SPDX-License-Identifier: GPL-2.0
/*
 * Adafruit's MCP23008 backpack and MCP23017 Pi Plate.
 *
 * With SEQOP set, the register pointer stays where it is, so a transfer can stream pin
 * states. With BANK set too, each port of an MCP23017 has the registers of an MCP23008.
 */
#include <linux/minmax.h>

#include <lcdterm.h>

#include "expander.h"

#define IODIR		0x00
#define IPOL		0x01
#define IOCON		0x05
#define   IOCON_BANK	BIT(7)
#define   IOCON_SEQOP	BIT(5)
#define GPPU		0x06
#define GPIO		0x09
#define OLAT		0x0a
#define PORT_B		0x10
#define BANK_0_IOCON	0x0a

/* Port A of the Plate. The lights are on when low; blue is on port B, with the LCD. */
#define PLATE_BUTTONS	GENMASK(4, 0)	/* in the order of enum lcdterm_button */
#define PLATE_PLAIN	BIT(5)		/* the one light of some clones */
#define PLATE_RED	BIT(6)
#define PLATE_GREEN	BIT(7)

struct plate {
	struct expander exp;	/* port B */
	u8 port_a;		/* what its outputs should be */
	bool ready;		/* it is in bank 1, and no write to port A has failed since */
};

static struct plate *to_plate(struct hd44780_bus *bus)
{
	return container_of(to_expander(bus), struct plate, exp);
}

static int set(const struct expander *exp, u8 reg, u8 value)
{
	return i2c_smbus_write_byte_data(exp->wire.client, reg, value);
}

static int get(const struct expander *exp, u8 reg)
{
	return i2c_smbus_read_byte_data(exp->wire.client, reg);
}

/* E goes low first and alone: until then, the LCD may be driving its data lines. */
static int recover_port(struct expander *exp, u8 port)
{
	const int latch = get(exp, port + OLAT);
	const int inputs = latch < 0 ? latch : get(exp, port + IODIR);

	if (inputs < 0)
		return inputs;

	hd44780_expander_adopt(exp, latch & ~exp->enable);
	return set(exp, port + OLAT, exp->pins) ?:
	       set(exp, port + IODIR, inputs & ~exp->enable) ?:
	       set(exp, port + IODIR, ~exp->used);
}

static int mcp23008_recover(struct hd44780_bus *bus)
{
	struct expander *exp = to_expander(bus);

	return set(exp, IOCON, IOCON_SEQOP) ?: recover_port(exp, 0);
}

static int plate_recover(struct hd44780_bus *bus)
{
	struct plate *plate = to_plate(bus);
	struct expander *exp = &plate->exp;
	int err;

	/* The first write leaves bank 1. In bank 0 it only turns port B's interrupts off. */
	err = set(exp, IOCON, 0) ?: set(exp, BANK_0_IOCON, IOCON_BANK | IOCON_SEQOP);
	plate->ready = !err;
	if (err)
		return err;

	err = set(exp, OLAT, plate->port_a) ?: set(exp, IPOL, 0) ?: set(exp, GPPU, PLATE_BUTTONS);
	return err ?: set(exp, IODIR, PLATE_BUTTONS) ?: recover_port(exp, PORT_B);
}

/* A channel is only on or off: on if it is at least half of the strongest. */
static int plate_light(struct hd44780_bus *bus, const struct lcdterm_controls *controls)
{
	const u32 color = controls->backlight ? controls->color : 0;
	const u8 red = color >> 16, green = color >> 8, blue = color;
	const u8 half = max(DIV_ROUND_UP(max3(red, green, blue), 2), 1);
	const u8 port_a = (color ? 0 : PLATE_PLAIN) | (red >= half ? 0 : PLATE_RED) |
			  (green >= half ? 0 : PLATE_GREEN);
	struct plate *plate = to_plate(bus);

	hd44780_expander_switch(&plate->exp, blue >= half);
	if (plate->ready && port_a != plate->port_a)
		plate->ready = !set(&plate->exp, OLAT, port_a);
	plate->port_a = port_a;
	return 0;
}

/* A light that failed to be set may mean a power cut, so the whole board has to recover. */
static int plate_flush(struct hd44780_bus *bus)
{
	return to_plate(bus)->ready ? hd44780_expander_flush(bus) : -EIO;
}

static int plate_buttons(struct hd44780_bus *bus)
{
	const struct expander *exp = to_expander(bus);
	const int pins = get(exp, GPIO);

	if (pins < 0)
		return pins;
	if (!(~pins & PLATE_BUTTONS))
		return 0;

	/* A power cut selects bank 0, where GPIO is another register that reads as all pressed. */
	return get(exp, IOCON) == (IOCON_BANK | IOCON_SEQOP) ? ~pins & PLATE_BUTTONS : -EIO;
}

static const struct hd44780_bus_ops mcp23008_ops = {
	.recover = mcp23008_recover,
	.write = hd44780_expander_write,
	.pause = hd44780_wire_pause,
	.flush = hd44780_expander_flush,
	.light = hd44780_expander_light,
};

static const struct hd44780_bus_ops plate_ops = {
	.recover = plate_recover,
	.write = hd44780_expander_write,
	.pause = hd44780_wire_pause,
	.flush = plate_flush,
	.light = plate_light,
	.buttons = plate_buttons,
};

/*
 * A reboot does not reset the expander, and Adafruit's libraries work only with IOCON as it is at
 * power-up. If an MCP23017 is in bank 0 already, this only turns port B's interrupts off.
 */
static void release(void *client)
{
	i2c_smbus_write_byte_data(client, IOCON, 0);
}

const struct hd44780_board hd44780_mcp23008 = {
	.probe = hd44780_expander_probe,
	.release = release,
	.size = sizeof(struct expander),
	.ops = &mcp23008_ops,
	.hint = "Adafruit's backpack is at 0x20 until its jumpers are bridged",
	.port = GPIO,
	.data = MCP23008_PIN_D4,
	.rs = MCP23008_PIN_RS,
	.enable = MCP23008_PIN_E,
	.light = MCP23008_PIN_LIGHT,
	.rw = EXPANDER_NO_PIN,
};

const struct hd44780_board hd44780_pi_plate = {
	.probe = hd44780_expander_probe,
	.release = release,
	.size = sizeof(struct plate),
	.ops = &plate_ops,
	.hint = "a Pi Plate is at 0x20",
	.abilities = LCDTERM_WITH_COLOR | LCDTERM_WITH_BUTTONS,
	.port = PORT_B + GPIO,
	.light = 0, .active_low = true, .data = 4, .reversed = true, .enable = 5, .rw = 6, .rs = 7,
};

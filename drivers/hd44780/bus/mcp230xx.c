// SPDX-License-Identifier: GPL-2.0
/*
 * Adafruit's MCP23008 backpack and MCP23017 Pi Plate.
 *
 * With SEQOP set, the register pointer stays where it is, so a transfer can stream pin
 * states. With BANK set too, each port of an MCP23017 has the registers of an MCP23008.
 */
#include <linux/minmax.h>

#include <lcdterm.h>

#include "boards.h"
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

/**
 * struct plate - a Pi Plate
 * @chip: port B
 * @port_a: what its outputs should be
 * @ready: the last recovery got the chip into bank 1, and the light has not failed since
 */
struct plate {
	struct expander chip;
	u8 port_a;
	bool ready;
};

static struct plate *to_plate(struct hd44780_bus *bus)
{
	return container_of(to_expander(bus), struct plate, chip);
}

static int set(const struct expander *chip, u8 reg, u8 value)
{
	return i2c_smbus_write_byte_data(chip->wire.client, reg, value);
}

static int get(const struct expander *chip, u8 reg)
{
	return i2c_smbus_read_byte_data(chip->wire.client, reg);
}

/* E goes low first and alone: until then, the LCD may be driving its data lines. */
static int recover_port(struct expander *chip, u8 port)
{
	const int latch = get(chip, port + OLAT);
	const int inputs = latch < 0 ? latch : get(chip, port + IODIR);

	if (inputs < 0)
		return inputs;

	hd44780_expander_adopt(chip, latch & ~chip->enable);
	return set(chip, port + OLAT, chip->pins) ?:
	       set(chip, port + IODIR, inputs & ~chip->enable) ?:
	       set(chip, port + IODIR, ~chip->used);
}

static int mcp23008_recover(struct hd44780_bus *bus)
{
	struct expander *chip = to_expander(bus);

	return set(chip, IOCON, IOCON_SEQOP) ?: recover_port(chip, 0);
}

static int plate_recover(struct hd44780_bus *bus)
{
	struct plate *plate = to_plate(bus);
	struct expander *chip = &plate->chip;
	int err;

	/* The first write leaves bank 1. In bank 0 it only turns port B's interrupts off. */
	err = set(chip, IOCON, 0) ?: set(chip, BANK_0_IOCON, IOCON_BANK | IOCON_SEQOP);
	plate->ready = !err;
	return err ?: set(chip, OLAT, plate->port_a) ?: set(chip, IPOL, 0) ?:
	       set(chip, GPPU, PLATE_BUTTONS) ?: set(chip, IODIR, PLATE_BUTTONS) ?:
	       recover_port(chip, PORT_B);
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

	hd44780_expander_switch(&plate->chip, blue >= half);
	if (plate->ready && port_a != plate->port_a)
		plate->ready = !set(&plate->chip, OLAT, port_a);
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
	const struct expander *chip = to_expander(bus);
	const int pins = get(chip, GPIO);

	if (pins < 0)
		return pins;
	if (!(~pins & PLATE_BUTTONS))
		return 0;

	/* After a power cut that was another register, which reads as every button at once. */
	return get(chip, IOCON) == (IOCON_BANK | IOCON_SEQOP) ? ~pins & PLATE_BUTTONS : -EIO;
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

static const struct expander_board adafruit_backpack = {
	.ops = &mcp23008_ops,
	.hint = "Adafruit's backpack is at 0x20 until its jumpers are bridged",
	.port = GPIO,
	.data = MCP23008_PIN_D4,
	.rs = MCP23008_PIN_RS,
	.enable = MCP23008_PIN_E,
	.light = MCP23008_PIN_LIGHT,
	.rw = EXPANDER_NO_PIN,
};

static const struct expander_board pi_plate = {
	.ops = &plate_ops,
	.hint = "a Pi Plate is at 0x20",
	.port = PORT_B + GPIO,
	.light = 0, .active_low = true, .data = 4, .reversed = true, .enable = 5, .rw = 6, .rs = 7,
};

/*
 * A reboot does not reset the chip, and Adafruit's libraries work only with IOCON as it is at
 * power-up. If an MCP23017 is in bank 0 already, this only turns port B's interrupts off.
 */
void hd44780_mcp230xx_release(void *client)
{
	i2c_smbus_write_byte_data(client, IOCON, 0);
}

static int start(struct expander *chip, struct i2c_client *client,
		 const struct expander_board *board)
{
	return hd44780_expander_init(chip, client, board) ?:
	       devm_add_action(&client->dev, hd44780_mcp230xx_release, client) ?:
	       devm_lcdterm_hd44780_register(&chip->wire.bus);
}

int hd44780_mcp23008_probe(struct i2c_client *client)
{
	struct expander *chip = devm_kzalloc(&client->dev, sizeof(*chip), GFP_KERNEL);

	return chip ? start(chip, client, &adafruit_backpack) : -ENOMEM;
}

int hd44780_mcp23017_probe(struct i2c_client *client)
{
	struct plate *plate = devm_kzalloc(&client->dev, sizeof(*plate), GFP_KERNEL);

	if (!plate)
		return -ENOMEM;
	plate->chip.wire.bus.has_color = true;
	return start(&plate->chip, client, &pi_plate);
}

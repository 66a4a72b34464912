// SPDX-License-Identifier: GPL-2.0
/*
 * The chip may be no display, so the least harmful test comes first: single bytes. They move a
 * PCF8574's pins, but any other chip takes one as a register number and stores nothing.
 */

#include <lcdterm-limits.h>

#include "identify.h"

#define STATUS_READS	4	/* nibbles, in one of which the busy flag must be clear */

/* Of an MCP23008, or of an MCP23017's port A in bank 1. */
#define IODIR		0x00
#define IPOL		0x01
#define DEFVAL		0x03
#define GPPU		0x06
#define GPIO		0x09
#define PORT_B		0x10
/* Of an MCP23017 in bank 0. In an MCP23008, or in bank 1, register 07h is read-only. */
#define BANK0_DEFVALB	0x07
#define BANK0_INTFA	0x0e

#define WIDEHK_LIGHT	BIT(6)

#define SSD1311_STATUS	0x80	/* the control byte that selects it, rather than RAM */
#define SSD1311_PART_ID	0x21
#define SSD1311_ID_BITS	0x7f	/* beside the busy flag */

/*
 * Reads the LCD's status. With the right layout it drives the data lines while E is high, and
 * lets go when E falls. RW is on pin 1 or 5 in every layout and stays high, so nothing is stored.
 */
static bool lcd_answers(const struct bus *bus, enum board board)
{
	struct line line = board_line(board);
	struct layout pins = line_layout(&line);
	uint8_t light = BIT(pins.light), enable = BIT(pins.enable), data = 0;
	uint8_t rest = ~(BIT(pins.rs) | enable);
	bool driven = false;

	for (size_t i = 0; i < ARRAY_SIZE(pins.data); i++)
		data |= BIT(pins.data[i]);
	bus_write(bus, ~enable);
	bus_write(bus, rest);
	for (int i = 0; i < STATUS_READS; i++) {
		int high, low;

		bus_write(bus, rest | enable);
		high = bus_read(bus);
		bus_write(bus, rest);
		low = bus_read(bus);
		if ((low | light) != rest || (high | light | data) != (rest | enable))
			return false;
		driven |= (high & data) != data;
	}
	return driven;
}

/* Whether a register can be changed. It is put back. */
static bool is_writable(const struct bus *bus, uint8_t reg)
{
	int old = bus_read_register(bus, reg), wanted = old ^ 0xa5;
	bool kept;

	if (old < 0 || bus_write_register(bus, reg, wanted) < 0)
		return false;
	kept = bus_read_register(bus, reg) == wanted;
	bus_write_register(bus, reg, old);
	return kept;
}

/*
 * GP6 is a data line on Adafruit's backpack, and drives the light's transistor on a WIDE.HK. As an
 * input with a pull-up it reads high on the first, and low on the second.
 */
static enum board mcp23008_board(const struct bus *bus)
{
	int inputs = bus_read_register(bus, IODIR), pull_ups = bus_read_register(bus, GPPU), pins;
	int inverted = bus_read_register(bus, IPOL);

	bus_write_register(bus, GPPU, pull_ups | WIDEHK_LIGHT);
	bus_write_register(bus, IODIR, inputs | WIDEHK_LIGHT);
	pins = bus_read_register(bus, GPIO) ^ inverted;
	bus_write_register(bus, IODIR, inputs);
	bus_write_register(bus, GPPU, pull_ups);
	return pins & WIDEHK_LIGHT ? BOARD_MCP23008 : BOARD_WIDEHK;
}

/* Tells an MCP23008 from an MCP23017 by its writable registers. None of those tried moves a pin. */
static enum board mcp_board(const struct bus *bus)
{
	if (!is_writable(bus, DEFVAL))
		return BOARD_UNKNOWN;
	if (is_writable(bus, BANK0_DEFVALB))
		return is_writable(bus, BANK0_INTFA) ? BOARD_UNKNOWN : BOARD_PI_PLATE;
	return is_writable(bus, PORT_B + DEFVAL) ? BOARD_PI_PLATE : mcp23008_board(bus);
}

/*
 * The graphic SSD1306 and SH1106 have the same addresses, and a status too. Only an SSD1311
 * follows that with its part ID.
 */
static bool is_ssd1311(const struct bus *bus)
{
	int pair = bus_read_pair(bus, SSD1311_STATUS);

	return pair >= 0 && (pair >> 8 & SSD1311_ID_BITS) == SSD1311_PART_ID;
}

enum board identify(const struct bus *bus, int address)
{
	static const enum board backpacks[] = { BOARD_PCF8574, BOARD_MJKDZ, BOARD_ELECTROFUN };
	bool own_i2c = (address & ~3) == SSD1311_DEFAULT_ADDRESS;
	enum board board = BOARD_UNKNOWN;
	int before;

	if (bus_look(bus, address) == SILENT || !bus->usable)
		return BOARD_UNKNOWN;
	before = bus_read(bus);
	if (before < 0)
		return own_i2c ? BOARD_ST7036 : BOARD_UNKNOWN;
	for (size_t i = 0; i < ARRAY_SIZE(backpacks); i++)
		if (lcd_answers(bus, backpacks[i]))
			return backpacks[i];

	if ((address & ~7) == MCP230XX_DEFAULT_ADDRESS)
		board = mcp_board(bus);
	else if ((address & ~1) == SSD1311_DEFAULT_ADDRESS && is_ssd1311(bus))
		board = BOARD_SSD1311;
	if (board == BOARD_UNKNOWN)
		bus_write(bus, before);
	return board;
}

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a display's properties may be, and what they are if nobody says. The drivers, the
 * overlays and lcdctl all take them from here, so this holds nothing but macros.
 */
#ifndef LCDTERM_LIMITS_H
#define LCDTERM_LIMITS_H

#define LCDTERM_MAX_BRIGHTNESS		255
#define LCDTERM_MAX_CONTRAST		63
#define LCDTERM_PAGES			8
#define LCDTERM_MAX_POPUPS		32
#define LCDTERM_DEFAULT_REFRESH_MS	5000
#define LCDTERM_ON_SHUTDOWN_NAMES	"keep", "blank"

/* Character LCDs. */

#define HD44780_DEFAULT_COLUMNS		16
#define HD44780_DEFAULT_ROWS		2
#define HD44780_MAX_ROWS		4
#define HD44780_MAX_COLUMNS		64	/* on one row, as in the in-tree binding */
#define HD44780_LINE_CELLS		40	/* on more rows: the cells of a line of DDRAM */
#define KS0073_LINE_CELLS		20	/* on three or four rows, each of which is a line */
#define HD44780_SPLIT_COLUMNS		16	/* one row of this width is two lines of eight */

#define HD44780_DEFAULT_HZ		190000
#define HD44780_MIN_HZ			10000
#define HD44780_MAX_HZ			2000000

/* GPIO numbers on a Raspberry Pi. */
#define HD44780_GPIO_RS			20
#define HD44780_GPIO_E			21
#define HD44780_GPIO_D0			22
#define HD44780_GPIO_D1			23
#define HD44780_GPIO_D2			24
#define HD44780_GPIO_D3			25
#define HD44780_GPIO_D4			6
#define HD44780_GPIO_D5			13
#define HD44780_GPIO_D6			19
#define HD44780_GPIO_D7			26

/* Pins of an expander. D5, D6 and D7 follow D4. */
#define PCF8574_PIN_RS			0
#define PCF8574_PIN_RW			1
#define PCF8574_PIN_E			2
#define PCF8574_PIN_LIGHT		3
#define PCF8574_PIN_D4			4

#define MJKDZ_PIN_D4			0
#define MJKDZ_PIN_E			4
#define MJKDZ_PIN_RW			5
#define MJKDZ_PIN_RS			6
#define MJKDZ_PIN_LIGHT			7

#define MCP23008_PIN_RW			0	/* not connected on Adafruit's backpack */
#define MCP23008_PIN_RS			1
#define MCP23008_PIN_E			2
#define MCP23008_PIN_D4			3
#define MCP23008_PIN_LIGHT		7

#define ST7032_MAX_GAIN			7
#define ST7032_MIN_GLYPHS		6
#define ST7032_MAX_GLYPHS		8

/* The speed that may be stated for an I2C bus. */
#define I2C_MIN_HZ			10000
#define I2C_MAX_HZ			3400000

/* Where each I2C board is as it comes. */
#define PCF8574_DEFAULT_ADDRESS		0x27
#define MCP230XX_DEFAULT_ADDRESS	0x20
#define AIP31068_DEFAULT_ADDRESS	0x3e
#define ST7032_DEFAULT_ADDRESS		0x3e
#define SSD1311_DEFAULT_ADDRESS		0x3c

/* Where the light chips of the AiP31068 boards are. */
#define AIP31068_LIGHT_ADDRESSES	{ 0x30, 0x62, 0x60, 0x2d, 0x6b }

/* Graphic LCDs. Sizes are in dots. */

#define T6963C_NARROW_FONT		6	/* the default */
#define T6963C_WIDE_FONT		8
#define T6963C_DEFAULT_WIDTH		240
#define T6963C_DEFAULT_HEIGHT		64	/* any height is a multiple of 8 */
#define T6963C_MAX_COLUMNS		80	/* as far as the cursor pointer reaches */
#define T6963C_MAX_HEIGHT		128	/* a taller glass has its lower half 32 KB up */
#define T6963C_GLYPH_SLOTS		128

/* Text, styles and graphics share what the glyphs and a signature leave of the 8 KB. */
#define T6963C_RAM_FREE			(8192 - T6963C_GLYPH_SLOTS * 8 - 2)
#define T6963C_RAM_NEEDED(pitch, height) ((pitch) * ((height) + 2 * ((height) / 8)))

#define T6963C_DEFAULT_HZ		1900000
#define T6963C_MIN_HZ			100000
#define T6963C_MAX_HZ			10000000

#define T6963C_GPIO_WR			25
#define T6963C_GPIO_CD			26
#define T6963C_GPIO_D0			5
#define T6963C_GPIO_D1			6
#define T6963C_GPIO_D2			12
#define T6963C_GPIO_D3			13
#define T6963C_GPIO_D4			16
#define T6963C_GPIO_D5			19
#define T6963C_GPIO_D6			20
#define T6963C_GPIO_D7			21

#endif /* LCDTERM_LIMITS_H */

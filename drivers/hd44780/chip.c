// SPDX-License-Identifier: GPL-2.0
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "chip.h"
#include "rom/rom.h"

static void send(struct hd44780_link *link, const u8 *instructions, size_t count)
{
	while (count--)
		hd44780_instruct(link, hd44780_enables(link), *instructions++);
}

#define SEND(link, ...) \
	send(link, (const u8[]){ __VA_ARGS__ }, sizeof((const u8[]){ __VA_ARGS__ }))

static void send_operand(struct hd44780_link *link, u8 instruction, u8 operand)
{
	SEND(link, instruction);
	hd44780_write_data(link, hd44780_enables(link), operand);
}

static u8 function_set(const struct hd44780_link *link, const struct hd44780_setup *setup)
{
	return HD44780_FUNCTION_SET | (link->bus->eight_bit ? HD44780_8_BIT : 0) |
	       (setup->one_line ? 0 : HD44780_2_LINES) | (setup->tall ? HD44780_5X10 : 0);
}

/* Hitachi HD44780 */

/* With a margin where the datasheet says "more than". */
#define FIRST_WAKE_NS		(4200 * NSEC_PER_USEC)
#define LATER_WAKE_NS		(110 * NSEC_PER_USEC)

#define WAKE_8_BIT		(HD44780_FUNCTION_SET | HD44780_8_BIT)
#define WAKE_4_BIT		HD44780_FUNCTION_SET

static void strobe_pair(struct hd44780_link *link, u8 first, u8 second)
{
	hd44780_strobe(link, first, LATER_WAKE_NS);
	hd44780_strobe(link, second, LATER_WAKE_NS);
}

/*
 * The datasheet's 3h, 3h, 3h, 2h would take a healthy LCD through modes that depend
 * on what DB0-3 are tied to. So each gets an 8h before it. To a chip that is in step,
 * 83h and 82h only set an address. One that is half a byte out sees 38h and enters 8-bit
 * mode, where each 8h is an address and the rest is the datasheet's sequence.
 */
static void wake_gently(struct hd44780_link *link, u8 cursor)
{
	strobe_pair(link, HD44780_SET_DDRAM_ADDRESS, WAKE_8_BIT);
	if (cursor)
		strobe_pair(link, cursor, cursor << 4);
	hd44780_pause(link, FIRST_WAKE_NS);
	strobe_pair(link, HD44780_SET_DDRAM_ADDRESS, WAKE_8_BIT);
	strobe_pair(link, HD44780_SET_DDRAM_ADDRESS, WAKE_8_BIT);
	strobe_pair(link, HD44780_SET_DDRAM_ADDRESS, WAKE_4_BIT);
}

static void wake_to(struct hd44780_link *link, u8 function, u8 cursor, bool cold)
{
	if (cold || link->bus->eight_bit) {
		const u8 wake = function | WAKE_8_BIT;

		/* If half a byte was pending, this strobe may complete a Home. */
		hd44780_strobe(link, wake, max_t(u32, FIRST_WAKE_NS,
						 link->times[HD44780_HOMING].worst_ns));
		strobe_pair(link, wake, wake);
		if (!link->bus->eight_bit)
			hd44780_strobe(link, WAKE_4_BIT, LATER_WAKE_NS);
	} else {
		wake_gently(link, cursor);
	}

	/* Only after this one is the busy flag valid. */
	SEND(link, function);
}

static void hitachi_wake(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold)
{
	wake_to(link, function_set(link, setup), setup->cursor, cold);
}

/* Samsung KS0073, and the extended function set that the SSD1311 shares with it */

#define KS0073_EXTENDED		BIT(2)
#define EXTENDED_FUNCTION_SET	0x08
#define   EXTENDED_4_LINES	BIT(0)

static u8 extended_function_set(const struct hd44780_setup *setup)
{
	return EXTENDED_FUNCTION_SET | (setup->rows > 2 ? EXTENDED_4_LINES : 0);
}

static void ks0073_start(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold)
{
	const u8 function = function_set(link, setup);

	SEND(link, function | KS0073_EXTENDED, extended_function_set(setup), function);
}

/* VFDs: Princeton PT6314 and Noritake CU-U */

/* 0 is full brightness, and each step takes a quarter of it away. */
static u8 vfd_dimming(const struct hd44780_setup *setup)
{
	return min((LCDTERM_MAX_BRIGHTNESS + 1 - setup->brightness) / 64, 3);
}

static void pt6314_wake(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold)
{
	wake_to(link, function_set(link, setup) | vfd_dimming(setup), setup->cursor, cold);
}

static void pt6314_adjust(struct hd44780_link *link, const struct hd44780_setup *setup)
{
	SEND(link, function_set(link, setup) | vfd_dimming(setup));
}

static void noritake_adjust(struct hd44780_link *link, const struct hd44780_setup *setup)
{
	send_operand(link, function_set(link, setup), vfd_dimming(setup));
}

static void noritake_wake(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold)
{
	hitachi_wake(link, setup, cold);
	hd44780_write_data(link, hd44780_enables(link), vfd_dimming(setup));
}

/* Winstar WS0010 */

#define WS0010_SYNC_STROBES	5
#define WS0010_TEXT_POWER_ON	0x17

static const struct lcdterm_rom *const ws0010_roms[] = {
	&lcdterm_rom_a00, &lcdterm_rom_ws0010_cyrillic, &lcdterm_rom_st7066_0b, NULL
};

/* Winstar forbids the odd fonts on a 4-bit bus. */
static const struct lcdterm_rom *const ws0010_4_bit_roms[] = {
	&lcdterm_rom_a00, &lcdterm_rom_ws0010_cyrillic, NULL
};

static u8 ws0010_function_set(const struct hd44780_link *link, const struct hd44780_setup *setup)
{
	static const u8 fonts[] = { 0, 2, 3 };

	return function_set(link, setup) | fonts[setup->font];
}

/* The font may change only while the display is off. */
static void ws0010_adjust(struct hd44780_link *link, const struct hd44780_setup *setup)
{
	SEND(link, HD44780_DISPLAY_CONTROL, ws0010_function_set(link, setup));
}

/* After this, a chip in 4-bit mode takes the next strobe for the low half of a byte. */
static void ws0010_synchronise(struct hd44780_link *link)
{
	for (unsigned int i = 0; i < WS0010_SYNC_STROBES; i++)
		hd44780_strobe(link, 0, 0);
}

/*
 * Hitachi's sequence can garble a running chip until its power is cut. This is Winstar's,
 * which is also the only place where it allows a function set with the display on.
 */
static void ws0010_wake(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold)
{
	const u8 function = ws0010_function_set(link, setup);

	ws0010_synchronise(link);
	if (link->bus->eight_bit) {
		/* In 4-bit mode this is 06h, then 38h. In 8-bit mode it only sets addresses. */
		hd44780_strobe(link, 0x60, 0);
		strobe_pair(link, function, HD44780_SET_DDRAM_ADDRESS);
		if (setup->cursor)
			hd44780_strobe(link, setup->cursor, 0);
		ws0010_synchronise(link);
	} else {
		/* In 4-bit mode this completes a Home. In 8-bit mode it selects 4-bit mode. */
		hd44780_strobe(link, WAKE_4_BIT, link->times[HD44780_HOMING].worst_ns);
	}

	if (cold)
		ws0010_adjust(link, setup);
	else
		SEND(link, function);
}

static void ws0010_start(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold)
{
	SEND(link, WS0010_TEXT_POWER_ON);
}

/* Sitronix ST7032 and ST7036 */

#define ST703X_TABLE_1		BIT(0)
#define ST703X_BIAS		0x14	/* with an ST7032's usual frame rate */
#define   ST7036_QUARTER_BIAS	BIT(3)
#define   ST7036_3_LINES	BIT(0)
#define ST703X_POWER		0x50	/* and the upper two bits of the contrast */
#define   ST703X_BOOSTER	BIT(2)
#define ST703X_FOLLOWER_ON	0x68	/* and the gain */
#define ST703X_CONTRAST		0x70
#define ST703X_SETTLE_NS	(200 * NSEC_PER_MSEC)

struct drive {
	u8 gain;
	u8 contrast;
};

/* At 3.3 V and at 5 V, from the makers of the AQM1602 and of EA's DOGM with 1, 2 and 3 rows. */
static const struct drive st7032_drive[2] = { { 4, 32 }, { 4, 9 } };
static const struct drive st7036_drive[3][2] = {
	{ { 5, 21 }, { 2, 20 } },
	{ { 5, 24 }, { 1, 36 } },
	{ { 6, 18 }, { 4, 12 } },
};

static void plain_wake(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold)
{
	SEND(link, function_set(link, setup));
}

static void st703x_adjust(struct hd44780_link *link, const struct hd44780_setup *setup)
{
	const u8 function = function_set(link, setup);

	SEND(link, function | ST703X_TABLE_1, ST703X_CONTRAST | (setup->contrast & 0x0f),
	     ST703X_POWER | (setup->five_volts ? 0 : ST703X_BOOSTER) | setup->contrast >> 4,
	     function);
}

static void st703x_start(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold,
			 u8 bias, const struct drive *drive)
{
	const u8 function = function_set(link, setup);

	st703x_adjust(link, setup);
	SEND(link, function | ST703X_TABLE_1, ST703X_BIAS | bias,
	     ST703X_FOLLOWER_ON | (setup->gain < 0 ? drive[setup->five_volts].gain : setup->gain));
	if (cold)
		hd44780_pause(link, ST703X_SETTLE_NS);
	SEND(link, function);
}

static void st7032_start(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold)
{
	st703x_start(link, setup, cold, 0, st7032_drive);
}

static u8 st7032_contrast(const struct hd44780_setup *setup)
{
	return st7032_drive[setup->five_volts].contrast;
}

static void st7036_start(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold)
{
	st703x_start(link, setup, cold, (setup->five_volts ? ST7036_QUARTER_BIAS : 0) |
					(setup->rows > 2 ? ST7036_3_LINES : 0),
		     st7036_drive[setup->rows - 1]);
}

static u8 st7036_contrast(const struct hd44780_setup *setup)
{
	return st7036_drive[setup->rows - 1][setup->five_volts].contrast;
}

/* Solomon SSD1311 and US2066 */

#define SSD1311_EXTENDED	BIT(1)
#define SSD1311_UPRIGHT		0x06
#define SSD1311_UPSIDE_DOWN	0x05
#define SSD1311_REGULATOR	0x71
#define   SSD1311_REGULATOR_ON	0x5c
#define SSD1311_ROM		0x72
#define SSD1311_LEAVE_OLED_SET	0x78
#define SSD1311_ENTER_OLED_SET	0x79
#define SSD1311_BRIGHTNESS	0x81
#define SSD1311_CLOCK		0xd5
#define SSD1311_PHASE_LENGTH	0xd9
#define SSD1311_COLUMN_WIRING	0xda
#define   SSD1311_ALTERNATE	BIT(4)
#define SSD1311_VCOMH		0xdb
#define SSD1311_VSL_GPIO	0xdc
#define SSD1311_SETTLE_NS	(100 * NSEC_PER_MSEC)

static const struct lcdterm_rom *const ssd1311_roms[] = {
	&lcdterm_rom_st7032, &lcdterm_rom_us2066_a, &lcdterm_rom_us2066_b, NULL
};

static u8 ssd1311_function_set(const struct hd44780_setup *setup)
{
	return HD44780_FUNCTION_SET | (setup->rows % 2 ? 0 : HD44780_2_LINES);
}

/* If a command was cut short, the first byte is taken for its operand. So it is sent twice. */
static void ssd1311_wake(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold)
{
	SEND(link, SSD1311_LEAVE_OLED_SET, SSD1311_LEAVE_OLED_SET, ssd1311_function_set(setup));
}

static void ssd1311_adjust(struct hd44780_link *link, const struct hd44780_setup *setup)
{
	const u8 function = ssd1311_function_set(setup);

	SEND(link, function | SSD1311_EXTENDED, SSD1311_ENTER_OLED_SET, SSD1311_BRIGHTNESS,
	     setup->brightness, SSD1311_LEAVE_OLED_SET, function);
}

/*
 * The panel's values are Newhaven's. The ROM may be chosen only with the display off, and
 * nobody knows what setting the regulator or the clock does to a lit panel.
 */
static void ssd1311_start(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold)
{
	static const u8 roms[] = { 2 << 2, 0 << 2, 1 << 2 };

	SEND(link, ssd1311_function_set(setup) | SSD1311_EXTENDED);
	if (cold) {
		send_operand(link, SSD1311_REGULATOR, setup->five_volts ? SSD1311_REGULATOR_ON : 0);
		SEND(link, SSD1311_ENTER_OLED_SET, SSD1311_CLOCK, 0x70, SSD1311_LEAVE_OLED_SET);
		send_operand(link, SSD1311_ROM, roms[setup->font]);
	}
	SEND(link, extended_function_set(setup),
	     setup->upside_down ? SSD1311_UPSIDE_DOWN : SSD1311_UPRIGHT, SSD1311_ENTER_OLED_SET,
	     SSD1311_COLUMN_WIRING, setup->sequential ? 0 : SSD1311_ALTERNATE,
	     SSD1311_VSL_GPIO, 0x00,
	     SSD1311_PHASE_LENGTH, 0xf1,
	     SSD1311_VCOMH, 0x40,
	     SSD1311_LEAVE_OLED_SET);
	ssd1311_adjust(link, setup);
	if (cold)
		hd44780_pause(link, SSD1311_SETTLE_NS);
}

/* The table */

static const struct lcdterm_rom *const hitachi_roms[] = {
	&lcdterm_rom_a00, &lcdterm_rom_a02, &lcdterm_rom_st7066_0b, &lcdterm_rom_cyrillic, NULL
};

static const struct lcdterm_rom *const ks0073_roms[] = {
	&lcdterm_rom_us2066_a, &lcdterm_rom_a00, &lcdterm_rom_a02, &lcdterm_rom_st7066_0b,
	&lcdterm_rom_cyrillic, NULL
};

static const struct lcdterm_rom *const st703x_roms[] = { &lcdterm_rom_st7032, NULL };

/* Instruction, data, Home and Clear: the worst that the LCDs' datasheets give. */
static const struct hd44780_times hitachi_times = { { 39000, 43000, 1530000, 1530000 } };
static const struct hd44780_times st703x_times = { { 26300, 26300, 1080000, 1080000 } };
/* None is published. The chip is known to keep up with a byte after another at 100 kHz. */
static const struct hd44780_times ssd1311_times = { { 57000, 57000, 1530000, 1530000 } };

/* Winstar gives a time for Clear alone. The least ones are Newhaven's. */
static const struct hd44780_times ws0010_times = {
	.nominal_ns = { 39000, 43000, 1530000, 6200000 },
	.least_ns = { 600000, 600000, 2000000, 6200000 },
	.erratic = true,
};

/* Noritake asks for these after an address and after Clear. */
static const struct hd44780_times noritake_times = {
	.nominal_ns = { 39000, 43000, 1530000, 1530000 },
	.least_ns = { [HD44780_INSTRUCTION] = 500000, [HD44780_CLEARING] = 5000000 },
};

#define DIMMABLE	(LCDTERM_WITH_LIGHT | LCDTERM_WITH_BRIGHTNESS)

const struct hd44780_chip hd44780_chips[] = {
	{
		.name = "hd44780", .roms = hitachi_roms, .glyph_codes = 16, .max_rows = 4,
		.times = &hitachi_times, .power_up_ms = 50,
		.hitachi = true,
		.wake = hitachi_wake,
	}, {
		.name = "ws0010", .roms = ws0010_roms, .glyph_codes = 16, .max_rows = 4,
		.times = &ws0010_times, .power_up_ms = 500,
		.abilities = LCDTERM_WITH_LIGHT, .switches_rom = true,
		.wake = ws0010_wake, .start = ws0010_start, .adjust = ws0010_adjust,
	}, {
		.name = "ks0073", .roms = ks0073_roms, .glyph_codes = 16, .max_rows = 4,
		.times = &hitachi_times, .power_up_ms = 50,
		.row_pitch = 0x20, .row_cells = 20,
		.wake = hitachi_wake, .start = ks0073_start,
	}, {
		.name = "pt6314", .roms = hitachi_roms, .glyph_codes = 16, .max_rows = 4,
		.times = &hitachi_times, .power_up_ms = 50,
		.abilities = DIMMABLE, .no_busy_flag = true,
		.wake = pt6314_wake, .adjust = pt6314_adjust,
	}, {
		.name = "noritake", .roms = hitachi_roms, .glyph_codes = 16, .max_rows = 4,
		.times = &noritake_times, .power_up_ms = 50,
		.abilities = DIMMABLE, .no_busy_flag = true, .bar_row = true,
		.wake = noritake_wake, .adjust = noritake_adjust,
	}, {
		.name = "noritake-uw4j", .roms = hitachi_roms, .glyph_codes = 16, .max_rows = 4,
		.times = &noritake_times, .power_up_ms = 50,
		.row_pitch = 0x20, .row_cells = 20,
		.abilities = DIMMABLE, .no_busy_flag = true, .bar_row = true,
		.wake = noritake_wake, .adjust = noritake_adjust,
	}, {
		.name = "aip31068", .roms = hitachi_roms, .glyph_codes = 16, .max_rows = 4,
		.times = &hitachi_times, .power_up_ms = 50,
		.own_i2c = true, .hitachi = true,
		.wake = hitachi_wake,
	}, {
		.name = "st7032", .roms = st703x_roms, .glyph_codes = 8, .max_rows = 2,
		.times = &st703x_times, .power_up_ms = 50,
		.own_i2c = true, .abilities = LCDTERM_WITH_CONTRAST, .contrast = st7032_contrast,
		.wake = plain_wake, .start = st7032_start, .adjust = st703x_adjust,
	}, {
		.name = "st7036", .roms = st703x_roms, .glyph_codes = 8, .max_rows = 3,
		.times = &st703x_times, .power_up_ms = 50,
		.row_pitch = 0x10, .row_cells = 16,
		.own_i2c = true, .abilities = LCDTERM_WITH_CONTRAST, .contrast = st7036_contrast,
		.wake = plain_wake, .start = st7036_start, .adjust = st703x_adjust,
	}, {
		.name = "ssd1311", .roms = ssd1311_roms, .glyph_codes = 16, .max_rows = 4,
		.times = &ssd1311_times, .power_up_ms = 50,
		.row_pitch = 0x20, .row_cells = 20,
		.own_i2c = true, .abilities = DIMMABLE, .switches_rom = true,
		.starts_once = true, .brightness = 0x7f,
		.wake = ssd1311_wake, .start = ssd1311_start, .adjust = ssd1311_adjust,
	},
	{}
};

const struct lcdterm_rom *const *hd44780_roms(const struct hd44780_chip *chip,
					      const struct hd44780_bus *bus)
{
	return chip->roms == ws0010_roms && !bus->eight_bit ? ws0010_4_bit_roms : chip->roms;
}

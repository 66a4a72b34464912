// SPDX-License-Identifier: GPL-2.0
/* The core's planes and controls, as HD44780 instructions. */
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "hd44780.h"

#define SPLIT_COLUMN	8
#define GLYPH_DOTS	0x1f

/* Valid in both line modes; between them they have each of DB4-7 both low and high. */
#define TEST_ADDRESS_A	(HD44780_SET_DDRAM_ADDRESS | 0x25)
#define TEST_ADDRESS_B	(HD44780_SET_DDRAM_ADDRESS | 0x4a)

static unsigned int hd44780_locate(const void *ctx, unsigned int row, unsigned int column)
{
	const struct hd44780 *hd = ctx;
	const unsigned int pair = hd->link.bus->chips > 1 ? HD44780_DDRAM_SPAN : hd->line_length;

	if (hd->split && column >= SPLIT_COLUMN)
		return HD44780_SECOND_LINE + column - SPLIT_COLUMN;
	return row / 2 * pair + row % 2 * HD44780_SECOND_LINE + column;
}

static bool in_ddram(const struct hd44780 *hd, unsigned int offset)
{
	if (hd->one_line)
		return offset % HD44780_DDRAM_SPAN < 2 * HD44780_LINE_CELLS;
	return offset % HD44780_SECOND_LINE < HD44780_LINE_CELLS;
}

/* The controllers that hold a byte of a plane. Both halves of a 40x4 have the same CGRAM. */
static u8 chips_of(const struct hd44780 *hd, enum lcdterm_plane plane, unsigned int offset)
{
	if (plane == LCDTERM_CGRAM)
		return hd44780_all_chips(&hd->link);
	return in_ddram(hd, offset) ? BIT(offset / HD44780_DDRAM_SPAN) : 0;
}

static u8 address_of(enum lcdterm_plane plane, unsigned int offset)
{
	if (plane == LCDTERM_CGRAM)
		return HD44780_SET_CGRAM_ADDRESS | offset;
	return HD44780_SET_DDRAM_ADDRESS | offset % HD44780_DDRAM_SPAN;
}

/* Where the counter goes after a byte. What follows the end of CGRAM is not documented. */
static u8 next_address(const struct hd44780 *hd, u8 address)
{
	if (!(address & HD44780_SET_DDRAM_ADDRESS))
		return address + 1 < HD44780_SET_DDRAM_ADDRESS ? address + 1 : 0;
	if (in_ddram(hd, address + 1))
		return address + 1;
	if (address & HD44780_SECOND_LINE)
		return HD44780_SET_DDRAM_ADDRESS;
	return HD44780_SET_DDRAM_ADDRESS | HD44780_SECOND_LINE;
}

/* Notes a register's new value in @chips, and returns those of them that had another. */
static u8 note(u8 registers[HD44780_MAX_CHIPS], u8 chips, u8 value)
{
	u8 changed = 0;

	for (unsigned int i = 0; i < HD44780_MAX_CHIPS; i++) {
		if (chips & BIT(i) && registers[i] != value) {
			registers[i] = value;
			changed |= BIT(i);
		}
	}
	return changed;
}

static void instruct(struct hd44780 *hd, u8 chips, u8 instruction)
{
	if (!chips)
		return;
	hd44780_instruct(&hd->link, chips, instruction);
	hd->used = true;
}

static void seek(struct hd44780 *hd, u8 chips, u8 address)
{
	instruct(hd, note(hd->address, chips, address), address);
}

static int hd44780_write(void *ctx, enum lcdterm_plane plane, unsigned int offset, const u8 *data,
			 unsigned int len)
{
	struct hd44780 *hd = ctx;

	for (unsigned int i = 0; i < len && !hd->link.error; i++) {
		const u8 chips = chips_of(hd, plane, offset + i);
		const u8 address = address_of(plane, offset + i);

		if (!chips)
			continue;
		seek(hd, chips, address);
		hd44780_write_data(&hd->link, chips, data[i]);
		note(hd->address, chips, next_address(hd, address));
		hd->used = true;
	}
	return hd->link.error;
}

/* Where the halves of a 40x4 disagree, the one that differs from @data is reported. */
static int hd44780_read(void *ctx, enum lcdterm_plane plane, unsigned int offset, u8 *data,
			unsigned int len)
{
	/* Not every clone stores the three bits that a glyph's row does not show. */
	const u8 mask = plane == LCDTERM_CGRAM ? GLYPH_DOTS : 0xff;
	struct hd44780 *hd = ctx;

	/* Between a write and a read, the address has to be set anew. */
	memset(hd->address, 0, sizeof(hd->address));

	for (unsigned int i = 0; i < len && !hd->link.error; i++) {
		const u8 chips = chips_of(hd, plane, offset + i);
		const u8 address = address_of(plane, offset + i);
		const u8 expected = data[i];

		seek(hd, chips, address);
		for (u8 chip = 1; chip <= chips; chip <<= 1) {
			const u8 byte = chips & chip ? hd44780_read_data(&hd->link, chip) & mask :
						       expected;

			if (byte != expected)
				data[i] = byte;
		}
		note(hd->address, chips, next_address(hd, address));
	}

	memset(hd->address, 0, sizeof(hd->address));
	return hd->link.error;
}

static void check_address(struct hd44780 *hd, unsigned int n)
{
	const u8 counter = hd44780_read_address(&hd->link, BIT(n));

	if ((counter | HD44780_SET_DDRAM_ADDRESS) != hd->address[n] && !hd->link.error)
		hd->link.error = -EIO;
}

/*
 * An address counter that is where it should be shows that the module is there
 * and in step. Lines that nothing drives read alike in both halves of a byte.
 */
static void check_step(struct hd44780 *hd)
{
	for (unsigned int n = 0; n < hd->link.bus->chips; n++) {
		const u8 counter = hd->address[n] & ~HD44780_SET_DDRAM_ADDRESS;

		if (counter == hd->address[n] || counter >> 4 == (counter & 0x0f))
			seek(hd, BIT(n), TEST_ADDRESS_A);
		check_address(hd, n);
	}
}

static void check_presence(struct hd44780 *hd)
{
	for (unsigned int n = 0; n < hd->link.bus->chips; n++) {
		seek(hd, BIT(n), TEST_ADDRESS_A);
		check_address(hd, n);
		seek(hd, BIT(n), TEST_ADDRESS_B);
		check_address(hd, n);
	}
}

static void set_shift(struct hd44780 *hd, u8 shift)
{
	const unsigned int period = hd->one_line ? 2 * HD44780_LINE_CELLS : HD44780_LINE_CELLS;
	unsigned int steps = (shift + 2 * HD44780_LINE_CELLS - hd->shift) % period;
	u8 instruction = HD44780_SHIFT_DISPLAY;

	if (steps > period / 2) {
		steps = period - steps;
		instruction |= HD44780_SHIFT_RIGHT;
	}
	while (steps--)
		instruct(hd, hd44780_all_chips(&hd->link), instruction);
	hd->shift = shift;
}

static int hd44780_reset(void *ctx, const struct lcdterm_controls *controls, bool cold)
{
	struct hd44780 *hd = ctx;
	const u8 all = hd44780_all_chips(&hd->link);

	hd->one_line = controls->one_line;
	hd->shift = 0;
	memset(hd->display, 0, sizeof(hd->display));
	memset(hd->address, 0, sizeof(hd->address));

	hd44780_link_start(&hd->link, (controls->one_line ? 0 : HD44780_2_LINES) |
				      (controls->tall ? HD44780_5X10 : 0), cold);
	if (cold)
		instruct(hd, all, HD44780_DISPLAY_CONTROL);
	/* Either one takes the display shift back to zero, which nothing else can. */
	instruct(hd, all, cold ? HD44780_CLEAR : HD44780_HOME);
	instruct(hd, all, HD44780_ENTRY_MODE | HD44780_INCREMENT);
	set_shift(hd, controls->shift);

	if (hd->read_back)
		check_presence(hd);
	return hd->link.error;
}

/* A cursor that does not show is left wherever the last byte put it. */
static void set_cursor(struct hd44780 *hd, const struct lcdterm_controls *controls)
{
	const unsigned int offset = hd44780_locate(hd, controls->row, controls->column);
	const u8 plain = HD44780_DISPLAY_CONTROL | (controls->display ? HD44780_DISPLAY_ON : 0);
	const u8 cursor = (controls->underline ? HD44780_CURSOR_ON : 0) |
			  (controls->block ? HD44780_BLINK_ON : 0);
	const u8 holder = cursor ? chips_of(hd, LCDTERM_TEXT, offset) : 0;
	const u8 others = hd44780_all_chips(&hd->link) & ~holder;

	instruct(hd, note(hd->display, others, plain), plain);
	seek(hd, holder, address_of(LCDTERM_TEXT, offset));
	instruct(hd, note(hd->display, holder, plain | cursor), plain | cursor);
}

static int hd44780_finish(void *ctx, const struct lcdterm_controls *controls)
{
	struct hd44780 *hd = ctx;
	struct hd44780_bus *bus = hd->link.bus;

	lcdterm_port_set(&hd->backlight, controls->backlight);
	if (bus->ops->backlight)
		bus->ops->backlight(bus, controls->backlight);

	set_shift(hd, controls->shift);
	set_cursor(hd, controls);
	if (hd->used && hd->read_back) {
		check_step(hd);
		set_cursor(hd, controls);
	}
	hd->used = false;

	hd44780_link_drain(&hd->link);
	return hd->link.error;
}

const struct lcdterm_ops hd44780_ops = {
	.locate = hd44780_locate,
	.reset = hd44780_reset,
	.write = hd44780_write,
	.read = hd44780_read,
	.finish = hd44780_finish,
};

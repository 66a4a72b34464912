// SPDX-License-Identifier: GPL-2.0
/*
 * The core's planes and controls, as HD44780 instructions.
 *
 * The chip's own display shift is never used. Only Home can make it known again, so each
 * repair would show the picture unshifted for a while. The text is moved in DDRAM instead.
 */
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "controller.h"

#define GLYPH_DOTS	0x1f
#define LEFT_DOT	0x10
#define SHIFT_PERIOD	(2 * HD44780_LINE_CELLS)

/* How long a visible cursor stays in its place between two steps of a reset. */
#define REST_NS		(3 * NSEC_PER_MSEC)

/* A row of a glyph that every chip has, and bits of it that do not show. */
#define MARK_OFFSET	(6 * LCDTERM_GLYPH_ROWS - 1)
#define MARK_BITS	0xa0

/* Valid in every line mode; between them they have each of DB4-7 both low and high. */
#define TEST_ADDRESS_A	(HD44780_SET_DDRAM_ADDRESS | 0x25)
#define TEST_ADDRESS_B	(HD44780_SET_DDRAM_ADDRESS | 0x4a)

static unsigned int hd44780_locate(const void *ctx, unsigned int row, unsigned int column)
{
	const struct hd44780 *hd = ctx;

	return hd44780_offset(&hd->geometry, row, column);
}

/* The controllers that hold a byte of a plane. Both halves of a 40x4 have the same CGRAM. */
static u8 enables_of(const struct hd44780 *hd, enum lcdterm_plane plane, unsigned int offset)
{
	if (plane == LCDTERM_CGRAM)
		return hd44780_enables(&hd->link);
	return hd44780_in_ddram(&hd->geometry, offset) ? BIT(offset / HD44780_DDRAM_SPAN) : 0;
}

static u8 address_of(const struct hd44780 *hd, enum lcdterm_plane plane, unsigned int offset)
{
	if (plane == LCDTERM_CGRAM)
		return HD44780_SET_CGRAM_ADDRESS | offset;
	if (hd->shift)
		offset = hd44780_rotate(&hd->geometry, offset, SHIFT_PERIOD - hd->shift);
	return HD44780_SET_DDRAM_ADDRESS | offset % HD44780_DDRAM_SPAN;
}

/* Where the counter goes after a byte. What follows the end of CGRAM is not documented. */
static u8 next_address(const struct hd44780 *hd, u8 address)
{
	if (!(address & HD44780_SET_DDRAM_ADDRESS))
		return address + 1 < HD44780_SET_DDRAM_ADDRESS ? address + 1 : 0;
	if ((address & (hd->geometry.pitch - 1)) + 1 < hd->geometry.cells)
		return address + 1;
	if (!hd->chip->hitachi)
		return 0;
	if (address & HD44780_SECOND_LINE)
		return HD44780_SET_DDRAM_ADDRESS;
	return HD44780_SET_DDRAM_ADDRESS | HD44780_SECOND_LINE;
}

/* Notes a register's new value in @enables, and returns those of them that had another. */
static u8 note(u8 registers[HD44780_MAX_ENABLES], u8 enables, u8 value)
{
	u8 changed = 0;

	for (unsigned int i = 0; i < HD44780_MAX_ENABLES; i++) {
		if (enables & BIT(i) && registers[i] != value) {
			registers[i] = value;
			changed |= BIT(i);
		}
	}
	return changed;
}

static void forget(u8 registers[HD44780_MAX_ENABLES])
{
	memset(registers, 0, HD44780_MAX_ENABLES);
}

static void seek(struct hd44780 *hd, u8 enables, u8 address)
{
	enables = note(hd->address, enables, address);
	if (enables)
		hd44780_instruct(&hd->link, enables, address);
}

/* A reset moves a visible cursor away several times. Showing it in between hides that. */
static void rest_cursor(struct hd44780 *hd)
{
	forget(hd->address);
	if (!hd->setup.cursor)
		return;
	seek(hd, hd44780_enables(&hd->link), hd->setup.cursor);
	hd44780_pause(&hd->link, REST_NS);
}

static void store(struct hd44780 *hd, enum lcdterm_plane plane, unsigned int offset, u8 byte)
{
	const u8 enables = enables_of(hd, plane, offset);
	const u8 address = address_of(hd, plane, offset);

	if (!enables)
		return;
	seek(hd, enables, address);
	hd44780_write_data(&hd->link, enables, byte);
	note(hd->address, enables, next_address(hd, address));
	hd->used = true;
}

static u8 read_mark(struct hd44780 *hd)
{
	forget(hd->address);
	hd44780_instruct(&hd->link, BIT(0), HD44780_SET_CGRAM_ADDRESS | MARK_OFFSET);
	return hd44780_read_data(&hd->link, BIT(0));
}

/*
 * An SSD1311 needs a cold start after a power cut, which it does not report. So unseen bits of a
 * glyph hold a mark, which each repair checks as it rewrites that glyph. If the board cannot be
 * read, the mark never comes back and nothing is checked.
 */
static void store_marked(struct hd44780 *hd, u8 byte)
{
	if (hd->mark && read_mark(hd) != hd->mark && !hd->link.error)
		hd->link.error = -EIO;
	rest_cursor(hd);
	byte |= MARK_BITS;
	store(hd, LCDTERM_CGRAM, MARK_OFFSET, byte);
	hd->mark = read_mark(hd) == byte ? byte : 0;
}

static bool is_bar_row(const struct hd44780 *hd, enum lcdterm_plane plane, unsigned int offset)
{
	return hd->chip->bar_row && plane == LCDTERM_CGRAM &&
	       offset % LCDTERM_GLYPH_ROWS == LCDTERM_GLYPH_ROWS - 1;
}

/* A Noritake's last row is all lit or all dark. Light it for 4 or 5 dots, but not for a tail. */
static u8 bar_of(u8 dots)
{
	return hweight8(dots & GLYPH_DOTS) > 3 ? GLYPH_DOTS : 0;
}

static int hd44780_write(void *ctx, enum lcdterm_plane plane, unsigned int offset, const u8 *data,
			 unsigned int len)
{
	struct hd44780 *hd = ctx;

	if (plane == LCDTERM_TEXT)
		memcpy(&hd->text[offset], data, len);
	for (unsigned int i = 0; i < len && !hd->link.error; i++) {
		if (hd->chip->starts_once && plane == LCDTERM_CGRAM && offset + i == MARK_OFFSET)
			store_marked(hd, data[i]);
		else if (is_bar_row(hd, plane, offset + i))
			store(hd, plane, offset + i, bar_of(data[i]));
		else
			store(hd, plane, offset + i, data[i]);
	}
	return hd->link.error;
}

/* Where the halves of a 40x4 disagree, the one that differs from @data is reported. */
static int hd44780_read(void *ctx, enum lcdterm_plane plane, unsigned int offset, u8 *data,
			unsigned int len)
{
	struct hd44780 *hd = ctx;

	/* Between a write and a read, the address has to be set anew. */
	forget(hd->address);

	for (unsigned int i = 0; i < len && !hd->link.error; i++) {
		const u8 enables = enables_of(hd, plane, offset + i);
		const u8 address = address_of(hd, plane, offset + i);
		const bool bar = is_bar_row(hd, plane, offset + i);
		/* Not every clone stores the bits of a glyph's row that it does not show. */
		const u8 mask = bar ? LEFT_DOT : plane == LCDTERM_CGRAM ? GLYPH_DOTS : 0xff;
		const u8 wanted = data[i], expected = bar ? bar_of(wanted) & mask : wanted;

		seek(hd, enables, address);
		for (u8 e = 1; e <= enables; e <<= 1) {
			const u8 byte = enables & e ? hd44780_read_data(&hd->link, e) & mask :
						      expected;

			if (byte != expected)
				data[i] = bar ? ~wanted : byte;
		}
		note(hd->address, enables, next_address(hd, address));
	}

	if (plane == LCDTERM_TEXT)
		memcpy(&hd->text[offset], data, len);
	forget(hd->address);
	return hd->link.error;
}

static void set_shift(struct hd44780 *hd, u8 shift)
{
	const unsigned int steps = SHIFT_PERIOD + hd->shift - shift;

	if (shift == hd->shift)
		return;
	hd->shift = shift;

	/* Each character moves to where the one @steps after it was. If they are equal, skip it. */
	for (unsigned int i = 0; i < hd->link.bus->nr_enables * HD44780_DDRAM_SPAN; i++)
		if (hd->text[i] != hd->text[hd44780_rotate(&hd->geometry, i, steps)])
			store(hd, LCDTERM_TEXT, i, hd->text[i]);
}

static void control_display(struct hd44780 *hd, u8 enables, u8 instruction)
{
	enables = note(hd->display, enables, instruction);
	if (!enables)
		return;
	hd44780_instruct(&hd->link, enables, instruction);
	hd->used = true;
}

/* An OLED or a VFD is its own light, so to turn the light off turns the display off. */
static bool is_on(const struct hd44780 *hd, const struct lcdterm_controls *controls)
{
	if (hd->chip->abilities & LCDTERM_WITH_BRIGHTNESS)
		return controls->display && lcdterm_light_level(controls);
	if (hd->chip->abilities & LCDTERM_WITH_LIGHT)
		return controls->display && controls->backlight;
	return controls->display;
}

/* A cursor that does not show is left wherever the last byte put it. */
static void set_cursor(struct hd44780 *hd, const struct lcdterm_controls *controls)
{
	const unsigned int offset = hd44780_locate(hd, controls->row, controls->column);
	const u8 plain = HD44780_DISPLAY_CONTROL | (is_on(hd, controls) ? HD44780_DISPLAY_ON : 0);
	const u8 cursor = (controls->underline ? HD44780_CURSOR_ON : 0) |
			  (controls->block ? HD44780_BLINK_ON : 0);
	const u8 holder = cursor ? enables_of(hd, LCDTERM_TEXT, offset) : 0;
	const u8 address = holder ? address_of(hd, LCDTERM_TEXT, offset) : 0;

	hd->used |= address != hd->setup.cursor;
	hd->setup.cursor = address;

	control_display(hd, hd44780_enables(&hd->link) & ~holder, plain);
	seek(hd, holder, address);
	control_display(hd, holder, plain | cursor);
}

static void check_address(struct hd44780 *hd, unsigned int n)
{
	const u8 counter = hd44780_read_address(&hd->link, BIT(n));

	if ((counter | HD44780_SET_DDRAM_ADDRESS) != hd->address[n] && !hd->link.error)
		hd->link.error = -EIO;
}

/*
 * If the address counter reads back right, the LCD is there, and agrees with the driver on which
 * half of a byte is next. Floating lines read alike in both halves, so avoid such addresses.
 */
static void check_step(struct hd44780 *hd)
{
	for (unsigned int n = 0; n < hd->link.bus->nr_enables; n++) {
		const u8 counter = hd->address[n] & ~HD44780_SET_DDRAM_ADDRESS;

		if (counter == hd->address[n] || counter >> 4 == (counter & 0x0f))
			seek(hd, BIT(n), TEST_ADDRESS_A);
		check_address(hd, n);
	}
}

static void check_presence(struct hd44780 *hd, u8 address)
{
	seek(hd, hd44780_enables(&hd->link), address);
	for (unsigned int n = 0; n < hd->link.bus->nr_enables; n++)
		check_address(hd, n);
	rest_cursor(hd);
}

/* Copies font, brightness and contrast into the setup. Returns whether any has changed. */
static bool take_settings(struct hd44780 *hd, const struct lcdterm_controls *controls)
{
	const struct hd44780_chip *chip = hd->chip;
	const struct hd44780_setup old = hd->setup;

	for (unsigned int i = 0; chip->switches_rom && chip->roms[i]; i++)
		if (chip->roms[i] == controls->rom)
			hd->setup.font = i;
	if (chip->abilities & LCDTERM_WITH_BRIGHTNESS)
		hd->setup.brightness = controls->brightness;
	if (chip->abilities & LCDTERM_WITH_CONTRAST)
		hd->setup.contrast = controls->contrast;

	return old.font != hd->setup.font || old.brightness != hd->setup.brightness ||
	       old.contrast != hd->setup.contrast;
}

/* Sets the registers of chips that are in step. With @cold it blanks and clears them too. */
static void start(struct hd44780 *hd, bool cold)
{
	struct hd44780_link *link = &hd->link;
	const u8 all = hd44780_enables(link);

	if (cold)
		hd44780_instruct(link, all, HD44780_DISPLAY_CONTROL);
	if (hd->chip->start)
		hd->chip->start(link, &hd->setup, cold);
	if (cold)
		hd44780_instruct(link, all, HD44780_CLEAR);
	hd44780_instruct(link, all, HD44780_ENTRY_MODE | HD44780_INCREMENT);
	/* Nothing else takes a stray display shift back, and on an SSD1311 not even Clear. */
	hd44780_instruct(link, all, HD44780_HOME);
	rest_cursor(hd);
}

static int hd44780_reset(void *ctx, const struct lcdterm_controls *controls, bool cold)
{
	struct hd44780 *hd = ctx;
	const struct hd44780_chip *chip = hd->chip;
	struct hd44780_link *link = &hd->link;

	/* After an error it may have lost power, and the core sends everything again. */
	cold |= chip->starts_once && link->error;

	if (chip->hitachi) {
		hd44780_set_lines(&hd->geometry, controls->one_line);
		hd->setup.one_line = controls->one_line;
		hd->setup.tall = controls->tall;
	}
	if (cold) {
		take_settings(hd, controls);
		hd->setup.cursor = 0;
		hd->mark = 0;
		hd->shift = controls->shift;
	}
	forget(hd->display);
	hd->used = true;

	/* Turning the bus round takes a lock, so a panic does without reads. */
	hd->read_back &= !lcdterm_panicking;
	link->polls &= hd->read_back;

	hd44780_link_recover(link);
	if (cold)
		hd44780_pause(link, chip->power_up_ms * NSEC_PER_MSEC);
	chip->wake(link, &hd->setup, cold);
	rest_cursor(hd);
	start(hd, cold);

	if (hd->read_back) {
		check_presence(hd, TEST_ADDRESS_A);
		check_presence(hd, TEST_ADDRESS_B);
	}
	hd44780_link_drain(link);
	return link->error;
}

static int hd44780_finish(void *ctx, const struct lcdterm_controls *controls)
{
	struct hd44780 *hd = ctx;
	const u8 font = hd->setup.font;

	if (take_settings(hd, controls)) {
		hd->chip->adjust(&hd->link, &hd->setup);
		forget(hd->display);
		forget(hd->address);
	}
	if (hd->chip->starts_once && font != hd->setup.font) {
		start(hd, true);
		for (unsigned int i = 0; i < HD44780_DDRAM_SPAN; i++)
			store(hd, LCDTERM_TEXT, i, hd->text[i]);
	}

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

static int hd44780_light(void *ctx, const struct lcdterm_controls *controls)
{
	struct hd44780 *hd = ctx;
	struct hd44780_bus *bus = hd->link.bus;
	const int err = bus->ops->light ? bus->ops->light(bus, controls) : 0;

	return lcdterm_light_set(&hd->light, controls) ?: err;
}

static int hd44780_buttons(void *ctx)
{
	const struct hd44780 *hd = ctx;

	return hd->link.bus->ops->buttons(hd->link.bus);
}

void hd44780_describe_size(struct hd44780 *hd, struct lcdterm_info *info)
{
	const struct hd44780_geometry *geometry = &hd->geometry;

	info->rows = geometry->rows;
	info->columns = geometry->columns;
	info->line_length = geometry->row_length;
	info->one_line = geometry->lines == 1;

	hd->setup.rows = info->rows;
	hd->setup.one_line = info->one_line;
	if (hd->chip->abilities & LCDTERM_WITH_CONTRAST)
		info->contrast = hd->chip->contrast(&hd->setup);
}

static int hd44780_resize(void *ctx, struct lcdterm_info *info, unsigned int columns,
			  unsigned int rows)
{
	struct hd44780 *hd = ctx;
	const int err = hd44780_set_size(&hd->geometry, hd->chip, hd->link.bus, columns, rows);

	if (!err)
		hd44780_describe_size(hd, info);
	return err;
}

const struct lcdterm_ops hd44780_ops = {
	.locate = hd44780_locate,
	.reset = hd44780_reset,
	.write = hd44780_write,
	.read = hd44780_read,
	.finish = hd44780_finish,
	.light = hd44780_light,
	.resize = hd44780_resize,
	.buttons = hd44780_buttons,
};

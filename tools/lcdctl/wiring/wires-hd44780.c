// SPDX-License-Identifier: GPL-2.0
/* Just enough of an HD44780 for the wiring check, with generous timed waits. */

#include <lcdterm-limits.h>

#include "wires.h"

#define BYTE_CLOCKS	16	/* a data write takes 12 */
#define LONG_CLOCKS	1000	/* Clear takes 413, and the first wake-up 4.1 ms */
#define OLED_POWER_NS	(500 * NS_PER_MS)
#define OLED_SLOW_NS	(7 * NS_PER_MS)	/* Clear takes 6.2 ms */
#define SLOW_BYTE_NS	(600 * NS_PER_US)	/* of a WS0010; a Noritake's address takes 500 */
#define OLED_ZEROS	5	/* zero nibbles that reset a WS0010's nibble order */

#define CLEAR		0x01
#define ENTRY_INCREMENT	0x06
#define DISPLAY_OFF	0x08
#define DISPLAY_ON	0x0c
#define FOUR_ROWS	0x09	/* KS0073, with EXTENDED */
#define OLED_TEXT_ON	0x17
#define FUNCTION_SET	0x20
#define EIGHT_BIT	0x10
#define TWO_LINES	0x08
#define EXTENDED	0x04
#define SET_DDRAM	0x80
#define SECOND_LINE	0x40
#define KS0073_ROW	0x20

enum reg { INSTRUCTION = GPIO_LOW, DATA = GPIO_HIGH };

static void put(struct wires *wires, enum pin strobe, enum reg reg, uint8_t lines)
{
	wires_set(wires, PIN_RS, (enum gpio_mode)reg);
	wires_put_data(wires, lines);
	wires_set(wires, strobe, GPIO_HIGH);
	wires_set(wires, strobe, GPIO_LOW);
}

static void wait_after_byte(struct wires *wires, unsigned int clocks)
{
	wires_wait_clocks(wires, clocks);
	if (is_model(&wires->wiring, "ws0010") || is_model(&wires->wiring, "noritake") ||
	    is_model(&wires->wiring, "noritake-uw4j"))
		sleep_ns(SLOW_BYTE_NS);
}

static void write_byte(struct wires *wires, enum pin strobe, enum reg reg, uint8_t byte)
{
	put(wires, strobe, reg, byte);
	if (!wires->handle[PIN_D0])
		put(wires, strobe, reg, byte << 4);
	wait_after_byte(wires, reg == INSTRUCTION && byte == CLEAR ? LONG_CLOCKS : BYTE_CLOCKS);
}

static uint8_t read_byte(struct wires *wires, enum pin strobe, enum reg reg, enum gpio_mode bias)
{
	uint8_t byte = 0;

	wires_set_data(wires, bias);
	wires_set(wires, PIN_RS, (enum gpio_mode)reg);
	wires_set(wires, PIN_RW, GPIO_HIGH);
	for (int shift = 0; shift <= (wires->handle[PIN_D0] ? 0 : 4); shift += 4) {
		wires_set(wires, strobe, GPIO_HIGH);
		byte |= wires_get_data(wires) >> shift;
		wires_set(wires, strobe, GPIO_LOW);
	}
	wires_set(wires, PIN_RW, GPIO_LOW);
	wait_after_byte(wires, BYTE_CLOCKS);
	return byte;
}

/* The common 16x1 is two lines of eight, side by side. */
static bool is_split(const struct wiring *wiring)
{
	return wiring->rows == 1 && wiring->columns == HD44780_SPLIT_COLUMNS &&
	       !line_int(&wiring->line, "linear_row", false) &&
	       !line_int(&wiring->line, "charlcd", false);
}

static bool has_four_lines(const struct wiring *wiring)
{
	return is_model(wiring, "ks0073") && wiring->rows > 2;
}

static void wake(struct wires *wires, enum pin strobe, uint8_t lines)
{
	put(wires, strobe, INSTRUCTION, lines);
	wires_wait_clocks(wires, LONG_CLOCKS);
}

/* Hitachi's reset sequence can swap the rows of a running WS0010, so use Winstar's own. */
static void start_oled(struct wires *wires, enum pin strobe, uint8_t function)
{
	sleep_ns(OLED_POWER_NS);
	for (int i = 0; i <= OLED_ZEROS && !(function & EIGHT_BIT); i++)
		wake(wires, strobe, i < OLED_ZEROS ? 0 : FUNCTION_SET);
	write_byte(wires, strobe, INSTRUCTION, DISPLAY_OFF);
	write_byte(wires, strobe, INSTRUCTION, function);
	write_byte(wires, strobe, INSTRUCTION, OLED_TEXT_ON);
	sleep_ns(OLED_SLOW_NS);
	write_byte(wires, strobe, INSTRUCTION, CLEAR);
	sleep_ns(OLED_SLOW_NS);
}

static void start_lcd(struct wires *wires, enum pin strobe, uint8_t function)
{
	for (int i = 0; i < 4; i++)
		wake(wires, strobe, i < 3 ? FUNCTION_SET | EIGHT_BIT : function);
	if (has_four_lines(&wires->wiring)) {
		write_byte(wires, strobe, INSTRUCTION, function | EXTENDED);
		write_byte(wires, strobe, INSTRUCTION, FOUR_ROWS);
	}
	write_byte(wires, strobe, INSTRUCTION, function);
	write_byte(wires, strobe, INSTRUCTION, DISPLAY_OFF);
	write_byte(wires, strobe, INSTRUCTION, CLEAR);
}

static void start_one(struct wires *wires, enum pin strobe)
{
	bool two_lines = wires->wiring.rows > 1 || is_split(&wires->wiring);
	uint8_t function = FUNCTION_SET | (wires->handle[PIN_D0] ? EIGHT_BIT : 0) |
			   (two_lines ? TWO_LINES : 0);

	if (is_model(&wires->wiring, "ws0010"))
		start_oled(wires, strobe, function);
	else
		start_lcd(wires, strobe, function);
	write_byte(wires, strobe, INSTRUCTION, ENTRY_INCREMENT);
}

static void start(struct wires *wires)
{
	for (enum pin strobe = PIN_EN; strobe <= PIN_EN2 && wires->handle[strobe]; strobe++)
		start_one(wires, strobe);
}

static uint8_t sample(struct wires *wires, enum pin strobe, enum gpio_mode bias)
{
	return read_byte(wires, strobe, INSTRUCTION, bias);
}

/*
 * Two swapped data lines swap a byte back when it is read, so that alone proves nothing. The
 * address counter does show them: after a write at 07h it must read 08h.
 */
static bool keeps_data(struct wires *wires, enum pin strobe)
{
	static const uint8_t addresses[] = { 0x00, 0x01, 0x03, 0x07, 0x0f, 0x1f, 0x40, 0x41 };
	bool good = true;

	for (size_t i = 0; i < ARRAY_SIZE(addresses) && good; i++) {
		write_byte(wires, strobe, INSTRUCTION, SET_DDRAM | addresses[i]);
		write_byte(wires, strobe, DATA, BIT(i));
		good = read_byte(wires, strobe, INSTRUCTION, GPIO_PULL_UP) == addresses[i] + 1;
		write_byte(wires, strobe, INSTRUCTION, SET_DDRAM | addresses[i]);
		good &= read_byte(wires, strobe, DATA, GPIO_PULL_UP) == BIT(i);
	}
	return good;
}

static void show(struct wires *wires, const char *text)
{
	const struct wiring *wiring = &wires->wiring;
	int run = is_split(wiring) ? wiring->columns / 2 : wiring->columns;
	int lower_half = line_int(&wiring->line, "buffer_width", wiring->columns);

	for (int line = 0; line * run < wiring->rows * wiring->columns; line++) {
		enum pin strobe = line >= 2 && wires->handle[PIN_EN2] ? PIN_EN2 : PIN_EN;
		int address = line % 2 * SECOND_LINE;

		if (has_four_lines(wiring))
			address = line * KS0073_ROW;
		else if (line >= 2 && strobe == PIN_EN)
			address += lower_half;
		write_byte(wires, strobe, INSTRUCTION, SET_DDRAM | address);
		for (int i = 0; i < run; i++)
			write_byte(wires, strobe, DATA, *text++);
		write_byte(wires, strobe, INSTRUCTION, DISPLAY_ON);
	}
}

const struct controller hd44780_controller = {
	.start = start,
	.sample = sample,
	.keeps_data = keeps_data,
	.show = show,
	.first_sampled = PIN_D4,
	.suspects = "RW",
};

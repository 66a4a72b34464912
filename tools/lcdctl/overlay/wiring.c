// SPDX-License-Identifier: GPL-2.0

#include <lcdterm-limits.h>

#include "wiring.h"

#define CELL_HEIGHT	8

static const struct {
	const char *parameter;
	const char *label;
	int hd44780, t6963c;
} pins[NR_PINS] = {
	[PIN_EN]	= { "pin_en", "E", HD44780_GPIO_E, NOT_WIRED },
	[PIN_EN2]	= { "pin_en2", "E2", NOT_WIRED, NOT_WIRED },
	[PIN_RW]	= { "pin_rw", "RW", NOT_WIRED, NOT_WIRED },
	[PIN_RS]	= { "pin_rs", "RS", HD44780_GPIO_RS, NOT_WIRED },
	[PIN_RD]	= { "pin_rd", "RD", NOT_WIRED, NOT_WIRED },
	[PIN_WR]	= { "pin_wr", "WR", NOT_WIRED, T6963C_GPIO_WR },
	[PIN_CE]	= { "pin_ce", "CE", NOT_WIRED, NOT_WIRED },
	[PIN_CD]	= { "pin_cd", "C/D", NOT_WIRED, T6963C_GPIO_CD },
	[PIN_RESET]	= { "pin_reset", "RESET", NOT_WIRED, NOT_WIRED },
	[PIN_FS]	= { "pin_fs", "FS", NOT_WIRED, NOT_WIRED },
	[PIN_D0]	= { "pin_d0", "D0", HD44780_GPIO_D0, T6963C_GPIO_D0 },
	[PIN_D1]	= { "pin_d1", "D1", HD44780_GPIO_D1, T6963C_GPIO_D1 },
	[PIN_D2]	= { "pin_d2", "D2", HD44780_GPIO_D2, T6963C_GPIO_D2 },
	[PIN_D3]	= { "pin_d3", "D3", HD44780_GPIO_D3, T6963C_GPIO_D3 },
	[PIN_D4]	= { "pin_d4", "D4", HD44780_GPIO_D4, T6963C_GPIO_D4 },
	[PIN_D5]	= { "pin_d5", "D5", HD44780_GPIO_D5, T6963C_GPIO_D5 },
	[PIN_D6]	= { "pin_d6", "D6", HD44780_GPIO_D6, T6963C_GPIO_D6 },
	[PIN_D7]	= { "pin_d7", "D7", HD44780_GPIO_D7, T6963C_GPIO_D7 },
	[PIN_BL]	= { "pin_bl", "backlight", NOT_WIRED, NOT_WIRED },
};

const char *pin_parameter(enum pin pin)
{
	return pins[pin].parameter;
}

const char *pin_label(enum pin pin)
{
	return pins[pin].label;
}

void wiring_print_pins(const struct wiring *wiring)
{
	for (enum pin pin = 0; pin < NR_PINS; pin++)
		if (is_wired(wiring, pin))
			printf("  %-10s GPIO %d\n", pin_label(pin), wiring->gpio[pin]);
	if (!is_wired(wiring, wiring->t6963c ? PIN_RD : PIN_RW))
		puts(wiring->t6963c ? "  RD         the supply" : "  RW         ground");
}

static const char *read_pins(struct wiring *wiring)
{
	enum pin read_pin = wiring->t6963c ? PIN_RD : PIN_RW;
	const struct line *line = &wiring->line;
	bool eight_bit = wiring->t6963c;

	for (enum pin pin = PIN_D0; pin < PIN_D4; pin++)
		eight_bit |= !!line_get(line, pin_parameter(pin), NULL);
	for (enum pin pin = 0; pin < NR_PINS; pin++) {
		int usual = wiring->t6963c ? pins[pin].t6963c : pins[pin].hd44780;

		if (is_on_i2c(line) || (pin >= PIN_D0 && pin < PIN_D4 && !eight_bit))
			wiring->gpio[pin] = NOT_WIRED;
		else
			wiring->gpio[pin] = line_int(line, pin_parameter(pin), usual);
	}

	for (enum pin a = 0; a < NR_PINS; a++)
		for (enum pin b = 0; b < a; b++)
			if (is_wired(wiring, a) && wiring->gpio[a] == wiring->gpio[b])
				return fault("%s and %s are both GPIO %d\nMove one of them.",
					     pin_parameter(b), pin_parameter(a), wiring->gpio[a]);
	if (wiring->read_back && !is_on_i2c(line) && !is_wired(wiring, read_pin))
		return fault("read_back needs %s\nWire %s to a GPIO line, or leave read_back out.",
			     pin_parameter(read_pin), pin_label(read_pin));
	return NULL;
}

static const char *read_graphic(struct wiring *wiring)
{
	const struct line *line = &wiring->line;
	int width = line_int(line, "display_width", T6963C_DEFAULT_WIDTH);
	int height = line_int(line, "display_height", T6963C_DEFAULT_HEIGHT);
	int font = line_int(line, "font_width", T6963C_NARROW_FONT);

	wiring->hz = line_int(line, "clock_frequency", T6963C_DEFAULT_HZ);
	wiring->font_width = font;
	wiring->columns = width / font;
	wiring->pitch = DIV_ROUND_UP(width, font);
	wiring->rows = height / CELL_HEIGHT;

	if (font != T6963C_NARROW_FONT && font != T6963C_WIDE_FONT)
		return fault("font_width must be %d or %d", T6963C_NARROW_FONT, T6963C_WIDE_FONT);
	if (!wiring->columns || wiring->pitch > T6963C_MAX_COLUMNS)
		return fault("display_width must be from %d to %d at this font_width, not %d",
			     font, font * T6963C_MAX_COLUMNS, width);
	if (height % CELL_HEIGHT)
		return fault("display_height must be a multiple of %d, not %d", CELL_HEIGHT, height);
	if (T6963C_RAM_NEEDED(wiring->pitch, height) > T6963C_RAM_FREE)
		return fault("%dx%d at font_width=%d needs %d bytes of RAM, and there are %d", width,
			     height, font, T6963C_RAM_NEEDED(wiring->pitch, height), T6963C_RAM_FREE);
	return NULL;
}

static const char *size_fault(const struct wiring *wiring)
{
	int rows = wiring->rows, columns = wiring->columns;
	bool dual = line_get(&wiring->line, "pin_en2", NULL), folded = rows > 2 && !dual;
	int longest = folded ? HD44780_LINE_CELLS - columns : HD44780_MAX_COLUMNS;
	int length = line_int(&wiring->line, "buffer_width", columns);

	if (dual && rows != HD44780_MAX_ROWS)
		return "pin_en2 is for an LCD of four rows\nAdd display_height=4.";
	if (dual && wiring->read_back && is_on_i2c(&wiring->line))
		return "read_back needs RW, for which pin_en2 leaves a backpack no pin";
	if (is_model(wiring, "ks0073") && rows > 2) {
		longest = KS0073_LINE_CELLS;
		if (dual || columns > longest)
			return fault("a ks0073 has one E pin, and at most %d columns on %d rows",
				     longest, rows);
	}
	if (rows > 1 && columns > HD44780_LINE_CELLS)
		return fault("display_width must be at most %d on %d rows, not %d",
			     HD44780_LINE_CELLS, rows, columns);
	if (folded && 2 * columns > HD44780_LINE_CELLS)
		return fault("a %dx%d LCD has two controllers\n%s", columns, rows,
			     line_takes(&wiring->line, "pin_en2") ? "Add pin_en2 for the second." :
			     "It needs GPIO lines or a backpack.");
	if (length < columns || length > longest)
		return fault("buffer_width must be from %d to %d on a %dx%d, not %d",
			     columns, longest, columns, rows, length);
	return NULL;
}

static const char *read_character(struct wiring *wiring)
{
	const struct line *line = &wiring->line;
	const char *const *roms = line_roms(line);
	const char *rom = line_get(line, "rom", roms[0]);

	wiring->hz = line_int(line, "clock_frequency", HD44780_DEFAULT_HZ);
	wiring->columns = line_int(line, "display_width", HD44780_DEFAULT_COLUMNS);
	wiring->rows = line_int(line, "display_height", HD44780_DEFAULT_ROWS);

	if (find_choice(rom, roms) < 0)
		return fault("rom must be %s, not '%s'", list_choices(roms), rom);
	if (is_model(wiring, "ws0010") && !strcmp(rom, "st7066-0b") && !is_wired(wiring, PIN_D0))
		return "a ws0010 has that ROM only on an 8-bit bus";
	return size_fault(wiring);
}

const char *wiring_read(struct wiring *wiring, const struct line *line)
{
	const char *pins_fault;

	wiring->line = *line;
	wiring->t6963c = line->overlay == OVERLAY_T6963C;
	wiring->read_back = line_int(line, "read_back", false);
	pins_fault = read_pins(wiring);
	return (wiring->t6963c ? read_graphic(wiring) : read_character(wiring)) ?: pins_fault;
}

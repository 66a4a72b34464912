// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <unistd.h>

#include "commands/commands.h"
#include "header.h"
#include "pattern.h"
#include "wires.h"

/* False at the end of the input. */
static bool wait_for_enter(void)
{
	int c;

	fflush(stdout);
	do
		c = getchar();
	while (c != '\n' && c != EOF);
	return c != EOF;
}

/* Moves one line at a time. Only RD alone can make the LCD drive the bus, so it needs care. */
static void step_lines(struct wires *wires)
{
	puts("\nMeasure at the LCD's own pins, against its ground. Enter moves on.");
	for (enum pin pin = 0; pin < NR_PINS; pin++) {
		bool rest = wires_resting_level(wires, pin), entered;

		if (!wires->handle[pin])
			continue;
		if (pin == PIN_RD && !wires->wiring.read_back) {
			puts("RD stays high, since read_back is not given.");
			continue;
		}
		/* With C/D high it is a status read, which is harmless at any time. */
		if (pin == PIN_RD) {
			wires_set_data(wires, GPIO_PULL_DOWN);
			wires_set(wires, PIN_CD, GPIO_HIGH);
		}
		wires_set(wires, pin, !rest);
		printf("%s (GPIO %d) is now %s.\n", pin_label(pin), wires->wiring.gpio[pin],
		       rest ? "low, 0 V" : "high, 3.3 V");
		entered = wait_for_enter();
		wires_set(wires, pin, rest);
		wires_set(wires, PIN_CD, GPIO_LOW);
		wires_set_data(wires, GPIO_LOW);
		if (!entered)
			die("the input ended\n--step needs Enter after each line.");
	}
}

/* Returns false if @word names no overlay, and so is a parameter. */
static bool choose_overlay(struct line *line, const char *word)
{
	static const char *const short_names[] = { "hd44780", "t6963c", "hd44780-lcd", NULL };
	int id = overlay_named(word);

	if ((id >= 0 && overlays[id].part.name) || !strcmp(word, "hd44780-i2c"))
		die_usage("an I2C board has no GPIO wiring to check\n"
			  "'sudo lcdctl setup' finds it, and 'i2cdetect -y 1' shows its address.");
	if (id < 0)
		id = find_choice(word, short_names);
	line->overlay = id == OVERLAY_T6963C ? OVERLAY_T6963C : OVERLAY_HD44780;
	return id >= 0;
}

static void read_operands(struct wiring *wiring, const struct args *args)
{
	struct line line = {};
	const char *wrong;
	int words = 0;

	for (int i = 0; i < args->count; i++)
		for (char *rest = args->operands[i], *word; (word = next_word(&rest));)
			if (words++ || !choose_overlay(&line, word))
				line_set(&line, "%s", word);
	wrong = wiring_read(wiring, &line);
	if (wrong)
		die_usage("%s", wrong);
}

static void run_wiring(const struct args *args)
{
	struct wires wires = {};
	char *text;

	read_operands(&wires.wiring, args);
	header_check(&wires.wiring.line, args->option[OPT_CHIP]);
	wires_claim(&wires, args->option[OPT_CHIP]);
	wiring_print_pins(&wires.wiring);
	if (args->option[OPT_STEP])
		step_lines(&wires);
	diagnose(&wires);

	puts("\nThe display should now show this. If not, turn its contrast knob first.");
	text = pattern_print(wires.wiring.rows, wires.wiring.columns);
	controller_of(&wires)->start(&wires);
	controller_of(&wires)->show(&wires, text);
	free(text);

	text = line_text(&wires.wiring.line, "\n");
	printf("\nIf it does, add this to config.txt and reboot:\n%s\n", text);
	free(text);

	/* Released lines may float, and the backlight go out with them. */
	if (isatty(STDIN_FILENO) && isatty(STDOUT_FILENO)) {
		puts("\nPress Enter to finish.");
		wait_for_enter();
	}
	wires_release(&wires);
}

const struct command wiring_command = {
	.name = "wiring",
	.operands = "[OVERLAY] [PARAMETER[=VALUE]...]",
	.summary = "Check an LCD's wiring, without the driver",
	.details =
		"Shows a test pattern through libgpiod, and prints the line for config.txt.\n"
		"OVERLAY is lcdterm-hd44780 (default) or lcdterm-t6963c, and the parameters are\n"
		"its own; a whole dtoverlay= line will do. Pins are GPIO numbers.\n"
		"\n"
		"  both:     pin_d0 to pin_d7, pin_bl, bl_active_low, display_width,\n"
		"            display_height, clock_frequency, read_back\n"
		"  HD44780:  pin_rs, pin_en, pin_en2, pin_rw, buffer_width, linear_row, chip\n"
		"  T6963C:   pin_cd, pin_wr, pin_rd, pin_ce, pin_reset, pin_fs, font_width\n"
		"\n"
		"With read_back it also names stuck, open and shorted data lines. The LCD then\n"
		"drives the GPIO pins: never use it on a 5 V LCD without a level shifter.\n"
		"\n"
		"  lcdctl wiring pin_rs=7 pin_en=8 display_width=20 display_height=4\n",
	.options = OPT(CHIP) | OPT(STEP),
	.max_operands = ANY_NUMBER,
	.run = run_wiring,
};

// SPDX-License-Identifier: GPL-2.0
/* Every overlay line that the manual prints, on an LCD that is built and wired as the line says. */
#include "harness.h"

#define LINE_MAX_LEN	256

static const char *const pin_names[SIM_NR_PINS] = {
	[SIM_D0] = "d0", [SIM_D1] = "d1", [SIM_D2] = "d2", [SIM_D3] = "d3",
	[SIM_D4] = "d4", [SIM_D5] = "d5", [SIM_D6] = "d6", [SIM_D7] = "d7",
	[SIM_RS] = "rs", [SIM_RW] = "rw", [SIM_E] = "en", [SIM_E2] = "en2",
	[SIM_CD] = "cd", [SIM_WR] = "wr", [SIM_RD] = "rd", [SIM_CE] = "ce",
	[SIM_RESET] = "reset", [SIM_FS] = "fs", [SIM_BL] = "bl",
};

/* What follows ",PREFIXNAME" in @line, which has a comma at each end; or NULL. */
static const char *find(const char *line, const char *prefix, const char *name, char end)
{
	char word[LINE_MAX_LEN];
	const int len = snprintf(word, sizeof(word), ",%s%s%c", prefix, name, end);
	const char *found = NULL;

	/* The last one counts. */
	for (const char *at = line; (at = strstr(at, word)); at++)
		found = at + len;
	return found;
}

static int number(const char *line, const char *prefix, const char *name, int otherwise)
{
	const char *value = find(line, prefix, name, '=');

	return value ? strtol(value, NULL, 0) : otherwise;
}

/* How many of a board's words, other than for pins, size and address, the line has: all, or 0. */
static unsigned int likeness(const char *line, const struct rig_board *board)
{
	char *rest = strdupa(board->overlay), *word;
	unsigned int count = 0;

	while ((word = strsep(&rest, ","))) {
		if (strstr(word, "pin_") || strstr(word, "display_") || strstr(word, "addr="))
			continue;
		if (!find(line, "", word, ','))
			return 0;
		count++;
	}
	return count;
}

static struct sim_config board_for(const char *line)
{
	const struct rig_board *best = rig_boards;

	for (const struct rig_board *board = rig_boards; board->name; board++)
		if (likeness(line, board) > likeness(line, best))
			best = board;
	expect_that(likeness(line, best), >, 0);
	return best->config;
}

static void move_pins(const char *line, struct sim_config *config)
{
	for (size_t pin = 0; pin < SIM_NR_PINS; pin++) {
		const int to = pin_names[pin] ? number(line, "pin_", pin_names[pin], -1) : -1;

		if (to < 0)
			continue;
		for (size_t other = 0; other < SIM_NR_PINS; other++)
			if (config->pins[other] == SIM_LINE(to))
				config->pins[other] = 0;
		config->pins[pin] = SIM_LINE(to);
	}
}

static struct sim_config lcd_for(const char *line)
{
	struct sim_config config = board_for(line);

	move_pins(line, &config);
	config.address = number(line, "", "addr", 0);
	config.five_volts = !!find(line, "", "supply_5v", ',');
	/* The lines with a gain are for Newhaven's two LCDs, which need this much bias. */
	if (find(line, "", "gain", '='))
		config.glass_mv = config.model == SIM_ST7036 ? 5940 : 4950;
	if (find(line, "", "pwm_bl", '='))
		config.pwm = SIM_LINE(number(line, "", "pwm_bl", 0));
	if (config.model == SIM_PG24064) {
		config.width = number(line, "display_", "width", 0);
		config.height = number(line, "display_", "height", 0);
		config.font_width = number(line, "", "font_width", 0);
		config.columns = 0;
		config.rows = 0;
	} else {
		config.columns = number(line, "display_", "width", 16);
		config.rows = number(line, "display_", "height", 2);
	}
	return config;
}

RIG_TEST(every_printed_line_gives_a_display)
{
	char *rest = strdup(rig_read("/src/lines"));
	unsigned int count = 0;

	for (char *words; (words = strsep(&rest, "\n")); count++) {
		char line[LINE_MAX_LEN];
		struct sim_config config;
		struct lcd *lcd;

		rig_context("dtoverlay=%s", words);
		snprintf(line, sizeof(line), ",%s,", words);
		config = lcd_for(line);
		lcd = lcd_start(strrchr(words, '=') + 1, &config);
		lcd_page(lcd, count);
		expect_page(lcd, count);
		sim_detach(lcd);
	}
	expect_that(count, >, 20);
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0

#include "device/machine.h"
#include "header.h"

#define LAST_HEADER_GPIO	27
#define POWER			(-1)

/* The GPIO number of each pin of the header, from pin 1 on. */
static const int8_t gpio_at[] = {
	POWER, POWER, 2, POWER, 3, POWER, 4, 14, POWER, 15,
	17, 18, 27, POWER, 22, 23, POWER, 24, 10, POWER,
	9, 25, 11, 8, POWER, 7, 0, 1, 5, POWER,
	6, 12, 13, POWER, 19, 16, 26, 20, POWER, 21,
};

/* A Compute Module leaves it to its carrier board which lines are brought out. */
static bool has_header(void)
{
	char model[64];

	read_value(DEVICE_TREE, "model", model, sizeof(model));
	return !strstr(model, "Compute Module") &&
	       (strstr(model, "Raspberry Pi") || machine_boot()->config);
}

/* Returns -1 if the word is for no GPIO line. On I2C, pin_* are the expander's own. */
static int gpio_of(const struct line *line, const char *word)
{
	const char *prefix = is_on_i2c(line) ? "gpio_" : "pin_";

	return strncmp(word, prefix, strlen(prefix)) ? -1 : line_int(line, word, -1);
}

const char *header_fault(const struct line *line)
{
	char *text;
	size_t len;
	int highest = 0;
	FILE *out;

	for (int i = 0; i < line->count; i++)
		highest = max(highest, gpio_of(line, line->words[i]));
	if (highest <= LAST_HEADER_GPIO || !has_header())
		return NULL;

	out = string_open(&text, &len);
	fprintf(out, "GPIO %d is not on the header: GPIO %d and up serve the board itself\n"
		"If you gave places on the header, these are their GPIO numbers:\n ",
		highest, LAST_HEADER_GPIO + 1);
	for (int i = 0; i < line->count; i++) {
		const char *word = line->words[i];
		int position = gpio_of(line, word), name = strcspn(word, "=");

		if (position > 0 && position <= (int)ARRAY_SIZE(gpio_at) &&
		    gpio_at[position - 1] != POWER)
			fprintf(out, " %.*s=%d", name, word, gpio_at[position - 1]);
		else if (position >= 0)
			fprintf(out, " %.*s=? (place %d has no GPIO)", name, word, position);
	}
	string_close(out);
	return text;
}

void header_check(const struct line *line, const char *chip)
{
	const char *wrong = header_fault(line);

	if (wrong && !chip)
		die_usage("%s\nTo drive those lines all the same, name their chip with --chip.", wrong);
	if (wrong)
		note("%s", wrong);
}

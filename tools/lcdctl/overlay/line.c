// SPDX-License-Identifier: GPL-2.0

#include <lcdterm-limits.h>
#include <stdarg.h>

#include "chips.h"
#include "line.h"

#define MAX_GPIO	1023
#define MAX_ADDRESS	0x77
#define LAST_PIN	7	/* of an expander */
#define IN_TREE_BUS	"i2c-path="

#define GPIO		BIT(OVERLAY_HD44780)
#define T6963C		BIT(OVERLAY_T6963C)
#define EXPANDER	BIT(OVERLAY_EXPANDER)
#define PI_PLATE	BIT(OVERLAY_PI_PLATE)
#define AIP31068	BIT(OVERLAY_AIP31068)
#define ST7032		BIT(OVERLAY_ST7032)
#define SSD1311		BIT(OVERLAY_SSD1311)
#define I2C		(EXPANDER | PI_PLATE | AIP31068 | ST7032 | SSD1311)
#define CHARACTER	(GPIO | I2C)
#define ALL		(CHARACTER | T6963C)

const char *const controller_names[] = { HD44780_CHIP_NAMES, NULL };

/* The spellings of a flag, in pairs: an odd index means true. */
static const char *const flags[] = { "off", "on", "0", "1", "no", "yes", "false", "true", NULL };
static const char *const shutdowns[] = { LCDTERM_ON_SHUTDOWN_NAMES, NULL };
static const char *const currents[] = { "10", "42", NULL };
static const char *const depths[] = { "1", "16", "32", NULL };

#define FLAG		.choices = flags
#define RANGE(low, high) .min = (low), .max = (high)
#define WORD		.max = 0
#define PIN		RANGE(0, MAX_GPIO)

/* A parameter is a number if it has a @max, and else any word or one of its @choices. */
static const struct parameter {
	const char *name;
	unsigned int overlays;
	const char *property;
	int min, max;
	const char *const *choices;
} parameters[] = {
	{ "label", ALL, "label", WORD },
	{ "node", ALL, NULL, WORD },
	{ "lcd0", ALL, "lcdterm,number=0", FLAG },
	{ "lcd1", ALL, "lcdterm,number=1", FLAG },
	{ "lcd2", ALL, "lcdterm,number=2", FLAG },
	{ "lcd3", ALL, "lcdterm,number=3", FLAG },
	{ "read_back", ALL, "lcdterm,read-back", FLAG },
	{ "refresh_ms", ALL, "lcdterm,refresh-ms", RANGE(0, INT_MAX) },
	{ "idle_ms", ALL, "lcdterm,idle-ms", RANGE(0, INT_MAX) },
	{ "on_shutdown", ALL, "lcdterm,on-shutdown", .choices = shutdowns },
	{ "charset", ALL, "lcdterm,charset", WORD },
	{ "brightness", ALL, "lcdterm,brightness", RANGE(0, LCDTERM_MAX_BRIGHTNESS) },
	{ "contrast", ALL, "lcdterm,contrast", RANGE(0, LCDTERM_MAX_CONTRAST) },
	{ "pwm_bl", ALL, NULL, PIN },
	{ "bl_active_low", ALL, NULL, FLAG },

	{ "display_width", CHARACTER, "display-width-chars", RANGE(1, HD44780_MAX_COLUMNS) },
	{ "display_height", CHARACTER, "display-height-chars", RANGE(1, HD44780_MAX_ROWS) },
	{ "buffer_width", CHARACTER, "internal-buffer-width", RANGE(1, HD44780_MAX_COLUMNS) },
	{ "clock_frequency", CHARACTER, "clock-frequency", RANGE(HD44780_MIN_HZ, HD44780_MAX_HZ) },
	{ "linear_row", CHARACTER, "lcdterm,linear-row", FLAG },
	{ "rom", CHARACTER, "lcdterm,rom", WORD },
	{ "chip", GPIO | EXPANDER | PI_PLATE, "lcdterm,chip", .choices = controller_names },

	{ "pin_d0", GPIO | T6963C, NULL, PIN },
	{ "pin_d1", GPIO | T6963C, NULL, PIN },
	{ "pin_d2", GPIO | T6963C, NULL, PIN },
	{ "pin_d3", GPIO | T6963C, NULL, PIN },
	{ "pin_d4", GPIO | T6963C | EXPANDER, NULL, PIN },
	{ "pin_d5", GPIO | T6963C | EXPANDER, NULL, PIN },
	{ "pin_d6", GPIO | T6963C | EXPANDER, NULL, PIN },
	{ "pin_d7", GPIO | T6963C | EXPANDER, NULL, PIN },
	{ "pin_bl", GPIO | T6963C | EXPANDER, NULL, PIN },
	{ "pin_rs", GPIO | EXPANDER, NULL, PIN },
	{ "pin_rw", GPIO | EXPANDER, NULL, PIN },
	{ "pin_en", GPIO | EXPANDER, NULL, PIN },
	{ "pin_en2", GPIO | EXPANDER, "lcdterm,enable2-pin", PIN },
	{ "charlcd", CHARACTER, "lcdterm,charlcd", FLAG },

	{ "pin_cd", T6963C, NULL, PIN },
	{ "pin_wr", T6963C, NULL, PIN },
	{ "pin_rd", T6963C, NULL, PIN },
	{ "pin_ce", T6963C, NULL, PIN },
	{ "pin_reset", T6963C, NULL, PIN },
	{ "pin_fs", T6963C, NULL, PIN },
	{ "display_width", T6963C, NULL, RANGE(1, T6963C_MAX_COLUMNS * T6963C_WIDE_FONT) },
	{ "display_height", T6963C, NULL, RANGE(8, T6963C_MAX_HEIGHT) },
	{ "font_width", T6963C, NULL, RANGE(T6963C_NARROW_FONT, T6963C_WIDE_FONT) },
	{ "clock_frequency", T6963C, NULL, RANGE(T6963C_MIN_HZ, T6963C_MAX_HZ) },
	{ "depth", T6963C, NULL, .choices = depths },

	{ "addr", I2C, NULL, RANGE(1, MAX_ADDRESS) },
	{ "bus", I2C, NULL, WORD },
	{ "i2c_hz", I2C, "lcdterm,bus-frequency", RANGE(I2C_MIN_HZ, I2C_MAX_HZ) },
	{ "gpio_bl", I2C, NULL, PIN },
	{ "mjkdz", EXPANDER, NULL, FLAG },
	{ "mcp23008", EXPANDER, NULL, FLAG },
	{ "light", AIP31068, "lcdterm,light-address", RANGE(1, MAX_ADDRESS) },
	{ "light_mono", AIP31068, "lcdterm,light-mono", FLAG },
	{ "light_ma", AIP31068, "lcdterm,light-milliamp", .choices = currents },
	{ "st7036", ST7032, NULL, FLAG },
	{ "gain", ST7032, "lcdterm,follower-gain", RANGE(0, ST7032_MAX_GAIN) },
	{ "glyphs", ST7032, "lcdterm,glyphs", RANGE(ST7032_MIN_GLYPHS, ST7032_MAX_GLYPHS) },
	{ "supply_5v", ST7032 | SSD1311, "lcdterm,supply-5v", FLAG },
	{ "sequential", SSD1311, "lcdterm,sequential-columns", FLAG },
	{ "upside_down", SSD1311, "lcdterm,upside-down", FLAG },
};

static bool same_name(const char *a, const char *b)
{
	size_t len = strcspn(a, "=");

	return len == strcspn(b, "=") && !strncmp(a, b, len);
}

static const char *value_of(const char *word)
{
	const char *equals = strchr(word, '=');

	return equals ? equals + 1 : NULL;
}

static const struct parameter *find_parameter(const struct line *line, const char *word)
{
	for (const struct parameter *p = parameters; p < parameters + ARRAY_SIZE(parameters); p++)
		if (p->overlays & BIT(line->overlay) && same_name(p->name, word))
			return p;
	return NULL;
}

/* The index of the word with that name, or line->count if there is none. */
static int find_word(const struct line *line, const char *name)
{
	int i = 0;

	while (i < line->count && !same_name(line->words[i], name))
		i++;
	return i;
}

char *next_word(char **text)
{
	char *word = strtok_r(*text, ", \t\r\n", text);

	if (word && (same_name(word, "dtoverlay") || same_name(word, "dtparam")) && value_of(word))
		return strchr(word, '=') + 1;
	return word;
}

bool line_takes(const struct line *line, const char *word)
{
	return find_parameter(line, word);
}

/* The C1 control codes, U+0080 to U+009F, are C2h 80h to C2h 9Fh in UTF-8. */
static bool has_control_code(const char *word)
{
	for (const uint8_t *c = (const uint8_t *)word; *c; c++)
		if (*c < ' ' || *c == 0x7f || (*c == 0xc2 && c[1] >= 0x80 && c[1] < 0xa0))
			return true;
	return false;
}

static const char *word_fault(const struct line *line, const char *word)
{
	const struct parameter *p = find_parameter(line, word);
	const char *value = value_of(word);
	long long number;
	char *end;
	int max;

	if (has_control_code(word))
		return fault("%s cannot hold a control code", p ? p->name : "a parameter");
	if (!p)
		return fault("%s has no parameter '%.*s'", overlays[line->overlay].name,
			     (int)strcspn(word, "="), word);
	if (strlen(word) > WORD_MAX)
		return fault("%s is too long for a line of config.txt", p->name);
	if (!value && p->choices == flags)
		return NULL;
	if (!value || !*value)
		return fault("%s needs a value, as in %s=...", p->name, p->name);
	if (strpbrk(value, ", "))
		return fault("%s cannot hold a space or a comma, as '%s' does\n"
			     "In config.txt, what follows one is another parameter.", p->name, value);
	if (p->choices && find_choice(value, p->choices) < 0)
		return fault("%s must be %s, not '%s'", p->name, list_choices(p->choices), value);

	/* As for the firmware, 0x starts a hexadecimal number and 0 an octal one. */
	number = strtoll(value, &end, 0);
	max = is_on_i2c(line) && !strncmp(word, "pin_", 4) ? LAST_PIN : p->max;
	if (max && (*end || number < p->min || number > max))
		return fault("%s must be a whole number from %d to %d, not '%s'",
			     p->name, p->min, max, value);
	return NULL;
}

const char *line_try_set(struct line *line, const char *word)
{
	const char *wrong = word_fault(line, word);
	int i = find_word(line, word);

	if (wrong)
		return wrong;
	if (i == MAX_WORDS)
		return "there are too many parameters";
	strcpy(line->words[i], word);
	line->count = max(line->count, i + 1);
	return NULL;
}

void line_set(struct line *line, const char *fmt, ...)
{
	char *text, *rest, *word;
	va_list args;

	va_start(args, fmt);
	text = vformat(fmt, args);
	va_end(args);
	for (rest = text; (word = next_word(&rest));) {
		const char *wrong = line_try_set(line, word);

		if (wrong)
			die_usage("%s", wrong);
	}
	free(text);
}

void line_set_value(struct line *line, const char *name, const char *value)
{
	char *word = format("%s=%s", name, value);
	const char *wrong = line_try_set(line, word);

	if (wrong)
		die_usage("%s", wrong);
	free(word);
}

void line_set_operand(struct line *line, const char *operand)
{
	static const char *const names[] = { "label", "node", "bus" };
	char *const copy = strdupa(operand), *rest = copy;

	while (*(rest += strspn(rest, ", \t\r\n"))) {
		const char *start = operand + (rest - copy);
		const char *word = next_word(&rest);

		for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
			if (same_name(word, names[i]) && value_of(word)) {
				line_set_value(line, names[i], value_of(strstr(start, names[i])));
				return;
			}
		}
		line_set(line, "%s", word);
	}
}

void line_parse_more(struct line *line, const char *text)
{
	for (char *rest = strdupa(text), *word; (word = next_word(&rest));) {
		if (line->in_tree && !strncmp(word, IN_TREE_BUS, strlen(IN_TREE_BUS)))
			word = format("bus=%s", word + strlen(IN_TREE_BUS));
		line_try_set(line, word);
	}
}

bool line_parse(struct line *line, const char *text)
{
	size_t len = strcspn(text, ",: \t\r\n");
	const char *name = strndupa(text, len);
	int in_tree = overlay_named_in_tree(name);
	int id = in_tree >= 0 ? in_tree : overlay_named(name);

	if (id < 0)
		return false;
	*line = (struct line){ .overlay = id, .in_tree = in_tree >= 0 };
	line_parse_more(line, line->in_tree && !is_on_i2c(line) ? "charlcd" : "");
	line_parse_more(line, text + len + !!text[len]);
	return true;
}

void line_unset(struct line *line, const char *name)
{
	int i = find_word(line, name);

	if (i < line->count)
		memmove(line->words + i, line->words + i + 1,
			(--line->count - i) * sizeof(line->words[0]));
}

const char *line_get(const struct line *line, const char *name, const char *fallback)
{
	int i = find_word(line, name);

	return i < line->count ? value_of(line->words[i]) ?: "on" : fallback;
}

int line_int(const struct line *line, const char *name, int fallback)
{
	const char *value = line_get(line, name, NULL);

	if (!value)
		return fallback;
	if (find_parameter(line, name)->choices == flags)
		return find_choice(value, flags) % 2;
	return strtol(value, NULL, 0);
}

const char *const *line_roms(const struct line *line)
{
	static const char *const ws0010[] = { WS0010_ROM_NAMES, NULL };
	static const char *const ks0073[] = { KS0073_ROM_NAMES, NULL };
	const char *model = line_get(line, "chip", "");

	if (!strcmp(model, "ws0010"))
		return ws0010;
	return strcmp(model, "ks0073") ? overlays[line->overlay].roms : ks0073;
}

char *line_text(const struct line *line, const char *eol)
{
	char *text = format("dtoverlay=%s", overlays[line->overlay].name);
	size_t start = 0;

	for (int i = 0; i < line->count; i++) {
		char *old = text;

		if (strlen(old + start) + 1 + strlen(line->words[i]) <= CONFIG_LINE_MAX) {
			text = format("%s,%s", old, line->words[i]);
		} else {
			start = strlen(old) + strlen(eol);
			text = format("%s%sdtparam=%s", old, eol, line->words[i]);
		}
		free(old);
	}
	return text;
}

void line_print_properties(const struct line *line, FILE *out)
{
	for (const struct parameter *p = parameters; p < parameters + ARRAY_SIZE(parameters); p++) {
		const char *value = line_get(line, p->name, NULL);

		if (!value || !p->property || !(p->overlays & BIT(line->overlay)))
			continue;
		if (p->choices != flags)
			fprintf(out, " %s=%s", p->property, value);
		else if (line_int(line, p->name, 0))
			fprintf(out, " %s", p->property);
	}
}

// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <string.h>

#include "commands.h"
#include "device/slots.h"

static int parse_slot(const struct display *lcd, const char *word)
{
	return parse_int("the slot", word, 0, lcd->slots - 1);
}

/* The output is itself a glyph file. */
static void print_glyph(const char *title, int number, const struct lcdterm_glyph *glyph, int width)
{
	char hex[GLYPH_HEX_SIZE];

	printf("// %s", title);
	if (number >= 0)
		printf(" %d", number);
	printf(": %s\n", glyph_hex(glyph, hex));
	for (size_t y = 0; y < glyph->height; y++)
		while (glyph->rows[y] >> width)
			width++;
	for (size_t y = 0; y < glyph->height; y++) {
		for (int x = width; x--;)
			putchar(glyph->rows[y] & BIT(x) ? '#' : '.');
		putchar('\n');
	}
}

static void do_set(const struct args *args)
{
	const char *file = args->option[OPT_FILE];
	struct glyph_set new = {};
	struct display lcd;
	int first;

	if (!args->count || !file == (args->count == 1))
		die_usage("usage: lcdctl glyph set SLOT NAME..., or lcdctl glyph set SLOT -f FILE");
	display_find(&lcd, args);
	first = parse_slot(&lcd, args->operands[0]);
	if (file)
		glyph_file_load(&new, file, lcd.cell_width);
	if (first + new.count + args->count - 1 > lcd.slots)
		die("%d glyphs do not fit in slots %d to %d\nStart lower, or give fewer.",
		    new.count + args->count - 1, first, lcd.slots - 1);
	glyph_check_places(&new, first);
	for (int i = 1; i < args->count; i++)
		new.glyphs[new.count++] = glyph_named(args->operands[i]);

	slot_check_reach(&lcd, first + new.count - 1);
	for (int i = 0; i < new.count; i++)
		slot_write(&lcd, first + i, &new.glyphs[i]);
	display_sync(&lcd);
}

static void show_slots(const struct args *args, const char *only)
{
	struct display lcd;
	struct lcdterm_glyph glyph;
	int shown = 0;

	display_find(&lcd, args);
	for (int slot = 0; slot < lcd.slots; slot++) {
		if ((only && slot != parse_slot(&lcd, only)) || !slot_read(&lcd, slot, &glyph))
			continue;
		print_glyph("slot", slot, &glyph, lcd.cell_width);
		shown++;
	}
	if (!shown && only)
		die("slot %s is free\nFill it with 'lcdctl glyph set'.", only);
	if (!shown)
		note("every slot is free");
}

static void do_show(const struct args *args)
{
	struct glyph_set loaded = {};

	if (args->option[OPT_FILE])
		glyph_file_load(&loaded, args->option[OPT_FILE], LCDTERM_MAX_GLYPH_WIDTH);
	else if (!args->count)
		show_slots(args, NULL);
	for (int i = 0; i < loaded.count; i++)
		print_glyph("glyph", i + 1, &loaded.glyphs[i], LCDTERM_MIN_GLYPH_WIDTH);

	for (int i = 0; i < args->count; i++) {
		const char *word = args->operands[i];
		struct lcdterm_glyph glyph;

		if (isdigit((unsigned char)*word)) {
			show_slots(args, word);
		} else {
			glyph = glyph_named(word);
			print_glyph(word, -1, &glyph, LCDTERM_MIN_GLYPH_WIDTH);
		}
	}
}

static void do_release(const struct args *args)
{
	bool all = args->count == 1 && !strcmp(args->operands[0], "all");
	bool chosen[MAX_SLOTS] = {};
	struct display lcd;

	if (!args->count || args->option[OPT_FILE])
		die_usage("usage: lcdctl glyph release SLOT..., or lcdctl glyph release all");
	display_find(&lcd, args);
	for (int i = 0; !all && i < args->count; i++)
		chosen[parse_slot(&lcd, args->operands[i])] = true;
	for (int slot = 0; slot < lcd.slots; slot++)
		if (all || chosen[slot])
			slot_write(&lcd, slot, NULL);
	display_sync(&lcd);
}

static void do_names(const struct args *args)
{
	if (args->count || args->option[OPT_FILE])
		die_usage("usage: lcdctl glyph names");
	glyph_print_names();
}

static void run_glyph(const struct args *args)
{
	static const char *const verbs[] = { "set", "show", "release", "names", NULL };
	static action_t *const actions[] = { do_set, do_show, do_release, do_names };
	struct args rest = *args;

	rest.operands++;
	rest.count--;
	actions[parse_choice("the action", args->operands[0], verbs)](&rest);
}

const struct command glyph_command = {
	.name = "glyph",
	.operands = "set|show|release|names [OPERAND...]",
	.summary = "Upload, show and release user glyphs",
	.details =
		"  set SLOT NAME...        upload built-in glyphs, from SLOT onwards\n"
		"  set SLOT -f FILE        upload the glyphs in FILE\n"
		"  show [SLOT|NAME...]     print glyphs; by default, the slots in use\n"
		"  show -f FILE            print the glyphs in FILE\n"
		"  release SLOT...|all     give slots back to the driver\n"
		"  names                   list the built-in glyphs\n"
		"\n"
		"FILE is a picture in text, XBM, PBM or PNG, or a program that defines glyphs.\n"
		"\n"
		"  lcdctl glyph set 0 heart && lcdctl print -g 'I {0} Linux'\n",
	.options = OPT(FILE),
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.run = run_glyph,
};

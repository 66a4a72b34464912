// SPDX-License-Identifier: GPL-2.0
/* A display on GPIO lines cannot be looked for, so the user names the pins. */

#include "ask.h"
#include "device/machine.h"
#include "find.h"
#include "picture.h"
#include "save.h"
#include "start.h"
#include "wiring/header.h"

/* The manual's wiring has RESET on this line, though the overlay's default leaves it out. */
#define T6963C_USUAL	"pin_reset=22"

static const enum pin character_pins[] = {
	PIN_RS, PIN_RW, PIN_EN, PIN_D4, PIN_D5, PIN_D6, PIN_D7, PIN_EN2, PIN_BL, NR_PINS
};

static const enum pin graphic_pins[] = {
	PIN_WR, PIN_RD, PIN_CE, PIN_CD, PIN_RESET, PIN_D0, PIN_D1, PIN_D2, PIN_D3, PIN_D4, PIN_D5,
	PIN_D6, PIN_D7, PIN_FS, PIN_BL, NR_PINS
};

static bool has_operand(const struct args *args, const char *start)
{
	for (int i = 0; i < args->count; i++)
		if (strstr(args->operands[i], start))
			return true;
	return false;
}

static void ask_pin(struct line *line, enum pin pin)
{
	const char *name = pin_parameter(pin), *wrong;
	struct wiring now, bare;

	wiring_read(&now, line);
	wiring_read(&bare, &(struct line){ .overlay = line->overlay });
	do {
		const char *answer = ask(is_wired(&now, pin) ? format("%d", now.gpio[pin]) : "none",
					 "  %s%s", pin_label(pin),
					 pin == PIN_EN2 ? " (only a 40x4 has one)" : "");

		line_unset(line, name);
		if (!strcmp(answer, "none"))
			wrong = is_wired(&bare, pin) ? "it must be connected" : NULL;
		else if (is_wired(&bare, pin) && !strcmp(answer, format("%d", bare.gpio[pin])))
			wrong = NULL;
		else
			wrong = line_try_set(line, format("%s=%s", name, answer));
		if (wrong)
			printf("That cannot be: %s\n", wrong);
	} while (wrong);
}

static void ask_pins(struct plan *plan)
{
	struct line *line = &plan->line;
	struct wiring wiring;

	for (;;) {
		const char *wrong = wiring_read(&wiring, line);

		if (!wrong && !plan->args->option[OPT_CHIP])
			wrong = header_fault(line);
		putchar('\n');
		wiring_print_pins(&wiring);
		if (wrong)
			printf("That cannot be: %s\n", wrong);
		else if (ask_yes(true, "Is it wired like this?"))
			return;

		puts("\nGive each pin's GPIO number, not its place on the header. Type none for a pin\n"
		     "that is tied to ground or to the supply.");
		for (const enum pin *pin = wiring.t6963c ? graphic_pins : character_pins;
		     *pin != NR_PINS; pin++)
			ask_pin(line, *pin);
		if (!line_get(line, wiring.t6963c ? "pin_rd" : "pin_rw", NULL))
			line_unset(line, "read_back");
		if (line_get(line, "pin_en2", NULL))
			plan_set_size(plan, 40, 4);
		else if (!wiring.t6963c && line_int(line, "display_width", 0) > 20)
			line_unset(line, "display_height");
	}
}

static void ask_font(struct line *line)
{
	static const char *const levels[] = {
		"the supply, or it is open: letters are 6 dots wide",
		"ground: letters are 8 dots wide",
	};

	if (ask_choice("Where does the FS pin go?", levels, ARRAY_SIZE(levels),
		       line_int(line, "font_width", 0) == 8))
		line_set(line, "font_width=8");
	else
		line_unset(line, "font_width");
}

static bool share_a_line(const struct line *a, const struct line *b)
{
	struct wiring one, other;

	wiring_read(&one, a);
	wiring_read(&other, b);
	for (enum pin i = 0; i < NR_PINS; i++)
		for (enum pin j = 0; j < NR_PINS; j++)
			if (is_wired(&one, i) && one.gpio[i] == other.gpio[j])
				return true;
	return false;
}

/* Whether a different display already uses the node name in the plan's line. */
static bool is_name_taken(const struct plan *plan, bool pins_given)
{
	const char *device = format(GPIO_DEVICES "/%s", line_place(&plan->line));
	const char *display = display_of_device(device);

	if (!plan->was_saved)
		return machine_has("%s", device) && save_has_borrowed_node(line_place(&plan->line));
	if (!display || plan->args->option[OPT_REPLACE])
		return false;
	if (pins_given && share_a_line(&plan->line, &plan->saved))
		return false;
	printf("\n/dev/%s runs from this line:\n%s\n", basename(display), line_text(&plan->saved, "\n"));
	return ask_yes(pins_given, "Keep that one, and add another display?");
}

/* Two lines with one name would make one node, so a further display gets a number. */
static void choose_name(struct plan *plan, bool pins_given)
{
	const char *usual = line_place(&(struct line){ .overlay = plan->line.overlay });
	bool named = strcmp(usual, line_place(&plan->line));

	save_recall(plan);
	for (int number = 2; !named && is_name_taken(plan, pins_given); number++) {
		line_set(&plan->line, "node=%s%d", usual, number);
		save_recall(plan);
	}
}

static void describe(struct plan *plan, enum board board)
{
	bool pins_given = has_operand(plan->args, "pin_");

	plan->line = board_line(board);
	plan_take_options(plan);
	choose_name(plan, pins_given);
	if (plan->was_saved && plan->saved.overlay == plan->line.overlay) {
		plan->line = plan->saved;
		for (enum pin pin = 0; pin < NR_PINS && pins_given; pin++)
			line_unset(&plan->line, pin_parameter(pin));
		plan_take_options(plan);
	} else if (board == BOARD_T6963C && !pins_given) {
		line_set(&plan->line, T6963C_USUAL);
	}

	plan_ask_controller(plan);
	if (asking && !pins_given)
		ask_pins(plan);
	if (board == BOARD_T6963C && !line_get(&plan->line, "pin_fs", NULL) &&
	    !has_operand(plan->args, "font_width"))
		ask_font(&plan->line);
}

void find_on_gpio(struct plan *plan, enum board board)
{
	struct wires wires = {};
	const char *wrong;
	bool seen;

	describe(plan, board);
	wrong = wiring_read(&wires.wiring, &plan->line);
	if (wrong)
		die_usage("%s", wrong);
	header_check(&plan->line, plan->args->option[OPT_CHIP]);
	plan->device = format(GPIO_DEVICES "/%s", line_place(&plan->line));
	stop_display(plan);
	if (!will("check the wiring, as 'lcdctl wiring' does"))
		return;

	wires_claim(&wires, plan->args->option[OPT_CHIP]);
	diagnose(&wires);
	plan->wires = &wires;
	seen = picture_settle(plan, false);
	plan->wires = NULL;
	wires_release(&wires);
	if (seen)
		return;
	/* A label may hold a quote, and has no bearing on the wires. */
	line_unset(&plan->line, "label");
	die("the display does not work yet\n"
	    "Check its supply and contrast, and that RW is on ground. To test each wire:\n"
	    "  lcdctl wiring --step '%s'", line_text(&plan->line, " "));
}

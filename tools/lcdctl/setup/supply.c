// SPDX-License-Identifier: GPL-2.0
/*
 * Without supply_5v, an ST7032 or ST7036 doubles its supply, which from 5 V is more than the LCD
 * can take. With it, one on 3.3 V is blank. No setting suits both, so setup never guesses. Even
 * a saved line without the word proves nothing, since the LCD may have been wired anew.
 */

#include "ask.h"
#include "supply.h"

#define FIVE_VOLTS	"supply_5v"

static bool is_given(const struct plan *plan, const struct line *line)
{
	struct plan bare = { .args = plan->args, .line.overlay = line->overlay };

	plan_take_options(&bare);
	return line_get(&bare.line, FIVE_VOLTS, NULL);
}

void supply_check(const struct plan *plan, const struct line *line)
{
	if (line->overlay == OVERLAY_ST7032 && !asking && !dry_run &&
	    !line_int(line, FIVE_VOLTS, false) && !is_given(plan, line))
		die_usage("--yes does not guess the supply, since a wrong guess can harm this LCD\n"
			  "See what its VDD pin is wired to, and add --supply 3.3 or --supply 5.");
}

static bool ask_five_volts(bool before)
{
	puts("\nThe driver must know this display's supply, and a wrong answer can harm it. Leave\n"
	     "the wiring as it is: many of these take only 3.3 V.");
	for (;;) {
		const char *answer = ask(before ? "5" : "3.3/5", "How many volts does its VDD pin get?");
		const char *number = strndupa(answer, strcspn(answer, " vV"));

		if (!strcmp(number, "5") || !strcmp(number, "5.0"))
			return true;
		if (!strcmp(number, "3.3") || !strcmp(number, "3,3") || !strcasecmp(answer, "3v3"))
			return false;
		puts("Please answer 3.3 or 5. On a Raspberry Pi, header pins 1 and 17 have 3.3 V, and\n"
		     "2 and 4 have 5 V.");
	}
}

void supply_settle(struct plan *plan)
{
	struct line *line = &plan->line;
	bool five = line_int(line, FIVE_VOLTS, false);

	if (!line_takes(line, FIVE_VOLTS))
		return;
	supply_check(plan, line);
	if (!is_given(plan, line)) {
		if (asking) {
			five = ask_five_volts(five);
		} else if (line->overlay == OVERLAY_SSD1311 && !five) {
			/* Its regulator is on from power-up, so leaving it on harms nothing. */
			puts("Taking the setting for 5 V, which is safe. On 3.3 V, add --supply 3.3.");
			five = true;
		} else if (!five) {
			will("ask for the supply; the rest takes 3.3 V");
		}
	}

	/* The contrast and gain that were saved for one supply are wrong for the other. */
	if (plan->was_saved && line->overlay == OVERLAY_ST7032 &&
	    five != line_int(&plan->saved, FIVE_VOLTS, false)) {
		line_unset(line, "contrast");
		line_unset(line, "gain");
		plan_take_options(plan);
	}
	if (five)
		line_set(line, FIVE_VOLTS);
	else
		line_unset(line, FIVE_VOLTS);
}

// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee over time: whole steps, rests, pop-ups, and inputs that outlive a writer. */
#include "run.h"

#define S	1000000000LL

/* Runs @script while a marquee follows /tmp/title. It fails if the marquee ends by itself. */
#define while_following(script)								\
	run("lcdctl marquee --follow -f /tmp/title & pid=$!\nsleep 2\n" script "\n"	\
	    "sleep 2; kill $pid && ! wait $pid")

/* The codes that the first cell has shown since sim_mark(). */
static const char *initials(struct lcd *lcd)
{
	static char seen[32];
	size_t count, len = 0;
	const struct sim_picture *changes = sim_changes(lcd, &count);

	for (size_t i = 0; i < count && len < sizeof(seen) - 1; i++)
		if (!changes[i].row && !changes[i].column)
			seen[len++] = changes[i].code;
	seen[len] = '\0';
	return seen;
}

static struct lcd *start_blank(void)
{
	struct lcd *lcd = start_small();

	run("rm -f /tmp/title && lcdctl clear");
	sim_mark(lcd);
	return lcd;
}

/* A picture stands if no cell changes for 10 ms. A step takes far less to send. */
RIG_TEST(marquee_shows_only_whole_steps)
{
	static const char twice[] = "aa bb cc dd ee ff gg hh ii    aa bb cc dd ee ff gg hh ii";
	struct lcd *lcd = start_blank();
	const struct sim_picture *changes;
	char row[] = "                ";
	unsigned int pictures = 0;
	size_t count;

	run("lcdctl marquee -n 1 'aa bb cc dd ee ff gg hh ii'");
	changes = sim_changes(lcd, &count);
	for (size_t i = 0; i < count; i++) {
		row[changes[i].column] = changes[i].code;
		if (i + 1 < count && changes[i + 1].ns - changes[i].ns < S / 100)
			continue;
		if (!strstr(twice, row))
			rig_fail("\"%s\" stood on the LCD", row);
		pictures++;
	}
	expect_that(pictures, ==, 31);
}

RIG_TEST(marquee_rests_in_each_round)
{
	struct lcd *lcd = start_blank();
	const struct sim_picture *changes;
	unsigned int rests = 0;
	size_t count;

	run("lcdctl marquee -w 1 -n 2 -i 0.2 --pause 2 abc");
	expect_text(initials(lcd), "abc abc a");
	changes = sim_changes(lcd, &count);
	for (size_t i = 0; i + 1 < count; i++) {
		const bool rested = changes[i + 1].ns - changes[i].ns > 2 * S;

		expect_that(rested, ==, changes[i].code == 'a');
		rests += rested;
	}
	expect_that(rests, ==, 2);
	run_misused("--pause must be from 0", "lcdctl marquee --pause -1 abc");
}

RIG_TEST(marquee_follows_a_fifo)
{
	struct lcd *lcd = start_blank();

	run("mkfifo /tmp/title");
	while_following("echo one >/tmp/title; sleep 1; printf Two >/tmp/title; sleep 1\n"
			"echo three >/tmp/title; sleep 1; lcdctl clear; echo three >/tmp/title");
	expect_text(initials(lcd), "oTt t");
	expect_rows_now(lcd, "three");

	/* A pipe with no name has only the one writer. */
	run("echo piped | lcdctl marquee --follow -f /proc/self/fd/0");
	expect_rows_now(lcd, "piped");
}

RIG_TEST(marquee_follows_a_file)
{
	struct lcd *lcd = start_blank();

	run_fails("cannot open /tmp/title", "lcdctl marquee --follow -f /tmp/title");
	run("printf 'old\\r\\nat first\\r\\n' >/tmp/title");
	while_following("cd /tmp; echo by adding >>title; sleep 1\n"
			"echo cut >title; sleep 1; echo dup >title; sleep 1\n"
			": >title; sleep 1; rm title; sleep 1; printf else >title; sleep 1\n"
			"{ seq 20000; echo file; } >new; mv new title; sleep 1\n"
			"lcdctl clear; sleep 1; echo file >title");
	expect_text(initials(lcd), "abcdef f");
	expect_rows_now(lcd, "file");

	run("echo last >/tmp/title; lcdctl marquee --follow </tmp/title");
	expect_rows_now(lcd, "last");
}

RIG_TEST(marquee_ends_with_its_popup)
{
	static const char *const ways[] = {
		"abcdefgh", "--follow -f /tmp/title", "--follow </tmp/title", "--pause 60 abcdefgh",
	};
	struct lcd *lcd = start_blank();

	run("echo abcdefgh >/tmp/title; lcdctl print page");
	for (size_t i = 0; i < RIG_COUNT(ways); i++) {
		rig_context("%s", ways[i]);
		sim_mark(lcd);
		run("timeout 20 lcdctl marquee -w 4 -i 1 --popup 2.5 %s", ways[i]);
		expect_text(initials(lcd), strstr(ways[i], "--pause") ? "ap" : "abcp");
		expect_rows_now(lcd, "page");
	}
}

TEST_HARNESS_MAIN

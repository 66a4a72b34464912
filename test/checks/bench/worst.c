// SPDX-License-Identifier: GPL-2.0
/* The costliest things that can be written, and how long they keep other tasks waiting. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

#define WRITE_BYTES	4096	/* the most that is applied under the lock at once */
#define LOAD_ROUNDS	3
#define PROBE_US	250
#define PAGE_MS		250

static const struct size {
	const char *node;
	struct sim_config config;
} sizes[] = {
	{ "graphic-write-only", { PINS_T6963C } },
	{ "graphic-tall", { PINS_T6963C, .width = 240, .height = 128 } },
	{ "graphic-largest", { PINS_T6963C, .width = 264, .height = 128 } },
};

/* The first code point of each run of letters, and their number. */
static const unsigned int alphabets[][2] = {
	{ 0x0430, 48 }, { 0x03ac, 35 }, { 0x0400, 48 }, { 0x0391, 17 },
	{ 0x00c0, 64 }, { 0x0100, 128 },
};

/*
 * Words of two to four letters from @count alphabets, each word in a style of its own. A capital
 * within a word keeps it from being spelled in capitals, which would be a quick way out.
 */
static size_t words(struct lcd *lcd, unsigned int round, char *bytes, unsigned int first,
		    unsigned int count)
{
	static const char *const styles[] = { "", ";4", ";7", ";4;7" };
	int cells = lcd->state.rows * lcd->state.columns;
	char *end = stpcpy(bytes, "\e[H");

	rig_seed(round + 1);
	while (cells > 0) {
		end += sprintf(end, "\e[0%sm", styles[rig_random(RIG_COUNT(styles))]);
		for (int len = 2 + rig_random(3); len && cells; len--, cells--) {
			const unsigned int *alphabet = alphabets[first + rig_random(count)];
			const unsigned int ch = alphabet[0] + rig_random(alphabet[1]);

			end += sprintf(end, "%c%c", 0xc0 | ch >> 6, 0x80 | (ch & 0x3f));
		}
		if (cells-- > 0)
			*end++ = ' ';
	}
	return end - bytes;
}

static size_t prepare_words(struct lcd *lcd, unsigned int round, char *bytes)
{
	return words(lcd, round, bytes, 0, 4);
}

static size_t prepare_accents(struct lcd *lcd, unsigned int round, char *bytes)
{
	return words(lcd, round, bytes, 4, 2);
}

/* Such a page is costly only if it runs out of slots, so most of the 128 must be in view. */
static void check_crowded(struct lcd *lcd, unsigned int round)
{
	unsigned int drawn = 0;

	for (unsigned int row = 0; row < lcd->state.rows; row++)
		for (const char *cell = sim_text(lcd, row); *cell; cell++)
			drawn += *cell == '*';
	expect_that(drawn, >=, 120);
}

static void page_row(const char *name, size_t (*prepare)(struct lcd *, unsigned int, char *),
		     void (*check)(struct lcd *, unsigned int), bool sync)
{
	double glass_ns[RIG_COUNT(sizes)];

	for (size_t i = 0; i < RIG_COUNT(sizes); i++) {
		struct lcd *lcd = start_lcdterm(sizes[i].node, &sizes[i].config);
		const struct work work = { prepare, check, lcd_fd(lcd), PAGE_MS, 5, sync };

		sim_state(lcd);
		glass_ns[i] = meter_work(lcd, &work).glass_ns;
		sim_detach(lcd);
	}
	table_print_row(name, TIME, glass_ns);
}

/* Either a page, or @start and as many copies of @unit as fit in a write to the device or @file. */
static const struct load {
	const char *name;
	size_t (*prepare)(struct lcd *lcd, unsigned int round, char *bytes);
	const char *start, *unit, *file;
} loads[] = {
	{ "Greek and Cyrillic words", prepare_words },
	{ "accented Latin words", prepare_accents },
	{ "4 KB of REP", .unit = "x\e[9999b" },
	{ "4 KB of REP, in insert mode", .unit = "\e[4hж\e[9999b" },
	{ "4 KB of form feeds", .unit = "\f" },
	{ "4 KB of line feeds", .unit = "\n" },
	{ "4 KB of reverse line feeds", .unit = "\eM" },
	{ "4 KB of resets", .unit = "\ec" },
	{ "4 KB of spaces in a pop-up", .start = "\e[L{", .unit = " " },
	{ "4 KB of pop-ups that end", .unit = "\e[L{\e[L}" },
	{ "4 KB of alternate screens", .unit = "\e[?1049;1049;1049;1049;1049;1049;1049;1049h" },
	{ "4 KB of combining accents", .unit = "q\u0301" },
	{ "4 KB of \\\" to cgram/0", .unit = "\\\"", .file = "cgram/0" },
};

static _Noreturn void apply(struct lcd *lcd, const struct load *load)
{
	static char bytes[MAX_WORK_BYTES];
	size_t len = stpcpy(bytes, load->start ?: "") - bytes;

	while (load->unit && len + strlen(load->unit) < WRITE_BYTES)
		len = stpcpy(bytes + len, load->unit) - bytes;
	for (unsigned int round = 0; round < LOAD_ROUNDS; round++) {
		if (load->file)
			expect_that(lcd_try_set(lcd, load->file, bytes), ==, -EINVAL);
		else
			lcd_write(lcd, bytes, load->unit ? len : load->prepare(lcd, round, bytes));
		lcd_sync(lcd);
	}
	_exit(0);
}

static bool is_running(pid_t child)
{
	siginfo_t info = {};

	return !waitid(P_PID, child, &info, WEXITED | WNOHANG | WNOWAIT) && !info.si_pid;
}

/* How late a real-time task is at most beside @load. If it @writes, that write() counts too. */
static double longest_wait(struct lcd *lcd, const struct load *load, bool writes)
{
	const int fd = lcd_open(lcd, O_WRONLY);
	int64_t longest = 0;
	pid_t child;

	lcd_send(lcd, "\ec");
	lcd_sync(lcd);
	child = rig_fork();
	if (!child) {
		rig_sleep_ms(2);
		apply(lcd, load);
	}

	rig_real_time(50);
	while (is_running(child)) {
		const int64_t due = rig_now_ns() + PROBE_US * 1000;
		int64_t wait;

		rig_sleep_us(PROBE_US);
		if (writes)
			expect_that(write(fd, "\0", 1), ==, 1);
		wait = rig_now_ns() - due;
		longest = wait > longest ? wait : longest;
	}
	rig_real_time(0);
	rig_join(child);
	close(fd);
	return longest;
}

void bench_worst(void)
{
	const struct size *largest = &sizes[RIG_COUNT(sizes) - 1];
	struct lcd *lcd;

	table_section("A page of text on a write-only T6963C", "240x64", "240x128", "264x128");
	page_row("ASCII", prepare_page, NULL, true);
	page_row("accented Latin words", prepare_accents, check_crowded, true);
	page_row("Greek and Cyrillic words", prepare_words, check_crowded, true);
	page_row("the same, without fsync()", prepare_words, check_crowded, false);

	table_section("The longest waits of a real-time task, on a 264x128", "write()", "wake-up");
	lcd = start_lcdterm(largest->node, &largest->config);
	sim_state(lcd);
	for (const struct load *load = loads; load < loads + RIG_COUNT(loads); load++)
		table_row(load->name, TIME, longest_wait(lcd, load, true),
			  longest_wait(lcd, load, false));
	sim_detach(lcd);
}

// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <string.h>

#include "timers.h"

#define TRACING		"/sys/kernel/tracing/"

/* A repair with the cursor on, blanks that are held back, and a run of pages. */
static FILE *trace_work(struct lcd *lcd, const char *events)
{
	rig_write(TRACING "trace_clock", "mono");
	rig_write(TRACING "set_event", events);
	lcd_set(lcd, "refresh_ms", "100");
	lcd_page(lcd, 0);
	lcd_send(lcd, "\e[?25h\f");
	rig_sleep_ms(200);
	for (unsigned int page = 1; page <= 12; page++) {
		lcd_page(lcd, page);
		expect_page(lcd, page);
	}
	rig_write(TRACING "set_event", "\n");
	return fopen(TRACING "trace", "r");
}

static int64_t us_of(const char *line)
{
	long long seconds, us;

	expect_that(sscanf(strchr(line, ']'), "] %*s %lld.%lld:", &seconds, &us), ==, 2);
	return seconds * 1000000 + us;
}

int64_t longest_interrupt_us(struct lcd *lcd)
{
	FILE *trace = trace_work(lcd, "irq:*");
	int64_t entered = 0, longest = 0;
	char line[256];

	while (fgets(line, sizeof(line), trace)) {
		if (strstr(line, "irq_handler_entry"))
			entered = us_of(line);
		else if (entered && strstr(line, "handler_exit") && us_of(line) - entered > longest)
			longest = us_of(line) - entered;
	}
	fclose(trace);
	expect_that(longest, >, 0);
	return longest;
}

int64_t nearest_deadline_us(struct lcd *lcd)
{
	FILE *trace = trace_work(lcd, "timer:hrtimer_start");
	int64_t nearest = INT64_MAX;
	char line[256];

	while (fgets(line, sizeof(line), trace)) {
		const char *expires = strstr(line, " expires=");
		long long ns;

		/* The driver's own timers, and the sleeps of its worker. */
		if (!strstr(line, "=strobe_timer_fn") && !strstr(line, "function=timer_fn") &&
		    !(strstr(line, "kworker/") && strstr(line, "hrtimer_wakeup")))
			continue;
		expect_that(sscanf(expires, " expires=%lld", &ns), ==, 1);
		if (ns / 1000 - us_of(line) < nearest)
			nearest = ns / 1000 - us_of(line);
	}
	fclose(trace);
	expect_that(nearest, <, INT64_MAX);
	return nearest;
}

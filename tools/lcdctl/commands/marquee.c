// SPDX-License-Identifier: GPL-2.0

#include "commands.h"
#include "device/canvas.h"
#include "formats/feed.h"

/* Blanks between the end of the text and its next start. */
#define MIN_GAP	4
#define NEVER	UINT64_MAX

/* A row that scrolls. */
struct marquee {
	struct canvas canvas;
	struct text text;	/* in order from left to right */
	int64_t interval, due;	/* ns for a step, and the time of the next one */
	int64_t pause;		/* ns that the first step of a round waits on top of that */
	int rounds;		/* how often each text goes round, or 0 for no end */
	uint64_t period;	/* the steps in a round */
	uint64_t step, last;	/* the steps made by this text, and the one to stop at */
};

/* Text that is read from the right starts there, and moves to the right. */
static void draw(struct marquee *m)
{
	const struct text *text = &m->text;
	const int width = m->canvas.width;

	for (int x = 0; x < width; x++) {
		size_t i = (m->step + x) % m->period;
		uint32_t ch = ' ';

		if (i < text->len)
			ch = text->cells[text->backwards ? text->len - 1 - i : i];
		canvas_put(&m->canvas, 0, text->backwards ? width - 1 - x : x, ch);
	}
	canvas_send(&m->canvas);
	/* Keep time, but do not race to catch up after being stopped. */
	m->due = max(m->due + m->interval, now_ns());
	if (m->step % m->period == 0)
		m->due += m->pause;
}

static void start(struct marquee *m, struct text text)
{
	text_free(&m->text);
	text_arrange(&text, 0, text.len);
	m->text = text;
	m->period = max_t(size_t, text.len + MIN_GAP, m->canvas.width);
	m->step = 0;
	m->last = m->rounds ? m->rounds * m->period : NEVER;
	m->due = now_ns();
	draw(m);
}

static void follow_input(struct marquee *m, const struct args *args)
{
	struct feed feed;

	if (args->count)
		die_usage("--follow takes its text from standard input or a --file");
	feed_open(&feed, args->option[OPT_FILE] ?: "-");
	while (feed.fd >= 0 && now_ns() < m->canvas.ends) {
		const int64_t due = m->step < m->last ? m->due : FEED_FOR_EVER;
		const enum feed_news news = feed_wait(&feed, min(due, m->canvas.ends));

		if (news == FEED_NEW_LINE) {
			start(m, text_from_input(args, &feed.line, m->canvas.lcd.slots, true));
			if (m->text.len <= (size_t)m->canvas.width)
				m->last = 0;
		} else if (now_ns() >= due) {
			m->step++;
			draw(m);
		} else if (news == FEED_SAME_LINE) {
			/* Another program may have drawn over it. */
			canvas_send(&m->canvas);
		}
	}
	if (m->last == NEVER && !m->canvas.popup)
		m->last = (m->step / m->period + 1) * m->period;
}

static void run_marquee(const struct args *args)
{
	struct marquee m = {
		.rounds = option_int(args, OPT_COUNT, 1, INT_MAX, 0),
		.interval = option_interval_ns(args),
		.pause = option_ns(args, OPT_PAUSE, 0, 0),
	};

	canvas_open(&m.canvas, args);
	if (args->option[OPT_FOLLOW])
		follow_input(&m, args);
	else
		start(&m, text_from_args(args, m.canvas.lcd.slots, true));
	while (m.step++ < m.last && m.due < m.canvas.ends) {
		sleep_until(m.due);
		draw(&m);
	}
	text_free(&m.text);
	canvas_show(&m.canvas);
}

const struct command marquee_command = {
	.name = "marquee",
	.operands = "[TEXT...]",
	.summary = "Scroll text along one row",
	.details =
		"Without TEXT or --file, read standard input. The other rows stay as they are.\n"
		"With --follow, each new line replaces the text, and one that fits stands still.\n"
		"A --file that is a FIFO or a plain file is followed until lcdctl is stopped.\n"
		"\n"
		"  lcdctl marquee -r 2 -n 3 'Now playing: a title too long for the row'\n"
		"  playerctl metadata --follow title | lcdctl marquee --follow\n",
	.options = OPTS_SOURCE | OPTS_LINE | OPT(INTERVAL) | OPT(PAUSE) | OPT(COUNT) |
		   OPT(FOLLOW),
	.max_operands = ANY_NUMBER,
	.run = run_marquee,
};

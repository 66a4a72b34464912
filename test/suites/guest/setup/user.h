/* SPDX-License-Identifier: GPL-2.0 */
/* A user at a terminal, who answers setup's questions by looking at the simulated display. */
#ifndef USER_H
#define USER_H

#include <pty.h>
#include <sys/wait.h>

#include "machine.h"

#define MAX_QUESTIONS	60

/* The first time that a question has this text, the answer is that one, whatever shows. */
struct reply {
	const char *question, *answer;
};

#define REPLIES(...)	((struct reply[]){ __VA_ARGS__, {} })
#define NO_REPLIES	((struct reply[]){ {} })

static char transcript[32768];

static inline const char *yes_if(bool truth)
{
	return truth ? "y" : "n";
}

static inline const char *number(int n)
{
	static char text[16];

	sprintf(text, "%d", n);
	return text;
}

/* Whether each row between a frame's sides is that row of the glass, and there are no more. */
static inline bool shows_frame(struct lcd *lcd, const char *text)
{
	unsigned int row = 0;

	for (const char *start; (start = strstr(text, "\n│")); row++) {
		const char *seen = row < sim_state(lcd)->rows ? sim_text(lcd, row) : "";

		text = start + strlen("\n│");
		if (strncmp(text, seen, strlen(seen)) || strncmp(text + strlen(seen), "│", 3))
			return false;
	}
	return row == sim_state(lcd)->rows && sim_state(lcd)->readable;
}

static inline const char *last_letter(struct lcd *lcd)
{
	const char *row = sim_text(lcd, 0);

	return sim_state(lcd)->readable && !strncmp(row, "ABCDEFGH", 8) ? row + strlen(row) - 1 : "";
}

/* The user knows what the shop called the display, but nothing of its board's wiring. */
static inline const char *kind_bought(const struct lcd *lcd, const char *question)
{
	unsigned int model = lcd->config.model;

	if (strstr(question, "What have you connected"))
		return model == SIM_PG24064 ? "3" : lcd->config.host == SIM_GPIO ? "2" : "1";
	if (strstr(question, "What kind of display"))
		return number(model >= SIM_WS0010 && model <= SIM_NORITAKE ? model - SIM_WS0010 + 2 : 1);
	if (strstr(question, "Several boards"))
		return number(model >= SIM_AIP31068 ? model - SIM_AIP31068 + 1 : 4);
	return NULL;
}

static inline const char *answer_to(struct lcd *lcd, const char *question)
{
	const struct sim_state *state = sim_state(lcd);

	if (strstr(question, "may setup write")) {
		expect_that(sim_count(lcd)->i2c_written, ==, 0);
		return "y";
	}
	if (strstr(question, "backlight on?") || strstr(question, "on now?"))
		return yes_if(state->backlight);
	if (strstr(question, "How many volts"))
		return lcd->config.five_volts ? "5" : "3.3";
	if (strstr(question, "Contrast is"))
		return state->readable ? "" : state->too_dark ? "-" : "+";
	if (strstr(question, "last letter"))
		return last_letter(lcd);
	if (strstr(question, "How many rows"))
		return number(state->rows);
	if (strstr(question, "show this?"))
		return yes_if(shows_frame(lcd, question));
	if (strstr(question, "show now?")) {
		expect_that(state->codes[0][0] << 8 | state->codes[0][6], ==, 0x5ce4);
		return "";
	}
	if (strstr(question, "add another display?"))
		return "";
	if (strstr(question, "driver write to it?") || strstr(question, "Write it?"))
		return "y";
	return kind_bought(lcd, question);
}

static inline const char *reply_to(struct reply *replies, const char *question)
{
	for (; replies->question; replies++) {
		const char *answer = replies->answer;

		if (answer && strstr(question, replies->question)) {
			replies->answer = NULL;
			return answer;
		}
	}
	return NULL;
}

/*
 * A pty's master looks for input first, and for a closed slave second. If the child writes and
 * exits between the two, read() fails with EIO though text is on its way. The next read gets it.
 */
static inline ssize_t read_terminal(int terminal, char *text, size_t size)
{
	ssize_t got = read(terminal, text, size);

	return got < 0 ? read(terminal, text, size) : got;
}

/* Runs "lcdctl setup OPTIONS", and checks its exit status and that it said @text. */
static inline void converse(struct lcd *lcd, const char *options, struct reply *replies,
			    int wanted, const char *text)
{
	size_t len = 0, asked = 0, questions = 0;
	int terminal, status;
	ssize_t got;
	pid_t child = forkpty(&terminal, NULL, NULL, NULL);

	expect_that(child, >=, 0);
	if (!child)
		_exit(execlp("sh", "sh", "-c", "exec lcdctl setup $0", options, NULL));

	while ((got = read_terminal(terminal, transcript + len, sizeof(transcript) - 1 - len)) > 0) {
		const char *question = transcript + asked, *answer;

		len += got;
		transcript[len] = '\0';
		if (len < 2 || strcmp(transcript + len - 2, "] "))
			continue;
		/* Telling one wiring from another takes a few moves that suit only one of them. */
		if (strstr(question, "Taking it for"))
			sim_forgive(lcd);
		rig_sleep_ms(500);
		answer = reply_to(replies, question) ?: answer_to(lcd, question);
		if (!answer || ++questions > MAX_QUESTIONS)
			rig_fail("the user has no answer to:\n%s", transcript);
		dprintf(terminal, "%s\n", answer);
		asked = len;
	}
	close(terminal);
	waitpid(child, &status, 0);
	if (status != W_EXITCODE(wanted, 0) || !strstr(transcript, text))
		rig_fail("expected status %d and \"%s\", got %#x and:\n%s", wanted, text, status,
			 transcript);
	for (; replies->question; replies++)
		if (replies->answer)
			rig_fail("setup never asked \"%s\":\n%s", replies->question, transcript);
}

#define READY	"echo Hello > /dev/lcd\r\n"

#endif /* USER_H */

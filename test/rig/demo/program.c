// SPDX-License-Identifier: GPL-2.0
/* Runs the user's program: keeps its output, gives it the keys, and takes its picture. */
#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "glass.h"

#define POLL_MS		50
#define ESCAPE_MS	50	/* Esc is the key itself if nothing follows it so soon */
#define FIRST_KEY_MS	2000	/* of those that were listed */
#define NEXT_KEY_MS	1000
#define CLEAN_UP_MS	2000	/* between each signal and the next */
#define LAST_DRAW_US	150000	/* for "glass watch" to see the final picture */
#define MAX_OUTPUT	(16 << 20)

struct program {
	pid_t pid;		/* also the group of all that it starts */
	int pty;		/* -1 once they have all closed it */
	bool ended;
	int status;		/* as a shell gives it */
	FILE *output;
	bool mid_line;		/* the output has not ended its line */
	char typed[256];	/* the next line for its standard input */
	size_t length;
};

static FILE *create(const char *name)
{
	FILE *file = fopen(name, "we");

	if (!file)
		err(EXIT_FAILURE, "%s", name);
	return file;
}

/* Through a pipe, most programs would hold their output back. */
static void start(struct program *p, bool live)
{
	struct termios mode;
	int end;

	if (openpty(&p->pty, &end, NULL, NULL, NULL) || tcgetattr(end, &mode))
		err(EXIT_FAILURE, "a pty");
	mode.c_lflag &= ~ECHO;
	mode.c_oflag &= ~OPOST;
	tcsetattr(end, TCSANOW, &mode);
	fcntl(p->pty, F_SETFL, O_NONBLOCK);

	p->pid = fork();
	if (p->pid < 0)
		err(EXIT_FAILURE, "fork");
	if (!p->pid) {
		setpgid(0, 0);
		for (int fd = live ? STDIN_FILENO : STDOUT_FILENO; fd <= STDERR_FILENO; fd++)
			dup2(end, fd);
		closefrom(STDERR_FILENO + 1);
		execlp("sh", "sh", "/etc/program", NULL);
		err(EXIT_FAILURE, "sh");
	}
	close(end);
}

/* What it has left in the background counts. */
static bool is_running(const struct program *p)
{
	return !p->ended || p->pty >= 0;
}

static void report(struct program *p, const char *text)
{
	printf("%s%s\n", p->mid_line ? "\n" : "", text);
	p->mid_line = false;
}

static void pass_output(struct program *p)
{
	char text[4096];
	ssize_t got = read(p->pty, text, sizeof(text));

	if (got <= 0) {
		close(p->pty);
		p->pty = -1;
		return;
	}
	fwrite(text, 1, got, stdout);
	p->mid_line = text[got - 1] != '\n';
	if (ftell(p->output) < MAX_OUTPUT)
		fwrite(text, 1, got, p->output);
}

/* Waits a moment, and returns whether @keyboard has a key. That may be -1. */
static bool attend(struct program *p, int keyboard)
{
	struct pollfd fds[] = { { p->pty, POLLIN, 0 }, { keyboard, POLLIN, 0 } };
	int status;

	poll(fds, RIG_COUNT(fds), POLL_MS);
	if (fds[0].revents)
		pass_output(p);
	if (!p->ended && waitpid(p->pid, &status, WNOHANG) > 0) {
		p->ended = true;
		p->status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
	}
	return fds[1].revents;
}

static int next_byte(void)
{
	struct pollfd keyboard = { STDIN_FILENO, POLLIN, 0 };
	unsigned char byte;

	return poll(&keyboard, 1, ESCAPE_MS) > 0 && read(STDIN_FILENO, &byte, 1) > 0 ? byte : EOF;
}

/* Returns the byte that turned out not to be a part of the sequence, or EOF. */
static int take_escape(void)
{
	static const char *const arrows[] = { "up", "down", "right", "left" };
	int c = next_byte();

	if (c != '[' && c != 'O') {
		press("back");
		return c;
	}
	do
		c = next_byte();
	while (c >= ' ' && c < '@');
	if (c >= 'A' && c <= 'D')
		press(arrows[c - 'A']);
	return EOF;
}

/* Enter is a button, and also ends a line for a program that asks for one. */
static void take_enter(struct program *p)
{
	press("enter");
	if (p->length) {
		putchar('\n');
		p->mid_line = false;
	}
	p->typed[p->length++] = '\n';
	if (p->pty >= 0 && write(p->pty, p->typed, p->length) < 0 && p->length > 1)
		report(p, "The program does not read what is typed.");
	p->length = 0;
}

static void take_backspace(struct program *p)
{
	if (!p->length)
		return;
	while (--p->length && (p->typed[p->length] & 0xc0) == 0x80)
		;
	fputs("\b \b", stdout);
}

/* Returns false for the key that ends the demo. */
static bool take_key(struct program *p)
{
	int c = next_byte();

	while (c == '\033')
		c = take_escape();
	if (c == '\n')
		take_enter(p);
	else if (c == '\b' || c == CERASE)
		take_backspace(p);
	else if (c >= ' ' && p->length < sizeof(p->typed) - 1)
		p->typed[p->length++] = putchar(c);
	return c != CINTR;
}

static void stop(struct program *p)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGKILL };

	for (size_t i = 0; i < RIG_COUNT(signals) && is_running(p); i++) {
		unsigned int until = now_ms() + CLEAN_UP_MS;

		kill(-p->pid, signals[i]);
		while (is_running(p) && now_ms() < until)
			attend(p, -1);
	}
}

static void take_picture(struct picture *picture)
{
	int lcd = open("/dev/lcd", O_RDONLY | O_NONBLOCK);
	FILE *png = create("picture");

	/* The program may have unbound the driver, and the glass is still worth a look. */
	fsync(lcd);
	close(lcd);
	look(picture, false);
	draw_png(png, picture);
	fclose(png);
}

static void report_end(struct program *p, bool stopped)
{
	FILE *status = create("status");
	char text[64] = "The program was still running, and was stopped.";

	if (!stopped)
		snprintf(text, sizeof(text), "The program ended with exit status %d.", p->status);
	report(p, text);
	fprintf(status, "%d\n", stopped ? 0 : p->status);
	fclose(status);
}

void run_program(unsigned int seconds, char *const *keys)
{
	static struct picture picture;
	struct program p = { .output = create("output") };
	unsigned int key_ms = now_ms() + FIRST_KEY_MS;
	struct termios mode;
	bool live = !tcgetattr(STDIN_FILENO, &mode), stopped;

	setvbuf(stdout, NULL, _IONBF, 0);
	if (live) {
		mode.c_lflag &= ~(ICANON | ECHO | ISIG);
		mode.c_iflag &= ~IXON;
		tcsetattr(STDIN_FILENO, TCSANOW, &mode);
		puts("The arrows, Enter and Esc are the buttons. Ctrl-C ends the demo.");
	}
	add_buttons();
	start(&p, live);
	while (is_running(&p) && (!seconds || now_ms() < seconds * 1000)) {
		if (attend(&p, live ? STDIN_FILENO : -1) && !take_key(&p))
			break;
		if (*keys && now_ms() >= key_ms) {
			press(*keys++);
			key_ms += NEXT_KEY_MS;
		}
	}

	/* Many programs clear the display as they are stopped. */
	take_picture(&picture);
	stopped = !p.ended;
	stop(&p);
	fclose(p.output);
	report_end(&p, stopped);
	if (live)
		usleep(LAST_DRAW_US);
	else
		draw_text(stdout, &picture, PLAIN_COLUMNS, PLAIN_COLUMNS, false);
}

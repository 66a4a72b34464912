// SPDX-License-Identifier: GPL-2.0
/* The demo's eyes: plugs in a simulated module, and shows its dots. */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "glass.h"

#define POLL_US		50000
#define BLINK_POLLS	8
#define REDRAW_POLLS	20	/* in case a program has cleared the screen */

/* Keeps the top of the terminal up to date from the background, and prints its process ID. */
static void watch(void)
{
	static struct picture picture, drawn;
	static char buffer[1 << 20];
	FILE *terminal = fopen("/dev/tty", "w");
	struct winsize size;
	unsigned int lines;
	pid_t child;

	if (!terminal || ioctl(fileno(terminal), TIOCGWINSZ, &size))
		err(EXIT_FAILURE, "/dev/tty");
	if (size.ws_row <= 2 * SHELL_LINES || !size.ws_col)
		size = (struct winsize){ .ws_row = 24, .ws_col = 80 };
	/* One write() for each picture, so that the shell's output cannot land inside it. */
	setvbuf(terminal, buffer, _IOFBF, sizeof(buffer));

	look(&picture, false);
	fputs("\033[H\033[2J", terminal);
	lines = draw_text(terminal, &picture, size.ws_col, size.ws_row - SHELL_LINES, true);
	fprintf(terminal, "\033[%u;%ur\033[?6h", lines + 2, size.ws_row);
	fflush(terminal);

	child = fork();
	if (child < 0)
		err(EXIT_FAILURE, "fork");
	if (child) {
		printf("%d\n", child);
		return;
	}
	setsid();
	close(STDOUT_FILENO);
	for (unsigned int poll = 0;; poll++, usleep(POLL_US)) {
		look(&picture, poll / BLINK_POLLS % 2);
		if (poll % REDRAW_POLLS && !memcmp(&picture, &drawn, sizeof(drawn)))
			continue;
		drawn = picture;
		fputs("\0337\033[?6l", terminal);
		draw_text(terminal, &picture, size.ws_col, lines, true);
		fputs("\033[?6h\0338", terminal);
		fflush(terminal);
	}
}

int main(int argc, char **argv)
{
	static struct picture picture;
	const char *command = argc > 1 ? argv[1] : "";

	if (argc <= 3 && !strcmp(command, "attach")) {
		attach(argv[2]);
	} else if (argc == 3 && !strcmp(command, "check")) {
		check_glass(stdin, argv[2]);
	} else if (argc == 2 && !strcmp(command, "record")) {
		record(stdin, stdout);
	} else if (argc >= 3 && !strcmp(command, "run")) {
		run_program(atoi(argv[2]), argv + 3);
	} else if (argc == 2 && !strcmp(command, "watch")) {
		watch();
	} else if (argc == 2 && !strcmp(command, "draw")) {
		look(&picture, false);
		draw_text(stdout, &picture, PLAIN_COLUMNS, PLAIN_COLUMNS, false);
	} else if (argc == 2 && !strcmp(command, "png")) {
		look(&picture, false);
		draw_png(stdout, &picture);
	} else {
		errx(EXIT_FAILURE, "usage: glass attach [SIZE] | check PBM | draw | png | record | %s",
		     "run SECONDS [KEY...] | watch");
	}
	return EXIT_SUCCESS;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Runs commands, and makes an animated SVG of each above what the glass shows meanwhile.
 * "press NAME" presses a button, and a command after '@' is not shown.
 */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "glass.h"

#define MAX_SCENES	256
#define POLL_US		20000
#define READING_MS	500	/* between a command's appearing and its start */
#define RESTING_MS	1100	/* after its end */
#define STILL_PROMPT	4	/* the command whose result stands for the whole animation */

/* In dots. */
#define PITCH		5
#define BORDER		5
#define PROMPT		7

/* A piece of SVG, and when it appears. */
struct track {
	struct scene {
		unsigned int ms;
		char *svg;
	} scenes[MAX_SCENES];
	size_t count;
};

static struct track prompts, frames;
static struct picture picture;

unsigned int now_ms(void)
{
	static struct timespec start;
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	if (!start.tv_sec && !start.tv_nsec)
		start = now;
	return (now.tv_sec - start.tv_sec) * 1000 + (now.tv_nsec - start.tv_nsec) / 1000000;
}

/* What is written to the result is the scene, once that is closed. */
static FILE *add_scene(struct track *track)
{
	struct scene *scene = &track->scenes[track->count];
	static size_t size;
	FILE *out;

	if (track->count++ == MAX_SCENES)
		errx(EXIT_FAILURE, "the animation has more than %d pictures", MAX_SCENES);
	scene->ms = now_ms();
	out = open_memstream(&scene->svg, &size);
	if (!out)
		err(EXIT_FAILURE, "a picture");
	return out;
}

/* A run of dots is one line, which the dashes of its pen cut up again. */
static void put_dots(FILE *out, enum shade least)
{
	for (unsigned int y = 0; y < picture.height; y++) {
		for (unsigned int x = 0, run; x < picture.width; x += run ?: 1) {
			for (run = 0; x + run < picture.width; run++)
				if (picture.shades[y][x + run] < least)
					break;
			if (run)
				fprintf(out, "M%u %uh%u", x, y, run);
		}
	}
}

/* Takes a picture once it has stood for two polls: the liquid crystal shows nothing briefer. */
static void poll_glass(void)
{
	static struct picture before, taken;
	FILE *out;

	usleep(POLL_US);
	before = picture;
	look(&picture, false);
	if (memcmp(&picture, &before, sizeof(picture)) || !memcmp(&picture, &taken, sizeof(picture)))
		return;
	taken = picture;
	out = add_scene(&frames);
	fputs("<path d=\"", out);
	put_dots(out, DARK);
	fputs("\"/>", out);
	fclose(out);
}

static void watch_for(unsigned int ms)
{
	for (ms += now_ms(); now_ms() < ms;)
		poll_glass();
}

static void show_prompt(const char *sign, const char *text)
{
	FILE *out = add_scene(&prompts);

	fprintf(out, "<text x=\"%d\" y=\"%d\">%s", 2 * PITCH, (PROMPT - 2) * PITCH, sign);
	for (const char *c = text; *c; c++)
		fprintf(out, strchr("<>&", *c) ? "&#%d;" : "%c", *c);
	fputs("</text>", out);
	fclose(out);
	watch_for(READING_MS);
}

static void run_command(const char *command)
{
	pid_t child = fork();
	int status;

	if (child < 0)
		err(EXIT_FAILURE, "fork");
	if (!child) {
		/* Standard output is the animation. */
		dup2(STDERR_FILENO, STDOUT_FILENO);
		execlp("sh", "sh", "-ec", command, NULL);
		_exit(EXIT_FAILURE);
	}
	while (!waitpid(child, &status, WNOHANG))
		poll_glass();
	if (status)
		errx(EXIT_FAILURE, "this failed: %s", command);
}

/* A viewer that does not animate shows the scenes of @still_ms. */
static void put_track(FILE *out, const struct track *track, unsigned int total_ms,
		      unsigned int still_ms)
{
	for (size_t i = 0; i < track->count; i++) {
		unsigned int from = i ? track->scenes[i].ms : 0;
		unsigned int to = i + 1 < track->count ? track->scenes[i + 1].ms : total_ms;

		fprintf(out, "<g opacity=\"%d\">%s", from <= still_ms && still_ms < to,
			track->scenes[i].svg);
		fputs("<animate attributeName=\"opacity\" calcMode=\"discrete\" values=\"0;1;0\"", out);
		fprintf(out, " keyTimes=\"0;%.4f;%.4f\" dur=\"%ums\" repeatCount=\"indefinite\"/></g>\n",
			(double)from / total_ms, (double)to / total_ms, total_ms);
	}
}

static void put_svg(FILE *out, unsigned int total_ms, unsigned int still_ms)
{
	unsigned int width = (picture.width + 2 * BORDER) * PITCH;
	unsigned int height = (picture.height + 2 * BORDER + PROMPT) * PITCH;

	fprintf(out, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%u\" height=\"%u\">\n",
		width, height);
	fprintf(out, "<rect width=\"%u\" height=\"%u\" rx=\"6\" fill=\"#1c1c1c\"/>\n", width, height);
	fputs("<g font-family=\"monospace\" font-size=\"13\" fill=\"#eee\">\n", out);
	put_track(out, &prompts, total_ms, still_ms);
	fprintf(out, "</g>\n<g transform=\"scale(%d) translate(%d %d.5)\">\n", PITCH, BORDER,
		BORDER + PROMPT);
	fprintf(out, "<rect x=\"-3\" y=\"-3.5\" width=\"%u\" height=\"%u\" fill=\"#%06x\"/>\n",
		picture.width + 6, picture.height + 6, picture.colors[BETWEEN]);
	fprintf(out, "<g stroke=\"#%06x\" stroke-width=\".85\" stroke-dasharray=\".85 .15\">\n",
		picture.colors[DARK]);
	fprintf(out, "<path stroke=\"#%06x\" d=\"", picture.colors[CLEAR]);
	put_dots(out, CLEAR);
	fputs("\"/>\n", out);
	put_track(out, &frames, total_ms, still_ms);
	fputs("</g>\n</g>\n</svg>\n", out);
}

void record(FILE *commands, FILE *out)
{
	unsigned int still_ms = 0;
	char line[256];

	add_buttons();
	while (fgets(line, sizeof(line), commands)) {
		line[strcspn(line, "\n")] = '\0';
		if (line[0] == '@') {
			run_command(line + 1);
			continue;
		}
		if (!strncmp(line, "press ", strlen("press "))) {
			show_prompt("Button: ", line + strlen("press "));
			press(line + strlen("press "));
		} else {
			show_prompt("$ ", line);
			run_command(line);
		}
		watch_for(RESTING_MS);
		if (prompts.count <= STILL_PROMPT)
			still_ms = now_ms() - POLL_US / 1000;
	}
	put_svg(out, now_ms(), still_ms);
}

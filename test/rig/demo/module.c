// SPDX-License-Identifier: GPL-2.0
/* The demo's simulated module: plugs it in, and looks at it. */
#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "glass.h"

#define SOCKET		"/dev/lcdsim0"

void call(unsigned long request, const void *arg)
{
	static int module = -1;

	if (module < 0)
		module = open(SOCKET, O_RDWR | O_CLOEXEC);
	if (module < 0 || ioctl(module, request, arg) < 0)
		err(EXIT_FAILURE, SOCKET);
}

const struct sim_config *board_config(void)
{
	const struct rig_board *board = rig_board(getenv("BOARD") ?: "");

	if (!board)
		errx(EXIT_FAILURE, "$BOARD is not the name of a board");
	return &board->config;
}

void attach(const char *size)
{
	struct sim_config config = *board_config();
	const char *overlay = getenv("OVERLAY") ?: "";
	const char *second = strstr(overlay, "pin_en2=");
	unsigned int width, height, line;

	if (size && sscanf(size, "%ux%u", &width, &height) != 2)
		errx(EXIT_FAILURE, "%s is not WIDTHxHEIGHT", size);
	if (size && config.model == SIM_PG24064) {
		config.width = width;
		config.height = height;
		config.font_width = strstr(overlay, "font_width=8") ? 8 : 6;
	} else if (size) {
		config.columns = width;
		config.rows = height;
	}
	if (second && sscanf(second, "pin_en2=%u", &line) == 1) {
		config.pins[SIM_E2] = SIM_LINE(line);
		/* A backpack has no pin to spare, so there R/W is tied low. */
		if (config.pins[SIM_RW] == config.pins[SIM_E2])
			config.pins[SIM_RW] = 0;
	}
	call(SIM_ATTACH, &config);
}

/* Each of red, green and blue lies as far from @dark towards @lit as @color has it. */
static uint32_t shine(uint32_t dark, uint32_t lit, const uint8_t *color)
{
	uint32_t mixed = 0;

	for (int shift = 16; shift >= 0; shift -= 8, color++) {
		int from = dark >> shift & 0xff, to = lit >> shift & 0xff;

		mixed |= (from + (to - from) * *color / 0xff) << shift;
	}
	return mixed;
}

static void choose_colors(uint32_t *colors, const struct sim_state *state)
{
	/* Each shade with no light, and with all of it. */
	static const uint32_t green[][2] = {
		{ 0x6c7858, 0xa8d030 }, { 0x636f50, 0x99c02a }, { 0x161c14, 0x142810 },
	}, any_color[][2] = {
		{ 0x303030, 0xf8f8f8 }, { 0x2c2c2c, 0xe4e4e4 }, { 0x101010, 0x181818 },
	}, glowing[][2] = {
		{ 0x000000, 0x000000 }, { 0x101414, 0x101414 }, { 0x407068, 0x80ffe8 },
	};
	const struct sim_config *config = board_config();
	const uint32_t (*palette)[2] = green;

	if (config->light_address || config->pins[SIM_RED])
		palette = any_color;
	if (config->model == SIM_WS0010 || config->model == SIM_SSD1311 ||
	    config->model == SIM_PT6314 || config->model == SIM_NORITAKE)
		palette = glowing;
	for (int shade = 0; shade < NR_SHADES; shade++)
		colors[shade] = shine(palette[shade][0], palette[shade][1], state->color);
}

void look(struct picture *picture, bool blink)
{
	static uint8_t dots[sizeof(picture->shades)];
	static struct sim_state state;
	unsigned int gap;

	call(SIM_STATE, &state);
	call(SIM_DOTS, &(struct sim_buffer){ (uintptr_t)dots, sizeof(dots), blink });
	if (state.first_violation[0])
		errx(EXIT_FAILURE, "the module's timing was violated: %s", state.first_violation);

	gap = !state.t6963c.font_width;
	memset(picture, 0, sizeof(*picture));
	picture->width = state.width + gap * (state.columns - 1);
	picture->height = state.height + gap * (state.rows - 1);
	choose_colors(picture->colors, &state);
	for (unsigned int y = 0; y < state.height; y++) {
		uint8_t *shades = picture->shades[y + gap * (y / state.cell_height)];
		const uint8_t *dark = dots + y * state.width;

		for (unsigned int x = 0; x < state.width; x++)
			shades[x + gap * (x / state.cell_width)] = dark[x] ? DARK : CLEAR;
	}
}

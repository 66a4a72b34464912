// SPDX-License-Identifier: GPL-2.0
/*
 * glass: attaches a simulated module for each display of stored/: three overlays and a udev rule.
 * glass N: prints the first two rows of one, with '?' for what is not ASCII.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include "../../rig/lib/wiring.h"

static const struct sim_config modules[] = {
	{ BACKPACK(SIM_I2C_100K) },
	{ PIN(RS, 2), PIN(E, 3), PIN(D4, 7), PIN(D5, 8), PIN(D6, 9), PIN(D7, 10) },
	{ PINS_T6963C },
	{ MJKDZ(SIM_I2C_CP2112), .columns = 20, .rows = 4 },
};

#define NR_MODULES	(sizeof(modules) / sizeof(*modules))

static int open_socket(size_t index)
{
	char path[32];
	int fd;

	snprintf(path, sizeof(path), "/dev/lcdsim%zu", index);
	fd = open(path, O_RDWR);
	if (fd < 0)
		err(EXIT_FAILURE, "%s", path);
	return fd;
}

static void print_rows(size_t index)
{
	/* The T6963C's ROM starts with the space. */
	const int first = modules[index].model == SIM_PG24064 ? ' ' : 0;
	static struct sim_state state;

	if (ioctl(open_socket(index), SIM_STATE, &state))
		err(EXIT_FAILURE, "SIM_STATE");
	if (state.first_violation[0])
		errx(EXIT_FAILURE, "%s", state.first_violation);

	for (unsigned int row = 0; row < 2; row++) {
		for (unsigned int column = 0; column < state.columns; column++) {
			const int code = first + state.codes[row][column];

			putchar(code >= ' ' && code <= '~' ? code : '?');
		}
		putchar('\n');
	}
}

int main(int argc, char **argv)
{
	if (argc > 1) {
		print_rows(strtoul(argv[1], NULL, 10) % NR_MODULES);
		return EXIT_SUCCESS;
	}
	for (size_t i = 0; i < NR_MODULES; i++)
		if (ioctl(open_socket(i), SIM_ATTACH, &modules[i]))
			err(EXIT_FAILURE, "SIM_ATTACH");
	return EXIT_SUCCESS;
}

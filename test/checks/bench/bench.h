/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BENCH_H
#define BENCH_H

#include <math.h>

#include "rig.h"

#define KB		1024
#define MAX_WORK_BYTES	(8 * KB)
#define COLUMNS		20
#define ROWS		4
#define MODULE_20X4	.columns = COLUMNS, .rows = ROWS, .osc_hz = 270000

/* A figure that does not apply, or was not asked for. */
#define NONE		NAN

/* What a piece of work took, from the start of its write(). */
struct cost {
	double glass_ns, write_ns, cpu_ns;
	double bit_times, instructions, data_bytes;
};

/**
 * struct work - something to put on a display, differently in each round
 * @prepare: makes the bytes, and returns their number
 * @check: fails unless the glass shows them; NULL if no glass is connected
 * @fd: where they go
 * @settle_ms: how long to leave the system alone after the write()
 * @rounds: up to nine, which is what 0 stands for
 * @sync: fsync() follows, so that erased cells do not linger
 */
struct work {
	size_t (*prepare)(struct lcd *lcd, unsigned int round, char *bytes);
	void (*check)(struct lcd *lcd, unsigned int round);
	int fd;
	unsigned int settle_ms, rounds;
	bool sync;
};

/* What the kernel allocated while it was traced. */
struct heap {
	double own_bytes;	/* not yet freed, and asked for by lcdterm */
	double all_bytes;	/* the same, whoever asked */
	double calls;		/* by this process, freed or not */
};

/* main.c */

/* Both, unless the command line names one. */
#define for_each_profile(p) \
	for (enum sim_profile p = SIM_BCM2835; p <= SIM_PI5; p++) \
		if (is_wanted(p))
bool is_wanted(enum sim_profile profile);
/* A blank display, with the self-repair off. */
struct lcd *start_lcdterm(const char *node, const struct sim_config *config);

/* text.c */

void bench_gpio(void);
void bench_backpack(void);
void bench_boards(void);
void bench_stream(void);
/* One page of text that differs in every cell from the last. */
size_t prepare_page(struct lcd *lcd, unsigned int round, char *bytes);

/* graphics.c */

void bench_t6963c(void);
void bench_share(void);

/* keys.c */

void bench_keys(void);

/* worst.c */

void bench_worst(void);

/* meter.c */

/* Time spent executing anything at all, the idle loop and interrupts included. */
int64_t meter_cpu_ns(void);
/* The median of each figure over several rounds. */
struct cost meter_work(struct lcd *lcd, const struct work *work);
void meter_heap_begin(void);
struct heap meter_heap_end(void);
/* How often a timer, work item or thread of lcdterm runs in the next @ms. */
unsigned int meter_wake_ups(unsigned int ms);

/* table.c */

enum unit { TIME, SIZE, COUNT, RATE, PERCENT };

#define PROFILES	"BCM2835", "Pi 5"
/* The two figures of an array that has an element for each profile. */
#define BOTH(array, ...) \
	is_wanted(SIM_BCM2835) ? (array)[SIM_BCM2835] __VA_ARGS__ : NONE, \
	is_wanted(SIM_PI5) ? (array)[SIM_PI5] __VA_ARGS__ : NONE

/* A title and the headings of its columns, and then a name and a figure for each. */
#define table_section(title, ...) \
	table_print_section(title, (const char *const[]){ __VA_ARGS__, NULL })
#define table_row(name, unit, ...)	table_print_row(name, unit, (const double[]){ __VA_ARGS__ })
void table_print_section(const char *title, const char *const *headings);
void table_print_row(const char *name, enum unit unit, const double *values);

#endif /* BENCH_H */

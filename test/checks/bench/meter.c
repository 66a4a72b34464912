// SPDX-License-Identifier: GPL-2.0
/* The instruments: the CPU's instruction counter, the simulator's clock and the kernel's tracer. */
#include <fcntl.h>
#include <linux/perf_event.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "bench.h"

#define ROUNDS		9
#define TRACING		"/sys/kernel/tracing/"
#define INST_RETIRED	0x08	/* the Arm architecture's number for that event */
#define MAX_BLOCKS	8192

/* The guest's clock gives each instruction one nanosecond. */
int64_t meter_cpu_ns(void)
{
	static int counter = -1;
	int64_t count;

	if (counter < 0) {
		struct perf_event_attr attr = {
			.type = PERF_TYPE_RAW, .size = sizeof(attr), .config = INST_RETIRED,
		};

		counter = syscall(SYS_perf_event_open, &attr, -1, 0, -1, 0);
	}
	if (counter < 0 || read(counter, &count, sizeof(count)) != sizeof(count))
		rig_fail("the instruction counter: %m");
	return count;
}

static struct cost one_round(struct lcd *lcd, const struct work *work, unsigned int round)
{
	static char bytes[MAX_WORK_BYTES];
	size_t len = work->prepare(lcd, round, bytes);
	const struct sim_state *state;
	int64_t cpu, start, written;

	/* A framebuffer is written from its start; a terminal has no such thing. */
	lseek(work->fd, 0, SEEK_SET);
	sim_mark(lcd);
	cpu = meter_cpu_ns();
	start = rig_now_ns();
	expect_that(write(work->fd, bytes, len), ==, len);
	written = rig_now_ns();
	if (work->sync)
		expect_that(fsync(work->fd), ==, 0);
	rig_sleep_ms(work->settle_ms);
	cpu = meter_cpu_ns() - cpu;

	state = sim_state(lcd);
	if (work->check) {
		expect_that(state->changed_ns, >, start);
		work->check(lcd, round);
	}
	return (struct cost){
		.glass_ns = state->changed_ns - start,
		.write_ns = written - start,
		.cpu_ns = cpu,
		.bit_times = state->count.i2c_bits,
		.instructions = state->count.instructions,
		.data_bytes = state->count.data_writes,
	};
}

static int by_value(const void *a, const void *b)
{
	double lead = *(const double *)a - *(const double *)b;

	return (lead > 0) - (lead < 0);
}

static double median_at(const struct cost *costs, size_t rounds, size_t offset)
{
	double values[ROUNDS];

	for (size_t i = 0; i < rounds; i++)
		memcpy(&values[i], (const char *)&costs[i] + offset, sizeof(double));
	qsort(values, rounds, sizeof(double), by_value);
	return values[rounds / 2];
}

#define MEDIAN(costs, figure)	.figure = median_at(costs, rounds, offsetof(struct cost, figure))

struct cost meter_work(struct lcd *lcd, const struct work *work)
{
	unsigned int rounds = work->rounds ?: ROUNDS;
	struct cost costs[ROUNDS];

	/* Round 0 only gives the next one something to replace. */
	one_round(lcd, work, 0);
	for (unsigned int i = 0; i < rounds; i++)
		costs[i] = one_round(lcd, work, i + 1);
	return (struct cost){
		MEDIAN(costs, glass_ns), MEDIAN(costs, write_ns), MEDIAN(costs, cpu_ns),
		MEDIAN(costs, bit_times), MEDIAN(costs, instructions), MEDIAN(costs, data_bytes),
	};
}

/* Kept open, since opening a file allocates. */
static void set_tracing(bool on)
{
	static int fd = -1;

	if (fd < 0)
		fd = open(TRACING "tracing_on", O_WRONLY);
	if (write(fd, on ? "1" : "0", 1) != 1)
		rig_fail("tracing_on: %m");
}

static void trace_begin(const char *events)
{
	set_tracing(false);
	if (rig_run("cd " TRACING " && echo 4096 >buffer_size_kb && echo %s >set_event && : >trace",
		    events))
		rig_fail("tracing %s: %s", events, rig_output());
	/* What the shell leaves behind is freed some time later. */
	rig_sleep_ms(1000);
	set_tracing(true);
}

static void trace_end(void (*take)(const char *line, void *result), void *result)
{
	char line[512];
	FILE *trace;

	set_tracing(false);
	if (!strstr(rig_read(TRACING "per_cpu/cpu0/stats"), "\noverrun: 0\n"))
		rig_fail("the trace buffer overflowed");
	trace = fopen(TRACING "trace", "r");
	if (!trace)
		rig_fail("the trace: %m");
	while (fgets(line, sizeof(line), trace))
		if (line[0] != '#')
			take(line, result);
	fclose(trace);
	rig_write(TRACING "set_event", "");
}

struct blocks {
	struct block {
		uint64_t address, size;
		bool own;
	} live[MAX_BLOCKS];
	size_t count, calls;
};

static uint64_t field(const char *line, const char *name, int base)
{
	const char *found = strstr(line, name);

	return found ? strtoull(found + strlen(name), NULL, base) : 0;
}

/* Slabs are counted by their objects, and a program's pages and page tables not at all. */
static bool is_kernel_page(const char *line)
{
	return !strstr(line, "__GFP_COMP") && !strstr(line, "USER") && !strstr(line, "ACCOUNT");
}

static void take_allocation(const char *line, void *result)
{
	bool is_page = strstr(line, ": mm_page_");
	struct blocks *blocks = result;
	struct block block = {
		.address = field(line, is_page ? " pfn=" : " ptr=", 16),
		.size = is_page ? (uint64_t)getpagesize() << field(line, " order=", 10) :
				  field(line, " bytes_alloc=", 10),
		/* The event of a page names no caller, so lcdterm is charged with them all. */
		.own = is_page || strstr(line, " [lcdterm"),
	};

	for (size_t i = blocks->count; i--;)
		if (blocks->live[i].address == block.address)
			blocks->live[i] = blocks->live[--blocks->count];
	if (!strstr(line, " gfp_flags="))
		return;

	blocks->calls += !!strstr(line, " bench-");
	expect_that(blocks->count, <, MAX_BLOCKS);
	if (!is_page || is_kernel_page(line))
		blocks->live[blocks->count++] = block;
}

void meter_heap_begin(void)
{
	trace_begin("kmalloc kfree kmem_cache_alloc kmem_cache_free mm_page_alloc mm_page_free");
}

struct heap meter_heap_end(void)
{
	static struct blocks blocks;
	struct heap heap = {};

	/* Some frees wait for an RCU grace period. */
	rig_sleep_ms(10000);
	blocks.count = 0;
	blocks.calls = 0;
	trace_end(take_allocation, &blocks);
	for (size_t i = 0; i < blocks.count; i++) {
		heap.all_bytes += blocks.live[i].size;
		heap.own_bytes += blocks.live[i].own ? blocks.live[i].size : 0;
	}
	heap.calls = blocks.calls;
	return heap;
}

static void take_wake_up(const char *line, void *count)
{
	*(unsigned int *)count += !!strstr(line, "lcd");
}

unsigned int meter_wake_ups(unsigned int ms)
{
	unsigned int count = 0;

	trace_begin("sched_waking workqueue_execute_start hrtimer_expire_entry timer_expire_entry");
	rig_sleep_ms(ms);
	trace_end(take_wake_up, &count);
	return count;
}

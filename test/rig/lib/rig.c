// SPDX-License-Identifier: GPL-2.0
/* The life of a test: its start and end, its failure, the kernel log, time and chance. */
#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "private.h"

#define LOG_RECORD_MAX	8192
#define LOG_SHOWN	20	/* lines that a failure prints */

/* How the kernel's reports of its own bugs begin. */
static const char *const warnings[] = {
	"WARNING:", "BUG:", "UBSAN:", "INFO: task", "rcu: INFO", "Internal error", "Call trace:",
	"kmemleak: Trying", "refcount_t:",
};

static struct {
	int fd;
	char **lines;
	size_t count;
	size_t remembered;	/* the first line that rig_log_count() looks at */
} kmsg = { .fd = -1 };

static char context[256];
static uint64_t random_state;

static void log_fetch(void)
{
	char record[LOG_RECORD_MAX];

	while (kmsg.fd >= 0) {
		ssize_t len = read(kmsg.fd, record, sizeof(record) - 1);
		const char *text;

		/* EPIPE means that old records were overwritten; newer ones follow. */
		if (len < 0 && errno == EPIPE)
			continue;
		if (len <= 0)
			return;
		record[len] = '\0';
		text = strchr(record, ';') + 1;
		kmsg.lines = reallocarray(kmsg.lines, kmsg.count + 1, sizeof(*kmsg.lines));
		if (!kmsg.lines)
			abort();
		kmsg.lines[kmsg.count++] = strndup(text, strcspn(text, "\n"));
	}
}

static void log_open(void)
{
	if (kmsg.fd >= 0)
		close(kmsg.fd);
	kmsg.fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (kmsg.fd < 0 || lseek(kmsg.fd, 0, SEEK_END) < 0)
		rig_fail("/dev/kmsg: %m");
	while (kmsg.count)
		free(kmsg.lines[--kmsg.count]);
	kmsg.remembered = 0;
}

static void log_check(void)
{
	log_fetch();
	for (size_t line = 0; line < kmsg.count; line++)
		for (size_t i = 0; i < RIG_COUNT(warnings); i++)
			if (strstr(kmsg.lines[line], warnings[i]))
				rig_fail("the kernel warned: %s", kmsg.lines[line]);
}

unsigned int rig_log_count(const char *text)
{
	unsigned int count = 0;

	log_fetch();
	for (size_t line = kmsg.remembered; line < kmsg.count; line++)
		if (strstr(kmsg.lines[line], text))
			count++;
	return count;
}

void rig_log_forget(void)
{
	log_fetch();
	kmsg.remembered = kmsg.count;
}

void rig_begin(void)
{
	context[0] = '\0';
	log_open();
	rig_autoprobe(false);
	system_unbind_clients();
	system_bind_hosts();
	sim_begin();
	rig_log_forget();
}

void rig_end(void)
{
	rig_autoprobe(false);
	sim_end();
	system_unbind_clients();
	log_check();
}

void rig_fail(const char *fmt, ...)
{
	int cause = errno;
	va_list args;

	fflush(stdout);
	fputs("# ", stderr);
	errno = cause;
	va_start(args, fmt);
	vfprintf(stderr, fmt, args);
	va_end(args);
	fputc('\n', stderr);
	if (context[0])
		fprintf(stderr, "# with %s\n", context);

	sim_report();
	log_fetch();
	for (size_t i = kmsg.count > LOG_SHOWN ? kmsg.count - LOG_SHOWN : 0; i < kmsg.count; i++)
		fprintf(stderr, "# kernel: %s\n", kmsg.lines[i]);
	_exit(EXIT_FAILURE);
}

void rig_context(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(context, sizeof(context), fmt, args);
	va_end(args);
}

pid_t rig_fork(void)
{
	pid_t child;

	fflush(NULL);
	child = fork();
	if (child < 0)
		rig_fail("fork: %m");
	if (!child) {
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		/* The position in the log is shared, and is the parent's to move. */
		kmsg.fd = -1;
	}
	return child;
}

static int reap(pid_t child)
{
	int status;

	while (waitpid(child, &status, 0) < 0)
		if (errno != EINTR)
			rig_fail("waitpid: %m");
	return status;
}

void rig_join(pid_t child)
{
	int status = reap(child);

	if (status)
		rig_fail("a child process ended with wait status %#x", status);
}

void rig_kill(pid_t child)
{
	kill(child, SIGKILL);
	if (!WIFSIGNALED(reap(child)))
		rig_fail("a child process ended before its time");
}

void rig_seed(uint64_t seed)
{
	random_state = seed;
}

/* SplitMix64, which unlike rand() is the same in every C library. */
uint32_t rig_random(uint32_t limit)
{
	uint64_t mixed = random_state += 0x9e3779b97f4a7c15;

	mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9;
	mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111eb;
	return ((mixed ^ mixed >> 31) >> 32) * limit >> 32;
}

int64_t rig_now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static void sleep_ns(int64_t ns)
{
	struct timespec left = { ns / 1000000000, ns % 1000000000 };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

void rig_real_time(int priority)
{
	const struct sched_param param = { .sched_priority = priority };

	if (sched_setscheduler(0, priority ? SCHED_FIFO : SCHED_OTHER, &param))
		rig_fail("sched_setscheduler: %m");
}

void rig_sleep_ms(unsigned int ms)
{
	sleep_ns(ms * 1000000LL);
}

void rig_sleep_us(unsigned int us)
{
	sleep_ns(us * 1000LL);
}

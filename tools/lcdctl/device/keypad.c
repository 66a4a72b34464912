// SPDX-License-Identifier: GPL-2.0
/*
 * The tty takes keys only while it is open, and drops them at its last close. So each command
 * leaves a child, the keeper, that holds it open until the script's next command has had time to
 * start. The commands and keepers of a display find each other by record locks on the tty, which
 * end with their process however it dies.
 */
#define _FILE_OFFSET_BITS 64

#include <errno.h>
#include <fcntl.h>
#include <linux/input-event-codes.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "formats/input.h"
#include "keypad.h"

#define KEEP_NS		(5 * NS_PER_S)
#define KEEP_CHECK_MS	100
/* When gpio-keys is opened, a button that is down counts as pressed. That arrives within this. */
#define SETTLE_NS	(20 * NS_PER_MS)
/* The time that the program in front gets to take a key, before the others look again. */
#define YIELD_NS	(20 * NS_PER_MS)

/* The bytes that are locked. A queue has a byte for each microsecond since boot. */
#define LOCK_SETTINGS	0	/* shared by all who need the tty raw */
#define LOCK_READING	1	/* held for the bytes of one key */
#define QUEUE_SIZE	(1LL << 56)
#define FRONT_QUEUE	(1 * QUEUE_SIZE)
#define KEEPER_QUEUE	(2 * QUEUE_SIZE)

#define ESC		0x1b
#define COOKED_LFLAGS	(ICANON | ECHO)
/*
 * To tell Back from an arrow, the byte after ESC has to be read, and it may begin the next key. A
 * tty cannot take a byte back, so it waits in this control character, which Linux does not use.
 * There the next lcdctl finds it, and it lasts as long as the rest of the input.
 */
#define VUNREAD		VSWTC

#define NAMES_SIZE	4096

static bool lock(int fd, int command, short type, off_t byte)
{
	return !fcntl(fd, command, &(struct flock){ .l_type = type, .l_start = byte, .l_len = 1 });
}

/* Returns the rank, which is higher for those who join later. */
static int64_t join(int fd, off_t queue)
{
	const int64_t rank = now_ns() / NS_PER_US;

	lock(fd, F_SETLK, F_RDLCK, queue + rank);
	return rank;
}

static bool is_outranked(int fd, off_t queue, int64_t rank)
{
	struct flock above = {
		.l_type = F_WRLCK, .l_start = queue + rank + 1, .l_len = QUEUE_SIZE - rank - 1,
	};

	return !fcntl(fd, F_GETLK, &above) && above.l_type != F_UNLCK;
}

static bool is_raw(const struct termios *settings)
{
	return !(settings->c_lflag & COOKED_LFLAGS) && !(settings->c_iflag & IGNCR) &&
	       settings->c_cc[VMIN] == 1;
}

/* Sets what is_raw() looks at, and leaves the rest. */
static void set_mode(int fd, const struct termios *wanted)
{
	struct termios now;

	if (tcgetattr(fd, &now))
		return;
	now.c_lflag = (now.c_lflag & ~COOKED_LFLAGS) | (wanted->c_lflag & COOKED_LFLAGS);
	now.c_iflag = (now.c_iflag & ~IGNCR) | (wanted->c_iflag & IGNCR);
	now.c_cc[VMIN] = wanted->c_cc[VMIN];
	tcsetattr(fd, TCSANOW, &now);
}

/*
 * The keeper also puts the settings back, so that they return even after SIGKILL. Keys that come
 * from then on are not lost: a tty that is made raw again gives up its unfinished line.
 */
static _Noreturn void keep(int tty, int from_parent, int to_parent, const struct termios *found)
{
	struct pollfd hangup = { .fd = 0 };
	int64_t rank, until;
	bool restored;
	char byte;

	/* A shell waits until all have closed the pipe of $(...). */
	if (setsid() < 0 || chdir("/") || dup2(tty, 0) < 0 || dup2(from_parent, 1) < 0 ||
	    dup2(to_parent, 2) < 0)
		_exit(EXIT_FAILURE);
	closefrom(3);

	while (read(1, &byte, 1) > 0)
		;
	restored = is_raw(found);
	if (!restored && lock(0, F_SETLK, F_WRLCK, LOCK_SETTINGS)) {
		set_mode(0, found);
		restored = lock(0, F_SETLK, F_UNLCK, LOCK_SETTINGS);
	}
	close(2);
	/* Another lcdctl still needs the tty raw, and does not know how it was before. */
	if (!restored && lock(0, F_SETLKW, F_WRLCK, LOCK_SETTINGS)) {
		set_mode(0, found);
		lock(0, F_SETLK, F_UNLCK, LOCK_SETTINGS);
	}

	rank = join(0, KEEPER_QUEUE);
	until = now_ns() + KEEP_NS;
	while (now_ns() < until && !is_outranked(0, KEEPER_QUEUE, rank))
		if (poll(&hangup, 1, KEEP_CHECK_MS))
			break;
	_exit(EXIT_SUCCESS);
}

static void start_keeper(struct keypad *keypad, const struct termios *found)
{
	int down[2], up[2];
	const pid_t child = pipe(down) || pipe(up) ? -1 : fork();

	if (child < 0)
		die("cannot start a process to hold %s open: %m", keypad->path);
	if (!child)
		keep(keypad->fd, down[0], up[1], found);
	close(down[0]);
	close(up[1]);
	keypad->to_keeper = down[1];
	keypad->from_keeper = up[0];
}

/* Leaves @byte for the next read, and returns what was there; 0 is nothing. */
static uint8_t swap_unread(int fd, uint8_t byte)
{
	struct termios settings;
	uint8_t old;

	if (tcgetattr(fd, &settings))
		return 0;
	old = settings.c_cc[VUNREAD];
	settings.c_cc[VUNREAD] = byte;
	if (old != byte)
		tcsetattr(fd, TCSANOW, &settings);
	return old;
}

static void read_names(const struct display *lcd, char names[NAMES_SIZE])
{
	if (!read_value(lcd->sysfs, "inputs", names, NAMES_SIZE))
		display_error(lcd->sysfs);
}

void keypad_open(struct keypad *keypad, const struct display *lcd, bool in_front)
{
	const char *name = basename(lcd->sysfs);
	char names[NAMES_SIZE];
	struct termios found;

	read_names(lcd, names);
	if (!*names)
		die("%s has no keys\n"
		    "For buttons or a knob on GPIO lines, add a line like this to config.txt:\n"
		    "  dtoverlay=lcdterm-buttons,knob_a=17,knob_b=27,enter=22\n"
		    "For a keypad or a remote, find its name in /proc/bus/input/devices, then:\n"
		    "  echo 'NAME' | sudo tee /sys/class/misc/%s/inputs", lcd->path, name);

	snprintf(keypad->path, sizeof(keypad->path), "/dev/ttyLCD%d", atoi(name + strlen("lcd")));
	keypad->fd = open(keypad->path, O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (keypad->fd < 0 || !lock(keypad->fd, F_SETLKW, F_RDLCK, LOCK_SETTINGS) ||
	    tcgetattr(keypad->fd, &found))
		display_error(keypad->path);
	start_keeper(keypad, &found);
	set_mode(keypad->fd, &(const struct termios){ .c_cc[VMIN] = 1 });

	keypad->rank = in_front ? join(keypad->fd, FRONT_QUEUE) : 0;
	if (in_front) {
		sleep_ns(SETTLE_NS);
		tcflush(keypad->fd, TCIFLUSH);
		swap_unread(keypad->fd, 0);
	}
}

/* Waits for the keeper, so that the settings are back when the command returns. */
void keypad_close(const struct keypad *keypad)
{
	char byte;

	close(keypad->fd);
	close(keypad->to_keeper);
	while (read(keypad->from_keeper, &byte, 1) > 0)
		;
	close(keypad->from_keeper);
}

static uint8_t next_byte(int fd)
{
	uint8_t byte;

	return read(fd, &byte, 1) == 1 ? byte : 0;
}

/* The driver sends all the bytes of a key at once, so there is no need to wait after an ESC. */
static enum press decode(int fd, uint8_t byte)
{
	if (byte == '\r' || byte == '\n')
		return PRESS_ENTER;
	if (byte == ESC) {
		byte = next_byte(fd);
		if (byte != '[' && byte != 'O') {
			swap_unread(fd, byte);
			return PRESS_BACK;
		}
		/* This may also be the terminal's answer to another program. */
		do
			byte = next_byte(fd);
		while (in_range(byte, ' ', '?'));
	}
	return in_range(byte, 'A', 'F') ? byte - 'A' : PRESS_NONE;
}

static enum press take_press(int fd)
{
	enum press press = PRESS_NONE;
	uint8_t byte;

	lock(fd, F_SETLKW, F_WRLCK, LOCK_READING);
	while (press == PRESS_NONE && (byte = swap_unread(fd, 0) ?: next_byte(fd)))
		press = decode(fd, byte);
	lock(fd, F_SETLK, F_UNLCK, LOCK_READING);
	return press;
}

enum press keypad_read(const struct keypad *keypad, int64_t until)
{
	struct pollfd tty = { .fd = keypad->fd, .events = POLLIN };

	for (;;) {
		const bool behind = is_outranked(tty.fd, FRONT_QUEUE, keypad->rank);
		const enum press press = behind ? PRESS_NONE : take_press(tty.fd);
		const int64_t left = until - now_ns();

		if (press != PRESS_NONE || left <= 0)
			return press;
		if (behind && tty.revents)
			sleep_ns(YIELD_NS);
		if (poll(&tty, 1, min_t(int64_t, left / NS_PER_MS + 1, INT_MAX)) < 0 &&
		    errno != EINTR)
			display_error(keypad->path);
		if (tty.revents & (POLLHUP | POLLERR)) {
			errno = ENODEV;
			display_error(keypad->path);
		}
	}
}

/* As for the driver, spaces round a name do not count. */
static bool is_listed(const char *names, const char *name)
{
	size_t len;

	name += strspn(name, " ");
	for (; *names; names += len + !!names[len]) {
		len = strcspn(names, "\n");
		if (!strncmp(names, name, len) && !name[len + strspn(name + len, " ")])
			return true;
	}
	return false;
}

/* Sysfs prints a bitmap as words in hex, the highest first, each as wide as this program's long. */
static bool has_key(const char *device, unsigned int code)
{
	char bitmap[NAMES_SIZE], *word;

	read_value(device, "capabilities/key", bitmap, sizeof(bitmap));
	for (; code >= LONG_BIT; code -= LONG_BIT) {
		word = strrchr(bitmap, ' ');
		if (!word)
			return false;
		*word = '\0';
	}
	return strtoul(strrchr(bitmap, ' ') ?: bitmap, NULL, 16) >> code & 1;
}

bool keypad_is_knob(const struct display *lcd)
{
	char names[NAMES_SIZE], value[NAMES_SIZE];
	bool knob = false, arrows = false;
	glob_t found = {};

	read_names(lcd, names);
	glob("/sys/class/input/input*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *device = found.gl_pathv[i];

		if (!read_value(device, "name", value, sizeof(value)) || !is_listed(names, value))
			continue;
		read_value(device, "capabilities/ev", value, sizeof(value));
		knob |= strtoul(value, NULL, 16) & (1 << EV_REL | 1 << EV_ABS);
		arrows |= has_key(device, KEY_UP);
	}
	globfree(&found);
	return knob && !arrows;
}

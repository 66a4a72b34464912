// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <lcdterm-limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "absent.h"
#include "display.h"
#include "machine.h"

void display_error(const char *path)
{
	switch (errno) {
	case EACCES:
	case EPERM:
		die("%s: permission denied\n%s", path, why_denied(path));
	case EIO:
		die("%s: the LCD does not answer\n"
		    "Check its power and wiring. What you sent will show once it answers.", path);
	case ENODEV:
	case ENOENT:
		die("%s: the display has gone\nSee 'lcdctl list' and 'dmesg'.", path);
	default:
		die("%s: %s", path, strerror(errno));
	}
}

static int by_version(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

void display_candidates(glob_t *found)
{
	*found = (glob_t){};
	if (!glob("/sys/class/misc/lcd*", GLOB_NOSORT, NULL, found))
		qsort(found->gl_pathv, found->gl_pathc, sizeof(char *), by_version);
}

static int count_slots(const char *sysfs)
{
	char *pattern = format("%s/cgram/[0-9]*", sysfs);
	glob_t found = {};
	int count;

	glob(pattern, GLOB_NOSORT, NULL, &found);
	count = found.gl_pathc;
	globfree(&found);
	free(pattern);
	return count;
}

bool display_describe(struct display *lcd, const char *sysfs)
{
	char value[VALUE_SIZE];

	if (!read_value(sysfs, "controller", lcd->controller, sizeof(lcd->controller)))
		return false;
	snprintf(lcd->sysfs, sizeof(lcd->sysfs), "%s", sysfs);
	snprintf(lcd->path, sizeof(lcd->path), "/dev/%s", basename(sysfs));
	lcd->rows = atoi(display_get(lcd, "rows", value));
	lcd->columns = atoi(display_get(lcd, "columns", value));
	lcd->graphic = !strcmp(lcd->controller, "t6963c");
	lcd->slots = count_slots(sysfs);
	lcd->cell_width = lcd->graphic ? T6963C_NARROW_FONT : HD44780_CELL_WIDTH;
	/* A device-tree cell is big-endian. */
	if (lcd->graphic &&
	    read_value(sysfs, "device/of_node/lcdterm,font-width", value, sizeof(value)))
		lcd->cell_width = value[3];
	return true;
}

static bool find_by_name(struct display *lcd, const char *name)
{
	char label[VALUE_SIZE];
	bool match = false;
	glob_t found;

	display_candidates(&found);
	for (size_t i = 0; i < found.gl_pathc && !match; i++) {
		if (!display_describe(lcd, found.gl_pathv[i]))
			continue;
		match = !strcmp(name, basename(lcd->path)) ||
			(display_label(lcd, label) && !strcmp(name, label));
	}
	globfree(&found);
	return match;
}

static const char *why_not(void)
{
	const char *failed;

	if (glob("/sys/class/misc/lcd*/controller", 0, NULL, &(glob_t){}))
		return why_no_display();
	failed = why_devices_failed();
	return format("%s%sPick one from 'lcdctl list' with -d.", failed ?: "", failed ? "\n" : "");
}

/* The node is not opened before it is known to be a display's. */
static void find_by_node(struct display *lcd, const char *path, const struct stat *node)
{
	char link[64], sysfs[PATH_MAX] = "";

	if (S_ISREG(node->st_mode) && !strncmp(path, "/dev/", strlen("/dev/")))
		die("%s\n%s", why_plain_file(path), why_not());

	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u",
		 major(node->st_rdev), minor(node->st_rdev));
	if (S_ISCHR(node->st_mode) && realpath(link, sysfs) && display_describe(lcd, sysfs)) {
		snprintf(lcd->path, sizeof(lcd->path), "%s", path);
		return;
	}
	if (!strcmp(basename(sysfs), "lcd"))
		die("%s belongs to the kernel's own driver, not to lcdterm\n"
		    "Install lcdterm, which blacklists hd44780, and reboot.", path);
	die("%s is not a display of lcdterm\n'lcdctl list' shows the displays.", path);
}

void display_find(struct display *lcd, const struct args *args)
{
	const char *name = args->option[OPT_DEVICE];
	struct stat node;

	if (!name)
		name = getenv("LCDCTL_DEVICE");
	if (!name || !*name)
		name = "/dev/lcd";

	if (strchr(name, '/') && !stat(name, &node))
		find_by_node(lcd, name, &node);
	else if (strchr(name, '/') && strncmp(name, "/dev/", strlen("/dev/")))
		die("there is no display %s: %m", name);
	else if (!find_by_name(lcd, name))
		die("there is no display %s\n%s", name, why_not());
}

const char *display_get(const struct display *lcd, const char *file, char value[VALUE_SIZE])
{
	if (!read_value(lcd->sysfs, file, value, VALUE_SIZE))
		display_error(lcd->sysfs);
	return value;
}

bool display_is_barred(const struct display *lcd, const char *file)
{
	char *path = format("%s/%s", lcd->sysfs, file);
	const int fd = open(path, O_WRONLY), err = errno;

	free(path);
	if (fd >= 0)
		close(fd);
	errno = err;
	return fd < 0 && (err == EROFS || err == EACCES);
}

void display_barred_error(const struct display *lcd, const char *file, const char *lack)
{
	const bool read_only = display_is_barred(lcd, file) && errno == EROFS;
	const char *path = format("%s/%s", lcd->sysfs, file);

	if (read_only)
		die("%s is read-only, and %s\n"
		    "Do this outside the container, or mount that folder for writing.", path, lack);
	die("%s: permission denied, and %s\n%s", path, lack, why_denied(path));
}

/* Any code on page 0 would clear the start-up banner, so these go to another page. */
void display_send_codes(const struct display *lcd, const char *codes)
{
	char *bytes = format(CHOOSE_PAGE ASIDE_OPEN "%s" ASIDE_CLOSE, NR_PAGES - 1, codes);
	const int fd = display_open(lcd, O_WRONLY);

	if (!write_all(fd, bytes, strlen(bytes)))
		display_error(lcd->path);
	close(fd);
	free(bytes);
}

bool display_try_set(const struct display *lcd, const char *file, const char *value)
{
	if (write_value(lcd->sysfs, file, value))
		return true;
	if (errno == EROFS || errno == EACCES)
		display_barred_error(lcd, file, "no escape code can set it");
	if (errno != EINVAL)
		display_error(format("%s/%s", lcd->sysfs, file));
	return false;
}

void display_set(const struct display *lcd, const char *file, const char *value)
{
	if (!display_try_set(lcd, file, value))
		die("%s refuses '%s' for %s\n'dmesg' may say why.", lcd->path, value, file);
}

const char *display_label(const struct display *lcd, char value[VALUE_SIZE])
{
	return read_value(lcd->sysfs, "label", value, VALUE_SIZE) ? value : NULL;
}

const char *display_framebuffer(const struct display *lcd, char path[VALUE_SIZE])
{
	char *pattern = format("%s/device/graphics/fb[0-9]*", lcd->sysfs);
	glob_t found = {};
	bool has_one = !glob(pattern, 0, NULL, &found);

	if (has_one)
		snprintf(path, VALUE_SIZE, "/dev/%s", basename(found.gl_pathv[0]));
	globfree(&found);
	free(pattern);
	return has_one ? path : NULL;
}

int display_open(const struct display *lcd, int flags)
{
	int fd = open(lcd->path, flags);

	if (fd < 0)
		display_error(lcd->path);
	return fd;
}

void display_sync(const struct display *lcd)
{
	int fd = display_open(lcd, O_WRONLY);

	if (fsync(fd))
		display_error(lcd->path);
	close(fd);
}

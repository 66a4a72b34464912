// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <glob.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "ask.h"
#include "device/absent.h"
#include "device/machine.h"
#include "overlay/device.h"
#include "start.h"

#define PROBE_NS	(3 * NS_PER_S)
#define POLL_NS		(100 * NS_PER_MS)

void start_module(const char *module)
{
	const char *said;

	if (is_loaded(module) || !will("run: modprobe %s", module))
		return;
	if (machine_run(ARGV("modprobe", module), &said))
		die("cannot load %s\n%s", module, why_no_module(module) ?: said);
}

static const char *module_for(const struct plan *plan)
{
	return plan->bus ? I2C_MODULE : overlays[plan->line.overlay].name;
}

static void put(const char *dir, const char *file, const char *value)
{
	if (will("write '%s' to %s/%s", value, dir, file) && !write_value(dir, file, value))
		die("cannot write '%s' to %s/%s: %m", value, dir, file);
}

/* 'dtoverlay -l' lists those that were loaded since the boot, as "0:  NAME  WORD WORD". */
static bool remove_overlay(const struct plan *plan)
{
	const char *list, *said;
	struct line line;

	if (machine_run(ARGV("dtoverlay", "-l"), &list))
		return false;
	for (char *rest = strdupa(list), *row; (row = strsep(&rest, "\n"));) {
		const char *number = strsep(&row, ":");

		if (!row || !line_parse(&line, row + strspn(row, " ")) ||
		    strcmp(line_place(&line), line_place(&plan->line)))
			continue;
		if (will("run: dtoverlay -r %s", number) &&
		    machine_run(ARGV("dtoverlay", "-r", number), &said))
			die("cannot remove the display's overlay\n%s", said);
		return true;
	}
	return false;
}

void stop_display(struct plan *plan)
{
	if (!machine_has("%s", plan->device))
		return;
	if (plan->bus && !*node_of_device(plan->device)) {
		put(plan->bus->sysfs, "delete_device", format("0x%02x", plan->address));
		return;
	}
	plan->fixed = plan->fixed || !remove_overlay(plan);
	if (plan->fixed && display_of_device(plan->device))
		put(plan->device, "driver/unbind", basename(plan->device));
}

/* A write to a missing /dev/lcd makes an ordinary file, which would block the device node. */
static void remove_plain_files(void)
{
	glob_t found = {};

	glob("/dev/lcd{,[1-9]}", GLOB_BRACE, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];

		if (is_plain_file(path) && will("remove the ordinary file %s", path) && !unlink(path))
			printf("Removed %s, an ordinary file that a write had made.\n", path);
	}
	globfree(&found);
}

static void prepare(struct plan *plan)
{
	stop_display(plan);
	start_module(module_for(plan));
	remove_plain_files();
}

/* False if the display has not started in time. */
static bool wait_for_display(const struct plan *plan)
{
	for (int64_t end = now_ns() + PROBE_NS; now_ns() < end; sleep_ns(POLL_NS))
		if (dry_run || display_of_device(plan->device))
			return true;
	return false;
}

static const char *started(const struct plan *plan)
{
	return dry_run ? NULL : display_of_device(plan->device);
}

/* The settings of the line that sysfs cannot change, as a string to compare. */
static const char *fixed_part(const struct line *line)
{
	static const char *const live[] = { "display_width", "display_height", "rom", "contrast" };
	struct line rest = *line;

	for (size_t i = 0; i < ARRAY_SIZE(live) && line->overlay != OVERLAY_T6963C; i++)
		line_unset(&rest, live[i]);
	return is_on_i2c(line) ? format("%s %s", line_device_name(line), line_properties(&rest)) :
				 line_text(&rest, "\n");
}

/*
 * Binds a display whose node dates from the boot, and so still has the saved line's settings.
 * Returns NULL unless all that differs in the new line can be set through sysfs.
 */
static const char *start_fixed(struct plan *plan)
{
	const char *name = basename(plan->device), *contrast, *sysfs;
	struct wiring wiring;

	if (!plan->was_saved || strcmp(fixed_part(&plan->line), fixed_part(&plan->saved)) ||
	    !will("bind %s again", name))
		return NULL;
	write_value(format("/sys/bus/%s/drivers/%s", plan->bus ? "i2c" : "platform",
			   module_for(plan)), "bind", name);
	sysfs = display_of_device(plan->device);
	if (!sysfs || plan->line.overlay == OVERLAY_T6963C)
		return sysfs;

	wiring_read(&wiring, &plan->line);
	put(sysfs, "size", format("%dx%d", wiring.columns, wiring.rows));
	put(sysfs, "rom", line_get(&plan->line, "rom", line_roms(&plan->line)[0]));
	contrast = line_get(&plan->line, "contrast", NULL);
	if (contrast && machine_has("%s/contrast", sysfs))
		put(sysfs, "contrast", contrast);
	return sysfs;
}

static const char *start_without_node(struct plan *plan)
{
	int lock = open(PROPERTIES_DIR, O_RDONLY | O_CLOEXEC);
	char before[PATH_MAX];
	const char *why;

	/* The udev rules of other displays use the same parameter, under the same lock. */
	flock(lock, LOCK_EX);
	read_value(PROPERTIES_DIR, "properties", before, sizeof(before));
	put(PROPERTIES_DIR, "properties", format("%s ", line_properties(&plan->line)));
	put(plan->bus->sysfs, "new_device",
	    format("%s 0x%02x", line_device_name(&plan->line), plan->address));
	if (!dry_run)
		put(PROPERTIES_DIR, "properties", *before && strcmp(before, "(null)") ? before : " ");
	close(lock);
	if (wait_for_display(plan))
		return started(plan);
	why = why_not_started(plan->device);
	stop_display(plan);
	die("the display has not started\n%s", why);
}

const char *start_trial(struct plan *plan)
{
	prepare(plan);
	return plan->fixed ? start_fixed(plan) : start_without_node(plan);
}

static bool add_overlay(const struct line *line)
{
	const char *argv[MAX_WORDS + 5] = {
		"dtoverlay", "-d", machine_boot()->overlays, overlays[line->overlay].name
	};
	const char *words = argv[3], *said;
	int status;

	for (int i = 0; i < line->count; i++) {
		argv[4 + i] = line->words[i];
		words = format("%s %s", words, line->words[i]);
	}
	if (!will("run: dtoverlay -d %s %s", argv[2], words))
		return true;
	status = machine_run(argv, &said);
	if (status > 0)
		note("dtoverlay has failed: %s", said);
	return !status;
}

const char *start_display(struct plan *plan)
{
	if (plan->borrowed)
		return NULL;
	prepare(plan);
	if (plan->fixed)
		return start_fixed(plan);
	if (plan_has_overlay(plan) && add_overlay(&plan->line)) {
		if (wait_for_display(plan))
			return started(plan);
		/* Before November 2023, dtoverlay left an optional pin unresolved and said nothing. */
		note("the overlay has not started the display\n%s\n"
		     "An older dtoverlay cannot load every line. From config.txt it loads at a reboot.",
		     why_not_started(plan->device));
		if (!remove_overlay(plan))
			return NULL;
	}
	return plan->bus ? start_without_node(plan) : NULL;
}

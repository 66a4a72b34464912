// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <sys/stat.h>
#include <unistd.h>

#include "ask.h"
#include "config.h"
#include "device/machine.h"
#include "overlay/device.h"
#include "rules.h"
#include "save.h"

#define RULES_DIR	"/etc/udev/rules.d"
#define RULES		RULES_DIR "/61-lcdterm-setup.rules"
#define BACKUP		".lcdterm.bak"

/* A file that is not there counts as empty. */
static const char *read_text(const char *path)
{
	size_t len;
	const char *text = machine_read(path, &len);

	if (!text && errno != ENOENT)
		die("cannot read %s: %m", path);
	if (text && strlen(text) != len)
		die("%s is not plain text, so it is left alone", path);
	return text ?: "";
}

/* After a crash or a power cut, the file is either the old one or the new one. */
static void replace(const char *path, const char *text, const struct stat *like)
{
	char *temporary = format("%s.XXXXXX", path);
	int fd = mkstemp(temporary), cause;

	/* FAT has neither owners nor modes, and may refuse both. */
	if (fd >= 0 && !fchown(fd, like->st_uid, like->st_gid))
		fchmod(fd, like->st_mode & ALLPERMS);
	if (fd < 0 || !write_all(fd, text, strlen(text)) || fsync(fd) || close(fd) ||
	    rename(temporary, path)) {
		cause = errno;
		unlink(temporary);
		die("cannot write %s: %s\nIt is as it was.", path, strerror(cause));
	}
	fd = open(dirname(temporary), O_RDONLY);
	fsync(fd);
	close(fd);
}

static void update(const char *name, const char *text)
{
	const char *path = realpath(name, NULL) ?: name, *old = read_text(path);
	struct stat like = { .st_mode = 0644 };

	if (!strcmp(old, text) || !will("write %s, and keep the old one as %s" BACKUP, path, path))
		return;
	if (!stat(path, &like))
		replace(format("%s" BACKUP, path), old, &like);
	replace(path, text, &like);
	printf(*old ? "Wrote %s; the old one is %s" BACKUP ".\n" : "Wrote %s.\n", path, path);
}

static bool agreed(const struct args *args)
{
	const char *given = args->option[OPT_SAVE];

	return given ? !strcmp(given, "yes") : ask_yes(true, "Write it?");
}

void save_recall(struct plan *plan)
{
	const struct boot *boot = machine_boot();

	plan->was_saved = plan_has_overlay(plan) &&
			  (config_find(read_text(boot->config), &plan->line, &plan->saved) ||
			   config_find(read_text(boot->firmware), &plan->line, &plan->saved));
}

bool save_has_borrowed_node(const char *name)
{
	const char *config = machine_boot()->firmware;

	return config && !strcmp(name, "auxdisplay") && config_has_borrowed(read_text(config));
}

bool save_setting(const struct args *args, const char *setting)
{
	const struct boot *boot = machine_boot();

	printf("\nThis belongs in %s:\n%s\n", boot->config, setting);
	if (!agreed(args))
		return false;
	update(boot->config, config_with_setting(read_text(boot->config), setting));
	if (strcmp(boot->config, boot->firmware))
		update(boot->firmware, config_with_setting(read_text(boot->firmware), setting));
	return true;
}

/* The folder of the display that runs at the line's place, or NULL. */
static const char *display_of_line(const struct line *line)
{
	const char *place = line_place(line), *colon = strrchr(place, ':');
	struct bus *buses;

	if (!is_on_i2c(line))
		return display_of_device(format(GPIO_DEVICES "/%s", place));
	for (int i = buses_list(&buses); i--;)
		if (!strcmp(format("%s%s", buses[i].node, colon), place))
			return display_of_device(bus_device(&buses[i], strtol(colon + 1, NULL, 16)));
	return NULL;
}

/* The places of setup's other displays that the user does not want to keep, ending in NULL. */
static const char *const *choose_replaced(const struct plan *plan, const char *text)
{
	struct line *own;
	const int total = config_own(text, &own);
	const char **places = zalloc(total + 1, sizeof(*places));
	int count = 0;

	for (const struct line *line = own; line < own + total; line++)
		if (strcmp(line_place(line), line_place(&plan->line)) &&
		    plan_replaces(plan, line_text(line, "\n"), display_of_line(line)))
			places[count++] = line_place(line);
	return places;
}

/* Debian makes config.txt anew from another file at each kernel update, so both are changed. */
static bool save_in_config(const struct plan *plan)
{
	const struct boot *boot = machine_boot();
	const char *const *replaced = choose_replaced(plan, read_text(boot->config)), *old;
	const char *text = config_with_display(read_text(boot->config), &plan->line, replaced, &old);
	const char *line = line_text(&plan->line, "\n"), *said;

	printf("\nTo start the display at every boot, this belongs in %s:\n%s\n", boot->config, line);
	if (*old && strcmp(old, format("%s\n", line)))
		printf("It takes the place of:\n%s", old);
	if (!agreed(plan->args))
		return false;

	if (will("copy the overlays to the boot folder") &&
	    machine_run(ARGV(machine_script("boot-overlays"), "refresh"), &said))
		die("cannot copy the overlays to the boot folder\n%s", said);
	update(boot->config, text);
	if (strcmp(boot->config, boot->firmware))
		update(boot->firmware,
		       config_with_display(read_text(boot->firmware), &plan->line, replaced, &old));
	return true;
}

/* A user may have renamed the file to keep a display, and its rule needs the lock too. */
static void revise_copies(const struct plan *plan)
{
	glob_t found = {};

	glob(RULES_DIR "/*.rules", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];
		char start[sizeof(RULES_HEADING)];

		read_value("", path, start, sizeof(start));
		if (strcmp(path, RULES) && !strcmp(start, RULES_HEADING))
			update(path, rules_without(read_text(path), plan, false));
	}
	globfree(&found);
}

static bool save_as_rule(const struct plan *plan)
{
	const char *rule = rules_make(plan), *others = rules_without(read_text(RULES), plan, true);

	printf("\nTo start the display whenever its bus appears, this belongs in\n" RULES ":\n%s",
	       rule);
	if (!agreed(plan->args))
		return false;
	if (!strncmp(others, RULES_HEADING, strlen(RULES_HEADING)))
		others = strchr(others, '\n') + 1;
	update(RULES, format(RULES_HEADING ", which keeps a rule here for each display.\n%s%s",
			     others, rule));
	revise_copies(plan);
	return true;
}

bool save_display(const struct plan *plan)
{
	return plan_has_overlay(plan) ? save_in_config(plan) : save_as_rule(plan);
}

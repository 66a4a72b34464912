// SPDX-License-Identifier: GPL-2.0

#include <fnmatch.h>
#include <libgen.h>

#include "device/machine.h"
#include "overlay/device.h"
#include "rules.h"
#include "start.h"

/* What means something to udev or to the shell. */
#define SPECIAL		"\"'\\$%`;&|<>()*?[]{}#~!"
#define START		"ACTION==\"add\", SUBSYSTEM==\"i2c\", KERNEL==\"i2c-*\", "
#define ENTER		"cd " PROPERTIES_DIR "; "
/*
 * udev runs the rules of two buses at once, and all boards share one parameter. So each rule
 * locks its folder, as start.c does. Without flock, a single display still starts.
 */
#define LOCK		"exec 9<.; flock 9 || :; "
#define NEW_DEVICE	" >%S%p/new_device"

/* A bus's number can change at any boot, and so can the numbers in a USB adapter's name. */
static const char *match_bus(const struct bus *bus)
{
	const char *parent = basename(dirname(strdupa(bus->sysfs)));
	char pattern[sizeof(bus->name)] = "", *end = pattern;
	bool on_usb = strstr(bus->sysfs, "/usb");
	struct bus *all;

	for (const char *c = bus->name; *c; c++) {
		if (!(on_usb && isdigit(*c)))
			*end++ = strchr(SPECIAL, *c) ? '?' : *c;
		else if (!isdigit(c[1]))
			*end++ = '*';
	}
	for (int i = buses_list(&all); i--;)
		if (all[i].number != bus->number && !fnmatch(pattern, all[i].name, 0))
			return format("ATTR{name}==\"%s\", KERNELS==\"%s\"", pattern, parent);
	return format("ATTR{name}==\"%s\"", pattern);
}

const char *rules_make(const struct plan *plan)
{
	const char *properties = line_properties(&plan->line);

	if (strpbrk(properties, SPECIAL))
		die("a udev rule cannot hold any of %s\nChoose another label.", SPECIAL);
	return format(START "%s, \\\n"
		      "RUN+=\"/bin/sh -ec '/sbin/modprobe " I2C_MODULE "; \\\n"
		      ENTER LOCK "\\\n"
		      "echo %s >properties; \\\n"
		      "echo %s 0x%02x%s || :; echo >properties'\"\n",
		      match_bus(plan->bus), properties, line_device_name(&plan->line),
		      plan->address, NEW_DEVICE);
}

/* What the rule compares @key with, or a pattern that fits anything. */
static const char *pattern_of(const char *rule, const char *key)
{
	const char *start = strstr(rule, format("%s==\"", key));

	if (!start)
		return "*";
	start = strchr(start, '"') + 1;
	return format("%.*s", (int)strcspn(start, "\""), start);
}

static bool fits(const char *rule, const struct bus *bus)
{
	return !fnmatch(pattern_of(rule, "ATTR{name}"), bus->name, 0) &&
	       !fnmatch(format("*/%s/*", pattern_of(rule, "KERNELS")), bus->sysfs, 0);
}

/* Returns 0 for anything but a rule of setup's. */
static int address_of(const char *rule)
{
	const char *end = strstr(rule, NEW_DEVICE);

	if (strncmp(rule, START, strlen(START)) || !end || !strstr(rule, ENTER))
		return 0;
	return strtol(end - strlen("0x27"), NULL, 16);
}

/* The bus on which the rule's display runs, unless that is the plan's own display; or NULL. */
static const struct bus *running_on(const char *rule, const struct plan *plan)
{
	int address = address_of(rule);
	struct bus *all;

	for (int i = buses_list(&all); i--;)
		if (fits(rule, &all[i]) && display_of_device(bus_device(&all[i], address)) &&
		    (all[i].number != plan->bus->number || address != plan->address))
			return &all[i];
	return NULL;
}

static const char *with_lock(const char *rule)
{
	const char *rest = strstr(rule, ENTER) + strlen(ENTER);

	return strstr(rule, LOCK) ? rule : format("%.*s" LOCK "%s", (int)(rest - rule), rule, rest);
}

/* Returns the rule brought up to date, or "" if it is to be removed. */
static const char *revise(const char *rule, const struct plan *plan, bool may_replace)
{
	const struct bus *bus = running_on(rule, plan);
	int address = address_of(rule);

	if (fits(rule, plan->bus) && address == plan->address) {
		if (!bus)
			return "";
		/*
		 * The rule also starts a display on another adapter of that name: narrow it to
		 * that.
		 */
		rule = format(START "%s, \\%s", match_bus(bus), strchr(rule, '\n') ?: "");
	}
	if (may_replace &&
	    plan_replaces(plan, format("0x%02x on %s", address, pattern_of(rule, "ATTR{name}")),
			  bus ? display_of_device(bus_device(bus, address)) : NULL))
		return "";
	return with_lock(rule);
}

const char *rules_without(const char *text, const struct plan *plan, bool may_replace)
{
	char *kept;
	size_t size;
	FILE *out = string_open(&kept, &size);

	while (*text) {
		size_t len = strcspn(text, "\n");
		const char *rule;

		while (len && text[len] && text[len - 1] == '\\')
			len += 1 + strcspn(text + len + 1, "\n");
		rule = format("%.*s\n", (int)len, text);
		fputs(address_of(rule) ? revise(rule, plan, may_replace) : rule, out);
		text += len + !!text[len];
	}
	string_close(out);
	return kept;
}

// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <fts.h>
#include <glob.h>
#include <grp.h>
#include <pwd.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <syslog.h>
#include <unistd.h>

#include "absent.h"
#include "machine.h"

#define LOG_RECORD_MAX	8192
#define DEFERRED	"/sys/kernel/debug/devices_deferred"
#define ANY_DEVICE	"{" GPIO_DEVICES "," I2C_DEVICES ",/sys/bus/spi/devices}/*"
#define RUN_SETUP	"Run 'sudo lcdctl setup'."

const char *why_no_module(const char *module)
{
	struct utsname kernel;
	const char *list, *advice;
	size_t len;

	uname(&kernel);
	list = machine_read(format("/lib/modules/%s/modules.dep", kernel.release), &len);
	if (is_loaded(module) || (list && strstr(list, format("%s.ko", module))))
		return NULL;
	if (machine_run(ARGV(machine_script("modules"), "check"), &advice) <= 0)
		advice = "Install lcdterm again, which builds it.";
	return format("There is no kernel module %s for this kernel, %s.\n%s",
		      module, kernel.release, advice);
}

/* The driver's last complaint about a device, unless it has started it since. */
static const char *logged_reason(const char *device)
{
	const char *prefix = format(" %s: ", basename(device));
	const char *reason = "the kernel's log no longer says why";
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[LOG_RECORD_MAX];
	ssize_t len;

	if (fd < 0)
		return "run this with sudo to see why";
	while ((len = read(fd, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		const char *text;

		record[max(len, 0)] = '\0';
		record[strcspn(record, "\n")] = '\0';
		text = strstr(record, prefix);
		if (!text || strstr(text, "failed with error"))
			continue;
		text += strlen(prefix);
		if (LOG_PRI(atoi(record)) <= LOG_ERR)
			reason = format("%s", text);
		else if (!strncmp(text, "/dev/", strlen("/dev/")))
			reason = "it was running, and has been unbound";
	}
	close(fd);
	return reason;
}

/* The first cell of a property, in the tree's own byte order; or 0, which is no phandle. */
static uint32_t first_cell(const char *property)
{
	const int fd = open(property, O_RDONLY | O_CLOEXEC);
	uint32_t cell;

	if (fd < 0)
		return 0;
	if (read(fd, &cell, sizeof(cell)) != sizeof(cell))
		cell = 0;
	close(fd);
	return cell;
}

/* The node that has a phandle, as a path from the root of the tree; or NULL. */
static const char *node_with(uint32_t phandle)
{
	char root[] = DEVICE_TREE, *roots[] = { root, NULL };
	const char *node = NULL;
	const FTSENT *entry;
	FTS *tree;

	tree = phandle ? fts_open(roots, FTS_PHYSICAL | FTS_NOCHDIR | FTS_NOSTAT, NULL) : NULL;
	if (!tree)
		return NULL;
	while (!node && (entry = fts_read(tree)))
		if (entry->fts_info == FTS_D &&
		    first_cell(format("%s/phandle", entry->fts_path)) == phandle)
			node = format("%s", entry->fts_path + strlen(root));
	fts_close(tree);
	return node;
}

static bool is_disabled(const char *node)
{
	char status[16];

	return read_value(format(DEVICE_TREE "%s", node), "status", status, sizeof(status)) &&
	       strcmp(status, "okay") && strcmp(status, "ok");
}

static bool lacks_driver(const char *node)
{
	glob_t found = {};
	bool lacks = false;

	glob(ANY_DEVICE, GLOB_BRACE, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		if (strcmp(node_of_device(found.gl_pathv[i]), node))
			continue;
		lacks = !*driver_of_device(found.gl_pathv[i]);
		if (!lacks)
			break;
	}
	globfree(&found);
	return lacks;
}

/*
 * What is wrong with the PWM controller or GPIO chip that a property names, or NULL. To check one
 * is to search the whole tree, and most pins are on one chip, so @sound keeps the last that passed.
 */
static const char *missing_supplier(const char *property, uint32_t *sound)
{
	const uint32_t phandle = first_cell(property);
	const char *node = phandle == *sound ? NULL : node_with(phandle);
	const char *name = basename(property);

	if (!node)
		return NULL;
	if (is_disabled(node))
		return format("%s (%s), which is turned off.\n%s", node, name,
			      strcmp(name, "pwms") ? "Turn it on in the device tree, and reboot." :
			      "Add dtoverlay=pwm,pin=18,func=2 before the display's line, and reboot.");
	if (lacks_driver(node))
		return format("%s (%s), which has no driver.\n"
			      "Load its kernel module; 'sudo dmesg' may say why it did not start.",
			      node, name);
	*sound = phandle;
	return NULL;
}

/* Only root can read the kernel's list of the probes that it has put off. */
static const char *deferral(const char *device)
{
	const char *start = format("\n%s\t", basename(device)), *reason;
	size_t len;

	reason = strstr(format("\n%s", machine_read(DEFERRED, &len) ?: ""), start);
	if (!reason)
		return NULL;
	reason += strlen(start);
	len = strcspn(reason, "\n");
	return len ? format("another device: %.*s", (int)len, reason) :
		     "another device: the kernel does not say which.";
}

/* The kernel puts a probe off until all that it needs is there, and logs no error meanwhile. */
static const char *awaited(const char *device, uint32_t *sound)
{
	const char *what = NULL;
	glob_t found = {};

	glob(format("%s/of_node/{pwms,*-gpios}", device), GLOB_BRACE, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !what; i++)
		what = missing_supplier(found.gl_pathv[i], sound);
	globfree(&found);
	return what ?: deferral(device);
}

static const char *diagnose(const char *device, uint32_t *sound)
{
	const char *module = module_of_device(device), *driver = driver_of_device(device), *missing;

	if (!module)
		return format("The kernel has made no device %s.", basename(device));
	if (*driver)
		return format("The kernel's own driver %s has taken %s.\n"
			      "Install lcdterm, which blacklists it, and reboot.",
			      driver, basename(device));
	missing = why_no_module(module);
	if (missing)
		return missing;
	if (!is_loaded(module))
		return format("The kernel module is not loaded: run 'sudo modprobe %s'.", module);
	missing = awaited(device, sound);
	if (missing)
		return format("%s is waiting for %s", basename(device), missing);
	return format("The driver did not start %s: %s", basename(device), logged_reason(device));
}

const char *why_not_started(const char *device)
{
	uint32_t sound = 0;

	return diagnose(device, &sound);
}

const char *why_devices_failed(void)
{
	const char *all = NULL;
	uint32_t sound = 0;
	glob_t found = {};

	glob("{" GPIO_DEVICES "," I2C_DEVICES "}/*", GLOB_BRACE, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *device = found.gl_pathv[i], *why;

		if (!module_of_device(device) || display_of_device(device))
			continue;
		why = diagnose(device, &sound);
		if (!all)
			all = why;
		else if (!strstr(all, why))
			all = format("%s\n%s", all, why);
	}
	globfree(&found);
	return all;
}

static bool names_display(const char *file)
{
	static const char line[] = "\ndtoverlay=lcdterm-";
	size_t len;
	const char *text = machine_read(file, &len);

	for (const char *at = format("\n%s", text ?: ""); (at = strstr(at, line)); at++)
		if (strncmp(at + strlen(line), "buttons", strlen("buttons")))
			return true;
	return false;
}

static const char *why_no_device(void)
{
	const struct boot *boot = machine_boot();

	if (!boot->config)
		return "No overlay or udev rule has told the kernel of a display.\n" RUN_SETUP;
	if (!names_display(boot->firmware))
		return format("%s has no dtoverlay=lcdterm- line.\n" RUN_SETUP, boot->firmware);
	return format("%s has a dtoverlay=lcdterm- line, but it is not in effect.\n"
		      "If it is new, reboot. If not, it may be misspelt, or stand under a [section]\n"
		      "for another Pi; 'sudo lcdctl setup' writes it anew.", boot->firmware);
}

const char *why_plain_file(const char *path)
{
	return format("%s is an ordinary file, made by a write while no display was there\n"
		      "Remove it with 'sudo rm %s'%s.", path, path,
		      machine_has("/sys/class/misc/%s", basename(path)) ? ", and reboot" : "");
}

const char *why_no_display(void)
{
	return why_devices_failed() ?: why_no_module("lcdterm") ?: why_no_device();
}

static bool is_listed(const struct group *group)
{
	const struct passwd *user = getpwuid(getuid());

	return user && find_choice(user->pw_name, (const char *const *)group->gr_mem) >= 0;
}

const char *why_denied(const char *path)
{
	const struct group *video = getgrnam("video");
	struct stat file;

	if (video && !stat(path, &file) && file.st_gid != video->gr_gid)
		return "It does not belong to the group video, so lcdterm's udev rule is missing.\n"
		       "Install lcdterm again, or use sudo.";
	if (video && is_listed(video) && !group_member(video->gr_gid))
		return "You joined the group video after this login. Log in again, or use sudo.";
	return "You are not in the group video.\n"
	       "Run 'sudo adduser $USER video' and log in again, or use sudo.";
}

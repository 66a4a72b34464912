// SPDX-License-Identifier: GPL-2.0
/* The guest system: files, commands, kernel modules and driver binding. */
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "private.h"

#define TEXT_MAX	(256 * 1024)

struct driver {
	const char *compatibles;	/* a pattern; NULL for one that a test must ask for */
	const char *module;
	const char *bus;
	const char *name;
	bool host;
};

/* Consumers come before their suppliers, which is the order to unbind them in. */
static const struct driver drivers[] = {
	{ "@(lcdterm|hit),hd44780", "lcdterm-hd44780", "platform", "lcdterm-hd44780" },
	{ "?(*,)@(hd44780-*|aip31068|st703[26]|ssd1311|us2066)",
	  "lcdterm-hd44780-i2c", "i2c", "lcdterm-hd44780-i2c" },
	{ "toshiba,t6963c", "lcdterm-t6963c", "platform", "lcdterm-t6963c" },
	{ NULL, "hd44780", "platform", DRIVER_IN_TREE },
	{ "?(nxp,)pcf8574", "gpio-pcf857x", "i2c", "pcf857x" },
	{ "gpio-keys", "gpio_keys", "platform", "gpio-keys" },
	{ "rotary-encoder", "rotary_encoder", "platform", "rotary-encoder" },
	{ "lcdterm,sim-gpio", "lcdsim", "platform", "lcdsim-gpio", true },
	{ "lcdterm,sim-i2c", "lcdsim", "platform", "lcdsim-i2c", true },
};

static const char *const hosts[SIM_NR_HOSTS] = {
	[SIM_GPIO]		= "sim-gpio",
	[SIM_GPIO_SLEEPING]	= "sim-gpio-sleeping",
	[SIM_GPIO_LATE]		= "sim-gpio-late",
	[SIM_I2C_100K]		= "sim-i2c-100k",
	[SIM_I2C_400K]		= "sim-i2c-400k",
	[SIM_I2C_1M]		= "sim-i2c-1m",
	[SIM_I2C_SMBUS]		= "sim-i2c-smbus",
	[SIM_I2C_QUIRKY]	= "sim-i2c-quirky",
	[SIM_I2C_GPIO]		= "sim-i2c-gpio",
	[SIM_I2C_GPIO_PLAIN]	= "sim-i2c-gpio-plain",
	[SIM_I2C_UNSTATED]	= "sim-i2c-unstated",
	[SIM_I2C_CP2112]	= "sim-i2c-cp2112",
};

static char output[TEXT_MAX];

static void format(char *text, size_t size, const char *fmt, va_list args)
{
	if ((size_t)vsnprintf(text, size, fmt, args) >= size)
		rig_fail("too long: %.60s...", text);
}

/* Good until the next call. */
static RIG_PRINTF(1) const char *path_of(const char *fmt, ...)
{
	static char path[PATH_MAX];
	va_list args;

	va_start(args, fmt);
	format(path, sizeof(path), fmt, args);
	va_end(args);
	return path;
}

static const char *last_part(const char *path)
{
	return strrchr(path, '/') + 1;
}

size_t system_read_all(int fd, const char *what, char *text, size_t size)
{
	size_t len = 0;
	ssize_t got;

	while ((got = read(fd, text + len, size - len))) {
		if (got < 0 && errno == EINTR)
			continue;
		if (got < 0)
			rig_fail("reading %s: %m", what);
		len += got;
		if (len == size)
			rig_fail("%s is longer than %zu bytes", what, size - 1);
	}
	text[len] = '\0';
	return len;
}

const char *rig_read(const char *path_fmt, ...)
{
	static char text[TEXT_MAX];
	char path[PATH_MAX];
	va_list args;
	size_t len;
	int fd;

	va_start(args, path_fmt);
	format(path, sizeof(path), path_fmt, args);
	va_end(args);

	fd = open(path, O_RDONLY);
	if (fd < 0)
		rig_fail("%s: %m", path);
	len = system_read_all(fd, path, text, sizeof(text));
	close(fd);
	if (len && text[len - 1] == '\n')
		text[len - 1] = '\0';
	return text;
}

int rig_try_write(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_TRUNC);
	ssize_t written;
	int ret = 0;

	if (fd < 0)
		return -errno;
	written = write(fd, text, strlen(text));
	if (written < 0)
		ret = -errno;
	else if ((size_t)written != strlen(text))
		ret = -ENOSPC;
	close(fd);
	return ret;
}

void rig_write(const char *path, const char *text)
{
	int ret = rig_try_write(path, text);

	if (ret)
		rig_fail("writing \"%s\" to %s: %s", text, path, strerror(-ret));
}

int rig_run(const char *fmt, ...)
{
	char script[8192] = "exec 2>&1\n";
	char *command = script + strlen(script);
	va_list args;
	FILE *shell;
	int status;

	va_start(args, fmt);
	format(command, script + sizeof(script) - command, fmt, args);
	va_end(args);

	shell = popen(script, "r");
	if (!shell)
		rig_fail("%s: %m", command);
	system_read_all(fileno(shell), "a command's output", output, sizeof(output));
	status = pclose(shell);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

const char *rig_output(void)
{
	return output;
}

/* The kernel's name for "name [parameter=value...]". */
static const char *module_name(const char *module)
{
	static char name[64];

	snprintf(name, sizeof(name), "%.*s", (int)strcspn(module, " "), module);
	for (char *dash = name; (dash = strchr(dash, '-'));)
		*dash = '_';
	return name;
}

void rig_load(const char *module)
{
	if (!access(path_of("/sys/module/%s/initstate", module_name(module)), F_OK))
		return;
	if (rig_run("modprobe %s", module))
		rig_fail("modprobe %s: %s", module, rig_output());
}

void rig_load_i2c_dev(void)
{
	if (access("/sys/class/i2c-dev", F_OK))
		rig_load("i2c-dev");
}

int rig_try_unload(const char *module)
{
	return syscall(SYS_delete_module, module_name(module), O_NONBLOCK) ? -errno : 0;
}

void rig_unload(const char *module)
{
	int ret = rig_try_unload(module);

	if (ret && ret != -ENOENT)
		rig_fail("unloading %s: %s", module, strerror(-ret));
}

static bool has_node(const char *device, const char *node)
{
	char target[PATH_MAX] = "";
	size_t len = strlen(node);
	const char *name;

	if (readlink(path_of("%s/of_node", device), target, sizeof(target) - 1) < 0)
		return false;
	name = last_part(target);
	return !strncmp(name, node, len) && (!name[len] || name[len] == '@');
}

/* NULL if there is none, as for a client whose adapter is unbound. */
static const char *find_device(const char *node)
{
	static const char *const patterns[] = {
		"/sys/bus/i2c/devices/[0-9]*", "/sys/bus/platform/devices/*",
	};
	static char device[256];
	bool found;

	snprintf(device, sizeof(device), "/sys/bus/i2c/devices/%s", node);
	if (!access(device, F_OK))
		return device;

	/* A node without an address lends its name to its device, which saves a search. */
	snprintf(device, sizeof(device), "/sys/bus/platform/devices/%s", node);
	found = has_node(device, node);
	for (size_t p = 0; p < RIG_COUNT(patterns) && !found; p++) {
		glob_t all = {};

		glob(patterns[p], GLOB_NOSORT, NULL, &all);
		for (size_t i = 0; i < all.gl_pathc && !found; i++) {
			snprintf(device, sizeof(device), "%s", all.gl_pathv[i]);
			found = has_node(device, node);
		}
		globfree(&all);
	}
	return found ? device : NULL;
}

const char *rig_device(const char *node)
{
	const char *device = find_device(node);

	if (!device)
		rig_fail("no device has the node \"%s\"", node);
	return device;
}

static const struct driver *find_driver(const char *device, const char *name)
{
	bool has_of_node = !access(path_of("%s/of_node", device), F_OK);
	const char *wanted =
		name ?: rig_read("%s/%s", device, has_of_node ? "of_node/compatible" : "name");

	for (size_t i = 0; i < RIG_COUNT(drivers); i++) {
		const char *offered = name ? drivers[i].name : drivers[i].compatibles;

		if (offered && !fnmatch(offered, wanted, FNM_EXTMATCH))
			return &drivers[i];
	}
	rig_fail("the rig knows no driver for \"%s\"", wanted);
}

int rig_try_bind(const char *node, const char *name)
{
	const char *device = rig_device(node);
	const struct driver *driver = find_driver(device, name);

	rig_load(driver->module);
	return rig_try_write(path_of("/sys/bus/%s/drivers/%s/bind", driver->bus, driver->name),
			     last_part(device));
}

void rig_bind(const char *node, const char *driver)
{
	int ret = rig_try_bind(node, driver);

	if (ret)
		rig_fail("binding %s: %s", node, strerror(-ret));
}

static void unbind_device(const char *device)
{
	rig_write(path_of("%s/driver/unbind", device), last_part(device));
}

void rig_unbind(const char *node)
{
	unbind_device(rig_device(node));
}

bool rig_is_bound(const char *node)
{
	const char *device = find_device(node);

	return device && !access(path_of("%s/driver", device), F_OK);
}

const char *rig_host(enum sim_host host)
{
	return hosts[host];
}

unsigned int rig_i2c_bus(enum sim_host host)
{
	unsigned int bus;
	glob_t found;

	if (glob(path_of("/sys/bus/platform/devices/%s/i2c-*", hosts[host]), 0, NULL, &found))
		rig_fail("%s has no I2C adapter", hosts[host]);
	bus = atoi(last_part(found.gl_pathv[0]) + strlen("i2c-"));
	globfree(&found);
	return bus;
}

const char *rig_new_device(enum sim_host host, const char *name, unsigned int address)
{
	unsigned int bus = rig_i2c_bus(host);
	static char node[32];
	char line[64];

	snprintf(line, sizeof(line), "%s %#x", name, address);
	rig_write(path_of("/sys/bus/i2c/devices/i2c-%u/new_device", bus), line);
	snprintf(node, sizeof(node), "%u-%04x", bus, address);
	return node;
}

static int try_delete_device(const char *node)
{
	char address[16];

	snprintf(address, sizeof(address), "0x%s", strchr(node, '-') + 1);
	return rig_try_write(path_of("/sys/bus/i2c/devices/i2c-%d/delete_device", atoi(node)),
			     address);
}

void rig_delete_device(const char *node)
{
	int ret = try_delete_device(node);

	if (ret)
		rig_fail("deleting %s: %s", node, strerror(-ret));
}

void rig_autoprobe(bool on)
{
	rig_write("/sys/bus/platform/drivers_autoprobe", on ? "1" : "0");
	rig_write("/sys/bus/i2c/drivers_autoprobe", on ? "1" : "0");
}

void rig_suspend(void)
{
	/* Goes as far as suspending every device. The kernel would spend its delay spinning. */
	rig_write("/sys/module/suspend/parameters/pm_test_delay", "0");
	rig_write("/sys/power/pm_test", "devices");
	rig_write("/sys/power/state", "freeze");
	rig_write("/sys/power/pm_test", "none");
}

void system_bind_hosts(void)
{
	for (size_t i = 0; i < RIG_COUNT(hosts); i++)
		if (access(path_of("/sys/bus/platform/devices/%s/driver", hosts[i]), F_OK) &&
		    !access(path_of("/sys/bus/platform/devices/%s", hosts[i]), F_OK))
			rig_bind(hosts[i], NULL);
}

/* The kernel refuses for a client that came from the device tree, or from a driver. */
static void delete_new_devices(void)
{
	glob_t clients = {};

	glob("/sys/bus/i2c/devices/[0-9]*", GLOB_NOSORT, NULL, &clients);
	for (size_t i = 0; i < clients.gl_pathc; i++)
		if (access(path_of("%s/of_node", clients.gl_pathv[i]), F_OK))
			try_delete_device(last_part(clients.gl_pathv[i]));
	globfree(&clients);
}

void system_unbind_clients(void)
{
	delete_new_devices();
	for (const struct driver *driver = drivers; !driver->host; driver++) {
		glob_t links = {};

		/* Of the entries in a driver's folder, only its devices have a node. */
		glob(path_of("/sys/bus/%s/drivers/%s/*/of_node", driver->bus, driver->name),
		     0, NULL, &links);
		for (size_t i = 0; i < links.gl_pathc; i++) {
			*strrchr(links.gl_pathv[i], '/') = '\0';
			unbind_device(links.gl_pathv[i]);
		}
		globfree(&links);
	}
}

bool rig_is_debug_kernel(void)
{
	return !access("/sys/kernel/debug/failslab", F_OK);
}

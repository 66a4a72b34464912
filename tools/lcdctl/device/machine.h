/* SPDX-License-Identifier: GPL-2.0 */
/* The machine around the displays: its programs, boot files, kernel modules and devices. */
#ifndef MACHINE_H
#define MACHINE_H

#include "util.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"
#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define GPIO_DEVICES	"/sys/bus/platform/devices"
#define I2C_MODULE	"lcdterm-hd44780-i2c"

#define ARGV(...)	((const char *const[]){ __VA_ARGS__, NULL })

/* lcdctl ends soon after it has asked any of this, so the strings here are not to be freed. */

/* The files from which a Raspberry Pi boots. */
struct boot {
	const char *config;	/* where to save a dtoverlay= line; NULL on other machines */
	const char *firmware;	/* the config.txt that is read; Debian makes it from @config */
	const char *overlays;	/* the folder with lcdterm's own copy of its overlays */
};

const struct boot *machine_boot(void);
/* The path of a file that the driver's package installs for its own use. */
const char *machine_script(const char *name);

/* Returns the exit status, or -1 if there is no such program. Keeps all that it prints. */
int machine_run(const char *const *argv, const char **output);
/* A whole file, or NULL with errno set. */
char *machine_read(const char *path, size_t *len);
bool machine_has(const char *fmt, ...) PRINTF(1);
bool is_plain_file(const char *path);
bool is_loaded(const char *module);

/* These give a node's path from the root of the device tree, or "" if there is none. */
const char *node_of_device(const char *device);
const char *node_of_label(const char *label);
/* The name of the driver of a device, which is its folder in sysfs; or "". */
const char *driver_of_device(const char *device);
/* The kernel module of lcdterm that drives such a device, or NULL. */
const char *module_of_device(const char *device);
/* The folder of the display that lcdterm has made of it, or NULL. */
const char *display_of_device(const char *device);

#endif /* MACHINE_H */

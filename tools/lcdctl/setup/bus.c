// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <glob.h>
#include <lcdterm-limits.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bus.h"
#include "device/machine.h"

#define PCI_CLASS_DISPLAY	"0x03"

static int looked_at;

/*
 * Returns false with errno set. /dev/i2c-N is opened anew for each call, because 'dtoverlay -r' may
 * remove the bus, and would then wait, unkillably, for this program to close it.
 */
static bool control(const struct bus *bus, unsigned long request, void *arg)
{
	int fd = open(format("/dev/i2c-%d", bus->number), O_RDWR | O_CLOEXEC), cause;
	/* The kernel refuses an address that a driver holds. */
	bool done = fd >= 0 && !ioctl(fd, I2C_SLAVE, looked_at) && ioctl(fd, request, arg) >= 0;

	cause = errno;
	if (fd >= 0)
		close(fd);
	errno = cause;
	return done;
}

/* Monitors and graphics cards have chips at the same addresses, and some answer at all of them. */
static bool is_for_graphics(const struct bus *bus)
{
	char *parent = strdupa(bus->sysfs), class[sizeof(PCI_CLASS_DISPLAY)];
	bool found = false;
	glob_t links = {};

	glob("/sys/class/drm/*/ddc", 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc; i++)
		found |= !strcmp(realpath(links.gl_pathv[i], NULL) ?: "", bus->sysfs);
	globfree(&links);

	for (char *slash; !found && (slash = strrchr(parent, '/')); *slash = '\0')
		found = read_value(parent, "class", class, sizeof(class)) &&
			!strcmp(class, PCI_CLASS_DISPLAY);
	return found;
}

static int by_number(const void *a, const void *b)
{
	return ((const struct bus *)a)->number - ((const struct bus *)b)->number;
}

int buses_list(struct bus **buses)
{
	glob_t found = {};
	int count;

	glob(I2C_DEVICES "/i2c-[0-9]*", 0, NULL, &found);
	count = found.gl_pathc;
	*buses = zalloc(count, sizeof(**buses));
	for (int i = 0; i < count; i++) {
		struct bus *bus = *buses + i;

		bus->sysfs = realpath(found.gl_pathv[i], NULL) ?: "";
		bus->number = atoi(strrchr(found.gl_pathv[i], '-') + 1);
		bus->node = node_of_device(bus->sysfs);
		read_value(bus->sysfs, "name", bus->name, sizeof(bus->name));
		bus->graphics = is_for_graphics(bus);
		bus->usable = !access(format("/dev/i2c-%d", bus->number), R_OK | W_OK);
	}
	globfree(&found);
	qsort(*buses, count, sizeof(**buses), by_number);
	return count;
}

const char *bus_device(const struct bus *bus, int address)
{
	return format(I2C_DEVICES "/%d-%04x", bus->number, address);
}

static int transfer(const struct bus *bus, uint8_t direction, uint32_t kind, uint8_t command,
		    uint8_t byte)
{
	union i2c_smbus_data data = { .byte = byte };
	struct i2c_smbus_ioctl_data request = { direction, command, kind, &data };

	if (!control(bus, I2C_SMBUS, &request))
		return -1;
	return kind == I2C_SMBUS_WORD_DATA ? data.word : data.byte;
}

enum presence bus_look(const struct bus *bus, int address)
{
	unsigned long can;

	looked_at = address;
	if (!control(bus, I2C_FUNCS, &can))
		return UNKNOWN;
	if (can & I2C_FUNC_SMBUS_QUICK) {
		if (transfer(bus, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, 0, 0) >= 0)
			return ANSWERS;
		if (errno != EOPNOTSUPP)
			return SILENT;
	}

	/* A read can hang an AiP31068, and an ST7036 does not answer one. */
	if (address != AIP31068_DEFAULT_ADDRESS && bus_read(bus) >= 0)
		return ANSWERS;
	return (address & ~3) == SSD1311_DEFAULT_ADDRESS ? UNKNOWN : SILENT;
}

int bus_read(const struct bus *bus)
{
	return transfer(bus, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0);
}

int bus_write(const struct bus *bus, uint8_t byte)
{
	return transfer(bus, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, byte, byte);
}

int bus_read_register(const struct bus *bus, uint8_t reg)
{
	return transfer(bus, I2C_SMBUS_READ, I2C_SMBUS_BYTE_DATA, reg, 0);
}

int bus_read_pair(const struct bus *bus, uint8_t reg)
{
	return transfer(bus, I2C_SMBUS_READ, I2C_SMBUS_WORD_DATA, reg, 0);
}

int bus_write_register(const struct bus *bus, uint8_t reg, uint8_t byte)
{
	return transfer(bus, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, reg, byte);
}

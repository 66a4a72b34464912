// SPDX-License-Identifier: GPL-2.0
/*
 * Properties for a board that has no device-tree node. An adapter's new_device file takes only a
 * name and an address, which say nothing of the wiring, the LCD's chip or the light.
 */
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/moduleparam.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "boards.h"

#define MAX_PROPERTIES	32
#define MAX_NUMBERS	4

static char *properties;
module_param(properties, charp, 0644);
MODULE_PARM_DESC(properties, "Properties of each board made through new_device: \"NAME NAME=WORD NAME=N,N\"");

/* The last entry stays empty, to end the list. */
struct parsed {
	struct property_entry entries[MAX_PROPERTIES + 1];
	u32 numbers[MAX_PROPERTIES][MAX_NUMBERS];
};

/*
 * A software node does not check types, so a number that is read as a string would be taken for
 * a pointer. The name therefore decides the type, and a name that is not ours gets a string.
 */
static bool takes_numbers(const char *name)
{
	static const char *const strings[] = {
		"lcdterm,charset", "lcdterm,chip", "lcdterm,on-shutdown", "lcdterm,rom",
	};
	static const char *const numbers[] = {
		"clock-frequency", "display-height-chars", "display-width-chars",
		"internal-buffer-width",
	};

	if (strstarts(name, "lcdterm,"))
		return match_string(strings, ARRAY_SIZE(strings), name) < 0;
	return match_string(numbers, ARRAY_SIZE(numbers), name) >= 0;
}

static int parse(char *word, struct property_entry *entry, u32 *numbers)
{
	const char *name = strsep(&word, "=");
	unsigned int count = 0;

	if (!word || !takes_numbers(name)) {
		*entry = word ? PROPERTY_ENTRY_STRING(name, word) : PROPERTY_ENTRY_BOOL(name);
		return 0;
	}
	while (word)
		if (count == MAX_NUMBERS || kstrtou32(strsep(&word, ","), 0, &numbers[count++]))
			return -EINVAL;
	*entry = PROPERTY_ENTRY_U32_ARRAY_LEN(name, numbers, count);
	return 0;
}

static int add(struct device *dev, char *text, struct parsed *parsed)
{
	struct fwnode_handle *node;
	unsigned int count = 0;
	char *word;
	int err;

	while ((word = strsep(&text, "\n "))) {
		if (!*word)
			continue;
		if (count == MAX_PROPERTIES)
			return dev_err_probe(dev, -EINVAL, "more than %d properties\n", count);
		if (parse(word, &parsed->entries[count], parsed->numbers[count]))
			return dev_err_probe(dev, -EINVAL, "%s must be a number, or up to %d\n", word,
					     MAX_NUMBERS);
		count++;
	}

	node = fwnode_create_software_node(parsed->entries, NULL);
	if (IS_ERR(node))
		return PTR_ERR(node);

	/* The I2C core drops a client's node by itself, so a managed one would be dropped twice. */
	err = device_add_software_node(dev, to_software_node(node));
	fwnode_remove_software_node(node);
	return err;
}

/* The device keeps them until it is deleted, whatever the parameter says by then. */
int hd44780_describe_nodeless(struct device *dev)
{
	struct parsed *parsed;
	char *text;
	int err;

	if (dev_fwnode(dev))
		return 0;

	kernel_param_lock(THIS_MODULE);
	text = kstrdup(properties ?: "", GFP_KERNEL);
	kernel_param_unlock(THIS_MODULE);
	parsed = kzalloc(sizeof(*parsed), GFP_KERNEL);

	err = text && parsed ? add(dev, text, parsed) : -ENOMEM;
	kfree(parsed);
	kfree(text);
	return err;
}

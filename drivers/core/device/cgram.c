// SPDX-License-Identifier: GPL-2.0
/* /sys/class/misc/lcd/cgram/: a file for each of the user's glyphs. */
#include <linux/device.h>
#include <linux/string.h>

#include "cgram.h"

struct slot_file {
	struct device_attribute file;
	char name[sizeof("127")];
	u8 slot;
};

static unsigned int slot_of(struct device_attribute *file)
{
	return container_of(file, struct slot_file, file)->slot;
}

static unsigned int glyph_height(const struct lcdterm_terminal *term)
{
	return lcdterm_slots_per_glyph(term) > 1 ? term->info->tall_rows : LCDTERM_GLYPH_ROWS;
}

static ssize_t slot_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdterm *lcd = lcdterm_of(dev);
	const struct lcdterm_terminal *term = &lcd->scene.term;
	const u8 *rows;
	ssize_t len;

	if (lcdterm_lock(lcd))
		return -ENODEV;
	rows = lcdterm_glyph_get(&term->glyphs, slot_of(attr), lcdterm_slots_per_glyph(term));
	if (rows)
		len = sysfs_emit(buf, "%*ph\n", glyph_height(term), rows);
	else
		len = sysfs_emit(buf, "auto\n");
	lcdterm_unlock(lcd);
	return len;
}

static bool is_auto(const char *text)
{
	return !strncasecmp(text, "auto", strlen("auto")) && !*skip_spaces(text + strlen("auto"));
}

static ssize_t slot_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t len)
{
	const bool release = is_auto(buf);
	struct lcdterm *lcd = lcdterm_of(dev);
	struct lcdterm_terminal *term = &lcd->scene.term;
	u8 rows[LCDTERM_MAX_GLYPH_ROWS] = {};
	const char *cause = NULL;
	unsigned int height;

	if (lcdterm_lock(lcd))
		return -ENODEV;
	height = glyph_height(term);
	lcdterm_unlock(lcd);

	/* Should the font change meanwhile, the glyph is cut or padded as it would be later. */
	if (!release)
		cause = lcdterm_glyph_parse(buf, len, lcd->info.cell_width, height, rows);
	if (cause) {
		if (__ratelimit(&lcd->input_log_limit))
			dev_warn(dev, "cgram/%s: %s\n", attr->attr.name, cause);
		return -EINVAL;
	}

	if (lcdterm_lock(lcd))
		return -ENODEV;
	lcdterm_glyph_set(&term->glyphs, slot_of(attr), lcdterm_slots_per_glyph(term),
			  release ? NULL : rows);
	lcdterm_commit(lcd);
	return len;
}

int devm_lcdterm_cgram_describe(struct device *dev, struct lcdterm *lcd)
{
	const unsigned int slots = lcdterm_slots(&lcd->info);
	struct slot_file *files = devm_kcalloc(dev, slots, sizeof(*files), GFP_KERNEL);

	lcd->cgram.name = "cgram";
	lcd->cgram.attrs = devm_kcalloc(dev, slots + 1, sizeof(*lcd->cgram.attrs), GFP_KERNEL);
	if (!files || !lcd->cgram.attrs)
		return -ENOMEM;

	for (unsigned int n = 0; n < slots; n++) {
		files[n].file = (struct device_attribute)__ATTR_RW(slot);
		files[n].file.attr.name = files[n].name;
		files[n].slot = n;
		snprintf(files[n].name, sizeof(files[n].name), "%u", files[n].slot);
		sysfs_attr_init(&files[n].file.attr);
		lcd->cgram.attrs[n] = &files[n].file.attr;
	}
	return 0;
}

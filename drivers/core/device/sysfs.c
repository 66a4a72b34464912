// SPDX-License-Identifier: GPL-2.0
/* /sys/class/misc/lcd/, as Documentation/ABI/testing/sysfs-class-misc-lcdterm describes it. */
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/string_helpers.h>
#include <linux/sysfs.h>

#include "charset.h"
#include "keys.h"
#include "sysfs.h"
#include "tty.h"

#define WORD_SIZE	32
#define COLOR_DIGITS	6
#define CHARSETS	"default, rom or an 8-bit NLS table such as iso8859-5"

struct setting {
	struct device_attribute file;
	/* Takes a word in lower case, with the display locked. A failure changes nothing. */
	int (*set)(struct lcdterm *lcd, const char *word);
	const char *expected;	/* for the log, since EINVAL does not say */
	const char *property;	/* that holds its first value, or NULL */
};

static const char *const blend_names[] = {
	[LCDTERM_BLEND_OR] = "or",
	[LCDTERM_BLEND_XOR] = "xor",
	[LCDTERM_BLEND_AND] = "and",
	[LCDTERM_BLEND_ATTRIBUTE] = "attribute",
};

static const char *const dither_names[] = { "ordered", "threshold" };
static const char *const shutdown_names[] = { LCDTERM_ON_SHUTDOWN_NAMES };

/* Text that is too long to be any value comes back empty. */
static const char *to_word(const char *text, char buffer[WORD_SIZE])
{
	if (strscpy(buffer, text, WORD_SIZE) < 0)
		return "";
	string_lower(buffer, buffer);
	return strim(buffer);
}

static int apply(struct lcdterm *lcd, const struct setting *setting, const char *text)
{
	char buffer[WORD_SIZE];
	int err = lcdterm_lock(lcd);

	if (err)
		return err;
	err = setting->set(lcd, to_word(text, buffer));
	lcdterm_commit(lcd);
	return err && err != -ENOMEM ? -EINVAL : err;
}

static ssize_t refuse(struct device *dev, const struct device_attribute *file, const char *expected)
{
	if (__ratelimit(&lcdterm_of(dev)->input_log_limit))
		dev_warn(dev, "%s: expected %s\n", file->attr.name, expected);
	return -EINVAL;
}

static ssize_t setting_store(struct device *dev, struct device_attribute *file, const char *buf,
			     size_t len)
{
	const struct setting *setting = container_of(file, struct setting, file);
	const int err = apply(lcdterm_of(dev), setting, buf);

	if (err == -EINVAL)
		return refuse(dev, file, setting->expected);
	lcdterm_keys_update(lcdterm_of(dev));
	return err ?: (ssize_t)len;
}

/* The arguments may use "lcd". */
#define SHOW(name, format, ...)								\
static ssize_t name##_show(struct device *dev, struct device_attribute *file, char *buf)\
{											\
	struct lcdterm *lcd = lcdterm_of(dev);						\
	ssize_t len = lcdterm_lock(lcd);						\
											\
	if (!len) {									\
		len = sysfs_emit(buf, format "\n", __VA_ARGS__);			\
		lcdterm_unlock(lcd);							\
	}										\
	return len;									\
}

#define SETTING(_name, ...)								\
static struct setting _name##_setting = {						\
	__ATTR(_name, 0644, _name##_show, setting_store), set_##_name, __VA_ARGS__	\
}

SHOW(rows, "%u", lcd->info.rows)
static DEVICE_ATTR_RO(rows);

SHOW(columns, "%u", lcd->info.columns)
static DEVICE_ATTR_RO(columns);

SHOW(label, "%s", lcd->label)
static DEVICE_ATTR_RO(label);

SHOW(controller, "%s", lcd->info.controller)
static DEVICE_ATTR_RO(controller);

SHOW(status, "%s", lcdterm_is_lost(&lcd->worker) ? "no-response" :
		   lcd->info.read_back ? "ok" : "write-only")
static DEVICE_ATTR_RO(status);

static ssize_t size_store(struct device *dev, struct device_attribute *file, const char *buf,
			  size_t len)
{
	struct lcdterm *lcd = lcdterm_of(dev);
	char buffer[WORD_SIZE], extra;
	unsigned int columns, rows;
	int err = -EINVAL;

	if (lcd->info.ops->resize &&
	    sscanf(to_word(buf, buffer), "%3ux%3u%c", &columns, &rows, &extra) == 2)
		err = lcdterm_worker_resize(&lcd->worker, columns, rows);
	if (err == -EINVAL)
		return refuse(dev, file, "a size that this controller can drive, such as 16x2");
	lcdterm_tty_resize(lcd);
	return err ?: (ssize_t)len;
}

SHOW(size, "%ux%u", lcd->info.columns, lcd->info.rows)
static DEVICE_ATTR_RW(size);

static ssize_t charset_store(struct device *dev, struct device_attribute *file, const char *buf,
			     size_t len)
{
	char buffer[WORD_SIZE];
	const int err = lcdterm_set_charset(lcdterm_of(dev), to_word(buf, buffer));

	return err == -EINVAL ? refuse(dev, file, CHARSETS) : err ?: (ssize_t)len;
}

SHOW(charset, "%s", lcd->scene.term.charset ? lcd->charset_name : "default")
static DEVICE_ATTR_RW(charset);

static int set_mode(struct lcdterm *lcd, const char *word)
{
	const int mode = sysfs_match_string(lcdterm_mode_names, word);

	if (mode >= 0)
		lcdterm_pages_set_mode(&lcd->scene.pages, mode);
	return min(mode, 0);
}

SHOW(mode, "%s", lcdterm_mode_names[lcd->scene.term.mode])
SETTING(mode, "vt100, charlcd or matrix-orbital");

static int set_page(struct lcdterm *lcd, const char *word)
{
	unsigned int number;

	return kstrtouint(word, 10, &number) ?: lcdterm_pages_turn(&lcd->scene.pages, number);
}

SHOW(page, "%u", lcd->scene.pages.turned_to)
SETTING(page, "0 to 7");

static const char *list_pages(struct lcdterm *lcd, char list[2 * LCDTERM_PAGES + 1])
{
	char *end = list;

	for (unsigned int n = 0; n < LCDTERM_PAGES; n++) {
		const struct lcdterm_terminal *term = lcdterm_page(&lcd->scene.pages, n);

		if (term && (lcdterm_has_text(term) || (!n && READ_ONCE(lcd->scene.inked))))
			end += sprintf(end, end == list ? "%u" : " %u", n);
	}
	return list;
}

SHOW(pages, "%s", list_pages(lcd, (char[2 * LCDTERM_PAGES + 1]) {}))
static DEVICE_ATTR_RO(pages);

static int set_rom(struct lcdterm *lcd, const char *word)
{
	const struct lcdterm_rom *rom = lcdterm_find_rom(lcd->info.roms, word);

	if (!rom)
		return -EINVAL;
	lcd->scene.rom = rom;
	return 0;
}

SHOW(rom, "%s", lcd->scene.rom->name)
SETTING(rom, "the name of one of this controller's ROMs");

static int set_blend(struct lcdterm *lcd, const char *word)
{
	const int blend = sysfs_match_string(blend_names, word);

	if (blend >= 0)
		lcd->scene.term.controls.blend = blend;
	return min(blend, 0);
}

SHOW(blend, "%s", blend_names[lcd->scene.term.controls.blend])
SETTING(blend, "or, xor, and or attribute");

static int set_dither(struct lcdterm *lcd, const char *word)
{
	const int threshold = sysfs_match_string(dither_names, word);

	if (threshold < 0)
		return threshold;
	WRITE_ONCE(lcd->scene.threshold, threshold);
	lcd->scene.redraw = true;
	return 0;
}

SHOW(dither, "%s", dither_names[lcd->scene.threshold])
SETTING(dither, "ordered or threshold");

static int set_on_shutdown(struct lcdterm *lcd, const char *word)
{
	const int blank = sysfs_match_string(shutdown_names, word);

	if (blank >= 0)
		lcd->blank_on_shutdown = blank;
	return min(blank, 0);
}

SHOW(on_shutdown, "%s", shutdown_names[lcd->blank_on_shutdown])
SETTING(on_shutdown, "keep or blank", "lcdterm,on-shutdown");

static int set_refresh_ms(struct lcdterm *lcd, const char *word)
{
	return kstrtouint(word, 10, &lcd->scene.refresh_ms);
}

SHOW(refresh_ms, "%u", lcd->scene.refresh_ms)
SETTING(refresh_ms, "a number of milliseconds, or 0 for off", "lcdterm,refresh-ms");

/* Whoever changes the light wants to see the result, however long the display has been idle. */
static int lit(struct lcdterm *lcd, int err)
{
	if (!err)
		lcdterm_scene_wake(&lcd->scene);
	return err;
}

static int set_backlight(struct lcdterm *lcd, const char *word)
{
	u8 number;

	/* kstrtobool() goes by the first character, and would take "01" for off. */
	if (!kstrtou8(word, 10, &number) && number <= 1)
		word = str_on_off(number);
	return lit(lcd, kstrtobool(word, &lcd->scene.term.controls.backlight));
}

SHOW(backlight, "%d", lcd->scene.term.controls.backlight)
SETTING(backlight, "0 or 1");

static int set_brightness(struct lcdterm *lcd, const char *word)
{
	return lit(lcd, kstrtou8(word, 10, &lcd->scene.term.controls.brightness));
}

SHOW(brightness, "%u", lcd->scene.term.controls.brightness)
SETTING(brightness, "0 to 255", "lcdterm,brightness");

static int set_color(struct lcdterm *lcd, const char *word)
{
	word += *word == '#';
	if (strspn(word, "0123456789abcdef") != COLOR_DIGITS)
		return -EINVAL;
	return lit(lcd, kstrtou32(word, 16, &lcd->scene.term.controls.color));
}

SHOW(color, "%06x", lcd->scene.term.controls.color)
SETTING(color, "six hex digits, such as ff8000");

static int set_contrast(struct lcdterm *lcd, const char *word)
{
	u8 contrast;

	if (kstrtou8(word, 10, &contrast) || contrast > LCDTERM_MAX_CONTRAST)
		return -EINVAL;
	lcd->scene.term.controls.contrast = contrast;
	return lit(lcd, 0);
}

SHOW(contrast, "%u", lcd->scene.term.controls.contrast)
SETTING(contrast, "0 to 63", "lcdterm,contrast");

static int set_idle_ms(struct lcdterm *lcd, const char *word)
{
	return lit(lcd, kstrtouint(word, 10, &lcd->scene.idle_ms));
}

SHOW(idle_ms, "%u", lcd->scene.idle_ms)
SETTING(idle_ms, "a number of milliseconds, or 0 for never", "lcdterm,idle-ms");

static struct attribute *attrs[] = {
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_label.attr,
	&dev_attr_controller.attr,
	&dev_attr_status.attr,
	&dev_attr_size.attr,
	&dev_attr_charset.attr,
	&dev_attr_inputs.attr,
	&mode_setting.file.attr,
	&page_setting.file.attr,
	&dev_attr_pages.attr,
	&rom_setting.file.attr,
	&blend_setting.file.attr,
	&dither_setting.file.attr,
	&on_shutdown_setting.file.attr,
	&refresh_ms_setting.file.attr,
	&backlight_setting.file.attr,
	&brightness_setting.file.attr,
	&color_setting.file.attr,
	&contrast_setting.file.attr,
	&idle_ms_setting.file.attr,
	NULL
};

static umode_t is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	const struct lcdterm *lcd = lcdterm_of(kobj_to_dev(kobj));
	const struct lcdterm_info *info = &lcd->info;
	const u8 lacks = ~info->abilities;

	if ((attr == &dev_attr_label.attr && !lcd->label) ||
	    (attr == &blend_setting.file.attr && !info->ops->draw) ||
	    (attr == &dither_setting.file.attr && !info->ops->draw) ||
	    (attr == &brightness_setting.file.attr && lacks & LCDTERM_WITH_BRIGHTNESS) ||
	    (attr == &color_setting.file.attr && lacks & LCDTERM_WITH_COLOR) ||
	    (attr == &contrast_setting.file.attr && lacks & LCDTERM_WITH_CONTRAST) ||
	    (attr == &idle_ms_setting.file.attr && lacks & LCDTERM_WITH_LIGHT))
		return 0;
	return attr == &dev_attr_size.attr && !info->ops->resize ? 0444 : attr->mode;
}

const struct attribute_group lcdterm_settings_group = {
	.attrs = attrs,
	.is_visible = is_visible,
};

static int read_setting(struct device *dev, struct lcdterm *lcd, const struct setting *setting)
{
	char digits[WORD_SIZE] = "";
	const char *text = digits;
	u32 number;

	if (!setting->property || !device_property_present(dev, setting->property))
		return 0;

	if (setting == &on_shutdown_setting)
		device_property_read_string(dev, setting->property, &text);
	else if (!device_property_read_u32(dev, setting->property, &number))
		snprintf(digits, sizeof(digits), "%u", number);

	if (apply(lcd, setting, text))
		return dev_err_probe(dev, -EINVAL, "%s is \"%s\", but must be %s\n",
				     setting->property, text, setting->expected);
	return 0;
}

int lcdterm_read_settings(struct device *dev, struct lcdterm *lcd)
{
	char buffer[WORD_SIZE];
	const char *charset;
	int err = 0;

	if (!device_property_read_string(dev, "lcdterm,charset", &charset) &&
	    lcdterm_set_charset(lcd, to_word(charset, buffer)))
		return dev_err_probe(dev, -EINVAL, "lcdterm,charset is \"%s\", but must be %s\n",
				     charset, CHARSETS);

	for (struct attribute **attr = attrs; *attr && !err; attr++) {
		const struct device_attribute *file = container_of(*attr, typeof(*file), attr);

		if (file->store == setting_store)
			err = read_setting(dev, lcd, container_of(file, struct setting, file));
	}
	return err;
}

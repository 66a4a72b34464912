// SPDX-License-Identifier: GPL-2.0
/* What the bytes above 127 stand for, where they are not UTF-8. */
#include <linux/nls.h>
#include <linux/string.h>

#include "charset.h"

/* The table is copied, so that its kernel module is not held. */
static int copy_nls(const char *name, u16 chars[LCDTERM_HIGH_BYTES])
{
	struct nls_table *nls = IS_REACHABLE(CONFIG_NLS) ? load_nls((char *)name) : NULL;
	int err = 0;

	if (!nls)
		return -EINVAL;
	for (unsigned int i = 0; i < LCDTERM_HIGH_BYTES; i++) {
		/* A table with characters of several bytes takes the second one too. */
		const u8 bytes[] = { LCDTERM_HIGH_BYTES + i, 0xa1 };
		wchar_t ch;
		const int len = nls->char2uni(bytes, sizeof(bytes), &ch);

		chars[i] = len == 1 ? ch : '?';
		if (len > 1)
			err = -EINVAL;
	}
	unload_nls(nls);
	return err;
}

int lcdterm_set_charset(struct lcdterm *lcd, const char *name)
{
	const bool is_default = !strcmp(name, "default");
	u16 chars[LCDTERM_HIGH_BYTES];
	int err;

	for (unsigned int i = 0; i < LCDTERM_HIGH_BYTES; i++)
		chars[i] = LCDTERM_RAW_BASE + LCDTERM_HIGH_BYTES + i;
	err = is_default || !strcmp(name, "rom") ? 0 : copy_nls(name, chars);
	if (err)
		return err;

	err = lcdterm_lock(lcd);
	if (err)
		return err;
	memcpy(lcd->charset, chars, sizeof(chars));
	strscpy(lcd->charset_name, name, sizeof(lcd->charset_name));
	lcd->scene.term.charset = is_default ? NULL : lcd->charset;
	lcdterm_unlock(lcd);
	return 0;
}

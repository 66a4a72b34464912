// SPDX-License-Identifier: GPL-2.0
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "shadow.h"

static int store(struct lcdterm_shadow *shadow, enum lcdterm_plane plane, unsigned int offset,
		 const u8 *data, unsigned int len)
{
	memcpy(&shadow->planes[plane][offset], data, len);
	shadow->bytes += len;
	return shadow->info->ops->write(shadow->info->ctx, plane, offset, data, len);
}

static int send_until(struct lcdterm_shadow *shadow, enum lcdterm_plane plane, unsigned int offset,
		      unsigned int end, unsigned int limit)
{
	const u8 *wanted = shadow->frame->planes[plane], *held = shadow->planes[plane];
	const unsigned int known = shadow->known[plane], gap = shadow->info->gap;

	while (limit) {
		unsigned int most, len = 1;
		int err;

		while (offset < end && offset < known && held[offset] == wanted[offset])
			offset++;
		if (offset == end)
			break;

		/* A run takes in the gaps that are cheaper to cross than to skip. */
		most = min(limit, end - offset);
		for (unsigned int i = 1; i < most && i - len <= gap; i++)
			if (held[offset + i] != wanted[offset + i] || offset + i >= known)
				len = i + 1;

		err = store(shadow, plane, offset, &wanted[offset], len);
		if (err)
			return err;
		offset += len;
		limit -= len;
	}
	shadow->known[plane] = max(known, offset);
	return offset;
}

int lcdterm_shadow_send(struct lcdterm_shadow *shadow, enum lcdterm_plane plane, unsigned int offset,
		       unsigned int limit)
{
	return send_until(shadow, plane, offset, shadow->info->plane_size[plane], limit);
}

static bool changes_hands(const struct lcdterm_shadow *shadow, u8 code)
{
	const int slot = lcdterm_slot_of(shadow->info, code);

	return slot >= 0 && shadow->owners[slot] != shadow->frame->owners[slot];
}

/* Takes every cell off the slots that are about to get another glyph. */
static int vacate_slots(struct lcdterm_shadow *shadow)
{
	const struct lcdterm_frame *frame = shadow->frame;

	for (unsigned int i = 0; i < shadow->info->plane_size[LCDTERM_TEXT]; i++) {
		const u8 *code = &frame->planes[LCDTERM_TEXT][i];
		int err;

		if (!changes_hands(shadow, shadow->planes[LCDTERM_TEXT][i]))
			continue;
		if (changes_hands(shadow, *code))
			code = &frame->plain[i];

		err = store(shadow, LCDTERM_TEXT, i, code, 1);
		if (err)
			return err;
	}
	return 0;
}

int lcdterm_shadow_send_glyphs(struct lcdterm_shadow *shadow)
{
	const size_t size = lcdterm_slots(shadow->info) * sizeof(*shadow->owners);
	int ret;

	if (memcmp(shadow->owners, shadow->frame->owners, size)) {
		ret = vacate_slots(shadow);
		if (ret)
			return ret;
		memcpy(shadow->owners, shadow->frame->owners, size);
	}

	ret = lcdterm_shadow_send(shadow, LCDTERM_CGRAM, 0, UINT_MAX);
	return min(ret, 0);
}

int lcdterm_shadow_mend(struct lcdterm_shadow *shadow, enum lcdterm_plane plane, unsigned int offset,
		       unsigned int len, bool check)
{
	const struct lcdterm_info *info = shadow->info;
	const u8 *wanted = &shadow->frame->planes[plane][offset];
	u8 *held = &shadow->planes[plane][offset];
	int ret;

	if (!check || !info->read_back)
		return store(shadow, plane, offset, wanted, len);

	/* What the controller does not fill in counts as right. */
	memcpy(held, wanted, len);
	ret = info->ops->read(info->ctx, plane, offset, held, len) ?:
	      send_until(shadow, plane, offset, offset + len, len);
	return min(ret, 0);
}

void lcdterm_shadow_forget(struct lcdterm_shadow *shadow)
{
	memset(shadow->known, 0, sizeof(shadow->known));
}

int lcdterm_shadow_init(struct lcdterm_shadow *shadow, const struct lcdterm_info *info,
		       const struct lcdterm_frame *frame)
{
	shadow->info = info;
	shadow->frame = frame;
	shadow->owners = kcalloc(lcdterm_slots(info), sizeof(*shadow->owners), GFP_KERNEL);
	if (!shadow->owners)
		return -ENOMEM;

	for (unsigned int plane = 0; plane < LCDTERM_NR_PLANES; plane++) {
		shadow->planes[plane] = kzalloc(info->plane_size[plane], GFP_KERNEL);
		if (!shadow->planes[plane])
			return -ENOMEM;
	}
	memcpy(shadow->planes[LCDTERM_TEXT], frame->planes[LCDTERM_TEXT],
	       info->plane_size[LCDTERM_TEXT]);
	return 0;
}

void lcdterm_shadow_free(struct lcdterm_shadow *shadow)
{
	for (unsigned int plane = 0; plane < LCDTERM_NR_PLANES; plane++)
		kfree(shadow->planes[plane]);
	kfree(shadow->owners);
}

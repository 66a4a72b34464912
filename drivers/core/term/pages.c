// SPDX-License-Identifier: GPL-2.0
#include <linux/errno.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "pages.h"

struct lcdterm_page {
	struct lcdterm_page *next;
	const struct lcdterm_stream *owner;	/* of a pop-up, or NULL */
	unsigned int number;			/* of a page; zero for a pop-up */
	bool appeared;				/* the pop-up covers those after it */
	struct lcdterm_terminal term;
};

/* Copies what belongs to the display. The glyphs' memory is not copied, but shared. */
static void lend(struct lcdterm_terminal *to, const struct lcdterm_terminal *from)
{
	const struct lcdterm_controls own = to->controls;

	if (to == from)
		return;
	to->glyphs = from->glyphs;
	to->orbital = from->orbital;
	to->charset = from->charset;
	to->mode = from->mode;
	to->epoch = from->epoch;
	to->flash = from->flash;
	to->controls = from->controls;
	to->controls.shift = own.shift;
	to->controls.underline = own.underline;
	to->controls.block = own.block;
	to->controls.blink = own.blink;
}

/* The link that leads to a pop-up or a page, or else the NULL at the end of the list. */
static struct lcdterm_page **find(struct lcdterm_pages *pages, const struct lcdterm_stream *owner,
				  unsigned int number)
{
	struct lcdterm_page **link = &pages->others;

	while (*link && ((*link)->owner != owner || (*link)->number != number))
		link = &(*link)->next;
	return link;
}

static void discard(struct lcdterm_page **link)
{
	struct lcdterm_page *page = *link;

	*link = page->next;
	page->term.glyphs = (struct lcdterm_glyphs){};
	lcdterm_terminal_free(&page->term);
	kfree(page);
}

static int make(struct lcdterm_pages *pages, const struct lcdterm_stream *owner,
		unsigned int number)
{
	unsigned int popups = 0;
	struct lcdterm_page *page;
	int err;

	if ((!owner && !number) || *find(pages, owner, number))
		return 0;
	for (page = pages->others; page; page = page->next)
		popups += !!page->owner;
	if (owner && popups == LCDTERM_MAX_POPUPS)
		return -EBUSY;

	page = kzalloc(sizeof(*page), GFP_KERNEL);
	if (!page)
		return -ENOMEM;
	page->next = pages->others;
	page->owner = owner;
	page->number = number;
	pages->others = page;

	err = lcdterm_terminal_init_blank(&page->term, pages->first->info);
	if (err)
		discard(&pages->others);
	return err;
}

static struct lcdterm_terminal *borrowing(struct lcdterm_pages *pages, struct lcdterm_page *page)
{
	if (!page)
		return pages->first;
	lend(&page->term, pages->first);
	return &page->term;
}

struct lcdterm_terminal *lcdterm_page(struct lcdterm_pages *pages, unsigned int number)
{
	struct lcdterm_page *page = *find(pages, NULL, number);

	return page || !number ? borrowing(pages, page) : NULL;
}

struct lcdterm_terminal *lcdterm_pages_showing(struct lcdterm_pages *pages)
{
	struct lcdterm_page *page = pages->others;
	struct lcdterm_terminal *term;

	while (page && !page->appeared)
		page = page->next;
	term = borrowing(pages, page ?: *find(pages, NULL, pages->turned_to));
	if (term->mode == LCDTERM_ORBITAL)
		lcdterm_orbital_settle(term);
	return term;
}

bool lcdterm_has_text(const struct lcdterm_terminal *term)
{
	for (unsigned int i = 0; i < lcdterm_screen_size(&term->screen); i++)
		if (term->screen.cells[i] != LCDTERM_BLANK)
			return !term->banner;
	return false;
}

void lcdterm_popup_reveal(struct lcdterm_pages *pages, const struct lcdterm_stream *stream)
{
	struct lcdterm_page *popup = *find(pages, stream, 0);

	if (popup)
		popup->appeared = true;
}

bool lcdterm_popup_end(struct lcdterm_pages *pages, struct lcdterm_stream *stream)
{
	struct lcdterm_page **link = find(pages, stream, 0);

	stream->place.in_popup = false;
	if (!*link)
		return false;
	discard(link);
	return true;
}

/* A writer's second pop-up is its first, cleared and put on top, so nothing shows through. */
static int begin_popup(struct lcdterm_pages *pages, struct lcdterm_stream *stream)
{
	const int err = make(pages, stream, 0);
	struct lcdterm_page **link = find(pages, stream, 0), *popup = *link;

	if (err)
		return err;
	*link = popup->next;
	popup->next = pages->others;
	pages->others = popup;
	lcdterm_terminal_reset(&popup->term);
	stream->place.in_popup = true;
	return 0;
}

/* Carries out the code at which lcdterm_terminal_write() has stopped. */
static int change_place(struct lcdterm_pages *pages, struct lcdterm_stream *stream)
{
	const struct lcdterm_sequence *seq = &stream->parser.seq;

	stream->moving = false;
	if (seq->final == '{')
		return begin_popup(pages, stream);

	if (seq->final == '}') {
		lcdterm_popup_end(pages, stream);
	} else if (seq->params[0] < LCDTERM_PAGES) {
		stream->place.page = seq->params[0];
		stream->place.chose_page = true;
		stream->place.in_popup = false;
	}
	return 0;
}

static struct lcdterm_page *page_of(struct lcdterm_pages *pages, const struct lcdterm_stream *stream)
{
	return *(stream->place.in_popup ? find(pages, stream, 0) :
					  find(pages, NULL, stream->place.page));
}

struct lcdterm_terminal *lcdterm_page_of(struct lcdterm_pages *pages,
					 const struct lcdterm_stream *stream)
{
	return borrowing(pages, page_of(pages, stream));
}

int lcdterm_pages_write(struct lcdterm_pages *pages, struct lcdterm_stream *stream,
			const u8 *bytes, size_t len)
{
	const struct lcdterm_place *place = &stream->place;
	int err = 0;

	while (len && !err) {
		struct lcdterm_terminal *term;
		struct lcdterm_page *page;
		size_t done;

		err = place->in_popup ? make(pages, stream, 0) : make(pages, NULL, place->page);
		if (err)
			break;

		page = page_of(pages, stream);
		term = borrowing(pages, page);
		done = lcdterm_terminal_write(term, stream, bytes, len);
		lend(pages->first, term);
		/* A pop-up appears with its first text, even if the next byte erases that. */
		if (place->in_popup)
			page->appeared |= term->screen.written;

		bytes += done;
		len -= done;
		if (stream->moving)
			err = change_place(pages, stream);
		if (len)
			cond_resched();
	}
	return err;
}

bool lcdterm_pages_close(struct lcdterm_pages *pages, struct lcdterm_stream *stream)
{
	bool changed = lcdterm_terminal_close(lcdterm_page_of(pages, stream), stream);

	changed |= lcdterm_popup_end(pages, stream);
	*stream = (struct lcdterm_stream){ .answer = stream->answer };
	return changed;
}

int lcdterm_pages_turn(struct lcdterm_pages *pages, unsigned int number)
{
	const int err = number < LCDTERM_PAGES ? make(pages, NULL, number) : -EINVAL;

	if (!err)
		pages->turned_to = number;
	return err;
}

void lcdterm_pages_set_mode(struct lcdterm_pages *pages, enum lcdterm_mode mode)
{
	for (struct lcdterm_page *page = pages->others; page; page = page->next)
		lcdterm_terminal_set_mode(borrowing(pages, page), mode);
	lcdterm_terminal_set_mode(pages->first, mode);
}

void lcdterm_pages_free(struct lcdterm_pages *pages)
{
	while (pages->others)
		discard(&pages->others);
}

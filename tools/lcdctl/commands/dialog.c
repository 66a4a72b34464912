// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "dialog.h"

#define STEP_NS		(300 * NS_PER_MS)
/* Text that scrolls rests for this many steps at each end. */
#define REST_STEPS	3U

#define ARROW_UP	0x2191
#define ARROW_DOWN	0x2193
#define ARROW_BOTH	0x2195

struct text dialog_text(const struct dialog *dialog, const char *bytes, size_t len)
{
	const struct input in = { "the text", (uint8_t *)bytes, len };
	struct text text = text_from_input(dialog->args, &in, dialog->canvas.lcd.slots, true);

	text_arrange(&text, 0, text.len);
	return text;
}

void dialog_open(struct dialog *dialog, const struct args *args)
{
	const char *title = args->option[OPT_TITLE] ?: "";

	*dialog = (struct dialog){ .args = args, .deadline = option_deadline(args) };
	canvas_open_popup(&dialog->canvas, args);
	dialog->canvas.used = dialog->canvas.height;
	dialog->title = dialog_text(dialog, title, strlen(title));
	dialog->top = *title && dialog->canvas.height > 1;
	dialog->title_only = *title && !dialog->top;
}

void dialog_start(struct dialog *dialog)
{
	keypad_open(&dialog->keypad, &dialog->canvas.lcd, true);
	dialog->deadline = option_deadline(dialog->args);
}

static size_t excess(const struct text *text, int width)
{
	return text->len > (size_t)width ? text->len - width : 0;
}

static size_t steps_to_read(const struct text *text, int width)
{
	return excess(text, width) + 2 * REST_STEPS;
}

void dialog_put(struct dialog *dialog, int row, int column, int width, const struct text *text,
		bool scroll)
{
	const size_t hidden = excess(text, width);
	const size_t step = scroll ? dialog->step % steps_to_read(text, width) : 0;
	const size_t passed = step > REST_STEPS ? min(step - REST_STEPS, hidden) : 0;

	canvas_put_cells(&dialog->canvas, row, column,
			 text->cells + (text->backwards ? hidden - passed : passed),
			 text->len - hidden);
	dialog->scrolls |= scroll && hidden;
}

void dialog_put_arrow(struct dialog *dialog, int row, bool up, bool down)
{
	if (up || down)
		canvas_put(&dialog->canvas, row, dialog->canvas.width - 1,
			   up && down ? ARROW_BOTH : up ? ARROW_UP : ARROW_DOWN);
}

static void close_dialog(struct dialog *dialog)
{
	canvas_close(&dialog->canvas);
	keypad_close(&dialog->keypad);
	text_free(&dialog->title);
}

static enum press show_and_wait(struct dialog *dialog)
{
	struct canvas *canvas = &dialog->canvas;
	int64_t until = dialog->deadline;

	if (dialog->title_only)
		canvas_blank(canvas);
	if (dialog->title_only || dialog->top)
		dialog_put(dialog, 0, 0, canvas->width, &dialog->title, true);
	canvas_send(canvas);
	canvas_blank(canvas);

	if (dialog->scrolls || dialog->title_only)
		until = min_t(int64_t, until, now_ns() + STEP_NS);
	dialog->scrolls = false;
	return keypad_read(&dialog->keypad, until);
}

enum press dialog_ask(struct dialog *dialog)
{
	enum press press = show_and_wait(dialog);

	if (press == PRESS_BACK || press == PRESS_LEFT ||
	    (press == PRESS_NONE && now_ns() >= dialog->deadline)) {
		close_dialog(dialog);
		exit(EXIT_FAILURE);
	}
	if (press == PRESS_NONE) {
		dialog->step++;
		if (!dialog->title_only ||
		    dialog->step < steps_to_read(&dialog->title, dialog->canvas.width))
			return press;
	} else {
		dialog->deadline = option_deadline(dialog->args);
	}

	/* Nothing is chosen unseen. Nor does Right choose: it repeats, and would confirm too. */
	if (press == PRESS_RIGHT || (press == PRESS_ENTER && dialog->title_only))
		press = PRESS_NONE;
	dialog->title_only = false;
	dialog->step = 0;
	if (press == PRESS_ENTER)
		close_dialog(dialog);
	return press;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * A parameter is a property of /__overrides__: pairs of a phandle and one of these actions.
 *
 *   property		set a string; "name" renames the node
 *   property:OFFSET	set the cell at that byte; "reg" also changes the unit address
 *   property?		add or remove a flag
 *   ...=LITERAL	any of the above, with a fixed value
 *   +N, =N		with phandle 0: wake fragment N, always or if the value is true
 *
 * The firmware knows more kinds, which the shipped overlays do not use.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "dtconfig.h"

static uint32_t parse_number(const char *value)
{
	static const char * const words[] = {
		"off", "on", "no", "yes", "false", "true", "n", "y",
	};
	unsigned long long result;
	char *end;

	for (size_t i = 0; i < sizeof(words) / sizeof(*words); i++)
		if (!strcmp(value, words[i]))
			return i % 2;
	result = strtoull(value, &end, 0);
	if (end == value || *end || result > UINT32_MAX)
		die("'%s' is not a number, on or off", value);
	return result;
}

static void switch_fragment(void *tree, const char *action, const char *value)
{
	char path[32];
	int fragment;
	bool awake;

	if (action[0] != '+' && action[0] != '=')
		die("unsupported action '%s'", action);
	awake = action[0] == '+' || parse_number(value);

	snprintf(path, sizeof(path), "/fragment@%s", action + 1);
	fragment = must(fdt_path_offset(tree, path), path);
	must(fdt_set_name(tree, fdt_first_subnode(tree, fragment),
			  awake ? "__overlay__" : "__dormant__"), path);
}

static void set_unit_address(void *tree, int node, uint32_t address)
{
	const char *old = fdt_get_name(tree, node, NULL);
	const char *at = strchr(old, '@');
	char name[128];

	if (!at)
		return;
	snprintf(name, sizeof(name), "%.*s@%x", (int)(at - old), old, address);
	must(fdt_set_name(tree, node, name), name);
}

static void set_cell(void *tree, int node, const char *name, uint32_t offset, uint32_t value)
{
	const fdt32_t cell = cpu_to_fdt32(value);

	if (!offset && !strcmp(name, "reg")) {
		set_unit_address(tree, node, value);
		/* The firmware never adds this property. */
		if (!fdt_getprop(tree, node, name, NULL))
			return;
	}
	if (!offset && !fdt_getprop(tree, node, name, NULL))
		must(fdt_setprop_u32(tree, node, name, 0), name);
	must(fdt_setprop_inplace_namelen_partial(tree, node, name, strlen(name), offset,
						 &cell, sizeof(cell)), name);
}

static void set_flag(void *tree, int node, const char *name, bool present)
{
	if (present)
		must(fdt_setprop_empty(tree, node, name), name);
	else if (fdt_getprop(tree, node, name, NULL))
		must(fdt_delprop(tree, node, name), name);
}

static void set_property(void *tree, int node, char *action, const char *value)
{
	char *name = strsep(&action, "=");
	char *mark = name + strcspn(name, ":?!.;#[{");
	const char kind = *mark;

	value = action ?: value;
	*mark = '\0';
	if (kind == ':')
		set_cell(tree, node, name, parse_number(mark + 1), parse_number(value));
	else if (kind == '?')
		set_flag(tree, node, name, parse_number(value));
	else if (kind)
		die("unsupported action '%c' on %s", kind, name);
	else if (!strcmp(name, "name"))
		must(fdt_set_name(tree, node, value), value);
	else
		must(fdt_setprop_string(tree, node, name, value), name);
}

/* Returns false if the tree has no such parameter. */
bool param_set(void *tree, const char *name, const char *value)
{
	int len;
	const void *pairs = fdt_getprop(tree, fdt_path_offset(tree, "/__overrides__"), name, &len);
	char *copy;

	if (!pairs)
		return false;

	/* Each action moves the tree's contents. */
	copy = calloc(1, len + sizeof(fdt32_t) + 1);
	if (!copy)
		die("out of memory");
	memcpy(copy, pairs, len);

	for (char *pair = copy; pair < copy + len;) {
		const uint32_t phandle = fdt32_ld((const fdt32_t *)pair);
		char *action = pair + sizeof(fdt32_t);

		pair = action + strlen(action) + 1;
		if (phandle)
			set_property(tree, must(fdt_node_offset_by_phandle(tree, phandle), name),
				     action, value);
		else
			switch_fragment(tree, action, value);
	}
	free(copy);
	return true;
}

# SPDX-License-Identifier: GPL-2.0
# From dtc's sorted output, prints a line for each fact about each display whose bus is enabled.
# It says so if one is dimmed by a PWM controller that is not.

function decimal(hex,	digit, value) {
	for (digit = 3; digit <= length(hex); digit++)
		value = 16 * value + index("123456789abcdef", substr(hex, digit, 1))
	return value
}

/\{$/ {
	parent = path[depth++]
	path[depth] = depth == 1 ? "" : parent "/" $1
	facts[depth] = "name " $1 "\nparent " (parent == "" ? "/" : parent) "\n"
	display[depth] = disabled[depth] = 0
	next
}

/\};$/ {
	if (display[depth] && !disabled[depth - 1])
		printf "%s%s", facts[depth], aliases[path[depth]]
	depth--
	next
}

NF && $1 != "phandle" {
	gsub(/ =|[<>;]/, "")
	$1 = $1
	for (i = 2; i <= NF; i++)
		if ($i ~ /^0x/)
			$i = decimal($i)
	facts[depth] = facts[depth] $0 "\n"
	if (path[depth] == "/aliases")
		aliases[substr($2, 2, length($2) - 2)] = "alias " $1 "\n"
	if (/^compatible "(lcdterm|hit|sitronix|solomon|toshiba),/)
		display[depth] = 1
	if (/^status "disabled"/)
		disabled[depth] = 1
	if (/^status "disabled"/ && path[depth] ~ /^\/pwm@/)
		pwm_is_off = 1
	if (/^pwms /)
		pwm_is_needed = 1
}

END {
	if (pwm_is_needed && pwm_is_off)
		print "waits for a PWM controller that is disabled"
}

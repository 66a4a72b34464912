# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154,SC2164
#
# Puts the user's own program into the guest's root. Part of the demo's "run".

# What a script takes for granted on a Raspberry Pi, where busybox would fall short.
usual_packages='bash coreutils grep hostname procps python3 sed'
max_files=2000
max_mb=32

# compile_python SYSROOT: makes its .pyc files in the current folder. No package's script has run
# there, and the guest would take longer to compile what a program imports than to boot.
compile_python()
(
	host=$(debian_root trixie "$(dpkg --print-architecture)" python3)
	libs=$host/usr/lib/$(uname -m)-linux-gnu
	(cd "$1"; find usr/lib/python3* -name '*.py' -type f | cpio --quiet -pd "$OLDPWD")
	# Some packages ship files that are not meant to compile.
	"$(echo "$libs"/ld-linux-*.so.?)" --library-path "$libs" "$host/usr/bin/python3" -I \
		-m compileall -qq -p / --invalidation-mode unchecked-hash usr || :
	find usr -name '*.py' -type f -delete
)

# add_python SYSROOT
add_python()
{
	compiled=$(cached "pyc/${1##*/}" compile_python "$1")
	cp -R "$compiled/usr" "$root"
	ln -sf python3 "$root/usr/bin/python"
	vm_add_python_package "$root"
}

# list_files FOLDER FIND_ACTION...: all that a program may need of it
list_files()
(
	cd "$1" || exit
	shift
	find . -mindepth 1 -type d \( -name '.*' -o -name __pycache__ -o -name venv -o \
		-samefile "$build" -o ! -readable \) -prune -o -readable \
		\( -type d -o -xtype f \) "$@" 2>/dev/null
)

# is_small FOLDER: gives up early on one that is not
is_small()
(
	[ "$(list_files "$1" -printf '\n' | head -n $((max_files + 1)) | wc -l)" -le $max_files ] &&
		list_files "$1" -exec stat -L -c %s {} + |
		awk -v most=$max_mb '{ sum += $1 } END { exit sum > most * 2 ^ 20 }'
)

# copy_folder FILE TO
copy_folder()
(
	folder=$(dirname "$1")
	mkdir -p "$2"
	if [ "$folder" = "$(realpath -m "$HOME")" ]; then
		say "Only ${1##*/} comes along, not your whole home. A folder of its own would."
	elif is_small "$folder"; then
		list_files "$folder" -print0 | (cd "$folder" && cpio --quiet -0pdL "$2")
		chmod -R u+w "$2"
	else
		say "Only ${1##*/} comes along: $folder has over $max_files files or $max_mb MB."
	fi
	rm -f "$2/${1##*/}"
	if grep -q "$(printf '\r')\$" "$1"; then
		say "${1##*/} has Windows line ends. This copy loses them; a Pi may need that too."
	fi
	LC_ALL=C sed '1s/^\xef\xbb\xbf//; s/\r$//' "$1" >"$2/${1##*/}"
	chmod +x "$2/${1##*/}"
)

# interpreter FILE: the first line may have a path, or a version, that only the host has
interpreter()
(
	named=$(sed -En '1s|^#! *([^ ]*/)?(env +(-S +)?)?||p' "$1" |
		sed 's/^python[0-9.]*/python3/')
	case $named:$1 in
	:*.py) echo python3 ;;
	:*) echo bash ;;
	*) echo "$named" ;;
	esac
)

# quote TEXT: as one word for a shell
quote()
{
	printf "'%s'" "$(printf %s "$1" | sed "s/'/'\\\\''/g")"
}

# add_program FILE ARGUMENTS: the guest's /etc/program then starts it, in a copy of its folder
add_program()
(
	folder=$(basename "$(dirname "$1")")
	copy_folder "$1" "$root/root/$folder"
	command=$(interpreter "$root/root/$folder/${1##*/}")
	name=${command%% *}
	[ "$name" = sh ] || [ -e "$root/usr/bin/$name" ] || [ -L "$root/usr/bin/$name" ] ||
		die "${1##*/} needs $name, which the guest lacks: name its package in PACKAGES="
	printf 'cd %s && exec %s %s %s\n' "$(quote "/root/$folder")" "$command" \
		"$(quote "./${1##*/}")" "$2" >"$root/etc/program"
)

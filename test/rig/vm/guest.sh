# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2164
#
# The guest: its programs, root, device tree and boot. Part of lib.sh.
#
#	vm_build
#	vm_root "$dir/root"
#	vm_tree "$dir/tree.dtb" config.txt
#	vm_boot "$dir/root" "$dir/tree.dtb" 'modprobe lcdterm-hd44780; echo hello >/dev/lcd'

: "${KERNEL:=6.12}"
vm_out=$build/linux-$KERNEL

# Set these before vm_tree and vm_boot.
vm_board=virt			# or raspi3b, which has no simulator
vm_cpus=1
vm_memory=512
vm_timeout=${TIMEOUT:-900}	# seconds on the host
vm_append=			# for the kernel's command line
vm_enabled=			# labels of nodes that a Pi has off, to turn on
vm_interactive=			# if set, the guest has the terminal and idles in real time

# vm_sysroot [PACKAGE...]: prints the guest's files, with headers and libraries to build against
vm_sysroot()
{
	debian_root trixie arm64 busybox libc6-dev libfribidi-dev libgpiod-dev libpng-dev "$@"
}

# vm_cc [PACKAGE...]: prints the command that compiles a program for the guest
# shellcheck disable=SC2120
vm_cc()
(
	toolchain=$(debian_toolchain trixie arm64)
	sysroot=$(vm_sysroot "$@")
	echo "$toolchain/usr/bin/aarch64-linux-gnu-gcc --sysroot=$sysroot"
)

# vm_build_folder FOLDER: builds the modules of a folder of the project, in $vm_out/FOLDER
vm_build_folder()
(
	kernel=$(kernel_get "$KERNEL")
	# Suites that run at once may share a folder.
	mkdir -p "$vm_out/$1"
	exec 8<"$vm_out/$1"
	flock 8
	link_sources "$vm_out" "$1"
	kernel_make "$kernel" M="$vm_out/$1" modules
)

vm_build_modules()
(
	kernel=$(kernel_get "$KERNEL")
	kernel_build_product "$kernel" "$vm_out/product"
	vm_build_folder test/rig/sim
)

vm_build_tools()
(
	mkdir -p "$build/guest/usr/bin" "$build/guest/usr/share/terminfo"
	exec 8>"$build/guest/tools.lock"
	flock 8
	make -s -C "$top/dts" O="$build/overlays"
	make -s -C "$top/test/suites/host/overlay" O="$build/overlay"
	tic -x -o "$build/guest/usr/share/terminfo" "$top/tools/packaging/lcdterm.terminfo"

	cc=$(vm_cc)
	PKG_CONFIG_SYSROOT_DIR=$(vm_sysroot)
	PKG_CONFIG_LIBDIR=$PKG_CONFIG_SYSROOT_DIR/usr/lib/aarch64-linux-gnu/pkgconfig
	export PKG_CONFIG_SYSROOT_DIR PKG_CONFIG_LIBDIR
	make -s -j "$jobs" -C "$top/tools/lcdctl" O="$build/guest/lcdctl" CC="$cc"
	cp "$build/guest/lcdctl/lcdctl" "$build/guest/usr/bin"
)

# vm_make_tests NAME CC MAKE_ARGUMENT...: runs on different kernels share the programs of a suite
vm_make_tests()
(
	name=$1 cc=$2
	shift 2
	linux=$(kernel_source 6.12)
	flock "$build/guest/$name.lock" make -s -j "$jobs" -C "$top/test/suites/guest" \
		O="$build/guest/tests" CC="$cc" LINUX="$linux" SUITE="$name" "$@"
)

# vm_build: fetches what is missing, and brings modules, overlays and tools up to date
vm_build()
{
	need_packages cpio debian-archive-keyring device-tree-compiler gcc kmod libc6-dev \
		libfdt-dev make ncurses-bin patchelf pkgconf qemu-system-arm xz-utils
	vm_build_modules
	vm_build_tools
}

# vm_add_modules ROOT FILE|NAME...: adds modules, and those of the kernel's own that they need
vm_add_modules()
(
	root=$1
	shift
	kernel=$(kernel_get "$KERNEL")
	release=$(cat "$kernel/release")
	folder=$root/usr/lib/modules/$release
	mkdir -p "$folder"

	while [ $# -gt 0 ]; do
		file=$1
		shift
		if [ ! -f "$file" ]; then
			pattern=$(echo "$file" | sed 's/[-_]/[-_]/g').ko
			[ -z "$(find "$folder" -name "$pattern")" ] || continue
			file=$(find "$kernel/usr/lib/modules" -name "$pattern*" 2>/dev/null || :)
			# It is built in, or one of the files yet to come.
			[ -n "$file" ] || continue
		fi
		copy=$folder/$(basename "$file" .xz)
		xz -dcf "$file" >"$copy"
		case $file in
		"$kernel"/usr/*) ;;
		*) "$kernel/toolchain/usr/bin/aarch64-linux-gnu-strip" --strip-debug "$copy" ;;
		esac
		# shellcheck disable=SC2046
		set -- "$@" $(modinfo -F depends "$copy" | tr , ' ')
	done
	touch "$folder/modules.order" "$folder/modules.builtin" "$folder/modules.builtin.modinfo"
	depmod -b "$root" "$release"
)

# vm_modules: prints the file of each module that vm_build has built
vm_modules()
{
	find "$vm_out/product" "$vm_out/test/rig/sim" -name '*.ko' 2>/dev/null || :
}

# vm_add_in_tree ROOT: adds the kernel's own hd44780 and gpio-pcf857x, which need its source
vm_add_in_tree()
(
	in_tree=$(kernel_in_tree "$KERNEL")
	vm_add_modules "$1" "$in_tree"/*.ko
)

# vm_add_keys ROOT: adds the kernel's own gpio_keys, rotary_encoder and uinput
vm_add_keys()
(
	in_tree=$(kernel_in_tree "$KERNEL")
	vm_add_modules "$1" "$in_tree"/input/*/*.ko
)

# vm_add_python_package ROOT: adds the package lcdterm, where the system's Python looks for it
vm_add_python_package()
{
	install -D -m 644 -t "$1/usr/lib/python3/dist-packages/lcdterm" \
		"$top"/tools/python/lcdterm/*.py
}

# vm_root ROOT [PACKAGE...]: makes a root with busybox, lcdterm, the simulator and those packages
vm_root()
(
	root=$1
	shift
	sysroot=$(vm_sysroot "$@")
	rm -rf "$root"
	mkdir -p "$root"
	tar -c -C "$sysroot" --exclude=./usr/include --exclude=./usr/lib/linux --exclude=gconv \
		--exclude='*.a' . | tar -x -C "$root"
	# Of iconv's 8 MB of encodings, lcdctl needs two.
	gconv=usr/lib/aarch64-linux-gnu/gconv
	(cd "$sysroot"; cp --parents $gconv/gconv-modules $gconv/UTF-16.so $gconv/UTF-32.so "$root")
	(cd "$root"; mkdir -p dev etc proc root run sys tmp)
	cp -R "$build/guest/usr" "$root"
	cp "$top/test/rig/vm/init" "$root"
	cp "$top/test/rig/vm/check-kernel" "$top/test/rig/vm/run-programs" "$root/usr/bin"
	# shellcheck disable=SC2046
	vm_add_modules "$root" $(vm_modules) i2c-dev
)

# vm_use_static_shell ROOT: for a suite that starts many commands. This busybox runs most of its own
# without an exec, but prefers them to any program of the same name in PATH.
vm_use_static_shell()
(
	static=$(cached root/busybox-static-trixie-arm64 debian_extract trixie arm64 busybox-static)
	cp "$static/usr/bin/busybox" "$1/usr/bin"
)

# vm_merge TREE.dtb SOURCE.dtso
vm_merge()
{
	dtc -q -@ -I dts -O dtb -o "$1.dtbo" "$2"
	fdtoverlay -i "$1" -o "$1" "$1.dtbo"
	rm "$1.dtbo"
}

vm_machine()
{
	case $vm_board in
	virt) echo "-M virt -cpu cortex-a53 -smp $vm_cpus -m $vm_memory" ;;
	*) echo "-M $vm_board" ;;
	esac
}

vm_tree_virt()
(
	# shellcheck disable=SC2046
	log=$(qemu-system-aarch64 $(vm_machine) -M dumpdtb="$1" -nodefaults -display none 2>&1) ||
		die "$log"
	fdtput -c -p "$1" /aliases
	vm_merge "$1" "$top/test/rig/sim/sim.dtso"
	for label in $vm_enabled; do
		fdtput -t s "$1" "$(fdtget "$1" /__symbols__ "$label")" status okay
	done
)

vm_tree_raspi3b()
(
	kernel=$(kernel_get "$KERNEL")
	cp "$(find "$kernel/usr" -name bcm2837-rpi-3-b.dtb)" "$1"
	# With this node, the UART that QEMU connects is not a console.
	fdtput -r "$1" /soc/serial@7e201000/bluetooth
	fdtput -t s "$1" /chosen stdout-path serial0
	# Raspberry Pi's own trees keep their labels; those of Debian's 6.1 do not.
	fdtput -p -t s "$1" /__symbols__ gpio /soc/gpio@7e200000
	fdtput -t s "$1" /__symbols__ pwm /soc/pwm@7e20c000
	fdtput -t s "$1" /soc/pwm@7e20c000 status disabled
	fdtget "$1" /soc/pwm@7e20c000 phandle >/dev/null 2>&1 ||
		fdtput -t x "$1" /soc/pwm@7e20c000 phandle fff
)

# vm_tree OUT.dtb CONFIG.txt [EXTRA.dtso...]: the board's tree, then EXTRA, then CONFIG
vm_tree()
(
	out=$1 config=$2
	shift 2
	"vm_tree_$vm_board" "$out.base"
	for source; do
		vm_merge "$out.base" "$source"
	done
	"$build/overlay/dtconfig" "$out.base" "$build/overlays" "$config" "$out"
	rm "$out.base"
)

# vm_pack ROOT COMMAND: makes ROOT.cpio, in which init runs COMMAND
vm_pack()
{
	printf '%s\n' "$2" >"$1/command"
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0) >"$1.cpio"
}

vm_command_line()
{
	# The Pi's UART has no fixed number, so there the device tree names the console.
	[ "$vm_board" != virt ] || printf 'console=ttyAMA0 '
	printf 'loglevel=3 log_buf_len=4M '
	# Whatever stops the guest must also end QEMU.
	printf 'panic=-1 oops=panic softlockup_panic=1 sysctl.kernel.hung_task_panic=1 '
	# Nothing here needs these, and they are half of a boot's instructions.
	printf 'nokaslr norandmaps cryptomgr.notests '
	printf 'initcall_blacklist=jent_mod_init,init_kprobe_trace,'
	printf 'trace_eval_init,init_blk_tracer,load_system_certificate_list,init_ima,'
	printf 'crypto_kdf108_init,blake2s_mod_init,'
	# Newer kernels would put a proxy on each line that two nodes name, as a suite's nodes do.
	echo "gpio_shared_init $vm_append"
}

# vm_qemu ARGUMENT...: runs QEMU with the guest's clock at one instruction a nanosecond
vm_qemu()
{
	set -- qemu-system-aarch64 -nodefaults -display none -no-reboot "$@"
	if [ -n "$vm_interactive" ]; then
		"$@" -icount shift=0,sleep=on -chardev stdio,id=console,signal=off \
			-serial chardev:console
	else
		timeout --foreground "$vm_timeout" "$@" -icount shift=0,sleep=off -serial stdio \
			</dev/null
	fi
}

# vm_result: passes the console on, and exits as the guest's command did
vm_result()
{
	while IFS= read -r vm_line; do
		case $vm_line in
		*"init: exit "*)
			printf %s "${vm_line%init: exit *}"
			return "${vm_line##* }"
			;;
		esac
		printf '%s\n' "$vm_line"
	done
	say "The guest crashed, or ran for more than $vm_timeout s."
	return 125
}

# vm_boot ROOT TREE.dtb COMMAND [QEMU_ARGUMENT...]: runs a shell command in the guest.
# It fails if the command does, or if the kernel reports a bug.
vm_boot()
(
	root=$1 tree=$2
	kernel=$(kernel_get "$KERNEL")
	vm_pack "$root" "$3"
	shift 3
	# shellcheck disable=SC2046
	set -- $(vm_machine) -kernel "$kernel/Image" -dtb "$tree" -initrd "$root.cpio" "$@"
	if [ -n "$vm_interactive" ]; then
		vm_qemu "$@" -append "$(vm_command_line) interactive=1 TERM=${TERM:-vt100}"
	else
		vm_qemu "$@" -append "$(vm_command_line)" | vm_result
	fi
)

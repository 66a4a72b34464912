# SPDX-License-Identifier: GPL-2.0
"""Builds the wheel for pip (PEP 517). With setuptools, an install would need a download."""

from __future__ import annotations

import base64
import hashlib
import zipfile
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
METADATA = """\
Metadata-Version: 2.1
Name: lcdterm
Version: {version}
Summary: Draw on an LCD that the lcdterm driver holds
License: GPL-2.0
Requires-Python: >=3.9
"""
WHEEL = """\
Wheel-Version: 1.0
Generator: lcdterm
Root-Is-Purelib: true
Tag: py3-none-any
"""


def read_version() -> str:
    """Only debian/changelog states it. A folder that was copied out of the checkout has none."""
    try:
        changelog = (PACKAGE / "../../../debian/changelog").read_text(encoding="utf-8")
    except FileNotFoundError:
        return "0"
    return changelog.split()[1].strip("()")


def record(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
    return f"{name},sha256={digest},{len(data)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    version = read_version()
    info = f"lcdterm-{version}.dist-info"
    files = {f"lcdterm/{path.name}": path.read_bytes()
             for path in [*sorted(PACKAGE.glob("*.py")), PACKAGE / "py.typed"]}
    files[f"{info}/METADATA"] = METADATA.format(version=version).encode()
    files[f"{info}/WHEEL"] = WHEEL.encode()
    records = "".join(record(name, data) for name, data in files.items())
    files[f"{info}/RECORD"] = f"{records}{info}/RECORD,,\n".encode()

    wheel = f"lcdterm-{version}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w") as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name), data)
    return wheel

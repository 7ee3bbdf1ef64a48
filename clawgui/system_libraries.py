"""The system libraries that Qt needs on Linux, and the command that installs them.

`./run` executes this file before anything else is installed, so it uses the standard library
alone. With --window it covers the X11 libraries too.
"""

import ctypes
import os
import shlex
import shutil
import subprocess
import sys

_INSTALLERS = {
    "apt-get": ("install", "-y", "--no-install-recommends"),
    "dnf": ("install", "-y"),
    "zypper": ("install", "-y"),
    "pacman": ("-S", "--needed", "--noconfirm"),
}
# Each library's package on Debian and on Arch. dnf and zypper find it by the library's name.
_PAINTING = {
    "libEGL.so.1": ("libegl1", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd"),
    "libX11.so.6": ("libx11-6", "libx11"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig"),
    "libfreetype.so.6": ("libfreetype6", "freetype2"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon"),
}
_WINDOW = {
    "libX11-xcb.so.1": ("libx11-xcb1", "libx11"),
    "libxcb.so.1": ("libxcb1", "libxcb"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb"),
    "libxcb-render.so.0": ("libxcb-render0", "libxcb"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb"),
    "libxcb-shm.so.0": ("libxcb-shm0", "libxcb"),
    "libxcb-sync.so.1": ("libxcb-sync1", "libxcb"),
    "libxcb-util.so.1": ("libxcb-util1", "xcb-util"),
    "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11"),
}


def missing_libraries(window: bool) -> list[str]:
    """Return the libraries that painting needs and that do not load; with `window`, X11's too."""
    if sys.platform != "linux":
        return []
    return [name for name in (_PAINTING | _WINDOW if window else _PAINTING) if not _loads(name)]


def _loads(name: str) -> bool:
    try:
        ctypes.CDLL(name)
    except OSError:
        return False
    return True


def _installation(missing: list[str]) -> list[str] | None:
    manager = next((name for name in _INSTALLERS if shutil.which(name)), None)
    if manager is None:
        return None
    if manager in ("dnf", "zypper"):
        packages = [f"{name}()(64bit)" for name in missing]
    else:
        packages = sorted({(_PAINTING | _WINDOW)[name][manager == "pacman"] for name in missing})
    return [manager, *_INSTALLERS[manager], *packages]


def install_command(missing: list[str]) -> str:
    command = _installation(missing)
    return shlex.join(["sudo", *command]) if command else f"the packages of {', '.join(missing)}"


def _install(missing: list[str]) -> None:
    """Install the libraries if that needs no password."""
    command = _installation(missing)
    sudo = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if command is None or (sudo and not (shutil.which("sudo") and _succeeds([*sudo, "true"]))):
        return
    print(f"Installing Qt's system libraries: {shlex.join(command)}", file=sys.stderr)
    if command[0] == "apt-get":
        _succeeds([*sudo, "apt-get", "update"])
    _succeeds([*sudo, "env", "DEBIAN_FRONTEND=noninteractive", *command])


def _succeeds(command: list[str]) -> bool:
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    return done.returncode == 0


def main(arguments: list[str]) -> int:
    if missing := missing_libraries("--window" in arguments):
        if "--no-install" not in arguments:
            _install(missing)
            # The loader of this process remembers what it did not find.
            return subprocess.call([sys.executable, "-I", __file__, *arguments, "--no-install"])
        if "--quiet" not in arguments:
            advice = f"Qt needs system libraries. Install them: {install_command(missing)}"
            print(advice, file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

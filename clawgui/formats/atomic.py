"""Replacing a file so that it is, at every moment, either the old one or the new one."""

import errno
import os
import secrets
import stat
from collections.abc import Iterable
from contextlib import suppress

from clawgui.errors import InputError


def write_atomically(path: str | os.PathLike[str], data: bytes | Iterable[bytes]) -> None:
    """Write `data` through any symlink, keeping permissions. A failure leaves the old file."""
    chunks = [data] if isinstance(data, bytes) else data
    try:
        try:
            old = os.stat(path)
        except FileNotFoundError:
            old = None
        if old is None or stat.S_ISREG(old.st_mode):
            _replace(os.path.realpath(path), old, chunks)
        else:  # A pipe or a device is written to, never replaced.
            with open(path, "wb") as stream:
                stream.writelines(chunks)
    except OSError as error:
        cause = error.strerror or error
        raise InputError(f"{os.fspath(path)}: cannot be written: {cause}") from None


def _replace(target: str, old: os.stat_result | None, chunks: Iterable[bytes]) -> None:
    if old is not None and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, "the file is read-only")
    folder = os.path.dirname(target)
    temporary = os.path.join(folder, f".clawgui-{secrets.token_hex(6)}.tmp")
    try:
        with open(temporary, "xb") as stream:
            if old is not None:
                with suppress(OSError, AttributeError):  # Only some users and systems may.
                    os.chown(temporary, old.st_uid, old.st_gid)
                with suppress(OSError):
                    os.chmod(temporary, stat.S_IMODE(old.st_mode))
            stream.writelines(chunks)
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(temporary, target)
    except BaseException:
        with suppress(OSError):
            os.unlink(temporary)
        raise
    with suppress(OSError):  # Some systems cannot sync a folder.
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)

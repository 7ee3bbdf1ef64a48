"""Reading a supply a little ahead, in a thread, so that a slow pipe holds up nothing else."""

import threading
from collections import deque
from collections.abc import Callable
from contextlib import closing

from clawgui.errors import InputError
from clawgui.sweep.batch import Entry
from clawgui.sweep.supplies import Supply

_CHUNKS_AHEAD = 8


class Feed:
    def __init__(self, supply: Supply, skip: int, notify: Callable[[], object]) -> None:
        self.arrived = 0
        """How many entries have been read, after the skipped ones."""
        self.error: Exception | None = None
        self._ended = self._closed = False
        self._chunks: deque[list[Entry]] = deque()
        self._used = 0
        self._room = threading.Semaphore(_CHUNKS_AHEAD)
        threading.Thread(target=self._read, args=(supply, skip, notify), daemon=True).start()

    @property
    def exhausted(self) -> bool:
        return self._ended and not self._chunks

    def take(self, most: int) -> list[Entry]:
        """Return up to `most` of the entries that are there now."""
        taken: list[Entry] = []
        for _ in range(len(self._chunks)):
            part = self._chunks[0][self._used : self._used + most - len(taken)]
            taken += part
            self._used += len(part)
            if self._used < len(self._chunks[0]):
                break
            self._chunks.popleft()
            self._used = 0
            self._room.release()
        return taken

    def close(self) -> None:
        self._closed = True
        self._room.release()

    def _read(self, supply: Supply, skip: int, notify: Callable[[], object]) -> None:
        left = skip
        try:
            with closing(supply.chunks()) as chunks:
                for chunk in chunks:
                    chunk, left = chunk[left:], max(0, left - len(chunk))
                    if chunk:
                        self._room.acquire()
                        self.arrived += len(chunk)
                        self._chunks.append(chunk)
                        notify()
                    if self._closed:
                        return
            if left:
                there = f"it ends after {supply.unit} {skip - left}"
                raise InputError(f"{supply.name}: cannot skip {skip}: {there}")
        except Exception as error:
            self.error = error
        finally:
            self._ended = True
            notify()

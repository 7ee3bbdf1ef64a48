"""References to functions by name, so that reading a table imports no solver."""

from functools import cache
from importlib import import_module
from typing import Any


@cache
def load(reference: str) -> Any:
    """Return the object that "package.module:name" stands for, within clawgui."""
    module, name = reference.split(":")
    return getattr(import_module(f"clawgui.{module}"), name)

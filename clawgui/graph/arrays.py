"""Names for the array types that graphs and kernels use."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

IntArray = NDArray[np.signedinteger[Any]]
Indices = NDArray[np.integer[Any]]
"""Signed or not. An unsigned index spares compiled code its test for a negative one."""
FloatArray = NDArray[np.float64]
BoolArray = NDArray[np.bool_]
Words = NDArray[np.uint64]
"""Bit sets, 64 members a word."""
StopFlag = NDArray[np.uint8]
"""One element, which another thread sets to stop a kernel. See `stop_requested`."""

"""Writes an image or a stack as a plain TIFF: little-endian, uncompressed, and one strip to a page."""

import struct
from enum import IntEnum
from typing import Any

from ._errors import InputError
from ._optional import numpy


class _Tag(IntEnum):
    IMAGE_WIDTH = 256
    IMAGE_LENGTH = 257
    BITS_PER_SAMPLE = 258
    COMPRESSION = 259
    PHOTOMETRIC = 262
    STRIP_OFFSETS = 273
    SAMPLES_PER_PIXEL = 277
    ROWS_PER_STRIP = 278
    STRIP_BYTE_COUNTS = 279
    SAMPLE_FORMAT = 339


_SIGNATURE = b"II*\0"
_TYPE_LONG = 4
_NO_COMPRESSION = 1
_BLACK_IS_ZERO = 1
_RGB = 2
_SAMPLE_FORMATS = {"u": 1, "i": 2, "f": 3}

# Red, green and blue, with or without an opacity.
_COLOUR_CHANNELS = (3, 4)

_WHITE = 255

# Offsets have 32 bits. The rest is room for the directories.
_MOST_BYTES = 2**32 - 2**24


def encode(array: Any, place: str) -> bytes:
    """The array is (rows, columns), (rows, columns, colours) or (slices, rows, columns). Row 0 is the top."""
    if array.ndim > 3:
        raise InputError(f"{place} has the shape {array.shape}; an image or a stack has two or three dimensions")
    if array.dtype.kind not in "biuf":
        raise InputError(f"{place} holds values of the type {array.dtype}; an image must hold real numbers")

    pixels = _compact(array)
    if pixels.nbytes > _MOST_BYTES:
        raise InputError(f"{place} is larger than the limit of 4 GB for an array; crop it, or save it as a file")
    is_stack = pixels.ndim == 3 and pixels.shape[-1] not in _COLOUR_CHANNELS

    file = bytearray(_SIGNATURE)
    for page in pixels if is_stack else [pixels]:
        _append_page(file, page)
    return bytes(file + struct.pack("<I", 0))


def _compact(array: Any) -> Any:
    """Whole numbers that fit a byte become bytes, as an image's do, so that 255 is white and opaque."""
    np = numpy()
    if array.dtype.kind == "b":
        return array.astype(np.uint8) * np.uint8(_WHITE)
    if array.dtype.kind in "iu" and array.min() >= 0 and array.max() <= _WHITE:
        return array.astype(np.uint8)
    if array.dtype.kind == "f":
        return array.astype("<f4")
    return array.astype(array.dtype.newbyteorder("<"))


def _append_page(file: bytearray, page: Any) -> None:
    """Appends the offset of a directory, the pixels, and that directory up to its offset of the next."""
    pixels = page.tobytes()
    pixels_offset = len(file) + struct.calcsize("<I")

    # A directory must start on an even byte.
    padding = b"\0" * (len(pixels) % 2)
    file += struct.pack("<I", pixels_offset + len(pixels) + len(padding)) + pixels + padding

    is_colour = page.ndim == 3
    entries = {
        _Tag.IMAGE_WIDTH: page.shape[1],
        _Tag.IMAGE_LENGTH: page.shape[0],
        _Tag.BITS_PER_SAMPLE: 8 * page.itemsize,
        _Tag.COMPRESSION: _NO_COMPRESSION,
        _Tag.PHOTOMETRIC: _RGB if is_colour else _BLACK_IS_ZERO,
        _Tag.STRIP_OFFSETS: pixels_offset,
        _Tag.SAMPLES_PER_PIXEL: page.shape[2] if is_colour else 1,
        _Tag.ROWS_PER_STRIP: page.shape[0],
        _Tag.STRIP_BYTE_COUNTS: len(pixels),
        _Tag.SAMPLE_FORMAT: _SAMPLE_FORMATS[page.dtype.kind],
    }
    file += struct.pack("<H", len(entries))
    for tag, value in entries.items():
        file += struct.pack("<HHII", tag, _TYPE_LONG, 1, value)

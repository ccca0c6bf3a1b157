"""A crack at one moment."""

from .._records import Field, Record, curve, number, rows, text


class State(Record):
    """Every state has `size` and `k_max`. Reading a field that this kind of crack lacks raises AttributeError."""

    size = number()
    size_name = text()
    """Which length `size` is."""

    k_max = number()
    """The highest K on the front, at the peak load."""

    # Under a failure diagram, and under strip-yield closure.
    l_r = number()
    k_r = number()
    opening_ratio = number()

    # Through and elliptical cracks.
    a = number()
    c = number()
    k_a = number()
    k_c = number()
    k_rms_a = number()
    k_rms_c = number()
    k_residual = number()
    front = Field(curve)
    """`angle`, `x`, `y` and `k` along an elliptical front."""

    # Planar cracks.
    k_min = number()
    """The lowest K on the front, at the peak load."""

    area = number()
    perimeter = number()
    length = number()
    width = number()
    circumdiameter = number()
    circularity = number()
    shape_measure = number()
    depth = number()
    ligament = number()
    span = number()
    fronts = Field(lambda fronts: [curve(front) for front in fronts])
    """`x`, `y` and `k` along each planar front."""

    probes = rows("x", "y", "k")

    # Plane parts.
    tips = rows()
    reactions = rows()
    paths = Field(lambda paths: [curve(path) for path in paths])
    """`x` and `y` along each crack."""

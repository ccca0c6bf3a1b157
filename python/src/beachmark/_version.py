"""A wheel has the version of Directory.Build.props in place of this file."""

__version__ = "0+checkout"

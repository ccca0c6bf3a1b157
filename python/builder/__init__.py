"""Builds the wheel and the archive for a platform, with only the standard library and the .NET SDK."""

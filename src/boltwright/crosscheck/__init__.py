"""A second opinion on a calculation, by finite elements."""

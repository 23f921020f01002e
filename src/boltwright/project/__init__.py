"""A machine: many joints under one review."""

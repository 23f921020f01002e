"""What the report of a project shows."""

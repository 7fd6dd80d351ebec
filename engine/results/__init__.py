"""A result as tables, a summary and a verdict."""

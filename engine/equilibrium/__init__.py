"""Frank-Wolfe and its relatives."""

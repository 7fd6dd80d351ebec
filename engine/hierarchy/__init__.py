"""Contraction hierarchies: order, customization, labels, loading and implosion."""

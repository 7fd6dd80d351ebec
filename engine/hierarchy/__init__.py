"""The customizable hierarchy: shortcuts, customization, labels, loading and implosion."""

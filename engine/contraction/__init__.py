"""Luxen and Sanders's own router: a contraction hierarchy built anew for every set of costs."""

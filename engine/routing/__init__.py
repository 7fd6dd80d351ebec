"""The graph that routers see, and the call that they all answer."""

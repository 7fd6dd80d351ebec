"""The Processing provider. Its algorithms are made from the engine's declarations of tools."""

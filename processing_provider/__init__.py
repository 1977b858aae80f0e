"""The Processing provider: forms, and the adapters between layers and arrays."""

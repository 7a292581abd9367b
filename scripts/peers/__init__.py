"""The established tools that `scripts/compare` times."""

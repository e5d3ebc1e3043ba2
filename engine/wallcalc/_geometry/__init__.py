"""Measures a building as it is drawn. It never judges one."""

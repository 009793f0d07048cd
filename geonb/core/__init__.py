"""Inputs and units, the ground, recorded working and a few numerics."""

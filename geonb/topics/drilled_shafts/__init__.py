"""Drilled shafts: capacity, sizing, settlement, rock sockets and lateral load."""

TITLE = "Drilled shafts"

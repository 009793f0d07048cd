"""Braced cuts: struts, sheeting and wales, and the stability of the base."""

TITLE = "Braced cuts"

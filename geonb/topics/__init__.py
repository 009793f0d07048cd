"""One folder a chapter. Modules with a leading underscore are shared between chapters."""

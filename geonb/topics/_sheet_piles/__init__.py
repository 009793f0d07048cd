"""What cantilever and anchored walls share: inputs, the net pressure, its working and its drawing."""

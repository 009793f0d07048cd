"""What mats and pile caps share: the plane of reactions, punching, flexure and plans."""

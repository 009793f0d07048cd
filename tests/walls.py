"""Ground for testing any sheet pile wall."""

SAND = {"unit_weight": 17, "saturated_unit_weight": 20, "friction_angle": 32}
CLAY = {"unit_weight": 19, "cohesion": 50}


def random_ground(chance):
    height = chance.choice([2, 3, 4.5, 6])
    layers = [
        {
            "thickness": chance.choice([1, 2, height]),
            "unit_weight": chance.uniform(16, 19),
            "saturated_unit_weight": chance.uniform(19, 21),
            **chance.choice(
                [{"friction_angle": chance.uniform(25, 40)}] * 2
                + [
                    {"cohesion": chance.uniform(10, 70)},
                    {"friction_angle": 22, "cohesion": chance.uniform(2, 15)},
                ]
            ),
        }
        for _ in range(chance.randint(1, 4))
    ]
    return {
        "retained_height": height,
        "layers": layers,
        "water_depth": chance.choice([None, 0, 1.5, height, 8]),
        "front_water_depth": chance.choice([None, None, 1, height, 7]),
        "surcharge": chance.choice([0, 15]),
    }

"""Worked examples. The compressor, the damped block, the first test, the bulb and the heavy machine take
their data from F. Hossain's course notes."""

from geonb.core.teaching import Example

_VIBRATION, _BLOCK = "machine_vibration", "block_resonance_test"
_SOIL, _ISOLATION = "apparent_soil_mass", "vibration_isolation"

EXAMPLES = (
    Example(
        "pump",
        "A pump block on sand",
        _VIBRATION,
        {
            "mass": 20,
            "uniform_compression_coefficient": 50000,
            "base_area": 8,
            "damping_ratio": 0.15,
            "operating_frequency": "600 rpm",
            "force_amplitude": 12,
        },
    ),
    Example(
        "compressor",
        "A compressor, undamped",
        _VIBRATION,
        {
            "mass": 3,
            "soil_mass_ratio": 0.25,
            "uniform_compression_coefficient": 42000,
            "base_area": 3,
            "operating_frequency": 45,
        },
    ),
    Example(
        "damped",
        "Free vibration of a damped block",
        _VIBRATION,
        {"weight": 70, "stiffness": 13500, "damping_coefficient": 210},
    ),
    Example(
        "engine",
        "An engine, from a modulus and a decay record",
        _VIBRATION,
        {
            "weight": 250,
            "soil_mass": 5,
            "elastic_modulus": "60 MPa",
            "poisson_ratio": 0.35,
            "base_area": 8,
            "amplitude_ratio": 12,
            "cycles": 2,
            "operating_frequency": "1200 rpm",
            "force_amplitude": 15,
        },
    ),
    Example(
        "pad",
        "An overdamped pad",
        _VIBRATION,
        {
            "mass": 2,
            "elastic_modulus": "5 MPa",
            "base_area": 0.4,
            "pad_thickness": "100 mm",
            "damping_coefficient": 500,
            "operating_frequency": "150 rad/s",
        },
    ),
    Example(
        "test",
        "A test block",
        _BLOCK,
        {
            "length": 1.5,
            "width": 1,
            "height": 0.75,
            "oscillator_mass": "70 kg",
            "resonant_frequency": 20,
            "operating_frequency": 15,
            "force_amplitude": "1200 N",
            "foundation_area": 6,
        },
    ),
    Example(
        "large",
        "Scaling to a large foundation",
        _BLOCK,
        {
            "length": 1.5,
            "width": 0.75,
            "height": 0.7,
            "concrete_unit_weight": 24,
            "oscillator_mass": "90 kg",
            "resonant_frequency": "1800 rpm",
            "foundation_area": 24,
        },
    ),
    Example(
        "block",
        "A small block",
        _SOIL,
        {"mass": "4862 kg", "force_amplitude": "500 kgf", "unit_weight": "1700 kgf/m^3"},
    ),
    Example(
        "customary",
        "A block in pounds and feet",
        _SOIL,
        {"weight": "8000 lbf", "force_amplitude": "1000 lbf", "unit_weight": "110 pcf"},
    ),
    Example(
        "fan",
        "A fan on four damped springs",
        _ISOLATION,
        {
            "mass": "1200 kg",
            "operating_frequency": "1500 rpm",
            "transmissibility": 0.15,
            "damping_ratio": 0.1,
            "spring_count": 4,
            "force_amplitude": 2,
        },
    ),
    Example(
        "heavy",
        "A heavy machine",
        _ISOLATION,
        {"weight": 20000, "force_amplitude": 5000, "allowable_force": 500, "operating_frequency": "600 rpm"},
    ),
)

from hypothesis import HealthCheck, settings

# The same examples on every run, and no failure because a machine is busy.
settings.register_profile(
    "geonb", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("geonb")

import os

from hypothesis import HealthCheck, Phase, settings

os.environ["CUADERNA_LANG"] = "en"
os.environ["COLUMNS"] = "200"

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
    phases=[Phase.explicit, Phase.generate],
)
settings.load_profile("seeded")

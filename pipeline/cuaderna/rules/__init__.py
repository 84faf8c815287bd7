"""The rule sets. Each is a folder here with a `RULE_SET`; its name is the folder's, with hyphens."""

from importlib import import_module
from pathlib import Path

from cuaderna.rules.protocol import RuleSet


def rule_set_names() -> list[str]:
    return sorted(path.parent.name.replace("_", "-") for path in Path(__file__).parent.glob("*/rule_set.py"))


def load_rule_set(name: str) -> RuleSet:
    rule_set: RuleSet = import_module(f"{__name__}.{name.replace('-', '_')}.rule_set").RULE_SET
    return rule_set

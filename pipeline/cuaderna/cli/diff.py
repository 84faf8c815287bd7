"""What `cuaderna diff` prints."""

from cuaderna.cli.printing import Printer
from cuaderna.design.comparison import Saved, Verdict, flipped, resized

_MOST_FLIPS = 40
_NAMED_IDS = 3


def print_difference(old: Saved, new: Saved, language: str) -> None:
    printer = Printer(language)
    words = printer.words

    def ids(names: list[str]) -> str:
        return ", ".join(names) if len(names) <= _NAMED_IDS else f"{names[0]} ... {names[-1]} ({len(names)})"

    def state(check: Verdict | None) -> str:
        return f"{printer.verdict(check.ok)} ({printer.utilisation(check.utilisation, check.ok)})" if check else "-"

    if old.rules != new.rules:
        printer.line("diff.rules", old=old.rules, new=new.rules)
    sizes = [(ids(change.ids), change.old or "-", change.new or "-") for change in resized(old, new)]
    printer.line("diff.resized" if sizes else "diff.same_sizes")
    printer.table(("member", "old", "new"), sizes)

    pairs = sorted(flipped(old, new), key=lambda pair: pair[1] is None or pair[1].ok)  # new failures first
    printer.line("diff.flipped" if pairs else "diff.same_checks", count=len(pairs))
    rows = [
        (check.member, words.words.get(f"checks.{check.check}", check.check), state(was), state(now))
        for was, now in pairs[:_MOST_FLIPS]
        if (check := now or was)
    ]
    printer.table(("member", "check", "old", "new"), rows)
    if len(pairs) > _MOST_FLIPS:
        printer.line("more_failures", count=len(pairs) - _MOST_FLIPS)

    figures: list[tuple[str, ...]] = []
    for key, was in old.figures.items():
        if (now := new.figures.get(key)) is not None and f"diff.figures.{key}" in words.words:
            change = f"{'+' * (now > was)}{words.number(100 * (now / was - 1), 1)} %" if was and now != was else ""
            figures.append((words.say(f"diff.figures.{key}"), words.number(was), words.number(now), change))
    figures.append((words.say("diff.verdict"), *(printer.verdict(r.verdict == "pass") for r in (old, new)), ""))
    printer.table(("figure", "old", "new", "change"), figures)

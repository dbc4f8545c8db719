"""Notation as MathML Core, which browsers draw with no script."""

from collections.abc import Mapping
from functools import lru_cache
from html import escape

from calctrace_cli.sheets.maths.notation import Fraction, Node, Power, Root, Row, Sign, Symbol, Word


def to_mathml(node: Node, targets: Mapping[str, str]) -> str:
    """One `math` element. A symbol whose step is on the sheet names it in `data-step`."""
    return f'<math displaystyle="true">{_spell(node, targets)}</math>'


def _spell(node: Node, targets: Mapping[str, str]) -> str:
    if isinstance(node, Word):
        return _word(node.text)
    if isinstance(node, Sign):
        return _sign(node.text)
    if isinstance(node, Row):
        return f"<mrow>{''.join([_spell(item, targets) for item in node.items])}</mrow>"
    if isinstance(node, Symbol):
        return _symbol(node.base, node.subscript, "", targets.get(node.anchor, ""))
    if isinstance(node, Fraction):
        return f"<mfrac>{_spell(node.above, targets)}{_spell(node.below, targets)}</mfrac>"
    if isinstance(node, Power):
        base, exponent = node.base, _spell(node.exponent, targets)
        if isinstance(base, Symbol):
            return _symbol(base.base, base.subscript, exponent, targets.get(base.anchor, ""))
        return f"<msup>{_spell(base, targets)}{exponent}</msup>"
    inside = _spell(node.inside, targets)
    if isinstance(node, Root):
        return f"<msqrt>{inside}</msqrt>"
    fence = _growing if node.tall else _word
    return f"<mrow>{fence(node.opening)}{inside}{fence(node.closing)}</mrow>"


@lru_cache(maxsize=4096)
def _word(text: str) -> str:
    # Not `mtext`, which a browser takes for a space, so that the signs beside it lose their own.
    return f"<mn>{escape(text)}</mn>"


@lru_cache(maxsize=64)
def _sign(text: str) -> str:
    before, after = Sign(text).gaps
    return f'<mo lspace="{before}em" rspace="{after}em" stretchy="false">{escape(text)}</mo>'


@lru_cache(maxsize=4096)
def _symbol(base: str, subscript: str, exponent: str, target: str) -> str:
    letter = base.rstrip("′")
    inside = f"<mi>{escape(letter)}</mi>"
    if primes := base[len(letter) :]:
        inside = f"<mrow>{inside}{_word(primes)}</mrow>"
    tag = "m" + "sub" * bool(subscript) + "sup" * bool(exponent) if subscript or exponent else "mrow"
    link = f' data-step="{escape(target)}"' if target else ""
    return f"<{tag}{link}>{inside}{_word(subscript) if subscript else ''}{exponent}</{tag}>"


def _growing(character: str) -> str:
    return f'<mo lspace="0" rspace="0" stretchy="true" symmetric="true">{character}</mo>'

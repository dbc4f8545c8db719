"""Warnings in general words, with no numbers, so that many runs can be counted under each."""

import re

from calctrace.language.input_values import Input
from calctrace.language.remarks import Remark


def of_remark(remark: Remark) -> str:
    message = remark.message
    return _of_calc(remark, re.sub(r"\{[^{}]*\}", "…", message.text) if any(message.fields()) else message.text)


def of_unused(given: Input) -> str:
    return _of_calc(given, f"The input {given.site.id} is given, but unused by this job and its codes.")


def of_unusual(given: Input) -> str:
    return _of_calc(given, f"The input {given.site.id} is outside its usual range. Check the number and its unit.")


def _of_calc(item: Input | Remark, words: str) -> str:
    return f"{item.site.instance.name}: {words.strip()}"

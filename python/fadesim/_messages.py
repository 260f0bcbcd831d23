"""The library's messages, which speak of `--tx-corr 2`, in Python's words: `tx_corr=2`."""

import re
from typing import Literal, get_args, get_origin

from ._options import DecodeOptions, RunOptions, SolveOptions, TheoryOptions, TraceOptions

_TYPES = {
    name: hint
    for options in (RunOptions, SolveOptions, TheoryOptions, TraceOptions, DecodeOptions)
    for name, hint in options.__annotations__.items()
}
_OPTION = re.compile(r"(?<![\w/'-])--([A-Za-z][\w-]*)(?: ([^\s;]*[^\s;:,.])(:?))?")
_PHRASES = {
    "'fadesim help options'": "help(fadesim.RunOptions)",
    "'fadesim devices'": "fadesim.devices()",
    "'fadesim run'": "fadesim.run",
    "'fadesim describe'": "fadesim.describe",
    "call fadesim_resume": "give resume= a .json file",
}


def _choices(hint: object) -> set[object]:
    if get_origin(hint) is Literal:
        return set(get_args(hint))
    return {choice for part in get_args(hint) for choice in _choices(part)}


def _keyword(match: re.Match[str]) -> str:
    name, word, blamed = match[1].replace("-", "_"), match[2], match[3]
    if word is None:
        return name
    if re.fullmatch(r"-?[\d.]+(e[-+]?\d+)?", word):
        return f"{name}={word}{blamed}"
    if blamed or word in _choices(_TYPES.get(name)):
        return f"{name}={word!r}{blamed}"
    return f"{name} {word}"


def _guess(match: re.Match[str]) -> str:
    name = match[1].replace("-", "_")
    return f"did you mean '{name}'" if name in _TYPES else match[0]


def in_python_words(message: str) -> str:
    for phrase, own in _PHRASES.items():
        message = message.replace(phrase, own)
    return _OPTION.sub(_keyword, re.sub(r"did you mean '([\w-]+)'", _guess, message))

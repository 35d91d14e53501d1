"""Join each prime to its number, so that the grammars see one entry."""

from collections.abc import Iterator

from bstlib.text.tokens import PRIME, PRIMES, Token

_SPELLINGS = [["^", "{", r"\prime", "}"], ["^", r"\prime"], *([x] for x in PRIMES)]


def _unquoted(tokens: list[Token]) -> Iterator[Token]:
    """In 1'2' the marks are primes, and not quotes around the 2."""
    for before, token in zip([None, *tokens], tokens, strict=False):
        follows = before and before.kind == "number" and not token.gap
        if follows and token.kind == "number" and token.text[0] == "'":
            prime = token._replace(kind="symbol", text="'")
            yield from (prime, token._replace(text=token.text[1:-1]), prime)
        else:
            yield token


def _is_bare_number(tokens: list[Token], k: int) -> bool:
    return (
        -len(tokens) <= k < len(tokens)
        and tokens[k].text.isdecimal()
        and tokens[k].kind == "number"
    )


def _is_minus_sign(tokens: list[Token], k: int) -> bool:
    """Whether a hyphen starts a number, and is not inside something such as a date."""
    if tokens[k].text != "-" or not _is_bare_number(tokens, k + 1) or tokens[k + 1].gap:
        return False
    return not k or bool(tokens[k].gap) or tokens[k - 1].kind not in ("number", "name")


def join_primes(text: list[Token]) -> list[Token]:
    """The tokens, with one number such as 2′ for each of 2', 2^\\prime and -2."""
    tokens, joined, k = list(_unquoted(text)), list[Token](), 0
    while k < len(tokens):
        token, ahead = tokens[k], [t.text for t in tokens[k : k + 4]]
        prime = next((x for x in _SPELLINGS if ahead[: len(x)] == x), None)
        if prime and _is_bare_number(joined, -1) and (not token.gap or prime[0] != "'"):
            joined[-1] = joined[-1]._replace(text=joined[-1].text + PRIME)
            k += len(prime)
        elif _is_minus_sign(tokens, k):
            joined.append(
                token._replace(kind="number", text=tokens[k + 1].text + PRIME)
            )
            k += 2
        else:
            joined.append(token)
            k += 1
    return joined

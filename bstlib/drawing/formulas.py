"""Turn a number or a SymPy expression into a formula, for LaTeX and for a screen."""

import re
from numbers import Number, Rational
from typing import Any

from bstlib.drawing.diagrams import SUPERSCRIPTS
from bstlib.drawing.marks import Formula

_WHOLE_POWER = re.compile(r"\*\*(?:(\d+)(?![.\d])|\((-\d+)\))")
_NAME = re.compile(r"\\?([^\W\d]\w*)")
_CONSTANTS = {"sqrt": "√", "oo": "∞", "lamda": "λ", "lambda": "λ"}
_TIMES = "\N{HAIR SPACE}"


def number_formula(number: Number) -> Formula:
    """A number with a true minus sign. LaTeX stacks a fraction."""
    text = latex = str(number)
    if isinstance(number, Rational) and "/" in text:
        above, below = text.removeprefix("-").split("/")
        sign = "-" if text.startswith("-") else ""
        latex = rf"{sign}\frac{{{above}}}{{{below}}}"
    return Formula(text.replace("-", "−"), latex)


def _usual_notation(expression: Any) -> str:
    """SymPy's text, but for the things that it writes by name and books do not."""
    from sympy.printing.precedence import PRECEDENCE
    from sympy.printing.str import StrPrinter

    class Printer(StrPrinter):  # type: ignore[misc]
        def _print_Interval(self, x: Any) -> str:
            left, right = "(" if x.left_open else "[", ")" if x.right_open else "]"
            return f"{left}{self.stringify([x.start, x.end], ', ')}{right}"

        def _print_binomial(self, x: Any) -> str:
            return f"C({self.stringify(x.args, ', ')})"

        def _print_factorial(self, x: Any) -> str:
            return f"{self.parenthesize(x.args[0], PRECEDENCE['Func'])}!"

        def _print_Abs(self, x: Any) -> str:
            return f"|{self.doprint(x.args[0])}|"

    return " ".join(Printer().doprint(expression).split())


def sympy_formula(expression: Any) -> Formula:
    """A SymPy expression as SymPy's own LaTeX, and on one line, as in 2x₁² + √2."""
    import sympy
    from sympy.printing.pretty.pretty_symbology import pretty_symbol

    if isinstance(expression, sympy.Poly):
        expression = expression.as_expr()

    def name(match: re.Match[str]) -> str:
        return _CONSTANTS.get(match[1]) or str(pretty_symbol(match[1]))

    def power(match: re.Match[str]) -> str:
        return (match[1] or match[2]).translate(SUPERSCRIPTS)

    text = _WHOLE_POWER.sub(power, _NAME.sub(name, _usual_notation(expression)))
    text = re.sub(r"\*(?=\d)", "·", text.replace("**", "^")).replace("*", _TIMES)
    text = re.sub(r"√\((\w+)\)", r"√\1", text).replace("-", "−")
    return Formula(text, sympy.latex(expression))

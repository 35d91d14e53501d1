"""Try the page "From SageMath" in the real SageMath: its examples, and its table."""

import doctest
import re
import warnings
from functools import reduce
from itertools import product
from operator import mul
from pathlib import Path

import sage.all__sagemath_combinat as sage
from against_sage import exponents
from sage.repl.preparse import preparse

import bstlib
from bstlib import type_a

PAGE = Path(__file__).parents[2] / "book/reference/from-sagemath.md"


def examples_hold():
    blocks = re.findall(r"(?ms)^```text\n(.*?)^```", PAGE.read_text("utf-8"))
    text = re.sub(r"sage: (.*)", lambda m: f">>> {preparse(m[1])}", "\n".join(blocks))
    test = doctest.DocTestParser().get_doctest(text, dict(vars(sage)), "page", "", 0)
    with warnings.catch_warnings(action="error", category=bstlib.AmbiguityWarning):
        failed, tried = doctest.DocTestRunner().run(test)
    assert tried and not failed
    return f"its {tried} example lines"


def tableaux_agree():
    total = 0
    for shape in (x for n in range(1, 7) for x in bstlib.strict_partitions(n)):
        parts = sage.Partition(list(shape))
        theirs = sage.ShiftedPrimedTableaux(parts, max_entry=3, primed_diagonal=True)
        ours = sorted(bstlib.marked_tableaux(parts, 3))
        assert sorted(map(bstlib.MarkedTableau, theirs)) == ours, shape
        for t in theirs:
            T, total = bstlib.MarkedTableau(t), total + 1
            rows = bstlib.tableau_to_sage(T)
            assert sage.ShiftedPrimedTableau(rows, primed_diagonal=True) == t
            assert T.weight() == t.weight()
            assert bstlib.parse_marked_tableau(bstlib.to_text(t)) == T
            assert str(sage.latex(T)).startswith(r"\begin{array}")
    return f"{total:,} marked tableaux there and back"


def signed_permutations_agree():
    """Convert all of B_4, and compare products and sets of reduced words."""
    group = sage.SignedPermutations(4)
    s = group.simple_reflections()
    for w in bstlib.signed_permutations(4):
        theirs = group(bstlib.permutation_to_sage(w))
        words = [bstlib.word_to_sage(a, 4) for a in bstlib.reduced_words(w)]
        assert reduce(mul, (s[a] for a in words[0]), group.one()) == theirs, w
        assert sorted(words) == sorted(map(list, theirs.reduced_words())), w
        with warnings.catch_warnings(record=True, action="always") as caught:
            assert bstlib.permutation_from_sage(theirs) == list(w)
            assert not caught
            bstlib.SignedPermutation(theirs)
        assert "permutation_from_sage" in str(caught[0].message)
    return "all 384 elements of B₄"


def weak_orders_agree():
    """On both sides, for every pair in B_3."""
    group, ours = sage.SignedPermutations(3), list(bstlib.signed_permutations(3))
    theirs = {w: group(bstlib.permutation_to_sage(w)) for w in ours}
    for u, w in product(ours, repeat=2):
        assert bstlib.weak_le(u, w) == theirs[u].weak_le(theirs[w]), (u, w)
        on_the_left = theirs[u].weak_le(theirs[w], side="left")
        assert bstlib.weak_le(u.inverse(), w.inverse()) == on_the_left, (u, w)
    return "both weak orders on B₃"


def the_other_names_agree():
    Q = sage.SymmetricFunctions(sage.QQ).hall_littlewood(t=-1).Q()
    for shape in bstlib.strict_partitions(7):
        theirs = exponents(Q[list(shape)].expand(4).dict(), 4)
        assert theirs == bstlib.schur_q_polynomial(shape, 4).as_dict(), shape
    for w in sage.Permutations(5):
        theirs = exponents(sage.SchubertPolynomialRing(sage.ZZ)(w).expand().dict(), 5)
        assert theirs == type_a.schubert_polynomial(w).as_dict(), w
        diagram = sage.GrowthDiagram.rules.ShiftedShapes()(w)
        assert bstlib.sagan_worley(w) == (
            bstlib.ShiftedTableau(diagram.P_symbol()),
            bstlib.MarkedTableau(diagram.Q_symbol()),
        )
        word = w.reduced_word()
        pair = sage.RSK(word, insertion=sage.RSK.rules.EG)
        assert type_a.edelman_greene(word) == tuple(tuple(map(tuple, t)) for t in pair)
    theirs = {tuple(map(tuple, t)) for t in sage.StandardTableaux([3, 2, 1])}
    assert theirs == set(type_a.standard_tableaux([3, 2, 1]))
    return "the other lines of its table"


def summary():
    tried = examples_hold, tableaux_agree, signed_permutations_agree, weak_orders_agree
    parts = ", ".join(trial() for trial in tried)
    page = "[From SageMath](from-sagemath.md)"
    return f"{page} holds: {parts}, and {the_other_names_agree()}."


if __name__ == "__main__":
    print(summary())

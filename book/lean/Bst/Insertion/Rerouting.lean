import Bst.Support.Lists
import Bst.Insertion.Unimodal
/-! # Rerouting unimodal subsequences

Defines `Reroutes`, which implies the book's "as good as". Proves it for seven moves of three or
four letters, from which `Bumps.lean` builds every row step. -/
namespace Bst
open List

variable {u v w : List Nat} {a b c m n : Nat}

/-- In any surroundings, a unimodal subsequence through `u` can be rerouted through `v`. -/
def Reroutes (u v : List Nat) : Prop :=
  ∀ x y S, S <+ u → Unimodal (x ++ (S ++ y)) →
    ∃ S', S' <+ v ∧ S'.length = S.length ∧ Unimodal (x ++ (S' ++ y))

/-- Rerouting is reflexive. -/
theorem Reroutes.rfl : Reroutes u u := fun _ _ S h k => ⟨S, h, Eq.refl _, k⟩

/-- Rerouting is transitive. -/
theorem Reroutes.trans (h : Reroutes u v) (k : Reroutes v w) : Reroutes u w := fun x y S a b => by
  obtain ⟨S', a, e, b⟩ := h x y S a b
  exact e ▸ k x y S' a b

/-- Rerouting stays possible between the same two words. -/
theorem Reroutes.inside (h : Reroutes u v) (p q : List Nat) :
    Reroutes (p ++ u ++ q) (p ++ v ++ q) := fun x y S a b => by
  obtain ⟨_, Q, rfl, a, hq⟩ := sublist_append_iff.1 a
  obtain ⟨P, S, rfl, hp, a⟩ := sublist_append_iff.1 a
  obtain ⟨S', a, e, b⟩ := h (x ++ P) (Q ++ y) S a (by simpa using b)
  exact ⟨P ++ S' ++ Q, (hp.append a).append hq, by simp [e], by simpa using b⟩

/-- Rerouting stays possible when both words are reversed. -/
theorem Reroutes.reverse (h : Reroutes u v) : Reroutes u.reverse v.reverse := fun x y S a b => by
  obtain ⟨S', a, e, b⟩ := h y.reverse x.reverse S.reverse (by simpa using a.reverse)
    (by simpa using b.reverse)
  exact ⟨S'.reverse, a.reverse, by simpa using e, by simpa using b.reverse⟩

/-- If `u` reroutes through `v`, then `L(u) ≤ L(v)`. -/
theorem Reroutes.longest (h : Reroutes u v) (k : LongestAtMost v n) : LongestAtMost u n := by
  intro S a b
  obtain ⟨S', a, e, b⟩ := h [] [] S a (by simpa using b)
  exact e ▸ k S' a (by simpa using b)

/-! ## Short moves

Each is named after its first word, where `a < b < c`. Those of three letters serve part 1 of
Lemma 4.C, and those that begin with a small letter `m` serve part 2. -/

/-- Compare two short words by going through their subsequences. -/
local macro "reroute" : tactic => `(tactic| (
  simp only [mem_sublists, sublists, map, cons_append, nil_append, forall_mem_cons, not_mem_nil,
    false_imp_iff, implies_true, and_true]
  simp only [mem_cons, not_mem_nil, or_false, exists_eq_or_imp, exists_eq_left, length,
    Nat.reduceAdd, Nat.reduceEqDiff, false_and, true_and, false_or]
  simp +contextual only [cons_append, nil_append, true_or, or_true, implies_true, true_and,
    and_true]
  all_goals
    simp only [unimodal_split₂, unimodal_cons₂, increasing_cons₂]; grind (splits := 30) only))

theorem reroutes_bca (h : a < b) (k : b < c) : Reroutes [b, c, a] [b, a, c] := fun x y => by
  have := (left_side x b c 0).2.1; reroute

theorem reroutes_acb (h : a < b) (k : b < c) : Reroutes [a, c, b] [c, a, b] := fun x y => by
  have := (right_side y b c 0).2.1; reroute

theorem reroutes_aca (h : a < c) : Reroutes [a, c, a] [c, a, c] := fun x y => by reroute

theorem reroutes_mbac (small : m < b) (h : a < b) (k : b < c) :
    Reroutes [m, b, a, c] [m, b, c, a] := fun x y => by
  have := (left_side x a b m).2.2; have ⟨_, _, _⟩ := left_side x m b m; reroute

theorem reroutes_mcab (small : m < a) (h : a < b) (k : b < c) :
    Reroutes [m, c, a, b] [m, a, c, b] := fun x y => by
  have := (right_side y a b a).2.2; have ⟨_, _, _⟩ := left_side x m c m; reroute

theorem reroutes_mcac (small : m < a) (h : a < c) :
    Reroutes [m, c, a, c] [m, a, c, a] := fun x y => by
  have ⟨_, _, _⟩ := left_side x m c m; reroute

theorem reroutes_0101 : Reroutes [0, 1, 0, 1] [1, 0, 1, 0] := fun x y => by reroute

end Bst

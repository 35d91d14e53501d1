import Bst.Support.Lists
import Bst.Insertion.Kraskiewicz
/-! # Decomposition tableaux

Defines `Decomposition`, which is Definition 4.2. Proves the three parts of Lemma 4.E
(`second_row_shorter`, `longest_with_letter`, `longest_without_corner`, `longest_at_least`), and
that the rows form a shape (`Decomposition.ends`). -/
namespace Bst
open List

variable {a z p q m n : Nat} {u R S : List Nat} {P : Rows}

/-- Condition 2 of Definition 4.2: each row is a longest unimodal subsequence of the reading word
up to its own end. Condition 1, that the reading word is reduced, is always stated beside it. -/
def Decomposition : Rows → Prop
  | [] => True
  | R :: P => R ≠ [] ∧ Unimodal R ∧ LongestAtMost (readingWord P ++ R) R.length ∧ Decomposition P

/-- Lemma 4.E, part 1. The second row is shorter than the first. -/
theorem second_row_shorter (tableau : Decomposition (R :: S :: P))
    (reduced : Reduced (readingWord (R :: S :: P))) : S.length < R.length := by
  obtain ⟨n, u, l, n', u', -⟩ := tableau
  obtain ⟨q, R, rfl⟩ := exists_cons_of_ne_nil n
  obtain ⟨S, p, rfl⟩ := exists_snoc n'
  have : p ≠ q :=
    Reduced.ne (x := readingWord P ++ S) (y := R) (by simpa [readingWord] using reduced)
  have a := l (p :: q :: R) (by simp [readingWord])
  have b := l (S ++ [p, q]) (by simp [readingWord])
  rw [unimodal_split₂] at b; simp at a b ⊢; grind

/-- After a final rise `p < q`, a letter less than `q` does not raise `L`. -/
theorem LongestAtMost.snoc (longest : LongestAtMost (u ++ [p, q]) n) (rise : p < q) (less : a < q) :
    LongestAtMost (u ++ [p, q] ++ [a]) n := by
  intro S s₀ t
  obtain s₁ | ⟨S, rfl, s₁⟩ := sublist_snoc s₀
  · exact longest S s₁ t
  obtain ⟨x, T, rfl, hx, s⟩ := sublist_append_iff.1 s₁
  have f (T) (h : T <+ [p, q]) := longest (x ++ T) (hx.append h)
  have f1 := f [p] (by simp); have f2 := f [q] (by simp); have f3 := f [p, q] (by simp)
  have := left_side x p q p; have := left_side x a q p
  simp [mem_sublists, sublists] at s
  rcases s with rfl | rfl | rfl | rfl <;> simp [unimodal_split₂] at t f1 f2 f3 ⊢ <;> grind

/-- Lemma 4.E, part 2. A letter that does not settle leaves `L` at most the length of the top
row. -/
theorem longest_with_letter (tableau : Decomposition (R :: P)) (reduced : Reduced (R ++ [a]))
    (unsettled : ¬Unimodal (R ++ [a])) : LongestAtMost (readingWord P ++ R ++ [a]) R.length := by
  obtain ⟨-, unimodal, longest, -⟩ := tableau
  obtain ⟨_, _, step⟩ := exists_rowStep unimodal reduced unsettled
  obtain ⟨R, p, q, rfl, rise, less⟩ := step.ends
  simpa using LongestAtMost.snoc (u := readingWord P ++ R) (by simpa using longest) rise less

/-- If `L(u) < |R|`, then the last letter `z` of a longest row `R z` cannot be done without. -/
theorem LongestAtMost.init (longest : LongestAtMost (u ++ (R ++ [z])) (R.length + 1))
    (row : Unimodal (R ++ [z])) (lower : LongestAtMost u m) (corner : m < R.length) :
    LongestAtMost (u ++ R) R.length := by
  intro S s v
  obtain ⟨x, T, rfl, hx, s⟩ := sublist_append_iff.1 s
  have := lower x hx v.left
  by_cases short : T.length ≤ 1
  · simp; omega
  obtain ⟨T, f, rfl⟩ := exists_snoc (l := T) (by grind)
  obtain ⟨T, e, rfl⟩ := exists_snoc (l := T) (by grind)
  have ⟨g, ne, sub⟩ : ∃ g, g ≠ f ∧ T ++ [e] ++ [f] ++ [g] <+ R ++ [z] := by
    by_cases h : z = f
    · obtain ⟨R, g, rfl⟩ := exists_snoc (l := R) (by grind)
      have : g ≠ z := by rw [append_assoc] at row; have := unimodal_split₂.1 row; omega
      obtain s | ⟨_, e, -⟩ := sublist_snoc s
      · exact ⟨g, h ▸ this, sublist_append_of_sublist_left (s.append (.refl _))⟩
      · have := (append_inj' e rfl).2; simp at this; omega
    · exact ⟨z, h, s.append (.refl _)⟩
  have rise := row.rises (a := e) (b := f) (c := g) (Sublist.trans (by simp) sub)
  have v : Unimodal (x ++ T ++ [e, f]) := by simpa using v
  have w : Unimodal (x ++ T ++ [e, f, g]) := by rw [unimodal_split₂] at v ⊢; grind
  have := longest _ (hx.append sub) (by simpa using w)
  simp at this ⊢; omega

/-- Lemma 4.E, part 3. Without a corner `z` of the top row, `L` is at most the length of the rest
of that row. -/
theorem longest_without_corner (tableau : Decomposition ((R ++ [z]) :: P))
    (corner : P = [] ∨ lettersIn P 1 < R.length) : LongestAtMost (readingWord P ++ R) R.length := by
  obtain ⟨-, unimodal, longest, lower⟩ := tableau
  cases P with
  | nil => exact fun _ sub _ => sub.length_le
  | cons S P =>
    exact .init (by simpa using longest) unimodal lower.2.2.1 (by simpa [lettersIn] using corner)

/-- Lemma 4.E, the other half of parts 2 and 3. `L` is at least the length of any start `R` of the
top row, whatever word `u` follows it. -/
theorem longest_at_least (tableau : Decomposition ((R ++ S) :: P))
    (longest : LongestAtMost (readingWord P ++ R ++ u) n) : R.length ≤ n :=
  longest R (infix_append ..).sublist tableau.2.1.left

/-- The rows form a shifted shape: none ends further right than a row above it. -/
theorem Decomposition.ends (tableau : Decomposition P) (reduced : Reduced (readingWord P))
    (i j : Int) : 1 ≤ i → i < j → 0 < lettersIn P j → j + lettersIn P j ≤ i + lettersIn P i := by
  induction P generalizing i j with
  | nil => simp [lettersIn]
  | cons R P ih =>
    have a := ih tableau.2.2.2 reduced.left (i - 1) (j - 1)
    have b := ih tableau.2.2.2 reduced.left 1 (j - 1)
    have : lettersIn P 1 < R.length := by
      cases P with
      | nil => exact length_pos_iff.2 tableau.1
      | cons S P => exact second_row_shorter tableau reduced
    simp only [lettersIn]; grind

end Bst

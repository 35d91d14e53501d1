import Bst.Preliminaries.Words
/-! # Paths are the shortest words

Defines the `product` of a word and the number of `inversions` of a list. Proves that `Path` agrees
with the book's definition of a reduced word (`path_iff_shortest`). No other proof needs this. -/
namespace Bst
open List SignedPermutation

variable {v w : SignedPermutation} {word : List Nat} {a n : Nat} {x z : Int}

/-- The list that a word makes of `v`. -/
def product (v : SignedPermutation) (word : List Nat) : SignedPermutation :=
  word.foldl move v

/-- The number of inversions of a signed permutation in one-line notation. -/
def inversions : List Int → Nat
  | [] => 0
  | x :: later =>
    (if x < 0 then 1 else 0) + later.countP (· < x) + later.countP (· < -x) + inversions later

/-- Taking the larger of two neighbours to the left adds one inversion. -/
theorem inversions_swap (less : x < z) (A B : List Int) :
    inversions (A ++ z :: x :: B) = inversions (A ++ x :: z :: B) + 1 := by
  induction A with
  | nil => simp only [nil_append, inversions, countP_cons]; grind only
  | cons c A ih => simp only [cons_append, inversions, ih, countP_append, countP_cons]; omega

/-- The number of inversions of `w(1), …, w(n)`. -/
def lengthIn (n : Nat) (w : SignedPermutation) : Nat :=
  inversions ((range' 1 n).map fun i : Nat => w.value i)

/-- An ascent adds one inversion. -/
theorem lengthIn_move (small : a < n) (ascent : w.Ascent a) :
    lengthIn n (w.move a) = lengthIn n w + 1 := by
  have same (l : List Nat) (far : ∀ i ∈ l, i ≠ a ∧ i ≠ a + 1) :
      (l.map fun i : Nat => (w.move a).value i) = l.map fun i : Nat => w.value i :=
    map_congr_left fun i h => congrArg w.value (by have := far i h; clear far; grind [reflect])
  obtain ⟨k, rfl⟩ : ∃ k, n = a + (k + 1) := ⟨n - a - 1, by omega⟩
  cases a with
  | zero =>
    simp only [lengthIn, Nat.zero_add, range'_succ, map_cons, inversions]
    rw [same _ (by simp; omega)]
    have : 0 < w.value 1 := by simpa [Ascent, w.value_zero] using ascent
    simp [reflect, w.value_neg, this, Int.lt_asymm this]; omega
  | succ a =>
    have split : range' 1 (a + 1 + (k + 1)) =
        range' 1 a ++ (a + 1) :: (a + 2) :: range' (a + 3) k := by
      rw [show a + 1 + (k + 1) = a + (k + 1 + 1) by omega, ← range'_append_1, Nat.add_comm 1]; rfl
    simp only [lengthIn, split, map_append, map_cons]
    rw [same _ (by simp; omega), same _ (by simp; omega)]
    refine Eq.trans ?_ (inversions_swap ascent _ _)
    congr 3 <;> simp only [move_value] <;> grind [reflect]

/-- Any other letter takes one away. -/
theorem lengthIn_descent (small : a < n) (descent : ¬w.Ascent a) :
    (w.move a).Ascent a ∧ lengthIn n w = lengthIn n (w.move a) + 1 := by
  have ascent : (w.move a).Ascent a := by
    have := @w.value_inj a (a + 1); rw [ascent_iff, move_move]; rw [Ascent] at descent; omega
  exact ⟨ascent, by rw [← lengthIn_move small ascent, move_move]⟩

/-- A word adds at most one inversion for each letter, and only a path adds that many. -/
theorem lengthIn_product (small : ∀ a ∈ word, a < n) :
    lengthIn n (product v word) ≤ lengthIn n v + word.length ∧
      (Path v word (product v word) ↔
        lengthIn n (product v word) = lengthIn n v + word.length) := by
  induction word generalizing v with
  | nil => simp [product, Path]
  | cons a word ih =>
    obtain ⟨first, others⟩ := forall_mem_cons.1 small
    have := ih (v := v.move a) others
    have := lengthIn_move (w := v) first; have := lengthIn_descent (w := v) first
    simp only [product, foldl_cons, Path, length_cons] at *; clear ih small others
    by_cases v.Ascent a <;> grind only

/-- A path ends at the product of its word. -/
theorem Path.product_eq (path : Path v word w) : product v word = w := by
  induction word generalizing v with
  | nil => exact path
  | cons a word ih => exact ih path.2

/-- An element of `Bₙ` with no descent is the identity. -/
theorem eq_identity (fixed : ∀ i : Int, n < i → w.value i = i) (ascents : ∀ a < n, w.Ascent a) :
    w = .identity := by
  have all (a : Nat) : w.value a < w.value (a + 1) := by
    have := ascents a; have := fixed a; have := fixed (a + 1); have := fixed (w.value a)
    have := @w.value_inj (w.value a) a; clear fixed ascents; grind only [Ascent]
  have rises (i k : Nat) : w.value i + k ≤ w.value (i + k : Nat) := by
    induction k with
    | zero => simp
    | succ k ih => have := all (i + k); rw [← Nat.add_assoc, Int.natCast_add _ 1]; simp at *; omega
  refine ext fun i positive => ?_
  obtain ⟨i, rfl⟩ := Int.eq_ofNat_of_zero_le (Int.le_of_lt positive)
  have lower := rises 0 i; have upper := rises i n
  rw [fixed (i + n : Nat) (by omega)] at upper; simp [w.value_zero, identity] at lower ⊢; omega

/-- Undoing descents leads from any element of `Bₙ` back to the identity. -/
theorem exists_path (fixed : ∀ i : Int, n < i → w.value i = i) :
    ∃ word, Path .identity word w ∧ ∀ a ∈ word, a < n := by
  induction size : lengthIn n w using Nat.strongRecOn generalizing w with | _ _ ih
  by_cases ascents : ∀ a < n, w.Ascent a
  · exact ⟨[], (eq_identity fixed ascents).symm, by simp⟩
  obtain ⟨a, small, descent⟩ : ∃ a < n, ¬w.Ascent a := by simpa using ascents
  obtain ⟨ascent, shorter⟩ := lengthIn_descent small descent
  have still (i : Int) (far : n < i) : (w.move a).value i = i := by
    rw [move_value, show reflect a i = i by clear ih fixed ascents; grind [reflect], fixed i far]
  obtain ⟨word, path, letters⟩ := ih _ (by omega) still rfl
  exact ⟨word ++ [a], path_append.2 ⟨_, path, ascent, move_move w⟩,
    forall_mem_append.2 ⟨letters, by simpa⟩⟩

/-- The paths from the identity to `w` are the shortest words with the product `w`. -/
theorem path_iff_shortest : Path .identity word w ↔ product .identity word = w ∧
    ∀ other, product .identity other = w → word.length ≤ other.length := by
  have bound (u : List Nat) : ∃ n, ∀ a ∈ u, a < n := by
    induction u with
    | nil => simp
    | cons a u ih => exact ih.elim fun n _ => ⟨a + n + 1, by grind⟩
  constructor
  · refine fun path => ⟨path.product_eq, fun other same => ?_⟩
    obtain ⟨n, small⟩ := bound (word ++ other)
    obtain ⟨first, second⟩ := forall_mem_append.1 small
    have full := (lengthIn_product (v := .identity) first).2.1 (path.product_eq ▸ path)
    have atMost := (lengthIn_product (v := .identity) second).1
    rw [path.product_eq] at full; rw [same] at atMost; omega
  · rintro ⟨rfl, shortest⟩
    obtain ⟨n, small⟩ := bound word
    have fixed (v) (i : Int) (far : n < i) : (product v word).value i = v.value i := by
      clear shortest bound; induction word generalizing v with
      | nil => rfl
      | cons a word ih =>
        obtain ⟨first, others⟩ := forall_mem_cons.1 small
        exact (ih others (v.move a)).trans (congrArg v.value (by clear ih; grind [reflect]))
    obtain ⟨other, path, letters⟩ := exists_path (fixed .identity)
    have full := (lengthIn_product (v := .identity) letters).2.1 (path.product_eq ▸ path)
    have ⟨atMost, isPath⟩ := lengthIn_product (v := .identity) small
    have := shortest other path.product_eq
    rw [path.product_eq] at full; exact isPath.2 (by omega)

end Bst

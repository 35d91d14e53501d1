import Bst.Preliminaries.Shapes
/-! # Schur's product, and its recurrence

`schur shape` is `∏ 1 / λᵢ!` times `∏ (λᵢ - λₖ) / (λᵢ + λₖ)` over `i < k`. If one part at a time is
lowered by 1, the products add up to `|λ|` times the old one (`schur_recurrence`). The proof is by
partial fractions, and by induction on the number of parts. Here the parts are numbered from 0. -/
namespace Bst
open List

/-- A factorial is positive. -/
theorem factorial_pos (n : Nat) : 0 < factorial n := by
  induction n with
  | zero => decide
  | succ n ih => exact Nat.mul_pos n.succ_pos ih

/-! ## Sums -/

/-- `term 0 + ⋯ + term (n - 1)`. -/
def sumBelow : Nat → (Nat → Rat) → Rat
  | 0, _ => 0
  | n + 1, term => term 0 + sumBelow n fun i => term (i + 1)

/-- Sums are linear. -/
theorem sumBelow_linear {n : Nat} {f : Nat → Rat} (p q : Rat) (g h : Nat → Rat)
    (terms : ∀ i < n, f i = p * g i + q * h i) :
    sumBelow n f = p * sumBelow n g + q * sumBelow n h := by
  induction n generalizing f g h with
  | zero => grind [sumBelow]
  | succ n ih =>
    have first := terms 0 (by omega)
    have others := ih _ _ fun i bound => terms (i + 1) (by omega)
    simp only [sumBelow, first, others]
    grind only

/-- A common factor comes out of a sum. -/
theorem sumBelow_scale {n : Nat} {f : Nat → Rat} (p : Rat) (g : Nat → Rat)
    (terms : ∀ i < n, f i = p * g i) : sumBelow n f = p * sumBelow n g := by
  rw [sumBelow_linear p 0 g g (by grind)]
  grind only

/-! ## Lowering a part -/

variable {a b c i : Nat} {shape : List Nat}

/-- A strict partition is a positive part, followed by a strict partition with smaller parts. -/
theorem strictPartition_cons :
    StrictPartition (a :: shape) ↔ 0 < a ∧ (∀ b ∈ shape, b < a) ∧ StrictPartition shape := by
  simp only [StrictPartition, pairwise_cons, forall_mem_cons]
  grind

/-- Without its first part, a strict partition is still strict. -/
theorem StrictPartition.tail (strict : StrictPartition (a :: shape)) : StrictPartition shape :=
  (strictPartition_cons.1 strict).2.2

/-- Without its second part, a strict partition is still strict. -/
theorem StrictPartition.skip (strict : StrictPartition (a :: b :: shape)) :
    StrictPartition (a :: shape) := by
  simp only [strictPartition_cons, forall_mem_cons] at strict ⊢
  exact ⟨strict.1, strict.2.1.2, strict.2.2.2.2⟩

/-- Every later part is positive, and smaller than the first. -/
theorem StrictPartition.later (strict : StrictPartition (a :: shape)) (bound : i < shape.length) :
    0 < shape.getD i 0 ∧ shape.getD i 0 < a := by
  have member : shape.getD i 0 ∈ shape := by simp [bound]
  exact ⟨strict.tail.2 _ member, (strictPartition_cons.1 strict).2.1 _ member⟩

/-- The second part is positive, and smaller than the first. -/
theorem StrictPartition.second (strict : StrictPartition (a :: b :: shape)) : 0 < b ∧ b < a :=
  strict.later (i := 0) (Nat.succ_pos _)

/-- A part 1 is the last. -/
theorem StrictPartition.eq_nil (strict : StrictPartition (1 :: shape)) : shape = [] := by
  cases shape with
  | nil => rfl
  | cons b shape =>
    have := strict.second
    omega

/-- Lower part number `i` by 1. A part 1 disappears. -/
def lowerPart : List Nat → Nat → List Nat
  | [], _ => []
  | a :: shape, 0 => if a = 1 then shape else (a - 1) :: shape
  | a :: shape, i + 1 => a :: lowerPart shape i

/-! ## The product -/

/-- `∏ (a - b) / (a + b)`, over the parts `b`. -/
def pairFactors (a : Nat) : List Nat → Rat
  | [] => 1
  | b :: shape => ((a : Rat) - b) / (a + b) * pairFactors a shape

/-- Schur's product, without its factor `|λ|!`. -/
def schur : List Nat → Rat
  | [] => 1
  | a :: shape => pairFactors a shape / factorial a * schur shape

/-- `u(a) - u(b)`, where `u(x) = x (x - 1)`. -/
def gap (a b : Nat) : Rat := ((a : Rat) - b) * (a + b - 1)

/-- `∏ (u(a) - v(b)) / (u(a) - u(b))` over the parts `b`, where `v(x) = x (x + 1)`. -/
def gapQuotient (a : Nat) : List Nat → Rat
  | [] => 1
  | b :: shape => (1 - 2 * b / gap a b) * gapQuotient a shape

/-- `ρᵢ`: the factor by which Schur's product changes when part number `i` is lowered. -/
def share : List Nat → Nat → Rat
  | [], _ => 0
  | a :: shape, 0 => a * gapQuotient a shape
  | a :: shape, i + 1 => (1 + 2 * a / gap a (shape.getD i 0)) * share shape i

/-- The denominators that two different parts give are not zero. -/
theorem denominators_ne_zero (parts : 0 < b ∧ b < a) :
    (a : Rat) - b ≠ 0 ∧ (a : Rat) + b ≠ 0 ∧ (a : Rat) + b - 1 ≠ 0 := by
  have positive : ((1 : Nat) : Rat) ≤ b := Rat.natCast_le_natCast.2 parts.1
  have smaller : (b : Rat) < a := Rat.natCast_lt_natCast.2 parts.2
  grind

/-- The gap between two different parts is not zero. -/
theorem gap_ne_zero (parts : 0 < b ∧ b < a) : gap a b ≠ 0 := by
  have := denominators_ne_zero parts
  simp [gap, Rat.mul_eq_zero, this]

/-- How `pairFactors` changes when the first part is lowered. -/
theorem pairFactors_pred (strict : StrictPartition ((a + 1) :: shape)) :
    pairFactors a shape = gapQuotient (a + 1) shape * pairFactors (a + 1) shape := by
  induction shape with
  | nil => simp [pairFactors, gapQuotient]
  | cons b shape ih =>
    have nonzero := denominators_ne_zero strict.second
    have factor : ((a : Rat) - b) / (a + b) =
        (1 - 2 * b / gap (a + 1) b) * ((((a + 1 : Nat) : Rat) - b) / ((a + 1 : Nat) + b)) := by
      clear ih
      grind [gap]
    rw [pairFactors, pairFactors, gapQuotient, ih strict.skip, factor]
    clear ih nonzero factor
    grind only

/-- How `pairFactors` changes when a later part is lowered. -/
theorem pairFactors_lowerPart (strict : StrictPartition (a :: shape)) (bound : i < shape.length) :
    pairFactors a (lowerPart shape i) =
      (1 + 2 * a / gap a (shape.getD i 0)) * pairFactors a shape := by
  induction shape generalizing i with
  | nil => simp at bound
  | cons b shape ih =>
    cases i with
    | zero =>
      have nonzero := denominators_ne_zero strict.second
      have factor : ((a : Rat) - (b - 1)) / (a + (b - 1)) =
          (1 + 2 * a / gap a b) * ((a - b) / (a + b)) := by
        clear ih
        grind [gap]
      rw [getD_cons_zero, pairFactors, ← Rat.mul_assoc, ← factor, lowerPart]
      clear ih factor
      obtain ⟨b, rfl⟩ := Nat.exists_eq_add_one.2 strict.second.1
      split
      · obtain rfl : b = 0 := by omega
        grind only
      · simp [pairFactors, Rat.add_sub_cancel]
    | succ i =>
      have bound : i < shape.length := by simpa using bound
      rw [lowerPart, pairFactors, pairFactors, getD_cons_succ, ih strict.skip bound]
      clear ih
      grind only

/-- Lowering part number `i` multiplies Schur's product by `ρᵢ`. -/
theorem schur_lowerPart (strict : StrictPartition shape) (bound : i < shape.length) :
    schur (lowerPart shape i) = share shape i * schur shape := by
  induction shape generalizing i with
  | nil => simp at bound
  | cons a shape ih =>
    cases i with
    | zero =>
      by_cases last : a = 1
      · subst last
        rw [strict.eq_nil]
        decide +kernel
      obtain ⟨a, rfl⟩ := Nat.exists_eq_add_one.2 (strictPartition_cons.1 strict).1
      have nonzero : ((a + 1 : Nat) : Rat) ≠ 0 := mt Rat.natCast_eq_zero_iff.1 a.succ_ne_zero
      rw [lowerPart, if_neg last, Nat.add_sub_cancel, schur, pairFactors_pred strict]
      rw [share, schur, factorial, Rat.natCast_mul]
      clear ih
      grind only
    | succ i =>
      have bound : i < shape.length := by simpa using bound
      rw [lowerPart, schur, ih strict.tail bound, pairFactors_lowerPart strict bound, share, schur]
      clear ih
      grind only

/-! ## The recurrence -/

/-- The partial fractions of `∏ (x - v(λₖ)) / (x - u(λₖ))`, at `x = u(c)` for a large `c`. -/
theorem partial_fractions (strict : StrictPartition (c :: shape)) :
    sumBelow shape.length (fun i => 2 * share shape i / gap c (shape.getD i 0)) =
      1 - gapQuotient c shape := by
  induction shape generalizing c with
  | nil => simp [sumBelow, gapQuotient, Rat.sub_self]
  | cons a shape ih =>
    have split (i : Nat) (bound : i < shape.length) :
        2 * share (a :: shape) (i + 1) / gap c ((a :: shape).getD (i + 1) 0) =
          (1 - 2 * a / gap c a) * (2 * share shape i / gap c (shape.getD i 0)) +
            2 * a / gap c a * (2 * share shape i / gap a (shape.getD i 0)) := by
      have := gap_ne_zero strict.second
      have := gap_ne_zero (strict.skip.later bound)
      have := gap_ne_zero (strict.tail.later bound)
      have : gap c (shape.getD i 0) = gap c a + gap a (shape.getD i 0) := by grind only [gap]
      rw [share, getD_cons_succ]
      clear ih
      grind only
    rw [length_cons, sumBelow, sumBelow_linear _ _ _ _ split, ih strict.skip, ih strict.tail]
    rw [share, gapQuotient, getD_cons_zero]
    clear ih split
    grind only

/-- The `ρᵢ` add up to `|λ|`. -/
theorem sum_share (strict : StrictPartition shape) :
    sumBelow shape.length (share shape) = shape.sum := by
  induction shape with
  | nil => rfl
  | cons a shape ih =>
    have split (i : Nat) (_ : i < shape.length) : share (a :: shape) (i + 1) =
        1 * share shape i + a * (2 * share shape i / gap a (shape.getD i 0)) := by
      rw [share]
      grind only
    rw [length_cons, sumBelow, sumBelow_linear _ _ _ _ split, ih strict.tail]
    rw [partial_fractions strict, share, sum_cons, Rat.natCast_add]
    clear ih split
    grind only

/-- The recurrence of Schur's product. -/
theorem schur_recurrence (strict : StrictPartition shape) :
    sumBelow shape.length (fun i => schur (lowerPart shape i)) = schur shape * shape.sum := by
  rw [← sum_share strict]
  refine sumBelow_scale _ _ fun i bound => ?_
  rw [schur_lowerPart strict bound, Rat.mul_comm]

end Bst

import Bst.Preliminaries.Standard
import Bst.Preliminaries.HookFormula.HookLengths
/-! # Theorem 2.2, the hook formula

The largest entry of a standard filling is in a corner. So the number of standard fillings obeys
the recurrence of Schur's product. Defines `Corner` and `removals`, and proves
`hook_formula_standard`. Parts are numbered from 0, and rows from 1. -/
namespace Bst
open List

variable {i : Nat} {shape : List Nat}

/-! ## Corners -/

/-- The row of part number `i` ends in a corner. -/
def Corner (shape : List Nat) (i : Nat) : Prop :=
  shape.getD (i + 1) 0 = 0 ∨ shape.getD (i + 1) 0 + 2 ≤ shape.getD i 0

/-- Whether a row ends in a corner can be computed. -/
instance : Decidable (Corner shape i) := inferInstanceAs (Decidable (_ ∨ _))

/-- `lowerPart` lowers one part, and keeps the others. -/
theorem getD_lowerPart (strict : StrictPartition shape) (i k : Nat) :
    (lowerPart shape i).getD k 0 = shape.getD k 0 - if k = i then 1 else 0 := by
  induction shape generalizing i k with
  | nil => simp [lowerPart]
  | cons a shape ih =>
    cases i with
    | zero =>
      by_cases last : a = 1
      · subst last
        rw [strict.eq_nil]
        cases k <;> rfl
      · rw [lowerPart, if_neg last]
        cases k <;> rfl
    | succ i =>
      cases k with
      | zero => rfl
      | succ k => simpa [lowerPart] using ih strict.tail i k

/-- `lowerPart` removes one cell. -/
theorem sum_lowerPart (strict : StrictPartition shape) (bound : i < shape.length) :
    (lowerPart shape i).sum + 1 = shape.sum := by
  induction shape generalizing i with
  | nil => simp at bound
  | cons a shape ih =>
    cases i with
    | zero =>
      have := (strictPartition_cons.1 strict).1
      grind only [lowerPart, sum_cons]
    | succ i =>
      rw [lowerPart, sum_cons, sum_cons, Nat.add_assoc, ih strict.tail (by simpa using bound)]

/-- A part that is greater than the first part of a strict partition can be put in front. -/
theorem StrictPartition.cons {a : Nat} (strict : StrictPartition shape)
    (greater : shape.getD 0 0 < a) : StrictPartition (a :: shape) := by
  refine strictPartition_cons.2 ⟨by omega, ?_, strict⟩
  cases shape with
  | nil => simp
  | cons b shape =>
    have := (strictPartition_cons.1 strict).2.1
    grind

/-- Without a corner, a strict partition is still strict. -/
theorem strict_lowerPart (strict : StrictPartition shape) (corner : Corner shape i) :
    StrictPartition (lowerPart shape i) := by
  induction shape generalizing i with
  | nil => exact strict
  | cons a shape ih =>
    have positive := (strictPartition_cons.1 strict).1
    cases i with
    | zero =>
      rw [Corner, getD_cons_succ, getD_cons_zero] at corner
      rw [lowerPart]
      split
      · exact strict.tail
      · exact strict.tail.cons (by omega)
    | succ i =>
      have greater : shape.getD 0 0 < a := by
        cases shape with
        | nil => exact positive
        | cons b shape => exact strict.second.2
      refine (ih strict.tail corner).cons ?_
      rw [getD_lowerPart strict.tail]
      omega

/-- If there is no corner, two parts become equal, and Schur's product vanishes. -/
theorem schur_lowerPart_eq_zero (strict : StrictPartition shape) (noCorner : ¬Corner shape i) :
    schur (lowerPart shape i) = 0 := by
  induction shape generalizing i with
  | nil => exact (noCorner (.inl rfl)).elim
  | cons a shape ih =>
    cases i with
    | succ i => rw [lowerPart, schur, ih strict.tail noCorner, Rat.mul_zero]
    | zero =>
      cases shape with
      | nil => exact (noCorner (.inl rfl)).elim
      | cons b shape =>
        have := strict.second
        rw [Corner, getD_cons_succ, getD_cons_zero, getD_cons_zero] at noCorner
        rw [lowerPart, if_neg (by omega), show a - 1 = b by omega, schur, pairFactors]
        simp [Rat.sub_self, Rat.div_def]

/-! ## The largest entry -/

/-- Part number `i` is the length of row `i + 1`. -/
theorem rowLength_succ (shape : List Nat) (i : Nat) : rowLength shape (i + 1) = shape.getD i 0 := by
  rw [rowLength, if_pos (by omega), part, Int.add_sub_cancel, Int.toNat_natCast]

/-- `lowerPart` shortens one row. -/
theorem rowLength_lowerPart (strict : StrictPartition shape) (i : Nat) (r : Int) :
    rowLength (lowerPart shape i) r = rowLength shape r - if r = i + 1 then 1 else 0 := by
  simp only [rowLength, part, getD_lowerPart strict]
  grind only

/-- A standard filling is a corner, and a standard filling of the other cells. -/
theorem history_cons {d r column : Int} {length shorter : Int → Nat} {Q : List Cell}
    (nested : ∀ k, r + 1 ≤ k → 0 < length k → k + length k ≤ r + 1 + length (r + 1))
    (strict : 0 < length r → length (r + 1) < length r)
    (shortened : ∀ k, shorter k = length k - if k = r then 1 else 0) :
    History d length ((r, column) :: Q) ↔ 0 < length r ∧ column = r - d + length r - 1 ∧
      (length (r + 1) = 0 ∨ length (r + 1) + 2 ≤ length r) ∧ History d shorter Q := by
  simp only [History, pairwise_cons, mem_cons, Prod.mk.injEq, Prod.forall]
  constructor
  · rintro ⟨members, largest, ordered⟩
    have inside := (members r column).1 (.inl ⟨rfl, rfl⟩)
    have last : column = r - d + length r - 1 := by
      have := members r (column + 1)
      have := largest r (column + 1)
      clear members largest nested shortened ordered
      grind only
    refine ⟨by omega, last, ?_, fun k j => ?_, ordered⟩
    · have := members (r + 1) column
      have := largest (r + 1) column
      clear members largest nested shortened ordered
      grind only
    · have := members k j
      have := largest k j
      have := shortened k
      clear members largest nested shortened ordered
      grind only
  · rintro ⟨positive, last, corner, members, ordered⟩
    refine ⟨fun k j => ?_, fun k j => ?_, ordered⟩
    · rw [members, shortened]
      clear members nested shortened ordered
      grind only
    · have := nested k
      rw [members, shortened]
      clear members nested shortened ordered
      grind only

/-- The last cell in the row of part number `i`. -/
def lastCell (d : Int) (shape : List Nat) (i : Nat) : Cell := (i + 1, i - d + shape.getD i 0)

/-- `history_cons`, for a strict partition. -/
theorem history_cons_iff_corner (strict : StrictPartition shape) {d : Int} {c : Cell}
    {Q : List Cell} : History d (rowLength shape) (c :: Q) ↔ ∃ i < shape.length,
      Corner shape i ∧ History d (rowLength (lowerPart shape i)) Q ∧ lastCell d shape i = c := by
  have inRow (i : Nat) (column : Int) (bound : i < shape.length) :
      History d (rowLength shape) ((i + 1, column) :: Q) ↔ Corner shape i ∧
        History d (rowLength (lowerPart shape i)) Q ∧
        lastCell d shape i = ((i : Int) + 1, column) := by
    have positive := (rowLength_pos strict (r := i + 1)).2 (by omega)
    have next : rowLength shape (i + 1 + 1) = shape.getD (i + 1) 0 := rowLength_succ shape (i + 1)
    rw [history_cons ?nested ?strict (rowLength_lowerPart strict i)]
    · rw [rowLength_succ] at positive
      rw [next, rowLength_succ, Corner, lastCell]
      grind only
    case nested =>
      intro k lower positive
      have := (rowLength_pos strict).1 positive
      have := strict.ends (i + 1 + 1) k (by omega) lower (by omega)
      grind only [rowLength]
    case strict =>
      have := rowLength_pos strict (r := i + 1 + 1)
      have := strict.ends (i + 1) (i + 1 + 1)
      clear next
      grind only [rowLength]
  constructor
  · obtain ⟨r, column⟩ := c
    intro standard
    have inside := (standard.1 r column).1 mem_cons_self
    have := (rowLength_pos strict (r := r)).1 (by omega)
    obtain ⟨i, rfl⟩ : ∃ i : Nat, r = i + 1 := ⟨(r - 1).toNat, by omega⟩
    exact ⟨i, by omega, (inRow i column (by omega)).1 standard⟩
  · rintro ⟨i, bound, corner, standard, rfl⟩
    exact (inRow i _ bound).2 ⟨corner, standard, rfl⟩

/-! ## Counting the standard fillings -/

/-- All ways to remove `n` corners from a shape, one after the other. -/
def removals (d : Int) : Nat → List Nat → List (List Cell)
  | 0, _ => [[]]
  | n + 1, shape => (range shape.length).flatMap fun i =>
    if Corner shape i then (removals d n (lowerPart shape i)).map (lastCell d shape i :: ·) else []

/-- `removals` lists no way twice. -/
theorem nodup_removals (d : Int) (n : Nat) (shape : List Nat) : (removals d n shape).Nodup := by
  induction n generalizing shape with
  | zero => simp [removals]
  | succ n ih =>
    refine pairwise_flatMap.2 ⟨fun i _ => ?_, nodup_range.imp fun {i k} different => ?_⟩
    · split
      · exact pairwise_map.2 ((ih _).imp (by simp))
      · exact .nil
    · simp only [mem_ite_nil_right, mem_map]
      rintro _ ⟨-, Q, -, rfl⟩ _ ⟨-, Q', -, rfl⟩ same
      simp only [cons.injEq, lastCell, Prod.mk.injEq] at same
      omega

/-- A strict partition of 0 has no parts. -/
theorem StrictPartition.sum_eq_zero (strict : StrictPartition shape) :
    shape.sum = 0 ↔ shape = [] := by
  cases shape with
  | nil => simp
  | cons a shape => simp [Nat.ne_of_gt (strictPartition_cons.1 strict).1]

/-- Only the empty shape has the empty filling. -/
theorem history_nil (strict : StrictPartition shape) {d : Int} :
    History d (rowLength shape) [] ↔ shape = [] := by
  constructor
  · intro standard
    have noCell := standard.1 1 (1 - d)
    have := rowLength_pos strict (r := 1)
    simp only [not_mem_nil, false_iff] at noCell
    exact length_eq_zero_iff.1 (by omega)
  · rintro rfl
    simp [History, rowLength, part]

/-- The ways to remove all the cells are the standard fillings. -/
theorem mem_removals (strict : StrictPartition shape) {d : Int} {n : Nat} {Q : List Cell}
    (size : shape.sum = n) : Q ∈ removals d n shape ↔ History d (rowLength shape) Q := by
  induction n generalizing shape Q with
  | zero =>
    cases Q with
    | nil => simpa [removals, history_nil strict] using strict.sum_eq_zero.1 size
    | cons c Q =>
      rw [history_cons_iff_corner strict, strict.sum_eq_zero.1 size]
      simp [removals]
  | succ n ih =>
    simp only [removals, mem_flatMap, mem_range, mem_ite_nil_right, mem_map]
    cases Q with
    | nil => simp [history_nil strict, ← strict.sum_eq_zero, size]
    | cons c Q =>
      rw [history_cons_iff_corner strict]
      refine exists_congr fun i => and_congr_right fun bound => and_congr_right fun corner => ?_
      have := sum_lowerPart strict bound
      rw [← ih (strict_lowerPart strict corner) (by omega)]
      clear ih
      grind only

/-- The length of a concatenation of lists is the sum of their lengths. -/
theorem length_flatMap_range {α : Type} (n : Nat) (lists : Nat → List α) :
    (((range n).flatMap lists).length : Rat) = sumBelow n fun i => (lists i).length := by
  induction n generalizing lists with
  | zero => rfl
  | succ n ih =>
    rw [range_succ_eq_map, flatMap_cons, length_append, Rat.natCast_add, flatMap_map, ih, sumBelow]

/-- Schur's product counts the ways to remove all the cells. -/
theorem length_removals (strict : StrictPartition shape) {d : Int} {n : Nat}
    (size : shape.sum = n) : (removals d n shape).length = factorial n * schur shape := by
  induction n generalizing shape with
  | zero =>
    rw [strict.sum_eq_zero.1 size]
    exact (Rat.mul_one _).symm
  | succ n ih =>
    rw [removals, length_flatMap_range]
    rw [sumBelow_scale (factorial n) fun i => schur (lowerPart shape i)]
    · rw [schur_recurrence strict, size, factorial, Rat.natCast_mul]
      clear ih
      grind only
    · intro i bound
      have := sum_lowerPart strict bound
      by_cases corner : Corner shape i
      · rw [if_pos corner, length_map, ih (strict_lowerPart strict corner) (by omega)]
      · rw [if_neg corner, schur_lowerPart_eq_zero strict corner, Rat.mul_zero]
        rfl

/-- Theorem 2.2. The number of standard tableaux, times all the hook lengths, is `|λ|!`. -/
theorem hook_formula_standard (strict : StrictPartition shape) :
    ∃ n, ThereAre n (Standard shape) ∧ n * hookProduct shape = factorial shape.sum := by
  refine ⟨_, ⟨(removals shape.length shape.sum shape).map reverse, rfl, ?_, fun T => ?_⟩, ?_⟩
  · exact pairwise_map.2 ((nodup_removals _ _ _).imp (by simp))
  · simp [← history_iff_standard strict, mem_removals strict rfl, reverse_eq_iff]
  · apply Rat.natCast_inj.1
    rw [Rat.natCast_mul, length_map, length_removals strict rfl, Rat.mul_assoc]
    rw [schur_mul_hookProduct strict, Rat.mul_one]

end Bst

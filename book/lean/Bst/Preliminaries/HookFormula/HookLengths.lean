import Bst.Preliminaries.Balanced
import Bst.Preliminaries.HookFormula.Schur
/-! # The product of the hook lengths is the reciprocal of Schur's product

Proves `schur_mul_hookProduct`, by taking off the top row. The hooks of the other rows do not
change. -/
namespace Bst
open List

variable {a b t : Nat} {shape : List Nat}

/-! ## Taking off the top row -/

/-- The cell of the top row that has `t` cells to its left, if there are `d` more rows. -/
def topCell (d t : Nat) : Cell := (1, (t : Int) - d)

/-- The cell below `c`. -/
def moveDown (c : Cell) : Cell := (c.1 + 1, c.2)

/-- The cells of a shape are those of its top row, and those of the other rows, moved down. -/
theorem cells_cons (a : Nat) (shape : List Nat) :
    cells (a :: shape) = (range a).map (topCell shape.length) ++ (cells shape).map moveDown := by
  have fromZero (shape : List Nat) : cells shape = (range shape.length).flatMap fun i : Nat =>
      (range (shape.getD i 0)).map fun t : Nat => ((i + 1, t + i + 1 - shape.length) : Cell) := by
    simp only [cells, range'_eq_map_range, flatMap_map, map_map]
    congr 1
    funext i
    rw [part, show (((1 + i : Nat) : Int) - 1).toNat = i by omega]
    exact map_congr_left (by grind)
  rw [fromZero, fromZero, length_cons, range_succ_eq_map, flatMap_cons, flatMap_map, map_flatMap]
  congr 1
  · exact map_congr_left (by grind [topCell])
  · congr 1
    funext i
    rw [map_map]
    exact map_congr_left (by grind [moveDown])

/-- Count the cells with some property in the top row, and in the other rows. -/
theorem countP_cells_cons (p : Cell → Bool) : (cells (a :: shape)).countP p =
    (range a).countP (fun t => p (topCell shape.length t)) +
      (cells shape).countP fun c => p (moveDown c) := by
  rw [cells_cons, countP_append, countP_map, countP_map]
  rfl

/-- A new top row does not change the old hook lengths. -/
theorem length_hook_moveDown {c : Cell} (member : c ∈ cells shape) :
    (hook (a :: shape) (moveDown c)).length = (hook shape c).length := by
  have := mem_cells.1 member
  simp only [hook_eq, ← countP_eq_length_filter]
  rw [countP_cells_cons, countP_eq_zero.2 (by grind [topCell, moveDown]), Nat.zero_add]
  exact countP_congr (by grind [moveDown])

/-! ## The hooks of the top row -/

/-- How many cells the lower rows `shape` give to the hook of the top cell number `t`. -/
def cellsBelow : List Nat → Nat → Nat
  | [], _ => 0
  | b :: _, 0 => b
  | b :: shape, t + 1 => (if t < b then 1 else 0) + cellsBelow shape t

/-- `cellsBelow` counts the column of the top cell, and the row into which its hook turns. -/
theorem countP_eq_cellsBelow (shape : List Nat) (t : Nat) :
    (cells shape).countP (fun c : Cell => c.2 = t - shape.length ∨ c.1 = t + 1) =
      cellsBelow shape t := by
  induction shape generalizing t with
  | nil => rfl
  | cons b shape ih =>
    rw [countP_cells_cons]
    cases t with
    | zero =>
      rw [countP_eq_length.2 (by simp [topCell]), countP_eq_zero.2, length_range]
      · rfl
      · intro c member
        have := mem_cells.1 member
        grind only [moveDown, length_cons]
    | succ t =>
      rw [cellsBelow, ← ih t, ← count_range, count]
      congr 1
      · exact countP_congr (by grind only [topCell, length_cons])
      · exact countP_congr (by grind only [moveDown, length_cons])

/-- No lower row reaches beyond the end of the row above. -/
theorem cellsBelow_eq_zero (strict : StrictPartition (a :: shape)) (beyond : a ≤ t) :
    cellsBelow shape t = 0 := by
  induction shape generalizing a t with
  | nil => rfl
  | cons b shape ih =>
    have := strict.second
    obtain ⟨t, rfl⟩ := Nat.exists_eq_add_one.2 (show 0 < t by omega)
    rw [cellsBelow, if_neg (by omega), ih strict.tail (by omega)]

/-- The length of a hook of the top row. -/
theorem length_hook_topCell (a : Nat) (shape : List Nat) (t : Nat) :
    (hook (a :: shape) (topCell shape.length t)).length = a - t + cellsBelow shape t := by
  have arm : (range a).countP (t ≤ ·) = a - t := by
    induction a with
    | zero => simp
    | succ a ih => grind [range_succ]
  rw [hook_eq, ← countP_eq_length_filter, countP_cells_cons, ← arm, ← countP_eq_cellsBelow]
  clear arm
  congr 1
  · exact countP_congr (by grind only [topCell, length_cons])
  · refine countP_congr fun c member => ?_
    have := mem_cells.1 member
    grind only [topCell, moveDown, length_cons]

/-- The product of the hook lengths of a top row of length `a`, over the rows `shape`. -/
def topProduct (a : Nat) (shape : List Nat) : Nat :=
  ((range a).map fun t => a - t + cellsBelow shape t).prod

/-- The product of the hook lengths, row by row. -/
theorem hookProduct_cons (a : Nat) (shape : List Nat) :
    hookProduct (a :: shape) = topProduct a shape * hookProduct shape := by
  rw [hookProduct, cells_cons, map_append, prod_append_nat, map_map, map_map]
  congr 2
  · exact map_congr_left fun t _ => length_hook_topCell a shape t
  · exact map_congr_left fun c member => length_hook_moveDown member

/-- Take the first factor out of a product. -/
theorem prod_range_succ (factor : Nat → Nat) (n : Nat) :
    ((range (n + 1)).map factor).prod =
      factor 0 * ((range n).map fun t => factor (t + 1)).prod := by
  rw [range_succ_eq_map, map_cons, prod_cons, map_map]
  rfl

/-- Take the factor number `b` out of a product. -/
theorem prod_range_skip (factor : Nat → Nat) {n : Nat} (bound : b ≤ n) :
    ((range (n + 1)).map factor).prod =
      factor b * ((range n).map fun t => factor (if t < b then t else t + 1)).prod := by
  induction b generalizing n factor with
  | zero => exact prod_range_succ factor n
  | succ b ih =>
    obtain ⟨n, rfl⟩ := Nat.exists_eq_add_one.2 (show 0 < n by omega)
    rw [prod_range_succ, ih _ (by omega), prod_range_succ, Nat.mul_left_comm]
    congr 3
    exact map_congr_left (by grind only)

/-- In a single row the hook lengths are `a, …, 1`. -/
theorem topProduct_nil (a : Nat) : topProduct a [] = factorial a := by
  induction a with
  | zero => rfl
  | succ a ih =>
    rw [factorial, ← ih, topProduct, prod_range_succ]
    simp [topProduct, cellsBelow]

/-- A new second row of length `b` trades the hook length `a - b` for `a + b`. -/
theorem topProduct_cons (strict : StrictPartition (a :: b :: shape)) :
    (a - b) * topProduct a (b :: shape) = (a + b) * topProduct a shape := by
  have := strict.second
  obtain ⟨a, rfl⟩ := Nat.exists_eq_add_one.2 (show 0 < a by omega)
  rw [topProduct, prod_range_succ, topProduct, prod_range_skip (b := b) _ (by omega)]
  rw [cellsBelow_eq_zero strict.tail (Nat.le_refl b), Nat.mul_left_comm]
  congr 3
  refine map_congr_left fun t member => ?_
  rw [mem_range] at member
  by_cases above : t < b
  · simp only [cellsBelow, if_pos above]
    omega
  · simp only [cellsBelow, if_neg above]
    rw [cellsBelow_eq_zero strict.tail (by omega), cellsBelow_eq_zero strict.tail (by omega)]

/-- The hook lengths of the top row multiply to `a! ∏ (a + b) / (a - b)`. -/
theorem topProduct_mul_pairFactors (strict : StrictPartition (a :: shape)) :
    topProduct a shape * pairFactors a shape = factorial a := by
  induction shape with
  | nil => rw [topProduct_nil, pairFactors, Rat.mul_one]
  | cons b shape ih =>
    have nonzero := (denominators_ne_zero strict.second).2.1
    have trade := congrArg (Nat.cast : Nat → Rat) (topProduct_cons strict)
    have difference := congrArg (Nat.cast : Nat → Rat)
      (Nat.sub_add_cancel (Nat.le_of_lt strict.second.2))
    simp only [Rat.natCast_mul, Rat.natCast_add] at trade difference
    rw [← ih strict.skip, pairFactors]
    generalize ((a - b : Nat) : Rat) = x at trade difference
    clear ih
    grind only

/-- The product of all hook lengths is the reciprocal of Schur's product. -/
theorem schur_mul_hookProduct (strict : StrictPartition shape) :
    schur shape * hookProduct shape = 1 := by
  induction shape with
  | nil => decide +kernel
  | cons a shape ih =>
    have top := topProduct_mul_pairFactors strict
    have others := ih strict.tail
    have nonzero : (factorial a : Rat) ≠ 0 :=
      mt Rat.natCast_eq_zero_iff.1 (Nat.ne_of_gt (factorial_pos a))
    rw [hookProduct_cons, schur, Rat.natCast_mul]
    clear ih
    grind only

end Bst

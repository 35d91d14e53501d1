import Bst.Statement
/-! # Shapes

Says which cells a shape has (`mem_cells`), and where its rows end (`StrictPartition.ends`).
Defines `rowLength`. -/
namespace Bst
open List

variable {shape : List Nat} {i j : Int}

instance : Decidable (StrictPartition shape) := inferInstanceAs (Decidable (_ ∧ _))

/-- Row `i` starts in column `i - d`, and has `λᵢ` cells. -/
theorem mem_cells : (i, j) ∈ cells shape ↔
    1 ≤ i ∧ i ≤ shape.length ∧ i - shape.length ≤ j ∧ j < i - shape.length + part shape i := by
  simp only [cells, mem_flatMap, mem_map, mem_range'_1, Prod.mk.injEq]
  constructor
  · rintro ⟨a, _, b, _, rfl, rfl⟩; omega
  · intro h
    obtain ⟨a, rfl⟩ := Int.eq_ofNat_of_zero_le (a := i) (by omega)
    exact ⟨a, by omega, (j + shape.length - a + 1).toNat, by omega⟩

/-- `cells` lists no cell twice. -/
theorem nodup_cells (shape : List Nat) : (cells shape).Nodup :=
  pairwise_flatMap.2 ⟨fun _ _ => pairwise_map.2 ((nodup_range' ..).imp (by simp; omega)),
    (nodup_range' ..).imp (by simp only [forall_mem_map]; simp; omega)⟩

/-- Every row reaches column 0, and none ends further right than a row above it. -/
theorem StrictPartition.ends (strict : StrictPartition shape) (i j : Int) (top : 1 ≤ i)
    (above : i ≤ j) (bottom : j ≤ shape.length) :
    shape.length < j + part shape j ∧ j + part shape j ≤ i + part shape i := by
  have step (i : Nat) (l : i < shape.length) : shape.getD (i + 1) 0 < shape.getD i 0 := by
    have := pairwise_iff_getElem.1 strict.1 i (i + 1) l; have := strict.2 _ (getElem_mem l); grind
  have all (i k : Nat) (l : i + k ≤ shape.length) : shape.getD (i + k) 0 + k ≤ shape.getD i 0 := by
    induction k with
    | zero => simp
    | succ k ih => have := step (i + k); rw [← Nat.add_assoc i]; omega
  have p := all (i - 1).toNat (j - i).toNat (by omega)
  have q := all (j - 1).toNat (shape.length + 1 - j).toNat (by omega)
  rw [show (i - 1).toNat + (j - i).toNat = (j - 1).toNat by omega] at p
  simp only [part]; omega

/-- The length of row `i`; 0 if there is no such row. -/
def rowLength (shape : List Nat) (i : Int) : Nat :=
  if 1 ≤ i then part shape i else 0

/-- The rows that have cells are `1, …, d`. -/
theorem rowLength_pos (strict : StrictPartition shape) {r : Int} :
    0 < rowLength shape r ↔ 1 ≤ r ∧ r ≤ shape.length := by
  have := strict.ends r r
  have noRow (beyond : shape.length < r) : part shape r = 0 := by
    rw [part, getD_eq_getElem?_getD, getElem?_eq_none (by omega), Option.getD_none]
  grind only [rowLength]

end Bst

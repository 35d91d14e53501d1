import Bst.Preliminaries.Tableaux
/-! # Standard tableaux

Defines `History`, the form of Definition 2.1 that suits a growing shape, and proves that the two
agree (`history_iff_standard`). A shape has finitely many of them (`thereAre_standard`). -/
namespace Bst
open List

variable {shape : List Nat} {T : Filling}

/-- Definition 2.1, with rows and columns in one condition. -/
theorem standard_iff : Standard shape T ↔ T.Perm (cells shape) ∧
    ∀ c ∈ cells shape, ∀ e ∈ cells shape,
      (c.1 = e.1 ∧ c.2 < e.2) ∨ (c.2 = e.2 ∧ c.1 < e.1) → entry T c < entry T e := by
  refine ⟨fun h => ⟨h.fills, ?_⟩, fun ⟨fills, h⟩ => ⟨fills, ?_, ?_⟩⟩
  · rintro ⟨i, j⟩ c ⟨k, l⟩ e (⟨rfl : i = k, less⟩ | ⟨rfl : j = l, less⟩)
    · exact h.rows i j l c e less
    · exact h.columns i k j c e less
  · exact fun _ _ _ c e less => h _ c _ e (.inl ⟨rfl, less⟩)
  · exact fun _ _ _ c e less => h _ c _ e (.inr ⟨rfl, less⟩)

instance : Decidable (Standard shape T) := decidable_of_iff _ standard_iff.symm

/-- The standard tableaux can be counted by trying every filling. -/
theorem thereAre_standard (shape : List Nat) :
    ThereAre ((fillings shape).filter (Standard shape ·)).length (Standard shape) :=
  ⟨_, rfl, (nodup_arrangements (nodup_cells shape)).filter _, fun _ => by
    simpa [mem_fillings] using Standard.fills⟩

/-- `Q` lists the cells of a standard tableau, from the largest entry down. Row `i` begins in
column `i - d`, and has `length i` cells. -/
def History (d : Int) (length : Int → Nat) (Q : List Cell) : Prop :=
  (∀ i j, (i, j) ∈ Q ↔ i - d ≤ j ∧ j < i - d + length i) ∧
  Q.Pairwise fun c e => ¬((c.1 = e.1 ∧ c.2 ≤ e.2) ∨ (c.2 = e.2 ∧ c.1 ≤ e.1))

/-- A history of a shape is a standard tableau, read backwards. -/
theorem history_iff_standard (strict : StrictPartition shape) (T : Filling) :
    History shape.length (rowLength shape) T.reverse ↔ Standard shape T := by
  have inside (i j : Int) : i - shape.length ≤ j ∧ j < i - shape.length + rowLength shape i ↔
      (i, j) ∈ cells shape := by
    have := rowLength_pos strict (r := i); rw [mem_cells]; grind only [rowLength]
  have injective (a b) (ha : a ∈ T) (hb : b ∈ T) (k : entry T a = entry T b) : a = b := by
    have := getElem_idxOf (idxOf_lt_length_of_mem ha)
    have := getElem_idxOf (idxOf_lt_length_of_mem hb)
    simp_all [entry]
  have := pairwise_entry (T := T)
    (R := fun c e => (c.1 = e.1 ∧ c.2 ≤ e.2) ∨ (c.2 = e.2 ∧ c.1 ≤ e.1)) (by simp)
  simp only [History, inside, mem_reverse, pairwise_reverse, this, standard_iff, fills_iff]
  constructor
  · rintro ⟨m, n, k⟩
    refine ⟨⟨n, fun c => m c.1 c.2⟩, fun a ha b hb l => ?_⟩
    have ha := (m a.1 a.2).2 ha; have hb := (m b.1 b.2).2 hb
    exact Nat.lt_of_le_of_ne (k a ha b hb (by omega)) fun q => by cases injective a b ha hb q; omega
  · rintro ⟨⟨n, m⟩, k⟩
    refine ⟨fun _ _ => m _, n, fun a ha b hb l => ?_⟩
    by_cases q : a = b
    · simp [q]
    · exact Nat.le_of_lt (k a ((m a).1 ha) b ((m b).1 hb) (by rw [Prod.ext_iff] at q; omega))

end Bst

import Bst.Statement
/-! # Hooks and balance

Restates `hook`, `extendedHook`, `extendedEntry` and `Balanced` in the form that the proofs use,
with `c.1` for the row of a cell `c` and `c.2` for its column. -/
namespace Bst

variable {shape : List Nat} {B : Filling} {c : Cell}

/-- The definition of `hook`. -/
theorem hook_eq : hook shape c = (cells shape).filter fun e =>
    (e.1 = c.1 ∧ c.2 ≤ e.2) ∨ (e.2 = c.2 ∧ c.1 < e.1) ∨ (c.2 < 0 ∧ e.1 = shape.length + 1 + c.2) :=
  rfl

/-- The definition of `extendedHook`. -/
theorem extendedHook_eq : extendedHook shape c =
    hook shape c ++ if c.2 < 0 then [(shape.length + 1 + c.2, c.2)] else [] := rfl

/-- The definition of `extendedEntry`. -/
theorem extendedEntry_eq : extendedEntry shape B c =
    if c.2 = -(shape.length + 1 - c.1) then entry B (c.1, 0) else entry B c := rfl

/-- Definition 2.3, as one formula. -/
theorem balanced_iff : Balanced shape B ↔
    B.Perm (cells shape) ∧ ∀ c ∈ cells shape, largerInHook shape B c = rank shape c - 1 :=
  ⟨fun h => ⟨h.fills, h.ranks⟩, fun h => ⟨h.1, h.2⟩⟩

instance : Decidable (Balanced shape B) := decidable_of_iff _ balanced_iff.symm

end Bst

/-! # Counting the members of a list

Defines `countWhere`, and proves that a bijection keeps the count (`countWhere_bijection`). -/
namespace Bst
open List Classical

variable {α β : Type} {p q : α → Prop} {p' : β → Prop} {a : α} {l : List α} {l' : List β}

/-- How many members of `l` have the property `p`, which need not be computable. -/
noncomputable def countWhere (p : α → Prop) (l : List α) : Nat := l.countP fun a => p a

/-- The count in the empty list. -/
@[simp] theorem countWhere_nil : countWhere p [] = 0 := rfl

/-- The count in a list with one more member. -/
theorem countWhere_cons : countWhere p (a :: l) = countWhere p l + if p a then 1 else 0 := by
  simp [countWhere, countP_cons]

/-- Equivalent properties have the same count. -/
theorem countWhere_congr (h : ∀ a ∈ l, p a ↔ q a) : countWhere p l = countWhere q l :=
  countP_congr (by simpa)

/-- A count splits in two, by a second property. -/
theorem countWhere_split (p q : α → Prop) (l : List α) : countWhere p l =
    countWhere (fun a => p a ∧ q a) l + countWhere (fun a => p a ∧ ¬q a) l := by
  induction l <;> simp only [countWhere_nil, countWhere_cons] <;> grind

/-- If `p` implies `q` and is just as common, then `q` implies `p`. -/
theorem of_countWhere_eq (implies : ∀ a, p a → q a) (same : countWhere p l = countWhere q l) :
    ∀ a ∈ l, q a → p a := by
  have split := countWhere_split q p l
  rw [countWhere_congr (p := fun a => q a ∧ p a) (q := p) (by grind)] at split
  have : countWhere (fun a => q a ∧ ¬p a) l = 0 := by omega
  simpa [countWhere] using this

/-- A map `f` with a left inverse `g` does not lower the count. -/
theorem countWhere_le (f : α → β) (g : β → α) (nodup : l.Nodup)
    (maps : ∀ a ∈ l, p a → f a ∈ l' ∧ p' (f a) ∧ g (f a) = a) :
    countWhere p l ≤ countWhere p' l' := by
  simp only [countWhere, countP_eq_length_filter]
  rw [← length_map (as := l'.filter _) g]
  refine Nodup.length_le_of_subset (nodup.filter _) fun a member => ?_
  have := maps a (mem_filter.1 member).1 (by simpa using (mem_filter.1 member).2)
  exact mem_map.2 ⟨f a, by simp [this], this.2.2⟩

/-- A bijection `f`, with the inverse `g`, keeps the count. -/
theorem countWhere_bijection (f : α → β) (g : β → α) (nodup : l.Nodup) (nodup' : l'.Nodup)
    (there : ∀ a ∈ l, p a → f a ∈ l' ∧ p' (f a) ∧ g (f a) = a)
    (back : ∀ b ∈ l', p' b → g b ∈ l ∧ p (g b) ∧ f (g b) = b) :
    countWhere p l = countWhere p' l' :=
  Nat.le_antisymm (countWhere_le f g nodup there) (countWhere_le g f nodup' back)

end Bst

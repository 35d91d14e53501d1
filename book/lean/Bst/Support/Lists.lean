/-! # Facts about lists

Defines `sublists`, and proves a few small facts that Lean's own library lacks. -/
namespace Bst
open List

variable {α : Type} {a : α} {l l' S : List α}

/-- A list that is not empty has a last member. -/
theorem exists_snoc (nonempty : l ≠ []) : ∃ init last, l = init ++ [last] :=
  ⟨_, _, (dropLast_concat_getLast nonempty).symm⟩

/-- A subsequence leaves out the last member, or ends in it. -/
theorem sublist_snoc (h : S <+ l ++ [a]) : S <+ l ∨ ∃ T, S = T ++ [a] ∧ T <+ l := by
  obtain ⟨T, V, rfl, t, v⟩ := sublist_append_iff.1 h
  rcases sublist_cons_iff.1 v with k | ⟨_, rfl, k⟩ <;> cases sublist_nil.1 k <;> simp [t]

/-- All the subsequences of a list. -/
def sublists : List α → List (List α)
  | [] => [[]]
  | a :: l => sublists l ++ (sublists l).map (a :: ·)

/-- `sublists` misses none. -/
theorem mem_sublists : S <+ l ↔ S ∈ sublists l := by
  induction l generalizing S <;> simp [sublists, sublist_cons_iff, *]; grind

/-- Two sorted lists are equal if one is no shorter than the other, and has no other members. -/
theorem eq_of_sorted_subset {l l' : List Nat} {R : Nat → Nat → Prop}
    (asymmetric : ∀ a b, R a b → ¬R b a) (sorted : Pairwise R l) (sorted' : Pairwise R l')
    (subset : l ⊆ l') (long : l'.length ≤ l.length) : l = l' := by
  have nodup {l} (p : Pairwise R l) : Nodup l := p.imp (by grind)
  refine Perm.eq_of_pairwise (by grind) sorted sorted' <|
    (perm_ext_iff_of_nodup (nodup sorted) (nodup sorted')).2 fun a =>
      ⟨(subset ·), fun m => Decidable.by_contra fun o => ?_⟩
  have := (nodup_cons.2 ⟨o, nodup sorted⟩).length_le_of_subset (cons_subset.2 ⟨m, subset⟩)
  simp at this; omega

/-- The first `k` members of a list are those with an index below `k`. -/
theorem mem_take_iff [BEq α] [LawfulBEq α] {k : Nat} : a ∈ l.take k ↔ a ∈ l ∧ l.idxOf a < k := by
  induction l generalizing k <;> cases k <;> grind

/-- The integers from `a` to `b` can be listed. -/
theorem exists_interval (a b : Int) :
    ∃ l : List Int, l.Nodup ∧ l.length = (b + 1 - a).toNat ∧ ∀ x, x ∈ l ↔ a ≤ x ∧ x ≤ b := by
  refine ⟨(range (b + 1 - a).toNat).map fun k : Nat => a + k,
    pairwise_map.2 (nodup_range.imp (by omega)), by simp, fun x => ?_⟩
  simp only [mem_map, mem_range]
  exact ⟨by grind, fun _ => ⟨(x - a).toNat, by omega⟩⟩

end Bst

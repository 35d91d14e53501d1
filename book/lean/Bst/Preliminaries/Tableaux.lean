import Bst.Preliminaries.Shapes
/-! # Fillings

Defines `fillings`, the list of all fillings of a shape, and proves that it is complete
(`mem_fillings`). Proves that a bijection keeps the number of fillings (`ThereAre.of_bijection`). -/
namespace Bst
open List

variable {shape : List Nat} {n : Nat} {l : List Cell} {T : Filling}

/-- A filling has each cell of its shape once. -/
theorem fills_iff : T.Perm (cells shape) ↔ T.Nodup ∧ ∀ c, c ∈ T ↔ c ∈ cells shape :=
  ⟨fun h => ⟨h.nodup_iff.2 (nodup_cells shape), fun _ => h.mem_iff⟩,
    fun h => (perm_ext_iff_of_nodup h.1 (nodup_cells shape)).2 h.2⟩

/-- All ways to list `n` different members of `l`. -/
def arrangements (l : List Cell) : Nat → List (List Cell)
  | 0 => [[]]
  | n + 1 => l.flatMap fun c => (arrangements (l.erase c) n).map (c :: ·)

/-- All the fillings of a shape. -/
def fillings (shape : List Nat) : List Filling := arrangements (cells shape) (cells shape).length

/-- `arrangements` lists all the ways to order the members of `l`. -/
theorem mem_arrangements (size : l.length = n) : T ∈ arrangements l n ↔ T.Perm l := by
  induction n generalizing l T with
  | zero => simp [arrangements, length_eq_zero_iff.1 size]
  | succ n ih =>
    cases T with
    | nil => cases l <;> simp [arrangements] at size ⊢
    | cons c T =>
      have first : c :: T ∈ arrangements l (n + 1) ↔ c ∈ l ∧ T ∈ arrangements (l.erase c) n := by
        simp only [arrangements, mem_flatMap, mem_map, cons.injEq]; grind
      rw [first, cons_perm_iff_perm_erase]
      exact and_congr_right fun member => ih (by simp [length_erase_of_mem member, size])

/-- `arrangements` lists no way twice. -/
theorem nodup_arrangements (nodup : l.Nodup) : (arrangements l n).Nodup := by
  induction n generalizing l with
  | zero => simp [arrangements]
  | succ n ih =>
    exact pairwise_flatMap.2 ⟨fun c _ => pairwise_map.2 ((ih (nodup.erase c)).imp (by simp)),
      nodup.imp (by simp only [forall_mem_map]; grind)⟩

/-- `fillings` lists all the fillings. -/
theorem mem_fillings : T ∈ fillings shape ↔ T.Perm (cells shape) := mem_arrangements rfl

/-- Two ways to say that a filling lists its cells in an order that respects `R`. -/
theorem pairwise_entry {R : Cell → Cell → Prop} (reflexive : ∀ c, R c c) :
    T.Pairwise (fun a b => ¬R b a) ↔
      T.Nodup ∧ ∀ a ∈ T, ∀ b ∈ T, R a b → entry T a ≤ entry T b := by
  induction T with
  | nil => simp
  | cons c T ih =>
    simp only [pairwise_cons, ih, nodup_cons, forall_mem_cons, entry, idxOf_cons, cond_eq_ite,
      beq_iff_eq]
    clear ih; grind (splits := 30)

/-- If `f` and `g` are inverse bijections between two kinds of filling, they are equally many. -/
theorem ThereAre.of_bijection {p q : Filling → Prop} {f g : Filling → Filling}
    (count : ThereAre n p) (there : ∀ T, p T → q (f T) ∧ g (f T) = T)
    (back : ∀ T, q T → p (g T) ∧ f (g T) = T) : ThereAre n q := by
  obtain ⟨all, size, nodup, members⟩ := count
  refine ⟨all.map f, by simpa, pairwise_map.2 (nodup.imp_of_mem (by grind)), fun T => ?_⟩
  simp only [mem_map, members]
  exact ⟨fun ⟨S, h, same⟩ => same ▸ (there S h).1, fun h => ⟨g T, back T h⟩⟩

end Bst

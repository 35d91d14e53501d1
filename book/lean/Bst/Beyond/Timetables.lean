import Bst.Beyond.Orderly
/-! # Timetables and reflection orders

Defines the `reflectionOrder` of a word, and its inverse `carryOut`. Proves Lemma 2.C for the
element of a shape (`Tidy.timetables`), and Theorem 6.D in the coordinates of the wires
(`Tidy.reflectionOrder_iff`). -/
namespace Bst
open List SignedPermutation

variable {y : Int → Nat} {d a : Nat} {w u v : SignedPermutation} {r j : Int} {c : Cell}
variable {C : Cell → Prop} {T T₀ T₁ : List Cell} {word : List Nat}

/-- The reflection order of a word that starts from `u`, with each root given by its cell. -/
def reflectionOrder (d : Nat) (w u : SignedPermutation) : List Nat → List Cell
  | [] => []
  | a :: word =>
    crossingCell d w (u.value a) (u.value (a + 1)) :: reflectionOrder d w (u.move a) word

/-- The letter that moves a wire from `position` one place to the right. -/
def letterAt (position : Int) : Nat :=
  if 0 ≤ position then position.toNat else (-position - 1).toNat

/-- The word that carries out the given cells in order, starting from `u`. To carry out a cell is
to move the wire of its row to the right. -/
def carryOut (u : SignedPermutation) : List Cell → List Nat
  | [] => []
  | (wire, _) :: later =>
    let letter := letterAt (u.position wire)
    letter :: carryOut (u.move letter) later

/-! ## One letter, one cell -/

/-- At the start, nothing has been carried out. -/
theorem carriedOut_nil : CarriedOut d w .identity (· ∈ ([] : List Cell)) := fun x z less => by
  simp [identity]; omega

/-- If a long list has carried out the cells `C`, the timetable describes that list. -/
theorem CarriedOut.leftOf (h : CarriedOut d w u C) (x z : Int) :
    LeftOf d w C x z ↔ u.position x < u.position z := by
  have := h x z; have := h z x; have := u.value_position x; have := u.value_position z
  clear h; grind [LeftOf]

/-- The inversions determine the element. -/
theorem CarriedOut.unique (h : CarriedOut d w u C) (k : CarriedOut d w v C) : u = v := by
  have le {u v} (h : CarriedOut d w u C) (k : CarriedOut d w v C) (n : Nat) :
      n ≤ v.position (u.value n) := by
    induction n with
    | zero => simp [u.value_zero, v.position_zero]
    | succ n ih =>
      have := (k.leftOf (u.value n) (u.value (n + 1 : Nat))).1
        ((h.leftOf _ _).2 (by simp only [u.position_value]; omega))
      omega
  refine ext fun i positive => ?_
  obtain ⟨n, rfl⟩ := Int.eq_ofNat_of_zero_le (Int.le_of_lt positive)
  have a := le h k n; have b := le k h n
  have := (h.leftOf (u.value n) (v.value n)).symm.trans (k.leftOf _ _)
  simp only [position_value] at this
  rw [← u.value_position (v.value n)]; congr 1; omega

/-- The letter `a` reverses the order of two positions just if they are `a` and `a + 1`, or must
cross when those do. -/
theorem reflect_lt_reflect {p q x z : Int} (crossing : SameCrossing p q a (a + 1)) (nonzero : p ≠ 0)
    (ne : x ≠ z) (forwards : ¬SameCrossing p q z x) :
    reflect a z < reflect a x ↔ z < x ∨ SameCrossing p q x z := by
  simp only [SameCrossing] at *
  rcases crossing with ⟨rfl, rfl⟩ | ⟨h, k⟩ | ⟨_, _, _⟩
  · grind (splits := 40) [reflect]
  · obtain rfl : q = -a := by omega
    obtain rfl : p = -(a + 1) := by omega
    grind (splits := 40) [reflect]
  · omega

/-- One letter carries out one new cell, whose two wires are then neighbours. -/
theorem Tidy.carry (tidy : Tidy y d w) (sofar : CarriedOut d w u (· ∈ T)) (ascent : u.Ascent a)
    (inShape : InShape y d c) (crossing : crossingCell d w (u.value a) (u.value (a + 1)) = c) :
    c ∉ T ∧ CarriedOut d w (u.move a) (· ∈ T ++ [c]) ∧
      SameBystanders d w (· ∈ T ++ [c]) c.1 c.2 := by
  obtain ⟨r, j⟩ := c
  have wires := (tidy.crossingCell_eq inShape ascent).1 crossing
  have ⟨less, _, _⟩ := tidy.wires inShape; have negative : r < 0 := inShape.2.1
  have eq (x z) : x = z ↔ u.position x = u.position z := ⟨congrArg _, u.position_inj⟩
  have placed (x z) : SameCrossing r (head w j) x z ↔
      SameCrossing (u.position r) (u.position (head w j)) (u.position x) (u.position z) := by
    simp only [SameCrossing, eq x, eq z, eq (head w j) 0, u.position_neg, u.position_zero]
  rw [placed, u.position_value, u.position_value] at wires
  have nonzero : u.position r ≠ 0 := fun e => by
    have := (eq r 0).2 (by rw [e, u.position_zero]); omega
  have next : CarriedOut d w (u.move a) (· ∈ T ++ [(r, j)]) := fun x z l => by
    simp only [mem_append, mem_singleton, tidy.crossingCell_eq inShape l, ← sofar x z l, placed]
    refine reflect_lt_reflect wires nonzero (fun e => by have := (eq x z).2 e; omega) ?_
    rw [← placed]; simp only [SameCrossing]; omega
  refine ⟨fun m => ?_, next, fun x b => ?_⟩
  · have := (sofar _ _ ascent).2 (crossing ▸ m); simp only [u.position_value] at this; omega
  · have ⟨p, q, _⟩ := tidy.sides inShape b
    rw [Ne, eq] at p q; simp only [next.leftOf, move_position, SameCrossing] at wires ⊢
    clear eq placed sofar next
    have : reflect a (u.position r) = reflect a (u.position (head w j)) + 1 := by grind [reflect]
    have := reflect_reflect a (u.position x); have := reflect_reflect a (u.position r)
    have := reflect_reflect a (u.position (head w j)); grind

/-- Each letter of a reduced word of `w` crosses the wires of a cell of the shape. -/
theorem Tidy.path_inShape (tidy : Tidy y d w) (path : Path u (a :: word) w) :
    InShape y d (crossingCell d w (u.value a) (u.value (a + 1))) := by
  refine (tidy.carriedOut_all _ _ path.1).1 (path.2.crossed path.1 ?_)
  simp only [move_position, u.position_value]; grind [reflect]

/-! ## Whole words -/

/-- Carrying out the reflection order of a reduced word gives the word back. -/
theorem Tidy.carryOut_reflectionOrder (tidy : Tidy y d w) (path : Path u word w) :
    carryOut u (reflectionOrder d w u word) = word := by
  induction word generalizing u with
  | nil => rfl
  | cons letter word ih =>
    have inShape := tidy.path_inShape path
    rw [reflectionOrder]
    generalize crossing : crossingCell d w (u.value letter) (u.value (letter + 1)) = c at inShape
    obtain ⟨wire, column⟩ := c
    have position : u.position wire = letter ∨ u.position wire = -(letter + 1) := by
      obtain ⟨left, -⟩ | ⟨-, right⟩ | ⟨-, left, -⟩ :=
        (tidy.crossingCell_eq inShape path.1).1 crossing
      · exact .inl (left ▸ u.position_value _)
      · right; rw [← Int.neg_neg wire, ← right, u.position_neg, u.position_value]
      · exact .inl (left ▸ u.position_value _)
    have sameLetter : letterAt (u.position wire) = letter := by grind only [letterAt]
    rw [carryOut, sameLetter, ih path.2]

/-- `T` lists each cell of the shape once. -/
def ListsCells (y : Int → Nat) (d : Nat) (T : List Cell) : Prop :=
  T.Nodup ∧ ∀ e, e ∈ T ↔ InShape y d e

/-- A reflection order lists every cell once. At each time the wires stand in a line, and the two
wires of the cell that has that time have the same bystanders on their left. -/
theorem Tidy.reflectionOrder_spec (tidy : Tidy y d w) (path : Path u word w)
    (sofar : CarriedOut d w u (· ∈ T₀)) (nodup : T₀.Nodup) (inside : ∀ e ∈ T₀, InShape y d e)
    (whole : T = T₀ ++ reflectionOrder d w u word) :
    ListsCells y d T ∧ (∀ k, T₀.length ≤ k → ∃ v, CarriedOut d w v (· ∈ T.take k)) ∧
      ∀ c ∈ reflectionOrder d w u word,
        SameBystanders d w (· ∈ T.take (T.idxOf c + 1)) c.1 c.2 := by
  induction word generalizing u T₀ with
  | nil =>
    cases path; simp only [reflectionOrder, append_nil] at whole ⊢; subst whole
    refine ⟨⟨nodup, fun ⟨r, j⟩ => ⟨inside _, fun i => ?_⟩⟩,
      fun k late => ⟨w, by rwa [take_of_length_le late]⟩, by simp⟩
    have ⟨less, _, crossed, _⟩ := tidy.wires i
    exact tidy.crossingCell_head i ▸ (sofar _ _ less).1 crossed
  | cons a word ih =>
    have i := tidy.path_inShape path
    obtain ⟨new, next, same⟩ := tidy.carry sofar path.1 i rfl
    simp only [reflectionOrder] at whole ⊢
    generalize crossingCell d w (u.value a) (u.value (a + 1)) = c at *
    obtain ⟨ordering, lines, later⟩ := ih path.2 next (by grind) (by grind) (by simpa using whole)
    refine ⟨ordering, fun k late => ?_, forall_mem_cons.2 ⟨?_, later⟩⟩
    · by_cases now : T₀.length = k
      · exact ⟨u, by rwa [whole, take_left' now]⟩
      · exact lines k (by simp; omega)
    · rwa [show T.take (T.idxOf c + 1) = T₀ ++ [c] by
        simp [whole, idxOf_append, new, take_append, take_of_length_le]]

/-- If carrying out one more cell makes no cycle, then its two wires were neighbours. -/
theorem Tidy.neighbours (tidy : Tidy y d w) (sofar : CarriedOut d w u (· ∈ T))
    (inShape : InShape y d (r, j)) (new : (r, j) ∉ T)
    (orderly : Orderly d w (· ∈ T ++ [(r, j)]) fun _ => True) :
    u.position (head w j) = u.position r + 1 := Decidable.byContradiction fun apart => by
  have ⟨less, _, _⟩ := tidy.wires inShape; have negative : r < 0 := inShape.2.1
  have c := tidy.crossingCell_head inShape
  have := (sofar.leftOf r (head w j)).1 (.inl ⟨less, by rwa [c]⟩)
  have stays (x z) (p : u.position x < u.position z) (q : ¬SameCrossing r (head w j) x z) :
      LeftOf d w (· ∈ T ++ [(r, j)]) x z := by
    rcases (sofar.leftOf x z).2 p with ⟨l, k⟩ | ⟨l, k⟩
    · exact .inl ⟨l, by simpa [tidy.crossingCell_eq inShape l, q] using k⟩
    · exact .inr ⟨l, mem_append_left _ k⟩
  have p := u.position_value (u.position r + 1); generalize u.value (u.position r + 1) = x at p
  have := u.position_neg r; have := u.position_zero
  refine orderly r x (head w j) trivial trivial trivial (stays _ _ (by omega) ?_)
    (stays _ _ (by omega) ?_) (.inr ⟨less, by simp [c]⟩) <;>
    clear stays orderly sofar <;> grind [SameCrossing]

/-- A timetable with no cycle can be carried out, from any point `T₀` to its end. -/
theorem Tidy.exists_path (tidy : Tidy y d w) (ordering : ListsCells y d T)
    (orderly : ∀ k, Orderly d w (· ∈ T.take k) fun _ => True) (whole : T = T₀ ++ T₁)
    (sofar : CarriedOut d w u (· ∈ T₀)) :
    ∃ word, Path u word w ∧ reflectionOrder d w u word = T₁ := by
  have ⟨nodup, members⟩ := ordering
  induction T₁ generalizing u T₀ with
  | nil =>
    refine ⟨[], CarriedOut.unique (fun x z l => ?_) tidy.carriedOut_all, rfl⟩
    rw [sofar x z l, ← members, whole, append_nil]
  | cons c T₁ ih =>
    obtain ⟨r, j⟩ := c
    have i := (members (r, j)).1 (by simp [whole])
    have ⟨less, _, _⟩ := tidy.wires i; have negative : r < 0 := i.2.1
    have adjacent := tidy.neighbours sofar i (by clear ih members orderly; grind)
      (by simpa [whole, take_append, take_of_length_le] using orderly (T₀.length + 1))
    obtain ⟨a, wires⟩ : ∃ a : Nat, SameCrossing r (head w j) (u.value a) (u.value (a + 1)) := by
      by_cases right : 0 ≤ u.position r
      · refine ⟨(u.position r).toNat, .inl ?_⟩
        rw [Int.toNat_of_nonneg right, ← adjacent]; simp [u.value_position]
      · refine ⟨(-u.position (head w j)).toNat, .inr (.inl ?_)⟩
        rw [Int.toNat_of_nonneg (by omega),
          show -u.position (head w j) + 1 = -u.position r by omega]
        simp [u.value_neg, u.value_position]
    have ascent : u.Ascent a := by simp only [SameCrossing, Ascent] at wires ⊢; omega
    have c := (tidy.crossingCell_eq i ascent).2 wires
    obtain ⟨word, path, rest⟩ := ih (by simpa using whole) (tidy.carry sofar ascent i c).2.1
    exact ⟨a :: word, ⟨ascent, path⟩, by simp [reflectionOrder, c, rest]⟩

/-- Lemma 2.C, for the element of a shape. An ordering of the cells is a reflection order exactly
when its timetable never has three wires in a cycle. -/
theorem Tidy.timetables (tidy : Tidy y d w) (ordering : ListsCells y d T) :
    (∃ word, Path .identity word w ∧ reflectionOrder d w .identity word = T) ↔
      ∀ k, Orderly d w (· ∈ T.take k) fun _ => True := by
  refine ⟨fun ⟨word, path, whole⟩ k => ?_,
    fun orderly => tidy.exists_path ordering orderly (nil_append _).symm carriedOut_nil⟩
  obtain ⟨v, line⟩ :=
    (tidy.reflectionOrder_spec (T := T) path carriedOut_nil .nil (by simp) whole.symm).2.1 k
      (Nat.zero_le k)
  intro a b c _ _ _; simp only [line.leftOf]; omega

/-- Theorem 6.D, in the coordinates of the wires, where `H r j` is the extended hook of `(r, j)`. -/
theorem Tidy.reflectionOrder_iff (tidy : Tidy y d w) (H : Int → Int → List Cell)
    (hooks : ∀ r j, InShape y d (r, j) → IsHook y d r j (H r j)) (T : List Cell) :
    (∃ word, Path .identity word w ∧ reflectionOrder d w .identity word = T) ↔
      ListsCells y d T ∧ ∀ r j, InShape y d (r, j) →
        countWhere (fun e => original e ∉ T.take (T.idxOf (r, j) + 1)) (H r j) =
          rankLessOne y r j := by
  have balance (ordering : ListsCells y d T) (r j) (i : InShape y d (r, j)) :=
    tidy.balance (C := (· ∈ T.take (T.idxOf (r, j) + 1))) i (hooks r j i)
      (fun e h => (ordering.2 e).1 (mem_of_mem_take h))
      (mem_take_iff.2 ⟨(ordering.2 _).2 i, by omega⟩)
  constructor
  · rintro ⟨word, path, whole⟩
    obtain ⟨ordering, -, same⟩ :=
      tidy.reflectionOrder_spec (T := T) path carriedOut_nil .nil (by simp) whole.symm
    refine ⟨ordering, fun r j i => ?_⟩
    have same := same (r, j) (whole ▸ (ordering.2 _).2 i)
    exact (balance ordering r j i (.inl fun x b => (same x b).1)).2 same
  · rintro ⟨ordering, ranked⟩
    have before (k) : Before y d T.idxOf k = (· ∈ T.take k) := by
      funext e; simp [Before, mem_take_iff, ordering.2]
    have orderly := tidy.orderly T.idxOf; simp only [before] at orderly
    exact (tidy.timetables ordering).2
      (orderly fun r j i nested => (balance ordering r j i nested).1 (ranked r j i))

end Bst

import Bst.Support.Counting
import Bst.Beyond.ShapeWires
/-! # The wires of a hook

Defines `Bystander`, and proves the three parts of Lemma 6.B: `Tidy.arm` and `Tidy.leg`, then
`Tidy.sides`, then `Tidy.between`. There is no `n`, so a cell has infinitely many bystanders, of
which only finitely many cross anything. -/
namespace Bst

variable {y : Int → Nat} {d : Nat} {w : SignedPermutation} {r j x a b : Int}
variable {H : List Cell} {L : List Int}

/-- The wire `x` is a bystander of the cell `(r, j)`. -/
def Bystander (d : Nat) (w : SignedPermutation) (r j x : Int) : Prop :=
  x < -d ∨ (r < x ∧ j < columnOf d w x)

/-- The cell whose entry `e` shows. That is `e` itself, unless it is an extra cell. -/
def original (e : Cell) : Cell :=
  if e.2 = e.1 then (e.1, 0) else e

/-- `H` lists the extended hook of the cell `(r, j)`. -/
def IsHook (y : Int → Nat) (d : Nat) (r j : Int) (H : List Cell) : Prop :=
  H.Nodup ∧ ∀ a b, (a, b) ∈ H ↔
    (InShape y d (a, b) ∧ ((a = r ∧ j ≤ b) ∨ (b = j ∧ r < a) ∨ a = j)) ∨ (j < 0 ∧ a = j ∧ b = j)

/-- The rank of the cell `(r, j)`, less 1. -/
def rankLessOne (y : Int → Nat) (r j : Int) : Int :=
  if 0 ≤ j then y (-r) - j else y (-r) + y (-j) + 1

/-- `L` lists some wires, among them all that cross another in `w`. -/
def Window (w : SignedPermutation) (L : List Int) : Prop :=
  L.Nodup ∧ ∀ x z, x < z → w.position z < w.position x → x ∈ L ∧ z ∈ L

/-- The two wires of a cell of the shape are in every window. -/
theorem Tidy.mem_window (tidy : Tidy y d w) (window : Window w L) (x z : Int) (less : x < z)
    (inShape : InShape y d (crossingCell d w x z)) : x ∈ L ∧ z ∈ L :=
  window.2 x z less ((tidy.carriedOut_all x z less).2 inShape)

/-- Lemma 6.B, part 2. A bystander that starts left of `r` ends there, and one that starts right of
the head ends there. -/
theorem Tidy.sides (tidy : Tidy y d w) (inShape : InShape y d (r, j))
    (bystander : Bystander d w r j x) : x ≠ r ∧ x ≠ head w j ∧
      (x < r → w.position x < w.position r) ∧
      (head w j < x → w.position (head w j) < w.position x) := by
  have := tidy.wires inShape; have := tidy.half x; have := tidy.half r; have := tidy.half (head w j)
  have := tidy.small (head w j) x; have := @w.value_inj (w.position x) (w.position (head w j))
  have := w.value_position x; have := w.value_position (head w j); have := w.position_value j
  have := tidy.sign j
  simp only [InShape, Bystander, columnOf, Small] at *; grind (splits := 30) [head]

/-- Lemma 6.B, part 3. The bystanders that end between the two wires of a cell fill an interval of
positions, whose length is the rank less 1. -/
theorem Tidy.between (tidy : Tidy y d w) (inShape : InShape y d (r, j)) (x : Int) :
    Bystander d w r j x ∧ w.position (head w j) < w.position x ∧ w.position x < w.position r ↔
      y (-r) + 1 - rankLessOne y r j ≤ w.position x ∧ w.position x ≤ y (-r) := by
  obtain ⟨a, b, c, e⟩ := inShape; simp only at a b c e
  have := tidy.dagger r x a b; have := tidy.half x; have := tidy.half r
  by_cases n : 0 ≤ j
  · simp only [Bystander, columnOf, rankLessOne, if_pos n, position_head n]; split <;> omega
  · have := tidy.dagger j (-x) (by omega) (by omega); have := tidy.half j
    simp only [Bystander, columnOf, rankLessOne, if_neg n, head, if_pos (show j ≤ 0 by omega),
      w.position_neg] at *
    split <;> omega

/-- Lemma 6.B, part 1, for the arm. Its cells are the crossings of the bystanders with `r`, one for
each: any set `Q` of other cells has equally many of both. -/
theorem Tidy.arm (tidy : Tidy y d w) (inShape : InShape y d (r, j)) (hook : IsHook y d r j H)
    (window : Window w L) (Q : Cell → Prop) (others : ¬Q (r, j)) :
    countWhere (fun e => Q (original e) ∧ e.1 = r) H =
      countWhere (fun x => Bystander d w r j x ∧ r < x ∧
        InShape y d (crossingCell d w r x) ∧ Q (crossingCell d w r x)) L := by
  refine countWhere_bijection (fun e => head w e.2) (fun x => (r, columnOf d w x))
    hook.1 window.1 ?_ ?_
  · rintro ⟨a, b⟩ e ⟨p, rfl⟩
    have ⟨i, l⟩ : InShape y d (a, b) ∧ j ≤ b := by have := hook.2 a b; grind [InShape]
    have := tidy.wires i; have := tidy.columnOf_head (j := b) (by grind [InShape])
    have c := tidy.crossingCell_head i
    refine ⟨(tidy.mem_window window _ _ (tidy.wires i).1 (c ▸ i)).2, ?_⟩
    simp only [c, Bystander]; grind [original, InShape]
  · rintro x - ⟨b, l, i, p⟩
    have := tidy.half x; have := tidy.head_columnOf (x := x) (by grind [InShape])
    have c : crossingCell d w r x = (r, columnOf d w x) := by
      simp only [Bystander, InShape, columnOf] at b inShape
      unfold crossingCell; rw [if_neg (by grind), if_pos (by grind)]
    rw [c] at i p; rw [hook.2]; grind [original, InShape, Bystander]

/-! ## The leg, the extra cell and the turn -/

/-- The bystander that crosses the head of column `j` in the cell `e`. -/
def legWire (w : SignedPermutation) (j : Int) (e : Cell) : Int :=
  if e.2 = j then e.1 else -head w e.2

/-- The cell of the extended hook of `(r, j)` in which the bystander `x` crosses the head. -/
def legCell (d : Nat) (w : SignedPermutation) (r j x : Int) : Cell :=
  if r < x ∧ x < 0 ∧ x ≤ j then (x, j) else (j, columnOf d w (-x))

/-- A cell of the hook, outside the arm, is the crossing of a bystander with the head. -/
theorem Tidy.legWire_spec (tidy : Tidy y d w) (inShape : InShape y d (r, j))
    (hook : IsHook y d r j H) (member : (a, b) ∈ H) (lower : a ≠ r) :
    Bystander d w r j (legWire w j (a, b)) ∧ legWire w j (a, b) < head w j ∧
      crossingCell d w (legWire w j (a, b)) (head w j) = original (a, b) ∧
      InShape y d (original (a, b)) ∧ legCell d w r j (legWire w j (a, b)) = (a, b) := by
  have ⟨r1, r2, r3, r4⟩ := inShape; simp only at r1 r2 r3 r4
  have negative (h : j ≤ 0) : head w j = -j := by simp [head, h]
  have := tidy.half a
  obtain ⟨i, rfl, l⟩ | ⟨i, rfl⟩ | ⟨l, rfl, rfl⟩ : (InShape y d (a, b) ∧ b = j ∧ r < a) ∨
    (InShape y d (a, b) ∧ a = j) ∨ (j < 0 ∧ a = j ∧ b = j) := by have := hook.2 a b; grind
  · have := tidy.wires i; have := tidy.wires inShape
    have := tidy.dagger a (w.value b); have := w.position_value b
    simp only [legWire, legCell, if_true, tidy.crossingCell_head i]
    grind [Bystander, columnOf, original, InShape]
  · have := tidy.wires i; have ⟨_, _, _, _⟩ := i; have := tidy.columnOf_head (j := b) (by omega)
    have c := (tidy.crossingCell_eq (x := -head w b) (z := -a) i (by omega)).2
      (.inr (.inl ⟨rfl, rfl⟩))
    have := tidy.half (-head w b)
    simp only [legWire, legCell, if_neg (show ¬b = a by omega), negative (by omega), c, Int.neg_neg]
    refine ⟨?_, by omega, by grind [original], by grind [original], by grind⟩
    simp only [Bystander, columnOf]; split <;> omega
  · simp only [legWire, legCell, if_true, negative (by omega)]
    grind [Bystander, columnOf, original, InShape, crossingCell]

/-- A bystander that crosses the head does so in a cell of the hook, outside the arm. -/
theorem Tidy.legCell_spec (tidy : Tidy y d w) (inShape : InShape y d (r, j))
    (hook : IsHook y d r j H) (bystander : Bystander d w r j x) (less : x < head w j)
    (crosses : InShape y d (crossingCell d w x (head w j))) :
    legCell d w r j x ∈ H ∧ original (legCell d w r j x) = crossingCell d w x (head w j) ∧
      (legCell d w r j x).1 ≠ r ∧ legWire w j (legCell d w r j x) = x := by
  have ⟨r1, r2, r3, r4⟩ := inShape; simp only at r1 r2 r3 r4
  have crossed := (tidy.carriedOut_all _ _ less).2 crosses
  have := tidy.half x; have := tidy.wires inShape
  have column := (tidy.columnOf_head (j := j) (by omega)).1
  by_cases n : 0 ≤ j
  · have := position_head (w := w) n; have := tidy.half (head w j)
    have := tidy.small _ _ less crossed
    have o : r < x ∧ x < 0 ∧ x ≤ j := by
      simp only [Bystander, columnOf, Small] at *; split at bystander <;> omega
    have c : crossingCell d w x (head w j) = (x, j) := by
      unfold crossingCell; rw [if_neg (by omega), if_pos (by omega), column]
    simp only [legCell, legWire, if_pos o, c, hook.2] at crosses ⊢; grind [original]
  rw [show head w j = -j from if_pos (by omega)] at crosses less column ⊢
  by_cases o : r < x ∧ x < 0 ∧ x ≤ j
  · simp only [legCell, legWire, if_pos o, hook.2]; grind [original, crossingCell]
  simp only [Bystander] at bystander
  have c : crossingCell d w x (-j) = (j, columnOf d w (-x)) := by
    unfold crossingCell; rw [if_neg (by omega), if_neg (by omega), if_pos (by omega)]; simp
  have := tidy.head_columnOf (x := -x) (by omega); have : x < -d ∨ j < x := by omega
  simp only [legCell, legWire, if_neg o, c, hook.2] at crosses ⊢; grind [original, InShape]

/-- Lemma 6.B, part 1, for the leg, the extra cell and the turn. They are the crossings of the
bystanders with the head, one for each: any set `Q` of cells has equally many of both. -/
theorem Tidy.leg (tidy : Tidy y d w) (inShape : InShape y d (r, j)) (hook : IsHook y d r j H)
    (window : Window w L) (Q : Cell → Prop) :
    countWhere (fun e => Q (original e) ∧ ¬e.1 = r) H =
      countWhere (fun x => Bystander d w r j x ∧ x < head w j ∧
        InShape y d (crossingCell d w x (head w j)) ∧ Q (crossingCell d w x (head w j))) L := by
  refine countWhere_bijection (legWire w j) (legCell d w r j) hook.1 window.1 ?_ ?_
  · rintro ⟨a, b⟩ member ⟨_, lower⟩
    have := tidy.legWire_spec inShape hook member lower
    have := tidy.mem_window window (legWire w j (a, b)) (head w j); grind only
  · rintro x - ⟨bystander, less, crosses, _⟩
    have := tidy.legCell_spec inShape hook bystander less crosses; grind only

end Bst

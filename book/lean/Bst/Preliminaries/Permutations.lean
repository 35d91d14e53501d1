/-! # Signed permutations

Defines `SignedPermutation`, the `move` that a letter makes, and `Ascent`. A signed permutation
acts on all the integers, so there is no `n`. -/
namespace Bst

/-- The simple reflection `sₐ`, on positions. The letter 0 swaps the positions 1 and -1. Any other
letter `a` swaps `a` and `a + 1`, and their negatives. -/
def reflect (a : Nat) (i : Int) : Int :=
  if a = 0 then (if i = 1 ∨ i = -1 then -i else i)
  else if i = a ∨ i = -a - 1 then i + 1 else if i = a + 1 ∨ i = -a then i - 1 else i

/-- A simple reflection undoes itself. -/
@[simp] theorem reflect_reflect (a : Nat) (i : Int) : reflect a (reflect a i) = i := by
  grind [reflect]

/-- A simple reflection treats the two halves of the long list alike. -/
theorem reflect_neg (a : Nat) (i : Int) : reflect a (-i) = -reflect a i := by grind [reflect]

/-- What a letter other than 0 does to a positive position. -/
theorem reflect_cases (k : Nat) {i : Int} (positive : 0 < i) :
    (i = k + 1 ∧ reflect (k + 1) i = k + 2) ∨ (i = k + 2 ∧ reflect (k + 1) i = k + 1) ∨
      (i ≠ k + 1 ∧ i ≠ k + 2 ∧ reflect (k + 1) i = i) := by grind [reflect]

/-- A long list: the value in each position, and the position of each value. -/
structure SignedPermutation where
  value : Int → Int
  position : Int → Int
  value_neg : ∀ i, value (-i) = -value i
  position_value : ∀ i, position (value i) = i
  value_position : ∀ x, value (position x) = x

namespace SignedPermutation

variable (w : SignedPermutation) {a : Nat} {i j x : Int}

/-- The middle of the long list holds 0. -/
theorem value_zero : w.value 0 = 0 := by have := w.value_neg 0; simp at this; omega

/-- No value stands in two positions. -/
theorem value_inj (h : w.value i = w.value j) : i = j := by
  rw [← w.position_value i, h, w.position_value]

/-- No position holds two values. -/
theorem position_inj {x z : Int} (h : w.position x = w.position z) : x = z := by
  rw [← w.value_position x, h, w.value_position]

/-- Opposite values stand in opposite positions. -/
theorem position_neg (x : Int) : w.position (-x) = -w.position x :=
  w.value_inj (by simp [w.value_neg, w.value_position])

/-- The value 0 stands in the middle. -/
theorem position_zero : w.position 0 = 0 := by
  have := w.position_value 0; rwa [w.value_zero] at this

/-- The one-line notation determines the long list. -/
theorem ext {v w : SignedPermutation} (h : ∀ i, 0 < i → v.value i = w.value i) : v = w := by
  have values : v.value = w.value := funext fun i => by
    have := h i; have := h (-i); have := v.value_neg i; have := w.value_neg i; grind [value_zero]
  have positions : v.position = w.position := funext fun x =>
    v.value_inj (by rw [v.value_position, values, w.value_position])
  cases v; cases w; simp_all

/-- The list 1, 2, 3, …. -/
def identity : SignedPermutation := ⟨id, id, by simp, by simp, by simp⟩

/-- The product `w sₐ`: the list after the letter `a`. -/
def move (w : SignedPermutation) (a : Nat) : SignedPermutation where
  value i := w.value (reflect a i)
  position x := reflect a (w.position x)
  value_neg := by simp [reflect_neg, w.value_neg]
  position_value := by simp [w.position_value]
  value_position := by simp [w.value_position]

/-- The list with every value negated. -/
def negated (w : SignedPermutation) : SignedPermutation :=
  ⟨fun i => -w.value i, fun x => w.position (-x), by simp [w.value_neg],
    by simp [w.position_value], by simp [w.value_position]⟩

/-- The values after a move. -/
@[simp] theorem move_value : (w.move a).value i = w.value (reflect a i) := rfl

/-- The positions after a move. -/
@[simp] theorem move_position : (w.move a).position x = reflect a (w.position x) := rfl

/-- A move undoes itself. -/
@[simp] theorem move_move : (w.move a).move a = w := ext (by simp)

/-- Negation undoes itself. -/
@[simp] theorem negated_negated : w.negated.negated = w := ext (by simp [negated])

/-- The letter `a` would take the larger value to the left, and so add an inversion. -/
def Ascent (w : SignedPermutation) (a : Nat) : Prop :=
  w.value a < w.value (a + 1)

/-- A move at an ascent leaves a descent. -/
theorem ascent_iff : w.Ascent a ↔ (w.move a).value (a + 1) < (w.move a).value a := by
  have := w.value_neg 1; have := w.value_zero; simp only [Ascent, move_value]; grind [reflect]

end SignedPermutation
end Bst

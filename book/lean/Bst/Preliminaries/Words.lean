import Bst.Preliminaries.Permutations
/-! # Reduced words

Defines `Path`, `Reduced` and `Equivalent`, and proves the three relations of the group:
`commutation`, `braid_three` and `braid_four`.

Here a word is reduced if each letter is an ascent in its turn. `Length.lean` proves that these are
the shortest words, which is the book's definition. -/
namespace Bst
open SignedPermutation

variable {v v' w : SignedPermutation} {u u' u'' x y : List Nat} {a b : Nat}

/-- The word leads from `v` to `w`, and each letter is an ascent in its turn. So
`Path .identity word w` says that `word` is a reduced word of `w`. -/
def Path (v : SignedPermutation) : List Nat → SignedPermutation → Prop
  | [], w => v = w
  | a :: word, w => v.Ascent a ∧ Path (v.move a) word w

/-- A path can be cut in two. -/
theorem path_append : Path v (x ++ y) w ↔ ∃ middle, Path v x middle ∧ Path middle y w := by
  induction x generalizing v <;> simp_all [Path, and_assoc]

/-- Negating all values turns descents into ascents, so words can be read backwards. -/
theorem Path.reverse (path : Path v u w) : Path w.negated u.reverse v.negated := by
  induction u generalizing v with
  | nil => simp_all [Path]
  | cons a u ih =>
    rw [List.reverse_cons, path_append]
    refine ⟨_, ih path.2, ?_, ext (by simp [negated])⟩
    have := v.ascent_iff.1 path.1; simp only [Ascent, negated]; omega

/-- A word and its end determine its start. -/
theorem Path.start_eq (path : Path v u w) (path' : Path v' u w) : v = v' := by
  induction u generalizing v v' with
  | nil => exact path.trans path'.symm
  | cons a u ih => simpa using congrArg (·.move a) (ih path.2 path'.2)

/-- The last letter is a descent of the product. -/
theorem Path.last_descent (path : Path v (u ++ [a]) w) : w.value (a + 1) < w.value a := by
  obtain ⟨middle, -, ascent, rfl⟩ := path_append.1 path
  exact middle.ascent_iff.1 ascent

/-- Small letters do not touch a far position. -/
theorem Path.untouched {i : Nat} (path : Path v u w) (small : ∀ a ∈ u, a + 1 < i) :
    w.value i = v.value i := by
  induction u generalizing v with
  | nil => rw [show v = w from path]
  | cons a u ih =>
    rw [ih path.2 (by grind)]; exact congrArg v.value (by have := small a; grind [reflect])

/-- Wires that have crossed stay crossed. -/
theorem Path.crossed {x z : Int} (path : Path v u w) (less : x < z)
    (crossed : v.position z < v.position x) : w.position z < w.position x := by
  induction u generalizing v with
  | nil => exact path ▸ crossed
  | cons a u ih =>
    refine ih path.2 ?_
    have := path.1; have := v.value_position x; have := v.value_position z; have := v.value_zero
    have := v.value_neg a; have := v.value_neg (a + 1)
    simp only [move_position]; grind [reflect, Ascent]

/-- From some start, each letter of the word is an ascent in its turn. -/
def Reduced (word : List Nat) : Prop :=
  ∃ v w, Path v word w

/-- The start of a reduced word is reduced. -/
theorem Reduced.left (h : Reduced (x ++ y)) : Reduced x := by grind [Reduced, path_append]

/-- The end of a reduced word is reduced. -/
theorem Reduced.right (h : Reduced (x ++ y)) : Reduced y := by grind [Reduced, path_append]

/-- A reduced word is reduced backwards too. -/
theorem Reduced.reverse : Reduced u → Reduced u.reverse := fun ⟨_, _, h⟩ => ⟨_, _, h.reverse⟩

/-- Neighbours in a reduced word differ. -/
theorem Reduced.ne (h : Reduced (x ++ a :: b :: y)) : a ≠ b := by
  obtain ⟨v, w, first, second, -⟩ := h.right
  have := v.ascent_iff.1 first; grind [Ascent]

/-- If one of the two words is reduced, then so is the other, and it has the same product. -/
def Equivalent (u u' : List Nat) : Prop :=
  ∀ v w, Path v u w ↔ Path v u' w

/-- Equivalence is reflexive. -/
theorem Equivalent.rfl : Equivalent u u := fun _ _ => Iff.rfl

/-- Equivalence is symmetric. -/
theorem Equivalent.symm (h : Equivalent u u') : Equivalent u' u := fun _ _ => (h _ _).symm

/-- Equivalence is transitive. -/
theorem Equivalent.trans (h : Equivalent u u') (k : Equivalent u' u'') : Equivalent u u'' :=
  fun _ _ => (h _ _).trans (k _ _)

/-- Words stay equivalent between the same two words. -/
theorem Equivalent.inside (h : Equivalent u u') (x y : List Nat) :
    Equivalent (x ++ u ++ y) (x ++ u' ++ y) := by
  intro _ _; simp only [path_append, h _ _]

/-- Words stay equivalent when both are reversed. -/
theorem Equivalent.reverse (h : Equivalent u u') : Equivalent u.reverse u'.reverse := by
  have backwards (u v w) : Path v (List.reverse u) w ↔ Path w.negated u v.negated :=
    ⟨fun k => by simpa using k.reverse, fun k => by simpa using k.reverse⟩
  intro v w; rw [backwards, backwards, h]

/-- A word that is equivalent to a reduced one is reduced. -/
theorem Equivalent.reduced (h : Equivalent u u') : Reduced u → Reduced u' :=
  fun ⟨v, w, path⟩ => ⟨v, w, (h v w).1 path⟩

/-- Letters that differ by 2 or more commute. -/
theorem commutation (far : a + 2 ≤ b) : Equivalent [a, b] [b, a] := by
  intro v w
  have : (v.move a).move b = (v.move b).move a :=
    ext fun i _ => congrArg v.value (by grind [reflect])
  have fixed : reflect a b = b ∧ reflect a (b + 1) = b + 1 ∧ reflect b a = a ∧
    reflect b (a + 1) = a + 1 := by grind [reflect]
  simp only [Path, Ascent, move_value, this, fixed]; grind

/-- The relation between neighbouring letters other than 0. -/
theorem braid_three (positive : 0 < a) : Equivalent [a, a + 1, a] [a + 1, a, a + 1] := by
  intro v w
  have : ((v.move a).move (a + 1)).move a = ((v.move (a + 1)).move a).move (a + 1) :=
    ext fun i _ => congrArg v.value (by grind (splits := 30) [reflect])
  have moved : reflect a a = a + 1 ∧ reflect a (a + 1) = a ∧ reflect a (a + 1 + 1) = a + 1 + 1 ∧
      reflect (a + 1) a = a ∧ reflect (a + 1) (a + 1) = a + 1 + 1 ∧
      reflect (a + 1) (a + 1 + 1) = a + 1 := by
    refine ⟨?_, ?_, ?_, ?_, ?_, ?_⟩ <;> grind [reflect]
  simp only [Path, Ascent, move_value, this, Int.natCast_add, Int.cast_ofNat_Int, moved]; grind

/-- The relation between the letters 0 and 1. -/
theorem braid_four : Equivalent [0, 1, 0, 1] [1, 0, 1, 0] := by
  intro v w
  have : (((v.move 0).move 1).move 0).move 1 = (((v.move 1).move 0).move 1).move 0 :=
    ext fun i _ => congrArg v.value (by grind (splits := 30) [reflect])
  have := v.value_neg 1; have := v.value_neg 2; have := v.value_zero
  simp [Path, Ascent, reflect, *]; grind

/-- A letter commutes past a word whose letters are all larger by 2 or more. -/
theorem commute_past (far : ∀ b ∈ u, a + 2 ≤ b) : Equivalent (a :: u) (u ++ [a]) := by
  induction u with
  | nil => exact .rfl
  | cons b u ih =>
    exact ((commutation (far b (by simp))).inside [] u).trans
      (by simpa using (ih (by grind)).inside [b] [])

end Bst

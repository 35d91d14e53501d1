import Bst.Insertion.ForcedRows
import Bst.Beyond.Coordinates
/-! # The short proof, as two programs

`toStandard` turns a balanced tableau into a reduced word, inserts it, and records the new cells.
`toBalanced` undoes the insertion, and lists the cells at which the wires of the word cross. Proves
that each undoes the other (`toStandard_correct`, `toBalanced_correct`), which is Theorem 6.E. -/
namespace Bst
open List

variable {shape word : List Nat} {B T : Filling}

/-- The one decomposition tableau `P` of the element of a shape. -/
def shapeTableau (shape : List Nat) : Rows :=
  forcedRows (lastColumn shape) shape.length

/-- The word that carries out the cells of `B`, in the order of their entries. -/
def wordOfFilling (shape : List Nat) (B : Filling) : List Nat :=
  carryOut .identity (B.map (toWire shape.length))

/-- The standard partner of a balanced tableau `B`: the recording tableau of its word. -/
def toStandard (shape : List Nat) (B : Filling) : Filling :=
  (insertWord shape.length (wordOfFilling shape B).reverse).2.reverse

/-- The balanced partner of a standard tableau `T`: the filling of the word that `T` records. -/
def toBalanced (shape : List Nat) (T : Filling) : Filling :=
  fillingOfWord shape (removeWord (shapeTableau shape) T.reverse).reverse

/-- The tableau `P` has the given shape. -/
theorem lettersIn_shapeTableau (strict : StrictPartition shape) :
    lettersIn (shapeTableau shape) = rowLength shape := funext fun i => by
  have := lettersIn_forcedRows (y := lastColumn shape) (d := shape.length) i
  have := rowLength_pos strict (r := i)
  have := part_eq strict (i - shape.length - 1)
  grind only [rowLength, shapeTableau]

/-- Theorem 6.E, the first arrow. Carrying out the roots takes a balanced tableau to a reduced word
of `w`, and each such word comes from exactly one balanced tableau. -/
theorem balanced_to_words (strict : StrictPartition shape) (word : List Nat) (B : Filling) :
    Balanced shape B ∧ wordOfFilling shape B = word ↔
      Path .identity word (shapeElement shape) ∧ fillingOfWord shape word = B := by
  have back {u} (path : Path .identity u (shapeElement shape)) :
      wordOfFilling shape (fillingOfWord shape u) = u := by
    simp [wordOfFilling, fillingOfWord, Function.comp_def,
      (tidy_shapeElement strict).carryOut_reflectionOrder path]
  rw [balanced_iff_word strict]
  constructor
  · rintro ⟨⟨u, path, rfl⟩, rfl⟩
    rw [back path]; exact ⟨path, rfl⟩
  · rintro ⟨path, rfl⟩
    exact ⟨⟨word, path, rfl⟩, back path⟩

/-! ## Both programs pass through the same reduced word -/

/-- `word` is a reduced word of `w`, with the filling `B` and the recording tableau `T`. -/
structure Links (shape word : List Nat) (B T : Filling) : Prop where
  /-- The word is a reduced word of `w`. -/
  path : Path .identity word (shapeElement shape)
  /-- Its filling is `B`. -/
  filling : fillingOfWord shape word = B
  /-- It inserts to the tableau of the shape, and `T` records the insertion. -/
  recording : Records shape.length word.reverse (shapeTableau shape) T.reverse

/-- `toStandard` follows a link. -/
theorem Links.toStandard_eq (link : Links shape word B T) (strict : StrictPartition shape) :
    toStandard shape B = T := by
  have spelled := ((balanced_to_words strict word B).2 ⟨link.path, link.filling⟩).2
  simp [toStandard, spelled, link.recording.computes]

/-- `toBalanced` follows a link the other way. -/
theorem Links.toBalanced_eq (link : Links shape word B T) : toBalanced shape T = B := by
  rw [toBalanced, link.recording.removeWord_eq, reverse_reverse, link.filling]

/-- Every balanced tableau is linked to a standard one, by Theorems 6.D, 4.3 and 4.H. -/
theorem link_of_balanced (strict : StrictPartition shape) (balanced : Balanced shape B) :
    ∃ word T, Links shape word B T ∧ Standard shape T := by
  obtain ⟨word, path, filling⟩ := (balanced_iff_word strict B).1 balanced
  obtain ⟨P, Q, recording, tableau, history⟩ :=
    exists_records (u := word.reverse) shape.length (by simpa using ⟨_, _, path⟩)
  obtain rfl : P = shapeTableau shape := (one_tableau (growing_lastColumn strict) P).1
    ⟨(recording.equivalent _ _).1 (by rwa [reverse_reverse]), tableau⟩
  refine ⟨word, Q.reverse, ⟨path, filling, by simpa⟩, (history_iff_standard strict _).1 ?_⟩
  simpa [lettersIn_shapeTableau strict] using history

/-- Every standard tableau is linked to a balanced one, by the same theorems. -/
theorem link_of_standard (strict : StrictPartition shape) (standard : Standard shape T) :
    ∃ word B, Links shape word B T ∧ Balanced shape B := by
  obtain ⟨reading, tableau⟩ := (one_tableau (growing_lastColumn strict) (shapeTableau shape)).2 rfl
  obtain ⟨u, recording⟩ := exists_word tableau ⟨_, _, reading⟩
    (lettersIn_shapeTableau strict ▸ (history_iff_standard strict T).2 standard)
  have path := (recording.equivalent _ _).2 reading
  exact ⟨u.reverse, _, ⟨path, rfl, by simpa⟩, (balanced_iff_word strict _).2 ⟨_, path, rfl⟩⟩

/-! ## The programs are inverse bijections -/

/-- `toStandard` maps a balanced tableau to a standard one, and `toBalanced` maps that back. -/
theorem toStandard_correct (strict : StrictPartition shape) (balanced : Balanced shape B) :
    Standard shape (toStandard shape B) ∧ toBalanced shape (toStandard shape B) = B := by
  obtain ⟨word, T, link, standard⟩ := link_of_balanced strict balanced
  rw [link.toStandard_eq strict]
  exact ⟨standard, link.toBalanced_eq⟩

/-- `toBalanced` maps a standard tableau to a balanced one, and `toStandard` maps that back. -/
theorem toBalanced_correct (strict : StrictPartition shape) (standard : Standard shape T) :
    Balanced shape (toBalanced shape T) ∧ toStandard shape (toBalanced shape T) = T := by
  obtain ⟨word, B, link, balanced⟩ := link_of_standard strict standard
  rw [link.toBalanced_eq]
  exact ⟨balanced, link.toStandard_eq strict⟩

end Bst

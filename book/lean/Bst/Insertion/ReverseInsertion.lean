import Bst.Insertion.Kraskiewicz
/-! # Undoing insertion

Proves Lemma 4.B (`mirror_rule`). Defines the programs `removeLetter` and `removeWord`, and proves
that they undo insertion (`Records.removeWord_eq`). -/
namespace Bst
open List

variable {a b : Nat} {word R R' : List Nat} {P P' : Rows} {Q : List Cell} {d i : Int}

/-- A row step, read backwards, is a row step. -/
theorem RowStep.mirror (step : RowStep R a b R') : RowStep R'.reverse b a R.reverse := by
  cases step with
  | zero e u => exact (RowStep.zero u e).cast (by simp) (by simp)
  | @bumps m m' n _ _ c U U' E E' i p q ne =>
    have := p.facts.less
    obtain ⟨u, U, rfl⟩ := exists_cons_of_ne_nil (ne_nil_of_mem p.facts.bumped)
    have hu := (increasing_cons₂.1 i).1
    have hn : n ≤ a := by have := p.head; grind
    by_cases l : n < m'
    · exact (RowStep.bumps (increasing_cons₂.2 ⟨l, q.facts.before⟩) q p (by omega)).cast
        (by simp) (by simp)
    cases q with
    | replace | keep => omega
    | cons _ j q =>
      obtain ⟨z, Z, rfl, hz⟩ := q.head
      have := q.facts.new z (by simp); have := (increasing_cons.1 j).1 z
      exact (RowStep.bumps j q (.cons (by omega) i p) (by grind)).cast (by simp) (by simp)

/-- Lemma 4.B. The letter that was passed on does not settle in the reversed new row. It makes a
step that passes on the old letter, and leaves the old row reversed. -/
theorem mirror_rule (unimodal : Unimodal R) (reduced : Reduced (R ++ [a]))
    (unsettled : ¬Unimodal (R ++ [a])) (step : rowStep R a = (b, R')) :
    ¬Unimodal (R'.reverse ++ [b]) ∧ rowStep R'.reverse b = (a, R.reverse) :=
  have mirror := (rowStep_spec unimodal reduced unsettled step).mirror
  ⟨mirror.not_unimodal, mirror.computes⟩

/-- Undo the insertion that added a cell to row `i`: the earlier tableau, and the letter. -/
def removeLetter : Rows → Int → Rows × Nat
  | [], _ => ([], 0)
  | row :: lower, i =>
    if i = 1 then
      (if row.dropLast = [] then lower else row.dropLast :: lower, row.getLastD 0)
    else
      let (oldLower, passed) := removeLetter lower (i - 1)
      let (letter, oldRow) := rowStep row.reverse passed
      (oldRow.reverse :: oldLower, letter)

/-- Undo the insertions that added the given cells. Cells and letters come newest first. -/
def removeWord (P : Rows) : List Cell → List Nat
  | [] => []
  | (i, _) :: earlier =>
    let (oldTableau, letter) := removeLetter P i
    letter :: removeWord oldTableau earlier

/-- `removeLetter` undoes the insertion of a letter. -/
theorem Inserts.removeLetter_eq (insertion : Inserts P a P' i) : removeLetter P' i = (P, a) := by
  induction insertion with
  | new => rfl
  | settle nonempty => simp [removeLetter, nonempty]
  | @step _ _ _ _ _ _ i _ step below nextRow ih =>
    have := below.lengths.1
    have notTop : i + 1 ≠ 1 := by omega
    simp [removeLetter, nextRow, notTop, ih, step.mirror.computes]

/-- `removeWord` undoes the insertion of a word. -/
theorem Records.removeWord_eq (recording : Records d word P Q) : removeWord P Q = word := by
  induction recording with
  | nil => rfl
  | cons _ insertion _ ih => simp [removeWord, insertion.removeLetter_eq, ih]

end Bst

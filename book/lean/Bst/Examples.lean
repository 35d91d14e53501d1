import Bst.Support.Rows
import Bst.Beyond.ShortProof
/-! # Is `Statement.lean` the paper's?

Runs the definitions on the paper's examples, and compares them with the paper's other wordings of
the same things, on small shapes. These are checks, and no proof uses them. -/
namespace Bst

/-- The strict partitions with no part above `n`. -/
def shapesWithin : Nat → List (List Nat)
  | 0 => [[]]
  | n + 1 => shapesWithin n ++ (shapesWithin n).map ((n + 1) :: ·)

/-- The strict partitions of at most `n`. -/
def shapesUpTo (n : Nat) : List (List Nat) := (shapesWithin n).filter (·.sum ≤ n)

/-- The balanced tableau of Example 2.5. -/
def example_2_5 : Filling := fillingOfRows [[6, 3, 4, 2, 5, 9], [7, 8], [1]]

-- Example 2.5, with the numbers that the paper gives for the cell (1, -1).
#guard Balanced [6, 2, 1] example_2_5 ∧ ¬Standard [6, 2, 1] example_2_5
#guard (hook [6, 2, 1] (1, -1)).length = 7 ∧ rank [6, 2, 1] (1, -1) = 5
#guard entry example_2_5 (1, -1) = 3
#guard ((extendedHook [6, 2, 1] (1, -1)).map (extendedEntry [6, 2, 1] example_2_5)).Perm
  [9, 5, 2, 4, 3, 7, 1, 1]

-- Example 5.13: the paper's route gives the same partners as ours.
#guard toStandard [6, 2, 1] (fillingOfRows [[6, 3, 4, 1, 5, 9], [7, 8], [2]]) =
  fillingOfRows [[1, 2, 3, 5, 6, 9], [4, 7], [8]]

-- Trying every filling of 1 to 7 cells gives the terms of OEIS A061343, for both kinds.
#guard (List.range' 1 7).map (fun n => ((shapesUpTo n).filter (·.sum = n)).foldl (init := (0, 0))
    fun (standard, balanced) shape => (standard + (fillings shape).countP (Standard shape ·),
      balanced + (fillings shape).countP (Balanced shape ·))) =
  [1, 1, 2, 3, 6, 12, 27].map fun count => (count, count)

-- The formula for the rank agrees with the paper's definition in words.
#guard (shapesUpTo 15).all fun shape => (cells shape).all fun (i, j) =>
  rank shape (i, j) =
    if j ≥ 0 then (hook shape (i, j)).countP (·.1 = i) else 2 + (hook shape (i, j)).countP (·.2 > 0)

-- "k - 1 entries are larger" agrees with "sort them, and take the k-th".
#guard (shapesUpTo 6).all fun shape => (fillings shape).all fun B => (cells shape).all fun cell =>
  let sorted := ((extendedHook shape cell).map (extendedEntry shape B)).mergeSort (· ≥ ·)
  (largerInHook shape B cell = rank shape cell - 1) ↔
    sorted[(rank shape cell - 1).toNat]? = some (entry B cell)

end Bst

import Bst.Statement
/-! # Fillings as rows of numbers

Defines `fillingOfRows` and `rowsOfFilling`, for the examples and the command line. No proof uses
them, and nothing is proved about them. -/
namespace Bst

/-- The cells of the rows, in the order of their entries. -/
def fillingOfRows (rows : List (List Nat)) : Filling :=
  let entries := rows.flatten.zip (cells (rows.map List.length))
  (entries.mergeSort (·.1 ≤ ·.1)).map (·.2)

/-- The entries of a filling, row by row. -/
def rowsOfFilling (shape : List Nat) (T : Filling) : List (List Nat) :=
  ((cells shape).splitBy (·.1 = ·.1)).map (·.map (entry T))

end Bst

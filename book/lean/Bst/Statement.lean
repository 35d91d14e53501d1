/-! # What is claimed

The definitions of Section 2.1 of Gao, Gao and Gao, *Balanced shifted tableaux*,
and three claims, which `Audit.lean` asserts. This file imports nothing. -/
namespace Bst

/-! ## Shapes -/

/-- A shape is the list of its parts, which strictly decrease and are positive. -/
def StrictPartition (shape : List Nat) : Prop :=
  shape.Pairwise (· > ·) ∧ ∀ k ∈ shape, k > 0

/-- The part λᵢ, for 1 ≤ i ≤ d. Lean numbers a list from 0. -/
def part (shape : List Nat) (i : Int) : Nat :=
  shape.getD (i - 1).toNat 0

/-- A cell is its row and its column. -/
abbrev Cell := Int × Int

/-- The diagram D(λ). -/
def cells (shape : List Nat) : List Cell :=
  let d := shape.length
  (List.range' 1 d).flatMap fun (i : Nat) =>
    (List.range' 1 (part shape i)).map fun (j : Nat) =>
      ((i : Int), (j : Int) - d + i - 1)

/-! ## Standard tableaux -/

/-- A filling with 1, 2, … is written as the cell of 1, the cell of 2, … -/
abbrev Filling := List Cell

/-- The entry T(i, j). -/
def entry (T : Filling) (cell : Cell) : Nat :=
  T.idxOf cell + 1

/-- Definition 2.1. -/
structure Standard (shape : List Nat) (T : Filling) : Prop where
  fills : T.Perm (cells shape)
  rows : ∀ i j l, (i, j) ∈ cells shape → (i, l) ∈ cells shape →
    j < l → entry T (i, j) < entry T (i, l)
  columns : ∀ i k j, (i, j) ∈ cells shape → (k, j) ∈ cells shape →
    i < k → entry T (i, j) < entry T (k, j)

/-! ## Hooks -/

/-- The hook H(i, j). If the column j is negative, it has all of row d + 1 + j. -/
def hook (shape : List Nat) (cell : Cell) : List Cell :=
  let d : Int := shape.length
  let (i, j) := cell
  (cells shape).filter fun (k, l) =>
    (k = i ∧ l ≥ j) ∨ (l = j ∧ k > i) ∨ (j < 0 ∧ k = d + 1 + j)

/-! ## Extended hooks -/

/-- The entry of the extended filling. An extra cell copies column 0. -/
def extendedEntry (shape : List Nat) (B : Filling) (cell : Cell) : Nat :=
  let d : Int := shape.length
  let (i, j) := cell
  if j = -(d + 1 - i) then entry B (i, 0) else entry B (i, j)

/-- The extended hook. In a negative column, it gains that column's extra cell. -/
def extendedHook (shape : List Nat) (cell : Cell) : List Cell :=
  let d : Int := shape.length
  let (_, j) := cell
  hook shape cell ++ if j < 0 then [(d + 1 + j, j)] else []

/-! ## Balanced tableaux -/

/-- The rank rk(i, j), by the paper's displayed formula, computed in the integers. -/
def rank (shape : List Nat) (cell : Cell) : Int :=
  let d : Int := shape.length
  let (i, j) := cell
  if j ≥ 0 then part shape i - d + i - j
  else part shape i - d + i + part shape (d + 1 + j) + j + 1

/-- How many entries of a cell's extended hook are larger than its own. -/
def largerInHook (shape : List Nat) (B : Filling) (cell : Cell) : Nat :=
  (extendedHook shape cell).countP fun other =>
    extendedEntry shape B other > entry B cell

/-- Definition 2.3. A cell's entry occurs once in its extended hook, so it is the
k-th largest there if exactly k - 1 entries are larger. -/
structure Balanced (shape : List Nat) (B : Filling) : Prop where
  fills : B.Perm (cells shape)
  ranks : ∀ cell ∈ cells shape, largerInHook shape B cell = rank shape cell - 1

/-! ## The main theorem -/

/-- Exactly n fillings have the property: they make a list with no repeats. -/
def ThereAre (n : Nat) (property : Filling → Prop) : Prop :=
  ∃ all : List Filling, all.length = n ∧ all.Nodup ∧ ∀ T, T ∈ all ↔ property T

/-- Theorem 1.1. -/
def MainTheorem : Prop :=
  ∀ shape, StrictPartition shape →
    ∃ n, ThereAre n (Standard shape) ∧ ThereAre n (Balanced shape)

/-! ## The hook formula -/

/-- The number n!. -/
def factorial : Nat → Nat
  | 0 => 1
  | n + 1 => (n + 1) * factorial n

/-- The product of the sizes of all the hooks. -/
def hookProduct (shape : List Nat) : Nat :=
  ((cells shape).map fun cell => (hook shape cell).length).prod

/-- Theorem 2.2, for both kinds of tableau. -/
def HookFormula : Prop :=
  ∀ shape, StrictPartition shape →
    ∃ n, ThereAre n (Standard shape) ∧ ThereAre n (Balanced shape) ∧
      n * hookProduct shape = factorial shape.sum

/-! ## The bijection -/

/-- On each shape, f takes the balanced tableaux to the standard ones, g takes
the standard tableaux to the balanced ones, and each undoes the other.
`Audit.lean` asserts this of the programs `toStandard` and `toBalanced`. -/
def InverseBijections (f g : List Nat → Filling → Filling) : Prop :=
  ∀ shape, StrictPartition shape →
    (∀ B, Balanced shape B → Standard shape (f shape B) ∧ g shape (f shape B) = B) ∧
    (∀ T, Standard shape T → Balanced shape (g shape T) ∧ f shape (g shape T) = T)

end Bst

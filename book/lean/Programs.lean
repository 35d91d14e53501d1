import Lean.Data.Json
import Bst.Support.Rows
import Bst.Beyond.ShortProof
/-! # The proved programs, on the command line

Defines `main`, which answers each line of its input with a line of JSON. A tableau is given by its
rows, as in `[[6,3,4,2,5,9],[7,8],[1]]`. Reading and printing are not proved. -/
open Bst Lean

/-- The shape and the filling that have the given rows, or what is wrong with them. -/
def readTableau (json : Json) : Except String (List Nat × Filling) := do
  let rows : List (List Nat) ← fromJson? json
  let shape := rows.map List.length
  unless StrictPartition shape do
    throw "the lengths of the rows are not a strict partition"
  unless rows.flatten.mergeSort = List.range' 1 shape.sum do
    throw s!"the entries are not 1 to {shape.sum}, once each"
  return (shape, fillingOfRows rows)

/-- Each command, with its answer to one line. -/
def commands : List (String × (Json → Except String Json)) := [
  ("to-standard", fun json => do
    let (shape, B) ← readTableau json
    unless Balanced shape B do
      throw "the tableau is not balanced"
    return toJson (rowsOfFilling shape (toStandard shape B))),
  ("to-balanced", fun json => do
    let (shape, T) ← readTableau json
    unless Standard shape T do
      throw "the tableau is not standard"
    return toJson (rowsOfFilling shape (toBalanced shape T))),
  ("is-standard", fun json => do
    let (shape, T) ← readTableau json
    return toJson (decide (Standard shape T))),
  ("is-balanced", fun json => do
    let (shape, B) ← readTableau json
    return toJson (decide (Balanced shape B))),
  ("count", fun json => do
    let shape : List Nat ← fromJson? json
    unless StrictPartition shape do
      throw "this is not a strict partition"
    return toJson (factorial shape.sum / hookProduct shape))]

/-- Answer each line of the input. The first bad line ends the run, with exit code 1. -/
def answerLines (answer : Json → Except String Json) : IO UInt32 := do
  let input ← IO.getStdin
  let mut number := 0
  repeat
    let line ← input.getLine
    if line.isEmpty then
      break
    number := number + 1
    match Json.parse line >>= answer with
    | .ok json => IO.println json.compress
    | .error message =>
      IO.eprintln s!"line {number}: {message}"
      return 1
  return 0

/-- The one argument names the command. -/
def main (arguments : List String) : IO UInt32 := do
  if let [name] := arguments then
    if let some answer := commands.lookup name then
      return ← answerLines answer
  IO.eprintln s!"usage: programs ({" | ".intercalate (commands.map (·.1))}) < lines of JSON"
  return 2

import Bst.Beyond.ShortProof
import Bst.Preliminaries.HookFormula.Corners
/-! # The three claims of `Statement.lean`, proved

`main_theorem`, `hook_formula` and `inverse_bijections`. -/
namespace Bst

/-- Theorem 6.E. The programs `toStandard` and `toBalanced` are inverse bijections. -/
theorem inverse_bijections : InverseBijections toStandard toBalanced :=
  fun _ strict => ⟨fun _ => toStandard_correct strict, fun _ => toBalanced_correct strict⟩

/-- There are as many balanced tableaux as there are standard ones. -/
theorem ThereAre.balanced {shape : List Nat} {n : Nat} (standard : ThereAre n (Standard shape))
    (strict : StrictPartition shape) : ThereAre n (Balanced shape) :=
  standard.of_bijection (fun _ => toBalanced_correct strict) (fun _ => toStandard_correct strict)

/-- Theorem 1.1. Every shape has as many balanced tableaux as standard ones. -/
theorem main_theorem : MainTheorem := fun shape strict =>
  ⟨_, thereAre_standard shape, (thereAre_standard shape).balanced strict⟩

/-- Theorem 2.2. The hook formula counts the standard tableaux, and the balanced ones. -/
theorem hook_formula : HookFormula := fun _ strict =>
  let ⟨n, standard, formula⟩ := hook_formula_standard strict
  ⟨n, standard, standard.balanced strict, formula⟩

end Bst

import Bst.Theorems
/-! # The audit

Proves `everything`: the three claims of `Statement.lean`, by their full names.
The build fails unless that rests on Lean's three standard axioms alone. -/

/-- All that is claimed. -/
theorem everything : Bst.MainTheorem ∧ Bst.HookFormula ∧
    Bst.InverseBijections Bst.toStandard Bst.toBalanced :=
  ⟨Bst.main_theorem, Bst.hook_formula, Bst.inverse_bijections⟩

/-- info: 'everything' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms everything

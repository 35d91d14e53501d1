import Bst.Insertion.Rerouting
import Bst.Insertion.ReverseInsertion
/-! # Bumps and unimodal subsequences

Defines `Bump` and `AsGoodAs`. Proves Lemma 4.C (`bump_asGoodAs`) and Lemma 4.D
(`rowStep_keeps_longest`). The argument is not the book's: it cuts a bump into the short moves of
`Rerouting.lean`. -/
namespace Bst
open List

variable {a b c : Nat} {u v R R' : List Nat}

/-- `Bump a c X Y` is the bump `X a → c Y`. The least letter `c > a` of the increasing word `X` is
replaced by `a`, unless `a` is in `X` already. -/
inductive Bump (a c : Nat) : List Nat → List Nat → Prop
  | replace {B} : a < c → Increasing (c :: B) → Bump a c (c :: B) (a :: B)
  | keep {B} : a < c → Increasing (c :: B) → Bump a c (a :: c :: B) (a :: c :: B)
  | cons {x X Y} : x < a → Increasing (x :: X) → Bump a c X Y → Bump a c (x :: X) (x :: Y)

/-- `v` is as good as `u`: for all words `x` and `y`, we have `L(x u y) ≤ L(x v y)`. -/
def AsGoodAs (v u : List Nat) : Prop :=
  ∀ x y n, LongestAtMost (x ++ v ++ y) n → LongestAtMost (x ++ u ++ y) n

variable {B X Y : List Nat}

/-- Rerouting shows that a word is as good as another. -/
theorem Reroutes.asGoodAs (h : Reroutes u v) : AsGoodAs v u := fun x y _ => (h.inside x y).longest

/-- The bumps of a row step are bumps. -/
theorem ReducedBump.bump (bump : ReducedBump a c X Y) : Bump a c X Y := by
  induction bump with
  | replace less i => exact .replace less i
  | keep _ _ i => exact .keep (by omega) i
  | cons less i _ ih => exact .cons less i ih

/-- A small letter `a` travels through an increasing word, up to its first letter, and back. -/
theorem reroutes_past (less : a < b) (rising : Increasing (b :: B)) :
    Reroutes (b :: B ++ [a]) (b :: a :: B) ∧
      ∀ m < b, Reroutes (m :: b :: a :: B) (m :: b :: B ++ [a]) := by
  induction B generalizing b with
  | nil => exact ⟨.rfl, fun _ _ => .rfl⟩
  | cons c B ih =>
    obtain ⟨k, i⟩ := increasing_cons₂.1 rising
    obtain ⟨p, q⟩ := ih (by omega) i
    refine ⟨.trans (by simpa using p.inside [b] []) ((reroutes_bca less k).inside [] B), ?_⟩
    exact fun m n =>
      ((reroutes_mbac n less k).inside [] B).trans (by simpa using (q b k).inside [m] [])

/-- Subsequences can be rerouted through a bump, and back again after a smaller letter `m`. -/
theorem Bump.reroutes (bump : Bump a c X Y) : Reroutes (X ++ [a]) (c :: Y) ∧
    ∀ m, Increasing (m :: X) → Reroutes (m :: c :: Y) (m :: X ++ [a]) := by
  induction bump with
  | replace h i =>
    exact ⟨(reroutes_past h i).1, fun m n => (reroutes_past h i).2 m (increasing_cons₂.1 n).1⟩
  | @keep B h i =>
    obtain ⟨p, q⟩ := reroutes_past h i
    refine ⟨.trans (by simpa using p.inside [a] []) ((reroutes_aca h).inside [] B), fun m n => ?_⟩
    exact ((reroutes_mcac (increasing_cons₂.1 n).1 h).inside [] B).trans
      (by simpa using (q a h).inside [m] [])
  | @cons x X Y h i k ih =>
    have : a < c := by clear ih i; induction k <;> assumption
    obtain ⟨z, Z, rfl, h1, h2⟩ : ∃ z Z, Y = z :: Z ∧ x < z ∧ z < c := by clear ih; cases k <;> grind
    refine ⟨.trans (by simpa using ih.1.inside [x] []) ((reroutes_acb h1 h2).inside [] Z), ?_⟩
    exact fun m n => ((reroutes_mcab (increasing_cons₂.1 n).1 h1 h2).inside [] Z).trans
      (by simpa using (ih.2 x i).inside [m] [])

/-- Lemma 4.C. The word `c Y` is as good as `X a`. If `m` is less than the letters of `X`, then
`m X a` is as good as `m c Y`. -/
theorem bump_asGoodAs (bump : Bump a c X Y) : AsGoodAs (c :: Y) (X ++ [a]) ∧
    ∀ m, Increasing (m :: X) → AsGoodAs (m :: X ++ [a]) (m :: c :: Y) :=
  ⟨bump.reroutes.1.asGoodAs, fun m small => (bump.reroutes.2 m small).asGoodAs⟩

/-- Subsequences can be rerouted from after a row step to before it. -/
theorem RowStep.reroutes_back (step : RowStep R a b R') : Reroutes (b :: R') (R ++ [a]) := by
  cases step with
  | @zero E U e u =>
    have p := (reroutes_past Nat.one_pos e).1.reverse.inside [] (0 :: 1 :: U)
    have q := reroutes_0101.inside E.reverse U
    have r := ((reroutes_past Nat.one_pos u).2 0 Nat.one_pos).inside (E.reverse ++ [1]) []
    simp at *; exact (p.trans q).trans r
  | @bumps m m' n _ _ c U U' E E' i p q =>
    have p := (p.bump.reroutes.2 m i).inside E.reverse []
    have q := q.bump.reroutes.1.reverse.inside [] (n :: U')
    simp at *; exact q.trans p

/-- By the mirror rule, they can be rerouted from before to after too. -/
theorem RowStep.reroutes (step : RowStep R a b R') : Reroutes (R ++ [a]) (b :: R') := by
  simpa using step.mirror.reroutes_back.reverse

/-- Lemma 4.D. A row step keeps `L`, in any surroundings. -/
theorem rowStep_keeps_longest (unimodal : Unimodal R) (reduced : Reduced (R ++ [a]))
    (unsettled : ¬Unimodal (R ++ [a])) (step : rowStep R a = (b, R')) :
    AsGoodAs (b :: R') (R ++ [a]) ∧ AsGoodAs (R ++ [a]) (b :: R') :=
  have step := rowStep_spec unimodal reduced unsettled step
  ⟨step.reroutes.asGoodAs, step.reroutes_back.asGoodAs⟩

end Bst

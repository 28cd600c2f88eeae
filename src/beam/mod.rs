//! A straight elastic beam on supports and yielding springs, in any consistent units.
//!
//! With `y` and the loads positive downwards, `θ = y′`, `M = −EI·y″`, `Q = M′` and `Q′ = p − q`, where `q` is the
//! load and `p` the springs' reaction. [`mesh`] turns what is distributed into forces at Gauss points, [`chain`]
//! solves the beam under point forces, [`yielding`] repeats that until the springs agree, and [`solution`] integrates
//! the smooth curves in between.

mod band;
mod chain;
mod mesh;
mod model;
mod polynomial;
mod rows;
mod solution;
#[cfg(test)]
#[allow(clippy::disallowed_methods, reason = "expected values are meant to come from another implementation")]
mod tests;
mod yielding;

pub use model::{Load, Model, Profile, Range, Restraint, Spring, Support};
pub use solution::{Extreme, Quantity, Sample, Solution};

/// Why a model has no solution. An index counts within the model's list of that kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    NoLength,
    Outside(List, usize),
    Reversed(List, usize),
    Negative(List, usize),
    /// This support stands where an earlier one does.
    Coincident(usize),
    /// The segments of stiffness leave a gap, or overlap.
    Uncovered,
    Mechanism,
    Indeterminate,
    /// The force, and the moment about the far end, that a free body's loads leave over.
    Unbalanced(f64, f64),
    TooFine,
    NoConvergence,
    NotFinite,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum List {
    Segments,
    Supports,
    Loads,
    Springs,
    Stations,
}

pub fn solve<'m>(model: &'m Model<'m>) -> Result<Solution<'m>, Fault> {
    model.validate()?;
    let mesh = mesh::Mesh::new(model)?;
    let restraints = mesh.restraints(model)?;
    let equilibrium = yielding::settle(&mesh, &restraints)?;
    let solution = Solution::new(model, mesh, &equilibrium);
    solution.check_balance()?;
    Ok(solution)
}

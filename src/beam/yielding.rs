//! Finds the state in which every spring obeys its law.
//!
//! That state has the least energy, and the energy is convex, so Newton's method with a line search reaches it from
//! anywhere, unless the springs cannot carry the load.

use super::chain::{self, Point, State};
use super::mesh::{Mesh, PointSpring};
use super::{Fault, Restraint};
use crate::limits;

/// The share of its stiffness that a yielded spring keeps in a step, so that the equations stay solvable.
const TRACE_OF_STIFFNESS: f64 = 1e-9;
/// The forces left out of balance, as a share of all the forces.
const TOLERANCE: f64 = 1e-11;
const HALVINGS: usize = 60;

/// The beam in balance with its loads and with these reactions, which need not yet be the springs' own.
pub struct Equilibrium {
    pub states: Vec<State>,
    /// For each unit of length, at each of the mesh's springs.
    pub reactions: Vec<f64>,
}

pub fn settle(mesh: &Mesh, points: &[Point]) -> Result<Equilibrium, Fault> {
    let elastic = mesh.springs.iter().map(|spring| (spring.law.elastic(0.0), spring.law.stiffness));
    let mut now = Equilibrium::under(mesh, points, &elastic.collect::<Vec<_>>()).ok_or(Fault::NotFinite)?;
    let loads: f64 = points.iter().map(|point| point.force.abs()).sum();
    // A reaction is a difference of displacements, and no more exact than they are.
    let noise = 1e-14 * now.total(mesh, |spring, y, _| spring.law.stiffness * (y.abs() + spring.law.ground.abs()));
    for _ in 0..limits::SOLVER_STEPS {
        let unbalanced = now.total(mesh, |spring, y, reaction| (spring.law.reaction(y) - reaction).abs());
        if unbalanced <= noise + TOLERANCE * (loads + now.total(mesh, |_, _, reaction| reaction.abs())) {
            return Ok(now);
        }
        let tangent = |PointSpring { point, law, .. }: &PointSpring| {
            let y = now.states[*point][0];
            let slope = law.stiffness * if law.reaction(y) == law.elastic(y) { 1.0 } else { TRACE_OF_STIFFNESS };
            (law.reaction(y) - slope * y, slope)
        };
        let lines: Vec<_> = mesh.springs.iter().map(tangent).collect();
        let next = Equilibrium::under(mesh, points, &lines).ok_or(Fault::NoConvergence)?;
        let share = now.best_share(&next, mesh);
        now.approach(&next, share);
    }
    Err(Fault::NoConvergence)
}

impl Equilibrium {
    /// With each spring replaced by a straight line: its reaction at `y = 0`, and its slope.
    fn under(mesh: &Mesh, points: &[Point], lines: &[(f64, f64)]) -> Option<Self> {
        let mut points = points.to_vec();
        for (spring, (at_rest, slope)) in mesh.springs.iter().zip(lines) {
            let point = &mut points[spring.point];
            point.force -= at_rest * spring.width;
            if let Restraint::Elastic(stiffness) = &mut point.sway {
                *stiffness += slope * spring.width;
            }
        }
        let states = chain::solve(&points)?;
        let reactions =
            mesh.springs.iter().zip(lines).map(|(spring, (at_rest, slope))| at_rest + slope * states[spring.point][0]);
        Some(Self { reactions: reactions.collect(), states })
    }

    /// Integrates a function of each spring, its displacement and its reaction along the beam.
    pub fn total(&self, mesh: &Mesh, of: impl Fn(&PointSpring, f64, f64) -> f64) -> f64 {
        let springs = mesh.springs.iter().zip(&self.reactions);
        springs.map(|(spring, reaction)| spring.width * of(spring, self.states[spring.point][0], *reaction)).sum()
    }

    /// How far towards `next` the energy keeps falling.
    fn best_share(&self, next: &Self, mesh: &Mesh) -> f64 {
        let rises = |share: f64| {
            let slope = mesh.springs.iter().enumerate().map(|(index, spring)| {
                let (from, to) = (self.states[spring.point][0], next.states[spring.point][0]);
                let reaction = between(self.reactions[index], next.reactions[index], share);
                spring.width * (spring.law.reaction(between(from, to, share)) - reaction) * (to - from)
            });
            slope.sum::<f64>() > 0.0
        };
        if !rises(1.0) {
            return 1.0;
        }
        let halve = |(low, high): (f64, f64), _| {
            let middle = (low + high) / 2.0;
            if rises(middle) { (low, middle) } else { (middle, high) }
        };
        (0..HALVINGS).fold((0.0, 1.0), halve).1
    }

    fn approach(&mut self, next: &Self, share: f64) {
        let own = self.states.iter_mut().flatten().chain(&mut self.reactions);
        for (own, next) in own.zip(next.states.iter().flatten().chain(&next.reactions)) {
            *own = between(*own, *next, share);
        }
    }
}

fn between(from: f64, to: f64, share: f64) -> f64 {
    from * (1.0 - share) + to * share
}

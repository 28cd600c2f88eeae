//! The solved beam as curves, with their peaks and the reactions.

use super::mesh::{GAUSS, Mesh, POINTS_PER_ELEMENT};
use super::model::Law;
use super::polynomial::Polynomial;
use super::yielding::Equilibrium;
use super::{Fault, Model};

/// Values that differ by less than this share of their scale are equal.
const TIE: f64 = 1e-11;
/// A result far below this share of the forces at work has lost digits to them.
const CANCELLATION: f64 = 1e-3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Displacement,
    Rotation,
    Moment,
    Shear,
    Position,
    Reaction,
    Limit,
    Ground,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extreme {
    Largest,
    Smallest,
    Magnitude,
}

/// Every quantity at one side of one position. Only a limit can be missing.
#[derive(Clone, Copy, Debug)]
pub struct Sample(pub(super) [Option<f64>; 8]);

#[derive(Clone, Copy, Debug, Default)]
pub struct Peak {
    pub value: f64,
    pub at: f64,
}

pub struct Solution<'m> {
    pub(super) model: &'m Model<'m>,
    pub(super) mesh: Mesh,
    /// Displacement, rotation, moment and shear along each element.
    curves: Vec<[Polynomial; 4]>,
    /// For each of those, where it may peak. Of equal peaks the earliest in this list counts.
    candidates: [Vec<Peak>; 4],
    reaction_peak: Peak,
    /// By [`Quantity`]: the size against which its digits can be trusted.
    pub scales: [f64; 8],
}

impl Sample {
    pub fn get(&self, quantity: Quantity) -> Option<f64> {
        self.0[quantity as usize]
    }
}

impl<'m> Solution<'m> {
    pub(super) fn new(model: &'m Model<'m>, mesh: Mesh, equilibrium: &Equilibrium) -> Self {
        let mut forces: Vec<f64> = mesh.points.iter().map(|point| point.force).collect();
        for (spring, reaction) in mesh.springs.iter().zip(&equilibrium.reactions) {
            forces[spring.point] -= reaction * spring.width;
        }
        let curves = mesh.elements.iter().enumerate().map(|(index, element)| {
            let (first, h) = (POINTS_PER_ELEMENT * index, element.range.length());
            let net = std::array::from_fn(|point| (GAUSS[point].0, forces[first + 1 + point] / (GAUSS[point].1 * h)));
            let [y, rotation, moment, shear] = equilibrium.states[first];
            let shear = Polynomial::through(net).integral(shear, -h);
            let moment = shear.integral(moment, h);
            let rotation = moment.integral(rotation, -h * mesh.points[first].flexibility);
            [rotation.integral(y, h), rotation, moment, shear]
        });
        let curves = curves.collect();
        let mut solution = Self {
            model,
            mesh,
            curves,
            candidates: Default::default(),
            reaction_peak: Peak::default(),
            scales: [0.0; 8],
        };
        solution.candidates = std::array::from_fn(|curve| solution.find_candidates(curve));
        solution.reaction_peak = solution.find_reaction_peak(equilibrium);
        solution.scales = solution.find_scales(equilibrium);
        solution
    }

    pub fn elements(&self) -> usize {
        self.mesh.elements.len()
    }

    pub(super) fn scale(&self, quantity: Quantity) -> f64 {
        self.scales[quantity as usize]
    }

    /// Of the ground's reaction, only the magnitude is known.
    pub fn peak(&self, quantity: Quantity, extreme: Extreme) -> Peak {
        let Some(candidates) = self.candidates.get(quantity as usize) else { return self.reaction_peak };
        let rank = |peak: &Peak| match extreme {
            Extreme::Largest => peak.value,
            Extreme::Smallest => -peak.value,
            Extreme::Magnitude => peak.value.abs(),
        };
        let best = candidates.iter().map(rank).fold(f64::MIN, f64::max) - TIE * self.scale(quantity);
        let peak = candidates.iter().find(|peak| rank(peak) >= best).copied().unwrap_or_default();
        if extreme == Extreme::Magnitude { Peak { value: peak.value.abs(), ..peak } } else { peak }
    }

    /// The force and the moment with which the beam is held at `x`.
    pub fn reaction(&self, x: f64) -> (f64, f64) {
        let point = self.mesh.point_at(x);
        let element = point / POINTS_PER_ELEMENT;
        let jump = |quantity: Quantity| {
            let at = |element: Option<usize>, t: f64| Some(self.curves.get(element?)?[quantity as usize].at(t));
            at(Some(element), 0.0).unwrap_or(0.0) - at(element.checked_sub(1), 1.0).unwrap_or(0.0)
        };
        let loads = self.mesh.points[point];
        (loads.force + jump(Quantity::Shear), loads.couple - jump(Quantity::Moment))
    }

    /// The sum of a free body's loads, and of their moments about the far end.
    pub fn residual(&self) -> (f64, f64) {
        self.reaction(self.model.extent.to)
    }

    pub(super) fn check_balance(&self) -> Result<(), Fault> {
        if self.scales.iter().any(|scale| !scale.is_finite()) {
            return Err(Fault::NotFinite);
        }
        let (force, moment) = self.residual();
        let exceeds = |left: f64, quantity: Quantity| left.abs() > (self.model.tolerance + 1e-9) * self.scale(quantity);
        if self.model.is_free_body() && (exceeds(force, Quantity::Shear) || exceeds(moment, Quantity::Moment)) {
            return Err(Fault::Unbalanced(force, moment));
        }
        Ok(())
    }

    /// At the share `t` of an element's length.
    pub(super) fn sample(&self, element: usize, t: f64) -> Sample {
        let [y, rotation, moment, shear] = self.curves[element].each_ref().map(|curve| curve.at(t));
        let element = &self.mesh.elements[element];
        let x = element.range.at(t);
        let laws: Vec<Law> = element.springs.iter().map(|spring| self.model.springs[*spring].law(x)).collect();
        let reaction = laws.iter().map(|law| law.reaction(y)).sum();
        let limit = Some(laws.iter().map(|law| law.most).sum::<f64>()).filter(|limit| limit.is_finite());
        let ground = laws.iter().map(|law| law.ground).fold(0.0, larger);
        let [y, rotation, moment, shear, x, reaction, ground] =
            [y, rotation, moment, shear, x, reaction, ground].map(Some);
        Sample([y, rotation, moment, shear, x, reaction, limit.filter(|_| !laws.is_empty()), ground])
    }

    /// Where the moment turns between the ends of elements.
    pub(super) fn moment_turns(&self) -> Vec<f64> {
        let flat = 1e-9 * self.scale(Quantity::Shear);
        let turns = self.curves.iter().zip(&self.mesh.elements).flat_map(|([.., moment, shear], element)| {
            let is_flat = [0.0, 0.3, 0.7, 1.0].into_iter().all(|t| shear.at(t).abs() <= flat);
            moment.turns().into_iter().filter(move |_| !is_flat).map(|t| element.range.at(t))
        });
        turns.collect()
    }

    /// Both sides of each break, then the turns, then the other ends of elements, on which a turn may fall.
    fn find_candidates(&self, curve: usize) -> Vec<Peak> {
        let peak = |(element, t): (usize, f64)| Peak {
            value: self.curves[element][curve].at(t),
            at: self.mesh.elements[element].range.at(t),
        };
        let breaks = self.model.breaks().into_iter().flat_map(|x| self.sides(x));
        let elements = 0..self.elements();
        let turns =
            elements.clone().flat_map(|index| self.curves[index][curve].turns().into_iter().map(move |t| (index, t)));
        breaks.chain(turns).chain(elements.map(|index| (index, 0.0))).map(peak).collect()
    }

    /// A reaction is no polynomial, so its peak is searched for at the breaks and round the best Gauss point.
    fn find_reaction_peak(&self, equilibrium: &Equilibrium) -> Peak {
        let mut totals = vec![0.0_f64; self.mesh.points.len()];
        for (spring, reaction) in self.mesh.springs.iter().zip(&equilibrium.reactions) {
            totals[spring.point] += reaction;
        }
        let best = (0..totals.len()).max_by(|left, right| totals[*left].abs().total_cmp(&totals[*right].abs()));
        let Some(best) = best.filter(|_| !self.mesh.springs.is_empty()) else { return Peak::default() };
        let peak = |(element, t): (usize, f64)| Peak {
            value: self.sample(element, t).get(Quantity::Reaction).unwrap_or_default().abs(),
            at: self.mesh.elements[element].range.at(t),
        };
        let climb = |element: usize| {
            let narrow = |(low, high): (f64, f64), _| {
                let (left, right) = (low + (high - low) * 0.45, low + (high - low) * 0.55);
                if peak((element, left)).value < peak((element, right)).value { (left, high) } else { (low, right) }
            };
            (element, (0..32).fold((0.0, 1.0), narrow).0)
        };
        let element = best / POINTS_PER_ELEMENT;
        let near = element.saturating_sub(1)..self.elements().min(element + 2);
        let places = self.model.breaks().into_iter().flat_map(|x| self.sides(x)).chain(near.map(climb));
        let higher = |best: Peak, next: Peak| if next.value > best.value * (1.0 + TIE) { next } else { best };
        places.map(peak).reduce(higher).unwrap_or_default()
    }

    fn find_scales(&self, equilibrium: &Equilibrium) -> [f64; 8] {
        let (mesh, extent) = (&self.mesh, self.model.extent);
        let length = extent.length();
        let loads: f64 = mesh.points.iter().map(|point| point.force.abs() + point.couple.abs() / length).sum();
        let springs = equilibrium.total(mesh, |spring, _, reaction| {
            reaction.abs() + CANCELLATION * (spring.law.stiffness * spring.law.ground).abs()
        });
        let force = CANCELLATION * (loads + springs);
        let [y, rotation, moment, shear] =
            self.candidates.each_ref().map(|peaks| peaks.iter().map(|peak| peak.value).fold(0.0, larger).abs());
        // Loads that stand on the supports bend nothing, and leave only noise.
        let flexibility =
            mesh.points.iter().map(|point| point.flexibility).filter(|f| *f > 0.0).fold(f64::MAX, f64::min);
        let bending = if mesh.springs.is_empty() { force * length * length * length * flexibility } else { 0.0 };
        let y = y.max(CANCELLATION * bending);
        [
            y,
            rotation.max(CANCELLATION * y / length),
            moment.max(force * length),
            shear.max(force),
            larger(extent.from, extent.to).abs(),
            self.reaction_peak.value.max(force / length),
            0.0,
            mesh.springs.iter().map(|spring| spring.law.ground).fold(0.0, larger).abs(),
        ]
    }
}

/// The one of greater magnitude; the first, if only noise tells them apart.
pub(super) fn larger(first: f64, second: f64) -> f64 {
    if second.abs() > first.abs() * (1.0 + TIE) { second } else { first }
}

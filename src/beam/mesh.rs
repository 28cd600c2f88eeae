//! Divides the beam into elements, and gathers loads and springs at their ends and Gauss points.

use super::chain::Point;
use super::model::Law;
use super::{Fault, List, Load, Model, Range, Restraint};
use crate::limits;

/// Where an element's Gauss points lie, and the share of its length that each stands for.
pub const GAUSS: [(f64, f64); 3] =
    [(0.112_701_665_379_258_31, 5.0 / 18.0), (0.5, 8.0 / 18.0), (0.887_298_334_620_741_7, 5.0 / 18.0)];
/// An element's start and its Gauss points.
pub const POINTS_PER_ELEMENT: usize = 4;
/// Elements in the length `1/β`, over which a beam on springs bends appreciably.
const ELEMENTS_PER_DECAY: f64 = 10.0;

#[derive(Default)]
pub struct Mesh {
    pub elements: Vec<Element>,
    /// With their loads, and nothing to hold them.
    pub points: Vec<Point>,
    pub springs: Vec<PointSpring>,
}

pub struct Element {
    pub range: Range,
    /// The model's springs that act on it.
    pub springs: Vec<usize>,
}

pub struct PointSpring {
    pub point: usize,
    /// The length of beam that it stands for.
    pub width: f64,
    pub law: Law,
}

impl Mesh {
    pub fn new(model: &Model<'_>) -> Result<Self, Fault> {
        let mut mesh = Self::default();
        for pair in model.breaks().windows(2) {
            mesh.divide(model, Range { from: pair[0], to: pair[1] })?;
        }
        mesh.add_point(model.extent.to, 0.0, 0.0);
        for load in &model.loads {
            let point = mesh.point_at(load.range().from);
            match load {
                Load::Force { size, .. } => mesh.points[point].force += size,
                Load::Couple { size, .. } => mesh.points[point].couple += size,
                Load::Distributed(..) => {}
            }
        }
        Ok(mesh)
    }

    /// Adds the elements between two neighbouring breaks.
    fn divide(&mut self, model: &Model<'_>, span: Range) -> Result<(), Fault> {
        let middle = span.at(0.5);
        let mut covering = model.segments.iter().filter(|(range, _)| range.contains(middle));
        let flexibility = match (covering.next(), covering.next()) {
            (Some((_, stiffness)), None) => 1.0 / stiffness,
            _ if model.segments.is_empty() => 1.0,
            _ => return Err(Fault::Uncovered),
        };
        let springs: Vec<usize> =
            (0..model.springs.len()).filter(|index| model.springs[*index].range.contains(middle)).collect();
        if !springs.is_empty() && model.segments.is_empty() {
            return Err(Fault::Indeterminate);
        }
        let count = element_count(model, span, flexibility, &springs)?;
        if self.elements.len().saturating_add(count) > limits::BEAM_ELEMENTS
            || self.springs.len() + count * springs.len() * GAUSS.len() > limits::BEAM_SPRING_POINTS
        {
            return Err(Fault::TooFine);
        }
        for index in 0..count {
            let [from, to] = [index, index + 1].map(|end| span.at(end as f64 / count as f64));
            let range = Range { from, to };
            self.add_point(from, flexibility, 0.0);
            for (share, weight) in GAUSS {
                let (x, width) = (range.at(share), weight * range.length());
                for spring in &springs {
                    self.springs.push(PointSpring { point: self.points.len(), width, law: law(model, *spring, x)? });
                }
                let intensity = model.loads.iter().map(|load| match load {
                    Load::Distributed(range, profile) if range.contains(middle) => profile.at(*range, x),
                    _ => 0.0,
                });
                self.add_point(x, flexibility, intensity.sum::<f64>() * width);
            }
            self.elements.push(Element { range, springs: springs.clone() });
        }
        Ok(())
    }

    fn add_point(&mut self, x: f64, flexibility: f64, force: f64) {
        let free = Restraint::FREE;
        self.points.push(Point { x, flexibility, force, couple: 0.0, sway: free, rotation: free });
    }

    /// The end of an element that is nearest to `x`.
    pub fn point_at(&self, x: f64) -> usize {
        POINTS_PER_ELEMENT * self.elements.partition_point(|element| element.range.at(0.5) < x)
    }

    /// The points with the supports on them, if those and the springs hold the beam.
    pub fn restraints(&self, model: &Model<'_>) -> Result<Vec<Point>, Fault> {
        let mut points = self.points.clone();
        if points.iter().any(|point| !point.force.is_finite()) {
            return Err(Fault::NotFinite);
        }
        for support in &model.supports {
            let point = &mut points[self.point_at(support.at)];
            (point.sway, point.rotation) = (support.sway, support.rotation);
        }
        // What a clamp at the far end has to supply is what the loads leave unbalanced.
        if let Some(end) = points.last_mut().filter(|_| model.is_free_body()) {
            (end.sway, end.rotation) = (Restraint::Held, Restraint::Held);
        }
        let sways = points.iter().filter(|point| point.sway.acts()).count()
            + self.springs.iter().filter(|spring| spring.law.stiffness > 0.0).count();
        let restraints = sways + points.iter().filter(|point| point.rotation.acts()).count();
        match restraints {
            _ if sways == 0 => Err(Fault::Mechanism),
            1 => Err(Fault::Mechanism),
            3.. if model.segments.is_empty() => Err(Fault::Indeterminate),
            _ => Ok(points),
        }
    }
}

fn element_count(model: &Model<'_>, span: Range, flexibility: f64, springs: &[usize]) -> Result<usize, Fault> {
    if model.is_exact() {
        return Ok(1);
    }
    let mut stiffest = 0.0_f64;
    for share in [0.0, 0.25, 0.5, 0.75, 1.0] {
        let each = springs.iter().map(|spring| Ok(law(model, *spring, span.at(share))?.stiffness));
        stiffest = stiffest.max(each.sum::<Result<f64, Fault>>()?);
    }
    let beta = (stiffest * flexibility / 4.0).sqrt().sqrt();
    let density = (model.elements as f64 / model.extent.length()).max(ELEMENTS_PER_DECAY * beta);
    // The allowance keeps noise from adding an element to a whole number of them.
    Ok(((span.length() * density - 1e-6).ceil() as usize).max(1))
}

fn law(model: &Model<'_>, spring: usize, x: f64) -> Result<Law, Fault> {
    let law = model.springs[spring].law(x);
    if !law.stiffness.is_finite() || !law.ground.is_finite() || law.most.is_nan() {
        return Err(Fault::NotFinite);
    }
    if law.stiffness < 0.0 || law.most < 0.0 { Err(Fault::Negative(List::Springs, spring)) } else { Ok(law) }
}

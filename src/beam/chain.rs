//! The exact solution of a beam that is loaded and held only at points.
//!
//! The unknowns are displacement, rotation, moment and shear just past each point. Unlike a stiffness matrix, these
//! equations lose no digits to a very short element or to a beam that is nearly rigid.

use super::Restraint;
use super::band::Band;

/// `[y, θ, M, Q]`.
pub type State = [f64; 4];

#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub x: f64,
    /// `1 / EI` from here to the next point.
    pub flexibility: f64,
    pub force: f64,
    pub couple: f64,
    pub sway: Restraint,
    pub rotation: Restraint,
}

/// `None` if nothing holds the beam.
pub fn solve(points: &[Point]) -> Option<Vec<State>> {
    let (first, last) = (points.first()?, points.last()?);
    // In these units the four unknowns are of one size, whatever the caller's units.
    let (length, flexibility) = (last.x - first.x, first.flexibility);
    let units = [length * length * length * flexibility, length * length * flexibility, length, 1.0];
    let mut band = Band::default();
    for (index, point) in points.iter().enumerate() {
        let own = 4 * index;
        let transfer = index.checked_sub(1).map(|before| {
            let (h, f) = ((point.x - points[before].x) / length, points[before].flexibility / flexibility);
            [
                [1.0, h, -f * h * h / 2.0, -f * h * h * h / 6.0],
                [0.0, 1.0, -f * h, -f * h * h / 2.0],
                [0.0, 0.0, 1.0, h],
                [0.0, 0.0, 0.0, 1.0],
            ]
        });
        // A quantity just past the point, less what arrives from the point before.
        let jump = |quantity: usize| {
            let arriving = transfer.into_iter().flat_map(move |rows| (own - 4..).zip(rows[quantity].map(|term| -term)));
            arriving.chain([(own + quantity, 1.0)])
        };
        if transfer.is_some() {
            band.push(jump(0), 0.0);
            band.push(jump(1), 0.0);
        }
        match point.rotation {
            Restraint::Held => band.push([(own + 1, 1.0)], 0.0),
            Restraint::Elastic(k) => {
                band.push(jump(2).chain([(own + 1, k * units[1] / length)]), point.couple / length)
            }
        }
        match point.sway {
            Restraint::Held => band.push([(own, 1.0)], 0.0),
            Restraint::Elastic(k) => band.push(jump(3).chain([(own, -k * units[0])]), -point.force),
        }
    }
    let count = 4 * points.len();
    band.push([(count - 2, 1.0)], 0.0);
    band.push([(count - 1, 1.0)], 0.0);
    let unknowns = band.solve()?;
    Some(unknowns.chunks_exact(4).map(|state| std::array::from_fn(|index| state[index] * units[index])).collect())
}

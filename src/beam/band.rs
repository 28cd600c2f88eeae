//! Linear equations whose coefficients lie near the diagonal.

/// How far a coefficient may lie from the diagonal, on either side.
const REACH: usize = 5;
/// Exchanging rows doubles the reach on the right.
const WIDTH: usize = 3 * REACH + 1;

#[derive(Clone, Default)]
pub struct Band {
    /// Row `i` starts at column `i − REACH`.
    rows: Vec<[f64; WIDTH]>,
    right: Vec<f64>,
}

impl Band {
    /// Adds the next equation: coefficients by column, and its right-hand side.
    pub fn push(&mut self, terms: impl IntoIterator<Item = (usize, f64)>, right: f64) {
        let mut row = [0.0; WIDTH];
        for (column, coefficient) in terms.into_iter().filter(|(_, coefficient)| *coefficient != 0.0) {
            row[column + REACH - self.rows.len()] += coefficient;
        }
        // Pivots are compared between rows, so all rows get one size.
        let size = row.iter().fold(f64::MIN_POSITIVE, |size, coefficient| size.max(coefficient.abs()));
        self.rows.push(row.map(|coefficient| coefficient / size));
        self.right.push(right / size);
    }

    /// `None` if the equations are singular. One round of refinement restores the digits of the small unknowns.
    pub fn solve(&self) -> Option<Vec<f64>> {
        let first = self.clone().eliminate();
        let residual = |(index, (row, right)): (usize, (&[f64; WIDTH], &f64))| {
            let terms = row.iter().skip(REACH.saturating_sub(index)).zip(&first[index.saturating_sub(REACH)..]);
            right - terms.map(|(coefficient, unknown)| coefficient * unknown).sum::<f64>()
        };
        let right = self.rows.iter().zip(&self.right).enumerate().map(residual).collect();
        let correction = Self { rows: self.rows.clone(), right }.eliminate();
        let unknowns: Vec<f64> = first.iter().zip(correction).map(|(first, correction)| first + correction).collect();
        unknowns.iter().all(|unknown| unknown.is_finite()).then_some(unknowns)
    }

    /// Gaussian elimination with partial pivoting.
    fn eliminate(self) -> Vec<f64> {
        let Self { mut rows, mut right } = self;
        let count = rows.len();
        for step in 0..count {
            let below = step + 1..count.min(step + REACH + 1);
            let size = |row: usize| rows[row][step + REACH - row].abs();
            let pivot = below.clone().fold(step, |best, row| if size(row) > size(best) { row } else { best });
            for offset in REACH..WIDTH {
                let shifted = offset + step - pivot;
                (rows[step][offset], rows[pivot][shifted]) = (rows[pivot][shifted], rows[step][offset]);
            }
            right.swap(step, pivot);
            let leading = rows[step];
            for row in below {
                let factor = rows[row][step + REACH - row] / leading[REACH];
                for (own, above) in rows[row][step + REACH - row..].iter_mut().zip(&leading[REACH..]) {
                    *own -= factor * above;
                }
                right[row] -= factor * right[step];
            }
        }
        for step in (0..count).rev() {
            let known: f64 = rows[step][REACH + 1..].iter().zip(&right[step + 1..]).map(|(a, x)| a * x).sum();
            right[step] = (right[step] - known) / rows[step][REACH];
        }
        right
    }
}

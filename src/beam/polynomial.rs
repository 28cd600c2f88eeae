//! Polynomials on the interval from 0 to 1.

/// Coefficients, from the constant up.
#[derive(Clone, Debug)]
pub struct Polynomial(Vec<f64>);

impl Polynomial {
    /// The parabola through three points.
    pub fn through([(a, at_a), (b, at_b), (c, at_c)]: [(f64, f64); 3]) -> Self {
        let slope = (at_b - at_a) / (b - a);
        let bend = ((at_c - at_b) / (c - b) - slope) / (c - a);
        Self(vec![at_a - slope * a + bend * a * b, slope - bend * (a + b), bend])
    }

    pub fn at(&self, t: f64) -> f64 {
        self.0.iter().rev().fold(0.0, |sum, coefficient| sum * t + coefficient)
    }

    /// `start + factor × ∫`.
    pub fn integral(&self, start: f64, factor: f64) -> Self {
        let terms = self.0.iter().zip(1_u8..).map(|(coefficient, power)| factor * coefficient / f64::from(power));
        Self(std::iter::once(start).chain(terms).collect())
    }

    /// Where it turns from rising to falling, or back.
    pub fn turns(&self) -> Vec<f64> {
        let slope = Self(self.0.iter().skip(1).zip(1_u8..).map(|(term, power)| term * f64::from(power)).collect());
        let Some((constant, rest)) = slope.0.split_first() else { return Vec::new() };
        if constant.abs() >= rest.iter().map(|term| term.abs()).sum() {
            return Vec::new();
        }
        // Between its own turns, the slope crosses zero at most once.
        let bounds: Vec<f64> = [0.0].into_iter().chain(slope.turns()).chain([1.0]).collect();
        bounds.windows(2).filter_map(|pair| slope.crossing(pair[0], pair[1])).collect()
    }

    fn crossing(&self, mut low: f64, mut high: f64) -> Option<f64> {
        let starts_negative = self.at(low) < 0.0;
        if starts_negative == (self.at(high) < 0.0) {
            return None;
        }
        for _ in 0..f64::MANTISSA_DIGITS {
            let middle = (low + high) / 2.0;
            *(if (self.at(middle) < 0.0) == starts_negative { &mut low } else { &mut high }) = middle;
        }
        Some(high)
    }
}

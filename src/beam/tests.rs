//! The solver against closed forms, and against itself on finer meshes.

use super::Extreme::{Largest, Magnitude, Smallest};
use super::Quantity::{Displacement, Moment, Position, Reaction, Shear};
use super::Restraint::{Elastic, Held};
use super::*;

const EI: f64 = 2.0e4;
const FREE: Restraint = Restraint::FREE;

fn range(from: f64, to: f64) -> Range {
    Range { from, to }
}

fn pin(at: f64) -> Support {
    Support { at, sway: Held, rotation: FREE }
}

fn fixed(at: f64) -> Support {
    Support { at, sway: Held, rotation: Held }
}

fn guided(at: f64) -> Support {
    Support { at, sway: FREE, rotation: Held }
}

fn force(at: f64, size: f64) -> Load<'static> {
    Load::Force { at, size }
}

fn uniform(to: f64, size: f64) -> Load<'static> {
    Load::Distributed(range(0.0, to), Profile::Linear(size, size))
}

fn beam(length: f64, supports: &[Support], loads: Vec<Load<'static>>) -> Model<'static> {
    let extent = range(0.0, length);
    let segments = vec![(extent, EI)];
    Model { extent, segments, supports: supports.to_vec(), loads, elements: 200, tolerance: 0.01, ..Model::default() }
}

fn spring(range: Range, k: f64, limit: Option<(f64, f64)>) -> Spring<'static> {
    let limit = limit.map(|(first, last)| Profile::Linear(first, last));
    Spring { range, stiffness: Profile::Linear(k, k), limit, ground: None, pulls: true }
}

fn on_springs(mut model: Model<'static>, k: f64, limit: Option<f64>) -> Model<'static> {
    model.springs.push(spring(model.extent, k, limit.map(|limit| (limit, limit))));
    model
}

fn value(solution: &Solution<'_>, quantity: Quantity, x: f64) -> f64 {
    solution.at(x).get(quantity).unwrap()
}

#[track_caller]
fn within(share: f64, found: f64, expected: f64) {
    assert!((found - expected).abs() <= share * expected.abs(), "{found} is not {expected}");
}

#[track_caller]
fn exact(found: f64, expected: f64) {
    within(1e-12, found, expected);
}

#[test]
fn simple_beam() {
    let model = beam(6.0, &[pin(0.0), pin(6.0)], vec![uniform(6.0, 12.0)]);
    let solution = solve(&model).unwrap();
    exact(solution.peak(Moment, Largest).value, 12.0 * 36.0 / 8.0);
    exact(solution.peak(Moment, Largest).at, 3.0);
    exact(solution.peak(Displacement, Largest).value, 5.0 * 12.0 * 1296.0 / (384.0 * EI));
    exact(solution.reaction(6.0).0, 36.0);
}

#[test]
fn cantilever_in_two_segments() {
    let mut model = beam(4.0, &[fixed(0.0)], vec![force(4.0, 10.0)]);
    model.segments = vec![(range(0.0, 2.0), 2.0 * EI), (range(2.0, 9.0), EI)];
    let solution = solve(&model).unwrap();
    exact(value(&solution, Displacement, 4.0), 3.0 * 10.0 * 64.0 / (16.0 * EI));
    exact(solution.peak(Moment, Smallest).value, -40.0);
    exact(solution.reaction(0.0).1, 40.0);
}

#[test]
fn fixed_beam_with_a_force_off_centre() {
    let (a, b) = (2.0, 3.0);
    let model = beam(5.0, &[fixed(0.0), fixed(5.0)], vec![force(a, 50.0)]);
    let solution = solve(&model).unwrap();
    exact(value(&solution, Moment, 0.0), -50.0 * a * b * b / 25.0);
    exact(value(&solution, Moment, 5.0), -50.0 * a * a * b / 25.0);
    exact(solution.reaction(0.0).0, 50.0 * b * b * (3.0 * a + b) / 125.0);
}

#[test]
fn continuous_beam() {
    let model = beam(15.0, &[0.0, 5.0, 10.0, 15.0].map(pin), vec![uniform(15.0, 8.0)]);
    let solution = solve(&model).unwrap();
    exact(solution.peak(Moment, Smallest).value, -0.1 * 200.0);
    exact(solution.peak(Moment, Largest).value, 0.08 * 200.0);
    exact(solution.peak(Moment, Largest).at, 2.0);
    exact(solution.reaction(5.0).0, 1.1 * 40.0);
}

#[test]
fn triangular_and_curved_loads() {
    let loaded = |profile| beam(9.0, &[pin(0.0), pin(9.0)], vec![Load::Distributed(range(0.0, 9.0), profile)]);
    let model = loaded(Profile::Linear(0.0, 20.0));
    let peak = solve(&model).unwrap().peak(Moment, Largest);
    exact(peak.value, 20.0 * 81.0 / (9.0 * 3.0_f64.sqrt()));
    exact(peak.at, 9.0 / 3.0_f64.sqrt());
    let wave = std::f64::consts::PI / 9.0;
    let model = loaded(Profile::Curve(Box::new(move |x| libm::sin(wave * x))));
    within(1e-11, solve(&model).unwrap().peak(Moment, Largest).value, 1.0 / (wave * wave));
}

#[test]
fn a_couple_has_a_row_on_each_side() {
    let model = beam(5.0, &[pin(0.0), pin(5.0)], vec![Load::Couple { at: 2.0, size: 30.0 }]);
    let solution = solve(&model).unwrap();
    let rows = solution.rows(true);
    let sides: Vec<f64> =
        rows.iter().filter(|row| row.get(Position) == Some(2.0)).flat_map(|row| row.get(Moment)).collect();
    // The 61 ends of the divisions, the other side of the jump, and the peak of the displacement.
    assert_eq!((sides.len(), rows.len()), (2, 63));
    exact(sides[0], -12.0);
    exact(sides[1], 18.0);
    exact(solution.reaction(5.0).0, 6.0);
}

#[test]
fn elastic_supports() {
    let prop = Support { at: 3.0, sway: Elastic(3.0 * EI / 27.0), rotation: FREE };
    let model = beam(3.0, &[fixed(0.0), prop], vec![force(3.0, 10.0)]);
    exact(solve(&model).unwrap().reaction(3.0).0, 5.0);
    let model = beam(3.0, &[Support { rotation: Elastic(5000.0), ..pin(0.0) }], vec![force(3.0, 10.0)]);
    exact(value(&solve(&model).unwrap(), Displacement, 3.0), 90.0 / EI + 90.0 / 5000.0);
}

#[test]
fn forces_a_hair_apart_lose_no_digits() {
    let model = beam(8.0, &[fixed(0.0), fixed(8.0)], vec![force(4.0 - 1e-7, 5.0), force(4.0 + 1e-7, 5.0)]);
    exact(value(&solve(&model).unwrap(), Moment, 0.0), -10.0);
}

#[test]
fn changs_long_pile() {
    let (beta, h) = (0.5, 100.0);
    let k = 4.0 * EI * 0.0625;
    let model = on_springs(beam(60.0, &[], vec![force(0.0, h)]), k, None);
    let free = solve(&model).unwrap();
    let quarter = std::f64::consts::FRAC_PI_4;
    within(1e-6, value(&free, Displacement, 0.0), h / (2.0 * EI * 0.125));
    within(1e-6, free.peak(Moment, Magnitude).value, h / beta * libm::exp(-quarter) * libm::sin(quarter));
    within(1e-6, free.peak(Moment, Magnitude).at, quarter / beta);
    within(1e-6, free.peak(Reaction, Magnitude).value, 2.0 * h * beta);
    let model = on_springs(beam(60.0, &[guided(0.0)], vec![force(0.0, h)]), k, None);
    let held = solve(&model).unwrap();
    within(1e-6, value(&held, Displacement, 0.0), h / (4.0 * EI * 0.125));
    within(1e-6, value(&held, Moment, 0.0), h / (2.0 * beta));
    within(1e-6, held.peak(Moment, Smallest).value, -h / (2.0 * beta) * libm::exp(-2.0 * quarter));
}

#[test]
fn a_rigid_footing_lifts_off() {
    let mut model = on_springs(beam(6.0, &[], vec![force(1.0, 90.0)]), 1e3, None);
    (model.segments[0].1, model.springs[0].pulls) = (1e15, false);
    let solution = solve(&model).unwrap();
    within(1e-6, solution.peak(Reaction, Magnitude).value, 2.0 * 90.0 / 3.0);
    assert_eq!(value(&solution, Reaction, 3.1), 0.0);
}

/// A short pile with a free head turns over at `(√2 − 1) × limit × length`.
#[test]
fn springs_carry_loads_up_to_collapse_and_no_further() {
    let collapse = (2.0_f64.sqrt() - 1.0) * 50.0 * 4.0;
    let pile = |share: f64| on_springs(beam(4.0, &[], vec![force(0.0, share * collapse)]), 2e4, Some(50.0));
    let model = pile(0.999);
    // Down to the peak every spring has yielded.
    within(1e-9, solve(&model).unwrap().peak(Moment, Magnitude).value, (0.999 * collapse) * (0.999 * collapse) / 100.0);
    assert_eq!(solve(&pile(1.001)).err(), Some(Fault::NoConvergence));
}

/// The pile of 5.4.5 in 高圧ガス施設耐震性判定マニュアル (神奈川県, 2003), with the springs of its table 5.4.5.3-1.
fn pile_in_lateral_flow(elements: usize) -> [f64; 2] {
    let flow = || Profile::Curve(Box::new(|x| 0.63 * libm::cos(std::f64::consts::PI * (x - 1.5).max(0.0) / 17.0)));
    let extent = range(-0.5, 16.4);
    let springs = vec![
        Spring { ground: Some(flow()), ..spring(range(0.0, 1.5), 48.4, Some((0.0, 14.37))) },
        Spring { ground: Some(flow()), ..spring(range(1.5, 10.0), 4.84, None) },
        spring(range(10.0, 14.35), 3861.3, Some((36.0, 62.9))),
        spring(range(14.35, 14.65), 10911.4, Some((238.1, 254.6))),
        spring(range(14.65, 16.4), 18828.6, Some((837.4, 1152.6))),
    ];
    let (segments, supports) = (vec![(extent, 147_550.0)], vec![guided(-0.5)]);
    let model = Model { extent, segments, supports, springs, elements, ..Model::default() };
    let solution = solve(&model).unwrap();
    [1000.0 * value(&solution, Displacement, -0.5), solution.peak(Moment, Magnitude).value]
}

#[test]
fn lateral_flow_agrees_with_a_lumped_spring_model_and_with_a_finer_mesh() {
    let ([head, moment], fine) = (pile_in_lateral_flow(200), pile_in_lateral_flow(1600));
    assert_eq!(format!("{head:.1} {moment:.1}"), "34.8 107.3");
    within(2e-5, head, fine[0]);
    within(2e-5, moment, fine[1]);
}

#[test]
fn a_free_body_must_balance() {
    let footing = |right: f64| beam(6.0, &[], vec![uniform(6.0, 10.0), force(1.0, -30.0), force(5.0, right)]);
    let model = footing(-30.05);
    let solution = solve(&model).unwrap();
    exact(solution.peak(Shear, Largest).value, 20.0);
    within(1e-9, solution.residual().0, -0.05);
    within(1e-9, solution.residual().1, 0.05);
    assert!(matches!(solve(&footing(-31.0)), Err(Fault::Unbalanced(..))));
}

#[test]
fn unsound_models_are_refused() {
    let fault = |supports: &[Support]| solve(&beam(5.0, supports, vec![force(2.0, 1.0)])).err();
    assert_eq!(fault(&[pin(2.0)]), Some(Fault::Mechanism));
    assert_eq!(fault(&[guided(0.0), guided(5.0)]), Some(Fault::Mechanism));
    assert_eq!(fault(&[pin(1.0), pin(1.0)]), Some(Fault::Coincident(1)));
    assert_eq!(fault(&[fixed(5.1)]), Some(Fault::Outside(List::Supports, 0)));
    let mut model = beam(5.0, &[fixed(0.0), pin(5.0)], Vec::new());
    model.segments[0].0.to = 4.0;
    assert_eq!(solve(&model).err(), Some(Fault::Uncovered));
    model.segments.clear();
    assert_eq!(solve(&model).err(), Some(Fault::Indeterminate));
    assert_eq!(solve(&on_springs(beam(5.0, &[], Vec::new()), 1e30, None)).err(), Some(Fault::TooFine));
}

//! The units that have names.

use super::{Dimension, Scale, Unit};

const NONE: Dimension = Dimension::of(&[]);
const LENGTH: Dimension = Dimension::of(&[1]);
const VOLUME: Dimension = Dimension::of(&[3]);
const MASS: Dimension = Dimension::of(&[0, 1]);
const TIME: Dimension = Dimension::of(&[0, 0, 1]);
const ACCELERATION: Dimension = Dimension::of(&[1, 0, -2]);
const FORCE: Dimension = Dimension::of(&[1, 1, -2]);
const PRESSURE: Dimension = Dimension::of(&[-1, 1, -2]);

/// A name, its dimension, the SI prefixes that it takes, and the exponents of its scale:
/// 10, 9.80665, 2.54, 12, 0.45359237, 60, π/180.
const UNITS: &[(&str, Dimension, &str, &[i64])] = &[
    ("m", LENGTH, "kcmμn", &[]),
    ("g", MASS, "Mkm", &[-3]),
    ("t", MASS, "", &[3]),
    ("s", TIME, "mμ", &[]),
    ("min", TIME, "", &[0, 0, 0, 0, 0, 1]),
    ("h", TIME, "", &[0, 0, 0, 0, 0, 2]),
    ("Hz", Dimension::of(&[0, 0, -1]), "kM", &[]),
    ("N", FORCE, "GMkm", &[]),
    ("Pa", PRESSURE, "GMkh", &[]),
    ("J", Dimension::of(&[2, 1, -2]), "GMk", &[]),
    ("W", Dimension::of(&[2, 1, -3]), "Mk", &[]),
    ("L", VOLUME, "km", &[-3]),
    ("K", Dimension::of(&[0, 0, 0, 1]), "", &[]),
    ("℃", Dimension::of(&[0, 0, 0, 0, 1]), "", &[]),
    ("kgf", FORCE, "", &[0, 1]),
    ("tf", FORCE, "", &[3, 1]),
    ("gal", ACCELERATION, "", &[-2]),
    ("Gal", ACCELERATION, "", &[-2]),
    ("in", LENGTH, "", &[-2, 0, 1]),
    ("ft", LENGTH, "", &[-2, 0, 1, 1]),
    ("lb", MASS, "", &[0, 0, 0, 0, 1]),
    ("lbf", FORCE, "", &[0, 1, 0, 0, 1]),
    ("psi", PRESSURE, "", &[4, 1, -2, 0, 1]),
    ("ksi", PRESSURE, "", &[7, 1, -2, 0, 1]),
    ("%", NONE, "", &[-2]),
    ("°", NONE, "", &[0, 0, 0, 0, 0, 0, 1]),
    ("rad", NONE, "m", &[]),
    ("本", NONE, "", &[]),
    ("個", NONE, "", &[]),
    ("枚", NONE, "", &[]),
    ("箇所", NONE, "", &[]),
    ("台", NONE, "", &[]),
    ("基", NONE, "", &[]),
    ("段", NONE, "", &[]),
    ("列", NONE, "", &[]),
    ("組", NONE, "", &[]),
    ("面", NONE, "", &[]),
    ("回", NONE, "", &[]),
];

const PREFIXES: [(char, i64); 8] = [('G', 9), ('M', 6), ('k', 3), ('h', 2), ('c', -2), ('m', -3), ('μ', -6), ('n', -9)];

const SPELLINGS: [(&str, &str); 6] =
    [("deg", "°"), ("度", "°"), ("˚", "°"), ("°C", "℃"), ("sec", "s"), ("ヶ所", "箇所")];

pub fn find(name: &str) -> Option<Unit> {
    let name = SPELLINGS.iter().find(|(other, _)| *other == name).map_or(name, |(_, usual)| usual);
    UNITS.iter().find_map(|(base, dimension, prefixes, scale)| {
        let prefix = name.strip_suffix(base)?;
        let power = match prefix {
            "" => 0,
            _ => PREFIXES.iter().find(|(letter, _)| prefix.chars().eq([*letter]) && prefixes.contains(*letter))?.1,
        };
        Some(Unit { name: name.to_owned(), dimension: *dimension, scale: Scale::of(scale).mul(Scale::of(&[power])) })
    })
}

/// A force and a length run together, as in `kNm` and `Nmm`.
pub fn find_moment(name: &str) -> Option<(Unit, Unit)> {
    name.char_indices().find_map(|(at, _)| {
        let (force, length) = (find(&name[..at])?, find(&name[at..])?);
        (force.dimension == FORCE && length.dimension == LENGTH).then_some((force, length))
    })
}

pub fn names() -> Vec<String> {
    let prefixed =
        |base: &'static str, prefixes: &'static str| prefixes.chars().map(move |prefix| format!("{prefix}{base}"));
    UNITS
        .iter()
        .flat_map(|(base, _, prefixes, _)| std::iter::once((*base).to_owned()).chain(prefixed(base, prefixes)))
        .collect()
}

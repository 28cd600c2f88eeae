//! The `rounding:` of a book, a section or a method.

use super::fields::{Fields, choice, scalar};
use crate::diagnostic::{Fallible, fault, msg};
use crate::input::yaml::Yaml;
use crate::number::{Mode, Rule};
use crate::units::Unit;

pub const ROUNDING_KEYS: &[&str] = &["carry", "default", "ratio", "margin"];

/// Which number later lines use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Carry {
    #[default]
    Printed,
    Exact,
}

impl Carry {
    pub fn read(yaml: &Yaml) -> Fallible<Self> {
        choice(yaml, &[("printed", Self::Printed), ("exact", Self::Exact)])
    }
}

/// What was stated; the accessors fill in the defaults.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rounding {
    carry: Option<Carry>,
    default: Option<Rule>,
    ratio: Option<Rule>,
    margin: Option<Rule>,
    pub by_unit: Vec<(String, Rule)>,
}

pub fn rule(yaml: &Yaml) -> Fallible<Rule> {
    Rule::parse(scalar(yaml)?)
}

impl Rounding {
    pub fn read(yaml: &Yaml) -> Fallible<Self> {
        let fields = Fields::any(yaml)?;
        let mut by_unit: Vec<(String, Rule)> = Vec::new();
        for (key, value) in fields.entries.iter().filter(|(key, _)| !ROUNDING_KEYS.contains(&key.word().as_str())) {
            let unit = Unit::parse(key).map_err(|_| {
                fault!(key.span, "`{}` is neither a unit nor a rounding key", key.text)
                    .suggest(&key.word(), ROUNDING_KEYS)
            })?;
            if by_unit.iter().any(|(name, _)| *name == unit.name) {
                return Err(fault!(key.span, "the key `{}` is repeated", unit.name)
                    .hint(msg!("two spellings of one unit share one rule")));
            }
            by_unit.push((unit.name, rule(value)?));
        }
        Ok(Self {
            carry: fields.read("carry", Carry::read)?,
            default: fields.read("default", rule)?,
            ratio: fields.read("ratio", rule)?,
            margin: fields.read("margin", rule)?,
            by_unit,
        })
    }

    /// A section takes `round` and `carry` as a value does, over its `rounding`.
    pub fn of_section(fields: &Fields<'_>) -> Fallible<Option<Self>> {
        let stated = fields.read("rounding", Self::read)?;
        let own =
            Self { carry: fields.read("carry", Carry::read)?, default: fields.read("round", rule)?, ..Self::default() };
        Ok(if own == Self::default() { stated } else { Some(stated.unwrap_or_default().overlaid(&own)) })
    }

    /// These rules, changed by what `inner` states.
    pub fn overlaid(&self, inner: &Self) -> Self {
        let kept = self.by_unit.iter().filter(|(name, _)| inner.by_unit.iter().all(|(other, _)| other != name));
        Self {
            carry: inner.carry.or(self.carry),
            default: inner.default.or(self.default),
            ratio: inner.ratio.or(self.ratio),
            margin: inner.margin.or(self.margin),
            by_unit: kept.chain(&inner.by_unit).cloned().collect(),
        }
    }

    /// The same rules with the defaults stated, so that they override another's.
    pub fn stated(&self) -> Self {
        let by_unit = self.by_unit.clone();
        Self {
            carry: Some(self.carry()),
            default: Some(self.default_rule()),
            ratio: Some(self.ratio()),
            margin: Some(self.margin()),
            by_unit,
        }
    }

    pub fn carry(&self) -> Carry {
        self.carry.unwrap_or_default()
    }

    pub fn default_rule(&self) -> Rule {
        self.default.unwrap_or(Rule::sig(Mode::HalfUp, 4))
    }

    pub fn for_unit(&self, unit: &Unit) -> Rule {
        self.by_unit.iter().find(|(name, _)| *name == unit.name).map_or_else(|| self.default_rule(), |(_, rule)| *rule)
    }

    pub fn ratio(&self) -> Rule {
        self.ratio.unwrap_or(Rule::places(Mode::Up, 2))
    }

    pub fn margin(&self) -> Rule {
        self.margin.unwrap_or(Rule::places(Mode::Down, 2))
    }
}

//! A spreadsheet's binary number as the decimal that its author means.

/// Excel keeps no more.
const EXCEL_DIGITS: usize = 15;

/// What a format code such as `0.00"kN"` does to a positive number.
#[derive(Default)]
struct Format {
    before: String,
    after: String,
    places: usize,
    /// `000` shows 7 as 007.
    width: usize,
    percent: bool,
    scientific: bool,
    /// A comma after the digits shows thousands.
    scaled: bool,
    conditional: bool,
}

impl Format {
    fn parse(code: &str) -> Self {
        let mut format = Self::default();
        let code = code.replace("General", "#").replace("G/標準", "#");
        let mut characters = code.chars().peekable();
        let (mut in_digits, mut in_fraction) = (false, false);
        while let Some(character) = characters.next() {
            let mut literal = String::new();
            match character {
                ';' => break,
                '"' => literal.extend(characters.by_ref().take_while(|next| *next != '"')),
                '\\' => literal.extend(characters.next()),
                '_' | '*' => drop(characters.next()),
                '[' => {
                    let inside: String = characters.by_ref().take_while(|next| *next != ']').collect();
                    format.conditional |= inside.starts_with(['<', '>', '=']);
                }
                '0' | '#' | '?' | '@' => {
                    let count = if in_fraction { &mut format.places } else { &mut format.width };
                    *count += usize::from(character == '0' && !format.scientific);
                    (in_digits, format.scaled) = (true, false);
                    format.after.clear();
                }
                '.' => in_fraction = true,
                ',' => format.scaled = in_digits,
                '%' => format.percent = true,
                'E' | 'e' if characters.next_if(|sign| "+-".contains(*sign)).is_some() => format.scientific = true,
                other => literal.push(other),
            }
            if in_digits { &mut format.after } else { &mut format.before }.push_str(&literal);
        }
        format
    }
}

/// Every digit of the number, with the zeros, percent sign and words that its format adds.
///
/// `None` if the format shows another number than the one stored.
pub fn shown(number: f64, code: &str) -> Option<String> {
    let format = Format::parse(code);
    let (before, after) = (format.before.trim(), format.after.trim());
    if format.scaled || format.conditional && (code.contains('%') || !before.is_empty() || !after.is_empty()) {
        return None;
    }
    let (digits, mut power) = snapped(number).unwrap_or_else(|| significant(number, EXCEL_DIGITS));
    power += if format.percent && number != 0.0 { 2 } else { 0 };
    let text = if format.scientific || !(-10..20).contains(&power) {
        format!("{}e{power}", positional(&digits, 0, 1, format.places))
    } else {
        positional(&digits, power, format.width, format.places)
    };
    let (sign, percent) = (if number < 0.0 { "-" } else { "" }, if format.percent { "%" } else { "" });
    // `+0.0;-0.0` has a sign of its own, and money is a plain number.
    let before = before.trim_matches(['+', '¥', '￥', '$']);
    Some(format!("{before}{sign}{text}{percent}{after}"))
}

/// `0.30000000000000004` as `0.3`, for text that a program wrote.
pub fn without_noise(text: &str) -> Option<String> {
    if text.len() <= EXCEL_DIGITS || !text.bytes().all(|byte| byte.is_ascii_digit() || b"-.".contains(&byte)) {
        return None;
    }
    let number: f64 = text.parse().ok()?;
    let typed_digits = text.trim_matches(['-', '0', '.']).replace('.', "").len();
    snapped(number).filter(|_| typed_digits >= EXCEL_DIGITS).and_then(|_| shown(number, ""))
}

/// A short decimal within one part in 10¹². Subtraction leaves such noise: 100.1 − 100 is 0.0999999999999943.
fn snapped(number: f64) -> Option<(String, i32)> {
    Some(significant(number, 12)).filter(|(digits, _)| digits.len() <= 8 && number.fract() != 0.0)
}

/// The digits without trailing zeros, and the power of ten of the first.
fn significant(number: f64, count: usize) -> (String, i32) {
    let text = format!("{:.*e}", count - 1, number.abs());
    let (mantissa, power) = text.split_once('e').unwrap_or((&text, "0"));
    (mantissa.replace('.', "").trim_end_matches('0').to_owned(), power.parse().unwrap_or(0))
}

fn positional(digits: &str, power: i32, width: usize, places: usize) -> String {
    const MOST_PADDING: usize = 30;
    let (width, places) = (width.clamp(1, MOST_PADDING), places.min(MOST_PADDING));
    let leading = usize::try_from(-power - 1).unwrap_or(0);
    let point = usize::try_from(power + 1).unwrap_or(0);
    let padded = format!("{}{digits:0<point$}", "0".repeat(leading));
    let (whole, fraction) = padded.split_at(point);
    format!("{whole:0>width$}.{fraction:0<places$}").trim_end_matches('.').to_owned()
}

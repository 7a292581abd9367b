//! Short ways to say what an input must give.

use equicode_formats::{Code, Error, ReadOptions, Reader, Target, Writer};
use proptest::test_runner::{Config, RngSeed};

pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..Config::default() }
}

/// Options as the command takes them.
pub(crate) fn options(flags: &str) -> ReadOptions {
    let (mut options, mut words) = (ReadOptions::new(), flags.split_whitespace());
    while let Some(flag) = words.next() {
        options = match flag {
            "--field" => options.with_field(words.next().unwrap().parse().unwrap()),
            "--format" => options.with_format(words.next().unwrap().parse().unwrap()),
            "--modulus" => options.with_modulus(words.next().unwrap()),
            "--parity-check" => options.with_parity_check(true),
            _ => panic!("unknown flag {flag}"),
        };
    }
    options
}

pub(crate) fn read(input: impl AsRef<[u8]>, flags: &str) -> Result<Vec<Code>, Error> {
    Reader::new("in", input.as_ref(), &options(flags))?.collect()
}

/// The codes in the native format, with `/` for each line end but the last.
pub(crate) fn brief(codes: &[Code]) -> String {
    let mut writer = Writer::new(Vec::new(), Target::Native);
    codes.iter().for_each(|code| writer.write(code.matrix()).unwrap());
    String::from_utf8(writer.into_inner()).unwrap().trim_end().replace('\n', "/")
}

/// Checks each (input, flags, outcome) and reports all that fail.
///
/// An outcome is what [`brief`] gives, then ` ! ` and a pattern for each notice; or a pattern for the
/// error. A pattern is the start of the message, `*`, and a part of the rest.
#[track_caller]
pub(crate) fn check<T: AsRef<[u8]>>(cases: &[(T, &str, &str)]) {
    let fits = |message: &String, pattern: &str| {
        let (start, part) = pattern.split_once('*').unwrap_or((pattern, ""));
        pattern.starts_with("in:") && message.starts_with(start) && message.contains(part)
    };
    let mut failures = String::new();
    for (input, flags, outcome) in cases {
        let (passes, got) = match read(input, flags) {
            Err(error) => (fits(&error.to_string(), outcome), error.to_string()),
            Ok(codes) => {
                let notices: Vec<_> =
                    codes.iter().flat_map(Code::notices).map(ToString::to_string).collect();
                let wanted: Vec<_> = outcome.split(" ! ").collect();
                let passes = brief(&codes) == wanted[0]
                    && notices.len() == wanted.len() - 1
                    && notices.iter().zip(&wanted[1..]).all(|(notice, it)| fits(notice, it));
                (passes, format!("{} {notices:?}", brief(&codes)))
            }
        };
        if !passes {
            let input = String::from_utf8_lossy(input.as_ref());
            failures += &format!("\n{input:.200?} {flags}\n  wanted {outcome}\n  got {got:.300}");
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

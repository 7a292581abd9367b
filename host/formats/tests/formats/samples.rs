//! Files as other programs saved them, each with its known result.

use crate::support::options;
use equicode_formats::{Code, ReadOptions, Reader};
use equicode_std::Matrix;
use std::path::{Path, PathBuf};

pub(crate) struct Sample {
    pub(crate) path: PathBuf,
    pub(crate) flags: String,
    /// The file with the right codes, or what the error must mention.
    outcome: Result<PathBuf, String>,
}

pub(crate) fn all() -> Vec<Sample> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples");
    let table = std::fs::read_to_string(folder.join("samples.tsv")).unwrap();
    let sample = |line: &str| {
        let [file, flags, expected, mentions] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("malformed row {line}");
        };
        let outcome =
            if expected == "error" { Err(mentions.into()) } else { Ok(folder.join(expected)) };
        Sample { path: folder.join(file), flags: flags.into(), outcome }
    };
    table.lines().skip(1).map(sample).collect()
}

fn span_the_same(a: &Matrix, b: &Matrix) -> bool {
    let both = [a.entries(), b.entries()].concat();
    let both = Matrix::new(a.field(), a.rows() + b.rows(), a.columns(), both).unwrap();
    a.field() == b.field() && [a.rank(), b.rank()] == [both.rank(); 2]
}

#[test]
fn each_sample_gives_its_codes_or_its_error() {
    let read = |path: &Path, options: &ReadOptions| -> Result<Vec<Code>, _> {
        Reader::open(path, options)?.collect()
    };
    let samples = all();
    assert!(samples.len() > 30);
    for Sample { path, flags, outcome } in samples {
        match (read(&path, &options(&flags)), outcome) {
            (Ok(codes), Ok(expected)) => {
                let expected = read(&expected, &ReadOptions::new()).unwrap();
                assert_eq!(codes.len(), expected.len(), "{path:?}");
                for (code, expected) in codes.iter().zip(&expected) {
                    assert!(span_the_same(code.matrix(), expected.matrix()), "{path:?}");
                }
            }
            (Err(error), Err(mention)) => assert!(error.to_string().contains(&mention), "{error}"),
            (got, wanted) => panic!("{path:?} gave {got:?}, not {wanted:?}"),
        }
    }
}

#[test]
fn a_missing_file_and_a_folder_are_named() {
    for path in ["no-such-file", env!("CARGO_MANIFEST_DIR")] {
        let error = Reader::open(path, &ReadOptions::new()).and_then(Reader::only).unwrap_err();
        assert!(error.to_string().starts_with(&format!("{path}: ")), "{error}");
        assert_eq!(error.line(), None);
    }
}

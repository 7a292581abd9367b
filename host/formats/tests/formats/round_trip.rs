//! Write, then read: each format gives back the very matrix.

use crate::printers;
use crate::support::{read, seeded};
use equicode_formats::{Code, Target, Writer};
use equicode_std::{Field, Matrix, RuntimeField};
use proptest::prelude::*;

const ORDERS: &[u64] = &[2, 3, 4, 5, 8, 9, 11, 16, 25, 27, 243, 256, 257, 65537, 4294967291];

/// Any entries, with many zeros and ones, so that rows are zero or lie in a subfield now and then.
fn matrices(orders: &'static [u64]) -> impl Strategy<Value = Matrix> {
    (prop::sample::select(orders), 1..5usize, 1..9usize).prop_flat_map(|(order, rows, columns)| {
        let entry = prop_oneof![0..2u32, 0..order as u32];
        prop::collection::vec(entry, rows * columns).prop_map(move |entries| {
            Matrix::new(&RuntimeField::new(order).unwrap(), rows, columns, entries).unwrap()
        })
    })
}

fn read_matrices(bytes: &[u8], flags: &str) -> Vec<Matrix> {
    let shown = || String::from_utf8_lossy(bytes);
    let codes = read(bytes, flags).unwrap_or_else(|error| panic!("{error}\n{flags}\n{}", shown()));
    codes.into_iter().map(Code::into_matrix).collect()
}

fn written(matrices: &[Matrix], target: &str) -> Vec<u8> {
    let mut writer = Writer::new(Vec::new(), target.parse().unwrap());
    matrices.iter().for_each(|matrix| writer.write(matrix).unwrap());
    writer.into_inner()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn what_is_written_is_read_with_no_options_and_no_notices(
        codes in prop::collection::vec(matrices(ORDERS), 1..4),
    ) {
        for target in Target::NAMES {
            let text = written(&codes, target);
            prop_assert_eq!(&read_matrices(&text, ""), &codes, "{}", target);
            prop_assert_eq!(&read_matrices(&text, &format!("--format {target}")), &codes);
            prop_assert!(read(&text, "").unwrap().iter().all(|code| code.notices().is_empty()));
        }
    }

    #[test]
    fn what_other_programs_print_is_read(matrix in matrices(ORDERS)) {
        let modulus: Vec<_> = matrix.field().modulus().iter().map(u32::to_string).collect();
        let flags = format!("--field {} --modulus {}", matrix.field().order(), modulus.join(","));
        for (format, bytes) in printers::all(&matrix) {
            for flags in [flags.clone(), format!("{flags} --format {format}")] {
                let shown = String::from_utf8_lossy(&bytes);
                prop_assert_eq!(&read_matrices(&bytes, &flags), std::slice::from_ref(&matrix), "{}", shown);
            }
        }
    }

    #[test]
    fn an_alist_gives_the_code_that_it_checks(checks in matrices(&[2])) {
        let flags = if checks.columns() > 2 { "" } else { "--format alist" };
        let code = read_matrices(printers::alist(&checks).as_bytes(), flags).remove(0);
        prop_assert_eq!(code.rank() + checks.rank(), checks.columns());
        for word in code.entries().chunks(code.columns()) {
            for check in checks.entries().chunks(checks.columns()) {
                prop_assert_eq!(word.iter().zip(check).map(|(x, y)| x * y).sum::<u32>() % 2, 0);
            }
        }
    }
}

#[test]
fn another_modulus_is_written_as_an_isomorphic_copy() {
    let aes = RuntimeField::with_modulus(2, &[1, 1, 0, 1, 1, 0, 0, 0, 1]).unwrap();
    // The third entry is the product of the first two, and the fourth is their sum.
    let matrix = Matrix::from_rows(&aes, &[[0x57, 0x83, 0xC1, 0xD4]]).unwrap();
    for target in Target::NAMES {
        let copy = read_matrices(&written(std::slice::from_ref(&matrix), target), "").remove(0);
        let (field, &[a, b, product, sum]) = (copy.field(), copy.entries()) else { panic!() };
        assert_eq!(*field, RuntimeField::new(256).unwrap());
        assert_eq!([field.mul(a, b), field.add(a, b)], [product, sum], "{target}");
        assert!(a > 1 && b > 1);
    }
}

#[test]
fn a_closed_pipe_is_reported_as_one() {
    let matrix = Matrix::random(&RuntimeField::new(4).unwrap(), 2, 5, 1).unwrap();
    for target in Target::NAMES {
        let (_, pipe) = std::io::pipe().unwrap();
        let error = Writer::new(pipe, target.parse().unwrap()).write(&matrix).unwrap_err();
        assert_eq!(error.kind(), std::io::ErrorKind::BrokenPipe);
    }
}

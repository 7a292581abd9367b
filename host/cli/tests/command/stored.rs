//! Files that release 1.0 wrote. They must always open: add fixtures, but never change one.

use crate::support::Folder;

const CODE: &str = include_str!("../fixtures/1.0/code.txt");
const COPY: &str = include_str!("../fixtures/1.0/copy.txt");
const ANSWER: &str = include_str!("../fixtures/1.0/answer.json");

#[test]
fn the_stored_certificate_verifies_between_the_stored_codes() {
    let folder = Folder::with(&[("code", CODE), ("copy", COPY), ("answer", ANSWER)]);
    folder.run("verify code copy answer").exits(0).leads_with("valid");
    folder.run("verify copy code answer").exits(1);
    assert_eq!(folder.run("convert copy").exits(0).stdout, COPY);
}

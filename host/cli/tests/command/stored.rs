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

#[test]
fn the_copy_opens_in_each_format_that_it_was_written_in() {
    for written in [
        include_str!("../fixtures/1.0/copy.json"),
        include_str!("../fixtures/1.0/copy.sage"),
        include_str!("../fixtures/1.0/copy.g"),
        include_str!("../fixtures/1.0/copy.m"),
        include_str!("../fixtures/1.0/copy.mtx"),
    ] {
        let folder = Folder::with(&[("copy", written)]);
        assert_eq!(folder.run("convert copy --field 9").exits(0).stdout, COPY);
    }
}

/// The names of colours enter keys.
#[test]
fn the_stored_key_with_named_colours_is_still_the_key() {
    let folder = Folder::with(&[("code", CODE)]);
    let key = folder.run("canon code --keys --colours x,x,z,z,7,7,x,z,x").exits(0).stdout;
    assert_eq!(key, include_str!("../fixtures/1.0/coloured.key"));
}

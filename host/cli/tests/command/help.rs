//! Help, the version and completions.

use crate::support::{Folder, HEXACODE};

#[test]
fn every_command_has_examples_that_run() {
    let folder = Folder::with(&[("a.txt", HEXACODE), ("b.txt", HEXACODE), ("codes.txt", HEXACODE)]);
    folder.save("answer.json", "solve a.txt b.txt --json");
    let overview = folder.run("--help").exits(0).stdout;
    let listed = overview.lines().skip_while(|&line| line != "Commands:").skip(1);
    let names =
        listed.take_while(|line| !line.is_empty()).filter_map(|line| line[2..].split(' ').next());
    let commands: Vec<&str> = names.filter(|name| !["", "help"].contains(name)).collect();
    assert_eq!(commands.len(), 9, "{commands:?}");
    for command in commands {
        let help = folder.run(&format!("{command} --help")).exits(0).stdout;
        let examples: Vec<_> =
            help.lines().filter_map(|it| it.strip_prefix("  equicode ")).collect();
        assert!(!examples.is_empty(), "{help}");
        for example in examples {
            assert!(example.starts_with(command));
            folder.run(example.split(['|', '>']).next().unwrap()).exits(0);
        }
    }
}

#[test]
fn the_version_is_the_packages() {
    let version = Folder::with(&[]).run("--version").exits(0).stdout;
    assert_eq!(version, format!("equicode {}\n", env!("CARGO_PKG_VERSION")));
}

#[test]
fn completions_know_commands_flags_and_values() {
    for shell in ["bash", "zsh", "fish"] {
        let script = Folder::with(&[]).run(&format!("completions {shell}")).exits(0).stdout;
        assert!(["classify", "oracle-kind", "semilinear"].iter().all(|word| script.contains(word)));
    }
}

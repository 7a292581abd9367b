//! Impossible fields, sizes and buffers do not compile.
//!
//! A line in `compile_fail/` that ends in `//~ TEXT` must stop the build with TEXT in the message,
//! and the file must build without those lines. TEXT is core's own wording or an error code, so
//! that no compiler version matters.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const MARK: &str = "//~ ";

/// A crate that depends on core alone, at the workspace's locked versions.
fn scratch_crate(workspace: &Path) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("compile_fail");
    fs::create_dir_all(folder.join("src")).unwrap();
    let manifest = format!(
        "[workspace]\n[package]\nname = 'case'\nedition = '2024'\n\
         [dependencies]\nequicode-core.path = {:?}\n",
        workspace.join("core")
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(workspace.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    folder
}

/// Builds `source` with no marked line but `kept`. A failed `const` assertion passes `cargo check`.
fn build(folder: &Path, source: &str, kept: Option<&str>) -> Result<(), String> {
    let lines = source.lines().filter(|&line| !line.contains(MARK) || Some(line) == kept);
    let program: Vec<&str> = lines.flat_map(|line| line.split(MARK).next()).collect();
    fs::write(folder.join("src/main.rs"), program.join("\n")).unwrap();
    let output = Command::new(env!("CARGO"))
        .args(["build", "--offline", "--quiet", "--target-dir", "target"])
        .current_dir(folder)
        .output()
        .unwrap();
    output.status.success().then_some(()).ok_or(String::from_utf8_lossy(&output.stderr).into())
}

#[test]
fn impossible_types_fail_to_build() {
    let tests = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (folder, mut refused) = (scratch_crate(tests.parent().unwrap()), 0);
    for file in fs::read_dir(tests.join("compile_fail")).unwrap() {
        let source = fs::read_to_string(file.unwrap().path()).unwrap();
        build(&folder, &source, None).unwrap_or_else(|errors| panic!("{errors}"));
        for line in source.lines() {
            let Some((_, expected)) = line.split_once(MARK) else { continue };
            let errors = build(&folder, &source, Some(line)).expect_err(line);
            // Only headlines count: the rest may quote an assertion that held.
            let mut headlines = errors.lines().filter(|line| line.starts_with("error"));
            assert!(headlines.any(|headline| headline.contains(expected)), "{line}\n{errors}");
            refused += 1;
        }
    }
    assert!(refused > 0, "no marked line was found");
}

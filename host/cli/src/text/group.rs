//! The answer of `aut`.

use super::layout::{Page, count};
use super::maps::write_scalars;
use equicode_solver::Group;
use equicode_std::{Kind, RuntimeField};
use std::io;

const MOST_ORBITS: usize = 8;
const MOST_GENERATORS: usize = 12;

pub(crate) fn write_group(
    out: &mut Vec<u8>,
    field: &RuntimeField,
    kind: Kind,
    group: &Group,
) -> io::Result<()> {
    let (orbits, generators) = (group.orbits(), group.generators());
    let mut page = Page::new(out, format_args!("order {}", group.order()))?;
    page.line("kind", format_args!("{kind}, over {field}"))?;
    page.list("orbit sizes", sizes(orbits))?;
    let moved: Vec<_> = orbits.iter().filter(|orbit| orbit.len() > 1).collect();
    for orbit in moved.iter().take(MOST_ORBITS) {
        page.list("orbit", *orbit)?;
    }
    page.omit(moved.len().saturating_sub(MOST_ORBITS))?;
    for (generator, number) in generators.iter().zip(1..=MOST_GENERATORS) {
        page.list(&format!("generator {number}"), cycles(generator.permutation()))?;
        write_scalars(&mut page, field, kind, generator)?;
    }
    page.omit(generators.len().saturating_sub(MOST_GENERATORS))?;
    page.end()
}

/// Each size of orbit once, the largest first.
fn sizes(orbits: &[Vec<usize>]) -> Vec<String> {
    let mut sizes: Vec<usize> = orbits.iter().map(Vec::len).collect();
    sizes.sort_unstable_by(|a, b| b.cmp(a));
    let runs = sizes.chunk_by(usize::eq);
    runs.map(|run| format!("{} ({})", run[0], count(run.len() as u64, "orbit", "orbits"))).collect()
}

/// Cycle notation, in pieces between which a line may break.
fn cycles(permutation: &[usize]) -> Vec<String> {
    let (mut seen, mut pieces) = (vec![false; permutation.len()], Vec::new());
    for start in (0..permutation.len()).filter(|&start| permutation[start] != start) {
        let mut point = start;
        while !std::mem::replace(&mut seen[point], true) {
            let opening = if point == start { "(" } else { "" };
            let closing = if permutation[point] == start { ")" } else { "" };
            pieces.push(format!("{opening}{point}{closing}"));
            point = permutation[point];
        }
    }
    if pieces.is_empty() { vec!["()".into()] } else { pieces }
}

#[cfg(test)]
mod tests {
    use super::cycles;

    #[test]
    fn cycles_follow_the_images_and_skip_fixed_points() {
        assert_eq!(cycles(&[3, 1, 0, 2, 5, 4]).join(" "), "(0 3 2) (4 5)");
        assert_eq!(cycles(&[0, 1]), ["()"]);
    }
}

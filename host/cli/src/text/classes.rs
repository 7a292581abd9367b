//! The answer of `classify`: one line for each class, however many there are.

use super::layout::count;
use equicode_solver::Class;
use equicode_std::Kind;
use std::io::{self, Write};

const MOST_MEMBERS: usize = 8;

pub(crate) fn write_classes(out: &mut Vec<u8>, kind: Kind, classes: &[Class]) -> io::Result<()> {
    let codes: usize = classes.iter().map(|class| class.members().len()).sum();
    let (found, codes) =
        (count(classes.len() as u64, "class", "classes"), count(codes as u64, "code", "codes"));
    writeln!(out, "{found} among {codes}, under {kind} equivalence")?;
    for class in classes {
        let (key, order, members) = (class.key(), class.order(), class.members());
        write!(out, "{key}  order {order}  size {}  members", members.len())?;
        members.iter().take(MOST_MEMBERS).try_for_each(|member| write!(out, " {member}"))?;
        writeln!(out, "{}", if members.len() > MOST_MEMBERS { " ..." } else { "" })?;
    }
    Ok(())
}

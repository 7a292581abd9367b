//! GAP's elements, each of which names a field that holds it.

use super::{Alphabet, Origin};
use crate::error::{Parsed, refuse};
use crate::field::{Fields, Statement, subfield};
use crate::text::Tokens;
use equicode_std::Field;

impl Alphabet {
    /// Reads `Z(q)^i`, `0*Z(q)` or `ZmodpZObj(i, p)`, if one comes next.
    pub(super) fn gap_element(
        &mut self,
        tokens: &mut Tokens<'_>,
        fields: &mut Fields,
        earlier: &mut [u32],
    ) -> Parsed<Option<u32>> {
        let (rest, line) = (tokens.rest(), tokens.line());
        let mut ahead = *tokens;
        let (order, factor, exponent);
        if rest.starts_with("ZmodpZObj(") && ahead.eat_words("ZmodpZObj") && ahead.eat(b'(') {
            factor = ahead.expect_integer("a residue")?;
            ahead.expect(b',')?;
            (order, exponent) = (ahead.expect_integer("a prime")?, 0);
            ahead.expect(b')')?;
        } else {
            factor = ahead.eat_integer().unwrap_or(1);
            let is_bare = ahead.rest().len() == rest.len();
            if !(is_bare || ahead.eat(b'*')) || !ahead.rest().starts_with("Z(") {
                return Ok(None);
            }
            ahead.take();
            order = Statement::order_argument(&mut ahead)
                .ok_or_else(|| ahead.peek().unexpected("the order of a field"))?;
            ahead.expect(b')')?;
            exponent = if ahead.eat_power() { ahead.expect_integer("an exponent")? } else { 1 };
        }
        if exponent == u64::MAX {
            refuse!(line, "an exponent is too large");
        }
        *tokens = ahead;
        self.turn_symbolic(line, earlier)?;
        let root = self.gap_root(line, order, fields, earlier)?;
        Ok(Some(self.field.mul(self.integer(line, false, factor)?, self.field.pow(root, exponent))))
    }

    fn gap_root(
        &mut self,
        line: usize,
        order: u64,
        fields: &mut Fields,
        earlier: &mut [u32],
    ) -> Parsed<u32> {
        if let Some(&(_, root)) = self.roots.iter().find(|known| known.0 == order) {
            return Ok(root);
        }
        let own = fields.conway(line, order)?;
        let common = match self.origin {
            Origin::Unknown => Some(order),
            Origin::Inferred => subfield::common_order(&self.field, &own),
            Origin::Stated => None,
        };
        if let Some(common) = common {
            let larger = fields.conway(line, common)?;
            if larger != self.field {
                subfield::embed(&self.field, &larger, earlier);
                self.roots.clear();
            }
            (self.field, self.origin) = (larger, Origin::Inferred);
        }
        let Some(root) = subfield::generator(&self.field, order) else {
            refuse!(line, "Z({order}) is an element of {own}, which is outside {}", self.field);
        };
        self.roots.push((order, root));
        Ok(root)
    }
}

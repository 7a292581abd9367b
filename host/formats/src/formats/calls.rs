//! The text around a list: `Matrix(K, 2, 6, [...])`, `array([...])`, `[...] * Z(3)^0`.
//! Only calls that leave the code as it is are read; any other is an error.

use super::list::Setting;
use crate::error::{Parsed, quoted, refuse};
use crate::field::{Statement, Strength};
use crate::read::Context;
use crate::text::{Class, Lines, Tokens, without_comment, without_prompt};

/// Calls of Sage, GAP and Magma.
const ALGEBRA_CALLS: [&str; 8] = [
    "Matrix",
    "LinearCode",
    "KMatrixSpace",
    "MatrixSpace",
    "RMatrixSpace",
    "GeneratorMatCode",
    "CheckMatCode",
    "ImmutableMatrix",
];
/// Calls of NumPy and the Python package galois.
const ARRAY_CALLS: [&str; 4] = ["array", "asarray", "tensor", "GF"];

/// `K<w> := GF(9);`, `K.<a> = GF(9)` and the like.
pub(super) fn read_definition(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let line = lines.line();
    let mut tokens = line.tokens(without_comment(without_prompt(line.text)));
    let name = tokens.take();
    tokens.eat(b'.');
    let generator = tokens.eat(b'<').then(|| [tokens.take(), tokens.take()][0].text);
    tokens.eat(b':');
    if name.class != Class::Word || !tokens.eat(b'=') {
        return Ok(false);
    }
    if tokens.eat_words("galois") {
        tokens.eat(b'.');
    }
    let Some(mut statement) = Statement::read_ring(&mut tokens)? else { return Ok(false) };
    statement.generator = generator.map(Into::into).or(statement.generator);
    context.define(name.text, statement)?;
    while tokens.eat(b';') {}
    // Another statement may follow on the line.
    let start = tokens.rest().as_ptr().addr() - line.text.as_ptr().addr();
    lines.drop_start(start).map(|()| true)
}

/// Reads up to the list or the end. False if something else comes first.
pub(super) fn head<'a>(
    tokens: &mut Tokens<'a>,
    setting: &mut Setting<'a>,
    context: &Context,
) -> Parsed<bool> {
    let (mut in_call, mut follows_gf) = (false, false);
    loop {
        let token = *tokens.peek();
        if token.class == Class::End || matches!(token.symbol(), b'[' | b'{') {
            return Ok(true);
        }
        let is_any = |calls: &[&str]| calls.iter().any(|call| token.is_word(call));
        let after = tokens.second().symbol();
        if in_call && read_field(tokens, setting, context)? {
            continue;
        }
        if let Some(factor) = read_factor(tokens, setting, context)? {
            if !(factor && tokens.eat(b'*')) {
                return Ok(false);
            }
            continue;
        }
        match token.class {
            Class::Word if matches!(after, b'(' | b'<') => {
                let variable = context.variable(token.text);
                if !is_any(&ALGEBRA_CALLS) && !is_any(&ARRAY_CALLS) && variable.is_none() {
                    return Ok(false);
                }
                setting.field = variable.cloned().or(setting.field.take());
                // NumPy has a `matrix` too, but is given no field.
                setting.reduces_integers |= is_any(&ALGEBRA_CALLS[1..]);
                setting.is_parity_check |= token.is_word("CheckMatCode");
                (in_call, follows_gf) = (true, token.is_word("GF"));
                tokens.take();
            }
            Class::Word
                if after == b'.' && ["np", "numpy", "torch", "codes"].contains(&token.text) =>
            {
                tokens.take();
            }
            // A ring or an order that is not defined in the file: `--field` or the text tells.
            Class::Word if in_call && (after == b',' || follows_gf && after == b')') => {
                let mentioned = |it| Statement { strength: Strength::Mentioned, ..it };
                setting.field = context.standing().cloned().map(mentioned);
                setting.reduces_integers = true;
            }
            Class::Number if in_call && setting.sizes.len() < 3 => {
                setting.sizes.push(token.integer().unwrap_or(0));
            }
            Class::Symbol if in_call && b",|)(\\".contains(&token.symbol()) => {}
            Class::Symbol if in_call && token.symbol() == b'!' && after != b',' => {}
            _ => return Ok(token.symbol() == b'('),
        }
        tokens.take();
    }
}

/// Reads a field or a variable that holds one, if it comes next.
fn read_field(
    tokens: &mut Tokens<'_>,
    setting: &mut Setting<'_>,
    context: &Context,
) -> Parsed<bool> {
    let mut statement = Statement::read_ring(tokens)?;
    if statement.is_none() && tokens.second().symbol() != b'(' {
        statement = context.variable(tokens.peek().text).cloned().inspect(|_| {
            tokens.take();
        });
    }
    let Some(statement) = statement else { return Ok(false) };
    (setting.field, setting.reduces_integers) = (Some(statement), true);
    Ok(true)
}

/// Reads `One(K)` or `Z(q)^i`. `None` if neither comes next, and false if it is malformed.
fn read_factor<'a>(
    tokens: &mut Tokens<'a>,
    setting: &mut Setting<'a>,
    context: &Context,
) -> Parsed<Option<bool>> {
    let is_read = if tokens.rest().starts_with("One(") {
        tokens.take();
        tokens.take();
        let is_named = read_field(tokens, setting, context)? || tokens.take().class == Class::Word;
        is_named && tokens.eat(b')')
    } else if tokens.rest().starts_with("Z(") {
        let is_first = setting.factor.replace(*tokens).is_none();
        tokens.take();
        let is_root = Statement::order_argument(tokens).is_some() && tokens.eat(b')');
        is_first && is_root && (!tokens.eat_power() || tokens.eat_integer().is_some())
    } else {
        return Ok(None);
    };
    setting.reduces_integers = true;
    Ok(Some(is_read))
}

/// Reads what follows the list.
pub(super) fn tail<'a>(
    mut tokens: Tokens<'a>,
    setting: &mut Setting<'a>,
    context: &Context,
) -> Parsed<()> {
    while !tokens.is_done() {
        let token = *tokens.peek();
        if read_field(&mut tokens, setting, context)? {
            continue;
        }
        tokens.take();
        let is_understood = match token.class {
            Class::Quoted => true,
            Class::Symbol if token.symbol() == b'*' => {
                read_factor(&mut tokens, setting, context)? == Some(true)
            }
            Class::Symbol => b",;)>.".contains(&token.symbol()),
            _ if token.is_word("where") => {
                let standing = setting.field.as_ref().or(context.standing());
                setting.field = Some(super::codetables::with_root(standing, tokens, context)?);
                return Ok(());
            }
            _ if token.is_word("modulo") => {
                setting.field =
                    Some(Statement::residues(token.line, tokens.expect_integer("a prime")?)?);
                true
            }
            _ if token.is_word("order") && tokens.eat(b'=') => {
                setting.field =
                    Statement::order(&mut tokens).map(|q| Statement::new(token.line, q));
                setting.field.is_some()
            }
            _ if ["dtype", "sparse"].contains(&token.text) && tokens.eat(b'=') => {
                tokens.take();
                !tokens.eat(b'.') || tokens.take().class == Class::Word
            }
            // Magma users often make the code on the same line.
            _ if tokens.rest().starts_with(":= LinearCode(") && !tokens.rest().contains('[') => {
                break;
            }
            _ => false,
        };
        if !is_understood {
            refuse!(token.line, "cannot tell what {} does to the matrix", quoted(token.text));
        }
    }
    Ok(())
}

//! The text around a list: `G := Matrix(K, 2, 6, [...]);`, `array([...])`, `[...] * Z(3)^0`.
//! Only calls that leave the code as it is are read; any other is an error.

use super::list::{self, Setting, closer, depth};
use crate::error::{Parsed, quoted, refuse};
use crate::field::Statement;
use crate::read::Context;
use crate::read::prose::{Look, look};
use crate::text::{self, Brackets, Class, Lines, Passage, Tokens, without_comment, without_prompt};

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
    if tokens.is_done() {
        lines.advance()
    } else {
        lines.drop_start(start)
    }
    Ok(true)
}

pub(super) fn read(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let Some(brackets) = opens(lines, context)? else { return Ok(false) };
    let line = lines.line().number;
    let mut passage = Passage::starting_at(line);
    passage.push_balanced(lines, brackets)?;
    let start = {
        let mut tokens = passage.tokens(without_label(passage.text()));
        if !head(&mut tokens, &mut Setting::default(), context)? || tokens.is_done() {
            refuse!(line, "cannot read {}: expected a list of entries", quoted(passage.text()));
        }
        passage.text().len() - tokens.rest().len()
    };
    if depth(&passage.text()[start..]) == 1 {
        gather_rows(&mut passage, lines, context)?;
    }

    let mut setting = Setting { line, ..Setting::default() };
    head(&mut passage.tokens(without_label(passage.text())), &mut setting, context)?;
    let (body, rest) = split_lists(&passage.text()[start..]);
    tail(passage.tokens(rest), &mut setting, context)?;
    list::read(passage.tokens(body), &setting, context).map(|()| true)
}

/// Whether the held line starts an expression, and which brackets that has.
fn opens(lines: &mut Lines<'_>, context: &Context) -> Parsed<Option<Brackets>> {
    let line = lines.line();
    let whole = without_comment(without_prompt(line.text));
    let text = without_label(whole);
    let mut tokens = line.tokens(text);
    if !head(&mut tokens, &mut Setting::default(), context)? {
        return Ok(None);
    }
    let (before, list) = text.split_at(text.len() - tokens.rest().len());
    let kind = if before.contains('<') { Brackets::WithAngles } else { Brackets::Usual };
    let is_unclosed = |open, close| text.matches(open).count() > text.matches(close).count();
    let opens = match list.trim_start_matches(['[', '(', '{', ' ', '\t']) {
        _ if list.is_empty() => is_unclosed('(', ')') || is_unclosed('<', '>'),
        _ if !before.is_empty() => true,
        "" => return Ok(next_line_goes_on(lines)?.then_some(kind)),
        // A named flat list on one line is more likely weights or a permutation.
        _ if text.len() < whole.len() && depth(list) == 1 && !is_unclosed('[', ']') => {
            is_row(list) && (!list.contains(',') || list.trim_end_matches(';').contains(';'))
        }
        _ if list.starts_with('(') && depth(list) == 1 => {
            is_row(list) && list.contains(',') && context.is_announced()
        }
        _ => is_row(list),
    };
    Ok(opens.then_some(kind))
}

/// Whether the text starts with entries in brackets, whatever may follow a whole matrix.
fn is_row(text: &str) -> bool {
    let (lists, rest) = split_lists(text);
    let is_tail = |start| rest.trim_ascii_start().starts_with(start);
    let has_tail = ["*", ";", "where ", ">"].into_iter().any(is_tail);
    look(if has_tail { lists } else { text }) == Look::Row
}

/// After a bracket on a line of its own: whether entries follow, rather than headers or text.
fn next_line_goes_on(lines: &mut Lines<'_>) -> Parsed<bool> {
    let preview = String::from_utf8_lossy(lines.preview()?);
    let mut next = preview.split(['\n', '\r']).map(|line| without_comment(without_prompt(line)));
    Ok(next
        .find(|line| !line.is_empty())
        .is_some_and(|line| line.trim_matches(['[', '(', ' ']).is_empty() || is_row(line)))
}

/// The text after `G =`, `G :=` or `Generator matrix:`, or all of it.
fn without_label(text: &str) -> &str {
    let start = &text[..text.find(['[', '(', '{', '\n']).unwrap_or(text.len())];
    text[start.rfind(['=', ':']).map_or(0, |at| at + 1)..].trim_ascii_start()
}

/// Reads up to the list or the end. False if something else comes first.
fn head<'a>(tokens: &mut Tokens<'a>, setting: &mut Setting<'a>, context: &Context) -> Parsed<bool> {
    let mut in_call = false;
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
                in_call = true;
                tokens.take();
            }
            Class::Word
                if after == b'.' && ["np", "numpy", "torch", "codes"].contains(&token.text) =>
            {
                tokens.take();
            }
            // A ring whose definition is not in the file: the standing field or `--field` says which.
            Class::Word if in_call && after == b',' => setting.reduces_integers = true,
            Class::Number if in_call && setting.sizes.len() < 3 => {
                setting.sizes.push(token.integer().unwrap_or(0));
            }
            Class::Symbol if in_call && b",|)(!".contains(&token.symbol()) => {}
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

/// Appends the rows that stand under the first, and a `where` clause after them.
fn gather_rows(passage: &mut Passage, lines: &mut Lines<'_>, context: &mut Context) -> Parsed<()> {
    let (mut rows, mut gap, mut is_double_spaced) = (1, None, false);
    while passage.text().trim_ascii_end().trim_end_matches(',').ends_with([']', ')'])
        && lines.load()?
    {
        let line = lines.line();
        let text = without_comment(line.text);
        if text.is_empty() {
            gap = gap.or(line.text.trim_ascii().is_empty().then_some(line.number));
            lines.advance();
            continue;
        }
        if text.starts_with("where ") && text::contains(text, "Root(") {
            return passage.push_balanced(lines, Brackets::Usual);
        }
        let is_rule = text.starts_with("[-") && look(text) == Look::Empty;
        let is_tuple = text.starts_with('(') && passage.text().starts_with('(');
        if !is_rule && !((text.starts_with('[') || is_tuple) && depth(text) == 1 && is_row(text)) {
            break;
        }
        if let Some(gap) = gap.take().filter(|_| context.awaited().is_none()) {
            is_double_spaced |= rows == 1;
            if !is_double_spaced {
                context.notice(gap, "a blank line after rows in brackets starts another code");
                break;
            }
            context
                .notice(gap, "the rows in brackets around this blank line are read as one matrix");
        }
        passage.push_balanced(lines, Brackets::Usual)?;
        rows += 1;
    }
    Ok(())
}

/// Splits the text after the lists that it starts with.
fn split_lists(text: &str) -> (&str, &str) {
    let (first, mut depth, mut end) = (text.bytes().next(), 0usize, 0);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b' ' | b'\t' | b'\n' | b',' => {}
            _ if depth == 0 && Some(byte) != first => break,
            b']' | b')' | b'}' if depth > 0 => {
                depth -= 1;
                end = at + 1;
            }
            _ => depth += usize::from(closer(byte).is_some()),
        }
    }
    text.split_at(if depth > 0 { text.len() } else { end })
}

/// Reads what follows the list.
fn tail<'a>(mut tokens: Tokens<'a>, setting: &mut Setting<'a>, context: &Context) -> Parsed<()> {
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
            Class::Symbol => b",;)>].".contains(&token.symbol()),
            _ if token.is_word("where") => {
                let standing = setting.field.as_ref().or(context.standing());
                setting.field = Some(super::codetables::with_root(standing, tokens, context)?);
                return Ok(());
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

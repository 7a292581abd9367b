//! LaTeX's matrix environments, and `array`.

use crate::error::{Parsed, quoted, refuse};
use crate::field::{Statement, Strength};
use crate::read::{Context, Previous, cells, prose};
use crate::text::{Line, Lines, Passage, Tokens};

/// Commands that only affect the looks.
const IGNORED: [&str; 9] =
    ["hline", "hdashline", "mathbf", "mathrm", "bf", "quad", "qquad", "vline", "textbf"];

pub(super) fn read(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let line = lines.line();
    let Some((before, name, body)) = opening(line.text) else {
        // A text may name the field before the matrix.
        mention(line, without_comment(line.text)).inspect(|it| context.suggest(it.clone()));
        return Ok(false);
    };
    mention(line, before).inspect(|it| context.suggest(it.clone()));
    if prose::look(before) == prose::Look::Text {
        prose::pass(Line { text: before, ..line }, context)?;
    }
    let (start, end) = (line.number, format!("\\end{{{name}}}"));
    let skipped = line.text.len() - body.len();
    lines.drop_start(skipped)?;

    let mut passage = Passage::starting_at(start);
    loop {
        if !lines.load()? {
            refuse!(start, "`{end}` is missing; is the file cut short?");
        }
        let line = lines.line();
        let found = line.text.find(&end).filter(|&at| !has_comment(&line.text[..at]));
        let text = found.map_or_else(|| without_comment(line.text), |at| &line.text[..at]);
        passage.push(line.number, &plain(line.number, text)?)?;
        let Some(at) = found else {
            lines.advance();
            continue;
        };
        let after = line.text[at + end.len()..].trim_start_matches([' ', ')', ']']);
        let after = after.strip_prefix("\\right").unwrap_or(after);
        if after.trim_start_matches([' ', ')', ']']).starts_with('^') {
            refuse!(line.number, "the matrix is transposed or raised to a power; write it out");
        }
        lines.drop_start(at + end.len())?;
        break;
    }

    let (mut grid, mut tokens) = (context.grid(start, None)?, passage.tokens(passage.text()));
    while !tokens.is_done() {
        let line = tokens.line();
        cells::read_run(&mut grid, &mut tokens, &mut context.fields, b',')?;
        if grid.pending() > 0 {
            grid.end_row(line)?;
        }
        if !tokens.is_done() {
            tokens.expect(b';')?;
        }
    }
    context.finish(grid, Previous::Closed).map(|()| true)
}

/// The text before `\begin{name}`, the name, and the text after its arguments.
fn opening(line: &str) -> Option<(&str, &str, &str)> {
    line.match_indices("\\begin{")
        .find_map(|(at, command)| {
            let rest = &line[at + command.len()..];
            let length = rest.bytes().take(16).position(|byte| byte == b'}')?;
            let (name, mut body) = (&rest[..length], &rest[length + 1..]);
            if name != "array" && !name.trim_end_matches('*').ends_with("matrix") {
                return None;
            }
            if name.ends_with(['y', '*']) && body.starts_with('[') {
                body = body.split_once(']').map_or("", |(_, after)| after);
            }
            if name == "array" {
                body = after_group(body.trim_ascii_start());
            }
            Some((&line[..at], name, body))
        })
        .filter(|(before, ..)| !has_comment(before))
}

fn after_group(text: &str) -> &str {
    let mut depth = 0;
    let end = text.bytes().position(|byte| {
        depth += i64::from(byte == b'{') - i64::from(byte == b'}');
        depth == 0
    });
    end.filter(|_| text.starts_with('{')).map_or(text, |at| &text[at + 1..])
}

fn has_comment(text: &str) -> bool {
    without_comment(text).len() < text.len()
}

fn without_comment(line: &str) -> &str {
    line.split('%').next().unwrap_or_default()
}

/// `\mathbb{F}_{9}` or `\mathbb{F}_{3^2}`.
fn mention(line: Line<'_>, text: &str) -> Option<Statement> {
    let (_, index) = text.split_once("\\mathbb{F}_")?;
    let order = match index.strip_prefix('{') {
        Some(group) => {
            let group = group.split_once('}')?.0.replace('{', "");
            Statement::order(&mut Tokens::new(&group, line.number))?
        }
        None => index.chars().next()?.to_digit(10)?.into(),
    };
    Some(Statement { strength: Strength::Mentioned, ..Statement::new(line.number, order) })
}

/// For the shared parser: `&` as a comma, `\\` as a semicolon, `\omega^{2}` as `w^2`.
fn plain(line: usize, mut text: &str) -> Parsed<String> {
    let mut plain = String::with_capacity(text.len());
    while let Some(at) = text.find(['\\', '&', '{', '}', '$', '~', ',', ';']) {
        plain.push_str(&text[..at]);
        let (mark, rest) = text[at..].split_at(1);
        let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let length =
            if letters > 0 { letters } else { rest.chars().next().map_or(0, char::len_utf8) };
        let (command, after) = if mark == "\\" { rest.split_at(length) } else { ("", rest) };
        text = after;
        match (mark, command) {
            ("&", _) => plain.push(','),
            ("," | ";", _) => refuse!(line, "`{mark}` stands inside a cell"),
            (_, "\\" | "cr") => {
                plain.push(';');
                // The extra space of `\\[2pt]`.
                if let Some(argument) = text.strip_prefix('[') {
                    text = argument.split_once(']').map_or("", |(_, after)| after);
                }
            }
            (_, "omega") => plain.push('w'),
            (_, "alpha") => plain.push('a'),
            (_, "beta") => plain.push('b'),
            (_, "gamma") => plain.push('g'),
            (_, "zeta") => plain.push('z'),
            (_, "xi") => plain.push('x'),
            (_, "phantom" | "hphantom" | "cline") => text = after_group(text),
            (_, "" | "," | ";" | "!" | " ") => {}
            _ if IGNORED.contains(&command) => {}
            _ => refuse!(line, "cannot read {} as an entry", quoted(&format!("\\{command}"))),
        }
    }
    Ok(plain + text)
}

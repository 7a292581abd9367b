//! Encodings, and the characters that word processors put in place of ASCII.

use crate::error::{Parsed, Remark, refuse};
use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};
use std::io::{Chain, Cursor, Read};

pub(crate) type Decoded<R> = DecodeReaderBytes<Chain<Cursor<Vec<u8>>, R>, Vec<u8>>;

const NOT_TEXT: [(&[u8], &str); 10] = [
    (b"\xFF\xFE\0\0", "UTF-32 text; save it as UTF-8"),
    (b"\0\0\xFE\xFF", "UTF-32 text; save it as UTF-8"),
    (b"\x1F\x8B", "compressed with gzip; unpack it first"),
    (b"\xFD7zX", "compressed with xz; unpack it first"),
    (b"\x28\xB5\x2F\xFD", "compressed with zstd; unpack it first"),
    (b"PK\x03\x04", "a zip archive, such as .npz or .xlsx; save the matrix as .npy or CSV"),
    (b"\xD0\xCF\x11\xE0", "an Office document; save the matrix as CSV"),
    (b"%PDF", "a PDF document; save the matrix as text"),
    (b"{\\rt", "rich text; save it as plain text"),
    (b"\0\0\0\0", "not text: it holds zero bytes"),
];

/// UTF-16 becomes UTF-8, and a byte-order mark goes. Other bytes pass unchanged.
pub(super) fn decoded<R: Read>(mut source: R) -> Parsed<Decoded<R>> {
    let mut start = Vec::new();
    source.by_ref().take(4).read_to_end(&mut start).map_err(|cause| Remark::new(0, cause))?;
    if let Some((_, what)) = NOT_TEXT.iter().find(|(magic, _)| start.starts_with(magic)) {
        refuse!(0, "the file is {what}");
    }
    let unmarked = match start[..] {
        [1..=127, 0, 1..=127, 0] => Some(UTF_16LE),
        [0, 1..=127, 0, 1..=127] => Some(UTF_16BE),
        _ => None,
    };
    Ok(DecodeReaderBytesBuilder::new()
        .encoding(unmarked)
        .utf8_passthru(true)
        .strip_bom(true)
        .build(Cursor::new(start).chain(source)))
}

/// The text of a line. Bytes that are not UTF-8 are taken as Windows-1252: outside comments and
/// titles, only its dashes and spaces are accepted.
pub(super) fn line_text(number: usize, bytes: Vec<u8>) -> Parsed<String> {
    let is_plain = bytes.iter().fold(true, |so_far, &byte| so_far & matches!(byte, 9 | 32..=126));
    let text = String::from_utf8(bytes).unwrap_or_else(|error| {
        WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0.into_owned()
    });
    if is_plain {
        return Ok(text);
    }
    let (mut plain, mut in_exponent) = (String::with_capacity(text.len()), false);
    for character in text.chars() {
        let raised = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9').find(|pair| pair.0 == character);
        if raised.is_some() && !in_exponent {
            plain.push('^');
        }
        in_exponent = raised.is_some();
        plain.push(match raised.map_or(character, |pair| pair.1) {
            '\0' => refuse!(number, "the file is not text: it holds a zero byte"),
            '\u{FEFF}' | '\u{200B}'..='\u{200F}' | '\u{2060}' => continue,
            '\u{2010}'..='\u{2014}' | '\u{2212}' => '-',
            '\u{201C}' | '\u{201D}' => '"',
            '\u{2018}' | '\u{2019}' => '\'',
            'ω' => 'w',
            'α' => 'a',
            '\t' => '\t',
            '\x1A' => ' ',
            '\u{85}' | '\u{2028}' | '\u{2029}' => {
                refuse!(number, "a Unicode line separator; save the file with ordinary line ends")
            }
            full_width @ '\u{FF01}'..='\u{FF5E}' => char::from((full_width as u32 - 0xFEE0) as u8),
            space if space.is_whitespace() => ' ',
            other => other,
        });
    }
    Ok(plain)
}

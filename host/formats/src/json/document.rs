//! The members that JSON documents are read for.

use crate::error::{Parsed, Remark, quoted, refuse};
use crate::text::Passage;
use serde::{Deserialize, Deserializer, de::Error};
use serde_json::value::RawValue;

/// Members stay text at first, so that the version is checked before anything that it may change.
#[derive(Deserialize)]
#[serde(expecting = "a JSON object")]
pub(crate) struct Document<'a> {
    #[serde(borrow)]
    format: Option<&'a RawValue>,
    pub(crate) result: Option<&'a RawValue>,
    pub(crate) kind: Option<&'a RawValue>,
    field: Option<&'a RawValue>,
    pub(crate) matrix: Option<&'a RawValue>,
    pub(crate) certificate: Option<&'a RawValue>,
}

#[derive(Deserialize)]
#[serde(expecting = "an object with `order` and `modulus`")]
pub(crate) struct FieldMember {
    pub(crate) order: Whole<u64>,
    pub(crate) modulus: Option<Vec<Whole<u32>>>,
}

/// An unsigned integer, which a tool that knows only floats may have saved as `1.0`.
#[derive(Clone, Copy)]
pub(crate) struct Whole<T>(pub(crate) T);

impl<'de, T: TryFrom<u64>> Deserialize<'de> for Whole<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let number = serde_json::Number::deserialize(deserializer)?;
        let float =
            || number.as_f64().filter(|it| it.fract() == 0.0 && *it >= 0.0).map(|it| it as u64);
        let value = number.as_u64().or_else(float).and_then(|value| T::try_from(value).ok());
        value.map(Self).ok_or_else(|| {
            D::Error::custom(format_args!("{number} is negative, too large or no integer"))
        })
    }
}

impl<T> Whole<T> {
    pub(crate) fn values(list: Vec<Self>) -> Vec<T> {
        list.into_iter().map(|item| item.0).collect()
    }
}

impl<'a> Document<'a> {
    pub(crate) fn parse(passage: &'a Passage) -> Parsed<Self> {
        let document: Self = parse(passage, passage.text(), "JSON")?;
        if let Some(format) = document.format
            && format.get().trim_matches('"').parse() != Ok(f64::from(super::FORMAT))
        {
            refuse!(
                passage.line_of(format.get()),
                "the document has format {}, and this version of equicode reads format {}",
                quoted(format.get()),
                super::FORMAT
            );
        }
        Ok(document)
    }

    /// The field, and the line that states it.
    pub(crate) fn field(&self, passage: &Passage) -> Parsed<Option<(FieldMember, usize)>> {
        let Some(text) = self.field.map(RawValue::get) else { return Ok(None) };
        let member = match serde_json::from_str(text) {
            Ok(order) => FieldMember { order, modulus: None },
            Err(_) => parse(passage, text, "field")?,
        };
        Ok(Some((member, passage.line_of(text))))
    }
}

/// Parses `part` of the passage, which messages call `what`.
pub(crate) fn parse<'a, T: Deserialize<'a>>(
    passage: &Passage,
    part: &'a str,
    what: &str,
) -> Parsed<T> {
    serde_json::from_str(part).map_err(|error| {
        const LONGEST: usize = 160;
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let cause: String = cause.chars().filter(|c| !c.is_control()).take(LONGEST).collect();
        let line = passage.line_of(part) + error.line().saturating_sub(1);
        Remark::new(line, format_args!("malformed {what}: {cause}"))
    })
}

//! Writing a JSON object as it goes, with no copy of its matrices.

use equicode_std::{Certificate, Field, Isometry, Matrix, RuntimeField};
use serde::{Serialize, Serializer};
use std::fmt::Display;
use std::io::{self, Write};

pub(crate) struct Object<'a, W> {
    out: &'a mut W,
    is_empty: bool,
}

impl<'a, W: Write> Object<'a, W> {
    fn open(out: &'a mut W) -> io::Result<Self> {
        out.write_all(b"{")?;
        Ok(Self { out, is_empty: true })
    }

    /// Opens an outermost object, and states the version.
    pub(crate) fn document(out: &'a mut W) -> io::Result<Self> {
        let mut object = Self::open(out)?;
        object.value("format", &super::FORMAT)?;
        Ok(object)
    }

    fn key(&mut self, key: &str) -> io::Result<&mut W> {
        let comma = if std::mem::take(&mut self.is_empty) { "" } else { ", " };
        write!(self.out, "{comma}\"{key}\": ")?;
        Ok(self.out)
    }

    pub(crate) fn value(
        &mut self,
        key: &str,
        value: &(impl Serialize + ?Sized),
    ) -> io::Result<&mut Self> {
        serde_json::to_writer(self.key(key)?, value)?;
        Ok(self)
    }

    pub(crate) fn text(&mut self, key: &str, text: impl Display) -> io::Result<&mut Self> {
        self.value(key, &text.to_string())
    }

    fn rows<'r>(&mut self, key: &str, rows: impl Iterator<Item = &'r [u32]>) -> io::Result<()> {
        Ok(serde_json::Serializer::new(self.key(key)?).collect_seq(rows)?)
    }

    pub(crate) fn matrix(&mut self, key: &str, matrix: &Matrix) -> io::Result<&mut Self> {
        self.rows(key, crate::write::rows(matrix))?;
        Ok(self)
    }

    pub(crate) fn field(&mut self, field: &RuntimeField) -> io::Result<&mut Self> {
        let mut inner = Object::open(self.key("field")?)?;
        inner.value("order", &field.order())?.value("modulus", field.modulus())?.end()?;
        Ok(self)
    }

    pub(crate) fn isometry(&mut self, isometry: &Isometry) -> io::Result<()> {
        self.value("permutation", isometry.permutation())?;
        self.value("diagonal", isometry.diagonal())?;
        self.value("frobenius", &isometry.frobenius()).map(drop)
    }

    pub(crate) fn certificate(&mut self, certificate: &Certificate) -> io::Result<&mut Self> {
        let mut inner = Object::open(self.key("certificate")?)?;
        inner.rows("basis_change", certificate.basis_change())?;
        inner.isometry(certificate.isometry())?;
        inner.end()?;
        Ok(self)
    }

    /// An array with an object for each item.
    pub(crate) fn objects<T>(
        &mut self,
        key: &str,
        items: impl IntoIterator<Item = T>,
        mut fill: impl FnMut(&mut Object<'_, W>, T) -> io::Result<()>,
    ) -> io::Result<()> {
        self.key(key)?.write_all(b"[")?;
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                self.out.write_all(b", ")?;
            }
            let mut inner = Object::open(&mut *self.out)?;
            fill(&mut inner, item)?;
            inner.end()?;
        }
        self.out.write_all(b"]")
    }

    fn end(&mut self) -> io::Result<()> {
        self.out.write_all(b"}")
    }

    pub(crate) fn end_line(&mut self) -> io::Result<()> {
        self.out.write_all(b"}\n")
    }
}

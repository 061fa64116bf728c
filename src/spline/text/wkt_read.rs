//! Reads WKT in one pass, without recursion.

use super::circular_arc;
use super::scanner::Scanner;
use crate::{Arc, Error, ErrorAt, Point, Spline, input};

type Result<T> = std::result::Result<T, ErrorAt>;

impl Spline {
    /// Reads one LINESTRING, CIRCULARSTRING or COMPOUNDCURVE, closed if its ends are equal.
    ///
    /// Case and extra white space do not matter. A byte-order mark, an `SRID=n;` prefix, Z and M
    /// values, and repeats of a vertex are dropped. Three points of a CIRCULARSTRING that return
    /// to the first are a counter-clockwise circle, with the second point opposite.
    ///
    /// A refusal gives the byte offset of the fault: [`Error::BadText`] for the syntax,
    /// [`Error::GapTooLarge`] for a part that does not start exactly where the last one ended,
    /// [`Error::Empty`] for a curve without length, or the reason why points make no arc.
    ///
    /// ```
    /// let text = "COMPOUNDCURVE ((-3 0, -1 0), CIRCULARSTRING (-1 0, 0 1, 1 0))";
    /// let spline = arcquad::Spline::from_wkt(text)?;
    /// assert_eq!(spline.arcs().len(), 2);
    /// assert_eq!(spline.to_wkt()?, text);
    /// # Ok::<(), arcquad::ErrorAt>(())
    /// ```
    pub fn from_wkt(text: &str) -> Result<Self> {
        let mut reader =
            Reader { scanner: Scanner::new(text), values: None, last: None, arcs: Vec::new() };
        reader.geometry()?;
        let closed = reader.arcs.first().map(Arc::start) == reader.last;
        Ok(Self::from_joined(reader.arcs, closed)?)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Line,
    Circular,
    Compound,
}

const KINDS: [(&str, Kind); 3] = [
    ("LINESTRING", Kind::Line),
    ("CIRCULARSTRING", Kind::Circular),
    ("COMPOUNDCURVE", Kind::Compound),
];

/// The number of values in a point under a dimension tag.
fn values_under(tag: &str) -> Option<usize> {
    let known = ["Z", "M", "ZM"].iter().any(|known| tag.eq_ignore_ascii_case(known));
    known.then_some(2 + tag.len())
}

/// Splits a word such as `LineStringZ` into its kind and what its tag says, if it has one.
fn kind_of(word: &str) -> Option<(Kind, Option<usize>)> {
    KINDS.iter().find_map(|&(name, kind)| {
        let (head, tag) = word.split_at_checked(name.len())?;
        let values = if tag.is_empty() { None } else { Some(values_under(tag)?) };
        head.eq_ignore_ascii_case(name).then_some((kind, values))
    })
}

struct Reader<'a> {
    scanner: Scanner<'a>,
    /// The number of values in every point, once a tag or the first point has fixed it. Holding
    /// all points to it keeps a missing comma from passing as Z and M.
    values: Option<usize>,
    /// Where the curve has got to.
    last: Option<Point>,
    arcs: Vec<Arc>,
}

impl Reader<'_> {
    fn geometry(&mut self) -> Result<()> {
        if self.scanner.keyword("SRID") {
            self.scanner.expect('=')?;
            self.scanner.word(|word| word.parse::<i64>().ok()).ok_or(self.scanner.unexpected())?;
            self.scanner.expect(';')?;
        }
        let kind = self.heading()?.ok_or(self.scanner.unexpected())?;
        let body = self.scanner.offset();
        if kind == Kind::Compound { self.parts() } else { self.string(kind) }?;
        self.scanner.require(self.scanner.is_at_end())?;
        if self.arcs.is_empty() { Err(Error::Empty.at(body)) } else { Ok(()) }
    }

    /// The name of a geometry and its dimension tag, if they come next.
    fn heading(&mut self) -> Result<Option<Kind>> {
        let conflict = self.scanner.unexpected();
        let Some((kind, attached)) = self.scanner.word(kind_of) else { return Ok(None) };
        if let Some(values) = attached.or_else(|| self.scanner.word(values_under))
            && *self.values.get_or_insert(values) != values
        {
            return Err(conflict);
        }
        Ok(Some(kind))
    }

    /// The body of a COMPOUNDCURVE.
    fn parts(&mut self) -> Result<()> {
        if self.scanner.keyword("EMPTY") {
            return Ok(());
        }
        self.scanner.expect('(')?;
        loop {
            let nested = self.scanner.unexpected();
            match self.heading()? {
                Some(Kind::Compound) => return Err(nested),
                kind => self.string(kind.unwrap_or(Kind::Line))?,
            }
            if !self.scanner.take(',') {
                return self.scanner.expect(')');
            }
        }
    }

    /// The body of a LINESTRING or CIRCULARSTRING.
    fn string(&mut self, kind: Kind) -> Result<()> {
        if self.scanner.keyword("EMPTY") {
            return Ok(());
        }
        self.scanner.expect('(')?;
        let offset = self.scanner.offset();
        let first = self.point()?;
        if *self.last.get_or_insert(first) != first {
            return Err(Error::GapTooLarge.at(offset));
        }
        let mut start = self.last.unwrap_or(first);
        self.scanner.expect(',')?;
        loop {
            start = self.step(kind, start)?;
            if !self.scanner.take(',') {
                self.last = Some(start);
                return self.scanner.expect(')');
            }
        }
    }

    /// Reads the rest of one segment or arc, and returns its end.
    fn step(&mut self, kind: Kind, start: Point) -> Result<Point> {
        let offset = self.scanner.offset();
        let next = self.point()?;
        let (end, arc) = if kind == Kind::Line {
            (next, Arc::create_segment(start, next))
        } else {
            self.scanner.expect(',')?;
            let end = self.point()?;
            (end, circular_arc([start, next, end]))
        };
        if next == start && end == start {
            return Ok(start);
        }
        let arc = arc.map_err(|error| error.at(offset))?;
        self.arcs.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
        self.arcs.push(arc);
        Ok(arc.end())
    }

    fn point(&mut self) -> Result<Point> {
        let point = Point::new(self.coordinate()?, self.coordinate()?);
        let mut count = 2;
        while count < self.values.unwrap_or(4) && self.scanner.number().is_some() {
            count += 1;
        }
        self.scanner.require(*self.values.get_or_insert(count) == count)?;
        Ok(point)
    }

    fn coordinate(&mut self) -> Result<f64> {
        let offset = self.scanner.offset();
        let value = self.scanner.number().ok_or(Error::BadText.at(offset))?;
        input::numbers([value]).map_err(|error| error.at(offset))?;
        Ok(value)
    }
}

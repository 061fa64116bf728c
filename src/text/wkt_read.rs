//! Reads WKT in one pass, with a bounded depth of nesting.

use super::circular_arc;
use super::scanner::Scanner;
use crate::{Arc, Error, ErrorAt, Point, Spline, input, rounding};

type Result<T> = std::result::Result<T, ErrorAt>;

impl Spline {
    /// Reads one LINESTRING, CIRCULARSTRING or COMPOUNDCURVE, closed if its ends are equal. It may
    /// be the only part of a polygon, a multi-geometry or a collection.
    ///
    /// Case and extra white space do not matter. A byte-order mark, an `SRID=n;` prefix, Z and M
    /// values, and repeats of a vertex are dropped. Three points of a CIRCULARSTRING that return
    /// to the first are a counter-clockwise circle, with the second point opposite; if the second
    /// repeats an end, they are a segment. Joints may be apart by their rounding.
    ///
    /// A refusal gives the byte offset of the fault: [`Error::BadText`] for the syntax,
    /// [`Error::GapTooLarge`] for a part that does not start where the last one ended,
    /// [`Error::NotClosed`] for an open ring, [`Error::SeveralParts`] for a second curve,
    /// [`Error::Empty`] for none, or the reason why points make no arc.
    ///
    /// ```
    /// let text = "COMPOUNDCURVE ((-3 0, -1 0), CIRCULARSTRING (-1 0, 0 1, 1 0))";
    /// let spline = arcquad::Spline::from_wkt(text)?;
    /// assert_eq!(spline.arcs().len(), 2);
    /// assert_eq!(spline.to_wkt()?, text);
    /// # Ok::<(), arcquad::ErrorAt>(())
    /// ```
    pub fn from_wkt(text: &str) -> Result<Self> {
        let mut only = None;
        let body = read_curves(text, &mut |curve| match only.replace(curve.spline) {
            None => Ok(()),
            Some(_) => Err(Error::SeveralParts.at(curve.offset)),
        })?;
        only.ok_or(Error::Empty.at(body))
    }
}

/// One curve of a text.
pub struct Curve {
    pub spline: Spline,
    /// The byte at which it begins.
    pub offset: usize,
    /// Whether it is a ring of a polygon, but not the first.
    pub is_inner_ring: bool,
}

/// Hands each curve to `take`, and returns the byte at which the geometry's body begins.
pub fn read_curves(text: &str, take: &mut dyn FnMut(Curve) -> Result<()>) -> Result<usize> {
    let mut reader = Reader {
        scanner: Scanner::new(text),
        values: None,
        chain: Chain::default(),
        rings: 0,
        take,
    };
    let scanner = &mut reader.scanner;
    if scanner.keyword("SRID") {
        scanner.expect('=')?;
        scanner.word(|word| word.parse::<i64>().ok()).ok_or(scanner.unexpected())?;
        scanner.expect(';')?;
    }
    let offset = reader.scanner.offset();
    let kind = reader.heading()?.ok_or(reader.scanner.unexpected())?;
    let body = reader.scanner.offset();
    reader.geometry(kind, None, offset)?;
    reader.scanner.require(reader.scanner.is_at_end())?;
    Ok(body)
}

/// Each kind holds only kinds that come before it, which bounds the nesting.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Kind {
    Line,
    Circular,
    Compound,
    Curves,
    Polygon,
    Polygons,
    Collection,
}

const KINDS: [(&str, Kind); 10] = [
    ("LINESTRING", Kind::Line),
    ("CIRCULARSTRING", Kind::Circular),
    ("COMPOUNDCURVE", Kind::Compound),
    ("MULTILINESTRING", Kind::Curves),
    ("MULTICURVE", Kind::Curves),
    ("POLYGON", Kind::Polygon),
    ("CURVEPOLYGON", Kind::Polygon),
    ("MULTIPOLYGON", Kind::Polygons),
    ("MULTISURFACE", Kind::Polygons),
    ("GEOMETRYCOLLECTION", Kind::Collection),
];

impl Kind {
    /// The kind of a part with this heading, or without one, if there can be such a part.
    fn part(self, heading: Option<Self>) -> Option<Self> {
        match self {
            Self::Collection => heading.filter(|&kind| kind < self),
            Self::Polygons => {
                Some(heading.unwrap_or(Self::Polygon)).filter(|&k| k == Self::Polygon)
            }
            _ => Some(heading.unwrap_or(Self::Line)).filter(|&k| k < self && k <= Self::Compound),
        }
    }
}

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

/// The curve that is being read.
#[derive(Default)]
struct Chain {
    arcs: Vec<Arc>,
    /// Where it has got to.
    last: Option<Point>,
    /// Its largest coordinate so far.
    largest: f64,
}

impl Chain {
    fn is_same(&self, p: Point, q: Point) -> bool {
        (p - q).norm() <= rounding::POSITION * self.largest
    }

    /// The arc of three points, if they are not all one. A middle that repeats an end up to
    /// rounding gives a segment.
    fn circular(&self, [start, between, end]: [Point; 3]) -> crate::Result<Option<Arc>> {
        // Where the ends are not much farther apart, it is as good a middle as doubles can give.
        let nearest = (between - start).norm().min((between - end).norm());
        let limit = rounding::POSITION * self.largest;
        if nearest <= limit.min(rounding::TURN * (end - start).norm()) {
            return segment(start, end);
        }
        let arc = circular_arc([start, between, end]);
        // Ends that are one but for rounding close a circle, unless the three points agree as given.
        let size = (between - start).norm();
        let is_off = |arc: &Arc| (arc.midpoint() - between).norm() > rounding::MEASURE * size;
        let closes = self.is_same(start, end) && (end - start).norm() < rounding::TURN * size;
        if closes && arc.as_ref().map_or(true, is_off) {
            return circular_arc([start, between, start]).map(Some);
        }
        arc.map(Some)
    }

    fn finish(self, is_ring: bool) -> crate::Result<Option<Spline>> {
        let Some(last) = self.last else { return Ok(None) };
        let Some(first) = self.arcs.first().map(Arc::start) else {
            return Spline::from_joined(vec![Arc::at_rest(last)?], is_ring).map(Some);
        };
        if !is_ring || first == last {
            return Spline::from_joined(self.arcs, first == last).map(Some);
        }
        let healed = Spline::from_arcs(&self.arcs, true, rounding::POSITION * self.largest);
        healed.map(Some).map_err(|fault| match fault.error {
            Error::GapTooLarge => Error::NotClosed,
            other => other,
        })
    }
}

fn segment(start: Point, end: Point) -> crate::Result<Option<Arc>> {
    (start != end).then(|| Arc::create_segment(start, end)).transpose()
}

struct Reader<'a> {
    scanner: Scanner<'a>,
    /// The number of values in every point, once a tag or the first point has fixed it. Holding
    /// all points to it keeps a missing comma from passing as Z and M.
    values: Option<usize>,
    chain: Chain,
    /// The curves so far in the polygon that is being read.
    rings: usize,
    take: &'a mut dyn FnMut(Curve) -> Result<()>,
}

impl Reader<'_> {
    /// The body of a geometry that begins at `offset`, as a part of `within`.
    fn geometry(&mut self, kind: Kind, within: Option<Kind>, offset: usize) -> Result<()> {
        if self.scanner.keyword("EMPTY") {
            return Ok(());
        }
        self.scanner.expect('(')?;
        if kind == Kind::Polygon {
            self.rings = 0;
        }
        if kind < Kind::Compound { self.string(kind) } else { self.parts(kind) }?;
        self.scanner.expect(')')?;
        if kind > Kind::Compound || within == Some(Kind::Compound) {
            return Ok(());
        }
        let finished = std::mem::take(&mut self.chain).finish(within == Some(Kind::Polygon));
        match finished.map_err(|error| error.at(offset))? {
            Some(spline) => {
                self.rings += 1;
                let is_inner_ring = within == Some(Kind::Polygon) && self.rings > 1;
                (self.take)(Curve { spline, offset, is_inner_ring })
            }
            None => Ok(()),
        }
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

    fn parts(&mut self, kind: Kind) -> Result<()> {
        loop {
            let offset = self.scanner.offset();
            let part = kind.part(self.heading()?).ok_or(Error::BadText.at(offset))?;
            self.geometry(part, Some(kind), offset)?;
            if !self.scanner.take(',') {
                return Ok(());
            }
        }
    }

    /// The points of a LINESTRING or CIRCULARSTRING.
    fn string(&mut self, kind: Kind) -> Result<()> {
        let offset = self.scanner.offset();
        let first = self.point()?;
        let mut start = self.chain.last.unwrap_or(first);
        if !self.chain.is_same(start, first) {
            return Err(Error::GapTooLarge.at(offset));
        }
        self.scanner.expect(',')?;
        let mut written = first;
        loop {
            start = self.step(kind, start, written)?;
            written = start;
            if !self.scanner.take(',') {
                self.chain.last = Some(start);
                return Ok(());
            }
        }
    }

    /// Reads the rest of one segment or arc, and returns its end. Its `start` may differ by
    /// rounding from what is `written`, and then so does a return to it.
    fn step(&mut self, kind: Kind, start: Point, written: Point) -> Result<Point> {
        let offset = self.scanner.offset();
        let healed = |p: Point| if p == written { start } else { p };
        let next = healed(self.point()?);
        let arc = if kind == Kind::Line {
            segment(start, next)
        } else {
            self.scanner.expect(',')?;
            let end = healed(self.point()?);
            self.chain.circular([start, next, end])
        };
        let Some(arc) = arc.map_err(|error| error.at(offset))? else { return Ok(start) };
        self.chain.arcs.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
        self.chain.arcs.push(arc);
        Ok(arc.end())
    }

    fn point(&mut self) -> Result<Point> {
        let point = Point::new(self.coordinate()?, self.coordinate()?);
        let mut count = 2;
        while count < self.values.unwrap_or(4) && self.scanner.number().is_some() {
            count += 1;
        }
        self.scanner.require(*self.values.get_or_insert(count) == count)?;
        self.chain.largest = self.chain.largest.max(point.coords.amax());
        Ok(point)
    }

    fn coordinate(&mut self) -> Result<f64> {
        let offset = self.scanner.offset();
        let value = self.scanner.number().ok_or(Error::BadText.at(offset))?;
        input::numbers([value]).map_err(|error| error.at(offset))?;
        Ok(value)
    }
}
